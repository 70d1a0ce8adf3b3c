import { Survey } from '../../core/analysis/survey'
import { cached } from '../../core/arrays'
import { fromUnits } from '../../core/decimal'
import type { Pricing } from '../../core/fares/pricing'
import { subtask, type Task } from '../../core/task'
import { pointTime } from '../../core/transit/router'
import type { Hours } from '../../core/transit/runs'
import type { Place } from '../../core/transit/walking'
import type { Analysis } from '../../shared/analysis'
import type { Surveyor, SurveyPoint, SurveyQuestion } from '../engine'
import { cautionsOf } from './cautions'
import type { Context } from './context'
import { areaWarningsOfPlaces } from './outside-area'
import { routesWithUnpricedRides } from './unpriced'
import { blanketWalkWarnings } from './walks'
import { blanketWarnings } from './warnings'

/** What any result says of itself that may ride every run of these hours, between any of these places. */
export function surveyBasis(
  context: Context,
  hours: Hours,
  ends: Place[],
): { analysis: Analysis; canBeUnpriced: boolean } {
  const { analysis, router } = context
  const unpriced = routesWithUnpricedRides(context, hours)
  const warnings = [
    ...analysis.warnings,
    ...blanketWarnings(context, hours, unpriced),
    ...blanketWalkWarnings(context, hours, ends),
    ...cautionsOf(context, hours),
    ...areaWarningsOfPlaces(context, ends),
  ]
  return {
    analysis: { ...analysis, warnings },
    // Rides that Fares v2 joins may have no price together, though each has one alone.
    canBeUnpriced: unpriced.size > 0 || router.network.feeds.some(({ faresV2 }) => faresV2?.joinRules.length),
  }
}

interface Found {
  time: number
  fare: number
  count?: bigint
}

/** `dearer` gives the same fares with a missing fare that is a little higher. */
export function surveyorOf(
  context: Context,
  {
    percentile,
    percentiles,
    origins = [],
    destinations,
    board: shared,
    findsEstimates,
    skipsCounts,
  }: Omit<SurveyQuestion, 'settings'>,
  find: (text: string, role: string) => Place,
  dearer: () => Pricing,
  task: Task,
): Surveyor {
  const { router, pricing, settings } = context
  const period = router.period(settings, percentile !== undefined)
  const hours = period.hours(task)
  const places = destinations.map((text) => find(text, 'destination'))

  function surveyAt(
    { model, decimals }: Pricing,
    isCounted: boolean,
  ): (origin: Place, task: Task) => SurveyPoint[][] {
    const survey = new Survey(router, model, settings, places)
    const costs = new Map<number, string>()
    const pointOf = ({ time, fare, count }: Found): SurveyPoint => ({
      time,
      cost: cached(costs, fare, () => fromUnits(fare, decimals)),
      count: count?.toString() ?? null,
      exact: true,
    })
    return (origin, task) => {
      if (percentiles) {
        const tables = survey.percentiles(origin, percentiles, task)
        return places.map((_, place) =>
          percentiles.flatMap((percentile, index) =>
            tables[index][place].map((point) => ({ ...pointOf(point), percentile })),
          ),
        )
      }
      const frontiers: Found[][] =
        percentile === undefined
          ? survey[isCounted ? 'frontiers' : 'points'](origin, task)
          : survey.typical(origin, percentile, task)
      return frontiers.map((points) => points.map(pointOf))
    }
  }

  const ends = [...origins.map((text) => find(text, 'origin')), ...places]
  const { analysis, canBeUnpriced } = surveyBasis(context, hours, ends)
  const survey = surveyAt(pricing, !skipsCounts)
  const dearerSurvey = findsEstimates && canBeUnpriced ? surveyAt(dearer(), false) : null
  return {
    analysis,
    timeZero: percentile === undefined ? pointTime(settings, 0) : 0,
    board: period.board(task, shared),
    from(text, task) {
      const origin = find(text, 'origin')
      if (!dearerSurvey) return survey(origin, task)
      const frontiers = survey(origin, subtask(task, 0, 0.5))
      dearerSurvey(origin, subtask(task, 0.5, 1)).forEach((kept, destination) => {
        for (const point of frontiers[destination]) {
          if (
            !kept.some(
              ({ time, cost, percentile }) =>
                percentile === point.percentile && time === point.time && Number(cost) === Number(point.cost),
            )
          )
            point.estimated = true
        }
      })
      return frontiers
    },
  }
}
