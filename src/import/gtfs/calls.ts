import { NO_DROP_OFF, NO_PICKUP, NONE } from '../../core/transit/feed'
import { LIMITS } from '../limits'
import { excerpt, type Fault, noted, repaired, skipped } from '../problems'
import type { Cell } from '../table/cell'
import { MAX_SEQUENCE, PagedColumn, SequencedRows } from '../table/columns'
import { CONFLICTING_ROW, REPEATED_ROW } from '../table/keys'
import { RESPELLED, RESPELLED_STOP, respellingsIn } from './respellings'
import { Strays } from './strays'
import type { FeedTables, IdIndex } from './tables'
import { type Doubt, faultsIn, ON_DEMAND_SERVICE } from './trip-cautions'
import type { ListedTrip } from './trips'

const UNKNOWN_TRIP = skipped('A stop time names a trip that trips.txt lacks.', 'The row was left out.')
const UNKNOWN_STOP = skipped('A trip calls at a stop that stops.txt lacks.', 'That call was left out.')
const BAD_SEQUENCE = repaired(
  'A stop_sequence is not a whole number.',
  "The trip's calls were taken in the order of the file.",
)
const SHARED_SEQUENCE = repaired(
  'Calls of a trip at different stops have the same stop_sequence.',
  'They were put in the order of their times, or else of the file.',
)
const BAD_TIME = repaired('A time is not a clock time such as 07:05:00.', 'It was taken for a blank.')
const ARRANGED = noted(
  'A call must be booked or arranged with the driver (pickup_type or drop_off_type 2 or 3).',
  'It is taken for a regular call, and answers that use it say so.',
)
const UNKNOWN_KIND = repaired(
  'A pickup_type or drop_off_type is none of 0 to 3.',
  'It was taken for a regular call.',
)

const PERHAPS_BARRED: Doubt = {
  bearsOn: 'boardings',
  text: 'Some stops of this result may not be served: their pickup_type or drop_off_type in stop_times.txt cannot be read.',
}
const BY_ARRANGEMENT: Doubt = {
  bearsOn: 'boardings',
  text: 'Some stops of this result are served only if booked or arranged with the driver (pickup_type or drop_off_type 2 or 3 in stop_times.txt). No notice is allowed for.',
}
export const ESTIMATED_TIME: Doubt = {
  bearsOn: 'boardings',
  text: 'Some times of this result may be estimates: stop_times.txt lacks them or has faulty ones.',
}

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
const BY_PHONE = 2
const BY_DRIVER = 3
const BAR_BITS = 2
const SHOWN_ID_LENGTH = 80

export const BLANK = -1

/** One trip's calls in order, a column for each field. A call has both times or is `BLANK` in both. */
export interface Calls {
  /** `NONE` for a stop that the feed lacks. Such a call still times the others. */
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
  /** For a trip with on-demand rows, which are no calls, the line of the first. */
  readonly onDemand = new Map<number, number>()
  private readonly unnumbered = new Set<number>()
  private readonly rows = new SequencedRows()
  private readonly stopsAndBars = new PagedColumn(Int32Array)
  private readonly arrivals = new PagedColumn(Int32Array)
  private readonly departures = new PagedColumn(Int32Array)
  /** Zero is blank, so that a feed with no distances stores none. A distance of zero is held as −0. */
  private readonly distances = new PagedColumn(Float64Array)

  constructor(
    private readonly tables: FeedTables,
    private readonly trips: ListedTrip[],
    /** Its keys are the trips on frequencies, whose times are not those of their rows. */
    private readonly headways: ReadonlyMap<number, unknown>,
  ) {}

  get count(): number {
    return this.rows.count
  }

