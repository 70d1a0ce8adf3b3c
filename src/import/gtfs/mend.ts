import { NONE, type Stop } from '../../core/transit/feed'
import { inFigures, LIMITS, pastLimit } from '../limits'
import { type Fault, skipped } from '../problems'
import { type Calls, type CallTable, ESTIMATED_TIME } from './calls'
import { usualPaces } from './pace'
import type { FeedTables } from './tables'
import { completeTimes } from './times'
import { leavesTripOut, type ListedTrip } from './trips'

const NO_CALLS = leavesTripOut('A trip has no stop times.')
const ONE_CALL = leavesTripOut('A trip has only one call.')
const TOO_FEW_LEFT = leavesTripOut('A trip has fewer than two calls that can be used.')
const ON_DEMAND = leavesTripOut('A trip runs on demand (GTFS-Flex), so it has no timetable to route on.')
const ON_DEMAND_STRETCH = skipped(
  'A trip has an on-demand stretch (GTFS-Flex).',
  'That stretch was left out, and its fixed stops were kept.',
)

/** Two calls or more, each with a stop and its times. */
export interface UsableCalls extends Pick<Calls, 'stops' | 'bars' | 'arrivals' | 'departures'> {
  /** Seconds from the trip's start to the first of these calls, by which its frequencies move too. */
  lateBy: number
}

/** Gives what can be routed of each listed trip, or null, and tells of the rest. It is asked once for a trip. */
export function callMender(
  tables: FeedTables,
  trips: ListedTrip[],
  table: CallTable,
  stops: Stop[],
): (index: number) => UsableCalls | null {
  const usualPace = usualPaces(trips, table, stops)
  return (index) => {
    const trip = trips[index]
    const calls = table.callsOf(index)
    const count = calls.stops.length
    if (count > LIMITS.callsInTrip) {
      throw pastLimit(
        `${tables.label('trips')}, line ${trip.line}`,
        `${inFigures(LIMITS.callsInTrip)} calls in one trip`,
      )
    }
    const onDemand = table.onDemand.get(index)
    if (onDemand !== undefined) {
      tables.report(count < 2 ? ON_DEMAND : ON_DEMAND_STRETCH, 'stop_times', onDemand, trip.id)
      if (count < 2) return null
    }

    const report = (fault: Fault, call: number): void =>
      tables.report(fault, 'stop_times', calls.line(call), trip.id)
    if (count === 0) tables.report(NO_CALLS, 'trips', trip.line, trip.id)
    if (count === 1) report(ONE_CALL, 0)
    const isTimed =
      count > 1 &&
      completeTimes(calls, {
        stops,
        usualPace: () => usualPace(trip.route),
        report,
        estimated: (call) => tables.trips.doubt(ESTIMATED_TIME, trip.route, calls.stops[call]),
      })
    if (isTimed && !calls.stops.includes(NONE)) return { ...calls, lateBy: 0 }

    table.miss(index, isTimed ? [calls.arrivals[0], calls.departures[count - 1]] : undefined)
    if (!isTimed) return null
    const kept = (column: number[]): number[] => column.filter((_, call) => calls.stops[call] !== NONE)
    const departures = kept(calls.departures)
    if (departures.length < 2) {
      report(TOO_FEW_LEFT, 0)
      return null
    }
    const lateBy = departures[0] - calls.departures[0]
    return {
      stops: kept(calls.stops),
      bars: kept(calls.bars),
      arrivals: kept(calls.arrivals),
      departures,
      lateBy,
    }
  }
}
