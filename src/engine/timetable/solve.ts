import { fromUnits } from '../../core/decimal'
import type { Task } from '../../core/task'
import { byRoutes } from '../../core/transit/legs'
import type { Solution } from '../engine'
import { PointOptions } from '../options'
import { cautionsOfSearch } from './cautions'
import type { PairContext, Search } from './context'
import type { Geometry } from './geometry'
import { journeyOf, traceOf } from './journey'
import { badgeOf, placeOf } from './naming'
import { noStopNear, nothingWithinLimits } from './no-result'
import { areaWarningsOfSearch } from './outside-area'
import { sharesOf } from './shares'
import { warningsOf } from './warnings'

export function solve(context: PairContext, geometry: Geometry, task: Task): Solution {
  const { router, pricing, from, to, settings, analysis } = context
  const { network } = router
  const search: Search = { ...context, ...router.route(from, to, settings, pricing.model, task) }
  const options = search.points.map(({ journeys }) => new PointOptions(journeys, byRoutes(search.timetable)))
  return {
    answer: {
      objective: settings.objective,
      ...analysis,
      from: placeOf(network, from),
      to: placeOf(network, to),
      points: search.points.map(({ time, fare, journeys }, index) => ({
        time,
        cost: fromUnits(fare, pricing.decimals),
        count: String(journeys.count),
        exact: true,
        ...options[index].describe((route) => badgeOf(network, route)),
      })),
      warnings: [
        ...analysis.warnings,
        ...warningsOf(search),
        ...cautionsOfSearch(search),
        ...areaWarningsOfSearch(search),
      ],
      noResult:
        search.points.length > 0
          ? null
          : (context.idle ?? noStopNear(search) ?? nothingWithinLimits(context.asked)),
    },
    options,
    journey: (steps) => journeyOf(search, steps),
    trace: (steps) => traceOf(search, geometry, steps),
    shares: (paths, task) => sharesOf(search, geometry, paths, task),
  }
}
