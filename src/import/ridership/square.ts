import type { TripSheet } from '../../core/analysis/ridership-table'
import { InputError } from '../../core/errors'
import type { InputFile } from '../bytes/file'
import { inFigures, LIMITS, pastLimit } from '../limits'
import { noted, skipped } from '../problems'
import type { Plan } from '../table/plan'
import { SPACE } from '../table/quotes'
import { type ReadContext, readPlanned } from '../table/read'
import type { Sample, SampledTable } from '../table/sample'
import { parseNumber } from '../table/values'
import { namedBy } from './columns'
import { PairRows, TOTAL } from './rows'
import { isNoTrips, TripCells, tripsIn } from './trips'

const REMARK = skipped('A row has a remark, and no trips.', 'It was passed over.')
const NO_LABEL = skipped('A row or column has numbers, but no id.', 'It was left out.')
const UNREAD = noted('A column holds no trips.', 'It was not read.')
const WRONG_TOTAL = noted("A row's total is not the sum of its cells.", 'The cells were used.')

const HEADER_ROWS = 20
/** Where the rows' ids may be, besides the last column. */
const LABEL_COLUMNS = [0, 1, 2]
/** The share of rows whose id must also head a column, and of cells that must be numbers. */
const MOST = 0.6

const ORIGINS = /(?<!\p{L})(from|origins?|orig|entry|entries|boardings?|o)(?!\p{L})/iu
const DESTINATIONS = /(?<!\p{L})(to|destinations?|dest|exits?|alightings?|d)(?!\p{L})/iu

export interface SquareLayout {
  shape: 'square'
  plan: Plan
  /** The column of the rows' ids. */
  labels: number
  /** Whether it is a ridership table even if nobody says so. */
  isEvident: boolean
}

/** Finds ids across the top and down the side, with numbers between. It is evident where they are the same ids. */
export function layOutSquare({ samples }: SampledTable): SquareLayout | null {
  let best: { layout: SquareLayout; score: number } | null = null
  for (const sample of samples.filter(({ delimiter }) => delimiter !== SPACE)) {
    for (let header = 0; header < Math.min(HEADER_ROWS, sample.rows.length - 1); header++) {
      for (const labels of new Set([...LABEL_COLUMNS, sample.rows[header].cells.length - 1])) {
        const found = squareAt(sample, header, labels)
        if (found && (!best || found.score > best.score)) best = found
      }
    }
  }
  return best?.layout ?? null
}

/** The first column of trips and the one past the last. They follow the rows' ids, unless those come last. */
function spanOf(names: string[], labels: number): [number, number] {
  return labels === names.length - 1 ? [0, labels] : [labels + 1, names.length]
}

function squareAt(
  { rows, delimiter }: Sample,
  header: number,
  labels: number,
): { layout: SquareLayout; score: number } | null {
  const { cells: names, line } = rows[header]
  const isId = (text = ''): boolean => text !== '' && !TOTAL.test(text)
  if (labels >= names.length) return null
  const [first, end] = spanOf(names, labels)
  const across = names.slice(first, end).filter(isId)
  const body = rows.slice(header + 1).map(({ cells }) => cells)
  const data = body.filter((cells) => isId(cells[labels]) && cells.length > first)
  // A row of data has a number in its corner, and a title is narrower than the rows below.
  if (across.length < 2 || data.length === 0 || parseNumber(names[labels]) !== null) return null
  if (data.filter((cells) => cells.length <= names.length + 1).length < MOST * data.length) return null
  const ids = new Set(across.map((id) => id.toLowerCase()))
  const down = new Set(data.map((cells) => cells[labels]))
  const shared = [...down].filter((id) => ids.has(id.toLowerCase())).length
  const isSquare = shared >= 2 && shared >= MOST * down.size && down.size >= MOST * data.length
  const corner = names[labels]
  const hasCorner = first > 0 && ORIGINS.test(corner) && DESTINATIONS.test(corner)
  if (!isSquare && !hasCorner && (corner !== '' || labels > 0)) return null
  const cells = data.flatMap((row) => row.slice(first, Math.min(end, first + 100)))
  if (cells.filter((cell) => tripsIn(cell) !== null).length < MOST * cells.length) return null

  const mark = String.fromCharCode(delimiter)
  const titles = rows.slice(0, header).map((row) => ({ line: row.line, text: row.cells.join(mark) }))
  const plan = { delimiter, names, headerLine: line, titles, body }
  const isEvident = isSquare || hasCorner
  return {
    layout: { shape: 'square', plan, labels, isEvident },
    score: isSquare ? shared : Number(hasCorner),
  }
}

