import type { Headway, TripRow } from '../../core/analysis/scenario/trip-rows'
import { addTo } from '../../core/arrays'
import { NO_DROP_OFF, NO_PICKUP } from '../../core/transit/feed'
import { clock } from '../../shared/words'
import { sameNumbers } from '../gtfs/patterns'
import type { Row } from './draft'
import type { Edition } from './edition'

/** A trip that is new or differs from the imported one. */
export interface WrittenTrip {
  id: string
  trip: TripRow
  /** The imported trip that it is, or is a copy of. Its rows give the columns that Farefront does not know. */
  model: TripRow | undefined
}

const BARS = [
  ['pickup_type', NO_PICKUP],
  ['drop_off_type', NO_DROP_OFF],
] as const

/** Whether the rows of the model give these very times, blank ones included, which depend on where the stops are. */
export function keepsTimes({ imported, changed }: Edition, trip: TripRow, model: TripRow): boolean {
  const { stops } = changed.patterns[trip.pattern]
  return (
    sameNumbers(stops, imported.patterns[model.pattern].stops) &&
    stops.every((stop) => changed.stops[stop].position === imported.stops[stop].position) &&
    sameNumbers(trip.arrivals, model.arrivals) &&
    sameNumbers(trip.departures, model.departures)
  )
}

/** Rewrites a table of rows by trip. Those of `replaced` go, and each of `written` gets its own from its model's. */
async function rewrite(
  { draft }: Edition,
  [table, ...columns]: string[],
  replaced: Set<string>,
  written: WrittenTrip[],
  rowsOf: (trip: WrittenTrip, old: Row[]) => Row[],
): Promise<void> {
  const models = new Set(written.map(({ model }) => model?.id))
  const old = new Map<string | undefined, Row[]>()
  await draft.edit(
    table,
    columns,
    (row) => {
      if (models.has(row.trip_id)) addTo(old, row.trip_id, row)
      return replaced.has(row.trip_id ?? '') ? [] : row
    },
    function* () {
      for (const trip of written) yield* rowsOf(trip, old.get(trip.model?.id) ?? [])
    },
  )
}

export async function writeCalls(
  edition: Edition,
  replaced: Set<string>,
  written: WrittenTrip[],
): Promise<void> {
  const { patterns } = edition.changed
  const barred = BARS.filter(([, bar]) =>
    written.some(({ trip }) => patterns[trip.pattern].bars.some((bars) => bars & bar)),
  )
  const columns = [
    'trip_id',
    'arrival_time',
    'departure_time',
    'stop_id',
    'stop_sequence',
    ...barred.map(([name]) => name),
  ]
  await rewrite(edition, ['stop_times', ...columns], replaced, written, (trip, old) =>
    callRows(edition, trip, old),
  )
  await rewrite(
    edition,
    ['frequencies', 'trip_id', 'start_time', 'end_time', 'headway_secs', 'exact_times'],
    replaced,
    written,
    ({ id, trip }, old) =>
      joined(trip.headways).map(({ start, end, headway, exact }) => ({
        ...(old.find((row) => row.start_time?.padStart(8, '0') === clock(start)) ?? old[0]),
        trip_id: id,
        start_time: clock(start),
        end_time: clock(end),
        headway_secs: String(headway),
        exact_times: exact ? '1' : '0',
      })),
  )
}

/** A new headway is kept run by run. Runs that follow at their headway make one row. */
function joined(headways: Headway[]): Headway[] {
  const rows: Headway[] = []
  for (const next of headways.toSorted((a, b) => a.start - b.start)) {
    const last = rows.at(-1)
    const follows =
      last?.headway === next.headway &&
      last.exact === next.exact &&
      next.end === next.start + 1 &&
      next.start + 1 === last.end + last.headway &&
      (next.start - last.start) % last.headway === 0
    if (follows) last.end = next.end
    else rows.push({ ...next })
  }
  return rows
}

function callRows(edition: Edition, { id, trip, model }: WrittenTrip, unordered: Row[]): Row[] {
  const { imported, changed, lost } = edition
  const pattern = changed.patterns[trip.pattern]
  const old = unordered.toSorted((a, b) => Number(a.stop_sequence) - Number(b.stop_sequence))
  const modelled = model ? imported.patterns[model.pattern] : undefined
  if (modelled && old.length !== modelled.stops.length)
    lost.add(
      'Some changed trips have rows of stop_times.txt that could not be imported, such as on-demand stretches or calls at unknown stops. Those rows are left out of the changed trips.',
    )
  let next = 0
  const sources = pattern.stops.map((stop): Row | undefined => {
    const at = old.findIndex((row, call) => call >= next && row.stop_id === changed.stops[stop].id)
    if (at < 0) return undefined
    next = at + 1
    return old[at]
  })
  const isWhole =
    old.length === sources.length &&
    sources.every(
      (row, call) => row && (call === 0 || Number(row.stop_sequence) > Number(old[call - 1].stop_sequence)),
    )
  const hasOldTimes = isWhole && model !== undefined && keepsTimes(edition, trip, model)
  return pattern.stops.map((stop, call) => {
    const source = sources[call]
    const row: Row = { ...source, trip_id: id, stop_id: changed.stops[stop].id }
    if (!isWhole) row.stop_sequence = String(call + 1)
    if (!isWhole || pattern.shape !== modelled?.shape) row.shape_dist_traveled = ''
    if (trip.headsign !== model?.headsign) row.stop_headsign = ''
    if (!hasOldTimes) {
      if (!source) row.timepoint = '1'
      else if (!source.arrival_time && !source.departure_time) row.timepoint = '0'
      row.arrival_time = clock(trip.arrivals[call])
      row.departure_time = clock(trip.departures[call])
    }
    for (const [column, bar] of BARS) {
      if (pattern.bars[call] & bar) row[column] = '1'
      else if (Number(row[column]) === 1) row[column] = '0'
    }
    return row
  })
}
