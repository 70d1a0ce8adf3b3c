import { NO_LABEL } from '../../paths/labels'
import type { Task } from '../../task'
import { NONE } from '../../transit/feed'
import { Step, type SweptGraph } from '../../transit/sweep/trail'
import type { Parts, PartsOfCalls } from './parts'
import { type Arithmetic, LARGE, SMALL, type Wholes } from './wholes'

/** By part, how many journeys use it. One that comes by twice counts once. */
export type Users = Record<'stops' | 'segments' | 'links', Wholes>

/** By label, its number of journeys. */
export interface Counted {
  graph: SweptGraph
  arithmetic: Arithmetic
  counts: Float64Array
}

/** Exact for all that `roots` stand on, and for any sum over their journeys. */
export function countedFor(graph: SweptGraph, roots: number[]): Counted {
  const { size, predecessor, sibling } = graph
  function countedBy(arithmetic: Arithmetic): Counted {
    const counts = arithmetic.zeros(size)
    counts[0] = arithmetic.one
    for (let label = 1; label < size; label++) {
      const own = counts[predecessor[label]]
      counts[label] = sibling[label] === NO_LABEL ? own : own + counts[sibling[label]]
    }
    return { graph, arithmetic, counts }
  }
  const small = countedBy(SMALL)
  const total = roots.reduce((sum, root) => sum + small.counts[root], 0)
  return total <= Number.MAX_SAFE_INTEGER ? small : countedBy(LARGE)
}

/**
 * Counts each journey of `roots` where it first comes to a part: the journeys up to a label that have not been
 * there yet, times the ways on from that label.
 */
export function usersOfParts(
  counted: Counted,
  roots: number[],
  parts: Parts,
  ofCalls: PartsOfCalls,
  task: Task,
): Users {
  const { graph, arithmetic, counts } = counted
  const { size, predecessor, sibling, step, call, time, start } = graph
  const { zero, one } = arithmetic
  const ways = arithmetic.zeros(size)
  for (const root of roots) ways[root] += one
  for (let label = size - 1; label > 0; label--) {
    ways[predecessor[label]] += ways[label]
    if (sibling[label] !== NO_LABEL) ways[sibling[label]] += ways[label]
  }

  const earlier = new EarlierUse(counted)
  const [partOf, next] = [new Int32Array(size), new Int32Array(size)]
  /** Cleared where no journey comes back. One that repeats a link repeats its segment, and that its stop. */
  const mayRepeat = new Uint8Array(size).fill(1)

  function usersOf(length: number, ofCall: Int32Array, onlyHops: boolean): Wholes {
    const users = arithmetic.zeros(length)
    const first = new Int32Array(length).fill(NONE)
    for (let label = size - 1; label >= 0; label--) {
      const isUse = (onlyHops ? step[label] === Step.Hop : step[label] !== Step.None) && ways[label] !== zero
      partOf[label] = isUse ? ofCall[call[label]] : NONE
      if (!isUse) continue
      next[label] = first[partOf[label]]
      first[partOf[label]] = label
    }
    for (let part = 0; part < length; part++) {
      if (part % 256 === 0) task.checkpoint()
      earlier.begin(partOf, part)
      let [ofStart, firstLabel, firstTime] = [NONE, 0, 0]
      for (let label = first[part]; label !== NONE; label = next[label]) {
        let again = zero
        if (start[label] !== ofStart) {
          ofStart = start[label]
          firstLabel = label
          firstTime = time[label]
        } else {
          if (mayRepeat[label] === 1) again = earlier.count(predecessor[label], firstLabel, firstTime)
          firstTime = Math.min(firstTime, time[label])
        }
        if (again === zero) mayRepeat[label] = 0
        users[part] += (counts[label] - again) * ways[label]
      }
    }
    return users
  }

  const stops = usersOf(parts.stops, ofCalls.stop, false)
  const segments = usersOf(parts.segments.length, ofCalls.segment, true)
  return { stops, segments, links: usersOf(parts.links.length, ofCalls.link, true) }
}

/** Tells how many of a label's journeys have used a part. It looks back only as far as the part's first use. */
class EarlierUse {
  private readonly known: Float64Array
  /** By label, the turn for which `known` holds. */
  private readonly knownIn: Int32Array
  private readonly open: Int32Array
  private turn = 0
  private partOf!: Int32Array
  private part = NONE

  constructor(private readonly counted: Counted) {
    const { size } = counted.graph
    this.known = counted.arithmetic.zeros(size)
    this.knownIn = new Int32Array(size)
    this.open = new Int32Array(size)
  }

  begin(partOf: Int32Array, part: number): void {
    this.turn++
    this.partOf = partOf
    this.part = part
  }

  /** None of its journeys may use the part before `firstLabel`, or before `firstTime`. */
  count(root: number, firstLabel: number, firstTime: number): number {
    const { known, knownIn, open, turn, partOf, part } = this
    const { graph, counts, arithmetic } = this.counted
    const { predecessor, sibling, time } = graph
    open[0] = root
    for (let top = knownIn[root] === turn ? -1 : 0; top >= 0;) {
      const label = open[top]
      const before = predecessor[label]
      const beside = sibling[label]
      if (label < firstLabel || time[label] < firstTime) known[label] = arithmetic.zero
      else if (partOf[label] === part) known[label] = counts[label]
      else if (knownIn[before] !== turn || (beside !== NO_LABEL && knownIn[beside] !== turn)) {
        open[++top] = knownIn[before] === turn ? beside : before
        continue
      } else known[label] = beside === NO_LABEL ? known[before] : known[before] + known[beside]
      knownIn[label] = turn
      top--
    }
    return known[root]
  }
}
