import { createEventHook } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { Answer } from '../../../shared/answer'
import type { Counted } from '../../../shared/format'
import { useProject } from '../../state/project'
import { useQuestion } from '../../state/question'
import { useAnswer, type Answered } from './store'

/** Positions in an answer. A null `option` stands for all the point's journeys. */
export interface Choice {
  point: number
  option: number | null
  /** The position, of any size, at which the list of journeys starts. `journey` counts from there. */
  first: string
  journey: number
  /** The seed that drew `first`, if it was drawn at random. */
  seed: number | null
}

/** A journey further down than this is not loaded again on reopening. */
const DEEPEST_RECALLED_JOURNEY = 1000

const firstOf = (point: number): Choice => ({ point, option: null, first: '0', journey: 0, seed: null })

const isIndex = (value: unknown, length: number): value is number =>
  typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < length

function recalled(
  { points }: Answer,
  { point, option, first, journey, seed }: Record<string, unknown>,
): Choice {
  if (!isIndex(point, points.length)) return firstOf(0)
  const { options, count } = points[point]
  const kept = isIndex(option, options.length) ? option : null
  const total = BigInt(kept === null ? count : options[kept].count)
  const start = typeof first === 'string' && /^\d+$/.test(first) && BigInt(first) < total ? first : '0'
  const journeys = Math.min(Number(total - BigInt(start)), DEEPEST_RECALLED_JOURNEY)
  return {
    point,
    option: kept,
    first: start,
    journey: isIndex(journey, journeys) ? journey : 0,
    seed: start === first && isIndex(seed, Number.MAX_SAFE_INTEGER) ? seed : null,
  }
}

/** The point, option and journey that the chart, the lists and the map all show. */
export const useSelection = defineStore('selection', () => {
  const project = useProject()
  const answers = useAnswer()
  const asked = useQuestion()
  const choice = shallowRef(firstOf(0))
  const point = computed(() => answers.shown?.answer.points[choice.value.point] ?? null)
  /** How many journeys the chosen point or option has. */
  const total = computed<Counted | null>(() => {
    if (!point.value) return null
    const { options, count, exact } = point.value
    return { count: options[choice.value.option ?? -1]?.count ?? count, exact }
  })
  /** The user asked for one journey in particular. */
  const journeyRequests = createEventHook()
  let answeredRevision: number | undefined
  /** The fare of the point to choose in the next answer. */
  let preferred: string | undefined

  function choose(next: Choice): void {
    choice.value = next
    project.remember('selection', next)
  }

  function chooseAt({ points }: Answer, cost: string | undefined): void {
    choose(
      firstOf(
        Math.max(
          0,
          points.findIndex((each) => each.cost === cost),
        ),
      ),
    )
  }

  /** Chooses the point at this fare, in the answer in view if the question has not changed, and else in the next. */
  function prefer(cost: string | undefined): void {
    const isAnswered =
      answers.shown && JSON.stringify(answers.shown.question) === JSON.stringify(asked.question)
    if (answers.shown && isAnswered) chooseAt(answers.shown.answer, cost)
    preferred = isAnswered ? undefined : cost
  }

  function follow(now: Answered | null, before?: Answered | null): void {
    if (!now) return
    const isFirst = answeredRevision !== project.current?.revision
    answeredRevision = project.current?.revision
    if (isFirst && preferred === undefined) choice.value = recalled(now.answer, project.recall('selection'))
    // Staying at the same fare lets the user watch one point while a pin moves.
    else chooseAt(now.answer, preferred ?? before?.answer.points[choice.value.point]?.cost)
    preferred = undefined
  }
  watch(() => answers.shown, follow, { immediate: true, flush: 'sync' })

  function request(changes: Partial<Choice>): void {
    choose({ ...choice.value, ...changes })
    void journeyRequests.trigger()
  }

  return {
    choice,
    point,
    total,
    journeyRequests,
    prefer,
    choosePoint: (index: number) => choose(firstOf(index)),
    chooseOption: (option: number | null) => choose({ ...firstOf(choice.value.point), option }),
    chooseJourney: (journey: number) => request({ journey }),
    /** Starts the list at a position, and chooses the journey there. */
    goTo: (first: string, seed: number | null = null) => request({ first, journey: 0, seed }),
  }
})