/** The words over the rows' ids speak of the rows. Only a corner that names both sides, as `from\to` does, is sure. */
function originsOf({ plan, labels }: SquareLayout): TripSheet['origins'] {
  const corner = plan.names[labels]
  const above = plan.titles.at(-1)?.text.split(String.fromCharCode(plan.delimiter)) ?? []
  const [side = '', top = ''] = [corner || above[labels], above[labels + 1]]
  const [origin, destination] = [side.search(ORIGINS), side.search(DESTINATIONS)]
  if (origin >= 0 && destination >= 0) {
    const isSure = side === corner && origin < destination && !/[→↓>]|column|across/i.test(side)
    return {
      guess: origin < destination ? 'rows' : 'columns',
      words: `"${side}" stands in the corner`,
      isSure,
    }
  }
  if (origin >= 0 || destination >= 0)
    return { guess: origin >= 0 ? 'rows' : 'columns', words: `"${side}" heads the rows`, isSure: false }
  if (ORIGINS.test(top) === DESTINATIONS.test(top)) return undefined
  return { guess: ORIGINS.test(top) ? 'columns' : 'rows', words: `"${top}" heads the columns`, isSure: false }
}

export async function readSquareSheet(
  file: InputFile,
  layout: SquareLayout,
  context: ReadContext,
): Promise<Omit<TripSheet, 'name'>> {
  const { plan, labels } = layout
  const { names, headerLine, body } = plan
  const { log } = context
  const rows = new PairRows()
  const trips = new TripCells(file, plan.delimiter, log)
  const columns: number[] = []
  const passed: string[] = []
  let totals: number | undefined
  const [first, end] = spanOf(names, labels)
  for (let column = first; column < end; column++) {
    const name = names[column]
    const filled = body.map((cells) => cells[column]).filter(Boolean)
    const isText = filled.length > 1 && filled.every((cell) => tripsIn(cell) === null)
    if (name === '') {
      if (filled.length > 0 && !isText) log.add(NO_LABEL, file.path, headerLine, `column ${column + 1}`)
    } else if (TOTAL.test(name)) {
      totals = column
      passed.push(name)
    } else if (isText && !body.some((cells) => cells[labels] === name))
      log.add(UNREAD, file.path, headerLine, name)
    else if (names.indexOf(name, first) < column)
      throw new InputError(`${file.label}, line ${headerLine}: two columns have the id "${name}".`)
    else columns.push(column)
  }
  const ends = columns.map((column) => rows.end(names[column]))
  const lines = new Map<string, number>()

  // A square table's title is no fault: it is where the table says which way it runs.
  await readPlanned(file, { ...plan, titles: [] }, { ...context, maxRows: LIMITS.rows }, (row) => {
    const label = row.cellAt(labels, 'id')
    const cells = columns.map((column) => row.cellAt(column, names[column]))
    const total = row.cellAt(totals, 'total')
    return () => {
      const id = label.text()
      if (TOTAL.test(id)) return void passed.push(id)
      if (cells.every((cell) => cell.isBlank()))
        return names.includes(id) ? undefined : row.report(REMARK, id)
      if (id === '') return row.report(NO_LABEL, 'a blank id')
      if (row.isTooLong) row.refuse('there are more cells than columns. Put a value with a comma in quotes')
      if (lines.has(id)) row.refuse(`the id "${id}" has a row already, at line ${lines.get(id)}`)
      lines.set(id, row.line)
      const from = rows.end(id)
      let sum = 0
      for (const [index, cell] of cells.entries()) {
        const text = cell.text()
        if (isNoTrips(text)) continue
        rows.add(from, ends[index], row.line)
        trips.add(text, row.line, cell.column)
        sum += total.isBlank() ? 0 : (tripsIn(text) ?? 0)
      }
      if (rows.count > LIMITS.compactRows)
        throw pastLimit(file.label, `${inFigures(LIMITS.compactRows)} pairs`)
      // Each cell may have been rounded, and with marks for thousands the sum is not known yet.
      const stated = /^\d+(\.\d{1,2}|\.\d{4,})?$/.test(total.text()) ? Number(total.text()) : sum
      if (Math.abs(stated - sum) > cells.length / 2)
        row.report(WRONG_TOTAL, `${id}: ${stated}, not ${sum.toFixed(2)}`)
    }
  })
  return {
    shape: 'square',
    totals: passed,
    origins: originsOf(layout),
    names: namedBy([names[labels] || (plan.titles.at(-1)?.text ?? '')]),
    columns: ['trips'],
    ...rows.finish(),
    ...trips.finish(),
    group: null,
    riderCategory: null,
    medium: null,
    departure: null,
    journeysAWeek: null,
  }
}
