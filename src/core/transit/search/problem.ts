import type { FareMachine, FareState } from '../../fares/model'
import { NONE } from '../feed'
import type { Links } from '../links'
import type { Timetable } from '../timetable'

export const OUT_OF_REACH = -1
/** No time, not even one of the days before the date. */
export const NO_START = -(2 ** 30)

/** What a search from one origin is asked. Times are seconds from the start of the date. */
export interface Terms {
  fares: FareMachine
  /** For each stop, the seconds of the first walk, or `OUT_OF_REACH`. */
  access: Int32Array
  depart: number
  /** The latest start. */
  lastStart: number
  /**
   * A start counts as rounded down to whole steps from `depart`, and as no later than `lastCounted`. For earliest
   * arrival that is `depart` itself, so all journeys start together: the paper's Lemma 1.
   */
  startStep: number
  lastCounted: number
  /** Every arrival counts as `latest`, so that the later start is the quicker journey. */
  endsTogether: boolean
  maxDuration: number
  /** The latest arrival. */
  latest: number
  maxRides: number
  fewestRides: boolean
  /** False where journeys are not counted, so that one of equally good ones will do. */
  keepsTies: boolean
}

/** Lower bounds on the arrival at the destination, `LEVELS` in a row for each hop. They hold until the next search. */
export interface ArrivalBounds {
  /** For a rider aboard the hop. */
  aboard: Int32Array
  /** For a rider who waits for the hop, or for a later one at its gate. */
  waiting: Int32Array
}

export interface SearchProblem extends Terms {
  timetable: Timetable
  links: Links
}

/** The start that counts for a journey which begins by boarding `hop`, or `NO_START` if none may. */
export function startFor(problem: SearchProblem, hop: number): number {
  const { departure, fromStop, fromGate } = problem.timetable
  const walk = problem.access[fromStop[hop]]
  if (walk === OUT_OF_REACH || fromGate[hop] === NONE) return NO_START
  return countedStart(problem, departure[hop] - walk)
}

/** The hops with which a journey can begin. */
export function firstHopsOf(problem: SearchProblem): number[] {
  const { access, timetable, links } = problem
  const hops: number[] = []
  for (let gate = 0; gate < timetable.gates; gate++) {
    let hop = links.firstAtGate[gate]
    if (hop === timetable.size || access[timetable.fromStop[hop]] === OUT_OF_REACH) continue
    for (; hop < timetable.size; hop = links.laterAtGate[hop])
      if (startFor(problem, hop) !== NO_START) hops.push(hop)
  }
  return hops
}

/** The start that counts for a journey which sets out at `start`, or `NO_START` if none may. */
export function countedStart({ depart, lastStart, lastCounted, startStep }: Terms, start: number): number {
  if (start < depart || start > lastStart) return NO_START
  return Math.min(lastCounted, start - ((start - depart) % startStep))
}

/** The time by which a journey with this counted start must arrive. */
export function deadlineOf({ maxDuration, latest }: Terms, start: number): number {
  return Math.min(latest, start + maxDuration)
}

/** Where journeys end: it collects them, and says which partial journeys are worth going on with. */
export interface Goal {
  readonly bounds: ArrivalBounds
  /** Whether a rider aboard `hop`, which is ride number `rides`, may still reach a point. */
  promisingAboard(hop: number, start: number, state: FareState, rides: number): boolean
  /** The same for a rider who has had `rides` rides, and waits for `hop` or a later one at its gate. */
  promisingWaiting(hop: number, start: number, state: FareState, rides: number): boolean
  /** No journey that boards in `state` and arrives after this time can reach a point. */
  deadline(start: number, state: FareState): number
  /** The journeys of `label` can leave at the end of `hop`, which puts them in `state`. */
  arrive(hop: number, start: number, state: FareState, rides: number, label: number): void
}
