import { cached } from '../../core/arrays'
import { subtask } from '../../core/task'
import type { Place } from '../../shared/answer'
import { SIDES } from '../../charts/comparisonLayout'
import { capitalized } from '../../charts/placeMaps'
import { whatMoved } from '../../shared/comparison'
import { formatAmountOf, formatCount } from '../../shared/format'
import { arrayOf, membersOf } from '../formats/json'
import type { ResultsOf } from '../../shared/material'
import { pairMeansInWords } from '../../shared/pairMeans'
import { shortfallsOf } from '../../shared/shortfalls'
import type { Content, Context } from '../model'
import { fareCaveat, placeInWords } from '../phrases'
import { addedFindingsSection } from './audit-parts'
import { comparisonFindings, leadOf } from './comparison-findings'
import { comparisonHeadlines, comparisonParts } from './comparison-parts'
import { legFeatures } from './journey-features'
import { journeyTables, stacked } from './journey-tables'
import { Journeys } from './journeys'
import { MEANING_OF_BETTER, pairFeatures, pairsClause, pairsParts, pairsTable, tallyOf } from './pairs'
import { placeFact } from './query'
import { sidesOf, subtitleOf } from './sides'

export function comparisonContent(results: ResultsOf<'comparison'>, context: Context): Content {
  const { workspace, limit, locale, task } = context
  const { ends, compared } = results
  const { rows } = compared
  const asked = SIDES.map((side) => ({ ...results.settings, ...results[side] }))
  const engines = asked.map((settings) => workspace.engine(settings))
  const both = !ends
    ? []
    : asked.map(
        (settings, side) =>
          new Journeys(
            workspace.solve({ ...settings, ...ends }, subtask(task, side / 2, (side + 1) / 2)),
            engines[side],
            limit,
          ),
      )
  const answers = both.map(({ answer }) => answer)
  // With no pair of its own, a side is described by a survey of nowhere, which has its units and its settings.
  const analyses = ends
    ? answers
    : asked.map((settings, side) => engines[side].surveyor({ settings, destinations: [] }, task).analysis)
  const sides = sidesOf(asked, analyses, context)
  const warnings = [...answers.flatMap((answer) => answer.warnings), ...compared.warnings]

  const sideTables = both.map(journeyTables)
  const stack = (name: keyof (typeof sideTables)[number]): ReturnType<typeof stacked> =>
    stacked(
      sideTables.map((tables) => tables[name]),
      sides.map((side) => side.name),
    )
  const pairs = pairsTable(rows, sides)
  const names = new Map<string, string>()
  const nameOf = (place: Place): string => cached(names, place.key, () => placeInWords(place, engines[1]))
  const objective = analyses[0].settings.objective ?? 'fastest'
  const leadsWithPairs = !ends || rows.length > 1
  const ofPairs = rows.length > 0 ? pairsParts(rows, objective, nameOf, locale) : []
  const ofEnds = ends ? comparisonParts(both, sides, context) : []

  function ownFindings(): string[] {
    const [from, to] = both[1].ends
    return comparisonFindings(answers, sides, `from ${from.name} to ${to.name}`, locale)
  }

  const added = addedFindingsSection(results.added, sides[1].name, context)

  function findings(): string[] {
    const caveat = fareCaveat(analyses.map((analysis) => ({ ...analysis, warnings })))
    const totals = [
      `${leadOf(sides)}, ${pairsClause(rows, locale)}.`,
      pairMeansInWords(rows, objective, locale),
    ]
    if (leadsWithPairs) return [...totals.filter(Boolean), `${MEANING_OF_BETTER}${caveat}.`]
    const own = ownFindings()
    return rows.length > 0 ? [...own.slice(0, 2), `${capitalized(pairsClause(rows, locale))}${caveat}.`] : own
  }

  return {
    kind: 'Comparison',
    title: leadsWithPairs ? `${formatAmountOf(rows.length, 'pair', locale)} of places` : both[1].title,
    subtitle: subtitleOf(sides, undefined, context),
    findings: [...findings(), ...(added.sentence ? [added.sentence] : [])],
    headlines: !leadsWithPairs
      ? comparisonHeadlines(both, locale)
      : tallyOf(rows).map(({ label, amount }) => ({ label, value: formatCount(amount, locale) })),
    parts: leadsWithPairs
      ? [
          ...ofPairs,
          ...(ends
            ? [{ heading: `One pair in depth: ${both[1].title}`, text: ownFindings().join(' ') }]
            : []),
          ...ofEnds,
          ...added.parts,
        ]
      : [...ofEnds, ...ofPairs, ...added.parts],
    tables: [
      ...(ends ? (['frontier', 'options', 'journeys', 'legs'] as const).map(stack) : []),
      ...(rows.length > 0 ? [pairs] : []),
      ...added.tables,
    ],
    mainTable: rows.length > 0 ? pairs : stack('journeys'),
    *features(writing) {
      for (const [side, journeys] of both.entries()) {
        for (const { geometry, properties } of legFeatures(
          journeys,
          subtask(writing, side / 2, (side + 1) / 2),
        ))
          yield { geometry, properties: { side: sides[side].name, ...properties } }
      }
      yield* pairFeatures(rows, pairs)
    },
    *json(writing) {
      for (const [side, journeys] of both.entries()) {
        yield `"${SIDES[side]}":{`
        yield* journeys.json(subtask(writing, side / 2, (side + 1) / 2))
        yield '},'
      }
      if (ends) yield `${membersOf({ moved: whatMoved(answers[0], answers[1]) })},`
      if (results.added) yield `${membersOf({ addedFindings: results.added })},`
      yield '"pairs":'
      yield* arrayOf(
        rows.map((row) => ('error' in row ? row : { ...row, moved: whatMoved(row.before, row.after) })),
      )
    },
    sides,
    asked: ends ? [placeFact('Origin', answers[0].from), placeFact('Destination', answers[0].to)] : [],
    shortfalls: shortfallsOf([...answers, compared]),
    warnings: [...warnings, ...added.warnings],
  }
}
