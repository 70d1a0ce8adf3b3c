import { originChange } from '../../charts/impactMaps'
import { BASELINE } from '../../shared/baseline'
import { columnTitle } from '../../shared/columnWords'
import { impactFormat, targetInWords } from '../../shared/impactWords'
import type { ResultsOf } from '../../shared/material'
import type { Cell } from '../cells'
import { membersOf } from '../formats/json'
import type { Content, Context, Fact, Side } from '../model'
import { timingInWords } from '../phrases'
import { addedFindingsSection } from './audit-parts'
import { costParts, costSheets, isWorthTelling, serviceSentences } from './impact-cost'
import { exampleParts } from './impact-examples'
import { groupMaps, measuresOf, originColoring, originMaps } from './impact-maps'
import { assumptionParts, bandParts, equityParts, pairParts, sensitivityParts } from './impact-parts'
import { firstPageParts, impactFindings } from './impact-summary'
import { impactTables, TOTAL_COLUMNS, totalCells } from './impact-tables'
import { placeData } from './places'

/** With more proposals the summary runs on to a second page, which the maps then share. */
const MOST_ON_ONE_PAGE = 2
/** Of what a proposal adds to the audit: the summary, the causes, and the pairs of the first. The workbook has all. */
const AUDIT_PARTS = 3

type Results = ResultsOf<'impact'>

/** For each side the totals of each origin, and for each proposal the changes that its maps show. */
function originData(results: Results, locale?: string): ReturnType<typeof placeData> {
  const { impact, mapped } = results
  const { proposals } = impact
  const [chief] = proposals
  const columns = [
    ...TOTAL_COLUMNS.map(([key, title]): Fact => [`before_${key}`, `${title} today`]),
    ...proposals.flatMap(({ name }, index) =>
      [
        ...TOTAL_COLUMNS,
        ['fare_change', 'Change in mean fare'],
        ['time_change_seconds', 'Change in mean time (s)'],
      ].map(([key, title]): Fact => [`after${index > 0 ? index + 1 : ''}_${key}`, `${title} (${name})`]),
    ),
  ]
  const coloring = originColoring(results, chief, measuresOf(chief)[0], impactFormat(impact, locale))
  const data = placeData(mapped.set, coloring, columns, (place): Cell[] => {
    const origin = mapped.origins[place]
    if (origin === undefined) return columns.map(() => null)
    return [
      ...totalCells(impact.origins[origin].before, impact),
      ...proposals.flatMap(({ byOrigin }) => [
        ...totalCells(byOrigin[origin].after, impact),
        ...(['fare', 'time'] as const).map((measure) => {
          const change = originChange(byOrigin[origin], measure)
          return change === 'lost' ? null : Number(change.toFixed(measure === 'fare' ? 4 : 1))
        }),
      ]),
    ]
  })
  return { ...data, mainTable: { ...data.mainTable, name: 'Origins' } }
}

function titleOf({ impact: { proposals } }: Results): string {
  if (proposals.length === 0) return 'Riders and revenue today'
  return proposals.length === 1
    ? `What “${proposals[0].name}” does to riders and revenue`
    : `What ${proposals.length} proposals do to riders and revenue`
}

export function impactContent(results: Results, context: Context): Content {
  const { impact, groups } = results
  const { first, proposals, ridership } = impact
  const { locale, limit } = context
  const write = impactFormat(impact, locale)
  // The proposal that a revenue target found is no scenario of the project.
  const sides = [first, ...proposals]
    .slice(0, results.sides.length)
    .map(({ name, settings, warnings }, side): Side => ({
      name,
      asked: results.sides[side],
      applied: { ...impact, settings, warnings },
    }))
  const equity = equityParts(impact, write)
  const added = results.added.map((own, index) =>
    addedFindingsSection(
      own,
      proposals[index].name,
      context,
      `Added findings${index > 0 ? ` ${index + 1}` : ''}`,
    ),
  )
  const cost = results.cost && isWorthTelling(results.cost) ? results.cost : null
  const details = [
    ...(cost ? costParts(cost, impact, write, context) : []),
    ...(impact.origins.length > 0 ? originMaps(results, write, context) : []),
    ...bandParts(impact, write),
    ...equity,
    ...(equity.length > 0 ? groupMaps(results, context) : []),
    ...exampleParts(impact, write, context),
    ...pairParts(impact, write, limit),
    ...added.flatMap(({ parts }) => parts.slice(0, AUDIT_PARTS)),
    ...sensitivityParts(impact, write),
    ...assumptionParts(impact, write),
  ]
  const data = originData(results, locale)
  const timing = timingInWords(
    { ...impact, settings: { ...impact.settings, objective: undefined } },
    undefined,
    locale,
  )
  return {
    ...data,
    kind: 'Impact',
    title: titleOf(results),
    subtitle: [
      first.name !== BASELINE && `Compared with ${first.name}`,
      timing && `Trips are priced as if made on ${timing}`,
    ]
      .filter(Boolean)
      .join(' · '),
    findings: impactFindings(impact, write),
    headlines: [],
    parts: [
      ...firstPageParts(
        impact,
        {
          service: cost ? serviceSentences(cost, locale) : [],
          loopholes: added.flatMap(({ sentence }) => sentence ?? []),
        },
        write,
        context,
      ),
      ...details.map((part, index) => ({
        ...part,
        startsPage: index === 0 && proposals.length <= MOST_ON_ONE_PAGE,
      })),
    ],
    tables: [
      ...impactTables(impact, data.mainTable),
      ...(cost ? costSheets(cost) : []),
      ...added.flatMap(({ tables }) => tables),
    ],
    json: () => [
      membersOf({
        after: proposals.at(0)?.after ?? impact.before,
        ...impact,
        addedFindings: results.added,
        ...(cost && { cost }),
      }),
    ],
    sides,
    asked: [
      ['Trips', ridership.description],
      ...proposals
        .filter(({ target }) => target)
        .map((found): Fact => ['Revenue target', targetInWords(found, write)]),
      ...(groups
        ? [['Groups', `${groups.columns.map(columnTitle).join(', ')}, of ${groups.places}`] as Fact]
        : []),
    ],
    shortfalls: impact.shortfalls ?? [],
    warnings: [...impact.warnings, ...added.flatMap(({ warnings }) => warnings)],
  }
}
