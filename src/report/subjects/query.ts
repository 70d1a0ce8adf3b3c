import type { Place } from '../../shared/answer'
import { capitalized } from '../../charts/placeMaps'
import { formatAmountOf, formatShortJourneyCount, totalOf } from '../../shared/format'
import { unitFormat } from '../../shared/formatUnits'
import { staircaseChart } from '../figures/chart'
import { atlasOf } from '../figures/ground'
import { journeyMap, MOST_MAPPED, type TracedJourney } from '../figures/journey-map'
import type { ResultsOf } from '../../shared/material'
import type { Content, Context, Fact, Figure, Part } from '../model'
import { describeLeg } from '../../shared/words'
import { isUnnamed } from '../../shared/places'
import { shortfallsOf } from '../../shared/shortfalls'
import { leading } from '../phrases'
import {
  featuredInWords,
  headed,
  legsPart,
  listParts,
  optionsParts,
  pointsPart,
  tracedOf,
} from './journey-parts'
import { legFeatures } from './journey-features'
import { journeyTables } from './journey-tables'
import { Journeys } from './journeys'
import { extremesOf, feederFindings, queryFindings } from './query-findings'
import { sidesOf, subtitleOf } from './sides'

const MOST_IN_DETAIL = 6

export function placeFact(label: string, place: Place): Fact {
  return [label, isUnnamed(place) ? place.key : `${leading(place.name)} (${place.key})`]
}

export function mapFigure(
  journeys: Journeys,
  traced: TracedJourney[],
  caption: string,
  { workspace, locale }: Context,
): Figure {
  const isLaidOut = journeys.ends.every(({ lat }) => lat === null)
  return {
    name: 'map',
    caption: isLaidOut ? `${caption} The places have no coordinates, so their layout is a sketch.` : caption,
    draw: () => journeyMap(journeys.engine.map(), atlasOf(workspace), journeys.mappedEnds, traced, locale),
  }
}

function headlinesOf({ answer }: Journeys, locale?: string): Content['headlines'] {
  const { points } = answer
  if (points.length === 0) return []
  const format = unitFormat(answer, locale)
  const { first, last } = extremesOf(answer)
  const [fastest, cheapest] = [points[0], points[points.length - 1]]
  const { rate } = points.length > 1 ? format.priceOfSpeed(fastest, cheapest) : { rate: null }
  return [
    {
      label: capitalized(first),
      value: format.pointTime(fastest.time),
      note: `${format.costTitle}: ${format.cost(fastest.cost)}`,
    },
    {
      label: capitalized(last),
      value: format.cost(cheapest.cost),
      note: `${format.timeTitle}: ${format.pointTime(cheapest.time)}${cheapest.feeder ? ', with a feeder ride' : ''}`,
    },
    ...(rate
      ? [{ label: 'Price of speed', value: rate, note: `${capitalized(first)} against cheapest` }]
      : []),
    {
      label: 'Best journeys',
      value: formatShortJourneyCount(totalOf(points), locale).replace(/ journeys?$/, ''),
      note: `At ${formatAmountOf(points.length, 'point', locale)}`,
    },
  ]
}

function partsOf(journeys: Journeys, context: Context): Part[] {
  const { locale } = context
  const { answer, chosen, limit } = journeys
  const count = answer.points.length
  if (count === 0)
    return [{ figure: mapFigure(journeys, [], 'The origin (A) and the destination (B).', context) }]
  const cost = unitFormat(answer, locale).costTitle.toLowerCase()
  const chart: Figure = {
    name: 'chart',
    caption: `Each point is a trade-off worth making: no journey beats it on time or on ${cost} without losing on the other.`,
    draw: () => staircaseChart(answer, chosen?.point ?? null, locale),
  }
  const traced = journeys
    .featured(MOST_MAPPED)
    .map((point) => tracedOf(journeys, point, `Point ${point + 1}`, locale))
  const caption = `${featuredInWords(traced.length, count, locale)}, from the origin (A) to the destination (B).`
  const detailed = journeys.featured(MOST_IN_DETAIL)
  const hasMore =
    count > detailed.length || answer.points.some((point) => point.count !== '1' || !point.exact)
  return [
    { heading: `Time against ${cost}`, figure: chart },
    pointsPart(journeys, locale),
    { heading: 'Where the journeys run', figure: mapFigure(journeys, traced, caption, context) },
    ...optionsParts(journeys, locale),
    ...headed(
      `${featuredInWords(detailed.length, count, locale)}, leg by leg`,
      detailed.map((point) => legsPart(journeys, point, `Point ${point + 1}`, locale)),
    ),
    ...(limit > 0 && hasMore ? headed('Journeys', listParts(journeys, locale)) : []),
  ]
}

export function queryContent({ question, chosen }: ResultsOf<'query'>, context: Context): Content {
  const { workspace, limit, locale, task } = context
  const { from: _from, to: _to, ...settings } = question
  const journeys = new Journeys(workspace.solve(question, task), workspace.engine(question), limit, chosen)
  const { answer, ends } = journeys
  const sides = sidesOf([settings], [answer], context)
  const tables = journeyTables(journeys)
  const asked = [placeFact('Origin', answer.from), placeFact('Destination', answer.to)]
  if (chosen) {
    const { legs } = journeys.typical(chosen.point).journey
    asked.push([
      'Chosen journey',
      `Of point ${chosen.point + 1}: ${legs.map((leg) => describeLeg(leg, answer)).join('; ')}`,
    ])
  }
  return {
    kind: answer.costUnit === 'money' ? 'Fare and travel time' : 'Journeys',
    title: journeys.title,
    subtitle: subtitleOf(sides, undefined, context),
    findings: [
      ...queryFindings(answer, `from ${ends[0].name} to ${ends[1].name}`, locale),
      ...feederFindings(answer, locale),
    ],
    headlines: headlinesOf(journeys, locale),
    parts: partsOf(journeys, context),
    tables: Object.values(tables),
    mainTable: tables.journeys,
    features: (writing) => legFeatures(journeys, writing),
    json: (writing) => journeys.json(writing),
    sides,
    asked,
    shortfalls: shortfallsOf([answer]),
    warnings: answer.warnings,
  }
}
