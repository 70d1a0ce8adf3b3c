import type { Point, Units } from './answer'
import { compareDecimals } from './budget'
import { compareTimes } from './objectives'
import type { Objective } from './question'

/** As much of an answer as a comparison needs. */
export interface Digest extends Units {
  /** May be left out where the lesser time is the better. */
  objective?: Objective
  points: Pick<Point, 'time' | 'cost' | 'count' | 'exact'>[]
}

/** A figure before and after. Null where that side has no journey. */
export interface BeforeAndAfter<Value> {
  before: Value | null
  after: Value | null
}

export interface Moved {
  /** False where the fares are in different units. Only times and counts can then be compared. */
  sameUnits: boolean
  /** The best time, whatever the objective. */
  fastest: BeforeAndAfter<number>
  cheapest: BeforeAndAfter<string>
  /** At all points together. */
  journeys: BeforeAndAfter<string>
  /** Indexes of the points that are only after, only before, and in both (whose counts may still differ). */
  gained: number[]
  lost: number[]
  kept: { before: number; after: number }[]
  /** `better`: every earlier point is matched or beaten, and some is beaten. `mixed`: each side has a point that the other cannot match. */
  verdict: 'same' | 'better' | 'worse' | 'mixed' | 'incomparable'
}

export function whatMoved(before: Digest, after: Digest): Moved {
  const sameUnits = before.costUnit === after.costUnit && before.currency === after.currency
  const both = <Value>(figure: (points: Digest['points']) => Value | undefined): BeforeAndAfter<Value> => ({
    before: figure(before.points) ?? null,
    after: figure(after.points) ?? null,
  })
  const kept = before.points.flatMap((point, index) => {
    const twin = after.points.findIndex(
      ({ time, cost }) => time === point.time && compareDecimals(cost, point.cost) === 0,
    )
    return sameUnits && twin >= 0 ? [{ before: index, after: twin }] : []
  })
  const covers = (a: Digest, b: Digest): boolean =>
    b.points.every((point) =>
      a.points.some(
        ({ time, cost }) =>
          compareTimes(time, point.time, after.objective) <= 0 && compareDecimals(cost, point.cost) <= 0,
      ),
    )
  const [noWorse, noBetter] = [covers(after, before), covers(before, after)]
  return {
    sameUnits,
    fastest: both((points) => points.at(0)?.time),
    cheapest: both((points) => points.at(-1)?.cost),
    journeys: both((points) => String(points.reduce((sum, { count }) => sum + BigInt(count), 0n))),
    gained: [...after.points.keys()].filter((index) => !kept.some((pair) => pair.after === index)),
    lost: [...before.points.keys()].filter((index) => !kept.some((pair) => pair.before === index)),
    kept,
    verdict: !sameUnits
      ? 'incomparable'
      : noWorse
        ? noBetter
          ? 'same'
          : 'better'
        : noBetter
          ? 'worse'
          : 'mixed',
  }
}
