import type { LabelColumn, RidershipTable, TripSheet } from '../../core/analysis/ridership-table'
import { addTo, cached } from '../../core/arrays'
import { InputError } from '../../core/errors'
import { formatAmountOf } from '../../shared/format'
import type { Settings } from '../../shared/question'
import {
  formatTrips,
  type Labelled,
  LEFT_OUT_WORDS,
  type LeftOutRow,
  type Ridership,
  type RidershipEnd,
} from '../../shared/ridership'
import { directionOf, findNamed, sheetAmong, wantedChoice } from '../../shared/ridershipChoices'
import { periodNamed } from '../../shared/ridershipPeriod'
import type { Workspace } from '../workspace'
import { type Choices, EndFinder } from './ends'

const MOST_NAMED = 5

/** A table, and all that was chosen about it. */
export interface TableInUse {
  name: string
  file: { fileName: string; sha256: string }
  table: RidershipTable
  choices: Choices
  /** Where versions of a feed share ids, the feeds whose stops are meant. */
  feeds?: Settings['feeds']
}

export interface WantedTrips {
  trips?: string[]
  /** Of several columns, none of which is named, the first will do: for a check, and never for a result. */
  takesFirst?: boolean
}

export function sheetIn({ name, table, choices }: TableInUse): TripSheet {
  return sheetAmong(name, Object.values(table.sheets), choices.sheet)
}

export function finderFor(workspace: Workspace, use: TableInUse): EndFinder {
  return new EndFinder(workspace, workspace.engine({ feeds: use.feeds }), sheetIn(use), use.choices)
}

function columnsIn(
  name: string,
  { columns }: TripSheet,
  { trips: wanted, takesFirst }: WantedTrips,
): number[] {
  const listed = columns.map((column) => `"${column}"`).join(', ')
  if (wanted) {
    const found = wanted.map((column) => {
      const index = findNamed(columns, column)
      if (index < 0)
        throw new InputError(`${name} has no column of trips named "${column}". It has ${listed}.`)
      return index
    })
    return [...new Set(found)]
  }
  const only = columns.length === 1 ? 0 : findNamed(columns, 'trips')
  if (only < 0 && takesFirst) return [0]
  if (only < 0)
    throw new InputError(`${name} has several columns of trips: ${listed}. Choose one with --trips.`)
  return [only]
}

/** The rows of a table that an analysis can use, and those that it cannot. */
export function resolveRidership(workspace: Workspace, use: TableInUse, wanted: WantedTrips = {}): Ridership {
  const { name, file, choices } = use
  const missing = wantedChoice(name, Object.values(use.table.sheets), choices)
  if (missing) throw new InputError(`${missing.what} ${missing.how}`)
  const sheet = sheetIn(use)
  const columns = columnsIn(name, sheet, wanted)
  const finder = finderFor(workspace, use)
  if (finder.doubt)
    throw new InputError(`${name}: ${finder.doubt} Say which are meant, on the command line with --ends.`)
  const found = finder.findAll()
  const isTurned = sheet.shape === 'square' && directionOf(sheet, choices) === 'columns'
  const [origins, destinations] = isTurned ? [sheet.to, sheet.from] : [sheet.from, sheet.to]

  const ends: RidershipEnd[] = []
  const indexes = new Map<string, number>()
  const numbers = new Int32Array(found.length).fill(-1)
  const numberOf = (written: number, end: RidershipEnd): number => {
    if (numbers[written] < 0)
      numbers[written] = cached(indexes, `${end.key}\n${end.id}`, () => ends.push(end) - 1)
    return numbers[written]
  }
  const faults = new Map(sheet.faults.map((fault) => [fault.at, fault]))
  const width = sheet.columns.length
  const leftOut: LeftOutRow[] = []
  /** Indexes into the sheet's trips. */
  const cells: number[] = []
  let total = 0
  for (let row = 0; row < origins.length; row++) {
    const [from, to] = [origins[row], destinations[row]]
    const [start, finish] = [found[from], found[to]]
    for (const column of columns) {
      const at = row * width + column
      const trips = sheet.trips[at]
      const fault = faults.get(at)
      if (trips === 0 && !fault) continue
      total += trips
      if (!fault && start && finish && start.key !== finish.key) {
        numberOf(from, start)
        numberOf(to, finish)
        cells.push(at)
        continue
      }
      const left = { line: sheet.lines[row], from: sheet.ends[from].id, to: sheet.ends[to].id, trips }
      if (fault) leftOut.push({ reason: fault.reason, ...left, detail: fault.text })
      else if ((start && finish) || (from === to && left.from !== ''))
        leftOut.push({ reason: 'same-place', ...left, ...(start && { detail: start.name }) })
      else leftOut.push({ reason: 'unknown-end', ...left, detail: start ? left.to : left.from })
    }
  }

  const rows = Int32Array.from(cells).map((at) => Math.floor(at / width))
  const labelled = (column: LabelColumn | null): Labelled | null =>
    column && { labels: column.labels, values: rows.map((row) => column.values[row]) }
  const figures = (column: Float64Array | null): Float64Array | null =>
    column && new Float64Array(rows).map((row) => column[row])
  const positions = ends.flatMap(({ name: id, lat, lon, isStop }) =>
    isStop || lat === null || lon === null ? [] : [{ id, position: { lat, lon } }],
  )
  const matched = sheet.ends.filter(({ id }) => finder.matches.has(id)).length
  const names = columns.map((column) => sheet.columns[column])
  const source = [
    file.fileName,
    sheet.name && `sheet "${sheet.name}"`,
    sheet.shape !== 'square' &&
      `column${names.length > 1 ? 's' : ''} ${names.map((column) => `"${column}"`).join(', ')}`,
  ]
    .filter(Boolean)
    .join(', ')
  const description = [
    source,
    sheet.shape === 'square' && `with origins in its ${isTurned ? 'columns' : 'rows'}`,
    sheet.totals?.length &&
      `less the totals under ${[...new Set(sheet.totals)].map((total) => `"${total}"`).join(' and ')}`,
    matched > 0 && `${formatAmountOf(matched, 'id', 'en')} matched by the user`,
  ]
  return {
    basis: {
      name,
      isEstimate: false,
      description: `${description.filter(Boolean).join(', ')}.`,
      source,
      period: periodNamed(sheet.name, ...names),
      file,
      trips: total,
    },
    ends,
    rows: {
      from: rows.map((row) => numbers[origins[row]]),
      to: rows.map((row) => numbers[destinations[row]]),
      trips: new Float64Array(cells).map((at) => sheet.trips[at]),
      lines: rows.map((row) => sheet.lines[row]),
      group: columns.length > 1 ? groupsOfColumns(sheet, cells) : labelled(sheet.group),
      riderCategory: labelled(sheet.riderCategory),
      medium: labelled(sheet.medium),
      departure: figures(sheet.departure),
      journeysAWeek: figures(sheet.journeysAWeek),
    },
    leftOut,
    warnings: [
      ...finder.warnings,
      ...leftOutWarnings(name, sheet, leftOut, finder),
      ...workspace.vicinity.warningsOfPlaces(positions, name),
    ],
  }
}

