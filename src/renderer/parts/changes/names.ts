import type { Names } from '../../../shared/describeChange'
import type { MapStop, NetworkMap } from '../../../shared/overview'
import { routeTitle } from '../../ui/routeTitle'

export type MapRoute = NetworkMap['routes'][number]

/** Finds what a change names: by its key, or by a bare id. */
export interface Lookup {
  route(key: string): MapRoute | undefined
  stop(key: string): MapStop | undefined
  names: Names
}

const lookups = new WeakMap<NetworkMap, Lookup>()

function indexOf<Item extends { key: string; id: string | null }>(items: Item[]): Map<string | null, Item> {
  return new Map([
    ...items.map((item) => [item.id, item] as const),
    ...items.map((item) => [item.key, item] as const),
  ])
}

export function lookupIn(network: NetworkMap): Lookup {
  const known = lookups.get(network)
  if (known) return known
  const [routes, stops] = [indexOf(network.routes), indexOf(network.stops)]
  const lookup: Lookup = {
    route: (key) => routes.get(key),
    stop: (key) => stops.get(key),
    names: {
      route(key) {
        const route = routes.get(key)
        return route && routeTitle(route)
      },
      stop: (key) => stops.get(key)?.name,
    },
  }
  lookups.set(network, lookup)
  return lookup
}
