import { cached } from '../../core/arrays'
import { type Day, isoDay, weekdayOf } from '../../core/days'
import type { Calendar } from '../../core/transit/calendar'
import type { Network } from '../../core/transit/network'
import { earlierRunsEnd } from '../../core/transit/runs'
import type { Shortfall } from '../../shared/answer'
import { formatClock, formatServiceTime } from '../../shared/format'
import type { ServiceHours } from '../../shared/overview'
import { Recent } from '../recent'
import { arrivalMend, dateMend, departureMend } from './no-service'
import { DEFAULT_DEPARTURE } from './settings'
import { runsUnderWay } from './under-way'
import type { Versions } from './versions'

const HOUR = 3600
/** Below these shares of the usual, a date and some hours have far less service. */
const THIN_DATE = 0.6
const THIN_HOURS = 0.25
const KINDS_OF_DAY = ['weekday', 'Saturday', 'Sunday']

/** The times at which a rider may leave, or that by which one must arrive, in seconds. */
export type Hours = { depart: number; window: number } | { arrive: number }

const kindOf = (day: Day): number => Math.max(0, weekdayOf(day) - 4)
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)
const runsInWords = (runs: number): string =>
  runs === 0 ? 'no runs' : `${runs.toLocaleString('en')} ${runs === 1 ? 'run' : 'runs'}`

/** The mean over the hours that have service. */
const usualHour = (byHour: number[]): number => sum(byHour) / Math.max(1, byHour.filter(Boolean).length)

/** Judges a date and its hours feed by feed, each against its own usual service. */
export class ServiceLevels {
  /** Those with trips. A feed that the question leaves out has none. */
  private readonly feeds: number[]
  private readonly days = new Recent<number[][]>(4)
  private readonly judged = new Recent<Shortfall[]>(4)
  private readonly usualDays = new Map<number, number>()

  constructor(
    private readonly network: Network,
    private readonly calendar: Calendar | null,
    private readonly versions: Versions[],
  ) {
    this.feeds = network.feeds.flatMap(({ trips }, feed) => (trips.ids.length > 0 ? [feed] : []))
  }

  hours(date: Day): ServiceHours {
    return this.feeds
      .filter((feed) => this.runsOn(feed, date) > 0)
      .map((feed) => ({ feed: this.network.feeds[feed].name, runs: this.byHour(date)[feed] }))
  }

  /** The default departure, unless fewer feeds are thin at some other hour: then the best served of those. */
  servedDeparture(date: Day): number {
    const days = this.hours(date).map(({ runs }) => runs)
    const hours = Array.from({ length: 24 }, (_, hour) => ({
      depart: hour * HOUR,
      thin: days.filter((runs) => runs[hour] < usualHour(runs) * THIN_HOURS).length,
      level: sum(days.map((runs) => runs[hour] / Math.max(1, ...runs))),
    }))
    const usual = hours[DEFAULT_DEPARTURE / HOUR]
    const [best] = hours.sort((a, b) => a.thin - b.thin || b.level - a.level)
    return (best.thin < usual.thin ? best : usual).depart
  }

  /** Without `hours`, the date is judged alone. */
  shortfalls(date: Day, hours: Hours | null): Shortfall[] {
    return this.judged.get(JSON.stringify([date, hours]), () => [
      ...this.ofDate(date),
      ...(hours ? this.ofHours(date, hours) : []),
    ])
  }

  private ofDate(date: Day): Shortfall[] {
    const short = this.shortOn(date)
    if (short.length === 0) return []
    const better = this.betterDate(date, short)
    return short.map((feed) => ({
      message: `The feed "${this.network.feeds[feed].name}" ${this.dateInWords(feed, date)}`,
      mends: better === undefined ? [] : [dateMend(better)],
    }))
  }

  private dateInWords(feed: number, date: Day): string {
    const runs = this.runsOn(feed, date)
    if (runs > 0) {
      const usual = `${this.usualOn(feed, date).toLocaleString('en')} on a usual ${KINDS_OF_DAY[kindOf(date)]}`
      return `has far less service than usual on ${isoDay(date)}: ${runsInWords(runs)}, against ${usual}.`
    }
    const days = this.dates().filter((day) => this.runsOn(feed, day) > 0)
    if (days.length === 0) return 'has no service on any date.'
    const [first, last] = [days[0], days[days.length - 1]]
    const others = date > first && date < last ? 'on other days ' : ''
    const end = earlierRunsEnd(this.network, date, feed)
    const idle =
      end > 0
        ? `starts no run on ${isoDay(date)}, and those of earlier days end at ${formatClock(end, 'minute')}`
        : `has no service on ${isoDay(date)}`
    return `${idle}. It runs ${others}from ${isoDay(first)} to ${isoDay(last)}.`
  }

