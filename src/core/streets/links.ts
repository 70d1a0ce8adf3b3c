import Flatbush from 'flatbush'
import { type Coordinate, degreesAround, haversine, RADIANS } from '../geo'
import { grained, metresOfSegment } from './graph'
import { pointOf, type Streets, UNITS_PER_DEGREE } from './model'

/** Metres. What has no street this near is off the streets. */
export const LONGEST_LINK = 300

/** Most things lie beside a street, so a small search is tried first. */
const RADII = [40, LONGEST_LINK]
const FULL_TURN = 360 * UNITS_PER_DEGREE

/** The straight line from a position to the nearest point of a street. */
export interface Link {
  metres: number
  point: Coordinate
  /** An index into `Ways.nodes`. */
  segment: number
  /** The segment's nodes, the lower first, and the metres from the point to each. */
  a: number
  b: number
  toA: number
  toB: number
}

export class Linker {
  private readonly tree: Flatbush | null

  constructor(private readonly streets: Pick<Streets, 'nodes' | 'ways' | 'walking'>) {
    const { index } = streets.walking
    this.tree = index.length > 0 ? Flatbush.from(index.buffer as ArrayBuffer, index.byteOffset) : null
  }

  /** Null for a position that is off the streets, or off the ways that `counts` allows, given a segment of each. */
  linkOf(position: Coordinate, counts?: (segment: number) => boolean): Link | null {
    for (const radius of RADII) {
      const link = this.nearestIn(position, radius + 1, counts)
      if (link && link.metres <= radius) return link
    }
    return null
  }

  /** Among the segments that come within the box of `radius` metres. */
  private nearestIn(
    position: Coordinate,
    radius: number,
    counts?: (segment: number) => boolean,
  ): Link | null {
    const { nodes, ways, walking } = this.streets
    const { lats, lons } = nodes
    const degrees = degreesAround(position, radius)
    const [north, east] = [degrees.north * UNITS_PER_DEGREE, degrees.east * UNITS_PER_DEGREE]
    const [y, lon] = [position.lat * UNITS_PER_DEGREE, position.lon * UNITS_PER_DEGREE]
    const scale = Math.cos(position.lat * RADIANS)
    let [least, segment, share] = [Infinity, -1, 0]
    // Beside the date line, the nearest street may lie across it.
    for (const x of Math.abs(lon) + east > FULL_TURN / 2 ? [lon, lon - Math.sign(lon) * FULL_TURN] : [lon]) {
      for (const stretch of this.tree?.search(x - east, y - north, x + east, y + north) ?? []) {
        const start = walking.stretches.start[stretch]
        // A stretch lies on one way.
        if (counts && !counts(start)) continue
        for (let at = start; at < start + walking.stretches.segments[stretch]; at++) {
          const a = Math.min(ways.nodes[at], ways.nodes[at + 1])
          const b = Math.max(ways.nodes[at], ways.nodes[at + 1])
          const ax = (lons[a] - x) * scale
          const ay = lats[a] - y
          const dx = (lons[b] - lons[a]) * scale
          const dy = lats[b] - lats[a]
          const along = Math.max(0, Math.min(1, -(ax * dx + ay * dy) / (dx * dx + dy * dy || 1)))
          const square = (ax + along * dx) ** 2 + (ay + along * dy) ** 2
          if (square > least || (square === least && at > segment)) continue
          least = square
          segment = at
          share = along
        }
      }
    }
    if (segment < 0) return null
    const ends = [ways.nodes[segment], ways.nodes[segment + 1]]
    const [a, b] = [Math.min(...ends), Math.max(...ends)]
    const [from, to] = [pointOf(nodes, a), pointOf(nodes, b)]
    const point = { lat: from.lat + share * (to.lat - from.lat), lon: from.lon + share * (to.lon - from.lon) }
    const length = metresOfSegment(nodes, a, b)
    const toA = grained(share * length)
    return { metres: grained(haversine(position, point)), point, segment, a, b, toA, toB: length - toA }
  }
}
