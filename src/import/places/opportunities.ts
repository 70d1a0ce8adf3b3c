import type { PlaceTable } from '../../core/analysis/place-table'
import { type Fault, repaired, skipped } from '../problems'
import { type DecimalMark, hasTwoReadings, parseNumber } from '../table/values'

const NO_NUMBER = repaired('A cell in a column of numbers is not a number.', 'It counts as 0.')
const THOUSANDS = repaired('A number may have decimals or thousands.', 'It was read as thousands.')
const MOSTLY_TEXT = skipped('A column has some numbers, but more text.', 'It was passed over.')

/** How statistics programs write a blank. */
const MISSING = /^(NA|N\/A|NaN|null|None|-)$/i

export type ReportAt = (fault: Fault, place: number, detail: string) => void

/** A further column of a file of places. It counts as opportunities unless most of its cells are text. */
export class FurtherColumn {
  private readonly values: number[] = []
  private numbers = 0
  private texts = 0
  /** The cells that are no plain number, by place. */
  private readonly odd = new Map<number, string>()
  private readonly blanks: number[] = []
  private hasOtherDecimalMark = false

  constructor(
    private readonly name: string,
    private readonly decimalMark: DecimalMark,
  ) {}

  /** Called once for each place, in order. */
  add(cell: string | number): void {
    const value = typeof cell === 'number' ? cell : parseNumber(cell.normalize('NFKC'))
    if (value !== null) this.numbers++
    else this.blanks.push(this.values.length)
    if (typeof cell === 'string' && cell !== '') {
      if (value === null && !MISSING.test(cell)) this.texts++
      if (value === null || hasTwoReadings(cell, this.decimalMark)) this.odd.set(this.values.length, cell)
      else if (!Number.isInteger(value) && !cell.includes(this.decimalMark)) this.hasOtherDecimalMark = true
    }
    this.values.push(value ?? 0)
  }

  finish(report: ReportAt, keepsBlanks: boolean): PlaceTable['opportunities'] {
    const { name, values, odd } = this
    if (this.numbers === 0) return []
    if (this.texts > this.numbers) {
      const [[place, text]] = [...odd].filter(([, cell]) => parseNumber(cell) === null)
      report(MOSTLY_TEXT, place, `${name} "${text}"`)
      return []
    }
    for (const [place, text] of odd) {
      const isNumber = parseNumber(text.normalize('NFKC')) !== null
      if (isNumber && this.hasOtherDecimalMark) continue
      values[place] = Math.round(values[place] * 1000)
      report(isNumber ? THOUSANDS : NO_NUMBER, place, `${name} "${text}"`)
    }
    return [{ name, values, ...(keepsBlanks && { blanks: this.blanks }) }]
  }
}
