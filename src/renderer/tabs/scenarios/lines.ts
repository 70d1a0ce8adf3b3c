import type { LonLat } from '../../../shared/answer'
import { newStopId } from '../../../shared/newStops'
import type { Change, DrawnChange, Hop, NewStop } from '../../../shared/scenario'

const EARTH_RADIUS = 6_371_000

/** A stop by its key, or a point that the line passes. */
export type Waypoint = string | LonLat
/** Null for a stop that is unknown, or has no position. */
export type Locate = (key: string) => LonLat | null

export const isDrawn = (change: Change): change is DrawnChange => 'bothWays' in change
const isStop = (point: Waypoint): point is string => typeof point === 'string'

export function waypointsOf({ stops, hops }: DrawnChange): Waypoint[] {
  return stops.flatMap((stop, call) => [stop, ...(hops?.[call]?.via ?? [])])
}

/** As `locate`, and for the change's own new stops too. */
export function locatorOf({ newStops = [] }: Pick<DrawnChange, 'newStops'>, locate: Locate): Locate {
  return (key) => {
    const own = newStops.find((stop) => newStopId(stop) === key)
    return own ? [own.lon, own.lat] : locate(key)
  }
}

/** For each hop, its two stops and the points between them. Null if a stop cannot be placed. */
export function pointsOfHops(change: DrawnChange, locate: Locate): LonLat[][] | null {
  const stops = change.stops.map(locatorOf(change, locate)).filter((point) => point !== null)
  if (stops.length < change.stops.length) return null
  return stops.slice(1).map((to, hop) => [stops[hop], ...(change.hops?.[hop]?.via ?? []), to])
}

/**
 * The change through these points, in straight lines. A stop never follows itself, and points beyond the first and last
 * stops go. Along streets, a hop that is as it was keeps its line.
 */
export function withWaypoints<Drawn extends DrawnChange>(
  change: Drawn,
  points: Waypoint[],
  locate: Locate,
  made: NewStop[] = change.newStops ?? [],
): Drawn {
  const [stops, vias]: [string[], LonLat[][]] = [[], []]
  for (const point of points) {
    if (!isStop(point)) vias.at(-1)?.push(point)
    else if (point !== stops.at(-1)) vias[stops.push(point) - 1] = []
  }
  const newStops = made.filter((stop) => stops.includes(newStopId(stop)))
  const next = {
    ...change,
    stops,
    newStops: newStops.length > 0 ? newStops : undefined,
    hops: vias.slice(0, -1).map((via): Hop => ({ line: [], via })),
  }
  const old = change.alongStreets ? (pointsOfHops(change, locate) ?? []).map(String) : []
  const hops = pointsOfHops(next, locate)?.map(
    (line): Hop =>
      change.hops?.[old.indexOf(String(line))] ?? {
        line,
        ...(line.length > 2 && { via: line.slice(1, -1) }),
      },
  )
  return { ...next, hops }
}

function metresBetween([lonA, latA]: LonLat, [lonB, latB]: LonLat): number {
  const [from, to, across] = [latA, latB, lonB - lonA].map((degrees) => (degrees * Math.PI) / 180)
  const chord = Math.sin((to - from) / 2) ** 2 + Math.cos(from) * Math.cos(to) * Math.sin(across / 2) ** 2
  return 2 * EARTH_RADIUS * Math.asin(Math.sqrt(chord))
}

export const metresOf = (line: LonLat[]): number =>
  line.slice(1).reduce((sum, point, at) => sum + metresBetween(line[at], point), 0)

export function linesOf(change: DrawnChange, locate: Locate): LonLat[][] {
  return change.hops?.map(({ line }) => line) ?? pointsOfHops(change, locate) ?? []
}

/** How far each stop is from the first, and when a run gets there, if the change has a speed. */
export function progressAlong(
  change: DrawnChange,
  locate: Locate,
): { metres: number; seconds: number | null }[] {
  const { stops, speed, dwell } = change
  const lines = linesOf(change, locate)
  return stops.map((_, call) => {
    const metres = metresOf(lines.slice(0, call).flat())
    return { metres, seconds: speed && Math.round((metres * 3.6) / speed) + Math.max(0, call - 1) * dwell }
  })
}

/** For each stretch of a hop's line between two of the points that it was drawn through, the point half way along. */
export function middlesOf(line: LonLat[], points: LonLat[]): LonLat[] {
  let start = 0
  return points.slice(1).map((point, at) => {
    const away = line.map((each, index) => (index < start ? Infinity : metresBetween(each, point)))
    const end = at === points.length - 2 ? line.length - 1 : away.indexOf(Math.min(...away))
    const stretch = line.slice(start, end + 1)
    start = end
    let left = metresOf(stretch) / 2
    for (const [index, to] of stretch.slice(1).entries()) {
      const [from, metres] = [stretch[index], metresBetween(stretch[index], to)]
      if (metres > left)
        return [from[0] + ((to[0] - from[0]) * left) / metres, from[1] + ((to[1] - from[1]) * left) / metres]
      left -= metres
    }
    return point
  })
}
