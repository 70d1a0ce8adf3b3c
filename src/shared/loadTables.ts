import { formatAmountOf, formatCount, formatShare, formatShortJourneyCount } from './format'
import type { WordTable } from './impactTables'
import type { Figures, LoadMeasure, LoadRow, Loads, LoadsSide, LoadTable, Named, Role } from './loads'
import { stopNamer } from './places'

export type Figure = keyof Figures

/** The key of its column in a file, and its title. */
export const FIGURE_NAMES: Record<Figure, [key: string, title: string]> = {
  pairs: ['pairs', 'Pairs with a journey'],
  unserved: ['unserved_pairs', 'Pairs with no journey'],
  points: ['points', 'Points'],
  journeys: ['journeys', 'Journeys'],
  options: ['options', 'Options'],
  oneOption: ['pairs_with_one_option', 'Pairs with one option'],
  hanging: ['hanging_pairs', 'Hanging pairs'],
  hangsOn: ['hangs_on', 'Hangs on'],
  share: ['share', 'Share'],
  load: ['load', 'Load'],
  boardings: ['boardings', 'Boardings'],
  alightings: ['alightings', 'Alightings'],
}

interface Layout extends Record<LoadMeasure, Figure[]> {
  title: string
  /** What one row is. */
  noun: string
  roles: Role[]
}

const ALONG: Pick<Layout, LoadMeasure> = { journeys: ['share', 'journeys'], trips: ['load'] }
const AT_STOPS: Figure[] = ['boardings', 'alightings']

/** The first figure of a measure ranks the rows. */
export const LAYOUTS: Record<LoadTable, Layout> = {
  segments: { title: 'Segments', noun: 'segment', roles: ['from', 'to'], ...ALONG },
  links: { title: 'Links', noun: 'link', roles: ['route', 'from', 'to'], ...ALONG },
  stops: { title: 'Stops', noun: 'stop', roles: ['stop'], journeys: ALONG.journeys, trips: AT_STOPS },
  boardings: { title: 'Boardings', noun: 'stop', roles: ['route', 'stop'], journeys: [], trips: AT_STOPS },
  routes: { title: 'Routes', noun: 'route', roles: ['route'], journeys: ['hanging'], trips: ['boardings'] },
  origins: {
    title: 'Origins',
    noun: 'origin',
    roles: ['from'],
    journeys: ['hanging', 'pairs', 'options', 'journeys', 'oneOption', 'unserved'],
    trips: [],
  },
  pairs: {
    title: 'Pairs',
    noun: 'pair',
    roles: ['from', 'to'],
    journeys: ['journeys', 'options', 'points', 'hangsOn'],
    trips: [],
  },
}

export const usualMeasure = ({ ridership }: Loads): LoadMeasure => (ridership ? 'trips' : 'journeys')

/** All that a table holds in this result. */
export function figuresIn({ ridership }: Loads, table: LoadTable): Figure[] {
  return [...(ridership ? LAYOUTS[table].trips : []), ...LAYOUTS[table].journeys]
}

export function rowName(
  { route, stop, from, to }: LoadRow,
  nameOf = ({ name }: Named): string => name,
): string {
  const where = [stop, from, to].flatMap((place) => (place ? nameOf(place) : [])).join(' → ')
  return [where, route && nameOf(route)].filter(Boolean).join(' · ')
}

/** With ids where names alone would give several rows one name. */
export function rowNames(rows: LoadRow[]): string[] {
  const names = rows.map((row) => rowName(row))
  const lastOf = new Map(names.map((name, at) => [name, at]))
  const shared = new Set(names.filter((name, at) => lastOf.get(name) !== at))
  const alike = rows.filter((_, at) => shared.has(names[at]))
  const apart = stopNamer(
    alike.flatMap(({ route, stop, from, to }) => [route, stop, from, to].flatMap((each) => each ?? [])),
  )
  return names.map((name, at) => (shared.has(name) ? rowName(rows[at], apart) : name))
}

/** As near as a double comes. Routes go by their number. */
export function sizeOf(figures: Figures, figure: Figure): number {
  const value = figures[figure] ?? 0
  return Array.isArray(value) ? value.length : Number(value)
}

