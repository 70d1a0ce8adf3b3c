import { cached } from '../../core/arrays'
import type { Settings } from '../../shared/question'
import { isBetweenStops, labelAt, type Ridership } from '../../shared/ridership'
import type { RiderPlan } from '../../worker/operations'

/** The rows that one sweep answers. */
export interface Batch {
  origin: string
  /** Indexes into the cohort's destinations, each once. */
  destinations: Int32Array
  /** Rows of the table, and for each its place in `destinations`. */
  rows: Int32Array
  pairs: Int32Array
}

/** The rows that are searched under the same settings. */
export interface Cohort {
  /** What their kind of ends and their departure change of a side's settings. */
  changes: Pick<Settings, 'maxAccess' | 'depart'>
  riders: RiderPlan['riders']
  destinations: string[]
  batches: Batch[]
}

/** The step from a row to the search that it chooses from. */
function termsOf(table: Ridership, row: number): Pick<Cohort, 'changes' | 'riders'> {
  const { departure, riderCategory, medium } = table.rows
  const depart = departure?.[row] ?? NaN
  return {
    changes: { ...(isBetweenStops(table, row) && { maxAccess: 0 }), ...(depart >= 0 && { depart }) },
    riders: { riderCategory: labelAt(riderCategory, row), medium: labelAt(medium, row) },
  }
}

export function cohortsOf(table: Ridership): Cohort[] {
  const { ends, rows } = table
  const { departure, riderCategory, medium } = rows
  const rowsByTerms = new Map<string, Map<number, number[]>>()
  rows.from.forEach((origin, row) => {
    const terms = `${isBetweenStops(table, row)} ${departure?.[row]} ${riderCategory?.values[row]} ${medium?.values[row]}`
    const byOrigin = cached(rowsByTerms, terms, () => new Map<number, number[]>())
    cached(byOrigin, origin, () => []).push(row)
  })

  return [...rowsByTerms.values()].map((byOrigin) => {
    const destinations = new Map<number, number>()
    const batches = [...byOrigin].map(([origin, own]): Batch => {
      const asked = new Map<number, number>()
      const pairs = Int32Array.from(own, (row) => numbered(asked, numbered(destinations, rows.to[row])))
      return {
        origin: ends[origin].key,
        destinations: Int32Array.from(asked.keys()),
        rows: Int32Array.from(own),
        pairs,
      }
    })
    return {
      ...termsOf(table, batches[0].rows[0]),
      destinations: [...destinations.keys()].map((end) => ends[end].key),
      batches,
    }
  })
}

const numbered = (numbers: Map<number, number>, value: number): number =>
  cached(numbers, value, () => numbers.size)
