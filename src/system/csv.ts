import { stringify } from 'csv-stringify/sync'

/** A byte-order mark and CRLF make Excel read a file as UTF-8. */
export const BYTE_ORDER_MARK = '\ufeff'
export const LINE_END = '\r\n'

/** Text that a sheet would run as a formula is escaped. A negative number is no such text. */
export function csvCell(value: string | number): string {
  const isNumber = typeof value === 'number' || /^-?\d+(\.\d+)?$/.test(value)
  return isNumber
    ? String(value)
    : stringify([[value]], { eof: false, escape_formulas: true, quoted_match: /[\r\n]/ })
}

export function* csvLines(rows: Iterable<(string | number)[]>): Generator<string> {
  yield BYTE_ORDER_MARK
  for (const row of rows) yield row.map(csvCell).join() + LINE_END
}
