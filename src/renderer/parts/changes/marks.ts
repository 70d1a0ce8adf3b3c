import type { LonLat } from '../../../shared/answer'
import { addedRouteName } from '../../../shared/describeChange'
import type { FareDesign } from '../../../shared/fares'
import { changesCourse, newStopId, newStopsOf } from '../../../shared/newStops'
import type { MapStop } from '../../../shared/overview'
import type { Change, DrawnChange } from '../../../shared/scenario'
import type { Lookup, MapRoute } from './names'

export type MarkedRoute = Pick<MapRoute, 'name' | 'color' | 'lines'> & {
  /** Of a line that was drawn. */
  stops?: LonLat[]
}

/** What changes look like on a map. */
export interface Marks {
  added: MarkedRoute[]
  changed: MarkedRoute[]
  removed: MarkedRoute[]
  /** The former lines of changed routes, which show where those no longer go. */
  left: MarkedRoute[]
  closed: MapStop[]
  skipped: MapStop[]
  /** Stops that are new or have moved. */
  placed: MapStop[]
  /** None, or those of the last fares that have some. */
  rings: Extract<FareDesign['zones'], { kind: 'rings' }>[]
  zones: Extract<FareDesign['zones'], { kind: 'polygons' }>['zones']
}

export const hasMarks = (marks: Marks): boolean => Object.values(marks).some((each) => each.length > 0)

/** Changes that are off, and whatever the network lacks, leave no mark. `linesOf` gives where a route goes at first and in the end, once that is known. */
export function marksOf(
  changes: Change[],
  lookup: Lookup,
  linesOf: (route: string) => Record<'before' | 'after', LonLat[][] | undefined> | undefined,
): Marks {
  const added = new Map<string | undefined, MarkedRoute>()
  const [changed, removed] = [new Set<MarkedRoute>(), new Set<MarkedRoute>()]
  const closed = new Set<MapStop>()
  const [placed, skipped] = [new Set<string>(), new Set<string>()]
  const courses = new Map<MarkedRoute, ReturnType<typeof linesOf>>()
  const cut = new Set<MarkedRoute | undefined>()
  const drawn = new Map<MarkedRoute, MarkedRoute>()
  let zoning: FareDesign['zones'] | undefined

  function positionOf(key: string): LonLat[] {
    const { lon = null, lat = null } = lookup.stop(key) ?? {}
    return lon === null || lat === null ? [] : [[lon, lat]]
  }

  function lineOf(
    { stops: keys, hops, bothWays }: DrawnChange,
    { name, color }: Pick<MarkedRoute, 'name' | 'color'>,
  ): MarkedRoute {
    const stops = keys.flatMap(positionOf)
    const back = hops?.flatMap((hop) => (bothWays && hop.back ? [hop.back] : [])) ?? []
    return { name, color, stops, lines: [hops?.length ? hops.flatMap(({ line }) => line) : stops, ...back] }
  }

  for (const change of changes.filter(({ off }) => !off)) {
    for (const stop of newStopsOf(change)) placed.add(newStopId(stop))
    if (change.kind === 'add-route') {
      if (change.stops.flatMap(positionOf).length > 0) added.set(change.name, lineOf(change, change))
    } else if ('route' in change) {
      const route = lookup.route(change.route) ?? added.get(addedRouteName(change.route))
      if (route) (change.kind === 'remove-route' ? removed : changed).add(route)
      if (change.kind === 'reroute' || change.kind === 'shorten-route') cut.add(route)
      if (change.kind === 'skip-stops') change.stops.forEach((key) => skipped.add(key))
      else if (route && changesCourse(change)) courses.set(route, linesOf(change.route))
      if (route && 'bothWays' in change && change.stops.length > 0) drawn.set(lineOf(change, route), route)
    } else if (change.kind === 'move-stop') {
      placed.add(change.stop)
    } else if (change.kind === 'close-stop') {
      const stop = lookup.stop(change.stop)
      if (stop) closed.add(stop)
    } else if (change.kind === 'fares' && change.design.zones.kind !== 'feed') {
      zoning = change.design.zones
    } else if (change.kind === 'fare-structure' || (change.kind === 'fares' && !change.design.routes)) {
      zoning = undefined
    }
  }
  const running = (routes: Iterable<MarkedRoute>): MarkedRoute[] =>
    [...routes].filter((route) => !removed.has(route))
  const asChanged = (route: MarkedRoute): MarkedRoute => ({
    ...route,
    lines: courses.get(route)?.after ?? route.lines,
  })
  const stopsOf = (keys: Set<string>): MapStop[] =>
    [...keys].flatMap((key) => lookup.stop(key) ?? []).filter(({ lat }) => !Number.isNaN(lat))
  return {
    added: [
      ...running(added.values()).map(asChanged),
      ...[...drawn].flatMap(([line, route]) => (removed.has(route) ? [] : [line])),
    ],
    changed: running(changed).map(asChanged),
    left: running(courses.keys())
      .filter((route) => courses.get(route)?.after && cut.has(route))
      .map((route) => ({ ...route, lines: courses.get(route)?.before ?? route.lines })),
    skipped: stopsOf(skipped),
    placed: stopsOf(placed),
    removed: [...removed],
    closed: [...closed],
    rings: zoning?.kind === 'rings' ? [zoning] : [],
    zones: zoning?.kind === 'polygons' ? zoning.zones : [],
  }
}
