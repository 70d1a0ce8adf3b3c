import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { Shortfall } from '../../../shared/answer'
import type { InputOf } from '../../../shared/api'
import type { PairsComparison } from '../../../shared/api/scenario'
import type { SidePoint } from '../../../charts/comparisonLayout'
import { sideNames } from '../../../charts/comparisonWords'
import { whatMoved } from '../../../shared/comparison'
import { shortfallsOf } from '../../../shared/shortfalls'
import type { TracedJourney } from '../../map/scene'
import { useAnswers } from '../../parts/comparison/answers'
import { call, type Task } from '../../state/host/client'
import { useProject } from '../../state/project'
import { useScenarios } from '../../state/scenarios'
import { useTabs } from '../../state/tabs'
import { useLiveResult } from '../../state/useLiveResult'
import { pairKey, useCompare } from './store'

/** The answers that the Compare tab shows: for the question's pair with its chosen point, and for the saved pairs. */
export const useComparison = defineStore('comparison', () => {
  const project = useProject()
  const scenarios = useScenarios()
  const compare = useCompare()
  const tabs = useTabs()
  const isShown = (): boolean => tabs.current?.id === 'compare'

  const search = useAnswers(() => compare, isShown)
  /** By the dates that applied, where they are known. */
  const names = computed(() => {
    if (!search.shown) return sideNames(compare.before, compare.after)
    const { input, result } = search.shown
    return sideNames(
      { ...input.before, date: result.before.settings.date },
      { ...input.after, date: result.after.settings.date },
    )
  })

  const chosen = shallowRef<SidePoint | null>(null)
  // What is new says most about a change.
  watch(
    () => search.shown?.result,
    (result) => {
      chosen.value = null
      if (result?.after.points.length)
        chosen.value = { side: 'after', point: whatMoved(result.before, result.after).gained[0] ?? 0 }
      else if (result?.before.points.length) chosen.value = { side: 'before', point: 0 }
    },
    { flush: 'sync' },
  )

  const journey = useLiveResult(
    () =>
      search.shown && chosen.value
        ? { question: search.shown.input[chosen.value.side], point: chosen.value.point, offset: '0' }
        : null,
    async (first, task): Promise<TracedJourney> => {
      const [[found], trace] = await Promise.all([
        call('query.journeys', { ...first, limit: 1 }, task),
        call('query.trace', first, task),
      ])
      return { journey: found, trace }
    },
    () => isShown() && !search.isStale,
  )

  /** The rows found under the present sides, so that adding or removing a pair does not search the others again. */
  let kept = {
    basis: '',
    rows: new Map<string, PairsComparison['rows'][number]>(),
    warnings: new Set<string>(),
    shortfalls: [] as Shortfall[],
  }

  async function comparePairs(
    { pairs, ...sides }: InputOf<'pairs.compare'>,
    task: Task,
  ): Promise<PairsComparison> {
    const stamp = scenarios.stampOf([sides.before.scenario, sides.after.scenario])
    const basis = JSON.stringify([project.current?.revision, sides]) + stamp
    if (kept.basis !== basis) kept = { basis, rows: new Map(), warnings: new Set(), shortfalls: [] }
    const known = kept
    const { rows, warnings } = known
    const missing = pairs.filter((pair) => !rows.has(pairKey(pair)))
    if (missing.length > 0) {
      const found = await call('pairs.compare', { ...sides, pairs: missing }, task)
      found.rows.forEach((row, index) => rows.set(pairKey(missing[index]), row))
      found.warnings.forEach((warning) => warnings.add(warning))
      known.shortfalls = shortfallsOf([known, found])
    }
    return {
      rows: pairs.flatMap((pair) => rows.get(pairKey(pair)) ?? []),
      warnings: [...warnings],
      shortfalls: known.shortfalls,
    }
  }

  const overPairs = useLiveResult(
    () => {
      const { pairs, settings, before, after } = compare
      return pairs.length > 0 ? { pairs, settings, before, after } : null
    },
    comparePairs,
    () => isShown() && compare.view === 'pairs',
  )

  return { search, names, chosen, journey, overPairs }
})
