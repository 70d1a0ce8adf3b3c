import { Frontier, type FrontierPoint } from '../paths/frontier'
import { NO_LABEL } from '../paths/labels'
import { type Adder, type Count, Counts } from '../transit/sweep/counts'
import type { Collector } from '../transit/sweep/problem'
import { reversed, type WalkTable } from './last-walks'

/**
 * For each destination, the frontier of start against fare among the journeys that arrive by one time. Whether a
 * journey is in time depends on its last walk, so frontiers are kept by destination, not by stop. A point's time is
 * how long before `deadline` it starts, and its label is its count.
 */
export class LatestStart implements Collector {
  private counts: Adder = new Counts()
  private readonly walksOfStop: WalkTable
  private readonly destinations: number
  private frontiers: Frontier[] = []
  /** By stop, arrival against fare, ranked by the time of the start. */
  private readonly atStops: (Frontier | undefined)[]
  private time = 0

  /** `lastWalks` are by destination. */
  constructor(
    stops: number,
    lastWalks: WalkTable,
    private readonly deadline: number,
    private readonly fewestRides: boolean,
  ) {
    this.walksOfStop = reversed(lastWalks, stops)
    this.destinations = lastWalks.first.length - 1
    this.atStops = new Array<Frontier | undefined>(stops)
  }

  reset(counts: Adder): void {
    this.counts = counts
    this.frontiers = Array.from({ length: this.destinations }, () => new Frontier())
    this.atStops.fill(undefined)
  }

  begin(start: number): void {
    this.time = this.deadline - start
  }

  arrive(stop: number, arrival: number, fare: number, rides: number, count: Count): void {
    const { first, to, seconds } = this.walksOfStop
    if (first[stop] === first[stop + 1]) return
    const atStop = (this.atStops[stop] ??= new Frontier())
    // An earlier arrival alone beats nothing: with the same start and fare, both journeys count.
    for (const { time, cost, rank } of atStop.points)
      if (time <= arrival && (cost < fare || (cost === fare && rank < this.time))) return
    atStop.offer(arrival, fare, this.time)
    for (let walk = first[stop]; walk < first[stop + 1]; walk++) {
      if (arrival + seconds[walk] <= this.deadline)
        this.offer(to[walk], this.time, fare, this.fewestRides ? rides : 0, count)
    }
  }

  end(): void {}

  /** Once for each destination, after the sweep. `walk` is the seconds of walking all the way, where that is a journey. */
  pointsAt(destination: number, walk: number | null): FrontierPoint[] {
    if (walk !== null) this.offer(destination, walk, 0, 0, 1)
    return this.frontiers[destination].points
  }

  private offer(destination: number, time: number, fare: number, rank: number, count: Count): void {
    const point = this.frontiers[destination].offer(time, fare, rank)
    if (point) point.label = point.label === NO_LABEL ? count : this.counts.add(point.label, count)
  }
}
