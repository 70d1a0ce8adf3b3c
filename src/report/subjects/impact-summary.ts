import { capitalized } from '../../charts/placeMaps'
import { BASELINE } from '../../shared/baseline'
import { columnTitle } from '../../shared/columnWords'
import { changeOf, type EquityTest } from '../../shared/equity'
import { formatDate, formatShare } from '../../shared/format'
import type { GroupEffect, Impact, Movers, Proposal, SideBasis } from '../../shared/impact'
import { totalsOf } from '../../shared/impactTables'
import {
  changeInWords,
  type ImpactFormat,
  leftOutInWords,
  percentInWords,
  signed,
  targetInWords,
  testedChange,
  unservedInWords,
} from '../../shared/impactWords'
import { scenarioNamed } from '../../shared/scenarioNames'
import { otherWarnings } from '../../shared/shortfalls'
import { changeFacts, namesIn } from '../changes'
import { faresInForce } from '../fares'
import type { Context, Part, Words } from '../model'
import { listInWords } from '../phrases'
import { figureColumns } from './places'

/** A first page has room for so many changes of a scenario. */
const MOST_CHANGES = 6
/** With more proposals than this, the tables speak for them. */
const MOST_TOLD = 3
/** A smaller change in revenue does not show. */
const NOISE = 0.005

export const changesTimes = ({ time }: Proposal): boolean => time.more.trips + time.less.trips > 0

/** "revenue rises by $1,200 (6.6%)" */
function movement(
  subject: 'revenue' | 'trips' | 'boardings',
  [before, after]: number[],
  figure: (amount: number) => string,
  locale?: string,
): string {
  const ending = subject === 'revenue' ? 's' : ''
  const relative = changeOf({ before, after })
  if (relative === 0) return `${subject} stay${ending} at ${figure(before)}`
  const share = relative === null ? '' : ` (${changeInWords(relative, locale).slice(1)})`
  return `${subject} ${after > before ? 'rise' : 'fall'}${ending} by ${figure(Math.abs(after - before))}${share}`
}

function totalsClause({ before, after }: Proposal, impact: Impact, write: ImpactFormat): string {
  const income = impact.costUnit === 'boardings' ? 'boardings' : 'revenue'
  const { period } = impact.ridership
  return (
    (period ? `a ${period}’s ` : '') +
    [
      movement(income, [before.revenue, after.revenue], write.revenue, write.locale),
      movement('trips', [before.trips, after.trips], write.trips, write.locale),
    ].join(', and ')
  )
}

/** "Of today's trips, 60% cost more (by $0.40 on average) and 40% cost less (by …)." */
function moversSentence(proposal: Proposal, { costUnit }: Impact, write: ImpactFormat): string {
  const { fare, time, lost, before } = proposal
  const share = (part: number): string => (part > 1 - 1e-9 ? 'all' : formatShare(part, write.locale))
  const clause = (movers: Movers, verb: string, figure: (size: number) => string): string | false =>
    movers.trips > 0 &&
    `${share(movers.share)} ${verb} (by ${figure(Math.abs(movers.meanChange))} on average)`
  const [more, less] =
    costUnit === 'boardings' ? ['take more rides', 'take fewer'] : ['cost more', 'cost less']
  const fares = listInWords([
    clause(fare.more, more, write.fare),
    clause(fare.less, less, write.fare),
    lost > 0 && `${share(lost / before.trips)} can no longer be made`,
  ])
  const times = listInWords([
    clause(time.more, 'take longer', write.time),
    clause(time.less, 'are quicker', write.time),
  ])
  if (!fares && !times) return 'No trip changes in fare or in travel time.'
  const sentence = `Of today's trips, ${[fares || 'none changes in fare', times].filter(Boolean).join('; ')}.`
  return sentence.replace("Of today's trips, all", "All of today's trips")
}

/** The least and the greatest change in revenue under the assumptions that were tried. */
function revenueRange({ sensitivity: { elasticity, valueOfTime } }: Proposal): [number, number] {
  const changes = [...elasticity, ...valueOfTime].map(({ before, after }) => after.revenue - before.revenue)
  return [Math.min(...changes), Math.max(...changes)]
}

