<script setup lang="ts">
import { ArrowUpDown } from '@lucide/vue'
import { computed } from 'vue'
import { formatServiceTime, parseClock } from '../../shared/format'
import type { NetworkMap, Overview } from '../../shared/overview'
import type { Objective } from '../../shared/question'
import ScenarioField from '../scenarios/ScenarioField.vue'
import NumberField from '../ui/NumberField.vue'
import ParsedField from '../ui/ParsedField.vue'
import SegmentedControl from '../ui/SegmentedControl.vue'
import { describeAim } from './aim'
import BoundField from './BoundField.vue'
import ChoiceField from './ChoiceField.vue'
import DateField from './DateField.vue'
import MoreSettings from './MoreSettings.vue'
import PlaceField from './PlaceField.vue'
import { stopSearchOf } from './stopSearch'
import { useQuestion } from './store'

const OBJECTIVES: { value: Objective; label: string }[] = [
  { value: 'fastest', label: 'Fastest' },
  { value: 'earliest', label: 'Earliest arrival' },
]
const QUARTER_HOUR = 900

const props = defineProps<{ overview: Overview; network: NetworkMap }>()
/** `service` stands in for the choice of a scenario, a date and feeds. */
const slots = defineSlots<{ service?(): unknown }>()
const question = useQuestion()
const search = stopSearchOf(props.network.stops)

const inSeconds = props.overview.timeUnit === 'seconds'
const isFastest = computed(() => question.settings.objective !== 'earliest')
</script>

<template>
  <section class="question" aria-label="Question">
    <ScenarioField v-if="!slots.service" />
    <div class="places">
      <PlaceField end="from" :search :network />
      <PlaceField end="to" :search :network />
      <button
        class="icon-button swap"
        aria-label="Swap origin and destination"
        title="Swap origin and destination"
        @click="question.swap"
      >
        <ArrowUpDown :size="15" />
      </button>
    </div>
    <slot name="service">
      <DateField
        v-if="overview.calendar && question.settings.date"
        :date="question.settings.date"
        :calendar="overview.calendar"
        @change="question.change({ date: $event })"
      />
    </slot>
    <div v-if="overview.kind === 'edges'" class="times">
      <BoundField
        label="Leave from"
        :kind="inSeconds ? 'clock' : 'decimal'"
        :value="question.settings.depart"
        @change="question.change({ depart: $event })"
      />
      <BoundField
        v-if="isFastest"
        label="Window"
        :kind="inSeconds ? 'minutes' : 'decimal'"
        :value="question.settings.window"
        @change="question.change({ window: $event })"
      />
    </div>
    <div v-else class="times">
      <ParsedField
        label="Leave from"
        :value="question.settings.depart ?? 0"
        :format="formatServiceTime"
        :parse="parseClock"
        :nudge="(time, direction) => Math.max(0, time + direction * QUARTER_HOUR)"
        expected="Enter a time such as 07:30."
        @change="question.change({ depart: $event })"
      />
      <NumberField
        v-if="isFastest"
        label="Window"
        unit="min"
        :value="question.settings.window"
        :min="0"
        :max="1440"
        :step="15"
        @change="question.change({ window: $event })"
      />
    </div>
    <div class="field">
      <SegmentedControl
        label="Look for"
        :choices="OBJECTIVES"
        :model-value="question.settings.objective"
        @update:model-value="question.change({ objective: $event })"
      />
      <p class="muted small">{{ describeAim(question.settings, overview) }}</p>
    </div>
    <ChoiceField
      v-if="overview.riderCategories.length > 0"
      label="Rider category"
      unset="The feed’s default"
      :choices="overview.riderCategories"
      :value="question.settings.riderCategory"
      @change="question.change({ riderCategory: $event })"
    />
    <ChoiceField
      v-if="overview.media.length > 0"
      label="Fare medium"
      unset="The cheapest"
      :choices="overview.media"
      :value="question.settings.medium"
      @change="question.change({ medium: $event })"
    />
    <MoreSettings :overview :without-feeds="Boolean(slots.service)" />
  </section>
</template>

<style scoped>
.question {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 14px;
  padding: 14px 16px 16px;
  overflow-y: auto;
  border-right: 1px solid var(--line);
}
.places {
  position: relative;
  display: grid;
  gap: 10px;
}
.swap {
  position: absolute;
  top: 59px;
  right: 4px;
  width: 26px;
  height: 24px;
}
.times {
  display: grid;
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
  gap: 10px;
}
</style>
