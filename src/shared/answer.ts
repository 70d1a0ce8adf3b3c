import type { Objective, Question, Settings } from './question'

/** How to read the times and costs of an answer. */
export interface Units {
  /** `seconds` are clock times from the start of the date, or durations; `plain` is an edge list's own unit. */
  timeUnit: 'seconds' | 'plain'
  /** `boardings`: there is no fare data, and each ride costs 1. `plain`: numbers with no currency. */
  costUnit: 'money' | 'boardings' | 'plain'
  /** An ISO 4217 code where `costUnit` is `money`. */
  currency: string | null
}

export interface Place {
  /** What to give as `from` or `to` for this place. */
  key: string
  /** The feed's own id; null for a coordinate. */
  id: string | null
  name: string
  lat: number | null
  lon: number | null
}

export type Mode = 'tram' | 'metro' | 'rail' | 'bus' | 'ferry' | 'cable' | 'other'

export interface RouteBadge {
  /** Tells routes apart within one answer or map. */
  index: number
  /** `FEED:ID`: how scenarios and fare designs name the route. */
  key: string
  id: string
  /** The short name, else the long one. */
  name: string
  longName: string
  mode: Mode
  /** `#rrggbb`: the feed's colour, else one that is chosen for the route. */
  color: string
}

export interface RiddenRoute extends RouteBadge {
  /** In every journey of the option, it is one ride with the route before. */
  staysSeated?: true
}

/** The journeys of a point that use the same routes in the same order. No routes means walking all the way. */
export interface Option {
  routes: RiddenRoute[]
  count: string
}

export interface Point {
  /** Travel time for `fastest`, arrival time for `earliest`, start for `latest`. */
  time: number
  /** A decimal. */
  cost: string
  /** A whole number of any size. */
  count: string
  /** False where `count` is only a lower bound. */
  exact: boolean
  /** Those with the most journeys first. An edge list without lines has none. */
  options: Option[]
  /** True where the point has further, smaller options than those given. */
  moreOptions: boolean
  /** Says so, where its first journey has a ride that only serves to start a ticket. */
  feeder?: string
}

/** Why there is no journey, and changes to the question that would help. */
export interface NoResult {
  message: string
  mends: { label: string; change: Partial<Question> }[]
}

/** A feed is idle on the date, or has far less service than usual. The message is among the result's warnings too. */
export type Shortfall = NoResult

export interface Answer extends Units {
  objective: Objective
  from: Place
  to: Place
  /** The settings that applied, defaults included. */
  settings: Settings
  /** The best time first, so from dearest to cheapest. */
  points: Point[]
  warnings: string[]
  /** Left out where there are none. */
  shortfalls?: Shortfall[]
  noResult: NoResult | null
}

interface LegEnds {
  from: Place
  to: Place
  departure: number
  arrival: number
}

export interface WalkLeg extends LegEnds {
  kind: 'walk'
  metres: number
  /** It is a straight line, though others follow streets, since one of its ends is off them. */
  offStreets?: true
}

export interface RideLeg extends LegEnds {
  kind: 'ride'
  /** For a connection table or edge list: the index of the edge's data row, from 0. */
  edge?: number
  route: RouteBadge
  /** The name of the route's agency, where the project has several. */
  agency?: string
  trip: string
  headsign: string
  /** How many calls the ride lasts. */
  stops: number
  /** The vehicle goes on as this trip and the rider stays seated: one ride with the leg before. */
  staysSeated: boolean
  /** The times come from a headway, not from a timetable. */
  assumedTimes: boolean
  /** What the ride adds to the fare (a decimal, which may be negative), and why. */
  fare: { amount: string; reason: string; estimated: boolean }
}

/** A gap between two legs is a wait. Walks of no length are left out. */
export type Leg = WalkLeg | RideLeg

export interface Journey {
  start: number
  arrival: number
  cost: string
  rides: number
  /** Some ride has no price in the fare data, and was charged the missing fare. */
  estimated: boolean
  /** The journey comes back to a stop that it has been at. */
  revisits: boolean
  /** Where splitting a ticket or doubling back is cheaper than riding through, in words. */
  findings: string[]
  legs: Leg[]
}

/** Longitude, then latitude, as in GeoJSON. */
export type LonLat = [number, number]

/** Where each leg of a journey runs, in the order of its legs. A line is empty where its stops have no position. */
export interface Trace {
  legs: { line: LonLat[]; calls: Place[] }[]
}

/** How many of a selection's journeys use something. `share` is that as a fraction of them all. */
export interface Usage {
  count: string
  share: number
}

export interface Shares {
  /** False where the journeys are only those found within the count budget. */
  exact: boolean
  /** The most used first. */
  stops: (Usage & { stop: Place })[]
  /** Moves of a route from one stop to the next, the most used first. */
  links: (Usage & { from: Place; to: Place; route: RouteBadge; line: LonLat[] })[]
  /** For an edge list, by data row. */
  edges: (Usage & { edge: number })[]
}

export interface Sample {
  /** False where the draws are only among the journeys found within the count budget. */
  exact: boolean
  /** Independent draws, so a journey may come twice. `position` counts from 0. */
  draws: { position: string; journey: Journey }[]
}

/** Whether a given path of an edge list is efficient. */
export interface PathVerdict {
  time: number
  cost: string
  efficient: boolean
  beatenBy: { time: number; cost: string; journey: Journey } | null
}
