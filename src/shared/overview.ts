import type { LonLat, Place, RouteBadge, Units } from './answer'
import type { Problem } from './problem'
import type { Settings } from './question'

/** What one imported file gave. */
export interface SourceSummary {
  /** Unique in the project; the `FEED` of `FEED:ID`. */
  name: string
  kind: 'gtfs'
  fileName: string
  sha256: string
  /** The agencies' names. */
  publishers: string[]
  /** Figures to show as they are, such as stops, routes and trips. */
  counts: { label: string; count: number }[]
  /** The first and last date with service. */
  dates: { first: string; last: string } | null
  /** The fare model that was found, in words. */
  fares: string
  problems: Problem[]
}

/** The runs on each date from `first` on. */
export interface ServiceCalendar {
  first: string
  runs: number[]
}

export interface Overview extends Units {
  defaults: Settings
  calendar: ServiceCalendar | null
}

export interface MapStop extends Place {
  /** Indexes into `NetworkMap.routes`. */
  routes: number[]
}

export interface NetworkMap {
  /** Stations, and stops that belong to none: the places that one can pick. */
  stops: MapStop[]
  /** Lines are simplified to within a few metres, and stretches that a route repeats are given once. */
  routes: (RouteBadge & { lines: LonLat[][] })[]
}
