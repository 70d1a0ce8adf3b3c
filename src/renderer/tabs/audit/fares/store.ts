import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { PlaceSet } from '../../../../shared/analysis'
import type { Audit, AuditQuestion, FareAxis } from '../../../../shared/audit'
import { stopNamer } from '../../../../shared/places'
import { useSelection } from '../../../parts/answer/selection'
import { usePlaces } from '../../../parts/places/store'
import { call, messageOf } from '../../../state/host/client'
import { LatestTask } from '../../../state/host/latestTask'
import { useNotices } from '../../../state/notices'
import { useProject } from '../../../state/project'
import { useQuestion } from '../../../state/question'
import { useScenarios } from '../../../state/scenarios'
import { useTabs } from '../../../state/tabs'
import type { Progress, WorkState } from '../../../ui/workState'
import { useAuditInputs } from '../inputs'

export interface AuditResult {
  question: AuditQuestion
  /** Differs whenever the result may. */
  key: string
  audit: Audit
  set: PlaceSet
}

/** An audit starts only when asked to, and goes on while other tabs are in use. */
export const useAudit = defineStore('audit', () => {
  const [project, scenarios, places, tabs] = [useProject(), useScenarios(), usePlaces(), useTabs()]
  const [asked, journeys, selection, notices] = [
    useAuditInputs(),
    useQuestion(),
    useSelection(),
    useNotices(),
  ]
  const [running, recalling] = [new LatestTask(), new LatestTask()]
  const shown = shallowRef<AuditResult | null>(null)
  const state = shallowRef<WorkState>({ kind: 'idle' })
  /** The cause whose pairs are in view. */
  const cause = shallowRef<number | null>(null)

  const measure = shallowRef<FareAxis | 'speed'>('metres')

  const question = computed((): AuditQuestion => {
    // Settings that an audit passes over must not make it stale.
    const { ties, maxAccess, ...settings } = asked.settings
    return {
      places: asked.places,
      settings: asked.places === null || maxAccess === undefined ? settings : { ...settings, maxAccess },
      ...(asked.ridership && { ridership: asked.ridership }),
    }
  })
  const key = computed(() => {
    const tables = project.current?.sources.map(({ sha256, ridership }) => [sha256, ridership?.choices])
    return JSON.stringify([question.value, scenarios.stampOf([asked.settings.scenario]), tables])
  })
  const isStale = computed(() => shown.value !== null && shown.value.key !== key.value)

  const names = computed(() => {
    const all = shown.value?.audit.places ?? []
    return all.map(stopNamer(all))
  })

  /** Null where `ask` has no audit to give. */
  async function resultOf(
    ask: (question: AuditQuestion) => Promise<Audit | null>,
  ): Promise<AuditResult | null> {
    const started = { question: question.value, key: key.value }
    const audit = await ask(started.question)
    return audit && { ...started, audit, set: await places.load(started.question.places) }
  }

  function show(result: AuditResult | null): void {
    if (!result) return
    shown.value = result
    cause.value = result.audit.causes.length === 1 ? 0 : null
  }

  async function run(): Promise<void> {
    state.value = { kind: 'running', progress: null }
    await running.run(
      (signal) => {
        function onProgress(progress: Progress): void {
          if (!signal.aborted) state.value = { kind: 'running', progress }
        }
        return resultOf((question) => call('audit.run', question, { signal, onProgress }))
      },
      (result) => {
        show(result)
        state.value = { kind: 'idle' }
      },
      (error) => (state.value = { kind: 'failed', message: messageOf(error) }),
    )
  }

  function cancel(): void {
    running.cancel()
    state.value = { kind: 'cancelled' }
  }

  /** Shows a pair in the Journeys tab as the audit saw it, at the point that costs `fare`. */
  function open(origin: number, destination: number, fare?: string, tickets?: 'cheapest'): void {
    if (!shown.value) return
    const { places, settings } = shown.value.audit
    const { maxAccess } = settings
    // Setting what is in force already would make the audit stale.
    const walks = maxAccess !== journeys.settings.maxAccess
    const buys = tickets !== undefined && tickets !== journeys.settings.tickets
    const changes = [walks && 'no first or last walk', buys && 'the cheapest tickets'].filter(Boolean)
    journeys.change({ objective: undefined, ...(walks && { maxAccess }), ...(buys && { tickets }) })
    journeys.setNamedPlace('from', places[origin])
    journeys.setNamedPlace('to', places[destination])
    selection.prefer(fare)
    if (changes.length > 0)
      notices.tell(`To show what the audit found, More settings now has ${changes.join(', and ')}.`)
    tabs.show('journeys')
  }

  watch(
    () => project.current,
    () => {
      running.cancel()
      shown.value = null
      state.value = { kind: 'idle' }
    },
    { flush: 'sync' },
  )
  watch(
    [key, () => tabs.current?.id === 'audit', () => project.current],
    ([, isShown]) => {
      recalling.cancel()
      if (state.value.kind !== 'running') state.value = { kind: 'idle' }
      if (!isShown || (shown.value && !isStale.value)) return
      const recall = (signal: AbortSignal): Promise<AuditResult | null> =>
        resultOf((question) => call('audit.saved', question, { signal }))
      void recalling.run(recall, show, notices.report)
    },
    { immediate: true },
  )

  return { shown, state, isStale, names, cause, measure, run, cancel, open }
})
