import { accumulate } from '../../arrays'
import type { Task } from '../../task'
import type { Changes } from '../changes'
import { NONE } from '../feed'
import { checkHops } from '../timetable'
import type { Calls } from './calls'
import { type CallIndex, type Column, column, type RunIndex, type Slot } from './indexes'

/** More than any gate has departures, and small enough that a time and a position fit one double. */
const POSITIONS = 2 ** 26

/**
 * All that a sweep reads: the departures of some hours, gate by gate in order of time, and the runs that they belong
 * to. It lists no change between runs, so a longer walk makes it no larger. It is plain data, so threads can share it.
 */
export interface Board extends Calls {
  key: string
  changes: Changes
  /** The departures of gate `g` lie from `firstSlot[g]` up to `firstSlot[g + 1]`. */
  firstSlot: Column<number, Slot>
  time: Column<Slot>
  run: Column<Slot, RunIndex>
  call: Column<Slot, CallIndex>
}

export function boardOf(
  key: string,
  calls: Calls,
  changes: Changes,
  from: number,
  until: number,
  task: Task,
): Board {
  const { runCount, firstCall, lastCall, shift, departure, departingGate } = calls
  function forDepartures(visit: (gate: number, time: number, run: number, call: number) => void): void {
    for (let run = 0 as RunIndex; run < runCount; run++) {
      if (run % 1024 === 0) task.checkpoint()
      for (let call = firstCall[run]; call < lastCall[run]; call++) {
        const time = departure[call] + shift[run]
        if (departingGate[call] !== NONE && time >= from && time <= until)
          visit(departingGate[call], time, run, call)
      }
    }
  }
  const gateCount = calls.stopOfGate.length
  const firstSlot = new Int32Array(gateCount + 1)
  forDepartures((gate) => firstSlot[gate + 1]++)
  accumulate(firstSlot)
  checkHops(firstSlot[gateCount])
  const [time, run, call] = [0, 1, 2].map(() => new Int32Array(firstSlot[gateCount]))
  const free = firstSlot.slice()
  forDepartures((gate, departs, ofRun, atCall) => {
    const slot = free[gate]++
    time[slot] = departs
    run[slot] = ofRun
    call[slot] = atCall
  })
  for (let gate = 0; gate < gateCount; gate++) {
    task.checkpoint()
    sortByFirst([time, run, call].map((values) => values.subarray(firstSlot[gate], firstSlot[gate + 1])))
  }

  return {
    ...calls,
    key,
    changes,
    firstSlot: column(firstSlot),
    time: column(time),
    run: column(run),
    call: column(call),
  }
}

function sortByFirst(columns: Int32Array[]): void {
  const [keys] = columns
  if (keys.length < 2) return
  const order = new Float64Array(keys.length)
  for (let at = 0; at < keys.length; at++) order[at] = keys[at] * POSITIONS + at
  order.sort()
  const sources = new Int32Array(keys.length)
  for (let at = 0; at < keys.length; at++)
    sources[at] = order[at] - Math.floor(order[at] / POSITIONS) * POSITIONS
  for (const values of columns) {
    const before = values.slice()
    for (let at = 0; at < keys.length; at++) values[at] = before[sources[at]]
  }
}

/** The first slot from `low` up to `high` that departs at `time` or later, or `high`. */
export function slotFrom({ time: times }: Board, time: number, low: Slot, high: Slot): Slot {
  if (low === high) return low
  // With no branch on the times, which a processor could not foresee.
  let base: number = low
  for (let length = high - low; length > 1; length -= length >> 1)
    base += ((times[(base + (length >> 1)) as Slot] - time) >> 31) & (length >> 1)
  return (base + ((times[base as Slot] - time) >>> 31)) as Slot
}
