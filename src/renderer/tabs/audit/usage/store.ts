import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import {
  LOAD_TABLES,
  type LoadMeasure,
  type LoadRow,
  type Loads,
  type LoadsQuestion,
  type LoadTable,
  type Named,
} from '../../../../shared/loads'
import { LAYOUTS } from '../../../../shared/loadTables'
import { timedSettings } from '../../../parts/places/settings'
import { useRidership } from '../../../parts/ridership/store'
import { call, messageOf } from '../../../state/host/client'
import { LatestTask } from '../../../state/host/latestTask'
import { useNotices } from '../../../state/notices'
import { useProject } from '../../../state/project'
import { followScenario, useScenarios } from '../../../state/scenarios'
import type { Exportable } from '../../../state/tabs'
import { isFare, isText, useRemembered } from '../../../state/useRemembered'
import type { Progress, WorkState } from '../../../ui/workState'
import { useAuditInputs } from '../inputs'

interface LoadsInputs {
  /** The scenario that the question's is compared with. */
  other: string | null
  valueOfTime: string | null
}

interface Shown {
  question: LoadsQuestion
  /** Differs whenever the result may, but for the first and last walk. */
  key: string
  loads: Loads
}

/** Searches start only when asked to, and go on while other tabs are in use. */
export const useLoads = defineStore('loads', () => {
  const [project, scenarios, notices, asked] = [useProject(), useScenarios(), useNotices(), useAuditInputs()]
  const ridership = useRidership()
  const { inputs, change } = useRemembered<LoadsInputs>('loads', {
    other: [null, isText],
    valueOfTime: [null, isFare],
  })
  followScenario(
    () => inputs.value.other,
    (name) => change({ other: name ?? null }),
  )
  const [running, opening] = [new LatestTask(), new LatestTask()]
  const shown = shallowRef<Shown | null>(null)
  const state = shallowRef<WorkState>({ kind: 'idle' })
  const wanted = ref<{ measure: LoadMeasure; table: LoadTable }>({ measure: 'trips', table: 'segments' })
  /** The origin whose pairs are in view. Its rows are null until they have come. */
  const opened = shallowRef<{ from: Named; rows: LoadRow[] | null } | null>(null)
  /** What the map's tip is about. */
  const hovered = shallowRef<{ rows: LoadRow[]; style: Record<string, string> } | null>(null)

  const question = computed((): LoadsQuestion => {
    const sides = timedSettings(null, inputs.value.other).map(({ settings: { scenario } }) => ({
      ...asked.settings,
      scenario,
    }))
    const trips = asked.ridership && {
      ridership: asked.ridership,
      valueOfTime: Number(inputs.value.valueOfTime),
    }
    return { sides, places: asked.places, ...trips }
  })
  const key = computed(() => {
    const sides = question.value.sides.map(({ maxAccess, ...side }) => side)
    const names = sides.map(({ scenario }) => scenario ?? scenarios.names[0])
    const tables = asked.ridership && ridership.tables
    return JSON.stringify([{ ...question.value, sides }, scenarios.stampOf(names), tables])
  })
  const isStale = computed(() => {
    if (!shown.value) return false
    const { question, loads } = shown.value
    const { maxAccess } = asked.settings
    // Opening a pair of the audit takes the walks away, and pairs of stops have none.
    const walksAlike =
      maxAccess === question.sides[0].maxAccess ||
      loads.sides.every(({ settings }) => maxAccess === 0 && settings.maxAccess === 0)
    return shown.value.key !== key.value || !walksAlike
  })
  const measure = computed(() => (shown.value?.loads.ridership ? wanted.value.measure : 'journeys'))
  /** Pairs are reached through their origin. */
  const tables = computed(() =>
    LOAD_TABLES.filter((name) => name !== 'pairs' && LAYOUTS[name][measure.value].length > 0),
  )
  const table = computed(() => tables.value.find((name) => name === wanted.value.table) ?? tables.value[0])

  function closeOrigin(): void {
    opening.cancel()
    opened.value = null
  }

  async function openOrigin(from: Named): Promise<void> {
    if (!shown.value) return
    const { sides, places } = shown.value.question
    opened.value = { from, rows: null }
    await opening.run(
      (signal) => call('loads.pairs', { sides, places, from }, { signal }),
      (rows) => (opened.value = { from, rows }),
      (error) => {
        opened.value = null
        notices.report(error)
      },
    )
  }

  async function run(): Promise<void> {
    const started = { question: question.value, key: key.value }
    state.value = { kind: 'running', progress: null }
    await running.run(
      (signal) => {
        function onProgress(progress: Progress): void {
          if (!signal.aborted) state.value = { kind: 'running', progress }
        }
        return call('loads.run', started.question, { signal, onProgress })
      },
      (loads) => {
        shown.value = { ...started, loads }
        state.value = { kind: 'idle' }
      },
      (error) => (state.value = { kind: 'failed', message: messageOf(error) }),
    )
  }

  function cancel(): void {
    running.cancel()
    state.value = { kind: 'cancelled' }
  }

  function exportable(): Exportable | null {
    if (!shown.value || isStale.value) return null
    return {
      name: 'these loads',
      subject: { kind: 'loads', ...shown.value.question, measure: measure.value, table: table.value },
    }
  }

  watch([shown, table], closeOrigin)
  watch(
    [key, () => asked.settings.maxAccess],
    () => state.value.kind !== 'running' && (state.value = { kind: 'idle' }),
  )
  watch(
    () => project.current,
    () => {
      running.cancel()
      shown.value = null
      state.value = { kind: 'idle' }
    },
    { flush: 'sync' },
  )

  return {
    inputs,
    change,
    shown,
    state,
    isStale,
    wanted,
    measure,
    tables,
    table,
    opened,
    hovered,
    openOrigin,
    closeOrigin,
    run,
    cancel,
    exportable,
  }
})
