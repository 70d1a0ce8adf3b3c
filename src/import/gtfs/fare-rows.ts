import { InputError } from '../../core/errors'
import { type Fault, skipped } from '../problems'
import type { Cell } from '../table/cell'
import { CONFLICTING_ROW } from '../table/keys'
import type { Layout, RowVisitor } from '../table/read'
import type { FeedTables } from './tables'

const UNREADABLE_ROW = skipped('A row of fares cannot be read.', 'It was left out, and answers say so.')
const UNREADABLE_TABLE = skipped(
  'A table of fares cannot be read.',
  'It was left out, with the fares that depend on it, and answers say so.',
)

/** ISO 4217's code for no currency. Feeds use it for fares that count distance units or zones. */
const NO_CURRENCY = 'XXX'

/** Tables whose rows give names, so that it matters to no fare which of two is followed. */
const NAMES_ONLY = ['networks', 'areas', 'fare_media']

/** A table without which the other fare tables would mean something else. */
class LostTable extends Error {}

/** Reports fares that were left out, in the summary and on answers. */
export function dropFares(
  tables: FeedTables,
  fault: Fault,
  table: string,
  line: number | null,
  detail: string,
): void {
  tables.report(fault, table, line, detail)
  doubtFares(tables, table)
}

function doubtFares(tables: FeedTables, table: string): void {
  const text = `Fares may be wrong: all or part of ${tables.fileName(table)} could not be used. The import summary says why.`
  tables.caution({ bearsOn: 'fares', text })
}

/**
 * Reads a table of fares. A row that `visit` refuses is left out, since any guess would change what journeys cost.
 * Gives false if the table itself cannot be read.
 */
export async function readFareRows<Column extends string>(
  tables: FeedTables,
  table: string,
  layout: Layout<Column>,
  visit: RowVisitor<Column>,
): Promise<boolean> {
  const drop = (error: unknown, fault: Fault, line: number | null): void => {
    if (!(error instanceof InputError)) throw error
    const detail = error.message.replace(tables.label(table), '').replace(/^(, line \d+)?:? /, '')
    dropFares(tables, fault, table, line, detail)
  }
  try {
    await tables.read(table, layout, (cells, row) => {
      try {
        visit(cells, row)
      } catch (error) {
        drop(error, UNREADABLE_ROW, row.line)
      }
    })
    if (!NAMES_ONLY.includes(table) && tables.log.has(CONFLICTING_ROW, tables.fileName(table)))
      doubtFares(tables, table)
    return true
  } catch (error) {
    drop(error, UNREADABLE_TABLE, null)
    return false
  }
}

/** As `readFareRows`, for a table that the fares cannot do without. Call it within `unlessLost`. */
export const readNeededRows = async <Column extends string>(
  ...reading: Parameters<typeof readFareRows<Column>>
): Promise<void> => {
  if (!(await readFareRows(...reading))) throw new LostTable()
}

/** Null if a needed table could not be read. */
export async function unlessLost<Fares>(reading: Promise<Fares>): Promise<Fares | null> {
  try {
    return await reading
  } catch (error) {
    if (error instanceof LostTable) return null
    throw error
  }
}

export function currencyIn(cell: Cell): string {
  const currency = cell.text().toUpperCase()
  if (!/^[A-Z]{3}$/.test(currency)) cell.refuse('is not a currency code such as USD')
  return currency === NO_CURRENCY
    ? cell.refuse('stands for no currency, so the price is not money')
    : currency
}

export function wholeNumberIn(cell: Cell): number | null {
  return cell.isBlank() ? null : (cell.integer() ?? cell.refuse('is not a whole number'))
}

export function flagIn(cell: Cell): boolean {
  return !cell.isBlank() && (cell.flag() ?? cell.refuse('is neither 0 nor 1'))
}
