import { cached } from '../../arrays'
import { type Day, SECONDS_PER_DAY } from '../../days'
import { offsetAt } from '../../time-zone'
import { dayStart, runsOn } from '../../transit/calendar'
import { NONE } from '../../transit/feed'
import type { Network } from '../../transit/network'
import type { FaresV2, JoinRule } from './tables'
import type { Horizon } from '../model'

/** Clocks change only on the quarter hour. */
const QUARTER = 900

/** All that leg rules know about a boarding or a leaving. Equal ones are one object. */
export interface Setting {
  index: number
  areas: number[]
  timeframes: number[]
}

export type End = 'from' | 'to'

/** Tells where and when a ride starts or ends, in the terms of one feed's rules. */
export class Places {
  private readonly feed: Network['feeds'][number]
  private readonly settings = new Map<string, Setting>()
  private readonly timeZones: Map<number, string>
  private readonly offsets = new Map<string, Map<number, number>>()
  /** The times of day at which a timeframe may begin or end, rising from zero. */
  private readonly marks: number[]
  private readonly named: Record<End, { areas: Set<number | null>; timeframes: number[] }>
  private readonly known: Record<End, Map<number, Setting>> = { from: new Map(), to: new Map() }
  private origin?: number

  /** `date` is asked for only where there are timeframes. */
  constructor(
    private readonly network: Network,
    feed: number,
    private readonly fares: FaresV2,
    private readonly date: () => Day,
  ) {
    this.feed = network.feeds[feed]
    this.timeZones = new Map(fares.stopTimeZones)
    const periods = fares.timeframes.flatMap((timeframe) => timeframe.periods)
    const marks = new Set([0, ...periods.flatMap(({ start, end }) => [start, end])])
    this.marks = [...marks].filter((mark) => mark < SECONDS_PER_DAY).sort((a, b) => a - b)
    const namedAt = (end: End): Places['named'][End] => ({
      areas: new Set(fares.legRules.map((rule) => rule[`${end}Area`])),
      timeframes: [...new Set(fares.legRules.flatMap((rule) => rule[`${end}Timeframe`] ?? []))],
    })
    this.named = { from: namedAt('from'), to: namedAt('to') }
  }

  networkOf(route: number): number | null {
    return this.fares.routeNetworks[route - this.feed.firstRoute] ?? null
  }

  /** Routes in no network count as sharing one, since the same rules price them. */
  shareNetwork(first: number, second: number): boolean {
    return this.networkOf(first) === this.networkOf(second)
  }

  settingAt(end: End, stop: number, time: number): Setting {
    const own = stop - this.feed.firstStop
    if (this.named[end].timeframes.length === 0) return this.settingOf(end, own, 0, 0)
    const local = this.localTime(own, time)
    const day = Math.floor(local / SECONDS_PER_DAY)
    const mark = this.marks.findLastIndex((mark) => mark <= local - day * SECONDS_PER_DAY)
    return this.settingOf(end, own, day, mark)
  }

  /** Every setting in which a ride can end within the horizon, and perhaps more. */
  endings({ latest, longest }: Horizon): Setting[] {
    const frames = new Map<string, number[]>()
    const isTimed = this.named.to.timeframes.length > 0
    // Time zones lie up to 26 hours apart.
    const first = Math.min(0, Math.floor((latest - longest) / SECONDS_PER_DAY)) - 2
    for (let days = first; days <= latest / SECONDS_PER_DAY + 2; days++) {
      for (const mark of this.marks) {
        const timeframes = isTimed ? this.timeframesAt('to', this.date() + days, mark) : []
        frames.set(timeframes.join(), timeframes)
      }
    }
    const areas = new Map(
      this.feed.stops.map((_, stop) => this.areasOf('to', stop)).map((own) => [own.join(), own]),
    )
    return [...areas.values()].flatMap((own) => [...frames.values()].map((times) => this.intern(own, times)))
  }

  /** The rules that may join a ride on `network`, left at `stop`, to the next. */
  joinsFrom(network: number | null, stop: number): JoinRule[] {
    return this.fares.joinRules.filter(
      ({ fromNetwork, stops }) => fromNetwork === network && (!stops || this.covers(stops[0], stop)),
    )
  }

  /** Whether one of `rules`, which are those from `left`, joins a ride on `network` from `boarded`. */
  joins(rules: JoinRule[], left: number, network: number | null, boarded: number): boolean {
    return rules.some(
      ({ toNetwork, stops }) =>
        toNetwork === network &&
        (stops ? this.covers(stops[1], boarded) : this.stationOf(left) === this.stationOf(boarded)),
    )
  }

  /** A stop's station, or the stop itself. */
  stationOf(stop: number): number {
    const { station } = this.network.stops[stop]
    return station === NONE ? stop : station
  }

  private covers(named: number, stop: number): boolean {
    const index = named + this.feed.firstStop
    return index === stop || index === this.stationOf(stop)
  }

  private settingOf(end: End, stop: number, day: Day, mark: number): Setting {
    const key = (day * this.marks.length + mark) * this.feed.stops.length + stop
    return cached(this.known[end], key, () =>
      this.intern(this.areasOf(end, stop), this.timeframesAt(end, day, this.marks[mark])),
    )
  }

  private intern(areas: number[], timeframes: number[]): Setting {
    const { settings } = this
    return cached(settings, `${areas} ${timeframes}`, () => ({ index: settings.size, areas, timeframes }))
  }

  private areasOf(end: End, stop: number): number[] {
    return (this.fares.stopAreas[stop] ?? []).filter((area) => this.named[end].areas.has(area))
  }

  private timeframesAt(end: End, day: Day, clock: number): number[] {
    return this.named[end].timeframes.filter((timeframe) =>
      this.fares.timeframes[timeframe].periods.some(
        (period) =>
          period.start <= clock && clock < period.end && runsOn(this.feed.services[period.service], day),
      ),
    )
  }

  /** Seconds since 1970 on the stop's own clock. */
  private localTime(stop: number, time: number): number {
    const zone = this.timeZones.get(stop) ?? this.feed.timeZone
    const moment = (this.origin ??= dayStart(this.date(), this.network.timeZone)) + time
    const offsets = cached(this.offsets, zone, () => new Map<number, number>())
    return moment + cached(offsets, Math.floor(moment / QUARTER), () => offsetAt(moment, zone))
  }
}
