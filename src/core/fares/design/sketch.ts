import { cached } from '../../arrays'
import type { Day } from '../../days'
import type { RidePrice, TransferOffer } from './design'

/** The fares of one scope in a design's terms. */
export interface Sketch {
  /** By route. Unpriced routes are left out. */
  prices: Map<number, RidePrice>
  transfer: TransferOffer
  cap: string | null
  /** What these terms cannot say, a sentence each. With none, the sketch is exact. */
  lost: string[]
  /** Those of `lost` that are about other riders and other times, which a design can say. */
  varying?: string[]
}

/** A time of a date, as the search counts it. */
export interface Moment {
  date: Day
  time: number
}

/** Whose fares are sketched, and when. The default is the usual rider's, at noon or outside all periods. */
export interface Viewpoint {
  riderCategory?: string
  moment?: Moment
}

/** The item whose key is the most frequent, the first of them in a tie. */
export function commonest<Item>(items: Item[], keyOf: (item: Item) => string): Item | undefined {
  const keys = new Map<Item, string>()
  const counts = new Map<string, { item: Item; count: number }>()
  for (const item of items) {
    const key = cached(keys, item, () => keyOf(item))
    cached(counts, key, () => ({ item, count: 0 })).count++
  }
  return [...counts.values()].sort((a, b) => b.count - a.count)[0]?.item
}
