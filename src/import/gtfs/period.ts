import type { Day } from '../../core/days'
import { InputError } from '../../core/errors'
import type { Feed } from '../../core/transit/feed'
import { skipped } from '../problems'
import type { Cell } from '../table/cell'
import type { FeedTables } from './tables'

const UNREADABLE = skipped(
  'The dates for which the feed is valid cannot be read, or end before they start.',
  'No question is checked against them.',
)

const LAYOUT = {
  required: [],
  optional: ['feed_start_date', 'feed_end_date', 'feed_publisher_name'],
} as const

/** The dates of feed_info.txt. A merged feed may have a row for each part, and then their whole span counts. */
export async function readPeriod(tables: FeedTables): Promise<Feed['period']> {
  const periods: [Day, Day][] = []
  let isFaulty = false
  const dateIn = (cell: Cell, open: number): Day => (cell.isBlank() ? open : (cell.date() ?? NaN))
  const report = (line: number | null, detail: string): void => {
    isFaulty = true
    tables.report(UNREADABLE, 'feed_info', line, detail)
  }
  try {
    await tables.read('feed_info', LAYOUT, ({ feed_start_date: start, feed_end_date: end }, row) => {
      if (start.isBlank() && end.isBlank()) return
      const [first, last] = [dateIn(start, -Infinity), dateIn(end, Infinity)]
      if (first <= last) periods.push([first, last])
      else report(row.line, `${start.describe()}, ${end.describe()}`)
    })
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    report(null, error.message)
  }
  if (isFaulty && periods.length === 0) {
    const text = 'The dates in feed_info.txt cannot be read, so the timetable may not be valid on this date.'
    tables.caution({ bearsOn: 'service', text })
  }
  const finite = (day: number): Day | null => (Number.isFinite(day) ? day : null)
  const first = finite(periods.reduce((least, [day]) => Math.min(least, day), Infinity))
  const last = finite(periods.reduce((most, [, day]) => Math.max(most, day), -Infinity))
  return first === null && last === null ? undefined : { first, last }
}
