import { cached } from '../../arrays'
import { toUnits } from '../../decimal'
import type { Network } from '../../transit/network'
import { variantsOf } from './variants'

/** The zone of a stop that has none, and the side of a zone pair that matches all. */
export const BLANK = 0

/** A fare, or one variant of it, with its rules, in the network's indexes. Null and Infinity set no condition. */
export interface Fare {
  index: number
  id: string
  price: number
  transfers: number
  duration: number
  /** Its agency's condition is folded in. Equal sets are one object. */
  routes: ReadonlySet<number> | null
  /** The destination zones for each origin zone. */
  pairs: Map<number, Set<number>> | null
  /** Sorted. */
  contains: number[] | null
}

/** One feed's Fares v1, ready for the search. */
export interface Tariff {
  /** Cheapest first. */
  fares: Fare[]
  /** For each stop of the network. Zones that no rule can tell apart are all blank. */
  zones: Int32Array
  zoneCount: number
  zoneNames: string[]
  /** The zones of the stops at which the feed's trips call. */
  servedZones: number[]
  missingFare: number
  /** Whether a ride's price can depend on its later stops. */
  pricedOnLeaving: boolean
  /** For each stop, the least that a further ride adds if it ends there. */
  cheapestTo: Float64Array
}

export function tariffOf(network: Network, feed: number, decimals: number, missingFare: number): Tariff {
  const { faresV1, firstRoute } = network.feeds[feed]
  const zoneNumbers = new Map([['', BLANK]])
  const zoneOf = (name: string): number => cached(zoneNumbers, name, () => zoneNumbers.size)
  const routeSets = new Map<string, ReadonlySet<number>>()
  const ownRoutes = network.routes.flatMap((route, index) => (route.feed === feed ? [index] : []))

  let count = 0
  const fares = faresV1.flatMap((fare) => {
    const named = fare.routes ?? ownRoutes.map((route) => route - firstRoute)
    const admitted = [...new Set(named)]
      .filter((route) => fare.agency === null || network.routes[firstRoute + route].agency === fare.agency)
      .sort((a, b) => a - b)
    return variantsOf(fare, admitted).map(({ routes, pairs: listed }): Fare => {
      const pairs = new Map<number, Set<number>>()
      for (const [origin, destination] of listed ?? []) {
        cached(pairs, zoneOf(origin), () => new Set<number>()).add(zoneOf(destination))
      }
      const routeSet = (): Set<number> => new Set(routes.map((route) => firstRoute + route))
      return {
        index: count++,
        id: fare.id,
        price: toUnits(fare.price, decimals),
        transfers: fare.transfers ?? Infinity,
        duration: fare.transfers === 0 ? Infinity : (fare.transferDuration ?? Infinity),
        routes: routes.length === ownRoutes.length ? null : cached(routeSets, routes.join(), routeSet),
        pairs: listed && pairs,
        contains: fare.contains && [...new Set(fare.contains.map(zoneOf))].sort((a, b) => a - b),
      }
    })
  })

  const zoned = fares.some(isZoned)
  const zones = Int32Array.from(network.stops, (stop) =>
    zoned && stop.feed === feed ? zoneOf(stop.zone) : BLANK,
  )
  const served = network.patterns.flatMap(({ route, stops }) =>
    network.routes[route].feed === feed ? stops : [],
  )
  const endsMatter = (fare: Fare): boolean =>
    fare.contains !== null ||
    [...(fare.pairs?.values() ?? [])].some((destinations) => !destinations.has(BLANK))
  return {
    fares: fares.sort((a, b) => a.price - b.price),
    zones,
    zoneCount: zoneNumbers.size,
    zoneNames: [...zoneNumbers.keys()],
    servedZones: [...new Set(served.map((stop) => zones[stop]))],
    missingFare,
    pricedOnLeaving: fares.some(endsMatter),
    cheapestTo: cheapestRidesTo(network, fares, missingFare),
  }
}

function cheapestRidesTo(network: Network, fares: Fare[], missingFare: number): Float64Array {
  const ofRoutes = network.routes.map((_, route) =>
    fares.reduce(
      (least, { routes, transfers, price }) =>
        routes && !routes.has(route) ? least : Math.min(least, transfers > 0 ? 0 : price),
      missingFare,
    ),
  )
  const cheapest = new Float64Array(network.stops.length).fill(missingFare)
  for (const { route, stops } of network.patterns)
    for (const stop of stops) cheapest[stop] = Math.min(cheapest[stop], ofRoutes[route])
  return cheapest
}

export function isZoned(fare: Fare): boolean {
  return fare.pairs !== null || fare.contains !== null
}

/** The zones in which a stretch from `origin` may end; `BLANK` among them stands for all. */
export function destinationsOf(fare: Fare, origin: number): number[] {
  if (!fare.pairs) return [BLANK]
  return [...new Set([...(fare.pairs.get(origin) ?? []), ...(fare.pairs.get(BLANK) ?? [])])]
}
