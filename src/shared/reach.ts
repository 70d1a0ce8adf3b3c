import type { PlaceSet, Reach, ReachPoint } from './analysis'
import type { Units } from './answer'
import { type Budget, compareDecimals, judgeBudget } from './budget'
import { countsAmong } from './zones'

/** What a reach map is coloured by. */
export type Measure = 'time' | 'fare'

/** Null where the place is out of reach. */
export type ReachValue = number | null

/** The later scenario's value less the earlier one's. `gained` and `lost`: only one reaches the place. Null: neither. */
export type Difference = number | 'gained' | 'lost' | null

/** The fastest or the cheapest point within both sides of the budget. */
export function bestWithin(frontier: ReachPoint[], measure: Measure, budget: Budget): ReachPoint | null {
  const best = judgeBudget(frontier, budget).within.at(measure === 'time' ? 0 : -1)
  return best === undefined ? null : frontier[best]
}

/** For each place, its least travel time or its least fare within the budget. */
export function reachValues(reach: Pick<Reach, 'frontiers'>, measure: Measure, budget: Budget): ReachValue[] {
  return reach.frontiers.map((frontier) => {
    const point = bestWithin(frontier, measure, budget)
    return point && (measure === 'time' ? point.time : Number(point.cost))
  })
}

/** Without the binary noise that would tell equal changes of a decimal apart. */
export function subtract(after: number, before: number): number {
  return Number((after - before).toFixed(9))
}

export function differences(before: ReachValue[], after: ReachValue[]): Difference[] {
  return before.map((was, place) => {
    const is = after[place]
    if (was === null) return is === null ? null : 'gained'
    return is === null ? 'lost' : subtract(is, was)
  })
}

export type Tally = Record<'better' | 'worse' | 'same' | 'gained' | 'lost', number>

/** How many places fare each way, where less is better; with `weights`, how much of those. */
export function tally(changes: Difference[], weights?: number[]): Tally {
  const counts = { better: 0, worse: 0, same: 0, gained: 0, lost: 0 }
  for (const [place, change] of changes.entries()) {
    if (change === null) continue
    const way = typeof change === 'string' ? change : change < 0 ? 'better' : change > 0 ? 'worse' : 'same'
    counts[way] += weights?.[place] ?? 1
  }
  return counts
}

export interface Total {
  /** A column of the places, or null for the places themselves. */
  name: string | null
  within: number
  total: number
}

/** The places that have a value, then the opportunities at them. The rates and medians of zones have no total. */
export function totalsWithin(set: PlaceSet, values: ReachValue[]): Total[] {
  const columns = [{ name: null, values: values.map(() => 1) }, ...countsAmong(set.opportunities)]
  return columns.map(({ name, values: amounts }) => ({
    name,
    within: amounts.reduce((sum, amount, place) => (values[place] === null ? sum : sum + amount), 0),
    total: amounts.reduce((sum, amount) => sum + amount, 0),
  }))
}

/** Every fare on some frontier, cheapest first: the only budgets at which a map changes. */
export function faresOf(reaches: Pick<Reach, 'frontiers'>[]): string[] {
  const costs = new Set(reaches.flatMap(({ frontiers }) => frontiers.flat().map(({ cost }) => cost)))
  return distinctFares([...costs])
}

export function distinctFares(fares: string[]): string[] {
  return fares
    .toSorted(compareDecimals)
    .filter((fare, index, sorted) => index === 0 || compareDecimals(sorted[index - 1], fare) !== 0)
}

export function longestTime(reaches: Pick<Reach, 'frontiers'>[]): number {
  return reaches
    .flatMap(({ frontiers }) => frontiers)
    .reduce((longest, frontier) => Math.max(longest, frontier.at(-1)?.time ?? 0), 0)
}

/** False where one scenario charges money and another counts boardings, or their currencies differ. */
export function faresCompare([first, ...others]: Units[]): boolean {
  return others.every(({ costUnit, currency }) => costUnit === first.costUnit && currency === first.currency)
}
