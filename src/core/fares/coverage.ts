import type { FareV1 } from '../transit/feed'
import type { Network } from '../transit/network'
import { type FareSetup, OWN_FARES, type Scope, scopesOf } from './setup'
import { rowsOfRoutes } from './structure/structure'
import type { FaresV2 } from './v2/tables'

/** The routes with trips that no rule can ever price, in order. With no fare data, that is all of them. */
export function unpricedRoutes(network: Network, setup: FareSetup = OWN_FARES): number[] {
  const served = stopsOfRoutes(network)
  return scopesOf(network, setup)
    .flatMap((scope) => {
      const canPrice = priceTest(network, scope)
      return scope.routes.filter((route) => served[route].size > 0 && !canPrice(route, [...served[route]]))
    })
    .sort((a, b) => a - b)
}

/** For each route, the stops at which it calls. */
export function stopsOfRoutes(network: Network): Set<number>[] {
  const served = network.routes.map(() => new Set<number>())
  for (const pattern of new Set(network.trips.pattern)) {
    const { route, stops } = network.patterns[pattern]
    for (const stop of stops) served[route].add(stop)
  }
  return served
}

/** Whether a fare's rules on routes and agency let a ride on this route of the network. */
export function admitsRoute(network: Network, fare: FareV1, route: number): boolean {
  const { feed, agency } = network.routes[route]
  const isNamed = fare.routes?.includes(route - network.feeds[feed].firstRoute) ?? true
  return isNamed && (fare.agency === null || fare.agency === agency)
}

function priceTest(network: Network, scope: Scope): (route: number, stops: number[]) => boolean {
  if (scope.kind === 'design') return () => true
  if (scope.kind === 'structure') {
    const rows = rowsOfRoutes(network, scope.structure)
    return (route) => rows[route] !== undefined
  }
  const { faresV1, faresV2, firstRoute, firstStop } = network.feeds[scope.feed]
  if (faresV2)
    return (route, stops) =>
      canPriceV2(
        faresV2,
        route - firstRoute,
        stops.map((stop) => stop - firstStop),
      )
  return (route, stops) => {
    const zones = new Set(['', ...stops.map((stop) => network.stops[stop].zone)])
    const fitsPairs = (pairs: NonNullable<FareV1['zonePairs']>): boolean => {
      const own = pairs.filter(([, , only]) => only === undefined || only === route - firstRoute)
      return own.length === 0 || own.some(([from, to]) => zones.has(from) && zones.has(to))
    }
    // A ticket with transfers may start and end on other routes.
    const fitsZones = ({ transfers, zonePairs, contains }: FareV1): boolean =>
      transfers !== 0 || (fitsPairs(zonePairs ?? []) && (contains?.every((zone) => zones.has(zone)) ?? true))
    return faresV1.some((fare) => admitsRoute(network, fare, route) && fitsZones(fare))
  }
}

function canPriceV2({ legRules, joinRules, ...fares }: FaresV2, route: number, stops: number[]): boolean {
  const own = fares.routeNetworks[route] ?? null
  const joins = joinRules.filter((rule) => rule.fromNetwork === own || rule.toNetwork === own)
  const fitsBlank =
    fares.hasPriorities ||
    !legRules.some((rule) => rule.network === own) ||
    joins.some((rule) => rule.fromNetwork !== rule.toNetwork)
  const areas = new Set([null, ...stops.flatMap((stop) => fares.stopAreas[stop] ?? [])])
  return legRules.some(
    ({ network, fromArea, toArea }) =>
      (network === own || (network === null && fitsBlank)) &&
      (joins.length > 0 || (areas.has(fromArea) && areas.has(toArea))),
  )
}
