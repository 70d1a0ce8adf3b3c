import { idsOf, type JoinedTable, matchIds } from '../../core/analysis/joined-table'
import type { PlaceTable } from '../../core/analysis/place-table'
import { InputError } from '../../core/errors'
import type { Task } from '../../core/task'
import type { Encoding } from '../../shared/encodings'
import type { SourceSummary } from '../../shared/overview'
import { type JoinRequest, looksLikeRate } from '../../shared/zones'
import type { InputFile } from '../bytes/file'
import { openContent, tablesOf } from '../content'
import { withDecoding } from '../encoding'
import { inFigures, LIMITS, pastLimit } from '../limits'
import { furtherColumns, placeColumns } from '../places/columns'
import { ROW_NUMBER } from '../places/features'
import { PlaceList } from '../places/list'
import { FurtherColumn } from '../places/opportunities'
import { excerpt, noted, ProblemLog, repaired, skipped } from '../problems'
import type { ImportedSource, Origin } from '../source'
import { columnKey } from '../table/header'
import { listColumns, type Plan, planByShape } from '../table/plan'
import { readPlanned } from '../table/read'
import type { SampledTable } from '../table/sample'
import { parseNumber } from '../table/values'

const NO_ZONE = skipped('A row has an id that no zone has.', 'It was left out.')
const NO_ROW = noted('A zone has no row in the table.', "The table's columns are 0 there.")
const OTHER_FORM = repaired(
  "An id differs from its zone's in leading zeros, number format, case or a census prefix.",
  'No other zone fits it, so the two were matched.',
)
const OTHER_SHEET = skipped(
  'The workbook has a further sheet.',
  'Only the one that matches most zones was read.',
)

const SEMICOLON = 0x3b
/** What the US Census puts in place of an estimate that it does not give. */
const NO_ESTIMATE = /^-([2-9])\1{8}(\.0+)?$/

interface Sheet {
  file: InputFile
  plan: Plan
  rows: { line: number; cells: string[] }[]
  log: ProblemLog
}

type Join = NonNullable<SourceSummary['join']>

/**
 * Reads a table for the `zones` that it joins. Without them, as when it is read again, `join` must name its sheet
 * and its column, and nothing is said of what matches.
 */
export async function readJoined(
  origin: Origin,
  join: JoinRequest & Partial<Join>,
  zones: PlaceTable | null,
  task: Task,
  encoding?: Encoding,
): Promise<ImportedSource> {
  const { fileName } = origin
  const content = await openContent(fileName, origin.original, task, encoding)
  const { tables, decoding } = tablesOf(content, fileName, 'a table in CSV or XLSX')
  const sheets: Sheet[] = []
  for (const table of tables) sheets.push(await readSheet(table, task))
  const { sheet, column, key = join.key, matches } = bestColumn(sheets, join, zones)
  const zoneIds = zones ? idsOf(zones, key) : []
  const { file, plan, rows, log } = sheet
  if (rows.length === 0) throw new InputError(`${file.label} has no rows under its header.`)
  if (zones && matches === 0) {
    const few = (ids: string[]): string =>
      ids
        .slice(0, 3)
        .map((id) => `"${excerpt(id, 30)}"`)
        .join(', ')
    const rounded = rows.some(({ cells }) => /^\d[.,]\d+E\+\d+$/i.test(cells[column] ?? ''))
    throw new InputError(
      `No id in ${file.label} matches a zone of "${join.zones}". The zones have ids such as ${few(zoneIds)}, and the column "${plan.names[column]}" has ${few(rows.map(({ cells }) => cells[column]))}.${rounded ? ' A spreadsheet has rounded these: save them as text.' : ''}`,
    )
  }
  for (const other of sheets) if (other !== sheet) log.add(OTHER_SHEET, fileName, null, other.file.path)

  const further = furtherColumns(plan.names, { ...placeColumns(plan.names), id: column })
  const mark = plan.delimiter === SEMICOLON ? ',' : '.'
  const list = new PlaceList(
    file,
    'line',
    further.map((index) => new FurtherColumn(plan.names[index], mark)),
    log,
  )
  for (const { line, cells } of rows) {
    const values = further.map((index) => (NO_ESTIMATE.test(cells[index]) ? 'NA' : cells[index]))
    list.add({ at: line, id: cells[column], name: '', cells: values })
  }
  const { places, opportunities } = list.finish(true)
  if (opportunities.length === 0)
    throw new InputError(
      `${file.label} has no column of numbers to join. Its columns are ${listColumns(plan)}.`,
    )
  const table: JoinedTable = { zones: join.zones, key, ids: places.map(({ id }) => id), opportunities }
  const counts = zones ? account(table, zoneIds, list, sheet) : []
  return withDecoding(
    {
      kind: 'joined' as const,
      ...origin,
      table,
      counts,
      join: { zones: join.zones, key, column: plan.names[column], sheet: sheets.indexOf(sheet) },
      problems: log.list(),
    },
    decoding,
  )
}

