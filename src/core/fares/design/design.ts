import type { Coordinate } from '../../geo'
import type { Mode } from '../../transit/modes'

/** Fares as a planner sets them, in plain JSON data. Amounts are plain decimals, and routes are `FEED:ID` keys. */
export interface FareDesign {
  /** An ISO 4217 code. */
  currency: string
  /** Null for all. Other routes keep the fares that they had. */
  routes: string[] | null
  zones: Zoning
  /** A route's own price comes first, then that of its mode, then this. */
  price: RidePrice
  byMode: { mode: Mode; price: RidePrice }[]
  byRoute: { route: string; price: RidePrice }[]
  transfer: TransferOffer
  /** The most that consecutive rides on the design's routes cost together. */
  cap: string | null
}

/** A feed's zones have keys `FEED:ID`. Rings have `1`, `2` … from the centre out, and one more for all beyond. */
export type Zoning = { kind: 'feed' } | { kind: 'rings'; centre: Coordinate; radii: number[] }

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

export function ridePricesOf({ price, byMode, byRoute }: FareDesign): RidePrice[] {
  return [price, ...[...byMode, ...byRoute].map((override) => override.price)]
}

export function amountsOfPrice(price: RidePrice): string[] {
  if (price.kind === 'flat') return [price.amount]
  if (price.kind === 'distance') return [price.base, price.perStep]
  return [price.otherwise, ...price.pairs.map((pair) => pair.amount)]
}

export function amountsOfDesign(design: FareDesign): string[] {
  const { discount } = design.transfer
  return [
    ...ridePricesOf(design).flatMap(amountsOfPrice),
    ...(discount.kind === 'amount' ? [discount.amount] : []),
    ...(design.cap === null ? [] : [design.cap]),
  ]
}

/** The same for prices that say the same, however their amounts are spelled and their pairs ordered. */
export function priceKey(price: RidePrice): string {
  if (price.kind === 'flat') return String(Number(price.amount))
  if (price.kind === 'distance') return [price.base, price.step, price.perStep].map(Number).join(' ')
  const pairs = price.pairs.map(({ from, to, amount }) => JSON.stringify([from, to, Number(amount)]))
  return `${Number(price.otherwise)}:${pairs.sort().join()}`
}
