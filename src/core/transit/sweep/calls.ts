import { NO_DROP_OFF, NO_PICKUP, NONE } from '../feed'
import type { GatePlan } from '../gates'
import { type Network, patternOf } from '../network'
import type { Hours } from '../runs'
import { type CallIndex, type Column, column, type RunIndex } from './indexes'

/** Some runs as columns, with the calls of each trip once, however many of them run on it. */
export interface Calls {
  routeCount: number
  runCount: number
  route: Column<RunIndex>
  /** What turns the times of its calls into the run's own. */
  shift: Column<RunIndex>
  firstCall: Column<RunIndex, CallIndex>
  lastCall: Column<RunIndex, CallIndex>
  /** The next run along the same gates, if it is nowhere earlier and does not go on as another. Otherwise `NONE`. */
  follower: Column<RunIndex, RunIndex>
  seated: Hours['seated']

  callCount: number
  stop: Column<CallIndex>
  arrival: Column<CallIndex>
  departure: Column<CallIndex>
  /** `NONE` where leaving, or boarding, is barred. */
  arrivingGate: Column<CallIndex>
  departingGate: Column<CallIndex>

  /** By departing gate. */
  stopOfGate: Int32Array
  arrivingGates: number
}

export function callsOf(network: Network, gates: GatePlan, { runs, seated }: Hours): Calls {
  const firstOfTrip = new Int32Array(network.trips.ids.length).fill(NONE)
  const [route, shift, firstCall, lastCall] = [0, 1, 2, 3].map(() => new Int32Array(runs.length))
  let size = 0
  runs.forEach((run, index) => {
    const { length } = patternOf(network, run.trip).stops
    if (firstOfTrip[run.trip] === NONE) firstOfTrip[run.trip] = (size += length) - length
    route[index] = run.route
    shift[index] = run.shift
    firstCall[index] = firstOfTrip[run.trip]
    lastCall[index] = firstOfTrip[run.trip] + length - 1
  })

  const [stop, arrival, departure, arrivingGate, departingGate] = [0, 1, 2, 3, 4].map(
    () => new Int32Array(size),
  )
  const { trips } = network
  firstOfTrip.forEach((first, trip) => {
    if (first === NONE) return
    const { route, stops, bars } = patternOf(network, trip)
    for (let at = 0; at < stops.length; at++) {
      stop[first + at] = stops[at]
      arrival[first + at] = trips.arrivals[trips.firstCall[trip] + at]
      departure[first + at] = trips.departures[trips.firstCall[trip] + at]
      arrivingGate[first + at] = bars[at] & NO_DROP_OFF ? NONE : gates.arriving.of(stops[at], route, trip)
      departingGate[first + at] = bars[at] & NO_PICKUP ? NONE : gates.departing.of(stops[at], route, trip)
    }
  })

  const follower = new Int32Array(runs.length).fill(NONE)
  function follows(run: number, leader: number): boolean {
    if (firstCall[run] === firstCall[leader]) return shift[run] >= shift[leader]
    for (
      let call = firstCall[run] + 1, ahead = firstCall[leader] + 1;
      call <= lastCall[run];
      call++, ahead++
    ) {
      if (arrival[call] + shift[run] < arrival[ahead] + shift[leader]) return false
      if (arrivingGate[call] !== arrivingGate[ahead]) return false
    }
    return true
  }
  const lastOfPattern = new Int32Array(network.patterns.length).fill(NONE)
  runs.forEach(({ trip }, run) => {
    const leader = lastOfPattern[trips.pattern[trip]]
    if (leader !== NONE && !seated.has(run) && follows(run, leader)) follower[leader] = run
    lastOfPattern[trips.pattern[trip]] = run
  })

  return {
    routeCount: network.routes.length,
    runCount: runs.length,
    route: column(route),
    shift: column(shift),
    firstCall: column(firstCall),
    lastCall: column(lastCall),
    follower: column(follower),
    seated,
    callCount: size,
    stop: column(stop),
    arrival: column(arrival),
    departure: column(departure),
    arrivingGate: column(arrivingGate),
    departingGate: column(departingGate),
    stopOfGate: Int32Array.from(gates.departing.all, ({ stop }) => stop),
    arrivingGates: gates.arriving.all.length,
  }
}

/** Visits each trip once, and again for each of its runs that goes on as another or that another goes on as. */
export function forTrips(
  calls: Calls,
  order: 'forwards' | 'backwards',
  visit: (run: RunIndex) => void,
): void {
  const { runCount, firstCall, seated } = calls
  const passed = new Uint8Array(calls.callCount)
  const linked = new Uint8Array(runCount)
  for (const seams of seated.values()) for (const { fromRun, run } of seams) linked[fromRun] = linked[run] = 1
  for (let step = 0; step < runCount; step++) {
    const run = (order === 'forwards' ? step : runCount - 1 - step) as RunIndex
    if (passed[firstCall[run]] === 1 && linked[run] === 0) continue
    passed[firstCall[run]] = 1
    visit(run)
  }
}
