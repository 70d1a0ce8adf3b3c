import { type Choices, choicesOf } from '../../core/analysis/impact/choice'
import { Survey } from '../../core/analysis/survey'
import type { Pricing } from '../../core/fares/pricing'
import type { Task } from '../../core/task'
import { minutesIn } from '../../core/transit/router'
import type { Board } from '../../core/transit/sweep/board'
import type { Place } from '../../core/transit/walking'
import type { Analysis } from '../../shared/analysis'
import type { Context } from './context'
import { surveyBasis } from './surveyor'

export interface RiderEnds {
  origins: string[]
  destinations: string[]
}

/** What riders from one origin take. */
export interface OriginChoices {
  choices: Choices
  /** The same with a missing fare that is a little higher. Null where that changes nothing. */
  dearer: Choices | null
}

/** Follows riders who turn up at each minute of the window, and never walk all the way. */
export interface RiderSurveyor {
  analysis: Analysis
  minutes: number
  /** Takes one that another thread made, or else makes it. */
  board(task: Task, given?: Board): Board
  /** `destinations` are indexes into the surveyor's. */
  from(origin: string, destinations: Int32Array, task: Task): OriginChoices
}

export function riderSurveyorOf(
  context: Context,
  ends: RiderEnds,
  find: (text: string, role: string) => Place,
  dearer: () => Pricing,
  task: Task,
): RiderSurveyor {
  const { router, pricing, settings } = context
  const period = router.period(settings, true)
  const places = ends.destinations.map((text) => find(text, 'destination'))
  const origins = ends.origins.map((text) => find(text, 'origin'))
  const { analysis, canBeUnpriced } = surveyBasis(context, period.hours(task), [...origins, ...places])
  const minutes = minutesIn(settings)
  const surveys = [pricing, ...(canBeUnpriced ? [dearer()] : [])].map(({ model, decimals }) => ({
    survey: new Survey(router, model, settings, places, 'rides-only'),
    decimals,
  }))
  return {
    analysis,
    minutes,
    board: (task, given) => period.board(task, given),
    from(text, destinations, task) {
      const origin = find(text, 'origin')
      const [choices, ...others] = surveys.map(({ survey, decimals }) =>
        choicesOf(survey.everyMinute(origin, task), destinations, minutes, decimals),
      )
      return { choices, dearer: others.find((other) => !haveSameFares(other, choices)) ?? null }
    },
  }
}

function haveSameFares(a: Choices, b: Choices): boolean {
  return (['fares', 'first', 'dearer', 'quicker', 'offered'] as const).every(
    (list) => a[list].length === b[list].length && a[list].every((value, at) => value === b[list][at]),
  )
}
