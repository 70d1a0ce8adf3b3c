import { formatDuration, formatServiceTime } from './format'

export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const
export type Weekday = (typeof WEEKDAYS)[number]

export const WEEKDAY_NAMES = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday']
const DAY = 86_400

/** A run every `headway` seconds from `from` on, and before `until`, on these service days. With no `days`, on all. */
export interface Period {
  from: number
  until: number
  headway: number
  days?: Weekday[]
}

/** A change holds its first period itself, and the others in `more`. */
export type Periods = Period & { more?: Period[] }

export function periodsOf({ from, until, headway, days, more = [] }: Periods): Period[] {
  return [{ from, until, headway, ...(days && { days }) }, ...more]
}

/** The fields of a change with these periods, of which there is at least one. */
export function asPeriods([first, ...more]: Period[]): Periods {
  return { days: undefined, ...first, more: more.length > 0 ? more : undefined }
}

/** 0 is Monday. */
export const weekdaysOf = ({ days }: Pick<Period, 'days'>): number[] =>
  [...WEEKDAYS.keys()].filter((day) => days?.includes(WEEKDAYS[day]) ?? true)

/** Why these periods cannot work together, or null. Hours past midnight meet those of the next day. */
export function periodsFault(periods: Period[]): string | null {
  for (const [at, period] of periods.entries()) {
    const name = periods.length > 1 ? `Period ${at + 1}` : 'The period'
    if (period.until <= period.from)
      return `${name} must end after it starts. For one in the morning of the next day, enter 25:00.`
    if (period.days?.length === 0) return `${name} needs at least one day of the week.`
    for (const [before, other] of periods.slice(0, at).entries()) {
      for (const later of [0, 1, -1]) {
        const from = Math.max(other.from, period.from + later * DAY)
        const until = Math.min(other.until, period.until + later * DAY)
        const day = weekdaysOf(other).find((each) => weekdaysOf(period).includes((each + later + 7) % 7))
        if (from < until && day !== undefined)
          return `Periods ${before + 1} and ${at + 1} overlap on ${WEEKDAY_NAMES[day]} from ${formatServiceTime(from)} to ${formatServiceTime(until)}.`
      }
    }
  }
  return null
}

export function daysInWords(days: number[]): string {
  if (days.length === 7) return ''
  const names = days.map((day) => WEEKDAY_NAMES[day])
  const isRange = days.length > 2 && days[days.length - 1] - days[0] === days.length - 1
  return isRange
    ? ` ${names[0]} to ${names[names.length - 1]}`
    : ` on ${new Intl.ListFormat('en-GB').format(names)}`
}

/** "every 10 min from 07:00 to 10:00 Monday to Friday" */
export function describePeriods(change: Periods): string {
  return periodsOf(change)
    .map(
      (period) =>
        `every ${formatDuration(period.headway)} from ${formatServiceTime(period.from)} to ${formatServiceTime(period.until)}${daysInWords(weekdaysOf(period))}`,
    )
    .join('; ')
}
