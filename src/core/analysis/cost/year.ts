import { type Day, weekdayOf } from '../../days'
import { calendarOf } from '../../transit/calendar'
import { type NamedFeed, networkOf } from '../../transit/network'
import { vouchesFor } from '../../transit/period'

export const DAYS_IN_YEAR = 365

/** The dates that stand for a year of a feed's service. */
export interface Year {
  first: Day
  last: Day
  /** How many days of the year each date stands for. A weekday that the dates lack is left out. */
  counts: Map<Day, number>
}

/**
 * Each date of the feed's first year counts once, without the thin ends of its calendar. A day of the year past those
 * dates is taken for the median date of its weekday, so that a holiday in a short feed does not come back each month.
 * Null where nothing runs.
 */
export function yearOf(feed: NamedFeed): Year | null {
  const calendar = calendarOf(networkOf([feed]))
  if (!calendar) return null
  const all = calendar.runs.map((runs, index) => ({ day: calendar.first + index, runs }))
  const vouched = all.filter(({ day }) => vouchesFor(feed, day))
  const dates = vouched.some(({ runs }) => runs > 0) ? vouched : all
  const busiest = new Array<number>(7).fill(0)
  for (const { day, runs } of dates) busiest[weekdayOf(day)] = Math.max(busiest[weekdayOf(day)], runs)
  const isFull = ({ day, runs }: (typeof dates)[number]): boolean =>
    runs > 0 && runs * 2 >= busiest[weekdayOf(day)]
  const covered = dates.slice(dates.findIndex(isFull), dates.findLastIndex(isFull) + 1).slice(0, DAYS_IN_YEAR)

  const counts = new Map(covered.map(({ day }) => [day, 1]))
  const usual = busiest.map((_, weekday): Day | undefined => {
    const alike = covered.filter(({ day }) => weekdayOf(day) === weekday).sort((a, b) => a.runs - b.runs)
    return alike.at(alike.length >> 1)?.day
  })
  const [first, last] = [covered[0].day, covered[covered.length - 1].day]
  for (let day = last + 1; day < first + DAYS_IN_YEAR; day++) {
    const model = usual[weekdayOf(day)]
    if (model !== undefined) counts.set(model, (counts.get(model) ?? 0) + 1)
  }
  return { first, last, counts }
}