/** From the first side to the second. What only the rounding of sums has left is no change. */
export function changeOf({ sides }: LoadRow, figure: Figure): number {
  const [before, after] = sides.map((figures) => sizeOf(figures, figure))
  return before === after || Math.abs(after - before) < 1e-11 * Math.abs(before) ? 0 : after - before
}

/** A figure, or with two sides its change. */
export const amountOf = (row: LoadRow, figure: Figure): number =>
  row.sides.length > 1 ? changeOf(row, figure) : sizeOf(row.sides[0], figure)

/** The largest first, and without those that are 0. */
export function ranked(rows: LoadRow[], figure: Figure): LoadRow[] {
  const size = (row: LoadRow): number => Math.abs(amountOf(row, figure))
  return rows.filter((row) => size(row) > 0).sort((a, b) => size(b) - size(a))
}

export function amountInWords(amount: number, figure: Figure, locale?: string): string {
  if (figure === 'share') return formatShare(amount, locale)
  return amount.toLocaleString(
    locale,
    amount < 10 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 0 },
  )
}

/** That of a share is in percentage points. */
export function changeInWords(change: number, figure: Figure, locale?: string): string {
  if (change === 0) return '0'
  const size = Math.abs(change)
  const words =
    figure === 'share'
      ? `${amountInWords(size * 100, 'load', locale)} pts`
      : amountInWords(size, figure, locale)
  return (change > 0 ? '+' : '−') + words
}

/** A huge count is cut to two digits. */
const countInWords = (count: string, locale?: string): string =>
  formatShortJourneyCount({ count, exact: true }, locale).replace(/ journeys?$/, '')

export function figureInWords(figures: Figures, figure: Figure, locale?: string): string {
  const value = figures[figure] ?? (figure === 'hangsOn' ? [] : 0)
  if (Array.isArray(value)) return value.map(({ name }) => name).join(', ')
  return typeof value === 'string' ? countInWords(value, locale) : amountInWords(value, figure, locale)
}

export interface WordColumn {
  title: string
  /** What it is sorted by. A change goes by its size. */
  value(row: LoadRow): number
  text(row: LoadRow): string
}

/** Among the columns of two sides. */
export const CHANGE_COLUMN = 2

/** The first few figures, or with two sides the first figure on each of them and its change. */
export function wordColumns({ sides }: Loads, figures: Figure[], locale?: string): WordColumn[] {
  const column = (title: string, figure: Figure, side: number): WordColumn => ({
    title,
    value: (row) => sizeOf(row.sides[side], figure),
    text: (row) => figureInWords(row.sides[side], figure, locale),
  })
  if (sides.length === 1)
    return figures.slice(0, 4).map((figure) => column(FIGURE_NAMES[figure][1], figure, 0))
  const [figure] = figures
  const change: WordColumn = {
    title: 'Change',
    value: (row) => Math.abs(changeOf(row, figure)),
    text: (row) => changeInWords(changeOf(row, figure), figure, locale),
  }
  // An origin that loses its journeys loses its hanging pairs too, which alone would look like a gain.
  const served: WordColumn = {
    title: 'Served',
    value: (row) => Math.abs(changeOf(row, 'pairs')),
    text: (row) => [...new Set(row.sides.map((each) => figureInWords(each, 'pairs', locale)))].join(' → '),
  }
  return [
    ...sides.map(({ name }, side) => column(name, figure, side)),
    change,
    ...(figures.includes('pairs') ? [served] : []),
  ]
}

/** "Segments by load", "Stops by change in share" */
export function rankingTitle({ sides }: Loads, table: LoadTable, figure: Figure): string {
  const title = table === 'boardings' ? 'Stops of each route' : LAYOUTS[table].title
  return `${title} by ${sides.length > 1 ? 'change in ' : ''}${FIGURE_NAMES[figure][1].toLowerCase()}`
}

export interface Ranking extends WordTable {
  title: string
  /** How many rows it had before it was cut. */
  length: number
}

