<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { computed } from 'vue'
import type { Overview } from '../../../shared/overview'
import type { Settings } from '../../../shared/question'
import { useQuestion } from '../../state/question'
import NumberField from '../../ui/NumberField.vue'
import SegmentedControl from '../../ui/SegmentedControl.vue'
import BoundField from './BoundField.vue'
import FareField from './FareField.vue'
import FeedsField from './FeedsField.vue'
import { MOST_COUNT_BUDGET } from './limits'
import VersionsNote from './VersionsNote.vue'

const LIMITS = [
  { key: 'maxRides', label: 'Most rides', min: 1, max: 20, step: 1, whole: true },
  { key: 'maxDuration', label: 'Longest journey', unit: 'min', min: 0, max: 2880, step: 15 },
  { key: 'maxAccess', label: 'Walk at each end', unit: 'm', min: 0, max: 20_000, step: 100 },
  { key: 'maxTransferWalk', label: 'Walk to change', unit: 'm', min: 0, max: 5000, step: 100 },
  { key: 'minChange', label: 'Time to change', unit: 's', min: 0, max: 86_400, step: 30, whole: true },
  { key: 'walkSpeed', label: 'Walking speed', unit: 'km/h', min: 0.1, max: 100, step: 0.5 },
] as const

const TICKETS: { value: NonNullable<Settings['tickets']>; label: string }[] = [
  { value: 'cheapest', label: 'The cheapest' },
  { value: 'through', label: 'One ticket' },
]

const WALKING: { value: NonNullable<Settings['walking']>; label: string }[] = [
  { value: 'streets', label: 'Along streets' },
  { value: 'straight', label: 'In straight lines' },
]

const KEYS: (keyof Settings)[] = [
  ...LIMITS.map(({ key }) => key),
  'walking',
  'ties',
  'staySeated',
  'missingFare',
  'tickets',
  'feeds',
  'walks',
  'countBudget',
]

/** `withoutFeeds`: the feeds are chosen elsewhere. */
const props = defineProps<{ overview: Overview; withoutFeeds?: boolean }>()
const question = useQuestion()
const isTable = computed(() => props.overview.kind === 'edges')
const ties = computed((): { value: NonNullable<Settings['ties']>; label: string }[] => [
  { value: 'fewest-rides', label: isTable.value ? 'Fewest edges' : 'Fewest rides' },
  { value: 'all', label: 'All' },
])
const changed = computed(() => KEYS.filter((key) => question.settings[key] !== props.overview.defaults[key]))

function reset(): void {
  question.change(Object.fromEntries(KEYS.map((key) => [key, undefined])))
}
</script>

<template>
  <VersionsNote v-if="!withoutFeeds" v-slot="{ versions }" :feeds="question.settings.feeds">
    <button v-for="{ name, feeds } in versions" :key="name" class="link" @click="question.setFeeds(feeds)">
      Use {{ name }}
    </button>
  </VersionsNote>
  <details class="fold">
    <summary>
      <ChevronRight :size="16" />
      <strong>More settings</strong>
      <span v-if="changed.length > 0" class="changed small">{{ changed.length }} changed</span>
    </summary>
    <div class="settings">
      <template v-if="isTable">
        <BoundField
          label="Most edges"
          kind="count"
          :value="question.settings.maxRides"
          @change="question.change({ maxRides: $event })"
        />
        <BoundField
          label="Longest journey"
          :kind="overview.timeUnit === 'seconds' ? 'minutes' : 'decimal'"
          :value="question.settings.maxDuration"
          @change="question.change({ maxDuration: $event })"
        />
      </template>
      <template v-else>
        <NumberField
          v-for="{ key, ...field } in LIMITS"
          :key
          v-bind="field"
          :value="question.settings[key]"
          @change="question.change({ [key]: $event })"
        />
      </template>
      <SegmentedControl
        v-if="overview.defaults.walking"
        class="whole-row"
        label="Walk"
        :choices="WALKING"
        :model-value="question.settings.walking"
        @update:model-value="question.change({ walking: $event })"
      />
      <SegmentedControl
        class="whole-row"
        label="Of journeys that tie, count"
        :choices="ties"
        :model-value="question.settings.ties"
        @update:model-value="question.change({ ties: $event })"
      />
      <label v-if="!isTable" class="check whole-row">
        <input
          type="checkbox"
          :checked="question.settings.staySeated !== 'rows'"
          @change="
            question.change({ staySeated: question.settings.staySeated === 'rows' ? 'blocks' : 'rows' })
          "
        />
        <span
          >Stay seated where the vehicle runs on <span class="muted small">(the feed's blocks)</span></span
        >
      </label>
      <template v-if="isTable">
        <label class="check whole-row">
          <input
            type="checkbox"
            :checked="question.settings.walks"
            @change="question.change({ walks: !question.settings.walks })"
          />
          <span
            >Count walks too
            <span class="muted small">(they may come back to a stop, but use no edge twice)</span></span
          >
        </label>
        <NumberField
          class="whole-row"
          label="Count budget, for cycles of free edges"
          :value="question.settings.countBudget"
          :min="0"
          :max="MOST_COUNT_BUDGET"
          :step="100_000"
          whole
          @change="question.change({ countBudget: $event })"
        />
      </template>
      <FareField
        v-else-if="overview.costUnit === 'money'"
        class="whole-row"
        label="Fare of a ride that has no price"
        :value="question.settings.missingFare"
        :currency="overview.currency"
        unset="The highest price"
        @change="question.change({ missingFare: $event })"
      />
      <SegmentedControl
        v-if="!isTable && overview.costUnit === 'money'"
        class="whole-row"
        label="Where split tickets cost less, charge"
        :choices="TICKETS"
        :model-value="question.settings.tickets"
        @update:model-value="question.change({ tickets: $event })"
      />
      <FeedsField
        v-if="overview.feeds.length > 1 && !withoutFeeds"
        class="whole-row"
        :feeds="overview.feeds"
        :value="question.settings.feeds"
        @change="question.setFeeds"
      />
      <button v-if="changed.length > 0" class="button whole-row" @click="reset">Restore the defaults</button>
    </div>
  </details>
</template>

<style scoped>
details {
  padding-top: 12px;
  border-top: 1px solid var(--line);
}
.changed {
  margin-left: auto;
  padding: 0 8px;
  border-radius: 10px;
  background: var(--accent-wash);
  color: var(--accent);
}
.settings {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 10px;
  margin-top: 12px;
}
.whole-row {
  grid-column: 1 / -1;
}
</style>