export function impactFindings(impact: Impact, write: ImpactFormat): string[] {
  const { proposals, before, ridership, costUnit } = impact
  const basis = ridership.isEstimate
    ? 'The trips are an estimate, not a count, and the riders’ response is a model.'
    : 'The riders’ response is a model, not a measurement.'
  if (before.trips === 0) return ['No trip of the table has a journey today, so there are no totals.', basis]
  if (proposals.length === 0) {
    const brings = `${costUnit === 'boardings' ? 'make' : 'bring'} ${write.revenue(before.revenue)}${costUnit === 'boardings' ? ' boardings' : ''}`
    return [`Today, ${write.trips(before.trips)} trips ${brings}. No proposal is held against them.`, basis]
  }
  const open = proposals.flatMap((proposal) => {
    const [least, most] = revenueRange(proposal)
    return least < -NOISE && most > NOISE ? `“${proposal.name}”` : []
  })
  const totals = proposals
    .slice(0, MOST_TOLD)
    .map((proposal) => `Under “${proposal.name}”, ${totalsClause(proposal, impact, write)}.`)
  return [
    ...(proposals.length > MOST_TOLD ? [extremesSentence(proposals, write)] : totals),
    ...(proposals.length === 1 ? [moversSentence(proposals[0], impact, write)] : []),
    basis,
    ...(open.length > 0 && costUnit !== 'boardings'
      ? [
          `With other assumptions, revenue can either rise or fall${proposals.length > 1 ? ` under ${listInWords(open)}` : ''}.`,
        ]
      : []),
  ]
}

function extremesSentence(proposals: Proposal[], write: ImpactFormat): string {
  const span = (measure: 'revenue' | 'trips'): string => {
    const sorted = proposals.toSorted((a, b) => a.after[measure] - b.after[measure])
    const ends = [sorted[0], sorted[sorted.length - 1]].map(
      ({ name, before, after }) => `${signed(after[measure] - before[measure], write[measure])} (“${name}”)`,
    )
    return `from ${ends.join(' to ')}`
  }
  return `Over the ${proposals.length} proposals, the change in revenue runs ${span('revenue')}, and that in trips ${span('trips')}.`
}

function proposedPart(impact: Impact, write: ImpactFormat, { workspace, locale }: Context): Part {
  const { first, proposals } = impact
  const names = namesIn(workspace)
  const scenarioOf = ({ settings }: SideBasis): string => settings.scenario ?? BASELINE
  function changesOf(side: SideBasis): string[] {
    const scenario = scenarioNamed(workspace.scenarios, scenarioOf(side))
    if (scenario.name === BASELINE) return []
    const all = changeFacts(scenario, workspace.effects(scenario), names, locale).map(([, words]) => words)
    return all.length > MOST_CHANGES + 1
      ? [
          ...all.slice(0, MOST_CHANGES),
          `The last section lists its ${all.length - MOST_CHANGES} other changes.`,
        ]
      : all
  }
  /** Prices that a later change scales are not the ones that riders would pay. */
  function scaledPrices(side: SideBasis): string | false {
    const { changes } = scenarioNamed(workspace.scenarios, scenarioOf(side))
    const kinds = changes.filter(({ off }) => !off).map(({ kind }) => kind)
    if (!kinds.slice(0, Math.max(0, kinds.lastIndexOf('scale-fares'))).includes('fares')) return false
    const fares = faresInForce(
      { name: side.name, asked: side.settings, applied: impact },
      [],
      workspace,
      names,
      locale,
    )
    return `Together, that makes ${fares.replace(/^Designed fares: /, '')}`
  }
  const todays = changesOf(first)
  function described(proposal: Proposal): string {
    const { target } = proposal
    if (target?.isMet)
      return `As “${target.over}”, with all fares changed by ${percentInWords(target.percent)} to bring at least ${write.revenue(target.revenue)}.`
    if (target) return targetInWords(proposal, write)
    const { date, feeds } = proposal.settings
    const isOwnScenario = scenarioOf(proposal) !== scenarioOf(first)
    const words = [
      ...(isOwnScenario ? changesOf(proposal) : []),
      isOwnScenario && scaledPrices(proposal),
      isOwnScenario && todays.length > 0 && `The changes of “${first.name}” are not made.`,
      date && date !== first.settings.date && `Run the timetable of ${formatDate(date, 'weekday', locale)}.`,
      feeds && String(feeds) !== String(first.settings.feeds) && `Run the service of ${listInWords(feeds)}.`,
    ]
    return words.filter(Boolean).join(' ') || 'It changes nothing.'
  }
  return {
    heading: proposals.length > 0 ? 'What is proposed' : 'What is priced',
    points: [
      ...proposals.map((proposal) => ({ lead: proposal.name, text: described(proposal) })),
      ...(todays.length > 0 || proposals.length === 0
        ? [{ lead: `Today, in this report, is “${first.name}”`, text: todays.join(' ') }]
        : []),
    ],
  }
}

