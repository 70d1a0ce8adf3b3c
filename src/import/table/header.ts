import { InputError } from '../../core/errors'
import { excerpt } from '../problems'
import type { RowScanner } from './scanner'
import { CellDecoder } from './strings'

export class MissingColumns extends InputError {}

export const DELIMITERS = [',', ';', '\t', '|'].map((mark) => mark.charCodeAt(0))
const ROWS_SEARCHED = 20

export interface Header {
  /** 0 where no row of the table is a header. */
  line: number
  /** As `columnKey` gives them. */
  keys: string[]
  /** As the file spells them. */
  names?: string[]
  /** The rows above it. */
  titles: { line: number; text: string }[]
}

/** Makes `Stop ID`, `stopId` and `stop_id` the same. */
export function columnKey(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
}

/**
 * Finds the row and the delimiter that give the most known columns, and leaves the scanner on that row. Null for
 * a file with no rows. The scanner holds the start of the file.
 */
export function findHeader(
  label: string,
  rows: RowScanner,
  required: readonly string[],
  optional: readonly string[],
): Header | null {
  const decoder = new CellDecoder(rows, () => {})
  const known = [...required, ...optional].map(columnKey)
  let best: { header: Header; delimiter: number; score: number; text: string } | null = null
  for (const delimiter of DELIMITERS) {
    rows.delimiter = delimiter
    rows.rewind()
    const titles: Header['titles'] = []
    while (titles.length < ROWS_SEARCHED && rows.next()) {
      const cells = Array.from({ length: rows.count }, (_, cell) => decoder.text(cell))
      const keys = cells.map(columnKey)
      const score = known.filter((key) => keys.includes(key)).length
      const text = cells.join(String.fromCharCode(delimiter))
      if (!best || score > best.score) {
        best = {
          header: { line: rows.line, keys, names: cells, titles: [...titles] },
          delimiter,
          score,
          text,
        }
      }
      if (score > required.length / 2 && score > 1 && titles.length === 0) break
      titles.push({ line: rows.line, text })
    }
    // Nothing but delimiters is an empty sheet.
    if (rows.count === 0 && titles.length === 0) return null
  }
  if (!best) return null

  const { header, delimiter, text } = best
  const missing = required.filter((name) => !header.keys.includes(columnKey(name)))
  if (missing.length > 0) {
    const found = /[^\P{Cc}\t]/u.test(text) ? 'The file is not text.' : `It reads "${excerpt(text, 100)}".`
    const columns = `column${missing.length > 1 ? 's' : ''} ${missing.join(', ')}`
    throw new MissingColumns(`${label}, line ${header.line}: the header lacks the ${columns}. ${found}`)
  }
  rows.delimiter = delimiter
  rows.rewind()
  while (rows.next() && rows.line < header.line);
  rows.width = header.keys.length
  return header
}
