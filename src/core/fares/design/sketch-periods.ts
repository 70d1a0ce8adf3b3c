import { addTo, cached } from '../../arrays'
import { type Day, isoDay, SECONDS_PER_DAY, weekdayOf } from '../../days'
import { runsOn } from '../../transit/calendar'
import type { NamedFeed } from '../../transit/network'
import type { Period } from './design'
import type { Moment } from './sketch'

/** The times at which some fares vary, each with a moment that lies in it. */
export interface Timing {
  periods: (Omit<Period, 'fare'> & { moment: Moment })[]
  /** One that lies in no period. */
  otherwise?: Moment
  notes: string[]
}

const mondayOf = (day: Day): Day => day - weekdayOf(day)

/** When a period first begins in the week of `typical`. */
export function startOf({ days, hours }: Pick<Period, 'days' | 'hours'>, typical: Day): Moment {
  return { date: mondayOf(typical) + days[0], time: hours[0].from }
}

/** A feed's timeframes in the week of `typical`. Those that hold for the longest are left as the usual prices. */
export function timingOfFeed({ name, faresV2, services }: NamedFeed, typical: Day): Timing {
  const named = new Set(faresV2?.legRules.flatMap((rule) => [rule.fromTimeframe, rule.toTimeframe]))
  const timeframes = faresV2?.timeframes.filter((_, index) => named.has(index)) ?? []
  if (timeframes.length === 0) return { periods: [], notes: [] }
  const ends = timeframes.flatMap(({ periods }) => periods.flatMap(({ start, end }) => [start, end]))
  const marks = [...new Set([0, ...ends])].filter((mark) => mark < SECONDS_PER_DAY).sort((a, b) => a - b)

  /** By the timeframes that hold, then by weekday. */
  const stretches = new Map<string, Period['hours'][]>()
  for (let day = 0; day < 7; day++) {
    for (const [at, from] of marks.entries()) {
      const holding = timeframes.filter(({ periods }) =>
        periods.some(
          ({ start, end, service }) =>
            start <= from && from < end && runsOn(services[service], mondayOf(typical) + day),
        ),
      )
      const title = holding.map(({ id }) => id).join(' and ') || 'Other times'
      const hours = cached(stretches, title, () => Array.from({ length: 7 }, (): Period['hours'] => []))[day]
      const [last, until] = [hours.at(-1), marks[at + 1] ?? SECONDS_PER_DAY]
      if (last?.until === from) last.until = until
      else hours.push({ from, until })
    }
  }

  const lengthOf = (week: Period['hours'][]): number =>
    week.flat().reduce((sum, { from, until }) => sum + until - from, 0)
  const [usual, ...others] = [...stretches]
    .sort(([, a], [, b]) => lengthOf(b) - lengthOf(a))
    .map(([title, week]) => {
      const alike = new Map<string, number[]>()
      week.forEach((hours, day) => hours.length > 0 && addTo(alike, JSON.stringify(hours), day))
      return [...alike.values()].map((days, index) => {
        const times = { days, hours: week[days[0]] }
        return {
          name: index === 0 ? title : `${title} ${index + 1}`,
          ...times,
          moment: startOf(times, typical),
        }
      })
    })
  return {
    periods: others.flat(),
    otherwise: usual[0].moment,
    notes: [
      `In the feed "${name}", fares depend on the time or the date. The periods are those of the week of ${isoDay(typical)}, and go by the time of boarding.`,
    ],
  }
}