function totalsPart(impact: Impact, service: string[], write: ImpactFormat): Part {
  const totals = totalsOf(impact, write)
  const rows: Words[][] = [
    ['Today', ...totals.map(({ before }) => before)],
    ...impact.proposals.map(({ name }, index) => [
      name,
      ...totals.map(({ after }) => ({ text: after[index].figure, note: after[index].change })),
    ]),
  ]
  const titles =
    impact.costUnit === 'boardings'
      ? ['Trips', 'Boardings', 'Rides a trip', 'Average time']
      : ['Trips', 'Revenue', 'Average fare', 'Average time']
  const notes = [
    leftOutInWords(impact, write),
    ...impact.proposals.map((proposal) => unservedInWords(proposal, write)),
    ...service,
    service.length > 0 && 'Revenue is before any cost.',
    service.length > 0 &&
      impact.model.timeElasticity === 0 &&
      'A quicker or slower journey is assumed to win or lose no riders.',
  ]
  return {
    heading: `Riders and revenue${impact.ridership.period ? `, for a ${impact.ridership.period}` : ''}`,
    listing: {
      columns: [{ title: 'Scenario' }, ...figureColumns(titles)],
      rows: () => rows.map((cells) => ({ cells })),
    },
    footnote: notes.filter(Boolean).join(' '),
    whole: true,
  }
}

const TESTED = { fare: 'average fare', time: 'average time', served: 'trips that can be made' }

/** Each of a group's tests in which anything moves. */
function groupClauses({ tests }: GroupEffect, locale?: string): string {
  const all = (['fare', 'time', 'served'] as const).flatMap((name) => {
    const test = tests[name]
    return test && (test.group !== 0 || test.others !== 0) ? [{ name, test }] : []
  })
  const change = (value: EquityTest['group']): string =>
    value === null ? 'up from nothing' : testedChange(value, locale)
  if (all.length === 0) return 'no change, as for everyone else'
  if (all.some(({ test }) => test.verdict === 'untested')) return 'there is nobody to compare'
  return all
    .map(({ name, test }) => {
      const verdict =
        test.verdict === 'within'
          ? 'which is within the threshold'
          : `so it is ${test.verdict} off than they are`
      return `${TESTED[name]} ${change(test.group)} against ${change(test.others)} for everyone else, ${verdict}`
    })
    .join('; ')
}

function equityPoints({ proposals, threshold }: Impact, locale?: string): Part['points'] {
  if (proposals[0].groups.length === 0)
    return [{ text: 'No groups of riders were given, so this report has no equity test.' }]
  if (proposals.length === 1)
    return proposals[0].groups.map((group) => ({
      lead: columnTitle(group.name),
      text: `${capitalized(groupClauses(group, locale))}.`,
    }))
  return proposals.map(({ name, groups }) => {
    const those = (verdict: EquityTest['verdict'], words: string): string | false => {
      const found = groups.flatMap(({ name, tests }) => {
        const respects = (['fare', 'time', 'served'] as const).filter(
          (each) => tests[each]?.verdict === verdict,
        )
        const names = respects.map((each) => (each === 'served' ? 'lost trips' : each))
        return names.length > 0 ? [`${columnTitle(name)} (${names.join(', ')})`] : []
      })
      return found.length > 0 && `${words}: ${found.join(', ')}.`
    }
    const sentences = [
      those('worse', 'Worse off than everyone else'),
      those('better', 'Better off than everyone else'),
      those('untested', 'Nobody to compare'),
    ].filter(Boolean)
    return {
      lead: name,
      text: sentences.join(' ') || `Every group is within the threshold of ${threshold}%.`,
    }
  })
}

