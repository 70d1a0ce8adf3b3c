import type { Coordinate } from '../geo'

/** An origin or destination as a table writes it. */
export interface WrittenEnd {
  /** An id, a name or `LAT,LON`. */
  id: string
  /** Where columns of their own give it. */
  position?: Coordinate
}

/** A text for each row, as an index into `labels`, or -1. */
export interface LabelColumn {
  labels: string[]
  values: Int32Array
}

/** One table of trips, with nothing looked up or chosen yet. Each cell of a square table with trips is a row. */
export interface TripSheet {
  /** Blank for a text file. */
  name: string
  shape: 'pairs' | 'square'
  /** For a square table: where its own words put the origins. */
  origins?: { guess: 'rows' | 'columns'; words: string; isSure: boolean }
  /** For a square table: the headings of rows and columns that were taken for totals. */
  totals?: string[]
  /** What the header says that the ids name. */
  names: 'stops' | 'places' | null
  ends: WrittenEnd[]
  /** Indexes into `ends`. In a square table, `from` is the row and `to` the column. */
  from: Int32Array
  to: Int32Array
  lines: Int32Array
  /** The columns of trips. */
  columns: string[]
  /** Row by row, one for each column. A faulty cell holds 0. */
  trips: Float64Array
  /** `at` is an index into `trips`. */
  faults: { at: number; reason: 'negative' | 'unreadable'; text: string }[]
  group: LabelColumn | null
  riderCategory: LabelColumn | null
  medium: LabelColumn | null
  /** NaN where a row has none. */
  departure: Float64Array | null
  journeysAWeek: Float64Array | null
}

/** A file of ridership. Its sheets are in order, and are no array because packing does not look into one. */
export interface RidershipTable {
  sheets: Record<number, TripSheet>
}

/** The cells of a table that pairs a ridership table's ids with stops or places. */
export interface LookUpTable {
  label: string
  rows: { line: number; cells: string[] }[]
}
