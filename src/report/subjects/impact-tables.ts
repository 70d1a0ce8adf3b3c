import { columnTitle } from '../../shared/columnWords'
import { VERDICT_WORDS } from '../../shared/equity'
import type { Effect, Impact, Proposal, Totals } from '../../shared/impact'
import { REASON_WORDS } from '../../shared/impactWords'
import { type Cell, columnsOf, costCell, timeCell } from '../cells'
import type { Table } from '../model'
import { burdenOf } from './impact-parts'

type Titles = [key: string, title: string][]

const rounded = (value: number | null, digits: number): number | null =>
  value === null ? null : Number(value.toFixed(digits))

export const TOTAL_COLUMNS: Titles = [
  ['trips', 'Trips'],
  ['revenue', 'Revenue'],
  ['mean_fare', 'Mean fare'],
  ['mean_time_seconds', 'Mean time'],
]

const money = (amount: number | null, impact: Impact, digits = 2): Cell =>
  costCell(amount?.toFixed(digits), impact)
const time = (seconds: number | null, impact: Impact): Cell => timeCell(rounded(seconds, 1), impact)

export function totalCells(totals: Totals | undefined, impact: Impact): Cell[] {
  if (!totals) return TOTAL_COLUMNS.map(() => null)
  const { trips, revenue, meanFare, meanTime } = totals
  return [rounded(trips, 2), money(revenue, impact), money(meanFare, impact, 4), time(meanTime, impact)]
}

/** Means are at today's trips. */
const EFFECT_TITLES = [
  ...['Trips', 'Revenue', 'Mean fare', 'Mean time'].flatMap((title) => [`${title} today`, `${title} after`]),
  ...['Pay more', 'Pay the same', 'Pay less', 'Slower', 'Quicker', 'Trips lost', 'Change in fares paid'],
]

function effectCells(effect: Effect, impact: Impact): Cell[] {
  const { before, after, fare, time: times, lost } = effect
  return [
    ...[before, after].map(({ trips }) => rounded(trips, 2)),
    ...[before, after].map(({ revenue }) => money(revenue, impact)),
    ...[fare.before, fare.after].map((mean) => money(mean, impact, 4)),
    ...[times.before, times.after].map((mean) => time(mean, impact)),
    ...[fare.more, fare.same, fare.less, times.more, times.less].map(({ trips }) => rounded(trips, 2)),
    rounded(lost, 2),
    money(burdenOf(effect), impact),
  ]
}

export function tableOf(name: string, titles: string[], rows: Cell[][]): Table[] {
  const columns = columnsOf(...titles.map((title): Titles[number] => [title, title]))
  return rows.length > 0 ? [{ name, columns, rows: () => rows }] : []
}

/** The sheets of a workbook, with the origins in their place among them. */
export function impactTables(impact: Impact, origins: Table): Table[] {
  const { first, before, proposals, leftOut } = impact
  const ofEach = (rowsOf: (proposal: Proposal) => Cell[][]): Cell[][] =>
    proposals.flatMap((proposal) => rowsOf(proposal).map((row) => [proposal.name, ...row]))
  const totals = TOTAL_COLUMNS.map(([, title]) => title)
  return [
    ...tableOf(
      'Totals',
      ['Scenario', ...totals, 'Change in trips', 'Change in revenue', 'Trips lost', 'Trips left out'],
      [{ name: first.name, after: before, lost: 0 }, ...proposals].map(({ name, after, lost }) => [
        name,
        ...totalCells(after, impact),
        rounded(after.trips - before.trips, 2),
        money(after.revenue - before.revenue, impact),
        rounded(lost, 2),
        rounded(leftOut.trips, 2),
      ]),
    ),
    ...tableOf(
      'Riders',
      ['Proposal', 'Who', ...EFFECT_TITLES],
      ofEach((proposal) => [
        ['Everyone', ...effectCells(proposal, impact)],
        ...proposal.groups.flatMap(({ name, members, others }) => [
          [columnTitle(name), ...effectCells(members, impact)],
          [`Everyone but: ${columnTitle(name)}`, ...effectCells(others, impact)],
        ]),
      ]),
    ),
    ...tableOf(
      'Equity',
      [
        'Proposal',
        'Group',
        'Measure',
        'Its change (%)',
        'Everyone else’s (%)',
        'Ratio',
        'Threshold (%)',
        'Finding',
      ],
      ofEach(({ groups }) =>
        groups.flatMap(({ name, tests }) =>
          (
            [
              ['Mean fare', tests.fare],
              ['Mean time', tests.time],
              ['Trips that keep a journey', tests.served],
            ] as const
          ).flatMap(([measure, test]) => {
            if (!test) return []
            const changes = [test.group, test.others].map((change) => rounded(change && change * 100, 3))
            const finding = [rounded(test.ratio, 3), impact.threshold, VERDICT_WORDS[test.verdict]]
            return [[columnTitle(name), measure, ...changes, ...finding]]
          }),
        ),
      ),
    ),
    origins,
    ...tableOf(
      'Pairs',
      ['Proposal', 'Among the greatest changes in', 'From', 'To', ...EFFECT_TITLES],
      ofEach(({ pairs }) =>
        (['byRevenue', 'byTime'] as const).flatMap((by) =>
          pairs[by].map((pair) => [
            by === 'byTime' ? 'Time' : 'Revenue',
            pair.from.name,
            pair.to.name,
            ...effectCells(pair, impact),
          ]),
        ),
      ),
    ),
    ...tableOf(
      'Sensitivity',
      [
        'Proposal',
        'Assumption',
        'Value',
        ...['today', 'after'].flatMap((side) => totals.map((title) => `${title} ${side}`)),
      ],
      ofEach(({ sensitivity }) =>
        (['elasticity', 'valueOfTime'] as const).flatMap((assumption) =>
          sensitivity[assumption].map(({ value, before, after }) => [
            assumption === 'elasticity' ? 'Elasticity' : 'Value of time',
            value,
            ...totalCells(before, impact),
            ...totalCells(after, impact),
          ]),
        ),
      ),
    ),
    ...tableOf(
      'Left out',
      ['Reason', 'Trips', 'Rows'],
      leftOut.reasons.map(({ reason, trips, rows }) => [
        `Trips ${REASON_WORDS[reason]}`,
        rounded(trips, 2),
        rows,
      ]),
    ),
  ]
}
