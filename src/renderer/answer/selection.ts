import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { Answer } from '../../shared/answer'
import { useProject } from '../project/store'
import { useAnswer, type Answered } from './store'

/** Positions in an answer. A null `option` stands for all the point's journeys. */
export interface Choice {
  point: number
  option: number | null
  journey: number
}

/** A journey further down than this is not loaded again on reopening. */
const DEEPEST_RECALLED_JOURNEY = 1000

const firstOf = (point: number): Choice => ({ point, option: null, journey: 0 })

const isIndex = (value: unknown, length: number): value is number =>
  typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < length

function recalled({ points }: Answer, { point, option, journey }: Record<string, unknown>): Choice {
  if (!isIndex(point, points.length)) return firstOf(0)
  const { options, count } = points[point]
  const kept = isIndex(option, options.length) ? option : null
  const journeys = Math.min(Number(kept === null ? count : options[kept].count), DEEPEST_RECALLED_JOURNEY)
  return { point, option: kept, journey: isIndex(journey, journeys) ? journey : 0 }
}

/** The point, option and journey that the chart, the lists and the map all show. */
export const useSelection = defineStore('selection', () => {
  const project = useProject()
  const answers = useAnswer()
  const choice = shallowRef(firstOf(0))
  const point = computed(() => answers.shown?.answer.points[choice.value.point] ?? null)
  let answeredRevision: number | undefined

  function choose(next: Choice): void {
    choice.value = next
    project.remember('selection', next)
  }

  function follow(now: Answered | null, before?: Answered | null): void {
    if (!now) return
    if (answeredRevision !== project.current?.revision) {
      answeredRevision = project.current?.revision
      choice.value = recalled(now.answer, project.recall('selection'))
      return
    }
    // Staying at the same fare lets the user watch one point while a pin moves.
    const cost = before?.answer.points[choice.value.point]?.cost
    choose(
      firstOf(
        Math.max(
          0,
          now.answer.points.findIndex((each) => each.cost === cost),
        ),
      ),
    )
  }
  watch(() => answers.shown, follow, { immediate: true, flush: 'sync' })

  return {
    choice,
    point,
    choosePoint: (index: number) => choose(firstOf(index)),
    chooseOption: (option: number | null) => choose({ ...choice.value, option, journey: 0 }),
    chooseJourney: (journey: number) => choose({ ...choice.value, journey }),
  }
})
