import { formatDate } from './format'

/** The time that a table's trips are counted over. Each reads after "a". */
export type TripPeriod = 'weekday' | 'Saturday' | 'Sunday' | 'day' | 'week' | 'month' | 'year'

const PERIOD_WORDS: [TripPeriod, RegExp][] = [
  ['weekday', /^(weekday|wkdy|wkday|workday)$/],
  ['Saturday', /^sat(urday)?$/],
  ['Sunday', /^sun(day)?$/],
  ['day', /^(day|daily)$/],
  ['week', /^week(ly)?$/],
  ['month', /^month(ly)?$/],
  ['year', /^(year(ly)?|annual)$/],
]
const FILLER =
  /^(avg|average|mean|typical|total|trips?|journeys|riders|ridership|passengers|od|per|a|sheet\d*|20\d\d)$/

/** The days of the week, from Sunday, whose timetable suits a kind of day. */
const DAYS: Partial<Record<TripPeriod, number[]>> = { weekday: [1, 2, 3, 4, 5], Saturday: [6], Sunday: [0] }

/** What the names of a sheet and its column say, if they say nothing else: "weekday AM peak" is not a weekday. */
export function periodNamed(...names: string[]): TripPeriod | undefined {
  const words = names
    .flatMap((name) => name.split(/[^\p{L}\d]+|(?<=\p{Ll})(?=\p{Lu})/u))
    .flatMap((word) => word.toLowerCase() || [])
  const periods = new Set(
    words
      .filter((word) => !FILLER.test(word))
      .map((word) => PERIOD_WORDS.find(([, spelling]) => spelling.test(word))?.[0]),
  )
  const [period] = periods
  if (periods.size !== 1 || !period) return undefined
  // A "weekday total" may be that of all the weekdays of a month.
  return DAYS[period] && words.includes('total') ? undefined : period
}

/** Warns where the trips of one kind of day meet the timetable of another. */
export function wrongDayWarning(period: TripPeriod | undefined, date: string | undefined): string | false {
  const days = period && DAYS[period]
  if (!days || !date || days.includes(new Date(`${date}T00:00:00Z`).getUTCDay())) return false
  return `The trips are those of a ${period}, but are priced on the timetable of ${formatDate(date, 'weekday', 'en')}.`
}
