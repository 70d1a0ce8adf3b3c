import type { FareState } from '../../fares/model'
import { Frontier } from '../../paths/frontier'
import type { Labels } from '../../paths/labels'
import { LEVELS, NEVER } from './bounds'
import {
  type ArrivalBounds,
  deadlineOf,
  firstHopsOf,
  type Goal,
  OUT_OF_REACH,
  type SearchProblem,
  startFor,
} from './problem'
import { Move, stepOf } from './steps'

/** A goal at one place. It gives up on a partial journey once what was found beats its best case. */
export abstract class OnePlace implements Goal {
  /** `egress` has the seconds of the last walk from each stop, or `OUT_OF_REACH`. */
  constructor(
    protected readonly problem: SearchProblem,
    private readonly egress: Int32Array,
    readonly bounds: ArrivalBounds,
  ) {}

  protected abstract beats(start: number, arrival: number, fare: number, rides: number): boolean

  protected abstract record(
    hop: number,
    start: number,
    arrival: number,
    fare: number,
    rides: number,
    label: number,
  ): void

  deadline(start: number, _state: FareState): number {
    return deadlineOf(this.problem, start)
  }

  promisingAboard(hop: number, start: number, state: FareState, rides: number): boolean {
    return this.promising(this.bounds.aboard, hop, start, state, rides, 0)
  }

  promisingWaiting(hop: number, start: number, state: FareState, rides: number): boolean {
    return this.promising(this.bounds.waiting, hop, start, state, rides, 1)
  }

  arrive(hop: number, start: number, state: FareState, rides: number, label: number): void {
    const { timetable, fares } = this.problem
    const walk = this.egress[timetable.toStop[hop]]
    const arrival = timetable.arrival[hop] + walk
    if (walk !== OUT_OF_REACH && arrival <= deadlineOf(this.problem, start))
      this.record(hop, start, arrival, fares.fare(state), rides, label)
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
    const { fares, maxDuration, maxRides } = this.problem
    for (let level = Math.min(LEVELS - 1, maxRides - rides - boardings); level >= 0; level--) {
      const arrival = arrivals[hop * LEVELS + level]
      if (arrival === NEVER || arrival - start > maxDuration) return false
      // Fewer rides that arrive as early are the better case.
      if (level > 0 && arrivals[hop * LEVELS + level - 1] === arrival) continue
      const further = level + boardings
      if (!this.beats(start, arrival, fares.floor(state, further), rides + further)) return true
    }
    return false
  }
}

/** Collects the frontier at one place, with all the journeys that count. */
export class Destination extends OnePlace {
  /** Times count from the journey's start. */
  readonly frontier = new Frontier()
  /** By level, the least time of a journey, while only such journeys are looked for. */
  private quickest: number[] | null = null

  constructor(
    problem: SearchProblem,
    egress: Int32Array,
    bounds: ArrivalBounds,
    private readonly labels: Labels,
  ) {
    super(problem, egress, bounds)
  }

  /** While `search` runs, only the quickest journeys for their number of rides are promising. The bounds lead straight to them. */
  forQuickest(search: () => void): void {
    const { problem, bounds } = this
    const quickest = (this.quickest = new Array<number>(LEVELS).fill(NEVER))
    for (const hop of firstHopsOf(problem)) {
      for (let level = 0; level < LEVELS; level++) {
        const arrival = bounds.aboard[hop * LEVELS + level]
        if (arrival !== NEVER)
          quickest[level] = Math.min(quickest[level], this.timeOf(startFor(problem, hop), arrival))
      }
    }
    search()
    this.quickest = null
  }

  override deadline(start: number, state: FareState): number {
    const { fares, maxDuration, endsTogether, latest } = this.problem
    if (endsTogether) return latest
    const floor = fares.floor(state, 1)
    for (const { time, cost } of this.frontier.points) if (cost <= floor) return start + time
    return start + maxDuration
  }

  protected beats(start: number, arrival: number, fare: number, rides: number): boolean {
    const time = this.timeOf(start, arrival)
    if (this.quickest !== null && time > this.quickest[Math.min(rides, LEVELS) - 1]) return true
    return this.frontier.beats(time, fare, this.problem.fewestRides ? rides : 0)
  }

  protected record(
    hop: number,
    start: number,
    arrival: number,
    fare: number,
    rides: number,
    label: number,
  ): void {
    const point = this.frontier.offer(this.timeOf(start, arrival), fare, this.problem.fewestRides ? rides : 0)
    if (point) point.label = this.labels.add(label, point.label, stepOf(hop, Move.Leave))
  }

  private timeOf(start: number, arrival: number): number {
    return (this.problem.endsTogether ? this.problem.latest : arrival) - start
  }
}
