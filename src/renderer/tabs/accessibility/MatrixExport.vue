<script setup lang="ts">
import { Table2 } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { MATRIX_FORMATS, type MatrixFormat, MOST_MATRIX_PERCENTILES } from '../../../shared/analysis'
import { formatAmountOf, formatCount, localizeDates } from '../../../shared/format'
import { estimatesInWords } from '../../../shared/words'
import { parsePercentiles } from '../../parts/percentiles'
import { scenarioNames } from '../../parts/places/scenarios'
import { scenarioOf, timedSettings } from '../../parts/places/settings'
import { call } from '../../state/host/client'
import { deliver } from '../../state/host/deliver'
import { useNotices } from '../../state/notices'
import { useWork } from '../../state/work'
import ParsedField from '../../ui/ParsedField.vue'
import SelectField from '../../ui/SelectField.vue'
import { useAccessibility } from './store'

const access = useAccessibility()
const work = useWork()
const notices = useNotices()
const markEstimates = ref(false)
const format = ref<MatrixFormat>('csv')
const FORMATS = Object.entries(MATRIX_FORMATS).map(([value, label]) => ({
  value: value as MatrixFormat,
  label,
}))

const question = computed(() => ({
  origins: access.origins,
  destinations: access.destinations,
  ...timedSettings(access.inputs.percentile, null)[0],
}))

/** They start again from the tab's own percentile whenever that changes. */
const percentiles = ref<number[]>()
watch(
  () => question.value.percentile,
  (percentile) => (percentiles.value = percentile === undefined ? undefined : [percentile]),
  { immediate: true },
)

async function write(): Promise<void> {
  const titles = { title: 'Writing the matrix', failureTitle: 'Could not write the matrix' }
  const written = await work.run(titles, (task) => {
    task.signal.addEventListener('abort', () =>
      notices.tell('The matrix was stopped. Save it again with the same settings, and it resumes.'),
    )
    const output = {
      markEstimates: markEstimates.value,
      format: format.value,
      percentiles: percentiles.value,
    }
    return call('matrix.run', { ...question.value, ...output }, task)
  })
  if (!written) return
  const { rows, estimates, origins, destinations, resumed, warnings, delivery } = written
  const pairs = `${formatAmountOf(origins, 'origin')} and ${formatAmountOf(destinations, 'destination')}`
  const resumption = resumed > 0 ? `, resuming after ${formatAmountOf(resumed, 'origin')}` : ''
  notices.tell(
    `Wrote ${formatAmountOf(rows, 'row')} for ${pairs} to ${deliver(delivery)}${resumption}. ${estimatesInWords(estimates, formatCount)}`,
  )
  for (const warning of warnings) notices.tell(localizeDates(warning))
}
</script>

<template>
  <div class="matrix field" role="group" aria-label="Matrix">
    <div class="output">
      <SelectField label="Matrix format" :value="format" :choices="FORMATS" @change="format = $event" />
      <ParsedField
        v-if="percentiles"
        label="Percentiles"
        :value="percentiles"
        :format="(list) => list.join(', ')"
        :parse="(text) => parsePercentiles(text, question.percentile ?? 50, MOST_MATRIX_PERCENTILES)"
        expected="Enter numbers from 1 to 100, such as 25, 50, 75."
        @change="percentiles = $event"
      />
    </div>
    <button class="button" :disabled="access.state.kind === 'running'" @click="write">
      <Table2 :size="15" /> Save the matrix…
    </button>
    <label class="check small"
      ><input v-model="markEstimates" type="checkbox" /> Mark the rows that are estimates</label
    >
    <p class="muted small">
      Every point of every pair{{ scenarioNames().length > 1 ? ` in ${scenarioOf(question)}` : '' }}, whatever
      the budget. If it is stopped, saving it again resumes.
    </p>
  </div>
</template>

<style scoped>
.matrix {
  padding-top: 12px;
  border-top: 1px solid var(--line);
}
.output {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  align-items: start;
  gap: 10px;
  margin-bottom: 4px;
}
</style>
