import type { FareState } from '../../fares/model'
import { Frontier } from '../../paths/frontier'
import type { Labels } from '../../paths/labels'
import type { Goal, SearchProblem } from './problem'
import type { Prospects } from './prospects'
import { Move, stepOf } from './steps'

/** A goal at every stop. Only the longest journey bounds a partial one. */
abstract class Everywhere implements Goal {
  constructor(protected readonly problem: SearchProblem) {}

  abstract arrive(hop: number, start: number, state: FareState, rides: number, label: number): void

  deadline(start: number): number {
    return start + this.problem.maxDuration
  }

  promisingAboard(hop: number, start: number, _state: FareState, _rides: number): boolean {
    return this.problem.timetable.arrival[hop] - start <= this.problem.maxDuration
  }

  promisingWaiting(hop: number, start: number, _state: FareState, _rides: number): boolean {
    return this.problem.timetable.departure[hop] - start <= this.problem.maxDuration
  }
}

/**
 * The frontier of the journeys whose last ride ends at each stop. A journey that is beaten at its last stop is beaten
 * after the last walk too, so these make up the frontier of any place.
 */
export class StopFrontiers extends Everywhere {
  readonly frontiers: (Frontier | undefined)[]

  constructor(
    problem: SearchProblem,
    private readonly labels: Labels,
    private readonly prospects: Prospects | null,
  ) {
    super(problem)
    this.frontiers = new Array<Frontier | undefined>(problem.access.length).fill(undefined)
  }

  override promisingAboard(hop: number, start: number, state: FareState, rides: number): boolean {
    return (
      (this.prospects?.isPromising(hop, start, state, rides, 0) ?? true) &&
      super.promisingAboard(hop, start, state, rides)
    )
  }

  override promisingWaiting(hop: number, start: number, state: FareState, rides: number): boolean {
    return (
      (this.prospects?.isPromising(hop, start, state, rides, 1) ?? true) &&
      super.promisingWaiting(hop, start, state, rides)
    )
  }

  arrive(hop: number, start: number, state: FareState, rides: number, label: number): void {
    const { timetable, fares, fewestRides } = this.problem
    const frontier = (this.frontiers[timetable.toStop[hop]] ??= new Frontier())
    const point = frontier.offer(timetable.arrival[hop] - start, fares.fare(state), fewestRides ? rides : 0)
    if (point) point.label = this.labels.add(label, point.label, stepOf(hop, Move.Leave))
  }
}

export interface Arrival {
  start: number
  arrival: number
  fare: number
}

/** At each stop, the arrivals that no other matches in start, arrival and fare at once. */
export class StopArrivals extends Everywhere {
  readonly arrivals: (Arrival[] | undefined)[] = new Array<Arrival[] | undefined>(
    this.problem.access.length,
  ).fill(undefined)

  arrive(hop: number, start: number, state: FareState): void {
    const { timetable, fares } = this.problem
    const [arrival, fare] = [timetable.arrival[hop], fares.fare(state)]
    const known = (this.arrivals[timetable.toStop[hop]] ??= [])
    for (let at = known.length - 1; at >= 0; at--) {
      const other = known[at]
      if (other.start >= start && other.arrival <= arrival && other.fare <= fare) return
      if (start >= other.start && arrival <= other.arrival && fare <= other.fare) known.splice(at, 1)
    }
    known.push({ start, arrival, fare })
  }
}
