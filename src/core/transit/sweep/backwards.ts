import type { Changes } from '../changes'
import { NONE } from '../feed'
import { type Calls, forTrips } from './calls'
import type { CallIndex, Column, RunIndex } from './indexes'

/** In place of an allowance, where nothing can be reached. */
export const TOO_LONG = -0x30000000

/** The longest that a journey may have taken so far, if its further rides are to arrive in time with no waits. */
export interface Allowance {
  /** On leaving a run, by arriving gate. */
  leaving: Int32Array
  /** On departing, by departing gate and by call. */
  atGate: Int32Array
  atCall: Column<CallIndex>
}

/**
 * Works out an allowance, whose rows must hold `TOO_LONG`, for one more ride. That may end at a stop within the time
 * that `atStop` has, or at an arriving gate within that of `onward`.
 */
export function passBack(
  calls: Calls,
  { first, to, seconds }: Changes,
  atStop: Int32Array,
  onward: Int32Array,
  { leaving, atGate, atCall }: Allowance,
): void {
  const { seated, firstCall, lastCall, shift, stop, arrival, departure, arrivingGate, departingGate } = calls
  forTrips(calls, 'backwards', (run) => {
    // How early the journey may have started, by the clock of the trip's own times.
    let earliest = -TOO_LONG
    for (const seam of seated.get(run) ?? [])
      earliest = Math.min(earliest, seam.departure - shift[run] - atCall[firstCall[seam.run as RunIndex]])
    for (let call = lastCall[run], end = firstCall[run]; call > end;) {
      const gate = arrivingGate[call]
      if (gate !== NONE)
        earliest = Math.min(earliest, arrival[call] - Math.max(atStop[stop[call]], onward[gate]))
      call--
      const longest = departure[call] - earliest
      atCall[call] = Math.max(atCall[call], longest)
      if (departingGate[call] !== NONE)
        atGate[departingGate[call]] = Math.max(atGate[departingGate[call]], longest)
    }
  })
  for (let gate = 0; gate < leaving.length; gate++) {
    let longest = TOO_LONG
    for (let change = first[gate], end = first[gate + 1]; change < end; change++)
      longest = Math.max(longest, atGate[to[change]] - seconds[change])
    leaving[gate] = longest
  }
}
