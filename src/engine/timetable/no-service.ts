import { type Day, isoDay, weekdayOf } from '../../core/days'
import type { Calendar } from '../../core/transit/calendar'
import type { NoResult } from '../../shared/answer'

/** Says which dates have service, where `date` has none. */
export function noService(calendar: Calendar | null, date: Day): NoResult | null {
  if (!calendar) return { message: 'No trip in this timetable runs on any date.', mends: [] }
  if (calendar.runs[date - calendar.first] > 0) return null
  const days = calendar.runs.flatMap((runs, index) => (runs > 0 ? [calendar.first + index] : []))
  const [first, last] = [days[0], days[days.length - 1]]
  const nearest = days.reduce((best, day) => (Math.abs(day - date) < Math.abs(best - date) ? day : best))
  const inside = date > first && date < last
  const offered = inside ? nearest : calendar.typical
  const weekday = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'][
    weekdayOf(offered)
  ]
  return {
    message:
      `Nothing runs on ${isoDay(date)}. The timetable has service from ${isoDay(first)} to ${isoDay(last)}` +
      (inside ? `; the nearest date is ${isoDay(nearest)}.` : '.'),
    mends: [{ label: `Use ${weekday} ${isoDay(offered)}`, change: { date: isoDay(offered) } }],
  }
}
