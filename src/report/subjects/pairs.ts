import type { Place } from '../../shared/answer'
import type { PairsComparison } from '../../shared/api/scenario'
import { PLAIN_COLORS, rampColors } from '../../charts/ramps'
import { type Digest, whatMoved } from '../../shared/comparison'
import { formatAmountOf, formatCount, totalOf } from '../../shared/format'
import { unitFormat } from '../../shared/formatUnits'
import { OBJECTIVE_WORDS } from '../../shared/objectives'
import type { Objective } from '../../shared/question'
import { type Cell, columnsOf, costCell, countCell, propertiesOf, timeCell, timeKey, unitOf } from '../cells'
import { barChart } from '../figures/bars'
import { lonLatOf } from '../figures/frame'
import type { Feature, Listing, Part, Side, Table } from '../model'
import { leading, listInWords } from '../phrases'
import { SHORT_TABLE } from './journey-parts'
import { bySide } from './sides'

type Row = PairsComparison['rows'][number]

const { same, none } = PLAIN_COLORS.light
const OUTCOMES = {
  better: { label: 'Better', phrase: 'better off', color: rampColors('better', 'light', 1)[0] },
  same: { label: 'Same', phrase: 'unchanged', color: same },
  mixed: { label: 'Mixed', phrase: 'mixed', color: '#8a4fc2' },
  worse: { label: 'Worse', phrase: 'worse off', color: rampColors('worse', 'light', 1)[0] },
  incomparable: { label: 'Different units', phrase: 'priced in different units', color: none },
  unserved: { label: 'No journey', phrase: 'without a journey either way', color: none },
  failed: { label: 'Not compared', phrase: 'left out for a fault in a place', color: none },
}

type Outcome = keyof typeof OUTCOMES

function outcomeOf(row: Row): Outcome {
  if ('error' in row) return 'failed'
  const [had, has] = [row.before, row.after].map(({ points }) => points.length > 0)
  if (had && has) return whatMoved(row.before, row.after).verdict
  return has ? 'better' : had ? 'worse' : 'unserved'
}

/** The outcomes that occur, with how often. */
export function tallyOf(rows: Row[]): ((typeof OUTCOMES)[Outcome] & { amount: number })[] {
  const outcomes = rows.map(outcomeOf)
  return Object.entries(OUTCOMES)
    .map(([name, words]) => ({ ...words, amount: outcomes.filter((outcome) => outcome === name).length }))
    .filter(({ amount }) => amount > 0)
}

/** "of the 12 pairs of places, 3 are better off and 9 are unchanged" */
export function pairsClause(rows: Row[], locale?: string): string {
  const tally = tallyOf(rows)
  if (rows.length === 1) return `the one pair of places that was compared is ${tally[0].phrase}`
  const pairs = `${formatAmountOf(rows.length, 'pair', locale)} of places compared`
  if (tally.length === 1) return `all ${pairs} are ${tally[0].phrase}`
  const shares = tally.map(
    ({ amount, phrase }) => `${formatCount(amount, locale)} ${amount === 1 ? 'is' : 'are'} ${phrase}`,
  )
  return `of the ${pairs}, ${listInWords(shares)}`
}

export const MEANING_OF_BETTER =
  'A pair is better off where every earlier choice of time and fare is matched or beaten, and some is beaten'

export function pairsParts(
  rows: Row[],
  objective: Objective,
  nameOf: (place: Place) => string,
  locale?: string,
): Part[] {
  const moved = (sides: Digest[], write: (side: Digest) => string): string =>
    [...new Set(sides.map((side) => (side.points.length > 0 ? write(side) : 'none')))].join(' → ')
  function cellsOf(row: Row): string[] {
    const { label } = OUTCOMES[outcomeOf(row)]
    if ('error' in row) return [`${row.pair.from} to ${row.pair.to}: ${row.error}`, '', '', label]
    const sides = [row.before, row.after]
    return [
      leading(`${nameOf(row.from)} to ${nameOf(row.to)}`),
      moved(sides, (side) => unitFormat({ ...side, objective }, locale).pointTime(side.points[0].time)),
      moved(sides, (side) =>
        unitFormat({ ...side, objective }, locale).cost(side.points[side.points.length - 1].cost),
      ),
      label,
    ]
  }
  const listing: Listing = {
    columns: [
      { title: 'Pair' },
      { title: OBJECTIVE_WORDS[objective].name, kind: 'figure' },
      { title: 'Cheapest', kind: 'figure' },
      { title: 'Outcome', kind: 'brief' },
    ],
    *rows() {
      for (const row of rows) yield { cells: cellsOf(row) }
    },
  }
  const caption = 'How many pairs of places have each outcome.'
  const chart: Part = {
    heading: 'Pairs of places',
    figure: { name: 'chart', isMinor: true, caption, draw: () => barChart(tallyOf(rows), locale) },
  }
  return rows.length <= SHORT_TABLE ? [{ ...chart, listing }] : [chart, { listing }]
}

function cellsOf(row: Row): Cell[] {
  if ('error' in row)
    return [row.pair.from, null, row.pair.to, null, 'failed', ...Array<null>(8).fill(null), row.error]
  const sides = [row.before, row.after]
  return [
    ...[row.from, row.to].flatMap(({ key, name }) => [key, name]),
    outcomeOf(row),
    ...sides.map((side) => timeCell(side.points.at(0)?.time, side)),
    ...sides.map((side) => costCell(side.points.at(-1)?.cost, side)),
    ...sides.map(unitOf),
    ...sides.map(({ points }) => countCell(totalOf(points))),
    null,
  ]
}

export function pairsTable(rows: Row[], sides: Side[]): Table {
  const columns = columnsOf(
    ['from_id', 'From id'],
    ['from', 'From'],
    ['to_id', 'To id'],
    ['to', 'To'],
    ['outcome', 'Outcome'],
    ...bySide(sides, timeKey('time', sides[0].applied), 'Best time'),
    ...bySide(sides, 'fare', 'Least fare'),
    ...bySide(sides, 'currency', 'Currency'),
    ...bySide(sides, 'count', 'Journeys'),
    ['error', 'Fault'],
  )
  return { name: 'Pairs', columns, rows: () => rows.map(cellsOf) }
}

/** A straight line for each pair. */
export function pairFeatures(rows: Row[], { columns }: Table): Feature[] {
  return rows.map((row) => {
    const [from, to] = 'error' in row ? [] : [row.from, row.to].map(lonLatOf)
    return {
      geometry: from && to ? { type: 'LineString', coordinates: [from, to] } : null,
      properties: propertiesOf(columns, cellsOf(row)),
    }
  })
}
