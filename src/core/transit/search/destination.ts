import type { FareState } from '../../fares/model'
import { Frontier } from '../../paths/frontier'
import type { Labels } from '../../paths/labels'
import { type ArrivalBounds, NEVER } from './bounds'
import { type Goal, OUT_OF_REACH, type SearchProblem } from './problem'
import { Move, stepOf } from './steps'

/** The goal of a search for one place. It gives up on a partial journey once the frontier strictly beats its best case. */
export class Destination implements Goal {
  /** Times count from the journey's start. */
  readonly frontier = new Frontier()

  /** `egress` has the seconds of the last walk from each stop, or `OUT_OF_REACH`. */
  constructor(
    private readonly problem: SearchProblem,
    private readonly egress: Int32Array,
    private readonly bounds: ArrivalBounds,
    private readonly labels: Labels,
  ) {}

  promisingAboard(hop: number, start: number, state: FareState, rides: number): boolean {
    return this.promising(this.bounds.aboard, hop, start, state, rides, 0)
  }

  promisingWaiting(hop: number, start: number, state: FareState, rides: number): boolean {
    return this.promising(this.bounds.waiting, hop, start, state, rides, 1)
  }

  arrive(hop: number, start: number, state: FareState, rides: number, label: number): void {
    const { timetable, fares, maxDuration, fewestRides } = this.problem
    const walk = this.egress[timetable.toStop[hop]]
    const time = timetable.arrival[hop] + walk - start
    if (walk === OUT_OF_REACH || time > maxDuration) return
    const point = this.frontier.offer(time, fares.fare(state), fewestRides ? rides : 0)
    if (point) point.label = this.labels.add(label, point.label, stepOf(hop, Move.Leave))
  }

  /** `boardings` is 1 where the hop itself is still to be boarded. */
  private promising(
    arrivals: Int32Array,
    hop: number,
    start: number,
    state: FareState,
    rides: number,
    boardings: number,
  ): boolean {
    const { fares, maxDuration, maxRides, fewestRides } = this.problem
    const { levels } = this.bounds
    const last = Math.min(levels - 1, maxRides - rides - boardings)
    let tried = NEVER
    for (let level = 0; level <= last; level++) {
      const arrival = arrivals[hop * levels + level]
      if (arrival === tried || arrival - start > maxDuration) continue
      tried = arrival
      const further = level + boardings
      if (
        !this.frontier.beats(arrival - start, fares.floor(state, further), fewestRides ? rides + further : 0)
      )
        return true
    }
    return false
  }
}
