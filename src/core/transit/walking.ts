import KDBush from 'kdbush'
import { type Coordinate, degreesAround, haversine } from '../geo'
import type { Link } from '../streets/links'
import type { StreetWalker } from '../streets/walker'
import { NONE } from './feed'
import { type Network, stopsAt } from './network'
import { Pathways } from './pathways'

/** A stop or station, by its index, or a coordinate. */
export type Place = number | Coordinate

/** The shortest walk from a place to a stop, or to another place. */
export interface Walk {
  metres: number
  /** `off-streets` is a straight line that would follow streets, if both of its ends were on them. */
  way: 'streets' | 'straight' | 'off-streets'
  /** Each is a coordinate or a stop, and never a station. */
  start: Place
  end: Place
}

/** The walks of the changes from one stop. */
export interface ChangeWalks {
  /** The stops to which one can change with no rule. Some come twice. */
  near: number[]
  /** For one of those, or for a change that a row of transfers.txt names. A stop with no position is reached at once. */
  to(stop: number, isNamed: boolean): Walk & { seconds: number }
}

const detourOf = ({ way }: Pick<Walk, 'way'>): number => (way === 'streets' ? 1 : 1.25)

/** A straight line stands for streets that are a quarter longer. The order of the factors keeps 4.5 km/h exact. */
export function walkSeconds(walk: Pick<Walk, 'metres' | 'way'>, kilometresAnHour: number): number {
  return Math.ceil(walk.metres * ((detourOf(walk) * 3.6) / kilometresAnHour))
}

const isQuicker = (walk: Walk, other: Walk | null | undefined): boolean =>
  !other || walk.metres * detourOf(walk) < other.metres * detourOf(other)

/** Finds, among some positions, those that may lie within a distance of another. */
class Neighbours {
  private readonly tree: KDBush

  constructor(positions: Coordinate[]) {
    this.tree = new KDBush(positions.length)
    for (const { lon, lat } of positions) this.tree.add(lon, lat)
    this.tree.finish()
  }

  around(centre: Coordinate, metres: number): number[] {
    const { north, east } = degreesAround(centre, metres + 1)
    // Near a pole or the date line, every longitude is tried.
    const [west, eastmost] =
      Math.abs(centre.lon) + east >= 180 ? [-180, 180] : [centre.lon - east, centre.lon + east]
    return this.tree.range(west, centre.lat - north, eastmost, centre.lat + north)
  }
}

/**
 * Finds the walks between places, along `streets` or with none in straight lines. A station is found through its
 * stops, and a stop with no position never is.
 */
export class StopFinder {
  private readonly stops: number[]
  private readonly neighbours: Neighbours
  /** By feed. */
  private readonly pathways: Pathways[]

  constructor(
    private readonly network: Network,
    readonly streets: StreetWalker | null = null,
  ) {
    this.stops = network.stops.flatMap((stop, index) =>
      stop.position && stopsAt(network, index).includes(index) ? [index] : [],
    )
    this.neighbours = new Neighbours(this.stops.flatMap((stop) => this.positionOf(stop) ?? []))
    this.pathways = network.feeds.map((feed) => new Pathways(feed))
  }

  positionOf(place: Place): Coordinate | null {
    return typeof place === 'number' ? this.network.stops[place].position : place
  }

  /** The stops of a station, or else the place itself. */
  endsOf(place: Place): Place[] {
    return typeof place === 'number' ? stopsAt(this.network, place) : [place]
  }

  /** In a straight line. Zero from a stop to itself, and null where either has no position. */
  metresBetween(a: Place, b: Place): number | null {
    if (a === b) return 0
    const from = this.positionOf(a)
    const to = this.positionOf(b)
    return from && to && haversine(from, to)
  }

  /** For a stop or coordinate. */
  isOffStreets(end: Place): boolean {
    return this.streets !== null && this.positionOf(end) !== null && !this.linkOf(end)
  }

  /** Pathways come before any other walk. */
  changeWalksFrom(start: number, kilometresAnHour: number, limit: number): ChangeWalks {
    const { feed, station } = this.network.stops[start]
    const { firstStop } = this.network.feeds[feed]
    const inside = this.pathways[feed].walksFrom(start - firstStop, kilometresAnHour)
    const outside = new Map<Place, Walk>()
    const near = [...stopsAt(this.network, station === NONE ? start : station)]
    const stops = this.stopsAround(start, limit)
    // In an order that holds in every scenario, so that each can use the lengths found for another.
    if (this.streets) stops.sort((a, b) => a - b)
    this.eachWalk(start, stops, limit, true, (index, walk) => {
      near.push(stops[index])
      outside.set(walk.end, walk)
    })
    for (const stop of inside.keys()) near.push(stop + firstStop)
    return {
      near,
      to: (end, isNamed) => {
        const over = inside.get(end - firstStop)
        const found = isNamed || over ? undefined : outside.get(end)
        const { metres, way } = found ?? {
          metres: over?.metres ?? this.metresBetween(start, end) ?? 0,
          way: 'straight',
        }
        return {
          metres,
          way,
          start,
          end,
          seconds: over?.seconds ?? walkSeconds({ metres, way }, kilometresAnHour),
        }
      },
    }
  }

