import type { AuditFindings } from '../../shared/audit'
import { formatTrips, type Ridership } from '../../shared/ridership'

export interface PairTrips {
  of(origin: number, destination: number): number
  /** The trips from an origin to the destinations that have a 0. */
  unserved(origin: number, isServed: Uint8Array): number
  basis: NonNullable<AuditFindings['ridership']>
  warnings: string[]
}

/** A table's trips by the audit's pairs. `placeOfEnd` is -1 for an end that is none of its places. */
export function pairTripsOf(
  { rows, basis, warnings }: Ridership,
  placeOfEnd: number[],
  places: number,
): PairTrips {
  const trips = new Map<number, number>()
  let [audited, outside] = [0, 0]
  rows.trips.forEach((count, row) => {
    const [from, to] = [placeOfEnd[rows.from[row]], placeOfEnd[rows.to[row]]]
    if (from < 0 || to < 0 || from === to) return void (outside += count)
    audited += count
    trips.set(from * places + to, (trips.get(from * places + to) ?? 0) + count)
  })
  const own = [
    outside > 0 &&
      `${formatTrips(outside, 'en')} trips of "${basis.name}" are not between two of the audited places, so none of their revenue counts as at risk. Audit the places that the table names.`,
    (rows.departure ?? rows.riderCategory ?? rows.medium) &&
      'The audit has one window, rider category and medium for all trips, so those of the table have no effect.',
  ]
  const of: PairTrips['of'] = (origin, destination) => trips.get(origin * places + destination) ?? 0
  return {
    of,
    unserved: (origin, isServed) => isServed.reduce((sum, is, to) => (is ? sum : sum + of(origin, to)), 0),
    basis: { ...basis, audited },
    warnings: [...warnings, ...own.filter((warning) => typeof warning === 'string')],
  }
}
