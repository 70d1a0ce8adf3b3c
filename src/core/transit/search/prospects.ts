import type { FareState } from '../../fares/model'
import type { Frontier } from '../../paths/frontier'
import { NONE } from '../feed'
import { NEVER } from './bounds'
import type { SearchProblem } from './problem'

/** How many fares are told apart. The pass over the changes is unrolled for this many. */
const FARES = 4
const NO_FARE = -1
const REMEMBERED_STATES = 256

/** The stops from which a destination can be walked to, and the seconds that takes. */
export interface LastWalks {
  stops: Int32Array
  seconds: Int32Array
}

/** For each hop and each of the fares, the earliest start with which a journey that costs at least that fare can reach a point. */
interface Starts {
  aboard: Int32Array
  waiting: Int32Array
}

/**
 * Prunes a search for many destinations, given some journeys to each. A later journey that costs as much must be at
 * least as quick to some destination, so it must have started late enough. That is worked out for a journey's last ride
 * and the one before, which is where most partial journeys are.
 */
export class Prospects {
  private readonly fares = new Float64Array(FARES)
  /** By the number of boardings that follow the hop's. */
  private starts: Starts[] = []
  /** A state, then the index of the fare that it is sure to reach with 0, 1 and 2 further boardings. */
  private readonly remembered = new Int32Array(REMEMBERED_STATES * 4)
  private problem!: SearchProblem

  /** Starts afresh, for a new search. `known` has, for each destination, points that real journeys reach. */
  prepare(problem: SearchProblem, destinations: LastWalks[], known: Frontier[]): void {
    const length = (problem.timetable.size + 1) * FARES
    if (this.starts[0]?.aboard.length !== length)
      this.starts = [0, 1].map(() => ({ aboard: new Int32Array(length), waiting: new Int32Array(length) }))
    this.problem = problem
    this.remembered.fill(NONE)
    this.fares.fill(Infinity).set(commonestFares(known))
    const [last, lastButOne] = this.starts
    const slack = this.slackAtStops(destinations, known)
    this.passBack(last, slack, null)
    this.passBack(lastButOne, null, last.waiting)
  }

  /** `boardings` is 1 where the hop itself is still to be boarded. */
  isPromising(hop: number, start: number, state: FareState, rides: number, boardings: number): boolean {
    const further = this.problem.maxRides - rides - boardings
    if (further > 1) return true
    const at = this.recall(state) + 1 + boardings
    for (let more = further; more >= 0; more--) {
      const fare = this.remembered[at + more]
      const { aboard, waiting } = this.starts[more]
      if (fare === NO_FARE || start >= (boardings === 0 ? aboard : waiting)[hop * FARES + fare]) return true
    }
    return false
  }

  private recall(state: FareState): number {
    const { remembered, fares } = this
    const at = (Math.imul(state, 0x9e3779b1) >>> 24) * 4
    if (remembered[at] === state) return at
    remembered[at] = state
    for (let boardings = 0; boardings < 3; boardings++) {
      const floor = this.problem.fares.floor(state, boardings)
      let fare = FARES - 1
      while (fare >= 0 && fares[fare] > floor) fare--
      remembered[at + 1 + boardings] = fare
    }
    return at
  }

  /** For each stop and fare, the longest that a journey may have taken on leaving there. */
  private slackAtStops(destinations: LastWalks[], known: Frontier[]): Int32Array {
    const slack = new Int32Array(this.problem.access.length * FARES).fill(NONE)
    destinations.forEach(({ stops, seconds }, destination) => {
      for (let fare = 0; fare < FARES; fare++) {
        const toBeat =
          known[destination].points.find(({ cost }) => cost <= this.fares[fare])?.time ??
          this.problem.maxDuration
        for (let walk = 0; walk < stops.length; walk++) {
          const at = stops[walk] * FARES + fare
          slack[at] = Math.max(slack[at], toBeat - seconds[walk])
        }
      }
    })
    return slack
  }

  /** One pass backwards, for journeys that leave a run either for a destination, or for a last ride. */
  private passBack({ aboard, waiting }: Starts, slack: Int32Array | null, lastRide: Int32Array | null): void {
    const { size, runs, gates, run, arrival, toStop, fromGate, toGate, seated } = this.problem.timetable
    const { first, next } = this.problem.links
    // The row after the last hop stands for no hop.
    aboard.fill(NEVER, size * FARES)
    waiting.fill(NEVER, size * FARES)
    const [laterOfRun, laterAtGate] = [
      new Int32Array(runs.length).fill(size),
      new Int32Array(gates).fill(size),
    ]
    for (let hop = size - 1; hop >= 0; hop--) {
      const at = hop * FARES
      const later = laterOfRun[run[hop]] * FARES
      laterOfRun[run[hop]] = hop
      let [a, b, c, d] = [aboard[later], aboard[later + 1], aboard[later + 2], aboard[later + 3]]
      for (let link = first[hop], end = lastRide ? first[hop + 1] : 0; lastRide && link < end; link++) {
        const onward = next[link] * FARES
        a = Math.min(a, lastRide[onward])
        b = Math.min(b, lastRide[onward + 1])
        c = Math.min(c, lastRide[onward + 2])
        d = Math.min(d, lastRide[onward + 3])
      }
      aboard[at] = a
      aboard[at + 1] = b
      aboard[at + 2] = c
      aboard[at + 3] = d
      if (slack && toGate[hop] !== NONE) {
        for (let fare = 0; fare < FARES; fare++) {
          const longest = slack[toStop[hop] * FARES + fare]
          if (longest >= 0) aboard[at + fare] = Math.min(aboard[at + fare], arrival[hop] - longest)
        }
      }
      if (seated.size > 0) {
        for (const onward of seated.get(hop) ?? []) {
          for (let fare = 0; fare < FARES; fare++)
            aboard[at + fare] = Math.min(aboard[at + fare], aboard[onward * FARES + fare])
        }
      }
      if (fromGate[hop] === NONE) continue
      const laterHere = laterAtGate[fromGate[hop]] * FARES
      laterAtGate[fromGate[hop]] = hop
      for (let fare = 0; fare < FARES; fare++)
        waiting[at + fare] = Math.min(aboard[at + fare], waiting[laterHere + fare])
    }
  }
}

/** In rising order. */
function commonestFares(known: Frontier[]): number[] {
  const counts = new Map<number, number>()
  for (const { points } of known) for (const { cost } of points) counts.set(cost, (counts.get(cost) ?? 0) + 1)
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, FARES)
    .map(([cost]) => cost)
    .sort((a, b) => a - b)
}