/** The top of each table that has figures of the measure. */
export function rankingsOf(loads: Loads, measure: LoadMeasure, limit: number, locale?: string): Ranking[] {
  return (Object.keys(LAYOUTS) as LoadTable[]).flatMap((table) => {
    const { noun, [measure]: figures } = LAYOUTS[table]
    const rows = figures.length > 0 ? ranked(loads[table], figures[0]) : []
    if (rows.length === 0) return []
    const columns = wordColumns(loads, figures, locale)
    const names = new Map(rowNames(loads[table]).map((name, at) => [loads[table][at], name]))
    return {
      title: rankingTitle(loads, table, figures[0]),
      length: rows.length,
      head: [noun[0].toUpperCase() + noun.slice(1), ...columns.map(({ title }) => title)],
      rows: rows
        .slice(0, limit)
        .map((row) => [names.get(row) ?? '', ...columns.map(({ text }) => text(row))]),
    }
  })
}

export function totalsTable({ sides, ridership }: Loads, measure: LoadMeasure, locale?: string): WordTable {
  const row = (title: string, text: (side: LoadsSide) => string): string[] => [title, ...sides.map(text)]
  const trips = (amount = 0): string => amountInWords(amount, 'load', locale)
  const ofPairs =
    (figure: 'oneOption' | 'hanging') =>
    ({ totals }: LoadsSide) =>
      `${formatCount(totals[figure], locale)} (${formatShare(totals[figure] / (totals.pairs || 1), locale)})`
  const leftOut = ridership?.leftOut.reduce((sum, each) => sum + each.trips, 0)
  const rows =
    measure === 'trips'
      ? [
          row('Trips carried', (side) => trips(side.trips?.carried)),
          row('Boardings', (side) => trips(side.trips?.boardings)),
          row('Trips with no journey', (side) => trips(side.trips?.unserved)),
          row('Other trips left out', () => trips(leftOut)),
        ]
      : [
          row('Pairs with a journey', ({ totals }) => formatCount(totals.pairs, locale)),
          row('Pairs with none', ({ totals }) => formatCount(totals.unserved, locale)),
          row('Efficient journeys', ({ totals }) => countInWords(totals.journeys, locale)),
          row('Options', ({ totals }) => countInWords(totals.options, locale)),
          row('Pairs with one option', ofPairs('oneOption')),
          row('Pairs that hang on a route', ofPairs('hanging')),
        ]
  return { head: ['', ...sides.map(({ name }) => name)], rows }
}

/** Beside the hours of the search, a load would be taken for theirs. */
export const PERIOD_OF_LOADS = "Loads are for the table's whole period, not for these hours alone."

/** Two to four sentences. */
export function findingsOf(loads: Loads, locale?: string): string[] {
  const { sides } = loads
  const { totals, trips, name } = sides[sides.length - 1]
  const under = sides.length > 1 ? `Under ${name}, ` : ''
  const ofSegments = (figure: 'share' | 'load', what: string): string => {
    const [top] = ranked(loads.segments, figure)
    if (!top) return sides.length > 1 ? `No segment's ${what} changes.` : ''
    const values = top.sides.map((figures) => figureInWords(figures, figure, locale))
    return sides.length > 1
      ? `The ${what} changes most on ${rowName(top)}: from ${values.join(' to ')}.`
      : `The ${what} is highest on ${rowName(top)}, at ${values[0]}.`
  }
  const whole = (amount: number): string => amountInWords(amount, 'load', locale)
  return [
    trips &&
      `${under}${whole(trips.carried)} trips make ${whole(trips.boardings)} boardings${trips.unserved > 0 ? `, and ${whole(trips.unserved)} more have no journey` : ''}.`,
    trips && ofSegments('load', 'load'),
    trips && PERIOD_OF_LOADS,
    totals.pairs === 0
      ? `${under}${under ? 'no' : 'No'} pair has a journey.`
      : `${under}${formatAmountOf(totals.pairs, 'pair', locale)} of ${loads.places === null ? 'stops' : 'places'} have ${countInWords(totals.journeys, locale)} efficient journeys in ${countInWords(totals.options, locale)} options, and ${formatShare(totals.hanging / totals.pairs, locale)} of the pairs hang on a route.`,
    ofSegments('share', 'share of efficient journeys'),
  ].filter((sentence): sentence is string => Boolean(sentence))
}
