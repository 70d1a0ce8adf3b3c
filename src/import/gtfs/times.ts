import { SECONDS_PER_DAY } from '../../core/days'
import { haversine } from '../../core/geo'
import type { Stop } from '../../core/transit/feed'
import { type Fault, repaired } from '../problems'
import { BLANK, type Calls } from './calls'
import { leavesTripOut } from './trips'

const ONE_CALL = leavesTripOut('A trip has only one call.')
const NO_TIMES = leavesTripOut('A trip has no times.')
const UNTIMED_END = leavesTripOut('A trip has no time at its first or last call.')
const BACKWARDS = leavesTripOut("A trip's times go backwards.")
const WRAPPED = repaired(
  "A trip's times start again from 00:00 at midnight.",
  'They were carried on past 24:00.',
)
const INTERPOLATED = repaired(
  'A trip has calls with no times.',
  'Their times were interpolated between the timed calls around them.',
)

/** A step back in time is taken for midnight only if the hop then lasts less than this. */
const LONGEST_HOP_OVER_MIDNIGHT = 12 * 3600

/** Gives every call of a trip its times, in place and never going backwards. False where that cannot be done. */
export function completeTimes(
  calls: Calls,
  stops: Stop[],
  report: (fault: Fault, call: number) => void,
): boolean {
  const { arrivals, departures } = calls
  const last = arrivals.length - 1
  const fail = (fault: Fault, call: number): false => {
    report(fault, call)
    return false
  }
  if (last === 0) return fail(ONE_CALL, 0)
  if (arrivals.every((time) => time === BLANK)) return fail(NO_TIMES, 0)
  if (arrivals[0] === BLANK) return fail(UNTIMED_END, 0)
  if (arrivals[last] === BLANK) return fail(UNTIMED_END, last)

  let firstWrapped = -1
  let latest = 0
  for (let call = 0; call <= last; call++) {
    if (arrivals[call] === BLANK) continue
    if (arrivals[call] < latest || departures[call] < arrivals[call]) {
      const arrival = notBefore(latest, arrivals[call])
      const departure = arrival === null ? null : notBefore(arrival, departures[call])
      if (arrival === null || departure === null) return fail(BACKWARDS, call)
      arrivals[call] = arrival
      departures[call] = departure
      if (firstWrapped < 0) firstWrapped = call
    }
    latest = departures[call]
  }
  if (firstWrapped >= 0) report(WRAPPED, firstWrapped)

  const firstBlank = arrivals.indexOf(BLANK)
  if (firstBlank < 0) return true
  report(INTERPOLATED, firstBlank)
  for (let from = firstBlank - 1, to = firstBlank; to <= last; to++) {
    if (arrivals[to] === BLANK) continue
    if (to > from + 1) interpolate(calls, stops, from, to)
    from = to
  }
  return true
}

/** The time, moved on by whole days where it has wrapped. Null where it simply goes back. */
function notBefore(earlier: number, time: number): number | null {
  if (time >= earlier) return time
  const moved = time + Math.ceil((earlier - time) / SECONDS_PER_DAY) * SECONDS_PER_DAY
  return moved - earlier < LONGEST_HOP_OVER_MIDNIGHT ? moved : null
}

function interpolate(calls: Calls, stops: Stop[], from: number, to: number): void {
  const stretch = calls.stops.slice(from, to + 1)
  const covered =
    ifRising(stretch.map((_, step) => calls.distance(from + step) - calls.distance(from))) ??
    ifRising(alongStraightLines(stretch.map((stop) => stops[stop]))) ??
    stretch.map((_, step) => step)
  const start = calls.departures[from]
  const duration = calls.arrivals[to] - start
  for (let call = from + 1; call < to; call++) {
    const time = start + Math.round((duration * covered[call - from]) / covered[to - from])
    calls.arrivals[call] = calls.departures[call] = time
  }
}

function alongStraightLines(stops: Stop[]): number[] {
  const covered = [0]
  for (let step = 1; step < stops.length; step++) {
    const [from, to] = [stops[step - 1].position, stops[step].position]
    covered.push(from && to ? covered[step - 1] + haversine(from, to) : NaN)
  }
  return covered
}

/** Distances from the start of a stretch, if all are known, none falls, and the last is a length above zero. */
function ifRising(covered: number[]): number[] | null {
  const length = covered[covered.length - 1]
  const neverFalls = covered.every((distance, step) => step === 0 || distance >= covered[step - 1])
  return neverFalls && length > 0 && length < Number.MAX_SAFE_INTEGER ? covered : null
}
