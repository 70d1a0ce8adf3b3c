import type { Coordinate } from '../geo'
import type { PackedOutlines } from './outlines'

/** A file of places, as plain data. It also gives names and positions to the stops of a connection table. */
export interface PlaceTable {
  /** What messages call it: its name in the project, or its file's. */
  name?: string
  /** Ids are unique. A place with no position stands for the stop with its id. */
  places: { id: string; name: string; position: Coordinate | null }[]
  /** The further number columns, such as population and jobs, with a value for each place. A blank is 0. */
  opportunities: {
    name: string
    values: number[]
    /** For zones: those with no number in this column, which a mean must pass over. */
    blanks?: number[]
  }[]
  /** Set where some of the places are zones. */
  outlines?: PackedOutlines
  /** For zones: where their ids are from, and the projection that the file declared. */
  origin?: { idColumn: string | null; projection: string | null }
  /** For zones: further columns by which a table may know them, with a value for each place. */
  otherIds?: { name: string; ids: string[] }[]
  /** What every result that uses these places must say. */
  notes?: string[]
}
