import { type Day, dayOf } from '../../core/days'

/** Readers of a cell's text, as people and spreadsheets write it. Each gives null for what it cannot read. */

export type DecimalMark = '.' | ','

const GROUPING_SPACE = /(?<=\d)[\s'’](?=\d{3}(?!\d))/g
const TWO_READINGS = /^[1-9]\d{0,2}[.,]\d{3}$/

/** A number with a point or a comma for its decimals. A lone comma is a decimal one. */
export function parseNumber(text: string): number | null {
  const plain = withDecimalPoint(text)
  const value = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN
  return Number.isFinite(value) ? value : null
}

/** Zero or more. `3.0` is 3. The mark that is not the file's decimal one may group thousands. */
export function parseInteger(text: string, decimalMark: DecimalMark = '.'): number | null {
  if (TWO_READINGS.test(text) && !text.includes(decimalMark)) return Number(text.replace(/[.,]/, ''))
  const value = parseNumber(text)
  return value !== null && Number.isSafeInteger(value) && value >= 0 ? Math.abs(value) : null
}

/** An exact amount of zero or more, as a plain decimal such as `2.50`. A currency sign is dropped. */
export function parseDecimal(text: string): string | null {
  let bare = withDecimalPoint(text.replace(/^[A-Z]{0,2}\p{Sc}|\p{Sc}$/u, '').trim())
  // A double gives back up to 15 digits as they were written.
  if (/^\d(\.\d{1,14})?e[+-]?\d+$/i.test(bare)) bare = String(Number(bare))
  const parts = /^\+?(\d{0,12})(?:\.(\d{0,20}))?$/.exec(bare)
  if (!parts || !/\d/.test(bare)) return null
  return `${Number(parts[1])}${parts[2] ? `.${parts[2]}` : ''}`
}

/** Whether the mark in an amount such as `1,250` may as well group thousands as start decimals. */
export function hasTwoReadings(text: string, decimalMark: DecimalMark): boolean {
  const digits = text.replace(/[^\d.,]/g, '')
  return TWO_READINGS.test(digits) && !digits.includes(decimalMark)
}

/** Seconds, from `7:05`, `07:05:00`, `25:10:00` or `7:05 PM`. */
export function parseClock(text: string): number | null {
  const parts = /^(\d{1,3}):([0-5]?\d)(?::([0-5]?\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\.?)?$/i.exec(text)
  if (!parts) return null
  let hours = Number(parts[1])
  if (parts[4]) {
    if (hours > 12) return null
    hours = (hours % 12) + (parts[4].toLowerCase() === 'p' ? 12 : 0)
  }
  return hours * 3600 + Number(parts[2]) * 60 + Math.round(Number((parts[3] ?? '0').replace(',', '.')))
}

/** Every date that the text can mean: none, one, or two for the likes of `01/02/2026`. */
export function parseDates(text: string): Day[] {
  const date = text.replace(/[ T]0?0:00(:00)?$/, '')
  const yearFirst =
    /^(\d{4})(\d\d)(\d\d)(?:[.,]0+)?$/.exec(date) ?? /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(date)
  const yearLast = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/.exec(date)
  const readings: (Day | null)[] = []
  if (yearFirst) readings.push(dayOf(Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3])))
  if (yearLast) {
    const [first, second, year] = [yearLast[1], yearLast[3], yearLast[4]].map(Number)
    readings.push(dayOf(year, second, first))
    // Dotted dates put the day first wherever they are used.
    if (yearLast[2] !== '.' && first !== second) readings.push(dayOf(year, first, second))
  }
  return readings.filter((day): day is Day => day !== null)
}

export function parseFlag(text: string): boolean | null {
  if (/^(true|yes)$/i.test(text)) return true
  if (/^(false|no)$/i.test(text)) return false
  const value = parseInteger(text)
  return value === 0 || value === 1 ? value === 1 : null
}

/** The text with a point for its decimals and no marks for thousands. */
export function withDecimalPoint(text: string): string {
  const compact = text.replace('−', '-').replace(GROUPING_SPACE, '')
  if (/^[+-]?\d{1,3}((,\d{3})+\.\d*|(,\d{3}){2,})$/.test(compact)) return compact.replaceAll(',', '')
  if (/^[+-]?\d{1,3}(\.\d{3})+,\d*$/.test(compact)) return compact.replaceAll('.', '').replace(',', '.')
  return compact.replace(',', '.')
}
