import { loadStrokes } from '../../charts/loadMaps'
import { rampColors } from '../../charts/ramps'
import { InputError } from '../../core/errors'
import { formatCount, shorten } from '../../shared/format'
import type { WordTable } from '../../shared/impactTables'
import {
  LOAD_MEASURES,
  LOAD_TABLES,
  type LoadMeasure,
  type Loads,
  type LoadTable,
  MOST_KEPT_PAIRS,
} from '../../shared/loads'
import { findingsOf, rankingsOf, totalsTable, usualMeasure } from '../../shared/loadTables'
import type { ResultsOf } from '../../shared/material'
import { barChart } from '../figures/bars'
import { atlasOf } from '../figures/ground'
import { loadMap } from '../figures/load-map'
import { membersOf } from '../formats/json'
import type { Content, Context, Fact, Figure, Listing, Part } from '../model'
import { cutInWords } from '../phrases'
import { SHORT_TABLE } from './journey-parts'
import { loadFeatures, loadTable } from './load-tables'
import { figureColumns } from './places'
import { sidesOf, subtitleOf } from './sides'

const NO_PAIRS = `With over ${formatCount(MOST_KEPT_PAIRS, 'en')} pairs, a report holds their totals by origin. "farefront loads --pairs FILE", or "Save all pairs" in the window, writes each pair.`

const listingOf = ({ head: [first, ...others], rows }: WordTable): Listing => ({
  columns: [{ title: first }, ...figureColumns(others.map((title) => shorten(title, 30)))],
  rows: () => rows.map((cells) => ({ cells })),
})

/** Why a result has no such table, if it has none. */
function lackOf({ ridership, hasPairs }: Loads, table: LoadTable): string | null {
  if (table === 'boardings' && !ridership) return 'Boardings need a ridership table.'
  return table === 'pairs' && !hasPairs ? NO_PAIRS : null
}

function pairsChart({ sides }: Loads, locale?: string): Figure {
  const { name, totals } = sides[sides.length - 1]
  const colors = rampColors('amount', 'light', 4)
  const bars = Object.entries({
    'Hang on no route': totals.pairs - totals.hanging,
    'Hang on a route': totals.hanging,
  }).map(([label, amount], index) => ({ label, amount, color: colors[index] }))
  const caption = `The pairs with a journey${sides.length > 1 ? ` under ${name}` : ''}, by whether one route is in all of their efficient journeys.`
  return { name: 'chart', caption, draw: () => barChart(bars, locale) }
}

function partsOf(
  { loads, sides }: ResultsOf<'loads'>,
  measure: LoadMeasure,
  { workspace, limit, locale }: Context,
): Part[] {
  const strokes = loadStrokes(loads, measure, 'light', locale)
  const map: Figure = {
    name: 'map',
    caption: `${strokes.title}, for all routes together. Each direction lies to the right of its course.`,
    draw: () => loadMap(workspace.engine(sides[sides.length - 1]).map(), atlasOf(workspace), strokes, locale),
  }
  const rankings = rankingsOf(loads, measure, limit, locale).filter(({ rows }) => rows.length > 0)
  return [
    {
      heading: measure === 'trips' ? 'Where the trips ride' : 'Where the efficient journeys run',
      figure: map,
    },
    { listing: listingOf(totalsTable(loads, measure, locale)), whole: true },
    ...(measure === 'journeys'
      ? [{ figure: pairsChart(loads, locale), text: loads.hasPairs ? undefined : NO_PAIRS }]
      : []),
    ...rankings.map((ranking): Part => {
      const cut = cutInWords({ count: String(ranking.length), exact: true }, limit, locale)
      return {
        subheading: ranking.title,
        text: cut ? `The ${cut}.` : undefined,
        listing: listingOf(ranking),
        whole: ranking.rows.length <= SHORT_TABLE,
      }
    }),
  ]
}

export function loadsContent(subject: ResultsOf<'loads'>, context: Context): Content {
  const { loads, measure = usualMeasure(loads), table = 'links' } = subject
  const { ridership } = loads
  const { locale } = context
  const lack =
    measure === 'trips' && !ridership ? 'A map of trips needs a ridership table.' : lackOf(loads, table)
  if (lack) throw new InputError(lack)
  const sides = sidesOf(subject.sides, loads.sides, context)
  const measures = [measure, ...LOAD_MEASURES.filter((other) => other !== measure && ridership)]
  const totals = totalsTable(loads, measure, locale).rows
  const headlines = measure === 'trips' ? totals.slice(0, 3) : [totals[0], totals[2], totals[5]]
  const ofTrips: Fact[] = ridership
    ? [
        ['Trips', ridership.description],
        [
          'Value of time',
          ridership.valueOfTime > 0 ? `${ridership.valueOfTime.toLocaleString(locale)} an hour` : 'None',
        ],
      ]
    : []
  return {
    kind: 'Loads',
    title: ridership
      ? `Loads of ${ridership.isEstimate ? 'estimated trips' : ridership.name}`
      : 'Efficient journeys of the network',
    subtitle: subtitleOf(sides, undefined, context),
    findings: findingsOf(loads, locale),
    headlines: headlines.map(([label, ...values]) => ({
      label,
      value: values[values.length - 1],
      note: values.length > 1 ? `from ${values[0]}` : undefined,
    })),
    parts: [
      ...measures.flatMap((each) => partsOf(subject, each, context)),
      { heading: 'Assumptions', points: loads.assumptions.map((text) => ({ text })) },
    ],
    tables: LOAD_TABLES.filter((each) => !lackOf(loads, each)).map((each) => loadTable(loads, each)),
    mainTable: loadTable(loads, table),
    features: () => loadFeatures(loads),
    json: () => [membersOf(loads)],
    sides,
    asked: [
      ['Pairs of', loads.places ?? 'All stops with service'],
      ...ofTrips,
      ...(loads.hasPairs ? [] : [['Pairs', NO_PAIRS] satisfies Fact]),
    ],
    shortfalls: loads.shortfalls ?? [],
    warnings: loads.warnings,
  }
}
