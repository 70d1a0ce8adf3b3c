import type { Point } from './answer'
import { compareTimes } from './objectives'
import type { Objective } from './question'

/** Negative, zero or positive as plain decimal `a` is less than, equal to or greater than `b`. Exact at any length. */
export function compareDecimals(a: string, b: string): number {
  const places = Math.max(...[a, b].map((text) => text.split('.')[1]?.length ?? 0))
  const units = (text: string): bigint => {
    const [whole, fraction = ''] = text.split('.')
    return BigInt(whole + fraction.padEnd(places, '0'))
  }
  return Math.sign(Number(units(a) - units(b)))
}

/** A side that is left out sets no bound. `time` is in the terms of `Point.time`, so for `latest` it is the earliest start. */
export interface Budget {
  time?: number
  cost?: string
}

export interface BudgetVerdict {
  /** The points within both bounds. Some journey is within them exactly if some point is. */
  within: number[]
  /** The cheapest point that is in time, and the fastest that is affordable: what easing one bound would take. */
  inTime: number | null
  affordable: number | null
}

/** The paper's second decision, read off the frontier. */
export function judgeBudget(
  points: Pick<Point, 'time' | 'cost'>[],
  { time, cost }: Budget,
  objective?: Objective,
): BudgetVerdict {
  const indexes = [...points.keys()]
  const inTime = indexes.filter(
    (index) => time === undefined || compareTimes(points[index].time, time, objective) <= 0,
  )
  const affordable = indexes.filter(
    (index) => cost === undefined || compareDecimals(points[index].cost, cost) <= 0,
  )
  return {
    within: inTime.filter((index) => affordable.includes(index)),
    inTime: inTime.at(-1) ?? null,
    affordable: affordable.at(0) ?? null,
  }
}
