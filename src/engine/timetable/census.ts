import { Census, type PairCounts } from '../../core/analysis/loads/census'
import type { Flows } from '../../core/analysis/loads/flows'
import { type Parts, partsOf, partsOfCalls } from '../../core/analysis/loads/parts'
import type { Users } from '../../core/analysis/loads/users'
import { Survey } from '../../core/analysis/survey'
import type { Task } from '../../core/task'
import type { Network } from '../../core/transit/network'
import type { Board } from '../../core/transit/sweep/board'
import type { Place } from '../../core/transit/walking'
import type { Analysis } from '../../shared/analysis'
import type { LonLat, Place as Described } from '../../shared/answer'
import type { Named } from '../../shared/loads'
import type { Context } from './context'
import type { Geometry } from './geometry'
import { badgeOf, placeOf } from './naming'
import { surveyBasis } from './surveyor'

export interface CensusEnds {
  origins: string[]
  destinations: string[]
  /** With `rides-only`, walking all the way is no journey. */
  journeys: 'any' | 'rides-only'
}

export interface CensusTaker {
  analysis: Analysis
  routes: Named[]
  /** Takes one that another thread made, or else makes it. */
  board(task: Task, given?: Board): Board
  /** The origin is the destination of this index, and makes no pair with itself. */
  count(origin: number, task: Task): { pairs: PairCounts[]; users: Users }
  /** `trips` are by destination. `unserved` are the destinations that have trips and no journey. */
  load(origin: string, trips: Float64Array, valueOfTime: number, task: Task): Flows & { unserved: number[] }
}

/** What the numbers of a census stand for. */
export interface PartNames extends Pick<Parts, 'segments' | 'links' | 'routeStops'> {
  stops: Described[]
  routes: Named[]
}

const known = new WeakMap<Network, Parts>()

function partsIn(network: Network): Parts {
  const parts = known.get(network) ?? partsOf(network)
  known.set(network, parts)
  return parts
}

function routesOf(network: Network): Named[] {
  return network.routes.map((_, route) => {
    const { key, id, name } = badgeOf(network, route)
    return { key, id, name }
  })
}

export function partNamesOf(network: Network, geometry: Geometry): PartNames {
  const { segments, links, routeStops } = partsIn(network)
  const stops = network.stops.map((_, stop) => placeOf(geometry.network, stop))
  return { segments, links, routeStops, stops, routes: routesOf(network) }
}

export function segmentLinesOf(network: Network, geometry: Geometry, segments: number[]): LonLat[][] {
  return segments.map((segment) => {
    const { pattern, call } = partsIn(network).segments[segment]
    return geometry.between(network.patterns[pattern], call, call + 1)
  })
}

export function censusTakerOf(
  context: Context,
  ends: CensusEnds,
  find: (text: string, role: string) => Place,
  task: Task,
): CensusTaker {
  const { router, pricing, settings } = context
  const { network } = router
  const period = router.period(settings)
  const hours = period.hours(task)
  const places = ends.destinations.map((text) => find(text, 'destination'))
  const origins = ends.origins.map((text) => find(text, 'origin'))
  const survey = new Survey(router, pricing.model, settings, places, ends.journeys)
  const parts = partsIn(network)
  let made: Census | undefined
  const census = (task: Task): Census =>
    (made ??= new Census(parts, partsOfCalls(network, parts, hours.runs, period.board(task))))
  return {
    analysis: surveyBasis(context, hours, [...origins, ...places]).analysis,
    routes: routesOf(network),
    board: (task, given) => period.board(task, given),
    count(origin, task) {
      const journeys = survey.journeys(places[origin], task)
      journeys.frontiers[origin] = []
      return census(task).count(journeys, task)
    },
    load(origin, trips, valueOfTime, task) {
      const journeys = survey.journeys(find(origin, 'origin'), task)
      const unserved = [...trips.keys()].filter((to) => trips[to] > 0 && journeys.frontiers[to].length === 0)
      return { ...census(task).load(journeys, trips, valueOfTime, pricing.decimals), unserved }
    },
  }
}
