import { compareDecimals } from '../../shared/budget'
import { SIDES } from '../../charts/comparisonLayout'
import { capitalized } from '../../charts/placeMaps'
import { whatMoved } from '../../shared/comparison'
import { formatShortJourneyCount, shorten, totalOf } from '../../shared/format'
import { unitFormat } from '../../shared/formatUnits'
import { comparisonChart } from '../figures/chart'
import type { Content, Context, Listing, Part, Side } from '../model'
import { countInWords } from '../phrases'
import { headed, legsPart, SHORT_TABLE, tracedOf } from './journey-parts'
import type { Journeys } from './journeys'
import { mapFigure } from './query'
import { extremesOf } from './query-findings'
import { compareTimes } from '../../shared/objectives'

/** For each side, of its fastest and its cheapest journey. Before is grey, as on the chart. */
const SIDE_COLORS = [
  ['#3f4b55', '#94a0aa'],
  ['#0e8a9b', '#e08a00'],
]

export function comparisonHeadlines(both: Journeys[], locale?: string): Content['headlines'] {
  if (both.every(({ answer }) => answer.points.length === 0)) return []
  const { first, last } = extremesOf(both[1].answer)
  function headline(
    label: string,
    write: (answer: Journeys['answer']) => string,
  ): Content['headlines'][number] {
    const [was, is] = both.map(({ answer }) => (answer.points.length > 0 ? write(answer) : 'None'))
    return { label, value: is, note: was === is ? 'As before' : `Before: ${was}` }
  }
  return [
    headline(capitalized(first), (answer) => unitFormat(answer, locale).pointTime(answer.points[0].time)),
    headline(capitalized(last), (answer) =>
      unitFormat(answer, locale).cost(answer.points[answer.points.length - 1].cost),
    ),
    headline('Best journeys', ({ points }) =>
      formatShortJourneyCount(totalOf(points), locale).replace(/ journeys?$/, ''),
    ),
  ]
}

/** One chart of both sides, or one of each where their fares are in different units. */
function chartParts(both: Journeys[], sides: Side[], locale?: string): Part[] {
  const { objective } = both[0].answer
  const [before, after] = both.map(({ answer }, side) => ({ ...answer, name: sides[side].name }))
  const together = comparisonChart({ objective, before, after }, locale)
  const charts = together
    ? [together]
    : [{ before }, { after }].map((one) => comparisonChart({ objective, ...one }, locale))
  const caption = 'Each point is a trade-off worth making. Lower and further left is better for the rider.'
  return charts.flatMap((draw) => (draw ? [{ figure: { name: 'chart', caption, draw } }] : []))
}

function pointsPart(both: Journeys[], locale?: string): Part {
  const [before, after] = both.map(({ answer }) => answer)
  const { lost, gained, kept, sameUnits } = whatMoved(before, after)
  const entries = [
    ...lost.map((was) => ({
      status: sameUnits ? 'Gone' : 'Before',
      answer: before,
      point: before.points[was],
      counts: [before.points[was], null],
    })),
    ...gained.map((is) => ({
      status: sameUnits ? 'New' : 'After',
      answer: after,
      point: after.points[is],
      counts: [null, after.points[is]],
    })),
    ...kept.map((pair) => ({
      status: 'Kept',
      answer: after,
      point: after.points[pair.after],
      counts: [before.points[pair.before], after.points[pair.after]],
    })),
  ].sort(
    (a, b) =>
      compareTimes(a.point.time, b.point.time, after.objective) ||
      compareDecimals(b.point.cost, a.point.cost),
  )
  const { timeTitle, costTitle } = unitFormat(after, locale)
  const columns: Listing['columns'] = [
    { title: 'Point', kind: 'brief' },
    { title: timeTitle, kind: 'figure' },
    { title: costTitle, kind: 'figure' },
    { title: 'Most often by' },
    ...SIDES.map((side) => ({ title: `Journeys ${side}`, kind: 'figure' as const })),
  ]
  const rows = entries.map(({ status, answer, point, counts }) => {
    const format = unitFormat(answer, locale)
    const routes = point.options.at(0)?.routes ?? ''
    return {
      cells: [
        status,
        format.pointTime(point.time),
        format.cost(point.cost),
        routes,
        ...counts.map((count) => (count ? countInWords(count, locale) : '–')),
      ],
    }
  })
  return { listing: { columns, rows: () => rows }, whole: rows.length <= SHORT_TABLE }
}

/** The chart, the points, the map, and each side's fastest and cheapest journey. */
export function comparisonParts(both: Journeys[], sides: Side[], context: Context): Part[] {
  const { locale } = context
  const featured = both.flatMap((journeys, side) => {
    const points = journeys.featured(2)
    const { first, last } = extremesOf(journeys.answer)
    const name = shorten(sides[side].name, 40)
    return points.map((point, index) => ({
      color: SIDE_COLORS[side][index],
      journeys,
      point,
      lead: points.length === 1 ? name : `${name}, ${point === 0 ? first : last}`,
    }))
  })
  const traced = featured.map(({ journeys, point, lead, color }) => ({
    ...tracedOf(journeys, point, lead, locale),
    color,
  }))
  if (featured.length === 0)
    return [{ figure: mapFigure(both[1], [], 'The origin (A) and the destination (B).', context) }]
  const caption =
    'The quickest and the least costly journey of each side, from the origin (A) to the destination (B).'
  return [
    ...headed('Before and after', [...chartParts(both, sides, locale), pointsPart(both, locale)]),
    { heading: 'Where the journeys run', figure: mapFigure(both[1], traced, caption, context) },
    ...headed(
      'The same journeys, leg by leg',
      featured.map(({ journeys, point, lead }) => legsPart(journeys, point, lead, locale)),
    ),
  ]
}