  /** The feeds that are idle or thin on a date, but for those of which another version does better. */
  private shortOn(date: Day): number[] {
    const grade = (feed: number): number => {
      const runs = this.runsOn(feed, date)
      return runs === 0 ? 0 : runs < this.usualOn(feed, date) * THIN_DATE ? 1 : 2
    }
    return this.feeds.filter(
      (feed) => grade(feed) < 2 && !this.versionsOf(feed).some((other) => grade(other) > grade(feed)),
    )
  }

  /** The nearest date on which fewest feeds are short, all of them among `short`; if possible the same kind of day. */
  private betterDate(date: Day, short: number[]): Day | undefined {
    const differs = (day: Day): number => Number(kindOf(day) !== kindOf(date))
    return this.dates()
      .map((day) => ({ day, still: this.shortOn(day) }))
      .filter(({ still }) => still.length < short.length && still.every((feed) => short.includes(feed)))
      .sort(
        (a, b) =>
          a.still.length - b.still.length ||
          differs(a.day) - differs(b.day) ||
          Math.abs(a.day - date) - Math.abs(b.day - date),
      )
      .at(0)?.day
  }

  private ofHours(date: Day, hours: Hours): Shortfall[] {
    const { depart, window } = 'arrive' in hours ? { depart: hours.arrive - HOUR, window: HOUR } : hours
    const span = Math.min(24 * HOUR, Math.max(HOUR, window))
    const thin = this.thinIn(date, depart, span)
    if (thin.size === 0) return []
    const better = this.servedDeparture(date)
    const still = this.thinIn(date, better, span)
    const mends = ['arrive' in hours ? arrivalMend(better + HOUR) : departureMend(better)]
    return [...thin].map(([feed, runs]) => {
      const byHour = this.byHour(date)[feed]
      const busiest = formatServiceTime(byHour.indexOf(Math.max(...byHour)) * HOUR)
      const found = `${runsInWords(Math.ceil(runs))}${runs > 0 && span > HOUR ? ' an hour' : ''}`
      return {
        message:
          `The feed "${this.network.feeds[feed].name}" has ${runs > 0 ? 'far less service than usual' : 'no service'} from ` +
          `${(depart < 0 ? formatClock : formatServiceTime)(depart)} to ${formatServiceTime(depart + span)}: ${found} under way, against ` +
          `${Math.round(usualHour(byHour)).toLocaleString('en')} in its usual hour. It is busiest from ${busiest}.`,
        mends: still.has(feed) || still.size >= thin.size ? [] : mends,
      }
    })
  }

  /** The feeds that run on the date but are thin in these hours, each with its runs under way in an hour of them. */
  private thinIn(date: Day, from: number, span: number): Map<number, number> {
    const count = Math.round(span / HOUR)
    // A window includes its last second.
    const found = runsUnderWay(this.network, date, { from, length: (span + 1) / count, count }).map(sum)
    const running = this.feeds.filter((feed) => this.runsOn(feed, date) > 0)
    const served = running.filter((feed) => {
      const byHour = this.byHour(date)[feed]
      return found[feed] / count >= usualHour(byHour) * THIN_HOURS || found[feed] * 2 >= sum(byHour)
    })
    const thin = running.filter(
      (feed) => ![feed, ...this.versionsOf(feed)].some((each) => served.includes(each)),
    )
    return new Map(thin.map((feed) => [feed, found[feed] / count]))
  }

  private byHour(date: Day): number[][] {
    return this.days.get(String(date), () =>
      runsUnderWay(this.network, date, { from: 0, length: HOUR, count: 24 }),
    )
  }

  private dates(): Day[] {
    const { first = 0, runs = [] } = this.calendar ?? {}
    return runs.map((_, index) => first + index)
  }

  private runsOn(feed: number, date: Day): number {
    return this.calendar?.runsOfFeeds[feed][date - this.calendar.first] ?? 0
  }

  /** The median for that kind of day. Each date weighs as its runs, so that a feed's long thin end is not its usual. */
  private usualOn(feed: number, date: Day): number {
    return cached(this.usualDays, feed * KINDS_OF_DAY.length + kindOf(date), () => {
      const alike = this.dates().filter((day) => kindOf(day) === kindOf(date))
      const runs = alike.map((day) => this.runsOn(feed, day)).sort((a, b) => a - b)
      let left = sum(runs) / 2
      return runs.find((each) => (left -= each) <= 0) ?? 0
    })
  }

  private versionsOf(feed: number): number[] {
    const { feeds } = this.network
    return this.feeds.filter(
      (other) =>
        other !== feed &&
        this.versions.some((pair) => pair.includes(feeds[feed]) && pair.includes(feeds[other])),
    )
  }
}
