import type { Coordinate } from '../geo'

/** A file of places, as plain data. It also gives names and positions to the stops of a connection table. */
export interface PlaceTable {
  /** What messages call it: its name in the project, or its file's. */
  name?: string
  /** Ids are unique. A place with no position stands for the stop with its id. */
  places: { id: string; name: string; position: Coordinate | null }[]
  /** The further number columns, such as population and jobs, with a value for each place. A blank is 0. */
  opportunities: { name: string; values: number[] }[]
}
