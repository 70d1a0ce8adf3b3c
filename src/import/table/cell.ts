import type { Day } from '../../core/days'
import { InputError } from '../../core/errors'
import { excerpt } from '../problems'
import { type Exact, parseExact } from './exact'
import { plainClock, plainExact, plainInteger, plainNumber } from './plain'
import type { RowScanner } from './scanner'
import type { Spellings } from './spellings'
import type { CellDecoder } from './strings'
import {
  type DecimalMark,
  hasTwoReadings,
  parseClock,
  parseDates,
  parseDecimal,
  parseFlag,
  parseInteger,
  parseNumber,
} from './values'

const POINT = 0x2e
const SEMICOLON = 0x3b
const SHOWN_LENGTH = 60

/** The index of a column that the file lacks. It lies past every row, so its cells are blank. */
export const ABSENT = 0x3fff_ffff

/**
 * One column's cell in the current row. A reader gives null for a blank or unreadable cell, and throws where the
 * text has two readings.
 */
export class Cell {
  constructor(
    readonly column: string,
    private readonly index: number,
    private readonly label: string,
    private readonly rows: RowScanner,
    private readonly decoder: CellDecoder,
  ) {}

  isBlank(): boolean {
    return this.index >= this.rows.count || this.rows.starts[this.index] === this.rows.ends[this.index]
  }

  text(): string {
    return this.decoder.text(this.index)
  }

  /** The number that `spellings` has for the cell, or else the one that `numberNew` gives it. */
  numberIn(spellings: Spellings, numberNew: () => number): number {
    return this.isBlank() ? numberNew() : spellings.numberOf(this.rows, this.index, numberNew)
  }

  /** Zero or more. */
  integer(): number | null {
    if (this.isBlank()) return null
    const { bytes, starts, ends } = this.rows
    return (
      plainInteger(bytes, starts[this.index], ends[this.index]) ??
      parseInteger(this.figures(), this.decimalMark())
    )
  }

  number(): number | null {
    if (this.isBlank()) return null
    const { bytes, starts, ends } = this.rows
    return plainNumber(bytes, starts[this.index], ends[this.index]) ?? parseNumber(this.figures())
  }

  /** A clock time, as seconds. It may be past 24:00. */
  clock(): number | null {
    if (this.isBlank()) return null
    const { bytes, starts, ends } = this.rows
    return plainClock(bytes, starts[this.index], ends[this.index]) ?? parseClock(this.figures())
  }

  flag(): boolean | null {
    return parseFlag(this.figures())
  }

  date(): Day | null {
    const readings = parseDates(this.figures())
    if (readings.length > 1) this.refuse('may have the day or the month first. Write dates as YYYYMMDD')
    return readings[0] ?? null
  }

  /** An exact amount of zero or more, as a plain decimal. */
  decimal(): string | null {
    const amount = parseDecimal(this.figures())
    if (amount !== null) this.refuseTwoReadings()
    return amount
  }

  /** An exact number of any size or sign. `bare` takes from the text what may stand beside it, such as a unit. */
  exact(bare?: (text: string) => string): Exact | null {
    if (this.isBlank()) return null
    const { bytes, starts, ends } = this.rows
    const end = ends[this.index]
    const mayGroup = this.decimalMark() === ',' && bytes[end - 4] === POINT
    const plain = mayGroup ? null : plainExact(bytes, starts[this.index], end)
    if (plain) return plain
    const value = parseExact(bare ? bare(this.figures()) : this.figures())
    if (value) this.refuseTwoReadings()
    return value
  }

  /** The column and its text, for a message. */
  describe(): string {
    return this.isBlank()
      ? `a blank ${this.column}`
      : `${this.column} "${excerpt(this.text(), SHOWN_LENGTH)}"`
  }

  /** Stops the import. `fault` follows the cell's description, as in "is not a date". */
  refuse(fault: string): never {
    throw new InputError(`${this.label}, line ${this.rows.line}: ${this.describe()} ${fault}.`)
  }

  /** Spreadsheets write semicolons where they write decimal commas. */
  decimalMark(): DecimalMark {
    return this.rows.delimiter === SEMICOLON ? ',' : '.'
  }

  private refuseTwoReadings(): void {
    if (!hasTwoReadings(this.figures(), this.decimalMark())) return
    this.refuse(
      'may have decimals or thousands. Write it with no mark for thousands, and not with three decimals',
    )
  }

  /** The text with full-width digits and no-break spaces made plain. */
  private figures(): string {
    return this.text().normalize('NFKC')
  }
}
