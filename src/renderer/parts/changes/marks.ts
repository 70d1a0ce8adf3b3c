import type { LonLat } from '../../../shared/answer'
import { addedRouteName } from '../../../shared/describeChange'
import type { FareDesign } from '../../../shared/fares'
import type { MapStop } from '../../../shared/overview'
import type { Change } from '../../../shared/scenario'
import type { Lookup, MapRoute } from './names'

export type MarkedRoute = Pick<MapRoute, 'name' | 'color' | 'lines'>

/** What changes look like on a map. */
export interface Marks {
  added: MarkedRoute[]
  changed: MarkedRoute[]
  removed: MarkedRoute[]
  closed: MapStop[]
  /** None, or those of the last fares that have some. */
  rings: Extract<FareDesign['zones'], { kind: 'rings' }>[]
}

export const hasMarks = (marks: Marks): boolean => Object.values(marks).some((each) => each.length > 0)

/** Changes that are off, and whatever the network lacks, leave no mark. */
export function marksOf(changes: Change[], lookup: Lookup): Marks {
  const added = new Map<string | undefined, MarkedRoute>()
  const [changed, removed] = [new Set<MarkedRoute>(), new Set<MarkedRoute>()]
  const closed = new Set<MapStop>()
  let rings: Marks['rings'] = []

  function positionOf(key: string): LonLat[] {
    const { lon = null, lat = null } = lookup.stop(key) ?? {}
    return lon === null || lat === null ? [] : [[lon, lat]]
  }

  for (const change of changes.filter(({ off }) => !off)) {
    if (change.kind === 'add-route') {
      const { name, color, stops } = change
      const line = stops.flatMap(positionOf)
      if (line.length > 0) added.set(name, { name, color, lines: [line] })
    } else if ('route' in change) {
      const route = lookup.route(change.route) ?? added.get(addedRouteName(change.route))
      if (route) (change.kind === 'remove-route' ? removed : changed).add(route)
    } else if (change.kind === 'close-stop') {
      const stop = lookup.stop(change.stop)
      if (stop) closed.add(stop)
    } else if (change.kind === 'fares' && change.design.zones.kind === 'rings') {
      rings = [change.design.zones]
    } else if (change.kind === 'fare-structure' || (change.kind === 'fares' && !change.design.routes)) {
      rings = []
    }
  }
  const running = (routes: Iterable<MarkedRoute>): MarkedRoute[] =>
    [...routes].filter((route) => !removed.has(route))
  return {
    added: running(added.values()),
    changed: running(changed),
    removed: [...removed],
    closed: [...closed],
    rings,
  }
}
