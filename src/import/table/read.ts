import { InputError } from '../../core/errors'
import type { Task } from '../../core/task'
import { baseName, type InputFile } from '../bytes/file'
import { textChunks } from '../bytes/text'
import { inFigures, LIMITS, pastLimit } from '../limits'
import type { ProblemLog } from '../problems'
import type { Cell } from './cell'
import { columnKey, findHeader } from './header'
import type { Plan } from './plan'
import { Row } from './row'
import { RowScanner } from './scanner'

export interface Layout<Column extends string> {
  /** A header without one of these is refused. They also tell the header from a title above it. */
  required: readonly Column[]
  /** Blank in every row where the header lacks them. */
  optional?: readonly Column[]
  /** Empty rows count too, so that a file of nothing else is soon refused. */
  maxRows?: number
  /** Follows the message for too many rows. */
  advice?: string
}

export interface ReadContext {
  task: Task
  log: ProblemLog
}

interface Reader {
  row: Pick<Row, 'check'>
  visit(): void
}

/** Cells are views of the current row: keep the values that they give, never the cells. */
export type RowVisitor<Column extends string> = (cells: Record<Column, Cell>, row: Row<Column>) => void

/**
 * Streams a delimited text file through `visit`, whatever its encoding, delimiter and line ends, and returns the
 * number of rows. Empty rows are passed over, and a file with nothing in it has no rows.
 */
export async function readTable<Column extends string>(
  file: InputFile,
  layout: Layout<Column>,
  { task, log }: ReadContext,
  visit: RowVisitor<Column>,
): Promise<number> {
  const { required, optional = [], maxRows = LIMITS.rows, advice } = layout
  return streamRows(file, { maxRows, advice }, task, (rows) => {
    const header = findHeader(file.label, rows, required, optional)
    if (!header) return null
    const row = new Row(file, rows, header, [...required, ...optional], log)
    return { row, visit: () => visit(row.cells, row) }
  })
}

/**
 * As `readTable`, for a table whose plan was told from its samples. `prepare` is called once, to take its cells
 * from the row, and what it returns is called for each row.
 */
export async function readPlanned(
  file: InputFile,
  { delimiter, names, headerLine, titles }: Plan,
  { task, log, maxRows }: ReadContext & { maxRows: number },
  prepare: (row: Row) => () => void,
): Promise<number> {
  return streamRows(file, { maxRows }, task, (rows) => {
    rows.delimiter = delimiter
    rows.hasComments = true
    const lastAbove = headerLine || (titles.at(-1)?.line ?? 0)
    while (rows.line < lastAbove && rows.next());
    rows.width = names.length
    const row = new Row<string>(file, rows, { line: headerLine, keys: names.map(columnKey), titles }, [], log)
    return { row, visit: prepare(row) }
  })
}

/** `start` sees the head of the file, and leaves the scanner just above the data. It gives null for no rows. */
async function streamRows(
  file: InputFile,
  { maxRows, advice }: { maxRows: number; advice?: string },
  task: Task,
  start: (rows: RowScanner) => Reader | null,
): Promise<number> {
  const rows = new RowScanner(file.label, file.size)
  const step = `Reading ${baseName(file.path)}`
  let reader: Reader | null = null
  let count = 0

  const visitRowsInView = (): void => {
    reader ??= start(rows)
    if (!reader && !rows.isComplete) throw new InputError(`${file.label} starts with nothing but empty rows.`)
    if (!reader) return
    const { row, visit } = reader
    while (rows.next()) {
      if (!row.check()) continue
      if (++count % 4096 === 0) task.checkpoint()
      visit()
    }
    if (rows.line - 1 > maxRows) throw pastLimit(file.label, `${inFigures(maxRows)} rows`, advice)
  }

  let read = 0
  for await (const chunk of textChunks(file)) {
    for (let at = 0; at < chunk.length;) {
      task.progress(step, Math.min(1, (read + at) / file.size))
      at += rows.fill(chunk.subarray(at))
      // The header is looked for once, in a full window.
      if (reader || at < chunk.length) visitRowsInView()
    }
    read += chunk.length
  }
  rows.isComplete = true
  visitRowsInView()
  return count
}
