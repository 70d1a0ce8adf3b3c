import { firstAtLeast } from '../../arrays'
import type { Task } from '../../task'
import { NONE } from '../feed'
import { nextBoarding } from '../timetable'
import { OUT_OF_REACH, type SearchProblem } from './problem'

export const NEVER = 0x7fffffff

/** Beyond this many, further rides are not told apart. */
const MOST_LEVELS = 6

/**
 * Lower bounds on the arrival at the destination. Each hop has `levels` of them in a row: with at most 0, 1, 2 …
 * boardings after that of the hop. The last level allows all the boardings that the search does.
 */
export interface ArrivalBounds {
  levels: number
  /** For a rider aboard the hop. */
  aboard: Int32Array
  /** For a rider who waits for the hop, or for a later one at its gate. */
  waiting: Int32Array
}

/** One pass over the hops, backwards in time. It knows nothing of fares. */
export function arrivalBounds(problem: SearchProblem, egress: Int32Array, task: Task): ArrivalBounds {
  const { timetable, changes, maxRides } = problem
  const { departure, arrival, run, toStop, fromGate, toGate, seated } = timetable
  const levels = Math.min(maxRides, MOST_LEVELS)
  const top = levels - 1
  const aboard = new Int32Array(timetable.size * levels).fill(NEVER)
  const waiting = new Int32Array(timetable.size * levels).fill(NEVER)
  // The hop that follows in the same run, and at the same gate, among those passed so far.
  const laterOfRun = new Int32Array(timetable.runs.length).fill(NONE)
  const laterAtGate = new Int32Array(timetable.boardings.first.length).fill(NONE)
  // The last departure at each gate from which the destination can be reached.
  const lastUseful = new Int32Array(timetable.boardings.first.length).fill(-NEVER)

  /** Lowers the bounds of `hop` to those at `source`, `rides` levels up. Tells whether any fell. */
  const lower = (
    target: Int32Array,
    hop: number,
    source: Int32Array,
    from: number,
    rides: number,
  ): boolean => {
    let fell = false
    for (let level = rides; level < levels; level++) {
      const time = source[from * levels + (level === top && maxRides > levels ? top : level - rides)]
      if (time >= target[hop * levels + level]) continue
      target[hop * levels + level] = time
      fell = true
    }
    return fell
  }

  const relax = (hop: number): boolean => {
    let fell = laterOfRun[run[hop]] !== NONE && lower(aboard, hop, aboard, laterOfRun[run[hop]], 0)
    laterOfRun[run[hop]] = hop
    if (seated.size > 0)
      for (const next of seated.get(hop) ?? []) fell = lower(aboard, hop, aboard, next, 0) || fell
    const gate = toGate[hop]
    if (gate !== NONE) {
      const walk = egress[toStop[hop]]
      if (walk !== OUT_OF_REACH && arrival[hop] + walk <= problem.latest) {
        for (let at = hop * levels; at <= hop * levels + top; at++)
          aboard[at] = Math.min(aboard[at], arrival[hop] + walk)
      }
      for (let change = changes.first[gate]; change < changes.first[gate + 1]; change++) {
        const ready = arrival[hop] + changes.seconds[change]
        if (ready > lastUseful[changes.to[change]]) continue
        fell = lower(aboard, hop, waiting, nextBoarding(timetable, changes.to[change], ready), 1) || fell
      }
    }
    const from = fromGate[hop]
    if (from !== NONE) {
      if (laterAtGate[from] !== NONE) fell = lower(waiting, hop, waiting, laterAtGate[from], 0) || fell
      laterAtGate[from] = hop
      fell = lower(waiting, hop, aboard, hop, 0) || fell
      if (waiting[hop * levels + top] !== NEVER) lastUseful[from] = Math.max(lastUseful[from], departure[hop])
    }
    return fell
  }

  const first = firstAtLeast(departure, problem.depart)
  for (let end = firstAtLeast(departure, problem.latest + 1); end > first;) {
    if (end % 4096 === 0) task.checkpoint()
    let start = end - 1
    while (start > first && arrival[start] === departure[start] && departure[start - 1] === departure[start])
      start--
    // Hops of no duration in one second may lead to each other in any order, so they repeat until nothing falls.
    for (let again = true; again;) {
      let [fell, tangled] = [false, false]
      for (let hop = end - 1; hop >= start; hop--) {
        fell = relax(hop) || fell
        tangled ||=
          arrival[hop] === departure[hop] && toGate[hop] !== NONE && changes.instant[toGate[hop]] === 1
      }
      again = fell && tangled
    }
    end = start
  }
  return { levels, aboard, waiting }
}
