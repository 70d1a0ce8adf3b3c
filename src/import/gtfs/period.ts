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
  const dateIn = (cell: Cell, open: number): Day =>
    cell.isBlank() ? open : (cell.date() ?? cell.refuse('is not a date'))
  try {
    await tables.read('feed_info', LAYOUT, (cells, row) => {
      const [first, last] = [dateIn(cells.feed_start_date, -Infinity), dateIn(cells.feed_end_date, Infinity)]
      if (last < first) row.refuse('feed_end_date is before feed_start_date')
      periods.push([first, last])
    })
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    tables.report(UNREADABLE, 'feed_info', null, error.message)
    return undefined
  }
  const finite = (day: number): Day | null => (Number.isFinite(day) ? day : null)
  const first = finite(periods.reduce((least, [day]) => Math.min(least, day), Infinity))
  const last = finite(periods.reduce((most, [, day]) => Math.max(most, day), -Infinity))
  return first === null && last === null ? undefined : { first, last }
}
