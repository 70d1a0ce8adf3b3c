import { stringify } from 'csv-stringify/sync'

/** A byte-order mark and CRLF make Excel read the file as UTF-8; text that a sheet would run as a formula is escaped. */
export function* csvLines(rows: Iterable<(string | number)[]>): Generator<string> {
  yield '\ufeff'
  for (const row of rows) yield stringify([row], { record_delimiter: 'windows', escape_formulas: true })
}
