import { cached } from '../arrays'
import { type Day, SECONDS_PER_DAY, weekdayOf } from '../days'
import { momentOf } from '../time-zone'
import type { Frequency, Service } from './feed'
import type { Network } from './network'
import { vouchesFor } from './period'

/** Feeds often give an end date centuries away. A calendar lists a weekly service for 40 years; queries see all of it. */
const LONGEST_CALENDAR = 366 * 40

export function runsOn(service: Service, day: Day): boolean {
  if (service.added.includes(day)) return true
  const regular =
    day >= service.first && day <= service.last && (service.weekdays & (1 << weekdayOf(day))) !== 0
  return regular && !service.removed.includes(day)
}

/** Noon minus 12 hours, in seconds since 1970: the moment from which a service day's times count. */
export function dayStart(day: Day, timeZone: string): number {
  return momentOf(day * SECONDS_PER_DAY + 12 * 3600, timeZone) - 12 * 3600
}

export function runCount({ start, end, headway }: Frequency): number {
  return Math.max(0, Math.ceil((end - start) / headway))
}

export interface Calendar {
  first: Day
  /** The number of runs on each day from `first` on. The first and the last are not zero. */
  runs: number[]
  /** The same for each feed. */
  runsOfFeeds: number[][]
  /** A weekday on which as many feeds as possible run their usual service. */
  typical: Day
}

/** Null where nothing ever runs. */
export function calendarOf(network: Network): Calendar | null {
  const runsOfService = new Array<number>(network.services.length).fill(0)
  network.trips.service.forEach((service, trip) => {
    runsOfService[service] += network.frequencies.get(trip)?.reduce((sum, row) => sum + runCount(row), 0) ?? 1
  })
  const days = new Map<Day, { runs: number; feeds: Map<number, number> }>()
  network.services.forEach((service, index) => {
    if (runsOfService[index] === 0) return
    for (const day of daysOf(service)) {
      const entry = cached(days, day, () => ({ runs: 0, feeds: new Map<number, number>() }))
      entry.runs += runsOfService[index]
      entry.feeds.set(service.feed, (entry.feeds.get(service.feed) ?? 0) + runsOfService[index])
    }
  })
  if (days.size === 0) return null

  const ordered = [...days]
    .sort(([a], [b]) => a - b)
    .map(([day, { runs, feeds }]) => ({ day, runs, feeds: feeds.size }))
  const [first, last] = [ordered[0].day, ordered[ordered.length - 1].day]
  const runs = Array.from({ length: last - first + 1 }, (_, index) => days.get(first + index)?.runs ?? 0)
  const runsOfFeeds = network.feeds.map((_, feed) =>
    runs.map((_, index) => days.get(first + index)?.feeds.get(feed) ?? 0),
  )
  return { first, runs, runsOfFeeds, typical: typicalDay(ordered, network) }
}

export function daysOf(service: Service): Set<Day> {
  const days = new Set<Day>()
  const last = Math.min(service.last, service.first + LONGEST_CALENDAR)
  if (service.weekdays !== 0) {
    for (let day = service.first; day <= last; day++)
      if (service.weekdays & (1 << weekdayOf(day))) days.add(day)
  }
  for (const day of service.removed) days.delete(day)
  for (const day of service.added) days.add(day)
  return days
}

/** Holidays, and the thin ends of a feed's period, have far fewer runs than the busiest day; of the rest take the median. */
function typicalDay(days: { day: Day; runs: number; feeds: number }[], { feeds }: Network): Day {
  type Days = typeof days
  const best = (among: Days, score: (day: Days[number]) => number, share = 1): Days => {
    const top = among.reduce((most, day) => Math.max(most, score(day)), 0)
    return among.filter((day) => score(day) >= top * share)
  }
  const allFeeds = best(days, (day) => day.feeds)
  const vouched = best(allFeeds, ({ day }) => feeds.filter((feed) => vouchesFor(feed, day)).length)
  const weekdays = best(vouched, ({ day }) => Number(weekdayOf(day) < 5))
  const busy = best(weekdays, (day) => day.runs, 0.7)
  const midweek = best(busy, ({ day }) => Number(weekdayOf(day) >= 1 && weekdayOf(day) <= 3))
  const median = midweek.map((day) => day.runs).sort((a, b) => a - b)[midweek.length >> 1]
  const usual = midweek.filter((day) => day.runs === median)
  // Not the very first, which is often New Year's Day or the start of a school holiday.
  return usual[Math.min(usual.length >> 1, 9)].day
}
