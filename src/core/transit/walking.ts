import KDBush from 'kdbush'
import { type Coordinate, EARTH_RADIUS, haversine, RADIANS } from '../geo'
import { type Network, stopsAt } from './network'
import { type ChangeWalk, Pathways } from './pathways'

/** A stop or station, by its index, or a coordinate. */
export type Place = number | Coordinate

/** The shortest walk between a place and a stop. */
export interface Walk {
  metres: number
  /** The stop of the place at which the walk starts or ends, or the coordinate. */
  end: Place
}

/** The walks of the changes from one stop. */
export interface ChangeWalks {
  /** The stops to which pathways lead. */
  overPathways: number[]
  to(stop: number): ChangeWalk
}

/** Streets are a quarter longer than the straight line. The order of the factors keeps 4.5 km/h exact. */
export function walkSeconds(metres: number, kilometresAnHour: number): number {
  return Math.ceil(metres * ((1.25 * 3.6) / kilometresAnHour))
}

/** Finds the stops near a place. A station is found through its stops, and a stop with no position never is. */
export class StopFinder {
  private readonly stops: number[]
  private readonly tree: KDBush
  /** By feed. */
  private readonly pathways: Pathways[]

  constructor(private readonly network: Network) {
    this.stops = network.stops.flatMap((stop, index) =>
      stop.position && stopsAt(network, index).includes(index) ? [index] : [],
    )
    this.tree = new KDBush(this.stops.length)
    for (const stop of this.stops)
      this.tree.add(this.positionOf(stop)?.lon ?? 0, this.positionOf(stop)?.lat ?? 0)
    this.tree.finish()
    this.pathways = network.feeds.map((feed) => new Pathways(feed))
  }

  positionOf(place: Place): Coordinate | null {
    return typeof place === 'number' ? this.network.stops[place].position : place
  }

  /** Zero from a stop to itself, and null where either has no position. */
  metresBetween(a: Place, b: Place): number | null {
    if (a === b) return 0
    const from = this.positionOf(a)
    const to = this.positionOf(b)
    return from && to && haversine(from, to)
  }

  /** Over pathways where they lead, and otherwise straight. A stop with no position is reached at once. */
  changeWalksFrom(from: number, kilometresAnHour: number): ChangeWalks {
    const { feed } = this.network.stops[from]
    const { firstStop } = this.network.feeds[feed]
    const inside = this.pathways[feed].walksFrom(from - firstStop, kilometresAnHour)
    const straightTo = (stop: number): ChangeWalk => {
      const metres = this.metresBetween(from, stop) ?? 0
      return { metres, seconds: walkSeconds(metres, kilometresAnHour) }
    }
    return {
      overPathways: [...inside.keys()].map((stop) => stop + firstStop),
      to: (stop) => inside.get(stop - firstStop) ?? straightTo(stop),
    }
  }

  /** Calls `visit` for each stop within `metres` of `centre`. */
  around(centre: Coordinate, metres: number, visit: (stop: number, metres: number) => void): void {
    const north = (metres + 1) / EARTH_RADIUS / RADIANS
    const narrowest = Math.cos(Math.min(90, Math.abs(centre.lat) + north) * RADIANS)
    const east = north / narrowest
    // Near a pole or the date line, every longitude is tried.
    const [west, eastmost] =
      Math.abs(centre.lon) + east > 180 ? [-180, 180] : [centre.lon - east, centre.lon + east]
    for (const index of this.tree.range(west, centre.lat - north, eastmost, centre.lat + north)) {
      const stop = this.stops[index]
      const distance = this.metresBetween(centre, stop) ?? Infinity
      if (distance <= metres) visit(stop, distance)
    }
  }

  /** The walk to each stop within `metres` of any stop of the place. */
  walksFrom(place: Place, metres: number): Map<number, Walk> {
    const walks = new Map<number, Walk>()
    for (const end of this.endsOf(place)) {
      if (typeof end === 'number') walks.set(end, { metres: 0, end })
      const position = this.positionOf(end)
      if (!position) continue
      this.around(position, metres, (stop, distance) => {
        if (distance < (walks.get(stop)?.metres ?? Infinity)) walks.set(stop, { metres: distance, end })
      })
    }
    return walks
  }

  /** The shortest walk between two places, or Infinity where they have no position. */
  metresBetweenPlaces(from: Place, to: Place): number {
    const ends = this.endsOf(to)
    return Math.min(
      ...this.endsOf(from).flatMap((a) => ends.map((b) => this.metresBetween(a, b) ?? Infinity)),
    )
  }

  private endsOf(place: Place): Place[] {
    return typeof place === 'number' ? stopsAt(this.network, place) : [place]
  }
}
