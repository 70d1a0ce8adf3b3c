import { ratioOf } from '../../core/analysis/loads/wholes'
import { cached } from '../../core/arrays'
import type { LonLat } from '../../shared/answer'
import type { Figures, LoadRow, LoadTable, Named } from '../../shared/loads'
import type { Settings } from '../../shared/question'
import { namedOf, type PartNames, type SideCounts } from './counts'
import type { SideFlows } from './trips'

/** One side's rows of what it uses. */
export async function rowsOf(
  names: PartNames,
  places: Named[],
  counts: SideCounts,
  all: bigint,
  flows: SideFlows | null,
  linesOf: (segments: number[]) => Promise<LonLat[][]>,
): Promise<Record<LoadTable, LoadRow[]>> {
  const { segments, links, routeStops, routes } = names
  const stops = names.stops.map(namedOf)
  const usersOf = (part: 'stops' | 'segments' | 'links', at: number): Figures => {
    const count = counts[part].at(at)
    return { journeys: String(count), share: count === 0n ? 0 : ratioOf(count, all) }
  }
  /** Adds up one kind of flow by group. With no ridership, no group has that figure. */
  function summed(
    kind: 'loads' | 'boardings' | 'alightings',
    groupOf: (part: number) => number,
  ): (group: number) => Figures {
    const sums = new Map<number, number>()
    flows?.[kind].forEach((trips, part) => sums.set(groupOf(part), (sums.get(groupOf(part)) ?? 0) + trips))
    return (group) => (flows ? { [kind === 'loads' ? 'load' : kind]: sums.get(group) ?? 0 } : {})
  }
  const onSegment = summed('loads', (link) => links[link].segment)
  const onLink = summed('loads', (link) => link)
  const [boarding, alighting] = (['boardings', 'alightings'] as const).map((kind) => ({
    both: summed(kind, (part) => part),
    stop: summed(kind, (part) => routeStops[part].stop),
    route: summed(kind, (part) => routeStops[part].route),
  }))
  const endsOf = (segment: number): Pick<LoadRow, 'from' | 'to'> => ({
    from: stops[segments[segment].from],
    to: stops[segments[segment].to],
  })
  const isUsed = ({ sides: [figures] }: LoadRow): boolean =>
    Object.values(figures).some((value) => Number(value) > 0)

  const ofSegments = segments.map((_, at): LoadRow => ({
    ...endsOf(at),
    sides: [{ ...onSegment(at), ...usersOf('segments', at) }],
  }))
  const used = [...segments.keys()].filter((at) => isUsed(ofSegments[at]))
  const lines = await linesOf(used)
  return {
    segments: used.map((segment, at) => ({ ...ofSegments[segment], line: lines[at] })),
    links: links
      .map(({ route, segment }, at) => ({
        route: routes[route],
        ...endsOf(segment),
        sides: [{ ...onLink(at), ...usersOf('links', at) }],
      }))
      .filter(isUsed),
    stops: names.stops
      .map(({ lon, lat }, at): LoadRow => ({
        stop: stops[at],
        line: lon === null || lat === null ? [] : [[lon, lat]],
        sides: [{ ...boarding.stop(at), ...alighting.stop(at), ...usersOf('stops', at) }],
      }))
      .filter(isUsed),
    boardings: routeStops
      .map(({ route, stop }, at) => ({
        route: routes[route],
        stop: stops[stop],
        sides: [{ ...boarding.both(at), ...alighting.both(at) }],
      }))
      .filter(isUsed),
    routes: routes
      .map((route, at) => ({
        route,
        sides: [{ ...boarding.route(at), hanging: Number(counts.hanging.at(at)) }],
      }))
      .filter(isUsed),
    origins: places.map((from, origin) => ({ from, sides: [counts.origins[origin]] })),
    pairs: counts.pairs.flatMap((pairs, origin) => pairRows(places, origin, pairs)),
  }
}

export function pairRows(places: Named[], origin: number, pairs: Figures[]): LoadRow[] {
  return pairs.flatMap((figures, to) =>
    to === origin ? [] : [{ from: places[origin], to: places[to], sides: [figures] }],
  )
}

/** What makes a stop, place or route the same on all sides. Versions of a feed differ in keys, so they go by id and name. */
export function identityOn(sides: Settings[]): (named: Named) => string {
  const haveSameFeeds = new Set(sides.map(({ feeds }) => String(feeds))).size === 1
  return ({ key, id, name }) => JSON.stringify([id, haveSameFeeds ? key : name])
}

/** Puts the rows of the sides beside each other. Twins within a side stay apart. */
export function merged(tables: LoadRow[][], sides: Settings[]): LoadRow[] {
  if (tables.length === 1) return tables[0]
  const identity = identityOn(sides)
  const rows = new Map<string, LoadRow>()
  tables.forEach((table, side) => {
    const taken = new Set<string>()
    for (const row of table) {
      let key = [row.route, row.stop, row.from, row.to].map((named) => named && identity(named)).join()
      while (taken.has(key)) key += '+'
      taken.add(key)
      cached(rows, key, () => ({ ...row, sides: tables.map(() => ({})) })).sides[side] = row.sides[0]
    }
  })
  return [...rows.values()]
}
