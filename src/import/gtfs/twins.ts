import { type Day, weekdayOf } from '../../core/days'
import type { Task } from '../../core/task'
import type { Feed, Pattern, Service } from '../../core/transit/feed'
import { hashNumbers, sameNumbers } from './patterns'

/** A trip is compared with this many earlier ones that have its times, which bounds the work. */
const MOST_COMPARED = 400

type Timetable = Pick<Feed, 'patterns' | 'trips' | 'frequencies' | 'services'>

/** Each trip that has the route, stops, times and frequencies of an earlier one on some day, with that one. */
export function findTwins(
  { patterns, trips, frequencies, services }: Timetable,
  task: Task,
): [number, number][] {
  const headways = new Map<number, number>()
  for (const { trip, start, end, headway } of frequencies) {
    headways.set(trip, hashNumbers(headways.get(trip) ?? 1, [start, end, headway]))
  }
  const patternOf = (trip: number): Pattern => patterns[trips.pattern[trip]]
  const timesOf = (column: Int32Array, trip: number): Int32Array =>
    column.subarray(trips.firstCall[trip], trips.firstCall[trip] + patternOf(trip).stops.length)
  const runAlike = (a: number, b: number): boolean =>
    patternOf(a).route === patternOf(b).route &&
    headways.get(a) === headways.get(b) &&
    sameNumbers(patternOf(a).stops, patternOf(b).stops) &&
    sameNumbers(timesOf(trips.arrivals, a), timesOf(trips.arrivals, b)) &&
    sameNumbers(timesOf(trips.departures, a), timesOf(trips.departures, b))
  const shareDay = dayComparer(services)

  const twins: [number, number][] = []
  const byHash = new Map<number, number[]>()
  for (let trip = 0; trip < trips.ids.length; trip++) {
    if (trip % 256 === 0) task.checkpoint()
    const { route, stops } = patternOf(trip)
    const hash = hashNumbers(
      hashNumbers(headways.get(trip) ?? 1, [route, stops[0]]),
      timesOf(trips.departures, trip),
    )
    let earlier = byHash.get(hash)
    if (!earlier) byHash.set(hash, (earlier = []))
    const twin = earlier.find(
      (other) => shareDay(trips.service[other], trips.service[trip]) && runAlike(other, trip),
    )
    if (twin !== undefined) twins.push([trip, twin])
    else if (earlier.length < MOST_COMPARED) earlier.push(trip)
  }
  return twins
}

/** Tells whether two services run on a common day. */
function dayComparer(services: Service[]): (a: number, b: number) => boolean {
  const exceptions = new Map<Service, Map<Day, boolean>>()
  const runsOn = (service: Service, day: Day): boolean => {
    let byDay = exceptions.get(service)
    if (!byDay) {
      exceptions.set(service, (byDay = new Map()))
      for (const added of service.added) byDay.set(added, true)
      for (const removed of service.removed) byDay.set(removed, false)
    }
    return (
      byDay.get(day) ??
      (day >= service.first && day <= service.last && ((service.weekdays >> weekdayOf(day)) & 1) === 1)
    )
  }
  const overlap = (a: Service, b: Service): boolean => {
    if (a.added.some((day) => runsOn(b, day)) || b.added.some((day) => runsOn(a, day))) return true
    if ((a.weekdays & b.weekdays) === 0) return false
    // Only removed days can put off the first common one, so this ends soon however long the range is.
    for (let day = Math.max(a.first, b.first); day <= Math.min(a.last, b.last); day++) {
      if (runsOn(a, day) && runsOn(b, day)) return true
    }
    return false
  }
  const known = new Map<number, boolean>()
  return (a, b) => {
    const pair = a * services.length + b
    const answer = known.get(pair) ?? overlap(services[a], services[b])
    if (known.size < 1e6) known.set(pair, answer)
    return answer
  }
}
