import { type Day, isoDay, weekdayOf } from '../../core/days'
import type { Calendar } from '../../core/transit/calendar'
import type { Network } from '../../core/transit/network'
import type { RoutingSettings } from '../../core/transit/router'
import { daysUnderWay, earlierRunsEnd } from '../../core/transit/runs'
import type { NoResult } from '../../shared/answer'
import { formatClock, formatServiceTime } from '../../shared/format'

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday']

export function dateMend(day: Day): NoResult['mends'][number] {
  return { label: `Use ${WEEKDAYS[weekdayOf(day)]} ${isoDay(day)}`, change: { date: isoDay(day) } }
}

export function departureMend(depart: number): NoResult['mends'][number] {
  return { label: `Leave from ${formatServiceTime(depart)}`, change: { depart } }
}

export function arrivalMend(arrive: number): NoResult['mends'][number] {
  return { label: `Arrive by ${formatServiceTime(arrive)}`, change: { arrive } }
}

/** Says which dates have service, where no run starts on the date and none of an earlier day is still under way. */
export function noService(
  network: Network,
  calendar: Calendar | null,
  { date, depart }: RoutingSettings,
): NoResult | null {
  if (!calendar) return { message: 'No trip in this timetable runs on any date.', mends: [] }
  if (calendar.runs[date - calendar.first] > 0) return null
  const end = earlierRunsEnd(network, date)
  // Hours that begin before the date may have service on the day before, or none at all.
  if (depart < 0 ? !daysUnderWay(network, date, depart, 0).next().done : end > depart) return null
  const after = end > 0 ? ` after ${formatClock(end, 'minute')}` : ''
  const days = calendar.runs.flatMap((runs, index) => (runs > 0 ? [calendar.first + index] : []))
  const [first, last] = [days[0], days[days.length - 1]]
  const nearest = days.reduce((best, day) => (Math.abs(day - date) < Math.abs(best - date) ? day : best))
  const inside = date > first && date < last
  const offered = inside ? nearest : calendar.typical
  return {
    message:
      `Nothing runs on ${isoDay(date)}${after}. The timetable has service from ${isoDay(first)} to ${isoDay(last)}` +
      (inside ? `; the nearest date is ${isoDay(nearest)}.` : '.'),
    mends: [dateMend(offered)],
  }
}
