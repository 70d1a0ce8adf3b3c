import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { Budget } from '../../../../shared/budget'
import { parseDecimal } from '../../../../shared/format'
import type { Objective } from '../../../../shared/question'
import { useSelection } from '../../../parts/answer/selection'
import { useAnswer } from '../../../parts/answer/store'
import { useProject } from '../../../state/project'

/** A travel time is no arrival time, so each objective has a time of its own. */
type Kept = { shown: boolean; cost?: string } & Partial<Record<Objective, number>>

function recalled({ shown, cost, fastest, earliest, latest }: Record<string, unknown>): Kept {
  const asTime = (value: unknown): number | undefined => (typeof value === 'number' ? value : undefined)
  return {
    shown: shown === true,
    cost: (typeof cost === 'string' && parseDecimal(cost)) || undefined,
    fastest: asTime(fastest),
    earliest: asTime(earliest),
    latest: asTime(latest),
  }
}

/** The most time and fare that a rider will spend. */
export const useBudget = defineStore('budget', () => {
  const project = useProject()
  const answers = useAnswer()
  const selection = useSelection()
  const kept = shallowRef<Kept>({ shown: false })
  watch(
    () => project.current,
    () => (kept.value = recalled(project.recall('budget'))),
    { immediate: true, flush: 'sync' },
  )

  const objective = computed(() => answers.shown?.answer.objective ?? 'fastest')
  /** Null while it is switched off. */
  const current = computed<Budget | null>(() =>
    kept.value.shown ? { time: kept.value[objective.value], cost: kept.value.cost } : null,
  )

  function change(changes: Partial<Kept>): void {
    const next = { ...kept.value, ...changes }
    if (JSON.stringify(next) === JSON.stringify(kept.value)) return
    kept.value = next
    project.remember('budget', next)
  }

  /** `undefined` sets no bound. */
  const setTime = (time: number | undefined): void => change({ [objective.value]: time })
  const setCost = (cost: string | undefined): void => change({ cost })

  /** A budget with no bounds starts at the chosen point. */
  function toggle(): void {
    change({ shown: !kept.value.shown })
    const { point } = selection
    if (!point || !current.value || (current.value.time ?? current.value.cost) !== undefined) return
    const inSeconds = answers.shown?.answer.timeUnit === 'seconds'
    const round = objective.value === 'latest' ? Math.floor : Math.ceil
    change({ [objective.value]: inSeconds ? round(point.time / 60) * 60 : point.time, cost: point.cost })
  }

  return { current, setTime, setCost, toggle }
})
