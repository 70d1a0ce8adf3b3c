import { cached } from '../../core/arrays'
import { haversine, RADIANS } from '../../core/geo'
import { NONE, type Pattern } from '../../core/transit/feed'
import type { Network } from '../../core/transit/network'
import type { LonLat } from '../../shared/answer'
import { layoutOf, type Link } from '../layout'

/** A shape that passes no nearer to a stop than this many degrees (about 1 km) belongs to some other trip. */
const FARTHEST_STOP = 0.01

/** Metres. A shape whose ends lie this near to a run's first and last stops is the run's from end to end. */
const END_METRES = 100

const isNear = ([lon, lat]: LonLat, other: LonLat): boolean =>
  haversine({ lat, lon }, { lat: other[1], lon: other[0] }) <= END_METRES

const slice = (shape: LonLat[], from: Spot, to: Spot): LonLat[] => [
  from.point,
  ...shape.slice(Math.floor(from.along) + 1, Math.ceil(to.along)),
  to.point,
]

/** A point of a line: `along` is a segment's index plus the fraction of it. */
interface Spot {
  along: number
  point: LonLat
}

/** Where the runs of a network go: along their shapes, else straight from stop to stop. */
export class Geometry {
  private readonly spots = new Map<Pattern, (Spot | null)[]>()

  /** The network with the positions at which it is drawn. */
  readonly network: Network
  readonly schematic: boolean

  constructor(network: Network) {
    this.schematic = network.stops.length > 0 && !network.stops.some((stop) => stop.position)
    this.network = this.schematic ? laidOut(network) : network
  }

  whole(pattern: Pattern): LonLat[] {
    const shape = this.shapeOf(pattern)
    return shape.length > 1 ? shape : this.through(pattern.stops)
  }

  between(pattern: Pattern, firstCall: number, lastCall: number): LonLat[] {
    const shape = this.shapeOf(pattern)
    const spots = this.spotsOn(shape, pattern)
    const [from, to] = [spots[firstCall], spots[lastCall]]
    if (!from || !to || to.along <= from.along)
      return this.through(pattern.stops.slice(firstCall, lastCall + 1))
    return slice(shape, from, to)
  }

  /** The shape, if it is the run's from end to end. */
  fitting(pattern: Pattern): LonLat[] | null {
    const [shape, stops] = [this.shapeOf(pattern), this.through(pattern.stops)]
    if (shape.length < 2 || stops.length < 2) return null
    return isNear(shape[0], stops[0]) && isNear(shape[shape.length - 1], stops[stops.length - 1])
      ? shape
      : null
  }

  /** The line of each hop. Those on a fitting shape add up to just that shape, unless a stop is off it. */
  hops(pattern: Pattern): { line: LonLat[]; isStraight: boolean }[] {
    const shape = this.shapeOf(pattern)
    const spots = this.spotsOn(shape, pattern)
    const cuts = this.fitting(pattern) && cutsOf(shape, spots)
    return pattern.stops.slice(1).map((_, hop) => {
      const [from, to] = (cuts ?? spots).slice(hop, hop + 2)
      return from && to && (cuts || from.along < to.along)
        ? { line: slice(shape, from, to), isStraight: false }
        : { line: this.through(pattern.stops.slice(hop, hop + 2)), isStraight: true }
    })
  }

  private spotsOn(shape: LonLat[], pattern: Pattern): (Spot | null)[] {
    return cached(this.spots, pattern, () =>
      locate(
        shape,
        pattern.stops.map((stop) => this.through([stop])[0]),
      ),
    )
  }

  private through(stops: number[]): LonLat[] {
    return stops.flatMap((stop): LonLat[] => {
      const { position } = this.network.stops[stop]
      return position ? [[position.lon, position.lat]] : []
    })
  }

  private shapeOf({ route, shape }: Pattern): LonLat[] {
    if (shape === NONE || this.schematic) return []
    const { firstPoint, lons, lats } = this.network.feeds[this.network.routes[route].feed].shapes
    const rounded = (degrees: number): number => Math.round(degrees * 1e6) / 1e6
    const points: LonLat[] = []
    for (let at = firstPoint[shape]; at < firstPoint[shape + 1]; at++)
      points.push([rounded(lons[at]), rounded(lats[at])])
    return points
  }
}

/** The spots from one end of the shape to the other, never going back. Null where a stop is off it. */
function cutsOf(shape: LonLat[], spots: (Spot | null)[]): Spot[] | null {
  const cuts: Spot[] = [{ along: 0, point: shape[0] }]
  for (const spot of spots.slice(1, -1)) {
    const last = cuts[cuts.length - 1]
    if (!spot) return null
    cuts.push(spot.along < last.along ? last : spot)
  }
  return [...cuts, { along: shape.length - 1, point: shape[shape.length - 1] }]
}

function laidOut(network: Network): Network {
  const drawnAs = (stop: number): number =>
    network.stops[stop].station === NONE ? stop : network.stops[stop].station
  const links = network.patterns.flatMap(({ stops }) =>
    stops.slice(1).map((stop, call): Link => [drawnAs(stops[call]), drawnAs(stop)]),
  )
  const positions = layoutOf(network.stops.length, links)
  return {
    ...network,
    stops: network.stops.map((stop, index) => ({ ...stop, position: positions[drawnAs(index)] })),
  }
}

/** Places the stops on the line in their order, with the least total distance, so that loops come out right. */
function locate(line: LonLat[], stops: (LonLat | undefined)[]): (Spot | null)[] {
  const segments = line.length - 1
  if (segments < 1) return stops.map(() => null)
  const totals = new Float64Array(segments)
  const cameFrom = stops.map((stop) => {
    const from = new Int32Array(segments)
    let [least, leastAt] = [Infinity, 0]
    for (let segment = 0; segment < segments; segment++) {
      if (totals[segment] < least) [least, leastAt] = [totals[segment], segment]
      totals[segment] = least + (stop ? nearest(line, segment, stop).distance : 0)
      from[segment] = leastAt
    }
    return from
  })

  const spots: (Spot | null)[] = []
  let segment = totals.indexOf(totals.reduce((least, total) => Math.min(least, total)))
  for (let call = stops.length - 1; call >= 0; segment = cameFrom[call--][segment]) {
    const stop = stops[call]
    const spot = stop && nearest(line, segment, stop)
    spots[call] = spot && spot.distance <= FARTHEST_STOP ? spot : null
  }
  return spots
}

function nearest(line: LonLat[], segment: number, [lon, lat]: LonLat): Spot & { distance: number } {
  const [[x, y], [nextX, nextY]] = [line[segment], line[segment + 1]]
  const narrowing = Math.cos(lat * RADIANS)
  const [east, north] = [(nextX - x) * narrowing, nextY - y]
  const projected = ((lon - x) * narrowing * east + (lat - y) * north) / (east * east + north * north || 1)
  const fraction = Math.min(1, Math.max(0, projected))
  const point: LonLat = [x + (nextX - x) * fraction, y + north * fraction]
  return {
    along: segment + fraction,
    point,
    distance: Math.hypot((lon - point[0]) * narrowing, lat - point[1]),
  }
}
