import type { Place } from '../../shared/answer'
import type { Added } from '../../shared/audit'
import type { Settings } from '../../shared/question'
import type { Ridership } from '../../shared/ridership'
import type { Job } from '../../system/job'
import type { Session } from '../session/session'
import { addedFindingsOf } from './run'

/** A report audits from so many origins unasked. A city's thousands take minutes. */
const MOST_ORIGINS_UNASKED = 300

/** What a report is about: some pairs, or the rows of a table. */
export type Reported = { pairs: { from: Place; to: Place }[] } | { table: Ridership }

function pairsOf(reported: Reported): { places: Place[]; pairs: [number, number][] } {
  if ('table' in reported) {
    const { ends, rows } = reported.table
    return { places: ends, pairs: Array.from(rows.from, (from, row) => [from, rows.to[row]]) }
  }
  const ends = reported.pairs.flatMap(({ from, to }) => [from, to])
  const places = [...new Map(ends.map((end) => [end.key, end])).values()]
  const indexes = new Map(places.map(({ key }, index) => [key, index]))
  const indexOf = ({ key }: Place): number => indexes.get(key) ?? -1
  return { places, pairs: reported.pairs.map(({ from, to }) => [indexOf(from), indexOf(to)]) }
}

/**
 * The findings that the second side adds to the first: among all pairs of stops if they are few or `allStops` asks for
 * it, and else among the pairs of the report.
 */
export async function addedBy(
  session: Session,
  [before, settings]: Settings[],
  reported: Reported,
  allStops: boolean,
  job: Job,
): Promise<Added> {
  if ((await session.ask('project.overview', null, job)).kind !== 'timetable') return null
  const stops = await session.ask('places.get', { places: null }, job)
  const table = 'table' in reported ? reported.table : null
  if (allStops || stops.places.length <= MOST_ORIGINS_UNASKED) {
    const counted = table?.ends.some(({ isStop }) => isStop) ? table : null
    return addedFindingsOf(session, { before, settings, table: counted, set: stops }, job)
  }
  const { places, pairs } = pairsOf(reported)
  if (pairs.length === 0 || new Set(pairs.map(([from]) => from)).size > MOST_ORIGINS_UNASKED)
    return 'unaudited'
  const set = { places, opportunities: [] }
  return addedFindingsOf(session, { before, settings, table, set, pairs, keepsWalks: !table }, job)
}
