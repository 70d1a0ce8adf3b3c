import Flatbush from 'flatbush'
import { addTo } from '../../src/core/arrays'
import { type Junction, JUNCTIONS, type Point } from './city'
import { between, crossing, degreesOf, distance, encloses, noise } from './geometry'
import type { Land } from './land'
import { streetNames } from './names'
import type { Network } from './network'

/** Streets meet where they have a point in common. */
export interface Street {
  highway: 'primary' | 'secondary' | 'tertiary' | 'residential' | 'footway'
  name?: string
  path: Point[]
}

/** In kilometres. */
const [BLOCK_LENGTH, BLOCK_WIDTH, BUILT_UP, HALF_SPAN] = [0.24, 0.15, 0.72, 3]

/** The roads of the buses, a grid of streets around each junction, and avenues where those grids meet. */
export function buildStreets(network: Network, land: Land): Street[] {
  const roads = busRoads(network)
  const quarters = (Object.keys(JUNCTIONS) as Junction[]).flatMap((junction) => quarterOf(junction, roads))
  const paths = network.stops.flatMap(({ at, station }): Street[] => {
    const middle = station && JUNCTIONS[station as Junction].at
    return middle && distance(middle, at) > 0 ? [{ highway: 'footway', path: [middle, at] }] : []
  })
  const random = noise('gaps')
  const isBuilt = (point: Point, highway: Street['highway']): boolean =>
    encloses(land.coast, point) &&
    (highway === 'tertiary' || !encloses(land.river.ring, point)) &&
    !land.patches.some(({ ring }) => encloses(ring, point)) &&
    network.stops.some(({ at }) => distance(at, point) < BUILT_UP)
  const keeps = ({ highway }: Street, a: Point, b: Point): boolean =>
    (highway !== 'tertiary' && highway !== 'residential') ||
    ((highway === 'tertiary' || random() < 0.88) &&
      [0, 0.2, 0.4, 0.6, 0.8, 1].every((share) => isBuilt(between(a, b, share, 0), highway)))
  const planned = joined([...roads, ...quarters, ...paths]).map((street) => runsOf(street, keeps))
  const reached = reachedFrom(JUNCTIONS.central.at, planned.flat())
  const built = planned.map((runs) => runs.filter(({ path }) => reached.has(keyOf(path[0]))))
  return named(
    built.filter((runs) => runs.length > 0),
    network,
  )
}

export const keyOf = (point: Point): string => degreesOf(point).join()

/** A road for each pair of junctions that a bus runs between. */
function busRoads({ courses }: Network): Street[] {
  const roads = new Map<string, Street>()
  for (const [{ mode }, { stops, hops }] of courses) {
    if (mode !== 'bus') continue
    const ends = stops.flatMap(({ id, station = id }, call) => (station in JUNCTIONS ? [call] : []))
    ends.slice(1).forEach((end, index) => {
      const key = [stops[ends[index]].id, stops[end].id].sort().join()
      const path = [
        stops[ends[index]].at,
        ...hops.slice(ends[index], end).flatMap((hop) => hop.path.slice(1)),
      ]
      roads.set(key, { highway: roads.has(key) ? 'primary' : 'secondary', path })
    })
  }
  return [...roads.values()]
}

