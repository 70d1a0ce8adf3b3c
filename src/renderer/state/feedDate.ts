import type { ServiceCalendar, SourceSummary } from '../../shared/overview'

const DAY_MS = 86_400_000

/** `date` if it lies within the service of one of these feeds, else the first of the busiest dates that do. */
export function dateForFeeds(
  date: string,
  feeds: Pick<SourceSummary, 'dates'>[],
  calendar: ServiceCalendar,
): string {
  const isServed = (day: string): boolean =>
    feeds.some(({ dates }) => dates && dates.first <= day && day <= dates.last)
  if (isServed(date)) return date
  let best = { day: date, runs: 0 }
  calendar.runs.forEach((runs, index) => {
    if (runs <= best.runs) return
    const day = new Date(Date.parse(calendar.first) + index * DAY_MS).toISOString().slice(0, 10)
    if (isServed(day)) best = { day, runs }
  })
  return best.day
}
