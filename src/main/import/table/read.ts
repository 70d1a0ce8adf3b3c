import { InputError } from '../../../core/errors'
import type { Task } from '../../../core/task'
import { baseName, type InputFile } from '../bytes/file'
import { textChunks } from '../bytes/text'
import { inFigures, LIMITS, pastLimit } from '../limits'
import type { ProblemLog } from '../problems'
import type { Cell } from './cell'
import { findHeader } from './header'
import { Row } from './row'
import { RowScanner } from './scanner'

export interface Layout<Column extends string> {
  /** A header without one of these is refused. They also tell the header from a title above it. */
  required: readonly Column[]
  /** Blank in every row where the header lacks them. */
  optional?: readonly Column[]
  /** Empty rows count too, so that a file of nothing else is soon refused. */
  maxRows?: number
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
  { task, log }: { task: Task; log: ProblemLog },
  visit: RowVisitor<Column>,
): Promise<number> {
  const { required, optional = [], maxRows = LIMITS.rows } = layout
  const rows = new RowScanner(file.label, file.size)
  const step = `Reading ${baseName(file.path)}`
  let row: Row<Column> | null = null
  let count = 0

  const visitRowsInView = (): void => {
    if (!row) {
      const header = findHeader(file.label, rows, required, optional)
      if (!header && !rows.isComplete)
        throw new InputError(`${file.label} starts with nothing but empty rows.`)
      if (!header) return
      row = new Row(file, rows, header, [...required, ...optional], log)
    }
    while (rows.next()) {
      if (!row.check()) continue
      if (++count % 4096 === 0) task.checkpoint()
      visit(row.cells, row)
    }
    if (rows.line - 1 > maxRows) throw pastLimit(file.label, `${inFigures(maxRows)} rows`)
  }

  let read = 0
  for await (const chunk of textChunks(file)) {
    for (let at = 0; at < chunk.length;) {
      task.progress(step, Math.min(1, (read + at) / file.size))
      at += rows.fill(chunk.subarray(at))
      // The header is looked for once, in a full window.
      if (row || at < chunk.length) visitRowsInView()
    }
    read += chunk.length
  }
  rows.isComplete = true
  visitRowsInView()
  return count
}