  /** The walk to each stop within `limit` of any stop of the place. */
  walksFrom(place: Place, limit: number): Map<number, Walk> {
    const walks = new Map<number, Walk>()
    for (const start of this.endsOf(place)) {
      if (typeof start === 'number') walks.set(start, { metres: 0, way: 'straight', start, end: start })
      const stops = this.stopsAround(start, limit)
      this.eachWalk(start, stops, limit, false, (index, walk) => {
        if (isQuicker(walk, walks.get(stops[index]))) walks.set(stops[index], walk)
      })
    }
    return walks
  }

  /** Gives the walk within `limit` from any origin to each of `destinations`, with one search for each stop of the origin. */
  walksTo(destinations: Place[], limit: number): (origin: Place) => (Walk | null)[] {
    const all = destinations.flatMap((place, owner) => this.endsOf(place).map((end) => ({ end, owner })))
    const placed = all.filter(({ end }) => this.positionOf(end))
    const neighbours = new Neighbours(placed.flatMap(({ end }) => this.positionOf(end) ?? []))
    return (origin) => {
      const walks = new Array<Walk | null>(destinations.length).fill(null)
      for (const start of this.endsOf(origin)) {
        const position = this.positionOf(start)
        const near = position
          ? neighbours.around(position, limit).map((index) => placed[index])
          : all.filter(({ end }) => end === start)
        const ends = near.map(({ end }) => end)
        this.eachWalk(start, ends, limit, false, (index, walk) => {
          if (isQuicker(walk, walks[near[index].owner])) walks[near[index].owner] = walk
        })
      }
      return walks
    }
  }

  walkBetween(from: Place, to: Place, limit: number): Walk | null {
    return this.walksTo([to], limit)(from)[0]
  }

  /** The points of a walk along streets, its two ends included. Null for any other. */
  courseOf({ metres, way, start, end }: Walk): Coordinate[] | null {
    const [from, to] = [this.linkOf(start), this.linkOf(end)]
    if (way !== 'streets' || !this.streets || !from || !to) return null
    return [
      this.positionOf(start) ?? [],
      this.streets.course(from, to, metres),
      this.positionOf(end) ?? [],
    ].flat()
  }

  private stopsAround(centre: Place, metres: number): number[] {
    const position = this.positionOf(centre)
    return position ? this.neighbours.around(position, metres).map((index) => this.stops[index]) : []
  }

  /** Visits those of `ends` to which a walk of at most `limit` leads. `recurs`: the same will be asked again. */
  private eachWalk(
    start: Place,
    ends: Place[],
    limit: number,
    recurs: boolean,
    visit: (index: number, walk: Walk) => void,
  ): void {
    const { streets } = this
    const from = this.linkOf(start)
    const targets: Link[] = []
    const indexes: number[] = []
    ends.forEach((end, index) => {
      // No walk along streets is shorter than the straight line.
      const metres = this.metresBetween(start, end) ?? Infinity
      if (metres > limit) return
      const isStraight = !streets || this.areOne(start, end, metres)
      const link = !isStraight && from && this.linkOf(end)
      if (!link) return visit(index, { metres, way: isStraight ? 'straight' : 'off-streets', start, end })
      targets.push(link)
      indexes.push(index)
    })
    if (!streets || !from) return
    const lengths = recurs
      ? streets.keptLengthsFrom(from, targets, limit)
      : streets.lengthsFrom(from, targets, limit)
    indexes.forEach((index, at) => {
      if (lengths[at] < Infinity)
        visit(index, { metres: lengths[at], way: 'streets', start, end: ends[index] })
    })
  }

  /** One stop, stops of one station, or one coordinate given twice. */
  private areOne(a: Place, b: Place, metres: number): boolean {
    if (typeof a !== 'number' || typeof b !== 'number') return typeof a === typeof b && metres === 0
    const stationOf = (stop: number): number =>
      this.network.stops[stop].station === NONE ? stop : this.network.stops[stop].station
    return stationOf(a) === stationOf(b)
  }

  private linkOf(end: Place): Link | null {
    const position = this.streets && this.positionOf(end)
    return (position && this.streets?.linkOf(position)) ?? null
  }
}
