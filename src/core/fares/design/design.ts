import type { Outline } from '../../../shared/polygons'
import type { Coordinate } from '../../geo'
import type { Mode } from '../../transit/modes'

/** A route's own price comes first, then that of its agency, then that of its mode, then `price`. */
export interface PriceList {
  price: RidePrice
  byMode: { mode: Mode; price: RidePrice }[]
  byAgency?: { agency: string; price: RidePrice }[]
  byRoute: { route: string; price: RidePrice }[]
}

/**
 * Fares as a planner sets them, in plain JSON data. Amounts are plain decimals, and routes and agencies are `FEED:ID`
 * keys. Its own prices are those of a rider of no category, outside all periods; `pricesFor` gives the others.
 */
export interface FareDesign extends PriceList {
  /** An ISO 4217 code. */
  currency: string
  /** Null for all. Other routes keep the fares that they had. */
  routes: string[] | null
  zones: Zoning
  transfer: TransferOffer
  /** The most that consecutive rides on the design's routes cost together. */
  cap: string | null
  /** No two overlap. A ride is priced by the one in which it is boarded. */
  periods?: Period[]
  categories?: Category[]
  /** They are in no journey's fare, and count in the impact alone. */
  passes?: Pass[]
}

/** How prices differ from those that would hold otherwise. */
export type Variation =
  /** −50 is half. Each amount is rounded half up to the minor unit. */
  | { kind: 'percent'; percent: number }
  /** On top of each ride's price. */
  | { kind: 'surcharge'; amount: string }
  | ({ kind: 'prices' } & PriceList)

export interface Period {
  name: string
  /** 0 is Monday. */
  days: number[]
  /** Seconds on the local clock, from `from` on and before `until`. Past 24:00 they run on into the next day. */
  hours: { from: number; until: number }[]
  fare: Variation
}

export interface Category {
  name: string
  /** It varies the prices of the period. A percentage also applies to the cap and to an amount off transfers. */
  fare: Variation
  /** In place of `fare` within the periods of these names. */
  byPeriod?: { period: string; fare: Variation }[]
}

/** All rides on the design's routes for a time. A pass is bought ahead, and a cap stops single fares at its amount. */
export interface Pass {
  kind: 'pass' | 'cap'
  per: 'day' | 'week' | 'month'
  amount: string
  /** The name of the only category that gets it. Left out where anyone does. */
  category?: string
}

/**
 * A feed's zones have keys `FEED:ID`. Rings have `1`, `2` … from the centre out, and one more for all beyond. A stop in
 * several polygons is in the first.
 */
export type Zoning =
  | { kind: 'feed' }
  | { kind: 'rings'; centre: Coordinate; radii: number[] }
  | { kind: 'polygons'; zones: { key: string; name: string; outline: Outline }[] }

export type RidePrice =
  | { kind: 'flat'; amount: string }
  /** A pair holds in one direction. `otherwise` is for all other pairs, and for stops in no zone. */
  | { kind: 'zones'; pairs: { from: string; to: string; amount: string }[]; otherwise: string }
  /** `perStep` for each started `step` of metres, in straight lines from stop to stop. */
  | { kind: 'distance'; base: string; step: number; perStep: string }

export type Discount =
  | { kind: 'none' }
  | { kind: 'free' }
  | { kind: 'amount'; amount: string }
  | { kind: 'percent'; percent: number }
  /** A ticket costs as much as its dearest ride. */
  | { kind: 'difference' }
  /** Rides with the same price count as one, from the first boarding to the last leaving. By distance, their steps add up. */
  | { kind: 'through' }

/** What a ticket gives the rides after its first. Null sets no limit. */
export interface TransferOffer {
  discount: Discount
  /** From the first boarding to the last. */
  minutes: number | null
  maxTransfers: number | null
}

export const NO_TRANSFERS: TransferOffer = { discount: { kind: 'none' }, minutes: null, maxTransfers: null }

export function flatDesign(currency: string, amount: string): FareDesign {
  return {
    currency,
    routes: null,
    zones: { kind: 'feed' },
    price: { kind: 'flat', amount },
    byMode: [],
    byRoute: [],
    transfer: NO_TRANSFERS,
    cap: null,
  }
}

export function amountsOfPrice(price: RidePrice): string[] {
  if (price.kind === 'flat') return [price.amount]
  if (price.kind === 'distance') return [price.base, price.perStep]
  return [price.otherwise, ...price.pairs.map((pair) => pair.amount)]
}

/** The same for prices that say the same, however their amounts are spelled and their pairs ordered. */
export function priceKey(price: RidePrice): string {
  if (price.kind === 'flat') return String(Number(price.amount))
  if (price.kind === 'distance') return [price.base, price.step, price.perStep].map(Number).join(' ')
  const pairs = price.pairs.map(({ from, to, amount }) => JSON.stringify([from, to, Number(amount)]))
  return `${Number(price.otherwise)}:${pairs.sort().join()}`
}
