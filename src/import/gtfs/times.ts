import { SECONDS_PER_DAY } from '../../core/days'
import { NONE, type Stop } from '../../core/transit/feed'
import { type Fault, repaired, skipped } from '../problems'
import { BLANK, type Calls } from './calls'
import { alongStraightLines, paceOf } from './pace'
import { leavesTripOut } from './trips'

const NO_TIMES = leavesTripOut('A trip has no times.')
const BACKWARDS = leavesTripOut("A trip's times go backwards.")
const OUT_OF_ORDER = repaired(
  'A time is out of order with the rest of its trip.',
  'It was estimated from the others, and answers that use it say so.',
)
const EXTRAPOLATED = repaired(
  'A trip has no time at its first or last call.',
  'The times at that end were estimated from the speed of the trip or its route, and answers that use them say so.',
)
const UNTIMED_END = skipped(
  'A trip has no time at its first or last call, and none can be estimated.',
  'The calls at that end were left out.',
)
const WRAPPED = repaired(
  "A trip's times start again from 00:00 at midnight.",
  'They were carried on past 24:00.',
)
const INTERPOLATED = repaired(
  'A trip has calls with no times.',
  'Their times were interpolated between the timed calls around them.',
)

/** An estimate that lies further than this from the timed call is not made. */
const LONGEST_ESTIMATE = 6 * 3600
/** A step back in time is taken for midnight only if the hop then lasts less than this. */
const LONGEST_HOP_OVER_MIDNIGHT = 12 * 3600

/** What mending one trip's times needs, and whom it tells. */
export interface Mending {
  stops: Stop[]
  /** Seconds a metre, for a trip that shows no pace of its own. */
  usualPace(): number | null
  report(fault: Fault, call: number): void
  /** The call's times are a guess, beyond the interpolation that GTFS asks for. */
  estimated(call: number): void
}

/**
 * Gives every call of a trip its times, in place and never going backwards. A call that can have none gets the stop
 * `NONE`. False where the whole trip can have none.
 */
export function completeTimes(calls: Calls, mending: Mending): boolean {
  const { arrivals } = calls
  const { stops, report } = mending
  if (arrivals.every((time) => time === BLANK)) {
    report(NO_TIMES, 0)
    return false
  }
  if (!putInOrder(calls, mending)) return false
  if (!arrivals.includes(BLANK)) return true

  const first = arrivals.findIndex((time) => time !== BLANK)
  const last = arrivals.findLastIndex((time) => time !== BLANK)
  const firstBlank = arrivals.indexOf(BLANK, first)
  if (firstBlank >= 0 && firstBlank < last) report(INTERPOLATED, firstBlank)
  for (let from = first, to = first + 1; to <= last; to++) {
    if (arrivals[to] === BLANK) continue
    if (to > from + 1) interpolate(calls, stops, from, to)
    from = to
  }
  if (first > 0 || last < arrivals.length - 1) extrapolate(calls, mending, first, last)
  return true
}

function putInOrder(calls: Calls, { report, estimated }: Mending): boolean {
  const backwards = unwrap(calls, report)
  if (backwards === NONE) return true
  const strays = removeStrayTimes(calls)
  if (!strays || unwrap(calls, report) !== NONE) {
    report(BACKWARDS, backwards)
    return false
  }
  report(OUT_OF_ORDER, strays[0])
  strays.forEach(estimated)
  return true
}

/** Carries times on past midnight. Where one simply goes back, it changes nothing and gives that call. */
function unwrap({ arrivals, departures }: Calls, report: Mending['report']): number {
  const moved: [call: number, arrival: number, departure: number][] = []
  let latest = 0
  for (let call = 0; call < arrivals.length; call++) {
    if (arrivals[call] === BLANK) continue
    const arrival = notBefore(latest, arrivals[call])
    const departure = arrival === null ? null : notBefore(arrival, departures[call])
    if (arrival === null || departure === null) return call
    if (arrival !== arrivals[call] || departure !== departures[call]) moved.push([call, arrival, departure])
    latest = departure
  }
  for (const [call, arrival, departure] of moved) [arrivals[call], departures[call]] = [arrival, departure]
  if (moved.length > 0) report(WRAPPED, moved[0][0])
  return NONE
}

/**
 * Blanks each lone time that breaks the order. Where either of two may be the wrong one, it blanks those that are no
 * end of the trip. A departure before its own arrival takes the arrival's time. Gives the calls in doubt, or null
 * where too few times would be left.
 */
function removeStrayTimes({ arrivals, departures }: Calls): number[] | null {
  const timed = [...arrivals.keys()].filter((call) => arrivals[call] !== BLANK)
  const reversed = timed.filter((call) => notBefore(arrivals[call], departures[call]) === null)
  for (const call of reversed) departures[call] = arrivals[call]
  const follows = (before: number, after: number): boolean =>
    before < 0 || after >= timed.length || departures[timed[before]] <= arrivals[timed[after]]
  const strays = new Set<number>()
  const doubted = [...reversed]
  for (let at = 1; at < timed.length; at++) {
    if (follows(at - 1, at)) continue
    const suspects = [follows(at - 2, at) ? [at - 1] : [], follows(at - 1, at + 1) ? [at] : []].flat()
    const inner = suspects.filter((each) => each > 0 && each < timed.length - 1)
    for (const each of inner.length > 0 ? inner : suspects) strays.add(timed[each])
    doubted.push(...suspects.map((each) => timed[each]))
  }
  if (timed.length - strays.size < Math.max(2, timed.length / 2)) return null
  for (const call of strays) arrivals[call] = departures[call] = BLANK
  return doubted
}

/** Times the calls before the `first` timed one and after the `last`. */
function extrapolate(
  calls: Calls,
  { stops, usualPace, report, estimated }: Mending,
  first: number,
  last: number,
): void {
  const pace = paceOf(calls, stops) ?? usualPace() ?? NaN
  const all = [...calls.stops.keys()]
  const faults = new Map<Fault, number>()
  const walk = (outwards: number[], start: number, sign: number): void => {
    const covered = alongStraightLines(
      outwards.map((call) => calls.stops[call]),
      stops,
    )
    for (let step = 1; step < outwards.length; step++) {
      const call = outwards[step]
      const seconds = Math.round(covered[step] * pace)
      const isKnown = seconds <= LONGEST_ESTIMATE && start + sign * seconds >= 0
      calls.arrivals[call] = calls.departures[call] = isKnown ? start + sign * seconds : start
      if (isKnown) estimated(call)
      else calls.stops[call] = NONE
      faults.set(isKnown ? EXTRAPOLATED : UNTIMED_END, call)
    }
  }
  walk(all.slice(0, first + 1).reverse(), calls.arrivals[first], -1)
  walk(all.slice(last), calls.departures[last], 1)
  for (const [fault, call] of faults) report(fault, call)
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
    ifRising(alongStraightLines(stretch, stops)) ??
    stretch.map((_, step) => step)
  const start = calls.departures[from]
  const duration = calls.arrivals[to] - start
  for (let call = from + 1; call < to; call++) {
    const time = start + Math.round((duration * covered[call - from]) / covered[to - from])
    calls.arrivals[call] = calls.departures[call] = time
  }
}

/** Distances from the start of a stretch, if all are known, none falls, and the last is a length above zero. */
function ifRising(covered: number[]): number[] | null {
  const length = covered[covered.length - 1]
  const neverFalls = covered.every((distance, step) => step === 0 || distance >= covered[step - 1])
  return neverFalls && length > 0 && length < Number.MAX_SAFE_INTEGER ? covered : null
}