/** No name of a column is known beforehand, so the header is the full row above the first that has a number. */
async function readSheet({ file, samples }: SampledTable, task: Task): Promise<Sheet> {
  const isData = (cells: string[]): boolean =>
    cells.length > 1 && cells.some((cell) => parseNumber(cell) !== null)
  const above = planByShape(samples, isData, true)
  // A row of units may stand under the header. It is then read as a row with no zone.
  const isUnits = above.titles.length > 0 && above.names.every((name) => /^([([].*[)\]]|.{0,1})$/.test(name))
  const plan = isUnits ? planByShape(samples, (cells) => cells.join() === above.names.join(), true) : above
  const sheet: Sheet = { file, plan, rows: [], log: new ProblemLog() }
  await readPlanned(file, plan, { task, log: sheet.log, maxRows: LIMITS.rows }, (row) => {
    const cells = plan.names.map((name, index) => row.cellAt(index, name))
    const pastLast = row.cellAt(cells.length, 'cell')
    return () => {
      if (row.isTooLong && pastLast.number() !== null)
        row.refuse('there are more cells than columns. Put a value with a comma in quotes')
      if (
        sheet.rows.push({ line: row.line, cells: cells.map((cell) => cell.text()) }) * cells.length >
        LIMITS.workbookCells
      )
        throw pastLimit(file.label, `${inFigures(LIMITS.workbookCells)} cells`)
    }
  })
  return sheet
}

/**
 * The column of the table and the ids of the zones that match best. Counts and row numbers may equal small ids by
 * chance, so a column that is named as an id weighs double, and the row numbers of zones a quarter.
 */
function bestColumn(
  sheets: Sheet[],
  { column: named, sheet: index }: Partial<Join>,
  zones: PlaceTable | null,
): { sheet: Sheet; column: number; key?: string; matches: number } {
  const keys = [undefined, ...(zones?.otherIds ?? []).map(({ name }) => name)]
  const candidates = (index === undefined ? sheets : [sheets[index]]).flatMap((sheet) =>
    sheet.plan.names.flatMap((name, column) => {
      if (named !== undefined && columnKey(name) !== columnKey(named)) return []
      const ids = [...new Set(sheet.rows.map(({ cells }) => cells[column]))]
      const isNamedId = placeColumns([name]).id !== undefined
      return keys.map((key) => {
        const matches = zones ? matchIds(idsOf(zones, key), ids).filter((row) => row >= 0).length : 0
        const weight = (isNamedId ? 2 : 1) / (ROW_NUMBER.test(key ?? zones?.origin?.idColumn ?? '') ? 4 : 1)
        return { sheet, column, key, matches, score: weight * matches + (isNamedId ? 0.1 : 0) }
      })
    }),
  )
  if (candidates.length === 0) {
    const [{ file, plan }] = sheets
    throw new InputError(`${file.label} has no column "${named}". Its columns are ${listColumns(plan)}.`)
  }
  return candidates.reduce((best, each) => (each.score > best.score ? each : best))
}

/** Logs what did not match, and sums up what did. */
function account(
  { ids, opportunities }: JoinedTable,
  zoneIds: string[],
  list: PlaceList,
  { file, log }: Sheet,
): SourceSummary['counts'] {
  const rows = matchIds(zoneIds, ids)
  const matched = new Set(rows.filter((row) => row >= 0))
  ids.forEach((id, row) => matched.has(row) || list.report(NO_ZONE, list.origins[row], id))
  rows.forEach((row, zone) => {
    if (row < 0) log.add(NO_ROW, file.path, null, zoneIds[zone])
    else if (ids[row] !== zoneIds[zone])
      list.report(OTHER_FORM, list.origins[row], `${ids[row]} for ${zoneIds[zone]}`)
  })
  return [
    { label: 'Zones matched', count: matched.size },
    { label: 'Zones with no row', count: zoneIds.length - matched.size },
    { label: 'Rows with no zone', count: ids.length - matched.size },
    ...opportunities
      .filter(({ name }) => !looksLikeRate(name))
      .map(({ name, values }) => ({
        label: `Total ${name}`,
        count: values.reduce((sum, value, row) => (matched.has(row) ? sum + value : sum), 0),
      })),
  ]
}