/** The streets of the land that is nearer to this junction than to any other, squared to its first road. */
function quarterOf(junction: Junction, roads: Street[]): Street[] {
  const { at } = JUNCTIONS[junction]
  const others = Object.entries(JUNCTIONS).filter(([name]) => name !== junction)
  const { path } = roads.find((road) => road.path.some((point) => distance(point, at) < 1e-9)) as Street
  const [from, to] = [path[0], path[path.length - 1]]
  const heading = Math.atan2(to[1] - from[1], to[0] - from[0])

  /** The part in the quarter of the line through `middle`. */
  function lineAt(middle: Point, angle: number, highway: Street['highway'], border?: string): Street[] {
    const [east, north] = [Math.cos(angle), Math.sin(angle)]
    let [start, end] = [-HALF_SPAN, HALF_SPAN]
    for (const [name, other] of others) {
      if (name === border) continue
      const room = (distance(middle, other.at) ** 2 - distance(middle, at) ** 2) / 2
      const approach = east * (other.at[0] - at[0]) + north * (other.at[1] - at[1])
      if (approach > 0) end = Math.min(end, room / approach)
      else start = Math.max(start, room / (approach || -1e-12))
    }
    const along = (km: number): Point => [middle[0] + east * km, middle[1] + north * km]
    return end - start > 0.01 ? [{ highway, path: [along(start), along(end)] }] : []
  }

  const random = noise(junction)
  const grid = [BLOCK_WIDTH, BLOCK_LENGTH].flatMap((spacing, turns) => {
    const angle = heading + (turns * Math.PI) / 2
    const count = Math.round(HALF_SPAN / spacing)
    return Array.from({ length: 2 * count }, (_, index) => {
      const aside = (index - count + 0.5 + random() * 0.15) * spacing
      return lineAt([at[0] - aside * Math.sin(angle), at[1] + aside * Math.cos(angle)], angle, 'residential')
    }).flat()
  })
  const avenues = others.flatMap(([name, other]) => {
    const angle = Math.atan2(other.at[1] - at[1], other.at[0] - at[0]) + Math.PI / 2
    return name > junction ? lineAt(between(at, other.at, 0.5, 0), angle, 'tertiary', name) : []
  })
  return [...avenues, ...grid]
}

/** The same streets, with a point wherever two cross or touch. */
function joined(streets: Street[]): Street[] {
  const segments = streets.map(({ path }) =>
    path.slice(1).map((to, index) => ({ from: path[index], to, points: [to] })),
  )
  const all = segments.flat()
  const boxes = all.map(({ from: [x, y], to: [toX, toY] }): [number, number, number, number] => [
    Math.min(x, toX) - 1e-6,
    Math.min(y, toY) - 1e-6,
    Math.max(x, toX) + 1e-6,
    Math.max(y, toY) + 1e-6,
  ])
  const index = new Flatbush(all.length)
  for (const box of boxes) index.add(...box)
  index.finish()
  all.forEach((one, at) => {
    for (const other of index.search(...boxes[at], (each) => each > at).map((each) => all[each])) {
      const point = crossing(one.from, one.to, other.from, other.to)
      if (point) for (const { points } of [one, other]) points.push(point)
    }
  })
  return streets.map((street, at) => {
    const rest = segments[at].flatMap(({ from, points }) =>
      points.sort((a, b) => distance(from, a) - distance(from, b)),
    )
    const path = [street.path[0], ...rest]
    return {
      ...street,
      path: path.filter((point, nth) => nth === 0 || keyOf(point) !== keyOf(path[nth - 1])),
    }
  })
}

/** What is left of a street where only some of its segments are kept. */
function runsOf(street: Street, keeps: (street: Street, a: Point, b: Point) => boolean): Street[] {
  const runs = [[street.path[0]]]
  street.path.slice(1).forEach((point, index) => {
    if (keeps(street, street.path[index], point)) runs[runs.length - 1].push(point)
    else runs.push([point])
  })
  return runs.filter((path) => path.length > 1).map((path) => ({ ...street, path }))
}

function reachedFrom(start: Point, streets: Street[]): Set<string> {
  const through = new Map<string, string[][]>()
  for (const keys of streets.map(({ path }) => path.map(keyOf)))
    for (const key of keys) addTo(through, key, keys)
  const reached = new Set([keyOf(start)])
  for (const key of reached) for (const next of through.get(key)?.flat() ?? []) reached.add(next)
  return reached
}

/** Each list holds the runs of one street. A stop with the name of a street gives it to the nearest side street. */
function named(streets: Street[][], { stops }: Network): Street[] {
  const names = streetNames(stops.map(({ name }) => name))
  const given = new Map<Street[], string>()
  for (const { name, at } of stops.filter((stop) => names.isOfStreet(stop.name))) {
    const gaps = streets.map((runs) =>
      runs[0].highway === 'residential' && !given.has(runs)
        ? Math.min(...runs.flatMap(({ path }) => path.map((point) => distance(point, at))))
        : Infinity,
    )
    given.set(streets[gaps.indexOf(Math.min(...gaps))], name)
  }
  return streets.flatMap((runs) => {
    const { highway } = runs[0]
    const name = highway === 'footway' ? undefined : (given.get(runs) ?? names.next(highway))
    return runs.map((run) => ({ ...run, name }))
  })
}