function groupsOfColumns({ columns, group }: TripSheet, cells: number[]): Labelled {
  const labels: string[] = []
  const indexes = new Map<string, number>()
  const values = Int32Array.from(cells, (at) => {
    const own = group?.labels[group.values[Math.floor(at / columns.length)]]
    const label = columns[at % columns.length] + (own ? `, ${own}` : '')
    return cached(indexes, label, () => labels.push(label) - 1)
  })
  return { labels, values }
}

/** Rows from a place to itself are no fault, so they are only counted. */
function leftOutWarnings(
  name: string,
  { shape }: TripSheet,
  leftOut: LeftOutRow[],
  finder: EndFinder,
): string[] {
  const byReason = new Map<LeftOutRow['reason'], LeftOutRow[]>()
  for (const row of leftOut) if (row.reason !== 'same-place') addTo(byReason, row.reason, row)
  return [...byReason].map(([reason, rows]) => {
    const isUnknown = reason === 'unknown-end'
    const firsts = new Map<string | number | undefined, LeftOutRow>()
    for (const [index, row] of rows.entries()) cached(firsts, isUnknown ? row.detail : index, () => row)
    const cases = [...firsts.values()].slice(0, MOST_NAMED).map(({ line, from, to, detail = '' }) => {
      if (!isUnknown) return `line ${line}, "${detail}" from ${from} to ${to}`
      const match = finder.matches.get(detail)
      if (match !== undefined) return `line ${line}, "${detail}", matched to the unknown "${match}"`
      const note = finder.candidates(detail).length > 1 ? ', which could be several places' : ''
      return `line ${line}, ${detail === '' ? 'a blank' : `"${detail}"`}${note}`
    })
    if (firsts.size > MOST_NAMED) cases.push(`and ${(firsts.size - MOST_NAMED).toLocaleString('en')} more`)
    const trips = formatTrips(
      rows.reduce((sum, row) => sum + row.trips, 0),
      'en',
    )
    const count = formatAmountOf(rows.length, shape === 'square' ? 'cell' : 'row', 'en')
    const verdict = `${rows.length === 1 ? 'is' : 'are'} left out${isUnknown ? ` (${trips} trips)` : ''}`
    return `In ${name}, ${count} ${LEFT_OUT_WORDS[reason]} ${verdict}: ${cases.join('; ')}.`
  })
}
