import { rampColors, PLAIN_COLORS } from '../../charts/ramps'
import { capitalized } from '../../charts/placeMaps'
import { formatShare, localizeDates } from '../../shared/format'
import type { Effect, GroupEffect, Impact, Proposal, Variation } from '../../shared/impact'
import { type EquityRow, groupRows, pairsTable } from '../../shared/impactTables'
import { changeOf } from '../../shared/equity'
import { bandInWords, changeInWords, type ImpactFormat, REASON_WORDS, signed } from '../../shared/impactWords'
import { barChart } from '../figures/bars'
import type { Listing, Part, Words } from '../model'
import { groupPart, thresholdInWords } from './equity-parts'
import { headed, SHORT_TABLE } from './journey-parts'
import { figureColumns, listingOf } from './places'

/** "Flat fare: the rest" among several proposals, and "The rest" for the only one. */
export const titleUnder = ({ proposals }: Impact, { name }: Proposal, title: string): string =>
  proposals.length > 1 ? `${name}: ${title}` : capitalized(title)

/** Today's trips by how much their fare changes. */
export function bandParts(impact: Impact, write: ImpactFormat): Part[] {
  const { same, lost } = PLAIN_COLORS.light
  const parts = impact.proposals.flatMap((proposal): Part[] => {
    const { name, bands, fare } = proposal
    const barsOf = (way: 'more' | 'less'): { label: string; color: string; amount: number }[] => {
      const [color] = rampColors(way === 'more' ? 'worse' : 'better', 'light', 1)
      return bands
        .filter((band) => band.way === way)
        .map((band) => ({ label: bandInWords(band, write), color, amount: band.trips }))
    }
    const bars = [
      ...barsOf('less'),
      { label: 'The same', color: same, amount: fare.same.trips },
      ...barsOf('more'),
      { label: 'No journey any more', color: lost, amount: proposal.lost },
    ].filter(({ amount }) => amount > 0)
    const caption = `Today’s trips, by how much their fare changes under “${name}”.`
    const subheading = impact.proposals.length > 1 ? name : undefined
    return bands.length > 0
      ? [
          {
            subheading,
            figure: { name: 'chart', caption, draw: () => barChart(bars, write.locale, write.trips) },
          },
        ]
      : []
  })
  return headed('How much more or less riders pay', parts)
}

/** What those who keep a journey would pay in all, over what they pay today. */
export const burdenOf = ({ fare: { more, less } }: Effect): number =>
  more.trips * more.meanChange + less.trips * less.meanChange

function equityRows(group: GroupEffect, write: ImpactFormat): EquityRow[] {
  const { members, others } = group
  const [trips, ...rest] = groupRows(group, write).rows
  const whole = members.before.trips + others.before.trips
  const [ownTrips, theirTrips] = [members, others].map(
    ({ before }) =>
      `${write.trips(before.trips)}${whole > 0 ? ` (${formatShare(before.trips / whole, write.locale)})` : ''}`,
  )
  const burdens = [members, others].map(burdenOf)
  const [own, theirs] = burdens.map((burden) => signed(burden, write.revenue))
  const [ownShare, theirShare] = burdens.map((burden) =>
    formatShare(burden / (burdens[0] + burdens[1]), write.locale),
  )
  return [
    { ...trips, title: 'Trips today (and share of all)', members: ownTrips, others: theirTrips },
    ...rest,
    { title: 'Change in fares paid, riding as today', members: own, others: theirs },
    ...(burdens[0] * burdens[1] > 0
      ? [{ title: 'Share of that change', members: ownShare, others: theirShare }]
      : []),
  ]
}

export function equityParts(impact: Impact, write: ImpactFormat): Part[] {
  const { proposals, threshold } = impact
  const groups = proposals.at(0)?.groups ?? []
  if (groups.length === 0) return []
  const zones = groups.some(({ basis }) => basis === 'zones')
    ? ' Who rides is estimated from who lives where a trip starts: a group with a third of a zone’s residents is given a third of its trips.'
    : ''
  const [chief, ...rest] = proposals.flatMap((proposal) =>
    proposal.groups.map((group) => {
      const { name } = groupRows(group, write)
      return groupPart(titleUnder(impact, proposal, name), name, equityRows(group, write), write.locale)
    }),
  )
  return [
    {
      heading: 'Equity',
      whole: true,
      next: chief,
      text: `Each group is held against everyone else, at today’s trips.${zones} ${thresholdInWords(threshold, write.locale)}`,
    },
    ...rest,
  ]
}

