import type { Day } from '../../core/days'
import { runCount } from '../../core/transit/calendar'
import { type Network, patternOf } from '../../core/transit/network'
import { daysUnderWay } from '../../core/transit/runs'

/** `count` periods of `length` seconds, one after another. `from` counts from the start of the date. */
export interface Periods {
  from: number
  length: number
  count: number
}

/** For each feed, how many runs are under way in each period. Runs by headway are counted, never listed. */
export function runsUnderWay(network: Network, date: Day, { from, length, count }: Periods): number[][] {
  const { trips, feeds, services, frequencies } = network
  const counts = feeds.map(() => new Array<number>(count).fill(0))
  function add(feed: number, first: number, duration: number, runs: number, headway: number): void {
    const last = Math.min(count - 1, Math.floor((first + (runs - 1) * headway + duration) / length))
    const startedBefore = (time: number): number =>
      Math.max(0, Math.min(runs, Math.ceil((time - first) / headway)))
    for (let period = Math.max(0, Math.floor(first / length)); period <= last; period++)
      counts[feed][period] += startedBefore((period + 1) * length) - startedBefore(period * length - duration)
  }

  const arrivalOf = (trip: number): number =>
    trips.arrivals[trips.firstCall[trip] + patternOf(network, trip).stops.length - 1]
  for (const { dayShifts, running } of daysUnderWay(network, date, from, from + length * count)) {
    const shifts = dayShifts.map((shift) => shift - from)
    trips.service.forEach((service, trip) => {
      if (!running[service]) return
      const { feed } = services[service]
      const departure = trips.departures[trips.firstCall[trip]]
      const duration = arrivalOf(trip) - departure
      const rows = frequencies.get(trip)
      if (!rows) add(feed, shifts[feed] + departure, duration, 1, 1)
      else for (const row of rows) add(feed, shifts[feed] + row.start, duration, runCount(row), row.headway)
    })
  }
  return counts
}
