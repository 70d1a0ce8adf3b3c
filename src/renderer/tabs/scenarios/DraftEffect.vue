<script setup lang="ts">
import { refDebounced } from '@vueuse/core'
import { computed } from 'vue'
import { describeMoved } from '../../../charts/comparisonWords'
import { BASELINE } from '../../../shared/baseline'
import { formatDate, formatServiceTime } from '../../../shared/format'
import type { Settings } from '../../../shared/question'
import type { Change } from '../../../shared/scenario'
import { sharedSettings } from '../../parts/places/settings'
import { call } from '../../state/host/client'
import { useQuestion } from '../../state/question'
import { useLiveResult } from '../../state/useLiveResult'
import { lackOf } from './drafts'
import { useDrawing } from './drawing'
import { useEditing } from './editing'
import { isDrawn, locatorOf } from './lines'
import { PAUSE_MS, patiently } from './patience'

/** What the scenario does with the open change, to the present question or else between the ends of the drawn line. */
const props = defineProps<{ change: Change }>()
const editing = useEditing()
const drawing = useDrawing()
const question = useQuestion()

const ends = computed(() => {
  const { change } = props
  if (question.question) {
    const { from, to } = question.question
    return { from, to, title: `${question.places.from?.name} to ${question.places.to?.name}` }
  }
  if (!isDrawn(change) || change.stops[0] === change.stops.at(-1)) return null
  const [from, to] = [change.stops[0], change.stops[change.stops.length - 1]].map(
    locatorOf(change, drawing.locate),
  )
  return (
    from &&
    to && {
      from: `${from[1]},${from[0]}`,
      to: `${to[1]},${to[0]}`,
      title: 'From one end of the line to the other',
    }
  )
})
const wanted = computed(() => {
  const { scenario, draft } = editing
  if (!draft || !ends.value || lackOf(props.change) || !drawing.isSettled) return null
  const { from, to } = ends.value
  return {
    changes: scenario.changes.toSpliced(draft.index, 1, { ...props.change, off: false }),
    question: { ...sharedSettings({ scenario: BASELINE }), from, to },
  }
})

function whenInWords({ date, objective, depart, arrive }: Settings): string {
  const [word, time] = objective === 'latest' ? ['by', arrive] : ['from', depart]
  return date && time !== undefined
    ? `(${formatDate(date, 'weekday')}, ${word} ${formatServiceTime(time)})`
    : ''
}

const paused = refDebounced(wanted, PAUSE_MS)
const live = useLiveResult(
  () => paused.value,
  patiently(async (input, task) => {
    try {
      const after = await call('scenario.try', input, task)
      const moved = describeMoved(await call('query.run', input.question, task), after, after.objective)
      return `${moved} ${whenInWords(after.settings)}`
    } catch (error) {
      // The form, or the list of changes, gives the reason.
      const faults = await call(
        'scenario.check',
        { name: editing.scenario.name, changes: input.changes },
        task,
      )
      const faulty = faults.findIndex(Boolean)
      if (faulty === -1) throw error
      return `There is no answer until ${faulty === editing.draft?.index ? 'this change' : `change ${faulty + 1}`} can be applied.`
    }
  }),
  () => true,
)
const isBehind = computed(
  () => live.isStale || live.state.kind === 'running' || paused.value !== wanted.value,
)
</script>

<template>
  <div
    v-if="ends && !lackOf(change)"
    class="effect small"
    role="group"
    aria-label="Effect"
    :aria-busy="isBehind"
  >
    <h3 class="one-line">{{ ends.title }}</h3>
    <p v-if="live.state.kind === 'failed'" class="muted">{{ live.state.message }}</p>
    <p v-else role="status" :class="{ muted: isBehind }">{{ live.shown?.result ?? 'Searching…' }}</p>
  </div>
</template>

<style scoped>
.effect {
  flex: none;
  height: 78px;
  padding: 6px 16px;
  overflow-y: auto;
  border-top: 1px solid var(--line);
}
h3 {
  font-size: 12px;
}
</style>
