import { cached } from '../arrays'
import { Frontier, type FrontierPoint } from '../paths/frontier'
import { NO_LABEL } from '../paths/labels'
import { type Adder, type Count, Counts } from '../transit/sweep/counts'
import type { Targets } from '../transit/sweep/outlook'
import type { Collector } from '../transit/sweep/problem'
import { FareRows } from '../transit/sweep/staircases'
import type { WalkTable } from './last-walks'

/**
 * The frontier of travel time against fare at each stop, over all starts. A journey that is beaten at its last stop is
 * beaten after the last walk too, so these make up the frontier of any place. A point's label is its count.
 */
export class BestDeparture implements Collector {
  private counts: Adder = new Counts()
  private readonly frontiers: (Frontier | undefined)[]
  private readonly rows: FareRows
  private start = 0

  /** `lastWalks` are by destination. */
  constructor(
    stops: number,
    private readonly lastWalks: WalkTable,
    private readonly maxDuration: number,
    private readonly fewestRides: boolean,
  ) {
    this.frontiers = new Array<Frontier | undefined>(stops)
    this.rows = new FareRows(stops)
  }

  reset(counts: Adder): void {
    this.counts = counts
    this.frontiers.fill(undefined)
    this.rows.reset()
  }

  begin(start: number): void {
    this.start = start
  }

  arrive(stop: number, arrival: number, fare: number, rides: number, count: Count): void {
    const row = this.rows.of(fare)
    const time = arrival - this.start
    if (time >= row[stop]) return
    this.rows.lower(row, stop, time + 1)
    this.offer((this.frontiers[stop] ??= new Frontier()), time, fare, this.fewestRides ? rides : 0, count)
  }

  end(): void {}

  /** `walk` is the seconds of walking all the way, where that is a journey. */
  pointsAt(destination: number, walk: number | null): FrontierPoint[] {
    const { first, to, seconds } = this.lastWalks
    const frontier = new Frontier()
    if (walk !== null) this.offer(frontier, walk, 0, 0, 1)
    for (let at = first[destination]; at < first[destination + 1]; at++) {
      const points = this.frontiers[to[at]]?.points
      for (let index = 0; points && index < points.length; index++) {
        const { time, cost, rank, label } = points[index]
        if (time + seconds[at] <= this.maxDuration)
          this.offer(frontier, time + seconds[at], cost, rank, label)
      }
    }
    return frontier.points
  }

  /** What a journey must match, given those found so far. `walks` has the direct walk to each destination. */
  targets(walks: (number | null)[], mostFares: number): Targets {
    const known = walks.map((walk, destination) => this.pointsAt(destination, walk))
    const { first, to, seconds } = this.lastWalks
    const rows = new Map<number, Int32Array>()
    const timesFor = (fare: number): Int32Array => {
      const times = new Int32Array(this.frontiers.length).fill(-this.maxDuration - 1)
      known.forEach((points, destination) => {
        const toMatch = points.find(({ cost }) => cost <= fare)?.time ?? this.maxDuration
        for (let at = first[destination]; at < first[destination + 1]; at++)
          times[to[at]] = Math.max(times[to[at]], toMatch - seconds[at])
      })
      return times
    }
    return {
      fares: commonestFares(known, mostFares),
      timesAtStops: (fare) => cached(rows, fare, () => timesFor(fare)),
    }
  }

  private offer(frontier: Frontier, time: number, fare: number, rank: number, count: Count): void {
    const point = frontier.offer(time, fare, rank)
    if (point) point.label = point.label === NO_LABEL ? count : this.counts.add(point.label, count)
  }
}

/** In rising order. */
function commonestFares(known: FrontierPoint[][], most: number): number[] {
  const counts = new Map<number, number>()
  for (const points of known) for (const { cost } of points) counts.set(cost, (counts.get(cost) ?? 0) + 1)
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, most)
    .map(([cost]) => cost)
    .sort((a, b) => a - b)
}