  async read(tripIndex: IdIndex, stopIndex: IdIndex): Promise<void> {
    const cautions = this.tables.trips
    const strays = new Strays(tripIndex)
    const respelledStop = respellingsIn(stopIndex)
    let tripId = ''
    let index: number | undefined
    await this.tables.read('stop_times', LAYOUT, (cells, row) => {
      const id = cells.trip_id.text()
      if (id !== tripId) index = tripIndex.get((tripId = id))
      const listedStop = stopIndex.get(cells.stop_id.text())
      const stop = listedStop ?? respelledStop(cells.stop_id.text()) ?? NONE
      const arrival = cells.arrival_time.clock()
      const departure = cells.departure_time.clock()
      let sequence = cells.stop_sequence.integer()
      if (index === undefined) {
        strays.add({ id, hasStop: stop !== NONE, sequence, time: arrival ?? departure })
        return row.report(UNKNOWN_TRIP, cells.trip_id.describe())
      }
      strays.noteKnown(index, sequence, arrival ?? departure)
      const trip = this.trips[index]
      if (trip.isLeftOut) return

      const isFlexible =
        !cells.start_pickup_drop_off_window.isBlank() ||
        !cells.location_id.isBlank() ||
        !cells.location_group_id.isBlank()
      if (isFlexible) {
        cautions.miss(ON_DEMAND_SERVICE, trip)
        if (!this.onDemand.has(index)) this.onDemand.set(index, row.line)
        if (stop === NONE || (arrival ?? departure) === null) return
      }
      if (stop === NONE) row.report(UNKNOWN_STOP, detailOf(trip, cells.stop_id))
      else if (listedStop === undefined) {
        row.report(RESPELLED, detailOf(trip, cells.stop_id))
        cautions.doubt(RESPELLED_STOP, trip.route, stop)
      }
      if (sequence === null || sequence > MAX_SEQUENCE) {
        if (!this.unnumbered.has(index)) row.report(BAD_SEQUENCE, detailOf(trip, cells.stop_sequence))
        this.unnumbered.add(index)
        sequence = -row.line
      }
      const isBadArrival = arrival === null && !cells.arrival_time.isBlank()
      if (isBadArrival || (departure === null && !cells.departure_time.isBlank())) {
        row.report(BAD_TIME, detailOf(trip, isBadArrival ? cells.arrival_time : cells.departure_time))
        cautions.doubt(ESTIMATED_TIME, trip.route, stop)
      }
      const pickup = cells.pickup_type.integer()
      const dropOff = cells.drop_off_type.integer()
      const isOddPickup = isUnknownKind(pickup, cells.pickup_type)
      if (isOddPickup || isUnknownKind(dropOff, cells.drop_off_type)) {
        row.report(UNKNOWN_KIND, detailOf(trip, isOddPickup ? cells.pickup_type : cells.drop_off_type))
        cautions.doubt(PERHAPS_BARRED, trip.route, stop)
      }
      if (isArranged(pickup) || isArranged(dropOff)) {
        row.report(ARRANGED, detailOf(trip, isArranged(pickup) ? cells.pickup_type : cells.drop_off_type))
        cautions.doubt(BY_ARRANGEMENT, trip.route, stop)
      }

      const bars = (pickup === NOT_AVAILABLE ? NO_PICKUP : 0) | (dropOff === NOT_AVAILABLE ? NO_DROP_OFF : 0)
      const call = this.rows.add(index, sequence, row.line)
      this.stopsAndBars.set(call, (stop << BAR_BITS) | bars)
      this.arrivals.set(call, arrival ?? departure ?? BLANK)
      this.departures.set(call, departure ?? arrival ?? BLANK)
      const distance = cells.shape_dist_traveled.number()
      if (distance !== null) this.distances.set(call, distance === 0 ? -0 : distance)
    })
    const losses = strays.losses()
    if (!losses) cautions.miss(faultsIn('stop_times'), { route: NONE, service: NONE })
    for (const { trip, times } of losses ?? []) this.miss(trip, times)
  }

