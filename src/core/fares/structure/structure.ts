import { addTo } from '../../arrays'
import type { Feed } from '../../transit/feed'
import type { Network } from '../../transit/network'

/** Stands for no limit on transfers or minutes. r5r reads both as whole numbers, which `Inf` is not. */
export const NO_LIMIT = 1_000_000

/** r5r's fare structure, as plain JSON data. Amounts are plain decimals, in no currency of their own. */
export interface FareStructure {
  maxDiscountedTransfers: number
  /** Minutes. */
  transferTimeAllowance: number
  fareCap: string | null
  types: FareType[]
  /** The price of two rides together, by the names of their types. */
  transfers: { first: string; second: string; fare: string }[]
  routes: RouteFare[]
  /** They change no fare, and are kept to be written back. */
  debug: { outputFile: string; tripInfo: string }
}

export interface FareType {
  name: string
  unlimitedTransfers: boolean
  allowSameRouteTransfer: boolean
  useRouteFare: boolean
  fare: string
}

export interface RouteFare {
  agencyId: string
  agencyName: string
  routeId: string
  shortName: string
  longName: string
  mode: string
  fare: string
  /** The name of one of the structure's types. */
  type: string
}

export const NO_DEBUGGING: FareStructure['debug'] = { outputFile: '', tripInfo: 'MODE' }

/**
 * The row of each route of the network. Rows go by agency id and route id. A blank agency id, on either side, gives
 * way to the agency's name, and then to a row that no other agency claims.
 */
export function rowsOfRoutes(
  network: { feeds: Pick<Feed, 'agencies'>[]; routes: Network['routes'] },
  structure: FareStructure,
): (RouteFare | undefined)[] {
  const byRouteId = new Map<string, RouteFare[]>()
  for (const row of structure.routes) addTo(byRouteId, row.routeId, row)
  const claimed = new Set(network.feeds.flatMap((feed) => feed.agencies.map(({ id }) => id)).filter(Boolean))
  return network.routes.map(({ id, feed, agency }) => {
    const { id: agencyId, name } = network.feeds[feed].agencies[agency] ?? { id: '', name: '' }
    const rows = byRouteId.get(id) ?? []
    const own = rows.filter((row) => row.agencyId === agencyId)
    const fitting =
      own.length > 0 ? own : rows.filter((row) => (agencyId ? !row.agencyId : !claimed.has(row.agencyId)))
    return fitting.find((row) => row.agencyName === name) ?? (fitting.length === 1 ? fitting[0] : undefined)
  })
}

/** The amounts that can price a ride, or two. */
export function pricesOfStructure({ types, routes, transfers }: FareStructure): string[] {
  const byRoute = new Set(types.filter((type) => type.useRouteFare).map((type) => type.name))
  return [
    ...types.filter((type) => !type.useRouteFare),
    ...routes.filter((route) => byRoute.has(route.type)),
    ...transfers,
  ].map(({ fare }) => fare)
}