export function pairParts(impact: Impact, write: ImpactFormat, limit: number): Part[] {
  const titles = {
    byRevenue: 'the greatest changes in revenue',
    byTime: 'the greatest changes in riders’ time',
  }
  const parts = impact.proposals.flatMap((proposal) =>
    (['byRevenue', 'byTime'] as const).flatMap((by): Part[] => {
      const rows = pairsTable(proposal, by, write).rows.slice(0, limit)
      const head = [
        'From and to',
        'Trips today',
        ...(by === 'byTime' ? ['Time', 'Change for all riders'] : ['Fare', 'Change in revenue']),
      ]
      const subheading = titleUnder(impact, proposal, titles[by])
      return rows.length > 0
        ? [{ subheading, listing: listingOf({ head, rows }), whole: rows.length <= SHORT_TABLE }]
        : []
    }),
  )
  return headed('The journeys that matter most', parts)
}

/** A row for each value of an assumption, and for each proposal its change in trips and in revenue. */
export function sensitivityParts(impact: Impact, write: ImpactFormat): Part[] {
  const { proposals, model, costUnit } = impact
  if (proposals.length === 0) return []
  const cell = ({ before, after }: Variation, measure: 'trips' | 'revenue'): Words => ({
    text: signed(after[measure] - before[measure], write[measure]),
    note: changeInWords(changeOf({ before: before[measure], after: after[measure] }), write.locale),
  })
  function part(
    assumption: keyof Proposal['sensitivity'],
    title: string,
    name: (value: number) => string,
  ): Part {
    const values = proposals[0].sensitivity[assumption].map(({ value }) => value)
    const rows = proposals.flatMap((proposal) =>
      (['trips', 'revenue'] as const).map((measure) => ({
        cells: [
          titleUnder(impact, proposal, `change in ${measure}`),
          ...proposal.sensitivity[assumption].map((variation) => cell(variation, measure)),
        ],
      })),
    )
    if (rows.every(({ cells }) => new Set(cells.slice(1).map((each) => JSON.stringify(each))).size === 1))
      return {
        footnote: `Any value from ${name(values[0]).toLowerCase()} to ${name(values[values.length - 1])} that was tried gives the same changes.`,
        whole: true,
      }
    const titles = values.map((value) => name(value) + (value === model[assumption] ? ' (used)' : ''))
    return { listing: { columns: [{ title }, ...figureColumns(titles)], rows: () => rows }, whole: true }
  }
  const responses: Part = {
    subheading: 'If riders respond more or less to fares',
    text: 'The elasticity says how strongly they respond. At 0 nobody rides less when fares rise. At −0.5, a rise of 1% loses about 0.5% of the trips.',
    ...part('elasticity', 'Elasticity', (value) =>
      signed(value, (size) => size.toLocaleString(write.locale)),
    ),
  }
  const choices: Part = {
    subheading: 'If riders pay more or less to save time',
    text: 'The value of time is what a rider would pay to save an hour. With none, all take the cheapest journey. It applies both today and under a proposal.',
    ...part('valueOfTime', 'Value of an hour', (value) => (value === 0 ? 'None' : write.fare(value))),
  }
  return headed('If the assumptions are wrong', costUnit === 'boardings' ? [choices] : [responses, choices])
}

export function assumptionParts({ assumptions, leftOut }: Impact, write: ImpactFormat): Part[] {
  const rows = leftOut.reasons.map(({ reason, trips, rows, examples }) => ({
    cells: [
      `Trips ${REASON_WORDS[reason]}`,
      write.trips(trips),
      write.trips(rows),
      examples
        .slice(0, 3)
        .map(
          (row) =>
            `${row.from === row.to ? row.from : `${row.from} to ${row.to}`} (${write.trips(row.trips)})`,
        )
        .join('; '),
    ],
  }))
  const columns: Listing['columns'] = [
    { title: 'Reason' },
    ...figureColumns(['Trips', 'Rows']),
    { title: 'The largest rows, with their trips', kind: 'aside' },
  ]
  return [
    {
      heading: 'Assumptions',
      points: assumptions.map((text) => ({ text: localizeDates(text, write.locale) })),
    },
    ...(rows.length > 0
      ? [
          {
            subheading: 'Trips that are left out',
            text: 'They count neither today nor under any proposal.',
            listing: { columns, rows: () => rows },
            whole: true,
          },
        ]
      : []),
  ]
}
