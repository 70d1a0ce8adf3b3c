import { type Names, withNewStops } from '../../../shared/describeChange'
import type { MapStop, NetworkMap } from '../../../shared/overview'
import type { Change } from '../../../shared/scenario'
import { newStopsAsPlaces } from '../../state/newStops'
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

/** With the stops that `changes` add, and all stops where they leave them. */
export function lookupIn(network: NetworkMap, changes: Change[] = []): Lookup {
  const imported = importedLookup(network)
  const added = newStopsAsPlaces(changes)
  const moves = changes.filter((change) => change.kind === 'move-stop').filter(({ off }) => !off)
  function stop(key: string): MapStop | undefined {
    const own = imported.stop(key)
    if (!own) return added.find((each) => key === each.key || key.endsWith(`:${each.key}`))
    const move = moves.findLast((change) => imported.stop(change.stop) === own)
    return move ? { ...own, lat: move.lat, lon: move.lon } : own
  }
  return { route: imported.route, stop, names: withNewStops(imported.names, changes) }
}

function importedLookup(network: NetworkMap): Lookup {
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
      agency: (key) => network.agencies?.find((each) => each.key === key)?.name,
    },
  }
  lookups.set(network, lookup)
  return lookup
}
