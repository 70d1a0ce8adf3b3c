import { accumulate } from '../arrays'
import { InputError } from '../errors'
import type { Task } from '../task'
import type { Changes } from './changes'
import { NONE } from './feed'
import type { Timetable } from './timetable'

const MOST_LINKS = 200_000_000
const AFTER_ALL = 0x7fffffff

/**
 * Every change, worked out for one timetable: for each hop, the first hop that can be caught at each gate to which
 * one can change on leaving it. Searches only read it, so they never look up a time.
 */
export interface Links {
  /** Those of hop `h` lie from `first[h]` up to `first[h + 1]`. */
  first: Int32Array
  next: Int32Array
  /** Where a hop's links end that a rider could not also take after one more hop of its run. They come first. */
  lastChances: Int32Array
  /** For a hop that can be boarded, the one before it at its gate, or `NONE`. */
  before: Int32Array
  /** By departing gate, its first hop, or else the number of hops. */
  firstAtGate: Int32Array
  /** The hop after it at its gate, and in its run, or else the number of hops. */
  laterAtGate: Int32Array
  laterOfRun: Int32Array
  /** Marks the hops of no duration from which a change of no duration leads on within the same second. */
  instant: Uint8Array
}

export function linksOf(timetable: Timetable, changes: Changes, task: Task): Links {
  const { size, departure, arrival, toGate } = timetable
  const { hops, times, cursors } = boardingsOf(timetable)
  let most = 0
  for (let hop = 0; hop < size; hop++)
    if (toGate[hop] !== NONE) most += changes.first[toGate[hop] + 1] - changes.first[toGate[hop]]
  if (most > MOST_LINKS) {
    throw new InputError(
      `These hours hold more than ${MOST_LINKS.toLocaleString('en')} possible changes. ` +
        'Allow a shorter walk in a change, or shorten the departure window or the longest journey.',
    )
  }

  const [first, next, instant] = [new Int32Array(size + 1), new Int32Array(most), new Uint8Array(size)]
  const { to, seconds } = changes
  let count = 0
  for (let hop = 0; hop < size; hop++) {
    if (hop % 4096 === 0) task.checkpoint()
    const gate = toGate[hop]
    const now = departure[hop]
    const end = gate === NONE ? 0 : changes.first[gate + 1]
    for (let change = gate === NONE ? 0 : changes.first[gate]; change < end; change++) {
      let at = cursors[to[change]]
      while (times[at] < now) at++
      cursors[to[change]] = at
      const ready = Math.min(AFTER_ALL, arrival[hop] + seconds[change])
      while (times[at] < ready) at++
      if (hops[at] === NONE) continue
      next[count++] = hops[at]
      if (times[at] === now) instant[hop] = 1
    }
    first[hop + 1] = count
  }
  const before = new Int32Array(size).fill(NONE)
  for (let at = 1; at < hops.length; at++) if (hops[at] !== NONE) before[hops[at]] = hops[at - 1]
  const [firstAtGate, laterAtGate] = chained(timetable.fromGate, timetable.gates, size)
  const [, laterOfRun] = chained(timetable.run, timetable.runs.length, size)
  const lastChances = putLastChancesFirst(first, next, laterOfRun, task)
  return {
    first,
    next: next.subarray(0, count),
    lastChances,
    before,
    firstAtGate,
    laterAtGate,
    laterOfRun,
    instant,
  }
}

/** The first hop of each group, and for each hop the next of its group. */
function chained(groupOf: Int32Array, groups: number, size: number): [Int32Array, Int32Array] {
  const [later, latest] = [new Int32Array(size).fill(size), new Int32Array(groups).fill(size)]
  for (let hop = size - 1; hop >= 0; hop--) {
    if (groupOf[hop] === NONE) continue
    later[hop] = latest[groupOf[hop]]
    latest[groupOf[hop]] = hop
  }
  return [latest, later]
}

function putLastChancesFirst(
  first: Int32Array,
  next: Int32Array,
  laterOfRun: Int32Array,
  task: Task,
): Int32Array {
  const size = laterOfRun.length
  const [ends, caughtAfter] = [new Int32Array(size), new Int32Array(size).fill(NONE)]
  for (let hop = 0; hop < size; hop++) {
    if (hop % 4096 === 0) task.checkpoint()
    const later = laterOfRun[hop]
    if (later < size)
      for (let link = first[later]; link < first[later + 1]; link++) caughtAfter[next[link]] = hop
    let end = first[hop]
    for (let link = end; link < first[hop + 1]; link++) {
      const target = next[link]
      if (caughtAfter[target] === hop) continue
      next[link] = next[end]
      next[end++] = target
    }
    ends[hop] = end
  }
  return ends
}

/** The hops that can be boarded, gate by gate in order of time. Each gate's list ends in one that comes after all times. */
function boardingsOf({
  size,
  fromGate,
  departure,
  gates,
}: Timetable): Record<'hops' | 'times' | 'cursors', Int32Array> {
  const cursors = new Int32Array(gates + 1).fill(1, 1)
  for (let hop = 0; hop < size; hop++) if (fromGate[hop] !== NONE) cursors[fromGate[hop] + 1]++
  accumulate(cursors)
  const [hops, times] = [
    new Int32Array(cursors[gates]).fill(NONE),
    new Int32Array(cursors[gates]).fill(AFTER_ALL),
  ]
  const free = cursors.slice()
  for (let hop = 0; hop < size; hop++) {
    if (fromGate[hop] === NONE) continue
    const at = free[fromGate[hop]]++
    hops[at] = hop
    times[at] = departure[hop]
  }
  return { hops, times, cursors }
}
