/**
 * A feed's GTFS Fares v2, as plain JSON data. A number that names another table is an index into it, within the
 * feed, and null is a blank cell. It has at least one leg rule.
 */
export interface FaresV2 {
  categories: (Named & { isDefault: boolean })[]
  media: Named[]
  products: Product[]
  networks: Named[]
  /** By route. It may be shorter than the feed's routes. */
  routeNetworks: (number | null)[]
  areas: Named[]
  /** By stop. A stop with no areas of its own has those of its station. */
  stopAreas: number[][]
  timeframes: Timeframe[]
  /** The stops whose local time is not the feed's, with their IANA names. */
  stopTimeZones: [number, string][]
  legGroups: string[]
  /** Whether there is a `rule_priority` column, which changes what a blank cell of a leg rule matches. */
  hasPriorities: boolean
  legRules: LegRule[]
  joinRules: JoinRule[]
  transferRules: FareTransferRule[]
}

export interface Named {
  id: string
  /** The id, where the feed gives no name. */
  name: string
}

export interface Product extends Named {
  /** Amounts are plain decimals, and may be negative. */
  prices: { category: number | null; medium: number | null; amount: string; currency: string }[]
}

export interface Timeframe {
  id: string
  /** Seconds on the local clock, from `start` up to but not including `end`. */
  periods: { start: number; end: number; service: number }[]
}

export interface LegRule {
  group: number | null
  network: number | null
  fromArea: number | null
  toArea: number | null
  fromTimeframe: number | null
  toTimeframe: number | null
  product: number
  priority: number
  /** It holds only for a leg that a transfer rule leads to. */
  transferOnly?: boolean
}

export interface JoinRule {
  fromNetwork: number
  toNetwork: number
  /** Stops or stations. Null joins two rides at any one stop or station. */
  stops: [from: number, to: number] | null
}

/** `duration_limit_type`: from an event of the first leg to one of the last. */
export const Span = {
  DepartureToArrival: 0,
  DepartureToDeparture: 1,
  ArrivalToDeparture: 2,
  ArrivalToArrival: 3,
} as const

/** `fare_transfer_type`: what the transfer's product is paid in place of. */
export const Replaces = { SecondLeg: 0, Nothing: 1, BothLegs: 2 } as const

export interface FareTransferRule {
  fromGroup: number | null
  toGroup: number | null
  /** Null for no limit. */
  count: number | null
  limit: { seconds: number; span: (typeof Span)[keyof typeof Span] } | null
  replaces: (typeof Replaces)[keyof typeof Replaces]
  product: number | null
  /** The product that the rider must hold from the first leg. */
  filterProduct?: number
  /** The second leg must be on the product held from the first. */
  sameProduct?: boolean
}
