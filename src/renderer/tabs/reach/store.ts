import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import type { PlaceSet, Reach, ReachQuestion } from '../../../shared/analysis'
import type { Budget } from '../../../shared/budget'
import { reachColoring } from '../../../charts/placeMaps'
import type { Measure } from '../../../shared/reach'
import { useBaseMap } from '../../map/base/store'
import { scenarioOf, timedSettings } from '../../parts/places/settings'
import { usePlaces } from '../../parts/places/store'
import { call, type Task } from '../../state/host/client'
import { usePreferences } from '../../state/preferences'
import { useProject } from '../../state/project'
import { useQuestion } from '../../state/question'
import { followScenario } from '../../state/scenarios'
import { useTabs } from '../../state/tabs'
import { partOf, useLiveResult } from '../../state/useLiveResult'
import {
  isAmount,
  isFare,
  isPercentile,
  isText,
  isTextOrNull,
  useRemembered,
} from '../../state/useRemembered'

export interface ReachInputs {
  /** A file of places or of streets, or null for the stops. Undefined until one is chosen. */
  places: string | null | undefined
  /** Null for the best departure. */
  percentile: number | null
  /** The scenario that the question's is compared with. */
  other: string | null
  measure: Measure
  /** In the unit of `ReachPoint.time`. Null sets no limit. */
  maxTime: number | null
  maxFare: string | null
}

export const useReach = defineStore('reach', () => {
  const project = useProject()
  const question = useQuestion()
  const placeSets = usePlaces()
  const baseMap = useBaseMap()
  const preferences = usePreferences()
  const tabs = useTabs()
  const { inputs, change, preview } = useRemembered<ReachInputs>('reach', {
    places: [undefined, isTextOrNull],
    percentile: [null, isPercentile],
    other: [null, isText],
    measure: ['time', (value) => value === 'fare'],
    maxTime: [null, isAmount],
    maxFare: [null, isFare],
  })
  followScenario(
    () => inputs.value.other,
    (other) => change({ other: other ?? null }),
  )
  /** The next click on the map moves the origin, where it would open a place. */
  const movingOrigin = ref(false)

  /** The name that asks for the streets as destinations. A table of connections has no walks to them. */
  const streets = computed(() => (project.overview?.kind === 'timetable' ? baseMap.source : null))
  const places = computed(() =>
    inputs.value.places === streets.value ? streets.value : placeSets.resolve(inputs.value.places),
  )
  const budget = computed<Budget>(() => ({
    time: inputs.value.maxTime ?? undefined,
    cost: inputs.value.maxFare ?? undefined,
  }))
  /** One, or the earlier and the later scenario of a difference. Null until there is an origin. */
  const questions = computed<ReachQuestion[] | null>(() => {
    const { from } = question.draft
    const { percentile, other } = inputs.value
    if (!from || !project.network) return null
    return timedSettings(percentile, other).map((timed) => ({ from, places: places.value, ...timed }))
  })

  async function ask(asked: ReachQuestion[], task: Task): Promise<{ set: PlaceSet; reaches: Reach[] }> {
    const set = await placeSets.load(asked[0].places)
    const reaches: Reach[] = []
    for (const [index, each] of asked.entries())
      reaches.push(await call('reach.run', each, partOf(task, index, asked.length, scenarioOf(each))))
    if (!task.signal.aborted) question.resolved = { ...question.resolved, [asked[0].from]: reaches[0].from }
    return { set, reaches }
  }

  const search = useLiveResult(
    () => questions.value,
    ask,
    () => tabs.current?.id === 'reach',
  )
  const coloring = computed(() => {
    const wanted = { measure: inputs.value.measure, budget: budget.value }
    const theme = preferences.palette.isDark ? 'dark' : 'light'
    return search.shown && reachColoring(search.shown.result.reaches, wanted, theme)
  })

  return { inputs, streets, places, budget, questions, search, coloring, movingOrigin, change, preview }
})
