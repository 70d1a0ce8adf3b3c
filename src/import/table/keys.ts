import { skipped } from '../problems'
import type { Row } from './row'

export const REPEATED_ROW = skipped('A row repeats an earlier one.', 'The first was kept.')
export const CONFLICTING_ROW = skipped(
  'A row has the same id as an earlier one, but says something else.',
  'The first was kept.',
)
const NO_ID = skipped('A row has no id.', 'The row was left out.')

/** Keeps the first row for each key of a table, and reports the others. */
export class FirstRows {
  private readonly order = new Map<string, number>()
  private readonly lines: number[] = []
  private readonly fingerprints: number[] = []

  /** Whether the row is the first with its key. `shown` is the key as a message gives it. */
  admit(key: string, row: Row, shown: string = key): boolean {
    const first = this.order.get(key)
    if (first !== undefined) {
      const fault = this.fingerprints[first] === row.fingerprint() ? REPEATED_ROW : CONFLICTING_ROW
      row.report(fault, `${shown}, first on line ${this.lines[first]}`)
      return false
    }
    this.order.set(key, this.lines.length)
    this.lines.push(row.line)
    this.fingerprints.push(row.fingerprint())
    return true
  }

  /** As `admit`, for a table whose key is the id in one column, which may not be blank. */
  admitId<Column extends string>(column: Column, row: Row<Column>): boolean {
    const id = row.cells[column].text()
    if (id === '') row.report(NO_ID, `a blank ${column}`)
    return id !== '' && this.admit(id, row)
  }
}
