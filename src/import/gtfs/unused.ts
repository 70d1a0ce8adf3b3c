import { InputError } from '../../core/errors'
import type { Task } from '../../core/task'
import type { Caution, Feed } from '../../core/transit/feed'
import { baseName, type InputFile } from '../bytes/file'
import { excerpt, noted, ProblemLog } from '../problems'
import type { Cell } from '../table/cell'
import { readTable } from '../table/read'
import type { Row } from '../table/row'
import { type Bearing, bearingOfColumn, bearingOfTable, neutralValue } from './bearings'

const NAME_LENGTH = 60
const MOST_COLUMNS_NAMED = 20
const TITLE_LINES = 20
const SCOPE_COLUMNS = ['trip_id', 'route_id', 'stop_id'] as const
const HEADER_LIKE = /^[\p{L}\p{N}_ ."-]{1,60}([,;\t|][\p{L}\p{N}_ ."-]{0,60})*$/u

/** A table, or a column of one, that holds data and that no importer reads. */
interface Unused {
  file: string
  column: string | null
  bearing: Bearing
  line: number | null
  /** The trips, routes or stops of the rows that hold the data. Null where a row is about none. */
  scope: { column: string; ids: Set<string> } | null
}

/** Finds the data of a feed that the importers pass over. */
export class UnusedData {
  private readonly found: Unused[] = []

  /** Gives what to call on each row of a table, to see the columns that its layout lacks. */
  watch(table: string, file: InputFile, row: Row): () => void {
    const key = SCOPE_COLUMNS.map((name): Cell | undefined => row.cells[name]).find(Boolean)
    const watched = row.otherCells
      .map((cell) => ({
        cell,
        bearing: bearingOfColumn(table, cell.column),
        neutral: neutralValue(cell.column),
        unused: null as Unused | null,
      }))
      .filter(({ bearing }) => bearing !== 'nothing')
    return () => {
      for (const each of watched) {
        const { cell, bearing, neutral } = each
        if (cell.isBlank() || (neutral !== null && cell.number() === neutral)) continue
        if (!each.unused) {
          const scope = key ? { column: key.column, ids: new Set<string>() } : null
          const column = excerpt(cell.column, NAME_LENGTH)
          each.unused = { file: baseName(file.path), column, bearing, line: row.line, scope }
          this.found.push(each.unused)
        }
        if (!key || key.isBlank()) each.unused.scope = null
        else each.unused.scope?.ids.add(key.text())
      }
    }
  }

  /** For a file that no importer opened. */
  async addTable(table: string, file: InputFile, task: Task): Promise<void> {
    if (bearingOfTable(table) === 'nothing') return
    const header = await headerAboveData(table, file, task)
    if (header === null) return
    const bearing = bearingOfTable(table, header)
    this.found.push({ file: baseName(file.path), column: null, bearing, line: null, scope: null })
  }

  /** Names it all in the log, and gives the cautions for what could change an answer. */
  report(feed: Feed, log: ProblemLog): Caution[] {
    // Fares v2 takes the place of these tables, whatever they hold.
    for (const each of this.found)
      if (feed.faresV2 && /^fare_(attributes|rules)\./i.test(each.file)) each.bearing = 'unclear'
    for (const file of new Set(this.found.map((each) => each.file))) {
      const own = this.found.filter((each) => each.file === file)
      const names = own.flatMap(({ column }) => column ?? [])
      const rest = names.length - MOST_COLUMNS_NAMED
      const listed = names.slice(0, MOST_COLUMNS_NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '')
      const what =
        names.length === 0
          ? 'This table is not used.'
          : `${names.length === 1 ? 'A column is' : 'Some columns are'} not used: ${listed}.`
      const action = own.some(({ bearing }) => bearing !== 'unclear')
        ? 'The data may bear on times or fares, so answers that it could change say so.'
        : 'The data is not known to change an answer by itself.'
      log.add(noted(what, action), file, own[0].line, own[0].column ?? 'the whole table')
    }
    return this.found.flatMap(({ file, column, bearing, scope }): Caution[] =>
      bearing === 'unclear' || bearing === 'nothing'
        ? []
        : [{ bearsOn: bearing, unused: { file, column }, ...(scope && { routes: routesOf(feed, scope) }) }],
    )
  }
}

function routesOf(
  { routes, stops, trips, patterns }: Feed,
  { column, ids }: NonNullable<Unused['scope']>,
): number[] {
  if (column === 'route_id') return [...routes.keys()].filter((route) => ids.has(routes[route].id))
  const isNamed = (stop: number): boolean =>
    ids.has(stops[stop].id) || ids.has(stops[stops[stop].station]?.id)
  const named =
    column === 'trip_id'
      ? trips.ids.flatMap((id, trip) => (ids.has(id) ? patterns[trips.pattern[trip]] : []))
      : patterns.filter((pattern) => pattern.stops.some(isNamed))
  return [...new Set(named.map(({ route }) => route))]
}

/** Null for a file that has no row under its header, or that is prose. */
async function headerAboveData(table: string, file: InputFile, task: Task): Promise<string | null> {
  const isKnown = bearingOfTable(table) !== 'unclear'
  let header: string | null = null
  const enough = new InputError('No more rows are needed.')
  try {
    await readTable(file, { required: [] }, { task, log: new ProblemLog() }, (_, { otherCells, line }) => {
      // With no known column to tell the delimiter by, an empty row may be one cell of delimiters.
      if (otherCells.length > 0 && otherCells.every((cell) => /^[\s;|]*$/.test(cell.text()))) return
      const top = otherCells.map((cell) => cell.column).join()
      if (isKnown || HEADER_LIKE.test(top)) header = top
      // The top row may be a title.
      else if (/^[a-z]+_\w+($|[;\t|])/.test(otherCells[0]?.text() ?? '')) header = otherCells[0].text()
      if (header !== null || line > TITLE_LINES) throw enough
    })
  } catch (error) {
    if (!(error instanceof InputError)) throw error
  }
  return header
}
