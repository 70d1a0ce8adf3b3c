import { fromUnits } from '../../core/decimal'
import type { Task } from '../../core/task'
import { byRoutes, legsOf, staysSeated } from '../../core/transit/legs'
import type { Solution } from '../engine'
import { PointOptions } from '../options'
import { cautionsOfSearch } from './cautions'
import type { PairContext, Search } from './context'
import { feederInWords } from './findings'
import type { Geometry } from './geometry'
import { journeyOf, traceOf } from './journey'
import { badgeOf, placeOf, priceInWords } from './naming'
import { noStopNear, nothingWithinLimits } from './no-result'
import { areaWarningsOfSearch } from './outside-area'
import { sharesOf } from './shares'
import { warningsOf } from './warnings'

export function solve(context: PairContext, geometry: Geometry, task: Task): Solution {
  const { router, pricing, from, to, settings, analysis } = context
  const { network } = router
  const search: Search = { ...context, ...router.route(from, to, settings, pricing.model, task) }
  const options = search.points.map(({ journeys }) => new PointOptions(journeys, byRoutes(search.timetable)))
  // Where the first journey has no feeder, the point does not rest on one.
  const feeders = search.points.map(({ journeys }) =>
    feederInWords(search, legsOf(network, search.timetable, journeys.at(0n))),
  )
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
        ...options[index].describe((route) => badgeOf(network, route), staysSeated),
        ...(feeders[index] && { feeder: feeders[index] }),
      })),
      warnings: [
        ...analysis.warnings,
        ...search.points.flatMap(({ fare }, index) =>
          feeders[index]
            ? `A journey for ${priceInWords(fare, pricing)} has a feeder. ${feeders[index]}`
            : [],
        ),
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
