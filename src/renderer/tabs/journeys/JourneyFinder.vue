<script setup lang="ts">
import { Dices } from '@lucide/vue'
import { computed, onScopeDispose, ref, watch } from 'vue'
import { formatCount, formatShortJourneyCount, parseCount, type Counted } from '../../../shared/format'
import { useJourneys } from '../../parts/answer/journeys'
import { useSelection } from '../../parts/answer/selection'
import { call } from '../../state/host/client'
import { LatestTask } from '../../state/host/latestTask'
import { useNotices } from '../../state/notices'
import ParsedField from '../../ui/ParsedField.vue'

const props = defineProps<{ total: Counted }>()
const selection = useSelection()
const journeys = useJourneys()
const notices = useNotices()
const drawing = new LatestTask()
watch(
  () => journeys.wanted,
  () => drawing.cancel(),
)
onScopeDispose(() => drawing.cancel())

const seed = ref(selection.choice.seed ?? 1)
const number = computed(() => BigInt(selection.choice.first) + BigInt(selection.choice.journey + 1))
const isDrawn = computed(() => selection.choice.seed !== null && selection.choice.journey === 0)
const found = computed(() => formatShortJourneyCount({ ...props.total, exact: true }))

function parseNumber(text: string): bigint | null {
  const wanted = parseCount(text)
  return wanted !== null && wanted >= 1n && wanted <= BigInt(props.total.count) ? wanted : null
}

/** The seed that is shown always gives the journey that is shown, so a further draw takes the next seed. */
async function draw(): Promise<void> {
  const of = journeys.wanted
  if (!of) return
  if (isDrawn.value && seed.value === selection.choice.seed) seed.value++
  const input = { ...of, size: 1, seed: seed.value }
  await drawing.run(
    (signal) => call('query.sample', input, { signal }),
    ({ draws }) => selection.goTo(draws[0].position, input.seed),
    notices.report,
  )
}
</script>

<template>
  <div class="finder">
    <ParsedField
      label="Journey number"
      :value="number"
      :format="String"
      :parse="parseNumber"
      :expected="`Enter a number from 1 to ${formatCount(total.count)}.`"
      @change="selection.goTo(String($event - 1n))"
    />
    <form @submit.prevent="draw">
      <ParsedField
        label="Seed"
        :value="seed"
        :format="String"
        :parse="(text) => (/^\d{1,15}$/.test(text.trim()) ? Number(text) : null)"
        expected="Enter a whole number."
        @change="seed = $event"
      />
      <button class="button"><Dices :size="15" /> Draw at random</button>
    </form>
    <p class="muted small" role="status">
      <template v-if="isDrawn">Drawn at random with seed {{ selection.choice.seed }}. </template>
      <template v-if="!total.exact">Numbers and draws cover only the {{ found }} found.</template>
    </p>
  </div>
</template>

<style scoped>
.finder {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 2px 14px;
  margin: 6px 0 2px;
  overflow-wrap: anywhere;
}
form {
  display: grid;
  grid-template-columns: 64px auto;
  align-items: start;
  gap: 6px;
}
.button {
  height: 34px;
  margin-top: 21px;
  padding: 0 10px;
}
p {
  grid-column: 1 / -1;
}
</style>
