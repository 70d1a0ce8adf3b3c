import { type Junction, JUNCTIONS, type Line, LINES, type Mode, MODES, type Point, RAIL_ZONES } from './city'
import { between, curveThrough, distance, lengthOf, noise } from './geometry'
import { stopName } from './names'

export interface SampleStop {
  id: string
  name: string
  at: Point
  isStation?: boolean
  station?: string
  zone?: string
}

/** A line in one direction. Hop `i` leads from stop `i` to the next. */
export interface Course {
  stops: SampleStop[]
  hops: { path: Point[]; seconds: number }[]
}

export interface Network {
  stops: SampleStop[]
  courses: Map<Line, Course>
}

const STOP_SPACING_KM = 0.52
/** Where each mode stops, in kilometres from the middle of its station. */
const PLATFORM_OFFSETS: Record<Mode, Point> = {
  bus: [0, 0],
  metro: [-0.04, 0.05],
  train: [0.05, -0.05],
  ferry: [0, -0.07],
}

export function reversed({ stops, hops }: Course): Course {
  return {
    stops: [...stops].reverse(),
    hops: hops.map(({ path, seconds }) => ({ path: [...path].reverse(), seconds })).reverse(),
  }
}

/** Lines that share a street or a track share its stops and its times, so journeys on them tie. */
export function buildNetwork(): Network {
  const stops = new Map<string, SampleStop>()
  const streets = new Map<string, Course>()
  let streetStops = 0

  const keep = (stop: SampleStop): SampleStop => {
    stops.set(stop.id, stop)
    return stop
  }

  /** A junction is a plain stop where only buses call, and otherwise a station with a stop for each mode. */
  const stopAt = (junction: Junction, mode: Mode): SampleStop => {
    const { name, at } = JUNCTIONS[junction]
    const isStation = LINES.some((line) => line.mode !== 'bus' && line.via.includes(junction))
    const place = keep({ id: junction, name, at, isStation })
    if (!isStation) return place
    const [east, north] = PLATFORM_OFFSETS[mode]
    const zone = mode === 'train' ? RAIL_ZONES[junction] : undefined
    return keep({
      id: `${junction}-${mode}`,
      name,
      at: [at[0] + east, at[1] + north],
      station: junction,
      zone,
    })
  }

  const street = (from: Junction, to: Junction): Course => {
    if (from > to) return reversed(street(to, from))
    const key = `${from} ${to}`
    const known = streets.get(key)
    if (known) return known
    const [first, last] = [stopAt(from, 'bus'), stopAt(to, 'bus')]
    const inner = windingPoints(first.at, last.at, noise(key)).map((at) =>
      keep({ id: String(101 + streetStops), name: stopName(streetStops++), at }),
    )
    const calls = [first, ...inner, last]
    const paths = curveThrough(calls.map((stop) => stop.at))
    const course = {
      stops: calls,
      hops: paths.map((path) => ({ path, seconds: secondsFor(lengthOf(path), 'bus') })),
    }
    streets.set(key, course)
    return course
  }

  const alongStreets = ({ via }: Line): Course => {
    const parts = via.slice(1).map((to, index) => street(via[index], to))
    return {
      stops: [parts[0].stops[0], ...parts.flatMap((part) => part.stops.slice(1))],
      hops: parts.flatMap((part) => part.hops),
    }
  }

  const onItsOwnWay = ({ via, mode, bends = {} }: Line): Course => {
    const calls = via.map((junction) => stopAt(junction, mode))
    const legs = via.slice(1).map((to, index) => [...(bends[to] ?? []), calls[index + 1].at])
    const pieces = curveThrough([calls[0].at, ...legs.flat()])
    const hops = legs.map((leg, index) => ({
      path: pieces.splice(0, leg.length).flatMap((piece, order) => piece.slice(order === 0 ? 0 : 1)),
      seconds: secondsFor(lengthOf([calls[index].at, ...leg]), mode),
    }))
    return { stops: calls, hops }
  }

  const courses = new Map(
    LINES.map((line) => [line, line.mode === 'bus' ? alongStreets(line) : onItsOwnWay(line)]),
  )
  return { stops: [...stops.values()], courses }
}

/** The stops between two junctions, on a street that bows to one side and wanders a little. */
function windingPoints(from: Point, to: Point, random: () => number): Point[] {
  const length = distance(from, to)
  const hops = Math.max(2, Math.round(length / STOP_SPACING_KM))
  const bow = random() * length * 0.12
  return Array.from({ length: hops - 1 }, (_, index) => {
    const fraction = (index + 1 + random() * 0.15) / hops
    return between(from, to, fraction, bow * 4 * fraction * (1 - fraction) + random() * 0.07)
  })
}

/** To the half minute. */
function secondsFor(kilometres: number, mode: Mode): number {
  return 30 * Math.round((120 * kilometres) / MODES[mode].kmPerHour)
}
