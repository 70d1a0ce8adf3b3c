import type { LonLat, Place, RouteBadge, Units } from './answer'
import type { Cut } from './area'
import type { Columns } from './columns'
import type { EncodingUsed } from './encodings'
import type { Problem } from './problem'
import type { Settings } from './question'
import type { RidershipChoices, RidershipSheet } from './ridership'

/** What one imported file gave. */
export interface SourceSummary {
  /** Unique in the project; the `FEED` of `FEED:ID`. */
  name: string
  kind: 'gtfs' | 'edges' | 'places' | 'joined' | 'fares' | 'streets' | 'ridership'
  /** How the user mapped a table's columns, if they did. */
  columns?: Columns
  /** Left out where the text is in Unicode. */
  encoding?: EncodingUsed
  fileName: string
  sha256: string
  /** The agencies' names. */
  publishers: string[]
  /** Figures to show as they are, such as stops, routes and trips. */
  counts: { label: string; count: number }[]
  /** The first and last date with service. */
  dates: { first: string; last: string } | null
  /** The dates for which a feed's feed_info.txt vouches. Null leaves an end open. */
  valid?: { first: string | null; last: string | null }
  /** The fare model that was found, in words; null for a file that could hold none. */
  fares: string | null
  problems: Problem[]
  /** For a ridership table: what it holds, and how the user has chosen to read it. */
  ridership?: { sheets: RidershipSheet[]; choices: RidershipChoices }
  /** For a feed that is cut to an area. The project holds the whole file all the same. */
  cut?: Cut
  /** For places that have polygons. `notes` say how a grid's columns were made. */
  zones?: { idColumn: string | null; projection: string | null; notes: string[] }
  /** Which layer it is of a GeoPackage that has several. */
  layer?: string
  /** For a joined table: the name of its zones, their column that it goes by if that is not their id, its own, and its sheet from 0. */
  join?: { zones: string; key?: string; column: string; sheet: number }
  /** For streets, the part of the file that the project holds. */
  kept?: {
    sha256: string
    /** Metres around the stops and places at the time of the import. Null where the whole file was kept. */
    margin: number | null
    /** West, south, east and north of its streets. */
    bounds: [number, number, number, number] | null
  }
}

/** The runs on each date from `first` on. */
export interface ServiceCalendar {
  first: string
  runs: number[]
}

/** For each feed that runs on a date, its runs under way in each of the 24 hours. */
export type ServiceHours = { feed: string; runs: number[] }[]

export interface Overview extends Units {
  /** `edges`: a connection table or edge list, which has no dates and no walking. */
  kind: 'timetable' | 'edges'
  /** A setting that is left out has no bound, or does not apply. */
  defaults: Settings
  calendar: ServiceCalendar | null
  /** A departure with service on the default date, where the default departure has little. */
  servedDeparture?: number
  /** The names of the GTFS feeds. */
  feeds: string[]
  /** The pairs of them that look like two versions of one feed. */
  versions: [string, string][]
  /** Why the fares of all feeds cannot be used together, if they cannot. The units are then plain. */
  fareFault: string | null
  /** What `riderCategory` and `medium` can be; empty without Fares v2 or designed categories. */
  riderCategories: { id: string; name: string }[]
  media: { id: string; name: string }[]
}

export interface MapStop extends Place {
  /** Indexes into `NetworkMap.routes`. */
  routes: number[]
  /** Where its runs head, for a stop that shares its name: "To Downtown". */
  direction?: string
}

export interface NetworkMap {
  /** The network has no coordinates. Its positions here, and in traces and shares, are an automatic layout. */
  schematic: boolean
  /** What was left off the map, if anything. */
  omitted: string | null
  /** Stations, and stops that belong to none: the places that one can pick. */
  stops: MapStop[]
  /** Lines are simplified to within a few metres, and stretches that a route repeats are given once. */
  routes: (RouteBadge & { lines: LonLat[][] })[]
  /** Those of the feeds, by `FEED:ID`. */
  agencies?: { key: string; name: string }[]
}
