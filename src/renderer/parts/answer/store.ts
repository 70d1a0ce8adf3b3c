import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { Answer } from '../../../shared/answer'
import type { Question } from '../../../shared/question'
import { call, messageOf } from '../../state/host/client'
import { LatestTask } from '../../state/host/latestTask'
import { useProject } from '../../state/project'
import { useQuestion } from '../../state/question'
import type { WorkState } from '../../ui/workState'

export interface Answered {
  question: Question
  answer: Answer
}

/** Keeps an answer to the question, searching again whenever that changes. */
export const useAnswer = defineStore('answer', () => {
  const project = useProject()
  const questions = useQuestion()
  const task = new LatestTask()
  /** The last answer, which stays in view until the next one arrives. */
  const shown = shallowRef<Answered | null>(null)
  const search = shallowRef<WorkState>({ kind: 'idle' })
  const isStale = computed(() => shown.value !== null && shown.value.question !== questions.question)
  /** The search under way differs from the answer in view by its count budget alone. */
  const isRecounting = computed(() => {
    const [before, now] = [shown.value?.question, questions.question]
    const rest = (question: Question): string => JSON.stringify({ ...question, countBudget: undefined })
    return Boolean(before && now && before.countBudget !== now.countBudget && rest(before) === rest(now))
  })

  function clear(state: WorkState): void {
    task.cancel()
    shown.value = null
    search.value = state
  }

  async function run(): Promise<void> {
    const { question } = questions
    if (!question) return clear({ kind: 'idle' })
    search.value = { kind: 'running', progress: null }
    await task.run(
      (signal) =>
        call('query.run', question, {
          signal,
          onProgress(progress) {
            if (!signal.aborted) search.value = { kind: 'running', progress }
          },
        }),
      (answer) => {
        shown.value = { question, answer }
        search.value = { kind: 'idle' }
        questions.resolved = { [question.from]: answer.from, [question.to]: answer.to }
      },
      (error) => clear({ kind: 'failed', message: messageOf(error) }),
    )
  }

  /** A cancelled count goes back to the budget before, whose answer still holds. */
  function cancel(): void {
    if (isRecounting.value) return questions.change({ countBudget: shown.value?.question.countBudget })
    task.cancel()
    search.value = { kind: 'cancelled' }
  }

  watch(
    () => project.current,
    () => clear({ kind: 'idle' }),
    { flush: 'sync' },
  )
  watch(() => questions.question, run, { immediate: true })

  return { shown, search, isStale, isRecounting, run, cancel }
})
