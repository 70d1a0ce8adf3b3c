import { columnTitle } from './columnWords'
import { changeOf, type EquityTest, type Shift } from './equity'
import { formatShare } from './format'
import type { Effect, GroupEffect, Impact, Movers, Proposal, Totals, Variation } from './impact'
import { bandInWords, changeInWords, type ImpactFormat, signed } from './impactWords'

/** Figures as the window and the command line show them. A row's first cell names it. */
export interface WordTable {
  head: string[]
  rows: string[][]
}

/** A measure on the first side, then on each other with its change. */
export interface SideTotal {
  title: string
  before: string
  after: { figure: string; change: string }[]
}

type Measure = [title: string, figure: keyof Totals, write: (value: number) => string]

function measuresOf(write: ImpactFormat): Measure[] {
  return [
    ['Trips', 'trips', write.trips],
    ['Revenue', 'revenue', write.revenue],
    ['Mean fare', 'meanFare', write.fare],
    ['Mean time', 'meanTime', write.time],
  ]
}

/** For each measure, its figure on the first side, then on each proposal with its change. */
export function totalsOf({ before, proposals }: Impact, write: ImpactFormat): SideTotal[] {
  return measuresOf(write).map(([title, measure, figureOf]) => {
    const [was, figure] = [
      before[measure],
      (value: number | null): string => (value === null ? '–' : figureOf(value)),
    ]
    return {
      title,
      before: figure(was),
      after: proposals.map(({ after: { [measure]: now } }) => {
        if (was === null || now === null) return { figure: figure(now), change: '' }
        const relative = changeOf({ before: was, after: now })
        const amount = signed(now - was, figureOf)
        if (relative === null) return { figure: figure(now), change: amount }
        if (figureOf(Math.abs(now - was)) !== figureOf(0))
          return { figure: figure(now), change: `${amount} (${changeInWords(relative, write.locale)})` }
        const slight =
          Math.abs(relative) < 0.001 ? 'next to no change' : changeInWords(relative, write.locale)
        return { figure: figure(now), change: relative === 0 ? 'no change' : slight }
      }),
    }
  })
}

/** Who pays more, the same or less, who is slower or faster, and who has no journey any more. */
export function moversTable({ fare, time, lost, before }: Effect, write: ImpactFormat): WordTable {
  const row = (
    title: string,
    { trips, share, meanChange }: Movers,
    figure: (value: number) => string,
  ): string[] => [
    title,
    write.trips(trips),
    formatShare(share),
    meanChange === 0 ? '–' : signed(meanChange, figure),
  ]
  const isTimed = time.more.trips + time.less.trips > 0
  return {
    head: ["Of today's trips", 'Trips', 'Share', 'Mean change'],
    rows: [
      row('Pay more', fare.more, write.fare),
      row('Pay the same', fare.same, write.fare),
      row('Pay less', fare.less, write.fare),
      ...(lost > 0 ? [['Lose their journey', write.trips(lost), formatShare(lost / before.trips), '–']] : []),
      ...(isTimed
        ? [row('Take longer', time.more, write.time), row('Take less time', time.less, write.time)]
        : []),
    ],
  }
}

export function bandsTable({ bands, before }: Proposal, write: ImpactFormat): WordTable {
  return {
    head: ['Change in fare', 'Trips', 'Share'],
    rows: bands.map((band) => [
      bandInWords(band, write),
      write.trips(band.trips),
      formatShare(band.trips / before.trips),
    ]),
  }
}

export function pairsTable({ pairs }: Proposal, by: keyof Proposal['pairs'], write: ImpactFormat): WordTable {
  const hours = (seconds: number): string => `${write.trips(seconds / 3600)} h`
  const isByTime = by === 'byTime'
  return {
    head: ['Pair', 'Trips', ...(isByTime ? ['Time', 'In all'] : ['Fare', 'Revenue'])],
    rows: pairs[by].map(({ from, to, before, after, fare, time }) => [
      `${from.name} → ${to.name}`,
      write.trips(before.trips),
      fare.after === null
        ? 'No journey'
        : isByTime
          ? shiftInWords(time, write.time)
          : shiftInWords(fare, write.fare),
      isByTime
        ? signed(time.more.trips * time.more.meanChange + time.less.trips * time.less.meanChange, hours)
        : signed(after.revenue - before.revenue, write.revenue),
    ]),
  }
}

export function sensitivityTables(
  { sensitivity }: Proposal,
  write: ImpactFormat,
): Record<keyof Proposal['sensitivity'], WordTable> {
  const tableOf = (title: string, variations: Variation[], name: (value: number) => string): WordTable => ({
    head: [title, 'Trips', 'Change', 'Revenue', 'Change'],
    rows: variations.map(({ value, before, after }) => [
      name(value),
      write.trips(after.trips),
      changeInWords(changeOf({ before: before.trips, after: after.trips })),
      write.revenue(after.revenue),
      changeInWords(changeOf({ before: before.revenue, after: after.revenue })),
    ]),
  })
  return {
    elasticity: tableOf('Elasticity', sensitivity.elasticity, (value) => String(value).replace('-', '−')),
    valueOfTime: tableOf('Value of time', sensitivity.valueOfTime, (value) =>
      value === 0 ? 'None' : `${write.fare(value)} an hour`,
    ),
  }
}

/** "$2.00 → $2.20", or one figure where both read alike. */
export function shiftInWords({ before, after }: Shift, write: (value: number) => string): string {
  if (before === null || after === null) return '–'
  return [...new Set([write(before), write(after)])].join(' → ')
}

/** A group against everyone else, in one respect. */
export interface EquityRow {
  title: string
  members: string
  others: string
  test?: EquityTest | null
}

export function groupRows(group: GroupEffect, write: ImpactFormat): { name: string; rows: EquityRow[] } {
  const { members, others, tests } = group
  const row = (title: string, cell: (effect: Effect) => string, test?: EquityTest): EquityRow => ({
    title,
    members: cell(members),
    others: cell(others),
    test,
  })
  const pay = (title: string, way: 'more' | 'same' | 'less'): EquityRow =>
    row(title, ({ fare, before }) => (before.trips > 0 ? formatShare(fare[way].share, write.locale) : '–'))
  return {
    name: columnTitle(group.name),
    rows: [
      row('Trips', ({ before }) => write.trips(before.trips)),
      row('Mean fare', ({ fare }) => shiftInWords(fare, write.fare), tests.fare),
      row('Mean time', ({ time }) => shiftInWords(time, write.time), tests.time),
      ...(tests.served ? [row('Lose their journey', ({ lost }) => write.trips(lost), tests.served)] : []),
      pay('Pay more', 'more'),
      pay('Pay the same', 'same'),
      pay('Pay less', 'less'),
    ],
  }
}
