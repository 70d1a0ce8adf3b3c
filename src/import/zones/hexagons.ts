import { type Coordinate, EARTH_RADIUS, RADIANS } from '../../core/geo'
import type { Task } from '../../core/task'
import type { LonLat } from '../../shared/answer'
import {
  type Bounds,
  boundsOf,
  type Outline,
  type Ring,
  ringHolds,
  signedArea,
  turn,
  wrapped,
} from '../../shared/polygons'
import { InputError } from '../../core/errors'
import { inFigures } from '../limits'

export const MOST_CELLS = 200_000

/** A position in metres east and north. */
type Metres = [number, number]

export interface Hexagon {
  id: string
  ring: Ring
}

/**
 * Hexagons with a corner to the north, over all that lies near some stops. They are regular on a cylindrical
 * equal-area plane that is true at the stops' middle latitude, so all have the same area on the ground.
 */
export class HexagonGrid {
  readonly cells: Hexagon[]
  private readonly origin: Coordinate
  private readonly stretch: number
  private readonly rowHeight: number
  /** By `keyOf` its row and column. */
  private readonly indexes = new Map<number, number>()
  private readonly extent: Bounds

  constructor(
    stops: Coordinate[],
    private readonly size: number,
    margin: number,
    task: Task,
  ) {
    const [west, south, east, north] = boundsOf([
      stops.map(({ lon, lat }): LonLat => [stops[0].lon + wrapped(lon - stops[0].lon), lat]),
    ])
    this.origin = { lon: wrapped((west + east) / 2), lat: (south + north) / 2 }
    this.stretch = Math.cos(this.origin.lat * RADIANS)
    this.rowHeight = (size * Math.sqrt(3)) / 2

    const chosen = new Map<number, Metres>()
    for (const [done, { lon, lat }] of stops.entries()) {
      task.progress('Laying hexagons', done / stops.length)
      const [x, y] = this.toPlane([lon, lat])
      for (const [row, column] of this.around([x - margin, y - margin, x + margin, y + margin])) {
        if (chosen.has(keyOf(row, column)) || distanceTo(this.corners(row, column), [x, y]) > margin) continue
        if (chosen.set(keyOf(row, column), [row, column]).size > MOST_CELLS) {
          throw new InputError(
            `The grid would have more than ${inFigures(MOST_CELLS)} hexagons. Make them larger, or the margin smaller.`,
          )
        }
      }
    }
    const inOrder = [...chosen.values()].sort((a, b) => b[0] - a[0] || a[1] - b[1])
    const rings = inOrder.map(([row, column]) => this.corners(row, column))
    this.extent = boundsOf(rings)
    this.cells = inOrder.map(([row, column], index) => {
      this.indexes.set(keyOf(row, column), index)
      return { id: `H${index + 1}`, ring: rings[index].map((corner) => this.toDegrees(corner)) }
    })
  }

  /** The area of a zone, and of its part in each cell, in square metres. Its rings must not cross themselves. */
  overlaps(outline: Outline): { area: number; parts: Map<number, number> } {
    const parts = new Map<number, number>()
    let area = 0
    for (const rings of outline) {
      rings.forEach((inDegrees, index) => {
        const ring = inDegrees.map((corner) => this.toPlane(corner))
        const sign = Math.sign(signedArea(ring)) * (index === 0 ? 1 : -1)
        area += sign * signedArea(ring)
        const box = boundsOf([ring]).map((edge, side) =>
          (side < 2 ? Math.max : Math.min)(edge, this.extent[side]),
        )
        let strip = { row: NaN, ring }
        for (const [row, column] of this.around(box as Bounds)) {
          const cell = this.indexes.get(keyOf(row, column))
          if (cell === undefined) continue
          const hexagon = this.corners(row, column)
          // Each cell is cut from its row's strip, which has few of a large zone's corners.
          if (strip.row !== row) {
            const [, low, , high] = boundsOf([hexagon])
            strip = { row, ring: leftOf(leftOf(ring, [0, low], [1, low]), [1, high], [0, high]) }
          }
          const piece = hexagon.reduce(
            (rest, corner, at) => leftOf(rest, corner, hexagon[(at + 1) % 6]),
            strip.ring,
          )
          parts.set(cell, (parts.get(cell) ?? 0) + sign * signedArea(piece))
        }
      })
    }
    for (const [cell, part] of parts) if (part <= area * 1e-12) parts.delete(cell)
    return { area, parts }
  }

  cellAt({ lon, lat }: Coordinate): number | undefined {
    const [x, y] = this.toPlane([lon, lat])
    for (const [row, column] of this.around([x, y, x, y]))
      if (ringHolds(this.corners(row, column), [x, y])) return this.indexes.get(keyOf(row, column))
    return undefined
  }

  /** The row and column of each hexagon that may touch a box, row by row. */
  private *around([west, south, east, north]: Bounds): Generator<[number, number]> {
    for (let row = Math.floor(south / this.rowHeight); row <= Math.ceil(north / this.rowHeight); row++)
      for (let column = Math.floor(west / this.size) - 1; column <= Math.ceil(east / this.size); column++)
        yield [row, column]
  }

  /** Anticlockwise. Neighbours work out their common corners from the same whole numbers. */
  private corners(row: number, column: number): Metres[] {
    return CORNERS.map(([across, up]) => [
      ((2 * column + (row & 1) + across) * this.size) / 2,
      ((3 * row + up) * this.rowHeight) / 3,
    ])
  }

  private toPlane([lon, lat]: LonLat): Metres {
    return [
      EARTH_RADIUS * wrapped(lon - this.origin.lon) * RADIANS * this.stretch,
      (EARTH_RADIUS * (Math.sin(lat * RADIANS) - Math.sin(this.origin.lat * RADIANS))) / this.stretch,
    ]
  }

  private toDegrees([x, y]: Metres): LonLat {
    const lon = this.origin.lon + x / EARTH_RADIUS / this.stretch / RADIANS
    const lat = Math.asin((y * this.stretch) / EARTH_RADIUS + Math.sin(this.origin.lat * RADIANS)) / RADIANS
    return [Number(lon.toFixed(7)), Number(lat.toFixed(7))]
  }
}

/** From a centre, in halves of a hexagon's width and thirds of a row's height. */
const CORNERS = [
  [1, -1],
  [1, 1],
  [0, 2],
  [-1, 1],
  [-1, -1],
  [0, -2],
]

const keyOf = (row: number, column: number): number => row * 2 ** 24 + column

/** The part of a ring to the left of a line. Pieces stay joined along the line, which adds no area. */
function leftOf(ring: Metres[], from: Metres, to: Metres): Metres[] {
  const kept: Metres[] = []
  ring.forEach((b, at) => {
    const a = ring[(at || ring.length) - 1]
    const [sideA, sideB] = [turn(from, to, a), turn(from, to, b)]
    if (sideA >= 0 !== sideB >= 0) {
      const share = sideA / (sideA - sideB)
      kept.push([a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])])
    }
    if (sideB >= 0) kept.push(b)
  })
  return kept
}

function distanceTo(ring: Metres[], [x, y]: Metres): number {
  if (ringHolds(ring, [x, y])) return 0
  const toEdges = ring.map(([ax, ay], at) => {
    const [bx, by] = ring[(at + 1) % ring.length]
    const [dx, dy] = [bx - ax, by - ay]
    const share = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy)))
    return Math.hypot(ax + share * dx - x, ay + share * dy - y)
  })
  return Math.min(...toEdges)
}