function winnersPart(impact: Impact, write: ImpactFormat): Part {
  const { proposals, threshold, costUnit } = impact
  const share = (part: number): string => formatShare(part, write.locale)
  const cell = ({ share: part, meanChange }: Movers, figure: (size: number) => string): Words =>
    meanChange === 0 ? share(part) : { text: share(part), note: `by ${figure(Math.abs(meanChange))}` }
  const unknown = Math.max(0, ...proposals[0].groups.map((group) => group.unknown))
  const fareTitles =
    costUnit === 'boardings'
      ? ['More rides', 'As many', 'Fewer rides']
      : ['Pay more', 'Pay the same', 'Pay less']
  const columns: [title: string, cell: (proposal: Proposal) => Words][] = (
    ['more', 'same', 'less'] as const
  ).map((way, index) => [fareTitles[index], ({ fare }) => cell(fare[way], write.fare)])
  if (proposals.some(changesTimes))
    columns.push(
      ['Slower', ({ time }) => cell(time.more, write.time)],
      ['Quicker', ({ time }) => cell(time.less, write.time)],
    )
  if (proposals.some(({ lost }) => lost > 0))
    columns.push(['No journey', ({ lost, before }) => share(lost / before.trips)])
  return {
    heading: 'Who gains and who loses',
    listing: {
      columns: [
        { title: 'Share of today’s trips, and average change' },
        ...figureColumns(columns.map(([title]) => title)),
      ],
      rows: () =>
        proposals.map((each) => ({ cells: [each.name, ...columns.map(([, cellOf]) => cellOf(each))] })),
    },
    points: equityPoints(impact, write.locale),
    footnote: [
      proposals[0].groups.length > 0 &&
        `A group is worse or better off where its change differs from everyone else’s by more than ${threshold}% of theirs.`,
      proposals[0].groups.some(({ basis }) => basis === 'zones') &&
        'Who rides is estimated from who lives where a trip starts.',
      unknown > 0 &&
        `${capitalized(share(unknown / impact.before.trips))} of the trips start where nobody is known to live, and are in no test.`,
      proposals.some(changesTimes) &&
        'Fares and times also change where riders switch routes, as to a cheaper and slower one.',
    ]
      .filter(Boolean)
      .join(' '),
    whole: true,
  }
}

/** How far the only proposal's change in revenue moves under the other assumptions that were tried. Empty where it does not. */
function rangeSentence(proposals: Proposal[], write: ImpactFormat): string {
  if (proposals.length > 1) return ''
  const [least, most] = revenueRange(proposals[0]).map((each) => signed(each, write.revenue))
  return least === most
    ? ''
    : ` With the other assumptions that were tried, the change in revenue lies between ${least} and ${most}.`
}

function trustPart(impact: Impact, loopholes: string[], write: ImpactFormat): Part {
  const { ridership, model, proposals, costUnit, first } = impact
  const { elasticity, timeElasticity } = model
  const response = (value: number, cause: string): string => {
    const x = 0.1 / 2.1
    const change = (1 + value * x) / (1 - value * x) - 1
    return `${cause} ${change < 0 ? 'loses' : 'adds'} ${formatShare(Math.abs(change), write.locale)} of the trips`
  }
  const responses = listInWords([
    elasticity !== 0 && response(elasticity, 'a fare that is 10% higher'),
    timeElasticity !== 0 && response(timeElasticity, 'a journey that is 10% longer'),
  ])
  const estimated = Math.max(...[first, ...proposals].map((side) => side.estimated.trips))
  const warnings = otherWarnings([impact]).length
  return {
    heading: 'How far to trust these figures',
    points: [
      {
        lead: ridership.isEstimate ? 'The trips are an estimate' : 'The trips',
        text: ridership.isEstimate
          ? 'They come from where people live and work, and nobody counted them. Trust the percentages more than the totals.'
          : `They come from ${ridership.source}. All totals are for ${ridership.period ? `a ${ridership.period}` : 'the period that this table covers'}.`,
      },
      ...(proposals.length > 0
        ? [
            {
              lead: 'The response is a model',
              text: `It assumes that ${responses || 'people ride as often as today'}.${costUnit === 'boardings' ? '' : rangeSentence(proposals, write)}`,
            },
          ]
        : []),
      {
        lead:
          costUnit === 'boardings'
            ? 'There is no fare data'
            : [impact.first, ...proposals].some(({ onPasses }) => onPasses)
              ? 'Revenue is at single fares, or at passes where they are cheaper'
              : 'Revenue is at single fares',
        text: [
          costUnit === 'boardings'
            ? 'Rides are counted in place of fares.'
            : 'It can differ from the accounts, for reasons that the assumptions give.',
          estimated > 0 && `The fare of up to ${write.trips(estimated)} trips is an estimate.`,
          warnings > 0 && `The last section has ${warnings === 1 ? 'one warning' : `${warnings} warnings`}.`,
        ]
          .filter(Boolean)
          .join(' '),
      },
      ...(loopholes.length > 0
        ? [{ lead: 'Loopholes and gaps in the fares', text: loopholes.join(' ') }]
        : []),
    ],
    whole: true,
  }
}

/** What a board member reads if nothing else. It is given sentences on changes of service and on the fare audit. */
export function firstPageParts(
  impact: Impact,
  { service, loopholes }: Record<'service' | 'loopholes', string[]>,
  write: ImpactFormat,
  context: Context,
): Part[] {
  return [
    proposedPart(impact, write, context),
    totalsPart(impact, service, write),
    ...(impact.proposals.length > 0 && impact.before.trips > 0 ? [winnersPart(impact, write)] : []),
    trustPart(impact, loopholes, write),
  ].map((part) => ({ ...part, isSummary: true }))
}
