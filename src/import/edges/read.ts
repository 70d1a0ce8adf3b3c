import { InputError } from '../../core/errors'
import type { EdgeTable } from '../../core/graph/edge-table'
import type { ColumnRole } from '../../shared/columns'
import type { InputFile } from '../bytes/file'
import { LIMITS } from '../limits'
import { noted } from '../problems'
import type { Cell } from '../table/cell'
import { PagedColumn } from '../table/columns'
import { parseName } from '../table/names'
import { type ReadContext, readPlanned } from '../table/read'
import type { Row } from '../table/row'
import { parseDecimal, parseNumber } from '../table/values'
import { CostColumn, unitCosts } from './costs'
import { Ends, Names } from './ends'
import type { EdgeLayout } from './layout'
import { type TimeCells, type TimeColumns, timeColumns } from './times'

const UNUSED_NUMBERS = noted(
  'The table has no column of costs, but has numbers that were not read.',
  'Each connection costs 1. If these are costs, name their column "cost" or map it.',
)

const ALIKE = noted(
  'Two stops have names that differ only in capitals or spaces, or not visibly at all.',
  'They are separate stops. If they are one, spell them alike.',
)

/** Every data row becomes an edge, or the table is refused. The layout has no doubt. */
export async function readEdgeTable(
  file: InputFile,
  layout: EdgeLayout,
  context: ReadContext,
): Promise<EdgeTable> {
  const { plan, roles } = layout
  const ends = new Ends(file.label)
  const lines = new Names(file.label, 'lines')
  const line = new PagedColumn(Int32Array)
  const columns: { times?: TimeColumns; costs?: CostColumn } = {}

  const count = await readPlanned(file, plan, { ...context, maxRows: LIMITS.compactRows }, (row) => {
    const cell = (role: ColumnRole): Cell => row.cellAt(roles[role], plan.names[roles[role] ?? -1] || role)
    const [from, to, lineCell] = [cell('from'), cell('to'), cell('line')]
    const endIsArrival = roles.arrival !== undefined
    const end = cell(endIsArrival ? 'arrival' : 'duration')
    const timeCells: TimeCells = { row, departure: cell('departure'), end, endIsArrival }
    if (endIsArrival && roles.duration !== undefined) timeCells.stated = cell('duration')
    const pastLast = row.cellAt(plan.names.length, 'cell')
    if (roles.cost !== undefined) columns.costs = costColumn(row, cell('cost'), plan.names)

    return () => {
      // A decimal comma that is not in quotes would otherwise cut a cost short.
      if (row.isTooLong && parseNumber(pastLast.text()) !== null) {
        row.refuse(
          `there are more cells than the table's ${plan.names.length} columns, and ${pastLast.describe()} is in none`,
        )
      }
      const edge = ends.add(row, from, to)
      columns.times ??= timeColumns(file.label, timeCells)
      columns.times.read(edge)
      columns.costs?.read(edge)
      if (roles.line !== undefined) line.set(edge, lines.numberOf(lineCell))
    }
  })

  if (!columns.times) refuseEmpty(file)
  if (!columns.costs) noteUnusedNumbers(file, layout, context)
  const graph = ends.finish()
  noteAlikeNames(file, graph.vertices, context)
  return {
    ...graph,
    ...columns.times.finish(count),
    ...(columns.costs?.finish(count) ?? unitCosts(count)),
    lines: lines.list,
    line: lines.list.length > 0 ? line.moveInto(new Int32Array(count)) : new Int32Array(0),
  }
}

export function refuseEmpty(file: InputFile): never {
  throw new InputError(`${file.label} has no rows below its header.`)
}

function costColumn(row: Row, cell: Cell, names: string[]): CostColumn {
  const index = names.findIndex((name) => /^currency(type|code)?$/.test(parseName(name).key))
  return new CostColumn(
    cell,
    parseName(cell.column).unit,
    row.cellAt(index < 0 ? undefined : index, 'currency'),
  )
}

function noteAlikeNames(file: InputFile, names: string[], { log }: ReadContext): void {
  // Research graphs have millions of plain ids, which need no folding and no entry.
  const isPlain = (name: string): boolean => !/[^a-z\d]/.test(name)
  const folded = new Map<string, string>()
  const note = (a: string, b: string): void => log.add(ALIKE, file.path, null, `"${a}" and "${b}"`)
  for (const name of names) {
    if (isPlain(name)) continue
    const key = name

      .replace(/\p{Cf}/gu, '')
      .replace(/\s+/g, ' ')
      .toLowerCase()
    const other = folded.get(key)
    if (other === undefined) folded.set(key, name)
    else note(other, name)
  }
  if (folded.size === 0) return
  for (const name of names) {
    const other = isPlain(name) ? folded.get(name) : undefined
    if (other !== undefined) note(other, name)
  }
}

function noteUnusedNumbers(file: InputFile, { plan, roles }: EdgeLayout, { log }: ReadContext): void {
  const used = Object.values(roles)
  plan.names.forEach((name, index) => {
    if (used.includes(index) || !plan.body.every((cells) => parseDecimal(cells[index] ?? '') !== null)) return
    log.add(UNUSED_NUMBERS, file.path, plan.headerLine || null, name || `column ${index}`)
  })
}
