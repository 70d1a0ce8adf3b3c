import type { TripSheet } from '../../core/analysis/ridership-table'
import { InputError } from '../../core/errors'
import { TRIP_FAULTS } from '../../shared/ridership'
import type { InputFile } from '../bytes/file'
import { excerpt, noted, type ProblemLog, skipped } from '../problems'
import { PagedColumn } from '../table/columns'
import { type DecimalMark, parseNumber } from '../table/values'

const FAULTS = {
  negative: skipped(TRIP_FAULTS.negative, 'It was left out.'),
  unreadable: skipped(TRIP_FAULTS.unreadable, 'It was left out.'),
}
const AS_THOUSANDS = noted('A number of trips may have thousands or decimals.', 'It was read with thousands.')
const AS_DECIMALS = noted('A number of trips may have decimals or thousands.', 'It was read with decimals.')

const SEMICOLON = 0x3b
const TWO_READINGS = /^[1-9]\d{0,2}([.,])\d{3}$/
/** A spreadsheet's accounting format writes 0 as a dash. */
const NONE = /^[-–—]?$/
/** Far above any count, and far below where sums overflow. */
const MOST_TRIPS = 1e12

export const isNoTrips = (text: string): boolean => text === '0' || NONE.test(text)

/** Null for what is no number. A lone comma is a decimal one. */
export function tripsIn(written: string): number | null {
  if (/^\d{1,12}(\.\d+)?$/.test(written)) return Number(written)
  const text = written.normalize('NFKC').replace(/^\((.*)\)$/, '-$1')
  if (NONE.test(text)) return 0
  const value = parseNumber(/^\d{1,3}(\.\d{3}){2,}$/.test(text) ? text.replaceAll('.', '') : text)
  return value !== null && value <= MOST_TRIPS ? value : null
}

/** Gathers a table's numbers of trips. The likes of `1,234` wait for the others to show what their mark means. */
export class TripCells {
  private readonly values = new PagedColumn(Float64Array)
  private readonly faults: TripSheet['faults'] = []
  private readonly doubtful: { at: number; line: number; text: string; mark: string }[] = []
  private readonly decimalMarks = new Set<string>()
  private hasUngrouped = false
  private count = 0

  constructor(
    private readonly file: InputFile,
    private readonly delimiter: number,
    private readonly log: ProblemLog,
  ) {}

  /** `column` is what a message calls the cell. */
  add(text: string, line: number, column: string): void {
    const at = this.count++
    const value = tripsIn(text)
    if (value === null || value < 0) {
      const reason = value === null ? 'unreadable' : 'negative'
      this.faults.push({ at, reason, text: excerpt(text, 40) })
      return this.log.add(FAULTS[reason], this.file.path, line, `"${text}" under ${column}`)
    }
    this.values.set(at, value)
    const mark = TWO_READINGS.exec(text)?.[1]
    if (mark) return void this.doubtful.push({ at, line, text, mark })
    const last = /([.,])\d*$/.exec(text)
    if (last && text.indexOf(last[1]) === last.index) this.decimalMarks.add(last[1])
    if (/^\d{4}/.test(text)) this.hasUngrouped = true
  }

  finish(): Pick<TripSheet, 'trips' | 'faults'> {
    const { decimalMarks, file, log } = this
    const usual: DecimalMark = this.delimiter === SEMICOLON ? ',' : '.'
    const looksGrouped = decimalMarks.size === 0 && !this.hasUngrouped
    for (const { at, line, text, mark } of this.doubtful) {
      const isShown = decimalMarks.size === 1
      const isDecimal = isShown ? decimalMarks.has(mark) : mark === usual
      if (!isShown && !isDecimal && !looksGrouped) {
        throw new InputError(
          `${file.label}, line ${line}: "${text}" trips may have decimals or thousands. Write it with no mark for thousands, and not with three decimals.`,
        )
      }
      if (looksGrouped) log.add(isDecimal ? AS_DECIMALS : AS_THOUSANDS, file.path, line, text)
      if (!isDecimal) this.values.set(at, Number(text.replace(mark, '')))
    }
    return { trips: this.values.moveInto(new Float64Array(this.count)), faults: this.faults }
  }
}
