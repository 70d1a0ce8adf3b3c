import { z } from 'zod'
import type { Place } from './answer'
import type { TripPeriod } from './ridershipPeriod'

const name = z.string().max(500)

/** How a table is to be read. A project stores these with it. */
export const ridershipChoicesSchema = z
  .strictObject({
    /** Needed where a workbook has ridership on several sheets. */
    sheet: name,
    /** Which way a square table runs: whether its rows or its columns are the origins. */
    origins: z.enum(['rows', 'columns']),
    /** What its ids name: a set of places, or with null the stops. Left out, whichever knows them. */
    ends: name.nullable(),
    /** Ids of the table, each with the stop, place or `LAT,LON` that it stands for. */
    matches: z.array(z.tuple([z.string().max(1000), z.string().min(1).max(1000)])),
  })
  .partial()

/** The terms of the gravity model, which docs/ridership.md states. */
export const gravitySchema = z.strictObject({
  /** A set of places, and two of its number columns. */
  places: name,
  population: name,
  jobs: name,
  /** Trips by transit that start at home, for each resident. */
  tripRate: z.number().gt(0).max(1000),
  /** A job's pull halves with every so many kilometres. */
  halfDistance: z.number().min(0.1).max(10_000),
})

export const GRAVITY_DEFAULTS = { tripRate: 0.2, halfDistance: 5 }

/** Which trips an analysis is about: those of a table of the project, or an estimate. */
export const ridershipSchema = z.union([
  z.strictObject({
    table: name,
    /** Columns of trips. Each of several is a group. Left out, the only one, or the one named `trips`. */
    trips: z.array(name).min(1).max(100).optional(),
  }),
  z.strictObject({ estimate: gravitySchema }),
])

export type RidershipChoices = z.infer<typeof ridershipChoicesSchema>
export type Gravity = z.infer<typeof gravitySchema>
export type RidershipQuestion = z.infer<typeof ridershipSchema>

/** One table of a file, as a project's summary lists it. */
export interface RidershipSheet {
  /** Blank for a text file. */
  name: string
  shape: 'pairs' | 'square'
  /** The columns of trips. A square table has one. */
  columns: { name: string; trips: number }[]
  /** For a square table: where its origins seem to be, and the words that say so. `isSure` needs no confirming. */
  origins?: { guess: 'rows' | 'columns'; words: string; isSure: boolean }
}

/** `key` asks for it in a question. A place's `id` is that of its file. */
export interface RidershipEnd extends Place {
  /** A stop or a station, and not a position. */
  isStop: boolean
  /** For a zone or place: the name of its set, and its index there. */
  among?: { set: string; index: number }
}

/** A text for each row, as an index into `labels`, or -1 where the row has none. */
export interface Labelled {
  labels: string[]
  values: Int32Array
}

/** Columns with an entry for each row. A pair may have several rows. An optional column is null where no row has it. */
export interface RidershipRows {
  /** Indexes into `Ridership.ends`. They never name the same place. */
  from: Int32Array
  to: Int32Array
  /** Above 0. */
  trips: Float64Array
  /** In the file, from 1. 0 in an estimate. */
  lines: Int32Array
  group: Labelled | null
  riderCategory: Labelled | null
  medium: Labelled | null
  /** Seconds from the start of the date. NaN where the row has none, as for `journeysAWeek`. */
  departure: Float64Array | null
  journeysAWeek: Float64Array | null
}

export type LeftOutReason = 'same-place' | 'unknown-end' | 'negative' | 'unreadable'

export const LEFT_OUT_WORDS: Record<LeftOutReason, string> = {
  'same-place': 'from a place to itself',
  'unknown-end': 'with an unknown end',
  negative: 'with a negative number of trips',
  unreadable: 'with an unreadable number of trips',
}

/** A row, or a cell of a square table, that no analysis can use. */
export interface LeftOutRow {
  reason: LeftOutReason
  line: number
  /** As the table writes them. */
  from: string
  to: string
  /** 0 where the number is negative or unreadable. */
  trips: number
  /** The end that is unknown, the cell that is no number of trips, or the name of the one place. */
  detail?: string
}

/** Where the trips come from. Every result that rests on them shows `description`. */
export interface RidershipBasis {
  /** The table's name in the project, its file's name, or "Estimate". */
  name: string
  /** The trips come from the gravity model, and were not counted. */
  isEstimate: boolean
  /** The file, sheet, column and direction, or the model and its terms, in a sentence or two. */
  description: string
  /** The file and its sheet or columns alone. Left out for an estimate. */
  source?: string
  /** Left out where the table does not name it. */
  period?: TripPeriod
  /** Null for an estimate. */
  file: { fileName: string; sha256: string } | null
  /** Those of the rows and those left out. */
  trips: number
}

/** A table with its ends found in a project. It passes between threads, but is not JSON. Rows of no trips are dropped. */
export interface Ridership {
  basis: RidershipBasis
  ends: RidershipEnd[]
  rows: RidershipRows
  leftOut: LeftOutRow[]
  /** To be shown with every result. They name the lines of faulty rows, and say if the trips are an estimate. */
  warnings: string[]
}

/** Such a row was counted at its stops, so it has no first or last walk. */
export function isBetweenStops({ ends, rows }: Ridership, row: number): boolean {
  return ends[rows.from[row]].isStop && ends[rows.to[row]].isStop
}

export function labelAt(column: Labelled | null, row: number): string | undefined {
  return column?.labels[column.values[row]]
}

/** What an import says of such cells. Results say it again with the pair, for the column that is in use. */
export const TRIP_FAULTS = {
  negative: 'A number of trips is negative.',
  unreadable: 'A number of trips cannot be read.',
}

export function formatTrips(trips: number, locale?: string): string {
  return trips.toLocaleString(locale, { maximumFractionDigits: 2 })
}

/** What a match may stand for. `target` is what the choices store. */
export interface MatchTarget {
  target: string
  id: string | null
  name: string
}

/** An id of a table that is unknown, or that the user has matched. */
export interface IdToMatch {
  id: string
  /** The first with its trips. */
  line: number | null
  /** To it and from it, in the first column of trips. */
  trips: number
  match: MatchTarget | null
  /** The likeliest first. */
  guesses: MatchTarget[]
  /** Its one guess differs only in case, marks or leading zeros. */
  isRespelling: boolean
}

export interface RidershipIds {
  /** All the ends of the sheet. */
  count: number
  ids: IdToMatch[]
  /** Those of the first column that have an unknown end. */
  unknownTrips: number
  /** The name of that column, where there are several. */
  column: string | null
  /** A square table's largest cell between two places, to show what its direction means. */
  largest: { row: string; column: string; trips: number } | null
  /** Set where the ids name both stops and places, and `ends` must say which are meant. */
  doubt: string | null
  warnings: string[]
}

export interface LookedUp {
  matches: [string, string][]
  notes: string[]
}
