import { fromUnits } from '../../core/decimal'
import type { Charge } from '../../core/fares/model'
import { NONE } from '../../core/transit/feed'
import { legsOf, ridesOf, type RunLeg } from '../../core/transit/legs'
import { type Network, patternOf } from '../../core/transit/network'
import { type Place, type Walk, walkSeconds } from '../../core/transit/walking'
import type { Journey, Leg, LonLat, RideLeg, Trace, WalkLeg } from '../../shared/answer'
import { findingsInWords } from './findings'
import type { Geometry } from './geometry'
import { agencyOf, badgeOf, placeOf } from './naming'
import type { Search } from './context'
import { changeWalk, lastStop } from './walks'

/** `walked` is given the walk behind each leg on foot. */
export function journeyOf(search: Search, steps: number[], walked?: Map<Leg, Walk>): Journey {
  const { router, timetable, pricing, settings, from, to } = search
  const runLegs = legsOf(router.network, timetable, steps)
  const rides = ridesOf(runLegs)
  const charges = pricing.model.explain(rides)
  const legs: Leg[] = []
  const secondsOf = (walk: Walk): number => walkSeconds(walk, settings.walkSpeed)
  const addWalk = (
    start: Place,
    end: Place,
    walk: Walk,
    departure: number,
    seconds = secondsOf(walk),
  ): void => {
    const leg: WalkLeg = {
      kind: 'walk',
      from: placeOf(router.network, start),
      to: placeOf(router.network, end),
      departure,
      arrival: departure + seconds,
      metres: Math.round(walk.metres),
      ...(walk.way === 'off-streets' && { offStreets: true }),
    }
    legs.push(leg)
    walked?.set(leg, walk)
  }

  const direct = runLegs.length === 0 && router.finder.walkBetween(from, to, settings.maxAccess)
  if (direct) {
    const isLate = settings.objective === 'latest'
    addWalk(from, to, direct, settings.depart + (isLate ? settings.maxDuration - secondsOf(direct) : 0))
  }
  runLegs.forEach((leg, index) => {
    const [before, boarding] = [runLegs[index - 1], leg.stops[0]]
    if (index === 0) {
      const walk = search.access.get(boarding)
      if (walk && walk.metres > 0) addWalk(from, boarding, walk, leg.departure - secondsOf(walk))
    } else if (!leg.seated) {
      const walk = changeWalk(search, before, leg)
      // A transfer rule may allow less time than the walk would take.
      const shown = Math.min(walk.seconds, leg.departure - before.arrival)
      if (walk.metres > 0 || walk.seconds > 0)
        addWalk(lastStop(before), boarding, walk, before.arrival, shown)
    }
    legs.push(rideLeg(search, leg, charges[index]))
    // It was found from the destination.
    const last = index === runLegs.length - 1 ? search.egress.get(lastStop(leg)) : undefined
    if (last && last.metres > 0)
      addWalk(lastStop(leg), to, { ...last, start: last.end, end: last.start }, leg.arrival)
  })

  return {
    start: legs[0].departure,
    arrival: legs[legs.length - 1].arrival,
    cost: fromUnits(
      charges.reduce((sum, charge) => sum + charge.amount, 0),
      pricing.decimals,
    ),
    rides: rides.length,
    estimated: charges.some((charge) => charge.estimated),
    findings: findingsInWords(search, runLegs),
    revisits: comesBack(router.network, runLegs),
    legs,
  }
}

function rideLeg({ router: { network }, pricing }: Search, leg: RunLeg, charge: Charge): RideLeg {
  const { run, stops, departure, arrival, seated } = leg
  return {
    kind: 'ride',
    from: placeOf(network, stops[0]),
    to: placeOf(network, lastStop(leg)),
    departure,
    arrival,
    route: badgeOf(network, run.route),
    agency: agencyOf(network, run.route),
    trip: network.trips.ids[run.trip],
    headsign: network.trips.headsigns[run.trip],
    stops: stops.length - 1,
    staysSeated: seated,
    assumedTimes: run.assumed,
    fare: { ...charge, amount: fromUnits(charge.amount, pricing.decimals) },
  }
}

/** The stops of one station count as one, so doubling back on the other platform is coming back. */
function comesBack(network: Network, legs: RunLeg[]): boolean {
  const places = legs
    .flatMap((leg) => leg.stops)
    .map((stop) => (network.stops[stop].station === NONE ? stop : network.stops[stop].station))
  const visits = places.filter((place, index) => place !== places[index - 1])
  return new Set(visits).size < visits.length
}

export function traceOf(search: Search, geometry: Geometry, steps: number[]): Trace {
  const { network } = geometry
  const runLegs = legsOf(network, search.timetable, steps)
  let next = 0
  const walked = new Map<Leg, Walk>()
  const legs = journeyOf(search, steps, walked).legs.map((leg) => {
    const walk = walked.get(leg)
    if (walk) {
      const points = search.router.finder.courseOf(walk) ?? [leg.from, leg.to]
      return {
        line: points.flatMap(({ lon, lat }): LonLat[] => (lon === null || lat === null ? [] : [[lon, lat]])),
        calls: [],
      }
    }
    const { run, firstCall, stops } = runLegs[next++]
    return {
      line: geometry.between(patternOf(network, run.trip), firstCall, firstCall + stops.length - 1),
      calls: stops.map((stop) => placeOf(network, stop)),
    }
  })
  return { legs }
}
