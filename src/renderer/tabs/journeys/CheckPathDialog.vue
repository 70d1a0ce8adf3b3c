<script setup lang="ts">
import { computed, onScopeDispose, ref, shallowRef, useId, watch } from 'vue'
import type { PathVerdict } from '../../../shared/answer'
import { compareDecimals } from '../../../shared/budget'
import type { UnitFormat } from '../../../shared/formatUnits'
import { useJourneys } from '../../parts/answer/journeys'
import { useSelection } from '../../parts/answer/selection'
import { useAnswer } from '../../parts/answer/store'
import { call, messageOf } from '../../state/host/client'
import { LatestTask } from '../../state/host/latestTask'
import { edgesOf, formatEdges, parseEdges } from '../../ui/legs'
import ModalDialog from '../../ui/ModalDialog.vue'
import JourneyTimeline from './JourneyTimeline.vue'

type Outcome =
  { kind: 'checking' } | { kind: 'refused'; message: string } | ({ kind: 'judged' } & PathVerdict)

defineProps<{ format: UnitFormat }>()
const emit = defineEmits<{ close: [] }>()
const answers = useAnswer()
const selection = useSelection()
const { chosen } = useJourneys()
const id = useId()
const task = new LatestTask()
onScopeDispose(() => task.cancel())

const text = ref(chosen ? edgesOf(chosen).join(', ') : '')
const outcome = shallowRef<Outcome | null>(null)
watch(text, () => {
  task.cancel()
  outcome.value = null
})

const verdict = computed(() => (outcome.value?.kind === 'judged' ? outcome.value : null))
/** The point of the path that beats it, or its own. */
const point = computed(() => {
  const best = verdict.value?.beatenBy ?? verdict.value
  return (
    answers.shown?.answer.points.findIndex(({ cost }) => best && compareDecimals(cost, best.cost) === 0) ?? -1
  )
})

async function check(): Promise<void> {
  const refuse = (message: string): void => void (outcome.value = { kind: 'refused', message })
  const path = parseEdges(text.value)
  const question = answers.shown?.question
  if (!path || !question) return refuse('Enter edge numbers in the order of the path, such as 0, 3, 6.')
  outcome.value = { kind: 'checking' }
  await task.run(
    (signal) => call('query.checkPath', { question, path }, { signal }),
    (judged) => (outcome.value = { kind: 'judged', ...judged }),
    (error) => refuse(messageOf(error)),
  )
}

function showPoint(): void {
  selection.choosePoint(point.value)
  emit('close')
}
</script>

<template>
  <ModalDialog title="Check a path" @close="emit('close')">
    <form :id="`${id}-form`" class="field" @submit.prevent="check">
      <label :for="id" class="field-label">Edge numbers</label>
      <div class="input">
        <input :id v-model="text" autocomplete="off" autofocus :aria-describedby="`${id}-help`" />
      </div>
      <p :id="`${id}-help`" class="muted small">
        From the origin to the destination. The table’s first row of data is edge 0.
      </p>
    </form>
    <div role="status">
      <p v-if="outcome?.kind === 'checking'" class="muted">Checking…</p>
      <p v-else-if="outcome?.kind === 'refused'" class="callout danger">{{ outcome.message }}</p>
      <p v-else-if="verdict?.beatenBy" class="callout warning">
        <strong>Not efficient:</strong> {{ format.point(verdict) }}. It is beaten by
        {{ formatEdges(edgesOf(verdict.beatenBy.journey)) }}: {{ format.point(verdict.beatenBy) }}.
      </p>
      <p v-else-if="verdict" class="callout">
        <strong>Efficient:</strong> {{ format.point(verdict) }}. No path beats it.
      </p>
    </div>
    <JourneyTimeline v-if="verdict?.beatenBy" :journey="verdict.beatenBy.journey" :format tabindex="0" />
    <template #actions>
      <button v-if="point >= 0" class="button" @click="showPoint">Show the point</button>
      <button class="button primary" :form="`${id}-form`">Check</button>
    </template>
  </ModalDialog>
</template>
