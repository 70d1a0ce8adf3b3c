import { addTo } from '../arrays'
import { type Day, SECONDS_PER_DAY } from '../days'
import type { RunSeam } from '../fares/model'
import type { Task } from '../task'
import type { StaySeated } from './blocks'
import { dayStart, runCount, runsOn } from './calendar'
import type { Frequency, Pattern } from './feed'
import { type Network, patternOf } from './network'

/** A trip on a day. */
export interface Run {
  trip: number
  route: number
  /** Its service day. */
  day: Day
  /** What turns the trip's times into seconds from the start of the query's date. */
  shift: number
  departure: number
  arrival: number
  /** The times come from a headway that the feed does not promise to keep. */
  assumed: boolean
}

/** The service between two times of a date. */
export interface Hours {
  from: number
  until: number
  runs: Run[]
  /** For a run, where a rider can stay seated into another. */
  seated: Map<number, RunSeam[]>
}

/** Each once. */
export function patternsOf({ patterns, trips }: Network, runs: Run[]): Pattern[] {
  const isUsed = new Uint8Array(patterns.length)
  for (const { trip } of runs) isUsed[trips.pattern[trip]] = 1
  return patterns.filter((_, pattern) => isUsed[pattern] === 1)
}

/** The runs of any day that are under way between two times of a date, in order of departure. */
export function runsBetween(network: Network, date: Day, from: number, until: number, task: Task): Run[] {
  const { trips } = network
  const runs: Run[] = []
  function add(trip: number, day: Day, shift: number, assumed: boolean): void {
    const departure = trips.departures[trips.firstCall[trip]] + shift
    if (departure > until) return
    const { route, stops } = patternOf(network, trip)
    const arrival = trips.arrivals[trips.firstCall[trip] + stops.length - 1] + shift
    if (arrival < from) return
    if (runs.push({ trip, route, day, shift, departure, arrival, assumed }) % 4096 === 0) task.checkpoint()
  }
  function addByHeadway(trip: number, day: Day, dayShift: number, frequencies: Frequency[]): void {
    const shift = dayShift - trips.departures[trips.firstCall[trip]]
    for (const { start, end, headway, exact } of frequencies)
      for (let time = start; time < end; time += headway) add(trip, day, shift + time, !exact)
  }

  for (const { day, dayShifts, running } of daysUnderWay(network, date, from, until)) {
    task.checkpoint()
    for (let trip = 0; trip < trips.ids.length; trip++) {
      if (!running[trips.service[trip]]) continue
      const dayShift = dayShifts[network.services[trips.service[trip]].feed]
      const frequencies = network.frequencies.get(trip)
      if (frequencies) addByHeadway(trip, day, dayShift, frequencies)
      else add(trip, day, dayShift, false)
    }
  }
  return runs.sort((a, b) => a.departure - b.departure || a.arrival - b.arrival)
}

/** When the last run of a day before `date` arrives, in seconds of the date. Zero if all have arrived by then. */
export function earlierRunsEnd(network: Network, date: Day, ofFeed?: number): number {
  const ends = serviceEnds(network)
  let latest = 0
  for (const { day, dayShifts, running } of daysUnderWay(network, date, 0, 0)) {
    network.services.forEach(({ feed }, service) => {
      if (day < date && running[service] && feed === (ofFeed ?? feed))
        latest = Math.max(latest, ends[service] + dayShifts[feed])
    })
  }
  return latest
}

interface ServiceDay {
  day: Day
  /** By feed: the start of the day, in seconds from that of the date. */
  dayShifts: number[]
  /** By service: whether it runs on the day, and may be under way in the hours. */
  running: boolean[]
}

/** The service days of which some run may be under way between two times of a date. */
export function* daysUnderWay(
  network: Network,
  date: Day,
  from: number,
  until: number,
): Generator<ServiceDay> {
  const ends = serviceEnds(network)
  const longest = ends.reduce((most, end) => Math.max(most, end), 0)
  for (const { day, dayShifts } of daysStarting(network, date, from - longest, until)) {
    const running = network.services.map((service, index) => {
      const shift = dayShifts[service.feed]
      return shift <= until && shift + ends[index] >= from && runsOn(service, day)
    })
    if (running.includes(true)) yield { day, dayShifts, running }
  }
}

/** Every day that starts between two times of a date in some feed, and a few around them. */
export function daysStarting(
  network: Network,
  date: Day,
  from: number,
  until: number,
): Omit<ServiceDay, 'running'>[] {
  const origin = dayStart(date, network.timeZone)
  // Time zones lie up to 26 hours apart.
  const first = date + Math.floor(from / SECONDS_PER_DAY) - 1
  const last = date + Math.floor(until / SECONDS_PER_DAY) + 2
  return Array.from({ length: last - first + 1 }, (_, index) => ({
    day: first + index,
    dayShifts: network.feeds.map((feed) => dayStart(first + index, feed.timeZone) - origin),
  }))
}

/** By service, when its last run arrives. */
export function serviceEnds(network: Network): number[] {
  const { trips } = network
  const ends = network.services.map(() => -Infinity)
  trips.service.forEach((service, trip) => {
    const arrival = trips.arrivals[trips.firstCall[trip] + patternOf(network, trip).stops.length - 1]
    ends[service] = Math.max(ends[service], arrival + lastShift(network, trip))
  })
  return ends
}

/** How much later than its own times the trip's last run of a day is. */
function lastShift({ trips, frequencies }: Network, trip: number): number {
  const starts = frequencies.get(trip)?.map((row) => row.start + (runCount(row) - 1) * row.headway)
  return starts ? Math.max(...starts) - trips.departures[trips.firstCall[trip]] : 0
}

/**
 * For a run, those into which a rider can stay seated: the next of its block on its day, or of each trip that a row
 * links to it, the first run that leaves after it arrives.
 */
export function seatedRuns(network: Network, runs: Run[], staySeated: StaySeated): Map<number, number[]> {
  const { seatedLinks, laterInBlock, services, trips } = network
  const seated = new Map<number, number[]>()
  if (seatedLinks.size === 0) return seated
  const runsOfTrip = new Map<number, number[]>()
  runs.forEach(({ trip }, run) => addTo(runsOfTrip, trip, run))
  runs.forEach(({ trip, day, arrival }, run) => {
    const later = laterInBlock.get(trip)
    if (later && staySeated === 'rows') return
    const nextInBlock = later?.find((other) => runsOn(services[trips.service[other]], day))
    const follows = (other: number): boolean =>
      later ? runs[other].day === day : other > run && runs[other].departure >= arrival
    for (const linked of seatedLinks.get(trip) ?? []) {
      if (later && linked !== nextInBlock) continue
      const next = runsOfTrip.get(linked)?.find(follows)
      if (next !== undefined) addTo(seated, run, next)
    }
  })
  return seated
}

/** When the last of the date's own runs leaves its last stop but one, which may be after midnight. */
export function lastDeparture(network: Network, date: Day): number {
  const { trips, services } = network
  const running = services.map((service) => runsOn(service, date))
  return trips.service.reduce((latest, service, trip) => {
    if (!running[service]) return latest
    const last = trips.departures[trips.firstCall[trip] + patternOf(network, trip).stops.length - 2]
    return Math.max(latest, last + lastShift(network, trip))
  }, 0)
}
