import { cached } from '../../arrays'
import { type Day, SECONDS_PER_DAY, weekdayOf } from '../../days'
import { offsetAt } from '../../time-zone'
import { dayStart } from '../../transit/calendar'
import type { Period } from './design'

/** Clocks change only on the quarter hour. */
const QUARTER = 900
const WEEK = 7 * SECONDS_PER_DAY

/** Tells the period of a time of the query's date: 1 for the first, and 0 outside them all. */
export class Clock {
  /** The seconds of the week at which a period may begin or end, rising from zero, and the period from each on. */
  private readonly marks: number[]
  private readonly periods: number[]
  private readonly offsets = new Map<number, number>()
  private readonly origin: number
  /** The last stretch of one period that was asked about. */
  private readonly known = { from: 0, until: 0, period: 0 }

  constructor(
    periods: Period[],
    date: Day,
    private readonly timeZone: string,
  ) {
    const spans = periods.flatMap(({ days, hours }, index) =>
      days.flatMap((day) =>
        hours.map(({ from, until }) => ({
          period: index + 1,
          start: day * SECONDS_PER_DAY + from,
          length: until - from,
        })),
      ),
    )
    const marks = spans.flatMap(({ start, length }) => [start, (start + length) % WEEK])
    this.marks = [...new Set([0, ...marks])].sort((a, b) => a - b)
    this.periods = this.marks.map(
      (mark) => spans.find(({ start, length }) => (mark - start + WEEK) % WEEK < length)?.period ?? 0,
    )
    this.origin = dayStart(date, timeZone)
  }

  periodAt(time: number): number {
    const { known, marks, timeZone } = this
    if (time >= known.from && time < known.until) return known.period
    const moment = this.origin + time
    const quarter = Math.floor(moment / QUARTER)
    const local = moment + cached(this.offsets, quarter, () => offsetAt(moment, timeZone))
    const day = Math.floor(local / SECONDS_PER_DAY)
    const second = local + (weekdayOf(day) - day) * SECONDS_PER_DAY
    const at = marks.findLastIndex((mark) => mark <= second)
    known.from = time - Math.min(second - marks[at], moment - quarter * QUARTER)
    known.until = time + Math.min((marks[at + 1] ?? WEEK) - second, (quarter + 1) * QUARTER - moment)
    return (known.period = this.periods[at])
  }

  /** Those of the times from `from` to `until`, both included, in order. */
  periodsBetween(from: number, until: number): number[] {
    const found = new Set(until - from < WEEK ? [] : this.periods)
    if (found.size === 0)
      for (let time = from; time <= until; time = this.known.until) found.add(this.periodAt(time))
    return [...found].sort((a, b) => a - b)
  }
}
