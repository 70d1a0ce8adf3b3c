import { accumulate } from '../arrays'
import { InputError } from '../errors'
import type { Task } from '../task'
import { NO_DROP_OFF, NO_PICKUP, NONE } from './feed'
import type { GatePlan } from './gates'
import { type Network, patternOf } from './network'
import type { Hours, Run } from './runs'

const MOST_HOPS = 30_000_000

/**
 * The hops (a run's moves from one call to the next) that depart between two times of a date, a column for each
 * field. They are in order of departure; within one second, those of no duration come first, and then by run and call.
 */
export interface Timetable {
  runs: Run[]
  size: number
  departure: Int32Array
  arrival: Int32Array
  run: Int32Array
  route: Int32Array
  /** The call from which the hop departs, counted within its trip. */
  call: Int32Array
  fromStop: Int32Array
  toStop: Int32Array
  /** `NONE` where boarding is barred. */
  fromGate: Int32Array
  /** `NONE` where leaving is barred. */
  toGate: Int32Array
  /** The number of gates, on the side that has more. */
  gates: number
  /** For the last hop of a run, the first hops of the runs into which a rider can stay seated. */
  seated: Map<number, number[]>
  /** The same by run. */
  seams: Hours['seated']
}

export function checkHops(size: number): void {
  if (size <= MOST_HOPS) return
  throw new InputError(
    `These hours hold more than ${MOST_HOPS.toLocaleString('en')} departures. Shorten the departure window or the longest journey.`,
  )
}

/** For each run, its hops from `first` up to `end`, counted within the trip. */
export interface Spans {
  first: Int32Array
  end: Int32Array
}

/** With `spans`, only those hops are listed. */
export function timetableOf(
  network: Network,
  gates: GatePlan,
  hours: Hours,
  task: Task,
  spans?: Spans,
): Timetable {
  const { runs, from, until } = hours
  const { firstCall, arrivals, departures } = network.trips
  const latest = runs.reduce((most, run) => Math.max(most, run.arrival), from)

  // A counting sort with two slots for each second: hops of no duration, then the others.
  const slots = new Int32Array((Math.min(until, latest) - from + 1) * 2 + 1)
  const slotOf = (at: number, shift: number): number => {
    const time = departures[at] + shift
    return time < from || time > until
      ? NONE
      : (time - from) * 2 + (arrivals[at + 1] > departures[at] ? 1 : 0)
  }
  let size = 0
  for (let index = 0; index < runs.length; index++) {
    const { trip, shift } = runs[index]
    const last = firstCall[trip] + (spans?.end[index] ?? patternOf(network, trip).stops.length - 1)
    for (let at = firstCall[trip] + (spans?.first[index] ?? 0); at < last; at++) {
      const slot = slotOf(at, shift)
      if (slot === NONE) continue
      slots[slot + 1]++
      size++
    }
  }
  checkHops(size)
  accumulate(slots)

  const column = (): Int32Array => new Int32Array(size)
  const [departure, arrival, run, route, call] = [column(), column(), column(), column(), column()]
  const [fromStop, toStop, fromGate, toGate] = [column(), column(), column(), column()]
  const [firstHop, lastHop] = [new Int32Array(runs.length).fill(NONE), new Int32Array(runs.length).fill(NONE)]
  runs.forEach(({ trip, shift }, index) => {
    if (index % 1024 === 0) task.checkpoint()
    const pattern = patternOf(network, trip)
    const { stops, bars } = pattern
    const end = spans?.end[index] ?? stops.length - 1
    for (let position = spans?.first[index] ?? 0; position < end; position++) {
      const at = firstCall[trip] + position
      const slot = slotOf(at, shift)
      if (slot === NONE) continue
      const hop = slots[slot]++
      departure[hop] = departures[at] + shift
      arrival[hop] = arrivals[at + 1] + shift
      run[hop] = index
      route[hop] = pattern.route
      call[hop] = position
      fromStop[hop] = stops[position]
      toStop[hop] = stops[position + 1]
      fromGate[hop] =
        bars[position] & NO_PICKUP ? NONE : gates.departing.of(stops[position], pattern.route, trip)
      toGate[hop] =
        bars[position + 1] & NO_DROP_OFF ? NONE : gates.arriving.of(stops[position + 1], pattern.route, trip)
      if (position === 0) firstHop[index] = hop
      if (position === stops.length - 2) lastHop[index] = hop
    }
  })

  const seated = new Map<number, number[]>()
  for (const [before, after] of hours.seated) {
    const hops = after.map((seam) => firstHop[seam.run]).filter((hop) => hop !== NONE)
    if (lastHop[before] !== NONE && hops.length > 0) seated.set(lastHop[before], hops)
  }
  return {
    runs,
    size,
    departure,
    arrival,
    run,
    route,
    call,
    fromStop,
    toStop,
    fromGate,
    toGate,
    gates: Math.max(gates.departing.all.length, gates.arriving.all.length),
    seated,
    seams: hours.seated,
  }
}
