<script setup lang="ts">
import { Table2 } from '@lucide/vue'
import { computed, ref } from 'vue'
import { formatAmountOf, formatCount, localizeDates } from '../../../shared/format'
import { estimatesInWords } from '../../../shared/words'
import { scenarioNames } from '../../parts/places/scenarios'
import { scenarioOf, timedSettings } from '../../parts/places/settings'
import { call } from '../../state/host/client'
import { deliver } from '../../state/host/deliver'
import { useNotices } from '../../state/notices'
import { useWork } from '../../state/work'
import { useAccessibility } from './store'

const access = useAccessibility()
const work = useWork()
const notices = useNotices()
const markEstimates = ref(false)

const question = computed(() => ({
  origins: access.origins,
  destinations: access.destinations,
  ...timedSettings(access.inputs.percentile, null)[0],
}))

async function write(): Promise<void> {
  const titles = { title: 'Writing the matrix', failureTitle: 'Could not write the matrix' }
  const written = await work.run(titles, (task) => {
    task.signal.addEventListener('abort', () =>
      notices.tell('The matrix was stopped. Save it again with the same settings, and it resumes.'),
    )
    return call('matrix.run', { ...question.value, markEstimates: markEstimates.value }, task)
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
    <button class="button" :disabled="access.state.kind === 'running'" @click="write">
      <Table2 :size="15" /> Save the matrix as CSV…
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
</style>
