import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { defaultIncome } from '../../../shared/accessEquity'
import { defaultOpportunity, defaultWeight } from '../../../shared/accessibility'
import type { Accessibility, AccessibilityQuestion, PlaceSet } from '../../../shared/analysis'
import { groupColumnsOf } from '../../../shared/equity'
import { countsAmong } from '../../../shared/zones'
import { scenarioOf, timedSettings } from '../../parts/places/settings'
import { usePlaces } from '../../parts/places/store'
import { call, messageOf } from '../../state/host/client'
import { LatestTask } from '../../state/host/latestTask'
import { useProject } from '../../state/project'
import { followScenario, useScenarios } from '../../state/scenarios'
import { useTabs } from '../../state/tabs'
import { partOf } from '../../state/useLiveResult'
import {
  isAmount,
  isFare,
  isPercentile,
  isText,
  isTextOrNull,
  useRemembered,
} from '../../state/useRemembered'
import type { Progress, WorkState } from '../../ui/workState'

export interface AccessInputs {
  /** A file of places, or null for the stops. Undefined until one is chosen. */
  origins: string | null | undefined
  destinations: string | null | undefined
  /** Null for the best departure. */
  percentile: number | null
  /** The scenario that the question's is compared with. */
  other: string | null
  /** Minutes; a plain edge list's own unit. */
  maxTime: number
  maxFare: string | null
  /** A column of the destinations, and one of the origins or null for none. Undefined until chosen. */
  opportunity: string | undefined
  weight: string | null | undefined
  /** The column of the origins that deciles go by. */
  income: string | null | undefined
}

export interface AccessResult {
  questions: AccessibilityQuestion[]
  origins: PlaceSet
  /** One for each question. */
  results: Accessibility[]
}

/** A run takes minutes, so it starts only when asked to, and goes on while other tabs are in use. */
export const useAccessibility = defineStore('accessibility', () => {
  const project = useProject()
  const places = usePlaces()
  const tabs = useTabs()
  const scenarios = useScenarios()
  const { inputs, change } = useRemembered<AccessInputs>('accessibility', {
    origins: [undefined, isTextOrNull],
    destinations: [undefined, isTextOrNull],
    percentile: [null, isPercentile],
    other: [null, isText],
    maxTime: [45, isAmount],
    maxFare: [null, isFare],
    opportunity: [undefined, isText],
    weight: [undefined, isTextOrNull],
    income: [undefined, isTextOrNull],
  })
  followScenario(
    () => inputs.value.other,
    (other) => change({ other: other ?? null }),
  )
  const running = new LatestTask()
  const recalling = new LatestTask()
  const shown = shallowRef<AccessResult | null>(null)
  const state = shallowRef<WorkState>({ kind: 'idle' })

  const origins = computed(() => places.resolve(inputs.value.origins))
  const destinations = computed(() => places.resolve(inputs.value.destinations))
  /** One, or the earlier and the later scenario of a comparison. */
  const questions = computed<AccessibilityQuestion[]>(() => {
    const { percentile, other, maxTime, maxFare } = inputs.value
    const asked = {
      origins: origins.value,
      destinations: destinations.value,
      maxTime,
      maxFare: maxFare ?? undefined,
    }
    return timedSettings(percentile, other).map((timed) => ({ ...asked, ...timed }))
  })
  const stampOf = (asked: AccessibilityQuestion[]): string => scenarios.stampOf(asked.map(scenarioOf))
  /** What the run under way, or the last one, was asked. */
  let started: AccessibilityQuestion[] = []
  let [startedStamp, shownStamp] = ['', '']
  const key = computed(() => JSON.stringify(questions.value))
  const isStale = computed(() => shown.value !== null && JSON.stringify(shown.value.questions) !== key.value)

  /** The name of one of `Accessibility.reached`. Null without a result. */
  const opportunity = computed(() => {
    const result = shown.value?.results[0]
    if (!result) return null
    return (
      countsAmong(result.reached).find(({ name }) => name === inputs.value.opportunity)?.name ??
      defaultOpportunity(result)
    )
  })
  /** A column of the origins. Null weighs them all the same. */
  const weight = computed(() => {
    const columns = countsAmong(shown.value?.origins.opportunities ?? [])
    if (inputs.value.weight === null) return null
    return columns.find(({ name }) => name === inputs.value.weight)?.name ?? defaultWeight(columns)
  })

  /** The origins' columns besides the weight, and the one among them that deciles go by. */
  const otherColumns = computed(
    () => shown.value?.origins.opportunities.filter(({ name }) => name !== weight.value) ?? [],
  )
  const income = computed(() => {
    const chosen = inputs.value.income
    if (chosen === null) return null
    return otherColumns.value.find(({ name }) => name === chosen)?.name ?? defaultIncome(otherColumns.value)
  })
  const groupColumns = computed(() =>
    groupColumnsOf(otherColumns.value).filter((name) => name !== income.value),
  )

  async function run(): Promise<void> {
    const asked = (started = questions.value)
    startedStamp = stampOf(asked)
    state.value = { kind: 'running', progress: null }
    await running.run(
      async (signal) => {
        function onProgress(progress: Progress): void {
          if (!signal.aborted) state.value = { kind: 'running', progress }
        }
        const results: Accessibility[] = []
        for (const [index, each] of asked.entries()) {
          const task = partOf({ signal, onProgress }, index, asked.length, scenarioOf(each))
          results.push(await call('accessibility.run', each, task))
        }
        return { questions: asked, origins: await places.load(asked[0].origins), results }
      },
      (result) => {
        shown.value = result
        state.value = { kind: 'idle' }
      },
      (error) => (state.value = { kind: 'failed', message: messageOf(error) }),
    )
  }

  function cancel(): void {
    running.cancel()
    state.value = { kind: 'cancelled' }
  }

  async function recall(): Promise<void> {
    const asked = questions.value
    await recalling.run(
      async (signal) => {
        const kept = await Promise.all(asked.map((each) => call('accessibility.saved', each, { signal })))
        const results = kept.filter((result) => result !== null)
        if (results.length < asked.length) return null
        return { questions: asked, origins: await places.load(asked[0].origins), results }
      },
      (result) => (shown.value = result ?? shown.value),
      (error) =>
        state.value.kind !== 'running' && (state.value = { kind: 'failed', message: messageOf(error) }),
    )
  }

  watch(
    () => project.current,
    () => {
      running.cancel()
      recalling.cancel()
      shown.value = null
      state.value = { kind: 'idle' }
    },
    { flush: 'sync' },
  )
  // Once its scenario is edited, renamed or deleted, neither a result nor a run under way says anything of it.
  watch(
    () => scenarios.all,
    () => {
      if (shown.value && stampOf(shown.value.questions) !== shownStamp) shown.value = null
      if (state.value.kind === 'running' && stampOf(started) !== startedStamp) cancel()
    },
    { flush: 'sync' },
  )
  watch(shown, (now) => (shownStamp = stampOf(now?.questions ?? [])), { flush: 'sync' })
  watch(
    [key, () => tabs.current?.id === 'accessibility', () => project.current],
    ([, isShown]) => {
      recalling.cancel()
      if (state.value.kind !== 'running') state.value = { kind: 'idle' }
      if (isShown && (!shown.value || isStale.value)) void recall()
    },
    { immediate: true },
  )

  return {
    inputs,
    origins,
    destinations,
    questions,
    opportunity,
    weight,
    otherColumns,
    income,
    groupColumns,
    shown,
    state,
    isStale,
    change,
    run,
    cancel,
  }
})
