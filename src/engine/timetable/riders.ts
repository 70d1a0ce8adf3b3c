import { type Choices, choicesOf } from '../../core/analysis/impact/choice'
import { Survey } from '../../core/analysis/survey'
import type { Pass } from '../../core/fares/design/design'
import type { FareModel } from '../../core/fares/model'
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

/** What riders from one origin take, on single fares. */
export interface OriginChoices extends Taken {
  /** For each design with passes: what their holders take, and pay on top. Left out where there are none. */
  held?: (Taken & { passes: Pass[] })[]
}

export interface Taken {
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
  const pricings = [pricing, ...(canBeUnpriced ? [dearer()] : [])]
  const surveysOf = (modelOf: (each: Pricing) => FareModel | undefined): Survey[] =>
    pricings.map((each) => new Survey(router, modelOf(each) ?? each.model, settings, places, 'rides-only'))
  const singles = surveysOf(({ model }) => model)
  const holders = pricing.passes?.map(({ passes }, index) => ({
    passes,
    surveys: surveysOf((each) => each.passes?.[index].held()),
  }))
  return {
    analysis,
    minutes,
    board: (task, given) => period.board(task, given),
    from(text, destinations, task) {
      const origin = find(text, 'origin')
      function takenIn(surveys: Survey[]): Taken {
        const [choices, ...others] = surveys.map((survey, index) =>
          choicesOf(survey.everyMinute(origin, task), destinations, minutes, pricings[index].decimals),
        )
        return { choices, dearer: others.find((other) => !haveSameFares(other, choices)) ?? null }
      }
      const held = holders?.map(({ passes, surveys }) => ({ passes, ...takenIn(surveys) }))
      return { ...takenIn(singles), ...(held && { held }) }
    },
  }
}

function haveSameFares(a: Choices, b: Choices): boolean {
  return (['fares', 'first', 'dearer', 'quicker', 'offered'] as const).every(
    (list) => a[list].length === b[list].length && a[list].every((value, at) => value === b[list][at]),
  )
}
