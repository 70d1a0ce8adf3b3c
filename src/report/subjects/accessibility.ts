import { InputError } from '../../core/errors'
import { changesOf, defaultOpportunity, defaultWeight, weightsOf } from '../../shared/accessibility'
import { formatAmount, formatSigned } from '../../charts/figures'
import { accessibilityColoring, capitalized, travelFormat } from '../../charts/placeMaps'
import { columnInWords, columnTitle, whomInWords } from '../../shared/columnWords'
import { countsAmong } from '../../shared/zones'
import { shorten } from '../../shared/format'
import { faresCompare, subtract } from '../../shared/reach'
import { atlasOf } from '../figures/ground'
import { placeMap } from '../figures/place-map'
import type { ResultsOf } from '../../shared/material'
import { shortfallsOf } from '../../shared/shortfalls'
import type { Content, Context, Figure } from '../model'
import { accessEquity } from './accessibility-equity'
import { type AccessStory, accessSummary } from './accessibility-findings'
import {
  budgetInWords,
  classChart,
  columnNamed,
  figureColumns,
  placeData,
  type Ranking,
  rankingParts,
} from './places'
import { bySide, sidesOf, subtitleOf } from './sides'

/** Origins that weigh nothing are left out, as no one there gains or loses. */
function rankingsOf(
  { opportunity, values, weights, weight, sides }: AccessStory,
  locale?: string,
): Ranking[] {
  const amount = (value: number): string => formatAmount(value, locale)
  const ranked = values.length > 1 ? changesOf(values[0], values[1]) : values[0]
  const places = [...ranked.keys()].filter((place) => weights[place] > 0)
  const ordered = (sign: number): number[] =>
    places.toSorted((a, b) => sign * (ranked[b] - ranked[a]) || weights[b] - weights[a])
  const titles =
    values.length > 1
      ? [...sides.map(({ name }) => shorten(name, 30)), 'Change']
      : [`${capitalized(opportunity)} within reach`]
  const table = {
    columns: figureColumns(weight === null ? titles : [columnTitle(weight), ...titles]),
    cellsOf: (place: number) => [
      ...(weight === null ? [] : [amount(weights[place])]),
      ...values.map((side) => amount(side[place])),
      ...(values.length > 1 ? [formatSigned(ranked[place], amount)] : []),
    ],
  }
  if (values.length === 1) {
    return [
      { ...table, heading: 'Origins, the best served first', places: ordered(1) },
      { ...table, heading: 'Origins, the worst served first', places: ordered(-1) },
    ]
  }
  return [
    { ...table, heading: 'The greatest gains', places: ordered(1).filter((place) => ranked[place] > 0) },
    { ...table, heading: 'The greatest losses', places: ordered(-1).filter((place) => ranked[place] < 0) },
  ]
}

export function accessibilityContent(subject: ResultsOf<'accessibility'>, context: Context): Content {
  const { set, results, maxTime, maxFare } = subject
  const { workspace, locale, limit } = context
  const [first] = results
  const sides = sidesOf(subject.sides, results, context)
  const column = columnNamed(subject.opportunity ?? defaultOpportunity(first), first.reached, 'destinations')
  const weight = subject.weight === undefined ? defaultWeight(set.opportunities) : subject.weight
  const weighing =
    weight === null ? [] : [set.opportunities[columnNamed(weight, set.opportunities, 'origins')]]
  const rate = [first.reached[column], ...weighing].find(({ isRate }) => isRate)
  if (rate)
    throw new InputError(`"${rate.name}" is named like a rate or a median, which does not add up over zones.`)
  const opportunity = subject.destinations === null ? 'stops' : columnInWords(first.reached[column].name)
  const format = travelFormat(first, locale)
  const time = format.duration(first.timeUnit === 'seconds' ? maxTime * 60 : maxTime)
  const fares = [...new Set(results.map((result) => maxFare && travelFormat(result, locale).cost(maxFare)))]
  const limits = budgetInWords(
    time,
    fares.join(' or '),
    results.every(({ costUnit }) => costUnit === 'boardings'),
  )
  const values = results.map(({ reached }) => reached[column].values)
  const weights = weightsOf(set, weight)
  const story = { opportunity, total: first.reached[column].total, values, weights, weight, limits, sides }
  const coloring = accessibilityColoring(opportunity, values, 'light', locale)
  const map: Figure = {
    name: 'map',
    caption: `${results.length > 1 ? 'The change in the' : 'The'} ${opportunity} that can be reached from each origin ${limits}.`,
    draw: () =>
      placeMap(
        {
          network: workspace.engine(subject.sides[subject.sides.length - 1]).map(),
          atlas: atlasOf(workspace),
          places: set.places,
          mayTile: subject.origins !== null,
          coloring,
        },
        locale,
      ),
  }
  const whom = whomInWords(weight)
  const equity = accessEquity(subject, story, locale)
  const counted = [...first.reached.keys()].filter((each) => !first.reached[each].isRate)
  const data = placeData(
    set,
    coloring,
    [
      ...countsAmong(first.reached).flatMap(({ name }): [string, string][] => [
        ...bySide(sides, name, `Reached ${name}`),
        ...(results.length > 1 ? [[`change_${name}`, `Change in ${name}`] satisfies [string, string]] : []),
      ]),
      ['weight', weight === null ? 'Weight' : `Weight (${weight})`],
    ],
    (place) => [
      ...counted.flatMap((each) => {
        const amounts = results.map(({ reached }) => reached[each].values[place])
        return amounts.length > 1 ? [...amounts, subtract(amounts[1], amounts[0])] : amounts
      }),
      weights[place],
    ],
  )
  // A list that holds every origin need not be given again in reverse.
  const rankings = rankingsOf(story, locale).filter(
    ({ places }, index) => index === 0 || results.length > 1 || places.length > limit,
  )
  const mismatch = `These sides count fares in different units, so the budget means ${fares.join(' before, but ')} after.`
  return {
    ...data,
    ...accessSummary(story, locale),
    kind: 'Accessibility',
    title: `Access to ${opportunity} within ${time}`,
    subtitle: subtitleOf(sides, subject.percentile, context),
    parts: [
      { heading: coloring.title, figure: map },
      {
        heading: `How access is shared among ${whom}`,
        figure: classChart(
          coloring,
          weights,
          `${capitalized(whom)} by the ${results.length > 1 ? 'change in the ' : ''}${opportunity} within reach.`,
          locale,
        ),
      },
      ...equity.parts,
      ...rankings.flatMap((ranking) => rankingParts(set, ranking, context)),
    ],
    tables: [data.mainTable, ...equity.tables],
    sides,
    asked: [
      ['Origins', subject.origins ?? 'All stops with service'],
      ['Destinations', subject.destinations ?? 'All stops with service'],
      ['Budget', capitalized(limits)],
    ],
    shortfalls: shortfallsOf(results),
    warnings: [
      ...(maxFare !== undefined && !faresCompare(results) ? [mismatch] : []),
      ...results.flatMap(({ warnings }) => warnings),
      ...equity.warnings,
    ],
  }
}
