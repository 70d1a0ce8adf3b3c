import { NO_DROP_OFF, NO_PICKUP } from '../../core/transit/feed'
import { LIMITS } from '../limits'
import { excerpt, type Fault, skipped } from '../problems'
import type { Cell } from '../table/cell'
import { MAX_SEQUENCE, PagedColumn, SequencedRows } from '../table/columns'
import { CONFLICTING_ROW, REPEATED_ROW } from '../table/keys'
import type { Row } from '../table/row'
import type { FeedTables, IdIndex } from './tables'
import { leavesTripOut, type ListedTrip } from './trips'

const UNKNOWN_TRIP = skipped('A stop time names a trip that trips.txt lacks.', 'The row was left out.')
const ON_DEMAND = leavesTripOut('A trip runs on demand (GTFS-Flex), so it has no timetable to route on.')
const UNKNOWN_STOP = leavesTripOut('A trip calls at a stop that stops.txt lacks.')
const BAD_SEQUENCE = leavesTripOut('A stop_sequence is not a whole number.')
const BAD_TIME = leavesTripOut('A time is not a clock time such as 07:05:00.')

const LAYOUT = {
  required: ['trip_id', 'stop_sequence'],
  optional: [
    'stop_id',
    'arrival_time',
    'departure_time',
    'pickup_type',
    'drop_off_type',
    'shape_dist_traveled',
    'location_id',
    'location_group_id',
    'start_pickup_drop_off_window',
  ],
  maxRows: LIMITS.compactRows,
} as const

const NOT_AVAILABLE = 1
const BAR_BITS = 2
const SHOWN_ID_LENGTH = 80

export const BLANK = -1

/** One trip's calls in order, a column for each field. A call has both times or is `BLANK` in both. */
export interface Calls {
  stops: number[]
  bars: number[]
  arrivals: number[]
  departures: number[]
  /** The call's `shape_dist_traveled`, or NaN. */
  distance(call: number): number
  line(call: number): number
}

/** stop_times.txt, in 24 bytes a row, or 32 with distances. */
export class CallTable {
  private readonly rows = new SequencedRows()
  private readonly stopsAndBars = new PagedColumn(Int32Array)
  private readonly arrivals = new PagedColumn(Int32Array)
  private readonly departures = new PagedColumn(Int32Array)
  /** Zero is blank, so that a feed with no distances stores none. A distance of zero is held as −0. */
  private readonly distances = new PagedColumn(Float64Array)

  constructor(
    private readonly tables: FeedTables,
    private readonly trips: ListedTrip[],
  ) {}

  get count(): number {
    return this.rows.count
  }

  /** Marks the trips that a row rules out. */
  async read(tripIndex: IdIndex, stopIndex: IdIndex): Promise<void> {
    let tripId = ''
    let index: number | undefined
    await this.tables.read('stop_times', LAYOUT, (cells, row) => {
      const id = cells.trip_id.text()
      if (id !== tripId) index = tripIndex.get((tripId = id))
      if (index === undefined) return row.report(UNKNOWN_TRIP, cells.trip_id.describe())
      const trip = this.trips[index]
      if (trip.isLeftOut) return

      const window = cells.start_pickup_drop_off_window
      if (!window.isBlank()) return leaveOut(trip, row, ON_DEMAND, window)
      if (!cells.location_id.isBlank()) return leaveOut(trip, row, ON_DEMAND, cells.location_id)
      if (!cells.location_group_id.isBlank()) return leaveOut(trip, row, ON_DEMAND, cells.location_group_id)
      const stop = stopIndex.get(cells.stop_id.text())
      if (stop === undefined) return leaveOut(trip, row, UNKNOWN_STOP, cells.stop_id)
      const sequence = cells.stop_sequence.integer()
      if (sequence === null || sequence > MAX_SEQUENCE)
        return leaveOut(trip, row, BAD_SEQUENCE, cells.stop_sequence)
      const arrival = cells.arrival_time.clock()
      if (arrival === null && !cells.arrival_time.isBlank())
        return leaveOut(trip, row, BAD_TIME, cells.arrival_time)
      const departure = cells.departure_time.clock()
      if (departure === null && !cells.departure_time.isBlank())
        return leaveOut(trip, row, BAD_TIME, cells.departure_time)

      const pickup = cells.pickup_type.integer() === NOT_AVAILABLE ? NO_PICKUP : 0
      const dropOff = cells.drop_off_type.integer() === NOT_AVAILABLE ? NO_DROP_OFF : 0
      const call = this.rows.add(index, sequence, row.line)
      this.stopsAndBars.set(call, (stop << BAR_BITS) | pickup | dropOff)
      this.arrivals.set(call, arrival ?? departure ?? BLANK)
      this.departures.set(call, departure ?? arrival ?? BLANK)
      const distance = cells.shape_dist_traveled.number()
      if (distance !== null) this.distances.set(call, distance === 0 ? -0 : distance)
    })
  }

  /** Reports rows that repeat a `stop_sequence`, so it is called once for a trip. */
  callsOf(trip: number): Calls {
    const { lines, sequences } = this.rows
    const rows = this.rows.inOrder(trip, (row, kept) => {
      const columns = [this.stopsAndBars, this.arrivals, this.departures]
      const fault = columns.every((column) => column.get(row) === column.get(kept))
        ? REPEATED_ROW
        : CONFLICTING_ROW
      const detail = `${this.trips[trip].id}, stop_sequence ${sequences.get(row)}, first on line ${lines.get(kept)}`
      this.tables.report(fault, 'stop_times', lines.get(row), detail)
    })
    const calls: Calls = {
      stops: [],
      bars: [],
      arrivals: [],
      departures: [],
      distance: (call) => {
        const distance = this.distances.get(rows[call])
        return Object.is(distance, 0) ? NaN : distance
      },
      line: (call) => lines.get(rows[call]),
    }
    for (const row of rows) {
      const stopAndBars = this.stopsAndBars.get(row)
      calls.stops.push(stopAndBars >> BAR_BITS)
      calls.bars.push(stopAndBars & (NO_PICKUP | NO_DROP_OFF))
      calls.arrivals.push(this.arrivals.get(row) | 0)
      calls.departures.push(this.departures.get(row) | 0)
    }
    return calls
  }
}

function leaveOut(trip: ListedTrip, row: Row, fault: Fault, cause: Cell): void {
  trip.isLeftOut = true
  row.report(fault, `${excerpt(trip.id, SHOWN_ID_LENGTH)}: ${cause.describe()}`)
}
