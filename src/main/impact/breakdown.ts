import { addTo } from '../../core/arrays'
import type { Band, Burden, LeftOut, PairEffect, Proposal } from '../../shared/impact'
import type { Ridership } from '../../shared/ridership'
import { type Demand, Tally } from './tally'

const MOST_PAIRS = 20
const MOST_EXAMPLES = 10
const BANDS_A_WAY = 4

/** The greatest of 1, 2 and 5 times a power of ten that is at most `value`, which is above 0. */
export function roundDown(value: number): number {
  const power = Math.floor(Math.log10(value))
  return (
    [5, 2].map((lead) => Number(`${lead}e${power}`)).find((round) => round <= value) ?? Number(`1e${power}`)
  )
}

/** The mean change among those who have one falls about in the middle of the bands. */
export function bandsOf(first: Demand, second: Demand, { more, less }: Burden): Band[] {
  if (more.trips + less.trips === 0) return []
  const usual = (more.trips * more.meanChange - less.trips * less.meanChange) / (more.trips + less.trips)
  const width = Math.max(0.01, roundDown(usual * 0.8))
  const bound = (band: number): number => Number((band * width).toPrecision(12))
  const [savings, rises] = (['less', 'more'] as const).map((way) =>
    Array.from({ length: BANDS_A_WAY }, (_, band): Band => ({
      way,
      over: bound(band),
      upTo: band === BANDS_A_WAY - 1 ? null : bound(band + 1),
      trips: 0,
    })),
  )
  first.trips.forEach((trips, row) => {
    const change = second.fares[row] - first.fares[row]
    if (!change) return
    // A change of exactly a bound belongs below it, whatever the subtraction made of it.
    const band = Math.max(0, Math.min(BANDS_A_WAY, Math.ceil(Math.abs(change) / width - 1e-9)) - 1)
    ;(change > 0 ? rises : savings)[band].trips += trips
  })
  return [...savings.reverse(), ...rises].filter(({ trips }) => trips > 0)
}

/** The indexes of the greatest values above 0, the greatest first. */
function greatest(values: Float64Array, most: number): number[] {
  const least = values.slice().sort()[Math.max(0, values.length - most)]
  const among: number[] = []
  values.forEach((value, index) => value > 0 && value >= least && among.push(index))
  return among.sort((a, b) => values[b] - values[a]).slice(0, most)
}

/** For each row, the first row of the same origin and destination. */
export function pairsOfRows({ ends, rows: { from, to } }: Ridership): Int32Array {
  const firsts = new Map<number, number>()
  return from.map((origin, row) => {
    const pair = origin * ends.length + to[row]
    if (!firsts.has(pair)) firsts.set(pair, row)
    return firsts.get(pair) ?? row
  })
}

export function topPairs(
  table: Ridership,
  pairOf: Int32Array,
  first: Demand,
  second: Demand,
): Proposal['pairs'] {
  function ranked(changeOf: (row: number) => number): PairEffect[] {
    const changes = new Float64Array(pairOf.length)
    pairOf.forEach((pair, row) => (changes[pair] += first.trips[row] && changeOf(row)))
    const tallies = new Map(
      greatest(changes.map(Math.abs), MOST_PAIRS).map((pair) => [pair, new Tally(first, second)]),
    )
    pairOf.forEach((pair, row) => tallies.get(pair)?.add(row))
    const { ends, rows } = table
    return [...tallies].map(([row, { effect }]) => ({
      from: ends[rows.from[row]],
      to: ends[rows.to[row]],
      ...effect,
    }))
  }
  return {
    byRevenue: ranked(
      (row) =>
        (second.trips[row] && second.trips[row] * second.fares[row]) - first.trips[row] * first.fares[row],
    ),
    byTime: ranked((row) => first.trips[row] * (second.times[row] - first.times[row]) || 0),
  }
}

/** What the table could not use, and the rows with no journey on the first side. */
export function leftOutOf({ ends, rows, leftOut }: Ridership, first: Demand): LeftOut {
  type Reason = LeftOut['reasons'][number]
  const byReason = new Map<Reason['reason'], Reason['examples']>()
  for (const { reason, line, from, to, trips, detail } of leftOut) {
    const name = reason === 'same-place' ? detail : undefined
    addTo(byReason, reason, { line, from: name ?? from, to: name ?? to, trips })
  }
  rows.trips.forEach((trips, row) => {
    if (first.trips[row] > 0) return
    const [from, to] = [ends[rows.from[row]].name, ends[rows.to[row]].name]
    addTo(byReason, 'no-journey', { line: rows.lines[row], from, to, trips })
  })
  const tripsOf = (parts: { trips: number }[]): number => parts.reduce((sum, { trips }) => sum + trips, 0)
  const reasons = [...byReason]
    .map(([reason, all]) => ({
      reason,
      trips: tripsOf(all),
      rows: all.length,
      examples: all.sort((a, b) => b.trips - a.trips).slice(0, MOST_EXAMPLES),
    }))
    .sort((a, b) => b.trips - a.trips)
  return { trips: tripsOf(reasons), rows: reasons.reduce((sum, { rows }) => sum + rows, 0), reasons }
}
