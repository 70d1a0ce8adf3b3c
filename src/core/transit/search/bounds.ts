import { firstAtLeast } from '../../arrays'
import type { Task } from '../../task'
import { NONE } from '../feed'
import { type ArrivalBounds, OUT_OF_REACH, type SearchProblem } from './problem'

/** Later than any time, and small enough that its difference from one fits 32 bits. */
export const NEVER = 0x3fffffff

/** Bounds are kept for at most 0, 1 and 2 boardings after that of the hop, and for all that the search allows. */
export const LEVELS = 4

/** Few enough that `relax` has returned before it is compiled. Code made in the middle of its loop is dropped at each return. */
const HOPS_AT_A_TIME = 256

/** Fresh memory for each search would cost more than the pass itself. */
let kept: ArrivalBounds = { aboard: new Int32Array(), waiting: new Int32Array() }

/** One pass over the hops, backwards in time. It knows nothing of fares. */
export function arrivalBounds(problem: SearchProblem, egress: Int32Array, task: Task): ArrivalBounds {
  const { departure, arrival, size } = problem.timetable
  // One more row, which stays at `NEVER`, stands for no hop.
  const length = (size + 1) * LEVELS
  if (kept.aboard.length < length || kept.aboard.length > 8 * length)
    kept = { aboard: new Int32Array(length), waiting: new Int32Array(length) }
  kept.aboard.fill(NEVER, 0, length)
  kept.waiting.fill(NEVER, 0, length)
  const pass: Pass = { problem, egress, ...kept }

  const { instant } = problem.links
  const first = firstAtLeast(departure, problem.depart)
  for (let end = firstAtLeast(departure, problem.latest + 1); end > first;) {
    task.checkpoint()
    let start = end - 1
    while (start > first && instant[start] === 0 && end - start < HOPS_AT_A_TIME) start--
    if (instant[start] === 0) {
      relax(pass, start, end)
    } else {
      // Hops of no duration in one second may lead to each other in any order, so they repeat until nothing falls.
      let groupEnd = start + 1
      while (groupEnd < end && arrival[groupEnd] === departure[start]) groupEnd++
      relax(pass, groupEnd, end)
      start = firstAtLeast(departure, departure[start])
      while (groupEnd < size && arrival[groupEnd] === departure[start]) groupEnd++
      // The first round also brings in later hops at each gate, which `relax` does not report.
      relax(pass, start, groupEnd)
      while (relax(pass, start, groupEnd));
    }
    end = start
  }
  return kept
}

interface Pass extends ArrivalBounds {
  problem: SearchProblem
  egress: Int32Array
}

/** Works out the bounds of the hops from `end - 1` down to `start`. Tells whether any for a rider aboard fell. The levels are unrolled for speed. */
function relax({ problem, egress, aboard, waiting }: Pass, start: number, end: number): boolean {
  const { size, arrival, toStop, fromGate, toGate, seated } = problem.timetable
  const { first, next, lastChances, laterOfRun, laterAtGate } = problem.links
  const { latest } = problem
  const lastChange = problem.maxRides > LEVELS ? 3 : 2
  const hasSeated = seated.size > 0
  let fallen = 0
  for (let hop = end - 1; hop >= start; hop--) {
    let at = laterOfRun[hop] * LEVELS
    let none = aboard[at]
    let one = aboard[at + 1]
    let two = aboard[at + 2]
    let all = aboard[at + 3]
    // Only a run's last hop has seated links.
    if (hasSeated && at === size * LEVELS) {
      for (const onward of seated.get(hop) ?? []) {
        none = lesser(none, aboard[onward * LEVELS])
        one = lesser(one, aboard[onward * LEVELS + 1])
        two = lesser(two, aboard[onward * LEVELS + 2])
        all = lesser(all, aboard[onward * LEVELS + 3])
      }
    }
    const walk = egress[toStop[hop]]
    if (walk !== OUT_OF_REACH && toGate[hop] !== NONE && arrival[hop] + walk <= latest)
      none = lesser(none, arrival[hop] + walk)
    for (let link = first[hop], last = lastChances[hop]; link < last; link++) {
      at = next[link] * LEVELS
      one = lesser(one, waiting[at])
      two = lesser(two, waiting[at + 1])
      all = lesser(all, waiting[at + lastChange])
    }
    one = lesser(none, one)
    two = lesser(one, two)
    all = lesser(two, all)

    at = hop * LEVELS
    // Bounds only fall, so any difference is a fall.
    fallen |= (none ^ aboard[at]) | (one ^ aboard[at + 1]) | (two ^ aboard[at + 2]) | (all ^ aboard[at + 3])
    aboard[at] = none
    aboard[at + 1] = one
    aboard[at + 2] = two
    aboard[at + 3] = all
    if (fromGate[hop] === NONE) continue
    const later = laterAtGate[hop] * LEVELS
    waiting[at] = lesser(none, waiting[later])
    waiting[at + 1] = lesser(one, waiting[later + 1])
    waiting[at + 2] = lesser(two, waiting[later + 2])
    waiting[at + 3] = lesser(all, waiting[later + 3])
  }
  return fallen !== 0
}

/** For times. It has no branch, which the processor would often guess wrongly here. */
function lesser(a: number, b: number): number {
  const difference = (b - a) | 0
  return (a + (difference & (difference >> 31))) | 0
}
