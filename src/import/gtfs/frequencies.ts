import { SECONDS_PER_DAY } from '../../core/days'
import type { Frequency } from '../../core/transit/feed'
import { inFigures, LIMITS, pastLimit } from '../limits'
import { noted, repaired, skipped } from '../problems'
import { FirstRows } from '../table/keys'
import { RESPELLED, RESPELLED_TRIP, respellingsIn } from './respellings'
import type { FeedTables, IdIndex } from './tables'
import { faultsIn } from './trip-cautions'
import { leavesTripOut, type ListedTrip } from './trips'

const UNKNOWN_TRIP = skipped('A frequency names a trip that trips.txt lacks.', 'The row was left out.')
const NO_RUNS = skipped(
  'A frequency makes no runs: it needs a start_time, a later end_time and a headway_secs above zero.',
  'The row was left out.',
)
const NO_USABLE_ROW = leavesTripOut('A trip runs by frequency, but none of its frequencies makes a run.')
const PAST_MIDNIGHT = repaired(
  'A frequency ends after midnight, at a time before its start.',
  'Its end was carried on past 24:00.',
)
const ONE_RUN = repaired('A frequency ends when it starts.', 'It makes one run.')
const OVERLAP = noted('Two frequencies of a trip overlap in time.', 'Both make runs, which raises counts.')

const END_OF_NIGHT = 6 * 3600

const LAYOUT = {
  required: ['trip_id', 'start_time', 'end_time', 'headway_secs'],
  optional: ['exact_times'],
} as const

export type Headway = Omit<Frequency, 'trip'> & { line: number }

export function runsOf({ start, end, headway }: Headway): number {
  return Math.ceil((end - start) / headway)
}

/** An end before the start lies in the next day if it is in the small hours, or if the span is then a short one. */
function endOf(start: number, written: number): number | null {
  if (written >= start) return Math.max(written, start + 1)
  const moved = written + SECONDS_PER_DAY
  return moved > start && (written <= END_OF_NIGHT || moved - start <= SECONDS_PER_DAY / 2) ? moved : null
}

/** The rows of each listed trip that has any, by start time. */
export async function readHeadways(
  tables: FeedTables,
  trips: ListedTrip[],
  tripIndex: IdIndex,
): Promise<Map<number, Headway[]>> {
  const byTrip = new Map<number, Headway[]>()
  const firstRows = new FirstRows()
  const kept = new Map<string, string>()
  const respelledTrip = respellingsIn(tripIndex)
  let runs = 0
  await tables.read('frequencies', LAYOUT, (cells, row) => {
    const id = cells.trip_id.text()
    const trip = tripIndex.get(id) ?? respelledTrip(id)
    if (trip === undefined) return row.report(UNKNOWN_TRIP, cells.trip_id.describe())
    if (!tripIndex.has(id)) {
      row.report(RESPELLED, cells.trip_id.describe())
      if (!trips[trip].isLeftOut) tables.trips.doubt(RESPELLED_TRIP, trips[trip].route)
    }
    let headways = byTrip.get(trip)
    if (!headways) byTrip.set(trip, (headways = []))

    const start = cells.start_time.clock()
    const written = cells.end_time.clock()
    const end = start === null || written === null ? null : endOf(start, written)
    const headway = start === written ? 1 : cells.headway_secs.integer()
    const given = (): string =>
      `${id}: ${[cells.start_time, cells.end_time, cells.headway_secs].map((cell) => cell.describe()).join(', ')}`
    const miss = (): void => tables.trips.miss(faultsIn('frequencies'), trips[trip])
    if (start === null || end === null || !headway) {
      miss()
      return row.report(NO_RUNS, given())
    }
    const key = `${trip} ${start}`
    if (!firstRows.admit(key, row, `${id} from ${cells.start_time.text()}`)) {
      if (kept.get(key) !== `${end} ${headway}`) miss()
      return
    }
    kept.set(key, `${end} ${headway}`)
    if (end !== written) row.report(start === written ? ONE_RUN : PAST_MIDNIGHT, given())
    // It may also mean a whole day.
    if (start === written && cells.headway_secs.integer()) miss()
    const added = { start, end, headway, exact: cells.exact_times.flag() === true, line: row.line }
    headways.push(added)
    runs += runsOf(added)
    if (runs > LIMITS.frequencyRuns) {
      throw pastLimit(
        `${tables.label('frequencies')}, by line ${row.line},`,
        `${inFigures(LIMITS.frequencyRuns)} runs`,
      )
    }
  })

  for (const [index, headways] of byTrip) {
    const trip = trips[index]
    if (headways.length === 0 && !trip.isLeftOut) {
      trip.isLeftOut = true
      tables.report(NO_USABLE_ROW, 'trips', trip.line, trip.id)
    }
    let coveredUntil = 0
    for (const { start, end, line } of headways.sort((a, b) => a.start - b.start)) {
      if (start < coveredUntil) tables.report(OVERLAP, 'frequencies', line, trip.id)
      coveredUntil = Math.max(coveredUntil, end)
    }
  }
  return byTrip
}
