import type { Task } from '../../core/task'
import { type Feed, type Frequency, NONE, type Trips } from '../../core/transit/feed'
import { inFigures, LIMITS, pastLimit } from '../limits'
import { noted, repaired } from '../problems'
import { CallTable } from './calls'
import { readHeadways, runsOf } from './frequencies'
import { callMender } from './mend'
import { PatternSet } from './patterns'
import { readShapes } from './shapes'
import type { Waypoint } from './stops'
import { type FeedTables, indexById } from './tables'
import type { ListedTrip } from './trips'
import { findTwins } from './twins'

const UNKNOWN_SHAPE = repaired(
  'A trip names a shape that shapes.txt lacks, or one with a single point.',
  'It is drawn from stop to stop.',
)
const TWIN = noted(
  'A trip has the same route, stops and times as another on the same day.',
  'Both were kept, which raises counts of journeys.',
)
const NO_TRIPS = noted('No trip can be routed.', 'The feed was imported, but it adds no journeys.')

interface KeptTrip {
  id: string
  headsign: string
  blockId: string
  pattern: number
  service: number
}

type Timetable = Pick<Feed, 'patterns' | 'trips' | 'frequencies' | 'shapes'>

/** Reads the calls, frequencies and shapes of the listed trips, and keeps those that can be routed. */
export async function readTimetable(
  tables: FeedTables,
  listed: ListedTrip[],
  { stops, services }: Pick<Feed, 'stops' | 'services'>,
  waypoints: Waypoint[],
  checking: Task,
): Promise<Timetable> {
  const listedIndex = indexById(listed)
  const headways = await readHeadways(tables, listed, listedIndex)
  const shapeIds = listed.map((trip) => trip.shapeId).filter((id) => id !== '')
  const { shapes, shapeIndex } = await readShapes(tables, shapeIds)
  const callTable = new CallTable(tables, listed, headways)
  const stopIndex = indexById(stops)
  // A call at a boarding area is one at its stop.
  for (const { id, platform } of waypoints) {
    const stop = stopIndex.get(platform ?? '')
    if (stop !== undefined) stopIndex.set(id, stop)
  }
  await callTable.read(listedIndex, stopIndex)
  const usableCalls = callMender(tables, listed, callTable, stops)

  const patternSet = new PatternSet()
  const columns = new TripColumns(callTable.count)
  const frequencies: Frequency[] = []
  const lines: number[] = []
  let frequencyCalls = 0
  listed.forEach(({ id, line, route, service, headsign, shapeId, blockId, isLeftOut }, index) => {
    if (index % 256 === 0) checking.progress('Checking trips', index / listed.length)
    if (isLeftOut) return
    const calls = usableCalls(index)
    if (!calls) return

    const shape = shapeIndex.get(shapeId) ?? NONE
    if (shape === NONE && shapeId !== '')
      tables.report(UNKNOWN_SHAPE, 'trips', line, `${id}: shape_id "${shapeId}"`)
    for (const row of headways.get(index) ?? []) {
      frequencies.push({
        trip: lines.length,
        start: row.start + calls.lateBy,
        end: row.end + calls.lateBy,
        headway: row.headway,
        exact: row.exact,
      })
      frequencyCalls += runsOf(row) * calls.stops.length
    }
    const pattern = patternSet.indexOf({ route, shape, stops: calls.stops, bars: calls.bars })
    columns.add({ id, headsign, blockId, pattern, service }, calls.arrivals, calls.departures)
    lines.push(line)
  })
  if (frequencyCalls > LIMITS.frequencyCalls) {
    throw pastLimit(tables.label('frequencies'), `${inFigures(LIMITS.frequencyCalls)} calls in its runs`)
  }

  const timetable = { patterns: patternSet.patterns, trips: columns.finish(), frequencies, shapes }
  const { ids } = timetable.trips
  for (const [trip, twin] of findTwins({ ...timetable, services }, checking)) {
    tables.report(TWIN, 'trips', lines[trip], `${ids[trip]} is the same as ${ids[twin]}`)
  }
  if (ids.length === 0)
    tables.report(NO_TRIPS, 'trips', null, `${inFigures(listed.length)} listed, all left out`)
  return timetable
}

class TripColumns {
  private readonly trips: KeptTrip[] = []
  private readonly firstCall: number[] = []
  private readonly arrivals: Int32Array
  private readonly departures: Int32Array
  private calls = 0

  constructor(mostCalls: number) {
    this.arrivals = new Int32Array(mostCalls)
    this.departures = new Int32Array(mostCalls)
  }

  add(trip: KeptTrip, arrivals: number[], departures: number[]): void {
    this.trips.push(trip)
    this.firstCall.push(this.calls)
    this.arrivals.set(arrivals, this.calls)
    this.departures.set(departures, this.calls)
    this.calls += arrivals.length
  }

  finish(): Trips {
    const fitted = (times: Int32Array): Int32Array =>
      times.length > this.calls ? times.slice(0, this.calls) : times
    return {
      ids: this.trips.map((trip) => trip.id),
      headsigns: this.trips.map((trip) => trip.headsign),
      blocks: this.trips.map((trip) => trip.blockId),
      pattern: Int32Array.from(this.trips, (trip) => trip.pattern),
      service: Int32Array.from(this.trips, (trip) => trip.service),
      firstCall: Int32Array.from(this.firstCall),
      arrivals: fitted(this.arrivals),
      departures: fitted(this.departures),
    }
  }
}
