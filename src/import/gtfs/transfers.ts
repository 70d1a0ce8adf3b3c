import { addTo } from '../../core/arrays'
import { type Feed, NONE, type Stop, type TransferRule, TransferType } from '../../core/transit/feed'
import { implausibleChange, withStops } from '../../core/transit/transfer-rules'
import { type Fault, noted, repaired, skipped } from '../problems'
import type { Cell } from '../table/cell'
import { FirstRows } from '../table/keys'
import { type FeedTables, type IdIndex, indexById } from './tables'
import { faultyChanges } from './trip-cautions'

const LEFT_OUT = 'The row was left out.'
const UNKNOWN_TYPE = skipped('A transfer has an unknown transfer_type.', LEFT_OUT)
const UNKNOWN_ID = skipped(
  'A transfer names a stop, route or trip that the feed lacks or that was left out.',
  LEFT_OUT,
)
const NO_STOPS = skipped('A transfer does not name both of its stops.', LEFT_OUT)
const NO_TRIPS = skipped('A transfer on which riders stay seated does not name both of its trips.', LEFT_OUT)
const NO_TIME = repaired(
  'A transfer of type 2 has no readable min_transfer_time.',
  'It takes the usual time.',
)
const UNUSED_TIME = noted(
  'A transfer has a min_transfer_time, which is used only with transfer_type 2.',
  'The time is not used, and answers that get on or off at its stops say so.',
)
const IMPLAUSIBLE = noted(
  'A transfer joins stops that are kilometres apart, or allows too little time to get from one to the other.',
  'It was kept, and answers that use it say so.',
)

const LAYOUT = {
  required: ['transfer_type'],
  optional: [
    'from_stop_id',
    'to_stop_id',
    'from_route_id',
    'to_route_id',
    'from_trip_id',
    'to_trip_id',
    'min_transfer_time',
  ],
} as const

export async function readTransfers(
  tables: FeedTables,
  feed: Pick<Feed, 'stops' | 'routes' | 'trips' | 'patterns'>,
): Promise<TransferRule[]> {
  if (!tables.has('transfers')) return []
  const stops = indexById(feed.stops)
  const routes = indexById(feed.routes)
  const trips = new Map(feed.trips.ids.map((id, index) => [id, index]))
  const platforms = new Map<number, number[]>()
  feed.stops.forEach(({ station }, stop) => station !== NONE && addTo(platforms, station, stop))
  const platformsOf = (stop: number): number[] => platforms.get(stop) ?? [stop]
  const stopsAt = (stop: number): Stop[] => platformsOf(stop).map((each) => feed.stops[each])
  const withUnusedTime = new Set<number>()
  /** The stops of the rows that cannot be followed, with `NONE` for a row that names none. */
  const faulty = new Set<number>()
  const rules: TransferRule[] = []
  const firstRows = new FirstRows()
  await tables.read('transfers', LAYOUT, (cells, row) => {
    const code = cells.transfer_type.isBlank() ? TransferType.Usual : cells.transfer_type.integer()
    const reportFaulty = (fault: Fault, detail: string): void => {
      row.report(fault, detail)
      const stop = stops.get(cells.from_stop_id.text()) ?? stops.get(cells.to_stop_id.text()) ?? NONE
      for (const each of [stop, ...platformsOf(stop)]) faulty.add(each)
    }
    let type = Object.values(TransferType).find((known) => known === code)
    if (type === undefined) return reportFaulty(UNKNOWN_TYPE, cells.transfer_type.describe())

    const named: string[] = []
    const unknown: string[] = []
    const find = (cell: Cell, index: IdIndex): number => {
      if (cell.isBlank()) return NONE
      const found = index.get(cell.text())
      named.push(cell.describe())
      if (found === undefined) unknown.push(cell.describe())
      return found ?? NONE
    }
    const ends = {
      fromStop: find(cells.from_stop_id, stops),
      toStop: find(cells.to_stop_id, stops),
      fromRoute: find(cells.from_route_id, routes),
      toRoute: find(cells.to_route_id, routes),
      fromTrip: find(cells.from_trip_id, trips),
      toTrip: find(cells.to_trip_id, trips),
    }
    if (unknown.length > 0) return row.report(UNKNOWN_ID, unknown.join(', '))
    const shown = named.join(', ') || 'it names nothing'
    const namesTrips = ends.fromTrip !== NONE && ends.toTrip !== NONE
    if (type === TransferType.Seated && !namesTrips) return reportFaulty(NO_TRIPS, shown)
    const needsStops = !namesTrips || (type !== TransferType.Seated && type !== TransferType.NotSeated)
    if (needsStops && (ends.fromStop === NONE || ends.toStop === NONE)) return reportFaulty(NO_STOPS, shown)
    if (!firstRows.admit(Object.values(ends).join(), row, shown)) return

    const seconds = type === TransferType.MinimumTime ? cells.min_transfer_time.integer() : 0
    if (seconds === null) {
      reportFaulty(NO_TIME, shown)
      type = TransferType.Usual
    }
    const rule = { type, ...ends, seconds: seconds ?? 0 }
    rules.push(rule)
    const { fromStop, toStop } = withStops(rule, feed)
    const isTimeless = type === TransferType.Barred || type === TransferType.Seated
    const time = cells.min_transfer_time
    if (code !== TransferType.MinimumTime && !isTimeless && !time.isBlank() && time.number() !== 0) {
      row.report(UNUSED_TIME, `${shown}: ${time.describe()}`)
      for (const each of [fromStop, ...platformsOf(fromStop)]) withUnusedTime.add(each)
    }
    const implausible = stopsAt(fromStop)
      .flatMap((from) => stopsAt(toStop).map((to) => implausibleChange(rule, from, to)))
      .find((words) => words !== null)
    if (implausible) row.report(IMPLAUSIBLE, implausible)
  })
  const file = tables.fileName('transfers')
  if (withUnusedTime.size > 0)
    tables.caution({
      bearsOn: 'boardings',
      unused: { file, column: 'min_transfer_time' },
      stops: [...withUnusedTime],
    })
  if (faulty.size > 0) tables.caution(faultyChanges(file, faulty))
  return rules
}
