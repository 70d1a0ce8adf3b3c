import type { Reach } from '../../shared/analysis'
import { samplingInWords } from '../../shared/baseMap'
import type { Budget } from '../../shared/budget'
import { capitalized, reachColoring, travelFormat } from '../../charts/placeMaps'
import { bestWithin, totalsWithin } from '../../shared/reach'
import { unitsIn } from '../../shared/settings'
import { type Cell, columnsOf, costCell, countCell, timeCell, timeKey, unitOf } from '../cells'
import { atlasOf } from '../figures/ground'
import { placeMap, streetMap } from '../figures/place-map'
import type { ResultsOf } from '../../shared/material'
import { shortfallsOf } from '../../shared/shortfalls'
import type { Content, Context, Figure, Side, Table } from '../model'
import { leading, placeInWords } from '../phrases'
import { budgetInWords, classChart, placeData, rankingParts } from './places'
import { placeFact } from './query'
import { reachFindings } from './reach-findings'
import { headlinesOf, rankingsOf, spreadOf } from './reach-parts'
import { bySide, sidesOf, subtitleOf } from './sides'

const MOST_HEADLINES = 4

/** A search's own longest journey bounds a reach too, unless its times count the first wait. */
function limitsOf({ time, cost }: Budget, reach: Reach, isTypical: boolean, locale?: string): string {
  const format = travelFormat(reach, locale)
  const longest = (reach.settings.maxDuration ?? Infinity) * (reach.timeUnit === 'seconds' ? 60 : 1)
  const limit =
    isTypical || reach.settings.objective === 'earliest'
      ? (time ?? Infinity)
      : Math.min(time ?? Infinity, longest)
  const words = budgetInWords(
    limit < Infinity ? format.duration(limit) : undefined,
    cost && format.cost(cost),
    reach.costUnit === 'boardings',
  )
  return words || 'within the limits of this search'
}

/** Every point of every place, whatever the budget. */
function frontierTable({ set, reaches }: ResultsOf<'reach'>, sides: Side[]): Table {
  return {
    name: 'Frontier',
    columns: columnsOf(
      ['side', 'Side'],
      ['id', 'Id'],
      ['name', 'Name'],
      ['time', 'Travel time'],
      ['fare', 'Fare'],
      ['count', 'Journeys'],
    ),
    *rows() {
      for (const [side, reach] of reaches.entries()) {
        for (const [place, { id, key, name }] of set.places.entries()) {
          for (const { time, cost, count } of reach.frontiers[place])
            yield [
              sides[side].name,
              id ?? key,
              name,
              timeCell(time, reach),
              costCell(cost, reach),
              count && countCell({ count, exact: true }),
            ]
        }
      }
    },
  }
}

export function reachContent(results: ResultsOf<'reach'>, context: Context): Content {
  const { set, reaches, maxTime, maxFare, measure } = results
  const { workspace, locale } = context
  const [first] = reaches
  const sides = sidesOf(results.sides, reaches, context)
  const time = maxTime !== undefined && first.timeUnit === 'seconds' ? unitsIn(maxTime, 60) : maxTime
  const coloring = reachColoring(reaches, { measure, budget: { time, cost: maxFare } }, 'light', locale)
  const engine = workspace.engine(results.sides[results.sides.length - 1])
  const origin = placeInWords(first.from, engine)
  const noun = results.places === null ? 'stop' : set.streets ? 'street point' : 'place'
  const sampling = set.streets && samplingInWords(set.streets, locale)
  const limits = limitsOf(coloring.budget, first, results.percentile !== undefined, locale)
  const totals = coloring.sides.map((values) => totalsWithin(set, values))
  const lengths = set.streets && set.opportunities[0].values
  const headlines = headlinesOf(totals, noun, locale).slice(lengths ? 1 : 0)
  const map: Figure = {
    name: 'map',
    caption: sampling
      ? `${coloring.title} from the origin (A) to each street, ${limits}. ${sampling}`
      : `${coloring.title} from the origin (A) to each ${noun}, ${limits}.`,
    draw() {
      const shown = {
        network: engine.map(),
        atlas: atlasOf(workspace),
        places: set.places,
        mayTile: noun === 'place',
        coloring,
        origin: { ...first.from, name: leading(origin) },
      }
      return set.streets ? streetMap(shown, set.streets, locale) : placeMap(shown, locale)
    },
  }
  function cellsOf(place: number): Cell[] {
    const best = reaches.map(({ frontiers }) =>
      bestWithin(frontiers[place], coloring.measure, coloring.budget),
    )
    const change = coloring.values[place]
    return [
      ...best.map((point, side) => timeCell(point?.time, reaches[side])),
      ...best.map((point, side) => costCell(point?.cost, reaches[side])),
      ...reaches.map(unitOf),
      ...(reaches.length > 1 ? [typeof change === 'number' ? change : null] : []),
      ...set.opportunities.map(({ values }) => values[place]),
    ]
  }
  const inSeconds = coloring.measure === 'time' && first.timeUnit === 'seconds'
  const change: [string, string] = inSeconds ? ['change_seconds', 'Change in seconds'] : ['change', 'Change']
  const data = placeData(
    set,
    coloring,
    [
      ...bySide(sides, timeKey('time', first), 'Travel time'),
      ...bySide(sides, 'fare', 'Fare'),
      ...bySide(sides, 'currency', 'Currency'),
      ...(reaches.length > 1 ? [change] : []),
      ...set.opportunities.map(({ name }): [string, string] => [name, name]),
    ],
    cellsOf,
  )
  return {
    ...data,
    kind: 'Reach',
    title: `Reach from ${origin}`,
    subtitle: subtitleOf(sides, results.percentile, context),
    findings: reachFindings({ origin, noun, limits, coloring, totals, sides, lengths }, locale),
    headlines: [...headlines, ...spreadOf(coloring, first, lengths, locale)].slice(0, MOST_HEADLINES),
    parts: [
      { heading: coloring.title, figure: map },
      {
        heading: `How the ${lengths ? 'street' : noun}s divide`,
        figure: classChart(
          coloring,
          lengths ?? set.places.map(() => 1),
          `${lengths ? 'Kilometres of streets' : `The number of ${noun}s`} by ${coloring.title.toLowerCase()}.`,
          locale,
        ),
      },
      ...rankingsOf(reaches, coloring, sides, locale).flatMap((ranking) =>
        rankingParts(set, ranking, context),
      ),
    ],
    tables: [data.mainTable, frontierTable(results, sides)],
    sides,
    asked: [
      placeFact('Origin', first.from),
      ['Destinations', sampling ? `The streets. ${sampling}` : (results.places ?? 'All stops with service')],
      ['Budget', capitalized(limits)],
    ],
    shortfalls: shortfallsOf(reaches),
    warnings: reaches.flatMap(({ warnings }) => warnings),
  }
}
