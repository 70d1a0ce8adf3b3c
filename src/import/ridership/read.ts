import type { LookUpTable, RidershipTable, TripSheet } from '../../core/analysis/ridership-table'
import { InputError } from '../../core/errors'
import { subtask, type Task } from '../../core/task'
import type { Encoding } from '../../shared/encodings'
import { openPath } from '../bytes/disk'
import { openContent, openFile, readWithinLimit, tablesOf } from '../content'
import { layOutEdges } from '../edges/layout'
import { withDecoding } from '../encoding'
import { LIMITS } from '../limits'
import { ProblemLog, skipped } from '../problems'
import type { ImportedSource, Origin } from '../source'
import { listColumns, planByShape } from '../table/plan'
import { type ReadContext, readPlanned } from '../table/read'
import type { SampledTable } from '../table/sample'
import { layOutPairs, type PairLayout } from './columns'
import { readPairSheet } from './pairs'
import { layOutSquare, readSquareSheet, type SquareLayout } from './square'

const WANTED = 'a ridership table'
const OTHER_SHEET = skipped('A sheet holds no ridership.', 'It was not read.')

export interface FoundRidership {
  table: SampledTable
  layout: PairLayout | SquareLayout
}

/** How a table would be read as ridership, if it can be. */
export function findRidership(table: SampledTable): FoundRidership | null {
  const pairs = layOutPairs(table)
  const square = pairs?.isEvident ? null : layOutSquare(table)
  const layout = square?.isEvident ? square : (pairs ?? square)
  return layout && { table, layout }
}

export async function readRidershipTable(
  fileName: string,
  found: FoundRidership[],
  { task, log }: ReadContext,
): Promise<RidershipTable> {
  const sheets: TripSheet[] = []
  for (const [index, { table, layout }] of found.entries()) {
    const { file } = table
    const context = { task: subtask(task, index / found.length, (index + 1) / found.length), log }
    const sheet = await (layout.shape === 'pairs'
      ? readPairSheet(file, layout, context)
      : readSquareSheet(file, layout, context))
    sheets.push({ name: file.path.slice(`${fileName}: `.length), ...sheet })
  }
  if (sheets.every(({ lines }) => lines.length === 0)) throw new InputError(`${fileName} has no trips.`)
  return { sheets: { ...sheets } }
}

/** Reads a file that is said to hold ridership, so its columns of trips may have any names. */
export async function readRidership(path: string, task: Task, encoding?: Encoding): Promise<ImportedSource> {
  const opened = await openPath(path, task)
  if (opened.kind === 'folder') throw new InputError(`${path} is a folder, not ${WANTED}.`)
  const original = await readWithinLimit(opened.file, task)
  return ridershipIn({ fileName: opened.file.label, original }, task, encoding)
}

export async function ridershipIn(origin: Origin, task: Task, encoding?: Encoding): Promise<ImportedSource> {
  const { fileName, original } = origin
  const { tables, decoding } = tablesOf(
    await openContent(fileName, original, task, encoding),
    fileName,
    WANTED,
  )
  const possible = tables.flatMap((table) => findRidership(table) ?? [])
  const evident = possible.filter(({ layout }) => layout.isEvident)
  const found = evident.length > 0 ? evident : possible
  if (found.length === 0) refuseAsRidership(tables[0])
  const log = new ProblemLog()
  for (const table of tables)
    if (!found.some((each) => each.table === table)) log.add(OTHER_SHEET, fileName, null, table.file.path)
  const table = await readRidershipTable(fileName, found, { task, log })
  return { kind: 'ridership', ...origin, table, ...withDecoding({ problems: log.list() }, decoding) }
}

function refuseAsRidership(table: SampledTable): never {
  const { file, samples } = table
  if (layOutEdges(table).doubt === null)
    throw new InputError(`${file.label} is a connection table, not ${WANTED}.`)
  const columns = listColumns(planByShape(samples, () => true, true))
  throw new InputError(
    `${file.label} is not ${WANTED}. That has the columns from, to and trips, or ids across the top and down the side. Its columns are ${columns}.`,
  )
}

/** Every sheet whole, header or not: its columns are told by what they hold. */
export async function readLookUp(path: string, task: Task, encoding?: Encoding): Promise<LookUpTable[]> {
  const wanted = 'a look-up table'
  const { tables } = tablesOf(await openFile(path, wanted, task, encoding), path, wanted)
  const read: LookUpTable[] = []
  for (const { file, samples } of tables) {
    const plan = planByShape(samples, () => true, false)
    const rows: LookUpTable['rows'] = []
    await readPlanned(file, plan, { task, log: new ProblemLog(), maxRows: LIMITS.rows }, (row) => {
      const cells = plan.names.map((name, column) => row.cellAt(column, name))
      return () => void rows.push({ line: row.line, cells: cells.map((cell) => cell.text()) })
    })
    read.push({ label: file.label, rows })
  }
  return read
}
