import type { Frequency } from '../../core/transit/feed'
import { inFigures, LIMITS, pastLimit } from '../limits'
import { noted, skipped } from '../problems'
import { FirstRows } from '../table/keys'
import type { FeedTables, IdIndex } from './tables'
import { leavesTripOut, type ListedTrip } from './trips'

const UNKNOWN_TRIP = skipped('A frequency names a trip that trips.txt lacks.', 'The row was left out.')
const NO_RUNS = skipped(
  'A frequency makes no runs: it needs a start_time, a later end_time and a headway_secs above zero.',
  'The row was left out.',
)
const NO_USABLE_ROW = leavesTripOut('A trip runs by frequency, but none of its frequencies makes a run.')
const OVERLAP = noted('Two frequencies of a trip overlap in time.', 'Both make runs, which raises counts.')

const LAYOUT = {
  required: ['trip_id', 'start_time', 'end_time', 'headway_secs'],
  optional: ['exact_times'],
} as const

export type Headway = Omit<Frequency, 'trip'> & { line: number }

export function runsOf({ start, end, headway }: Headway): number {
  return Math.ceil((end - start) / headway)
}

/** The rows of each listed trip that has any, by start time. */
export async function readHeadways(
  tables: FeedTables,
  trips: ListedTrip[],
  tripIndex: IdIndex,
): Promise<Map<number, Headway[]>> {
  const byTrip = new Map<number, Headway[]>()
  const firstRows = new FirstRows()
  let runs = 0
  await tables.read('frequencies', LAYOUT, (cells, row) => {
    const id = cells.trip_id.text()
    const trip = tripIndex.get(id)
    if (trip === undefined) return row.report(UNKNOWN_TRIP, cells.trip_id.describe())
    let headways = byTrip.get(trip)
    if (!headways) byTrip.set(trip, (headways = []))

    const start = cells.start_time.clock()
    const end = cells.end_time.clock()
    const headway = cells.headway_secs.integer()
    if (start === null || end === null || end <= start || !headway) {
      const given = [cells.start_time, cells.end_time, cells.headway_secs].map((cell) => cell.describe())
      return row.report(NO_RUNS, `${id}: ${given.join(', ')}`)
    }
    if (!firstRows.admit(`${trip} ${start}`, row, `${id} from ${cells.start_time.text()}`)) return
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
