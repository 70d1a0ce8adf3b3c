import type { Pair, PairsComparison } from '../../../shared/api/scenario'
import { differences, VERDICT_NAMES } from '../../../charts/comparisonWords'
import { whatMoved, type Digest } from '../../../shared/comparison'
import { formatAmountOf, formatCount } from '../../../shared/format'
import { unitFormat } from '../../../shared/formatUnits'
import type { Objective } from '../../../shared/question'

const FAILED = 'Could not be compared'

/** A figure as it is after, and its difference from before. */
export interface Figure {
  now: string
  step: string | null
}

export interface PairRow {
  pair: Pair
  from: string
  to: string
  verdict: string
  /** The fastest time and the cheapest fare, or why there are none. */
  figures: Figure[] | string
}

function verdictOn(before: Digest, after: Digest): string {
  if (after.points.length === 0) return before.points.length === 0 ? 'No journey' : 'Journey lost'
  return before.points.length === 0 ? 'Journey gained' : VERDICT_NAMES[whatMoved(before, after).verdict]
}

export function verdictOf(row: PairsComparison['rows'][number]): string {
  return 'error' in row ? FAILED : verdictOn(row.before, row.after)
}

export function pairRow(pair: Pair, row: PairsComparison['rows'][number], objective: Objective): PairRow {
  const verdict = verdictOf(row)
  if ('error' in row) return { pair, ...pair, verdict, figures: row.error }
  const { points } = row.after
  const format = unitFormat({ ...row.after, objective })
  const steps = differences(row.before, row.after)
  const figures = [
    { now: points.length > 0 ? format.pointTime(points[0].time) : '–', step: steps.fastest },
    { now: points.length > 0 ? format.cost(points[points.length - 1].cost) : '–', step: steps.cheapest },
  ]
  return { pair, from: row.from.name, to: row.to.name, verdict, figures }
}

/** "5 pairs. Better: 3 · No change: 2", the commonest first. */
export function summaryOf(rows: PairsComparison['rows']): string {
  const counts = new Map<string, number>()
  for (const verdict of rows.map(verdictOf)) counts.set(verdict, (counts.get(verdict) ?? 0) + 1)
  const parts = [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([verdict, count]) => `${verdict}: ${formatCount(count)}`)
  return `${formatAmountOf(rows.length, 'pair')}. ${parts.join(' · ')}`
}
