import type { PlaceTable } from '../../core/analysis/place-table'
import { InputError } from '../../core/errors'
import type { Coordinate } from '../../core/geo'
import type { InputFile } from '../bytes/file'
import { LIMITS } from '../limits'
import { ProblemLog } from '../problems'
import type { Cell } from '../table/cell'
import { listColumns, type Plan, planByHeader } from '../table/plan'
import { type ReadContext, readPlanned } from '../table/read'
import type { SampledTable } from '../table/sample'
import { parseNumber } from '../table/values'
import { furtherColumns, placeColumns, type PlaceColumns, type PlaceRole } from './columns'
import { type KeyChoice, KeyFinder } from './key'
import { PlaceList } from './list'
import { FurtherColumn } from './opportunities'

const SEMICOLON = 0x3b

/** Null for a table whose header names neither an id nor a position. */
export function planPlaces({ samples }: SampledTable): Plan | null {
  return planByHeader(samples, (names) => {
    const { name, ...columns } = placeColumns(names)
    const count = Object.keys(columns).length
    const isData = count < 2 && names.some((cell) => parseNumber(cell) !== null)
    return count === 0 || isData ? 0 : count + Number(name !== undefined)
  })
}

export function hasPositions({ names }: Plan): boolean {
  const { lat, lon } = placeColumns(names)
  return lat !== undefined && lon !== undefined
}

export async function readPlaceTable(file: InputFile, plan: Plan, context: ReadContext): Promise<PlaceTable> {
  const { names } = plan
  const columns = placeColumns(names)
  if ((columns.lat === undefined) !== (columns.lon === undefined)) {
    const missing = columns.lat === undefined ? 'lat' : 'lon'
    throw new InputError(`${file.label} lacks the column ${missing}. Its columns are ${listColumns(plan)}.`)
  }
  const { id: key, further } = await keyOf(file, plan, columns, context)
  columns.id = key
  const mark = plan.delimiter === SEMICOLON ? ',' : '.'
  const list = new PlaceList(
    file,
    'line',
    further.map((index) => new FurtherColumn(names[index], mark)),
    context.log,
  )

  await readPlanned(file, plan, { ...context, maxRows: LIMITS.rows }, (row) => {
    const cell = (role: PlaceRole): Cell => row.cellAt(columns[role], names[columns[role] ?? -1] ?? role)
    const [id, name, lat, lon] = [cell('id'), cell('name'), cell('lat'), cell('lon')]
    const cells = further.map((index) => row.cellAt(index, names[index]))
    const pastLast = row.cellAt(names.length, 'cell')
    return () => {
      if (row.isTooLong && pastLast.number() !== null) {
        row.refuse('there are more cells than columns. Put a value with a comma in quotes')
      }
      list.add({
        at: row.line,
        id: columns.id === undefined ? null : id.text(),
        name: name.text(),
        position: columns.lat === undefined ? undefined : positionIn(lat, lon),
        cells: cells.map((each) => each.text()),
      })
    }
  })
  return list.finish()
}

/** Places with no positions stand for stops, so only their named id will do. */
async function keyOf(
  file: InputFile,
  plan: Plan,
  columns: PlaceColumns,
  { task, log }: ReadContext,
): Promise<KeyChoice> {
  if (columns.lat === undefined) return { id: columns.id, further: furtherColumns(plan.names, columns) }
  const finder = new KeyFinder(plan.names, columns)
  const unseen = { checkpoint: () => task.checkpoint(), progress() {} }
  await readPlanned(file, plan, { task: unseen, log: new ProblemLog(), maxRows: LIMITS.rows }, (row) => {
    const cells = plan.names.map((name, index) => row.cellAt(index, name))
    return () => finder.add((column) => cells[column].text())
  })
  return finder.choose(log, file.path)
}

function positionIn(lat: Cell, lon: Cell): Coordinate | null {
  if ([lat, lon].every((cell) => /^(NA)?$/.test(cell.text()))) return null
  const degrees = (cell: Cell): number => cell.number() ?? cell.refuse('is not a number of degrees')
  return { lat: degrees(lat), lon: degrees(lon) }
}