  /** Notes that a trip has lost calls. With `times`, they lie among those and the times of its rows. */
  miss(index: number, times?: number[]): void {
    const [trip, cause] = [this.trips[index], faultsIn('stop_times')]
    if (trip.isLeftOut) return
    const { arrivals, departures } = this.peek(index)
    const own = arrivals.flatMap((arrival, call) => (arrival === BLANK ? [] : [arrival, departures[call]]))
    const isBounded =
      arrivals.length > 1 &&
      arrivals[0] !== BLANK &&
      arrivals[arrivals.length - 1] !== BLANK &&
      own.every((time, at) => at === 0 || time >= own[at - 1])
    if (!times || !isBounded || this.headways.has(index)) return this.tables.trips.miss(cause, trip)
    this.tables.trips.missBetween(
      cause,
      trip,
      Math.min(own[0], ...times),
      Math.max(own[own.length - 1], ...times),
    )
  }

  /** Reports rows that repeat a `stop_sequence`, so it is called once for a trip. */
  callsOf(trip: number): Calls {
    const { lines, sequences } = this.rows
    const report = (fault: Fault, [row, kept]: [number, number]): void => {
      const detail = `${this.trips[trip].id}, stop_sequence ${sequences.get(row)}, first on line ${lines.get(kept)}`
      this.tables.report(fault, 'stop_times', lines.get(row), detail)
    }
    const conflicts: [number, number][] = []
    const rows = this.rows.inOrder(trip, (row, kept) => {
      const columns = [this.stopsAndBars, this.arrivals, this.departures]
      if (columns.every((column) => column.get(row) === column.get(kept))) report(REPEATED_ROW, [row, kept])
      else conflicts.push([row, kept])
    })
    if (this.unnumbered.has(trip)) rows.sort((a, b) => a - b)
    if (conflicts.length === 0) return this.callsIn(rows)

    const merged = this.mergedByTime(rows, conflicts)
    for (const conflict of conflicts) report(merged ? SHARED_SEQUENCE : CONFLICTING_ROW, conflict)
    if (!merged) this.miss(trip)
    return this.callsIn(merged ?? rows)
  }

  /** As `callsOf`, with no repair and no report. */
  peek(trip: number): Calls {
    return this.callsIn(this.rows.inOrder(trip, () => {}))
  }

  /** Null unless each further row is at a stop of its own, at a time that fits between the calls around it. */
  private mergedByTime(rows: number[], conflicts: [number, number][]): number[] | null {
    const { arrivals } = this
    const { sequences } = this.rows
    const stopOf = (row: number): number => this.stopsAndBars.get(row) >> BAR_BITS
    const byTime = (a: number, b: number): number =>
      arrivals.get(a) === BLANK || arrivals.get(b) === BLANK ? 0 : arrivals.get(a) - arrivals.get(b)
    const merged = [...rows, ...conflicts.map(([row]) => row)].sort(
      (a, b) => sequences.get(a) - sequences.get(b) || byTime(a, b) || a - b,
    )
    const isDistinct =
      new Set(merged.map((row) => `${sequences.get(row)} ${stopOf(row)}`)).size === merged.length
    const times = merged.map((row) => arrivals.get(row)).filter((time) => time !== BLANK)
    const fits = times.every((time, call) => call === 0 || time >= times[call - 1])
    return isDistinct && fits ? merged : null
  }

  private callsIn(rows: number[]): Calls {
    const calls: Calls = {
      stops: [],
      bars: [],
      arrivals: [],
      departures: [],
      distance: (call) => {
        const distance = this.distances.get(rows[call])
        return Object.is(distance, 0) ? NaN : distance
      },
      line: (call) => this.rows.lines.get(rows[call]),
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

const isUnknownKind = (type: number | null, cell: Cell): boolean =>
  type === null ? !cell.isBlank() : type > BY_DRIVER

const isArranged = (type: number | null): boolean => type === BY_PHONE || type === BY_DRIVER

const detailOf = (trip: ListedTrip, cause: Cell): string =>
  `${excerpt(trip.id, SHOWN_ID_LENGTH)}: ${cause.describe()}`
