import { defineStore } from 'pinia'
import { computed } from 'vue'
import type { DayView } from '../../../charts/day'
import type { Question } from '../../../shared/question'
import { sharedSettings } from '../../parts/places/settings'
import { call } from '../../state/host/client'
import { useQuestion } from '../../state/question'
import { useTabs } from '../../state/tabs'
import { useLiveResult } from '../../state/useLiveResult'
import { isFare, isPercentile, useRemembered } from '../../state/useRemembered'

export const MOST_PERCENTILES = 5

export interface DayInputs extends Pick<DayView, 'span' | 'hidden'> {
  /** Ascending. */
  percentiles: number[]
}

export const useDay = defineStore('day', () => {
  const shared = useQuestion()
  const tabs = useTabs()
  const { inputs, change } = useRemembered<DayInputs>('day', {
    percentiles: [
      [50],
      (value) =>
        Array.isArray(value) &&
        value.length > 0 &&
        value.length <= MOST_PERCENTILES &&
        value.every(isPercentile),
    ],
    span: ['day', (value) => value === 'window'],
    hidden: [[], (value) => Array.isArray(value) && value.every(isFare)],
  })

  /** Null until both places are given. */
  const question = computed<Question | null>(
    () =>
      shared.question && {
        ...sharedSettings({ objective: undefined }),
        from: shared.question.from,
        to: shared.question.to,
      },
  )
  const view = computed<DayView>(() => {
    const { depart = 0, window = 0 } = shared.settings
    const { span, hidden } = inputs.value
    return { window: { start: depart, end: depart + window * 60 }, span, hidden }
  })

  const isShown = (): boolean => tabs.current?.id === 'day'
  // The table is asked for first, as it takes a fraction of the time that the whole day does.
  const typical = useLiveResult(
    () => question.value && { question: question.value, percentiles: inputs.value.percentiles },
    (input, task) => call('profile.typical', input, task),
    isShown,
  )
  const profile = useLiveResult(
    () => question.value && { ...question.value, depart: undefined, window: undefined },
    (input, task) => call('profile.day', input, task),
    isShown,
  )

  return { inputs, question, view, profile, typical, change }
})
