import { createReadStream } from 'node:fs'
import { stringify } from 'csv-stringify/sync'

/** A byte-order mark and CRLF make Excel read a file as UTF-8. */
export const BYTE_ORDER_MARK = '\ufeff'
export const LINE_END = '\r\n'

/** The most digits that a sheet keeps of a number. */
export const EXACT_DIGITS = 15

export const LONG_COUNT_WARNING = `A count has more than ${EXACT_DIGITS} digits. The file holds them all, but a spreadsheet will round it unless the column is imported as text.`

export const isLongCount = (count: string): boolean => count.length > EXACT_DIGITS

/**
 * Where a formula could start. A sheet that splits at semicolons or tabs does not see our quotes as the edges of its
 * cells, so it starts one after each such mark and each line end, and may pass over spaces and quotes there.
 */
const FORMULA_START = /(?<=^|[;\t\r\n])(?=(?:[^\S\t\r\n]|")*[=+\-@＝＋－＠])|^(?=[\t\r])/g

/** Text that a sheet would run as a formula is escaped, whatever its separator. A negative number is no such text. */
export function csvCell(value: string | number): string {
  const isNumber = typeof value === 'number' || /^-?\d+(\.\d+)?$/.test(value)
  return isNumber
    ? String(value)
    : stringify([[value.replace(FORMULA_START, "'")]], { eof: false, quoted_match: /[\r\n]/ })
}

/** Whether a CSV file has a long count in the column that has `columnsAfter` columns of digits after it. */
export async function holdsLongCount(path: string, columnsAfter: number): Promise<boolean> {
  const pattern = new RegExp(`,\\d{${EXACT_DIGITS + 1},}(,\\d+){${columnsAfter}}\r`)
  let lastLine = ''
  for await (const chunk of createReadStream(path, { encoding: 'latin1', highWaterMark: 1 << 20 })) {
    const text = lastLine + String(chunk)
    if (pattern.test(text)) return true
    lastLine = text.slice(text.lastIndexOf('\n') + 1)
  }
  return false
}

export function* csvLines(rows: Iterable<(string | number)[]>): Generator<string> {
  yield BYTE_ORDER_MARK
  for (const row of rows) yield row.map(csvCell).join() + LINE_END
}
