import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { ORIGIN_MEASURES, type OriginMeasure } from '../../../charts/impactMaps'
import { defaultWeight } from '../../../shared/accessibility'
import type { PlaceSet } from '../../../shared/analysis'
import { BASELINE } from '../../../shared/baseline'
import { designsIn } from '../../../shared/designedRiders'
import {
  DEFAULT_ELASTICITY,
  DEFAULT_JOURNEYS_A_WEEK,
  type ImpactQuestion,
  MOST_SIDES,
} from '../../../shared/impact'
import { groupColumnsOf } from '../../../shared/equity'
import { countsAmong } from '../../../shared/zones'
import { useEquity } from '../../parts/equity/store'
import { currentScenario } from '../../parts/places/scenarios'
import { sharedSettings } from '../../parts/places/settings'
import { usePlaces } from '../../parts/places/store'
import { useRidership } from '../../parts/ridership/store'
import { useNotices } from '../../state/notices'
import { useProject } from '../../state/project'
import { followScenario, useScenarios } from '../../state/scenarios'
import { useTabs } from '../../state/tabs'
import { isFare, isText, isTexts, useRemembered } from '../../state/useRemembered'

export interface ImpactInputs {
  first: string
  /** The scenarios that are held against the first. Undefined until chosen. */
  against: string[] | undefined
  valueOfTime: string | null
  elasticity: number
  timeElasticity: number
  journeysAWeek: number
  hasTarget: boolean
  /** The scenario whose fares the target changes, and the revenue. Null are the last side, and the first's revenue. */
  targetOver: string | null
  targetRevenue: string | null
  /** A set of places with columns of groups, and its column of residents. Undefined until chosen. */
  zones: string | undefined
  population: string | undefined
  measure: OriginMeasure
}

const isElasticity = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) < 1

/** What the tab asks, as the project remembers it and as far as the project still has it. */
export const useImpactInputs = defineStore('impact-inputs', () => {
  const [project, scenarios, places, equity] = [useProject(), useScenarios(), usePlaces(), useEquity()]
  const [ridership, tabs, notices] = [useRidership(), useTabs(), useNotices()]
  const { inputs, change } = useRemembered<ImpactInputs>('impact', {
    first: [BASELINE, isText],
    against: [undefined, isTexts],
    valueOfTime: [null, isFare],
    elasticity: [DEFAULT_ELASTICITY, isElasticity],
    timeElasticity: [0, isElasticity],
    journeysAWeek: [
      DEFAULT_JOURNEYS_A_WEEK,
      (value) => typeof value === 'number' && value > 0 && value <= 1000,
    ],
    hasTarget: [false, (value) => value === true],
    targetOver: [null, isText],
    targetRevenue: [null, isFare],
    zones: [undefined, isText],
    population: [undefined, isText],
    measure: ['fare', (value) => Object.keys(ORIGIN_MEASURES).includes(String(value))],
  })
  followScenario(
    () => inputs.value.first,
    (first = BASELINE) => change({ first }),
  )
  followScenario(
    () => inputs.value.targetOver,
    (name) => change({ targetOver: name ?? null }),
  )
  watch(
    () => scenarios.names,
    (names) => {
      const { against } = inputs.value
      if (against?.some((name) => !names.includes(name)))
        change({ against: against.flatMap((name) => scenarios.presentName(name) ?? []) })
    },
  )

  const candidates = computed(() => scenarios.names.filter((name) => name !== inputs.value.first))
  /** Until some are chosen: the question's scenario, or else the newest. */
  const against = computed(() => {
    const likeliest = candidates.value.find((name) => name === currentScenario()) ?? candidates.value.at(-1)
    const chosen = inputs.value.against ?? [likeliest]
    return candidates.value.filter((name) => chosen.includes(name)).slice(0, MOST_SIDES - 1)
  })
  const sides = computed(() => [inputs.value.first, ...against.value])
  const targetOver = computed(
    () => sides.value.find((name) => name === inputs.value.targetOver) ?? sides.value[sides.value.length - 1],
  )

  const hasPasses = computed(() =>
    designsIn(scenarios.all.filter(({ name }) => name === BASELINE || sides.value.includes(name))).some(
      ({ passes }) => passes?.length,
    ),
  )

  const zones = computed(() => places.resolve(inputs.value.zones))
  const zoneSet = shallowRef<PlaceSet | null>(null)
  watch(
    [zones, () => project.current, () => tabs.current?.id === 'impact'],
    async ([name, open, isShown], [earlier, wasOpen]) => {
      if (name !== earlier || open !== wasOpen) zoneSet.value = null
      if (name === null || !isShown) return
      const set = await places.load(name).catch((error) => (notices.report(error), null))
      if (name === zones.value && open === project.current) zoneSet.value = set
    },
    { immediate: true },
  )
  const columns = computed(() => countsAmong(zoneSet.value?.opportunities ?? []).map(({ name }) => name))
  const population = computed(
    () =>
      columns.value.find((name) => name === inputs.value.population) ??
      defaultWeight(zoneSet.value?.opportunities ?? []) ??
      columns.value.at(0),
  )
  const groupColumns = computed(() =>
    groupColumnsOf(zoneSet.value?.opportunities ?? []).filter((name) => name !== population.value),
  )

  /** Null while there are no trips to ask about. */
  const question = computed((): ImpactQuestion | null => {
    if (!ridership.question) return null
    const { valueOfTime, elasticity, timeElasticity, hasTarget, targetRevenue } = inputs.value
    const groups = equity.groupsAmong(groupColumns.value)
    return {
      ridership: ridership.question,
      sides: sides.value.map((name) =>
        sharedSettings({
          scenario: name === BASELINE ? undefined : name,
          objective: undefined,
          arrive: undefined,
        }),
      ),
      valueOfTime: Number(valueOfTime),
      elasticity,
      timeElasticity,
      ...(hasPasses.value && { journeysAWeek: inputs.value.journeysAWeek }),
      threshold: equity.inputs.threshold,
      ...(zones.value !== null &&
        population.value !== undefined &&
        groups.length > 0 && {
          groups: { places: zones.value, population: population.value, columns: groups },
        }),
      ...(hasTarget && {
        target: {
          side: sides.value.indexOf(targetOver.value),
          ...(targetRevenue !== null && { revenue: Number(targetRevenue) }),
        },
      }),
    }
  })

  return {
    inputs,
    change,
    candidates,
    against,
    sides,
    targetOver,
    hasPasses,
    zones,
    columns,
    population,
    groupColumns,
    question,
  }
})
