import type { Day } from '../days'
import type { FaresV2 } from '../fares/v2/tables'
import type { Coordinate } from '../geo'

/**
 * One GTFS feed, checked and repaired: every index is valid, every call has both times, and times never go
 * backwards. It is plain data (JSON values and typed arrays), so it is stored and sent between threads as it is.
 * A field that names another table holds an index into it, or `NONE`.
 */
export interface Feed {
  /** An IANA name. */
  timeZone: string
  agencies: Agency[]
  stops: Stop[]
  routes: Route[]
  services: Service[]
  patterns: Pattern[]
  trips: Trips
  frequencies: Frequency[]
  transfers: TransferRule[]
  pathways: Pathway[]
  shapes: Shapes
  /** The dates for which feed_info.txt vouches. Null leaves an end open. */
  period?: { first: Day | null; last: Day | null }
  /** West, south, east and north, where only the trips that call in this box were kept. */
  area?: [number, number, number, number]
  cautions?: Caution[]
  faresV1: FareV1[]
  /** Where the feed has them, they take the place of `faresV1`. */
  faresV2?: FaresV2
}

/** Something about a feed that the answers which it could change must say. Indexes are the feed's own. */
export interface Caution {
  /**
   * Which answers say it. `service`: all in whose hours one of `routes` runs. `fares`: the same, while the feed's own
   * fares are in force. `rides`: those that ride one of `routes` through one of `stops`. `boardings`: those that get
   * on or off there.
   */
  bearsOn: 'service' | 'fares' | 'rides' | 'boardings'
  /** A warning of its own, in whole sentences. */
  text?: string
  /** Data that is not used. An answer names all of it in one warning. */
  unused?: { file: string; column: string | null }
  /** Why service of `routes` is left out, as a clause. An answer gives all such causes in one warning. */
  missing?: string
  /** Any, where there is no list. */
  routes?: number[]
  stops?: number[]
  /** For service that is missing: in place of the above, all answers on the days of these services say it. */
  services?: number[]
  /** The same, for single days. */
  days?: Day[]
  /** With `services`, the times of their days at which it is missing. Any, where they are not known. */
  hours?: { from: number; until: number }
}

export const NONE = -1

export interface Agency {
  id: string
  name: string
}

/** A stop or a station. Entrances, nodes and boarding areas appear in pathways alone. */
export interface Stop {
  id: string
  name: string
  /** Null keeps the stop off the map and out of walks. */
  position: Coordinate | null
  isStation: boolean
  station: number
  /** The fare zone; empty where there is none. */
  zone: string
}

export interface Route {
  id: string
  shortName: string
  longName: string
  /** The GTFS `route_type`, basic or extended. */
  type: number
  /** `#rrggbb`. */
  color: string | null
  agency: number
}

export interface Service {
  id: string
  /** Bit 0 is Monday, bit 6 is Sunday. Zero for a service that only has added days. */
  weekdays: number
  first: Day
  last: Day
  added: Day[]
  removed: Day[]
}

export const NO_PICKUP = 1
export const NO_DROP_OFF = 2

/** What the trips of one route, shape and sequence of calls share. It has at least two calls. */
export interface Pattern {
  route: number
  shape: number
  stops: number[]
  /** `NO_PICKUP` and `NO_DROP_OFF` bits, for each call. */
  bars: number[]
}

/** A column for each field. Call `i` of trip `t` has its times at `firstCall[t] + i`. */
export interface Trips {
  ids: string[]
  headsigns: string[]
  /** The `block_id`; empty where there is none. */
  blocks: string[]
  pattern: Int32Array
  service: Int32Array
  firstCall: Int32Array
  /** Seconds from noon minus 12 hours of the service day. */
  arrivals: Int32Array
  departures: Int32Array
}

/** A trip with such rows runs only at their times; its own times give the offsets from its first departure. */
export interface Frequency {
  trip: number
  start: number
  end: number
  headway: number
  exact: boolean
}

export const TransferType = {
  Usual: 0,
  Timed: 1,
  MinimumTime: 2,
  Barred: 3,
  Seated: 4,
  NotSeated: 5,
} as const

/**
 * A row of transfers.txt. Stops may be stations, and are `NONE` only in a row of type 4 or 5 that names both
 * trips, as one of type 4 always does.
 */
export interface TransferRule {
  type: (typeof TransferType)[keyof typeof TransferType]
  fromStop: number
  toStop: number
  fromRoute: number
  toRoute: number
  fromTrip: number
  toTrip: number
  /** Read for `MinimumTime` alone. */
  seconds: number
}

/** One direction of a row of pathways.txt. An end past the feed's stops is an entrance, a node or a boarding area. */
export interface Pathway {
  from: number
  to: number
  /** Null where it takes `metres` at walking speed. */
  seconds: number | null
  /** Its length, or else the straight line, or else zero. */
  metres: number
  /** No row, but the tie between a stop and one of its boarding areas. A walk can only begin or end with it. */
  boarding?: true
}

/** Shape `s` has the points from `firstPoint[s]` up to `firstPoint[s + 1]`. */
export interface Shapes {
  firstPoint: Int32Array
  lats: Float32Array
  lons: Float32Array
}

/** A row of fare_attributes.txt with all of its fare_rules.txt rows. Null sets no condition. */
export interface FareV1 {
  id: string
  /** A plain decimal, such as `2.50`. */
  price: string
  currency: string
  transfers: number | null
  transferDuration: number | null
  agency: number | null
  /** Empty where the rules name only routes that the feed lacks: the fare then covers nothing. */
  routes: number[] | null
  /** Origin and destination zones; an empty side matches all. A pair with a route holds on that route alone. */
  zonePairs: [origin: string, destination: string, route?: number][] | null
  contains: string[] | null
}
