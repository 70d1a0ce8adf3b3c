import type { LookUpTable } from '../../core/analysis/ridership-table'
import { InputError } from '../../core/errors'
import type { Task } from '../../core/task'
import { formatAmountOf } from '../../shared/format'
import type { IdToMatch, LookedUp, RidershipEnd, RidershipIds } from '../../shared/ridership'
import type { Workspace } from '../workspace'
import { Guesser } from './guesses'
import { finderFor, sheetIn, type TableInUse } from './resolve'

/** Each is compared with every stop, and more than these are matched from a look-up table. */
const MOST_GUESSED = 200
const MOST_NAMED = 5

/** A stop goes by its key, which no zone shares. */
const offered = (end: RidershipEnd): IdToMatch['guesses'][number] => ({
  target: end.among ? (end.id ?? end.key) : end.key,
  id: end.id,
  name: end.name,
})

/** The ids of a sheet that are unknown or were matched, with guesses for the unknown. */
export function idsToMatch(workspace: Workspace, use: TableInUse, task: Task): RidershipIds {
  const sheet = sheetIn(use)
  const finder = finderFor(workspace, use)
  const found = finder.findAll()
  const lines = new Int32Array(found.length)
  const trips = new Float64Array(found.length)
  let unknownTrips = 0
  let top = -1
  for (let row = sheet.lines.length - 1; row >= 0; row--) {
    const [from, to, count] = [sheet.from[row], sheet.to[row], sheet.trips[row * sheet.columns.length]]
    lines[from] = lines[to] = sheet.lines[row]
    trips[from] += count
    if (from !== to) trips[to] += count
    if (!found[from] || !found[to]) unknownTrips += count
    if (sheet.shape === 'square' && from !== to && count > (sheet.trips[top] ?? 0)) top = row
  }

  const taken = new Set(found.map((end) => end?.key))
  const free = finder.scopes.flatMap((scope) => scope.all()).filter(({ key }) => !taken.has(key))
  const guesser = new Guesser(found.includes(null) ? free : [])
  let guessed = 0
  const ids = sheet.ends.flatMap(({ id }, index): IdToMatch[] => {
    const end = found[index]
    if (id === '' || (end && !finder.matches.has(id))) return []
    const entry = { id, line: lines[index] || null, trips: trips[index] }
    if (end) return [{ ...entry, match: offered(end), guesses: [], isRespelling: false }]
    task.checkpoint()
    const several = finder.candidates(id)
    const respelled = guesser.respelled(id)
    const close = several.length > 0 ? several : respelled
    const guesses = close.length > 0 || guessed++ >= MOST_GUESSED ? close : guesser.similar(id)
    const isRespelling = several.length === 0 && respelled.length === 1
    return [{ ...entry, match: null, guesses: guesses.slice(0, MOST_NAMED).map(offered), isRespelling }]
  })
  const nameOf = (end: number): string => found[end]?.name ?? sheet.ends[end].id
  const largest =
    top < 0 ? null : { row: nameOf(sheet.from[top]), column: nameOf(sheet.to[top]), trips: sheet.trips[top] }
  return {
    count: found.length,
    ids,
    unknownTrips,
    column: sheet.columns.length > 1 ? sheet.columns[0] : null,
    largest,
    doubt: finder.doubt,
    warnings: finder.warnings,
  }
}

/** The matches that a look-up table gives. Its two columns are those with the most of the ids, and of known places. */
export function lookUp(workspace: Workspace, use: TableInUse, tables: LookUpTable[]): LookedUp {
  const finder = finderFor(workspace, use)
  const ids = new Set(Object.values(use.table.sheets).flatMap(({ ends }) => ends.map(({ id }) => id)))
  ids.delete('')
  let best:
    { table: LookUpTable; rows: LookUpTable['rows']; key: number; value: number; score: number } | undefined
  for (const table of tables) {
    const columns = [...(table.rows[0]?.cells.keys() ?? [])]
    for (const key of columns) {
      const rows = table.rows.filter(({ cells }) => ids.has(cells[key]))
      for (const value of columns.filter((column) => column !== key)) {
        const known = rows.filter(({ cells }) => finder.target(cells[value]))
        const mended = known.filter(({ cells }) => finder.candidates(cells[key]).length !== 1)
        const score = known.length + mended.length
        if (score > (best?.score ?? 0)) best = { table, rows, key, value, score }
      }
    }
  }
  if (!best) {
    throw new InputError(
      `${tables[0].label} matches no id of ${use.name}. It needs a column with ids of that table, and one with the ids or names of stops or places.`,
    )
  }

  const { table, rows, key, value } = best
  const matches = new Map<string, { end: RidershipEnd; line: number }>()
  const faults: string[] = []
  for (const { line, cells } of rows) {
    const [id, end] = [cells[key], finder.target(cells[value])]
    const earlier = matches.get(id)
    if (!end) faults.push(`line ${line}, "${cells[value]}" for ${id}`)
    else if (!earlier) matches.set(id, { end, line })
    else if (earlier.end.key !== end.key)
      throw new InputError(`${table.label}, line ${line}: "${id}" has another match at line ${earlier.line}.`)
  }
  const notes = [
    `${table.label} matched ${formatAmountOf(matches.size, 'id', 'en')} of its column ${key + 1} to its column ${value + 1}.`,
  ]
  if (faults.length > 0) {
    const rest = faults.length > MOST_NAMED ? `; and ${faults.length - MOST_NAMED} more` : ''
    notes.push(`It names no single stop or place at ${faults.slice(0, MOST_NAMED).join('; ')}${rest}.`)
  }
  return { matches: [...matches].map(([id, { end }]) => [id, offered(end).target]), notes }
}

/** Throws for a match that names no single stop or place. */
export function checkMatches(workspace: Workspace, use: TableInUse, matches: [string, string][]): void {
  const finder = finderFor(workspace, use)
  const sheets = Object.values(use.table.sheets)
  for (const [id, target] of matches) {
    if (!sheets.some(({ ends }) => ends.some((end) => end.id === id)))
      throw new InputError(`${use.name} has no id "${id}" to match.`)
    // The engine's own refusal lists the stops that may be meant.
    if (!finder.target(target)) workspace.engine({ feeds: use.feeds }).place(target, `match for ${id}`)
  }
}
