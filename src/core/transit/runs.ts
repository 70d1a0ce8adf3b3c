import { addTo } from '../arrays'
import type { Day } from '../days'
import type { Task } from '../task'
import { dayStart, runCount, runsOn } from './calendar'
import type { Frequency } from './feed'
import { type Network, patternOf } from './network'

/** A trip on a day. */
export interface Run {
  trip: number
  route: number
  /** What turns the trip's times into seconds from the start of the query's date. */
  shift: number
  departure: number
  arrival: number
  /** The times come from a headway that the feed does not promise to keep. */
  assumed: boolean
}

/** The runs of a date and of the days before and after that are under way between two times, in order of departure. */
export function runsBetween(network: Network, date: Day, from: number, until: number, task: Task): Run[] {
  const { trips } = network
  const runs: Run[] = []
  function add(trip: number, shift: number, assumed: boolean): void {
    const departure = trips.departures[trips.firstCall[trip]] + shift
    if (departure > until) return
    const { route, stops } = patternOf(network, trip)
    const arrival = trips.arrivals[trips.firstCall[trip] + stops.length - 1] + shift
    if (arrival < from) return
    if (runs.push({ trip, route, shift, departure, arrival, assumed }) % 4096 === 0) task.checkpoint()
  }
  function addByHeadway(trip: number, dayShift: number, frequencies: Frequency[]): void {
    const shift = dayShift - trips.departures[trips.firstCall[trip]]
    for (const { start, end, headway, exact } of frequencies)
      for (let time = start; time < end; time += headway) add(trip, shift + time, !exact)
  }

  const origin = dayStart(date, network.timeZone)
  for (const day of [date - 1, date, date + 1]) {
    const dayShifts = network.feeds.map((feed) => dayStart(day, feed.timeZone) - origin)
    const running = network.services.map((service) => runsOn(service, day))
    for (let trip = 0; trip < trips.ids.length; trip++) {
      if (!running[trips.service[trip]]) continue
      const dayShift = dayShifts[network.services[trips.service[trip]].feed]
      const frequencies = network.frequencies.get(trip)
      if (frequencies) addByHeadway(trip, dayShift, frequencies)
      else add(trip, dayShift, false)
    }
  }
  return runs.sort((a, b) => a.departure - b.departure || a.arrival - b.arrival)
}

/** For a run, those into which a rider can stay seated: of each linked trip, the first run that leaves after it arrives. */
export function seatedRuns(network: Network, runs: Run[]): Map<number, number[]> {
  const seated = new Map<number, number[]>()
  if (network.seatedLinks.size === 0) return seated
  const runsOfTrip = new Map<number, number[]>()
  runs.forEach(({ trip }, run) => addTo(runsOfTrip, trip, run))
  runs.forEach(({ trip, arrival }, run) => {
    for (const linked of network.seatedLinks.get(trip) ?? []) {
      const next = runsOfTrip.get(linked)?.find((other) => other > run && runs[other].departure >= arrival)
      if (next !== undefined) addTo(seated, run, next)
    }
  })
  return seated
}

/** When the last of the date's own runs leaves its last stop but one, which may be after midnight. */
export function lastDeparture(network: Network, date: Day): number {
  const { trips, services, frequencies } = network
  const running = services.map((service) => runsOn(service, date))
  return trips.service.reduce((latest, service, trip) => {
    if (!running[service]) return latest
    const [first, last] = [0, patternOf(network, trip).stops.length - 2].map(
      (call) => trips.departures[trips.firstCall[trip] + call],
    )
    const starts = frequencies.get(trip)?.map((row) => row.start + (runCount(row) - 1) * row.headway) ?? [
      first,
    ]
    return Math.max(latest, Math.max(...starts) + last - first)
  }, 0)
}
