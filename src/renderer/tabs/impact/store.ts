import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Impact, ImpactQuestion } from '../../../shared/impact'
import { type MappedOrigins, mappedOrigins } from '../../../shared/impactOrigins'
import { usePlaces } from '../../parts/places/store'
import { call, messageOf } from '../../state/host/client'
import { LatestTask } from '../../state/host/latestTask'
import { useProject } from '../../state/project'
import { useScenarios } from '../../state/scenarios'
import { useTabs } from '../../state/tabs'
import type { Progress, WorkState } from '../../ui/workState'
import { useImpactInputs } from './inputs'

export interface ImpactResult extends MappedOrigins {
  question: ImpactQuestion
  /** Differs whenever the result may. */
  key: string
  impact: Impact
}

/** Searches start only when asked to, and go on while other tabs are in use. Other assumptions need none. */
export const useImpact = defineStore('impact', () => {
  const [project, scenarios, places, tabs] = [useProject(), useScenarios(), usePlaces(), useTabs()]
  const asked = useImpactInputs()
  const [running, recalling] = [new LatestTask(), new LatestTask()]
  const shown = shallowRef<ImpactResult | null>(null)
  const state = shallowRef<WorkState>({ kind: 'idle' })
  const isRecalling = ref(false)
  /** The name of the proposal whose details are in view. */
  const chosen = ref<string>()

  const key = computed(() => JSON.stringify([asked.question, scenarios.stampOf(asked.sides)]))
  const isStale = computed(() => shown.value !== null && shown.value.key !== key.value)
  const proposal = computed(() => {
    const proposals = shown.value?.impact.proposals ?? []
    return proposals.find(({ name }) => name === chosen.value) ?? proposals.at(-1)
  })

  async function resultOf(question: ImpactQuestion, key: string, impact: Impact): Promise<ImpactResult> {
    return { question, key, impact, ...(await mappedOrigins(impact, places.load)) }
  }

  const fail = (error: unknown): void => void (state.value = { kind: 'failed', message: messageOf(error) })

  async function run(): Promise<void> {
    const [question, started] = [asked.question, key.value]
    if (!question) return
    state.value = { kind: 'running', progress: null }
    await running.run(
      async (signal) => {
        function onProgress(progress: Progress): void {
          if (!signal.aborted) state.value = { kind: 'running', progress }
        }
        return resultOf(question, started, await call('impact.run', question, { signal, onProgress }))
      },
      (result) => {
        shown.value = result
        state.value = { kind: 'idle' }
        if (isStale.value) void recall()
      },
      fail,
    )
  }

  function cancel(): void {
    running.cancel()
    state.value = { kind: 'cancelled' }
  }

  async function recall(): Promise<void> {
    const [question, started] = [asked.question, key.value]
    if (!question) return
    isRecalling.value = true
    await recalling.run(
      async (signal) => {
        const impact = await call('impact.saved', question, { signal })
        return impact && resultOf(question, started, impact)
      },
      (result) => (shown.value = result ?? shown.value),
      (error) => state.value.kind !== 'running' && fail(error),
    )
    if (key.value === started) isRecalling.value = false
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
  watch(
    [key, () => tabs.current?.id === 'impact', () => project.current],
    ([, isShown]) => {
      recalling.cancel()
      isRecalling.value = false
      if (state.value.kind !== 'running') state.value = { kind: 'idle' }
      if (isShown && (!shown.value || isStale.value)) void recall()
    },
    { immediate: true },
  )

  return { shown, state, isStale, isRecalling, chosen, proposal, run, cancel }
})
