import { type Coordinate, degreesAround } from '../geo'
import { type Bounds, UNITS_PER_DEGREE } from './model'

/** Metres around each stop and place within which streets are kept. */
export const MARGIN = 5000

/** The side of a cell is 0.02 degrees. Projects store cells by number, so this never changes. */
const CELL = 200_000
const COLUMNS = (360 * UNITS_PER_DEGREE) / CELL
const ROWS = COLUMNS / 2 + 1

const rowOf = (lat: number): number => Math.floor(lat / CELL) + COLUMNS / 4
const columnOf = (lon: number): number => Math.floor(lon / CELL) + COLUMNS / 2

/** A part of the earth, as cells of a grid. Unlike a box, it does not grow vast for one stop far from the rest. */
export class Area {
  private readonly rows = new Array<Uint8Array | undefined>(ROWS).fill(undefined)

  constructor(cells: Iterable<number> = []) {
    for (const cell of cells) this.add(Math.floor(cell / COLUMNS), cell % COLUMNS)
  }

  static around(centres: Coordinate[], metres: number): Area {
    const area = new Area()
    for (const centre of centres) eachCellNear(centre, metres, (row, column) => area.add(row, column))
    return area
  }

  /** In order. */
  cells(): Int32Array {
    const cells: number[] = []
    this.rows.forEach((row, index) =>
      row?.forEach((is, column) => is && cells.push(index * COLUMNS + column)),
    )
    return Int32Array.from(cells)
  }

  /** For a position in `UNITS_PER_DEGREE`. */
  holds(lat: number, lon: number): boolean {
    return this.rows[rowOf(lat)]?.[columnOf(lon) % COLUMNS] === 1
  }

  /** Whether it holds all that lies within `metres` of `centre`. */
  surrounds(centre: Coordinate, metres: number): boolean {
    let all = true
    eachCellNear(centre, metres, (row, column) => (all &&= this.rows[row]?.[column] === 1))
    return all
  }

  private add(row: number, column: number): void {
    ;(this.rows[row] ??= new Uint8Array(COLUMNS))[column] = 1
  }
}

/** The box around some positions and `metres` more. Null for none. */
export function boundsAround(centres: Coordinate[], metres: number): Bounds | null {
  const box: Bounds = [180, 90, -180, -90]
  for (const centre of centres) {
    const { north, east } = degreesAround(centre, metres)
    box[0] = Math.max(-180, Math.min(box[0], centre.lon - east))
    box[1] = Math.max(-90, Math.min(box[1], centre.lat - north))
    box[2] = Math.min(180, Math.max(box[2], centre.lon + east))
    box[3] = Math.min(90, Math.max(box[3], centre.lat + north))
  }
  return centres.length > 0 ? box : null
}

function eachCellNear(
  centre: Coordinate,
  metres: number,
  visit: (row: number, column: number) => void,
): void {
  const { north, east } = degreesAround(centre, metres)
  const [low, high] = [-north, north].map((by) => rowOf((centre.lat + by) * UNITS_PER_DEGREE))
  const [left, right] = [-east, east].map((by) => columnOf((centre.lon + by) * UNITS_PER_DEGREE))
  for (let row = Math.max(0, low); row <= Math.min(ROWS - 1, high); row++)
    for (let column = left; column <= right; column++) visit(row, (column + COLUMNS) % COLUMNS)
}
