import { EARTH_RADIUS, RADIANS } from '../../src/core/geo'
import { ORIGIN, type Point } from './city'

const KM_PER_DEGREE = (EARTH_RADIUS * RADIANS) / 1000
const STEPS_IN_A_CURVE = 8

export function distance(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1])
}

export function lengthOf(path: Point[]): number {
  return path.slice(1).reduce((sum, point, index) => sum + distance(path[index], point), 0)
}

/** Latitude and longitude, to about a metre. */
export function degreesOf([east, north]: Point): [string, string] {
  const lon = ORIGIN.lon + east / (KM_PER_DEGREE * Math.cos(ORIGIN.lat * RADIANS))
  return [(ORIGIN.lat + north / KM_PER_DEGREE).toFixed(5), lon.toFixed(5)]
}

/** Numbers from -1 to 1 that depend only on the seed. */
export function noise(seed: string): () => number {
  let state = [...seed].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 2_147_483_647, 7)
  return () => {
    state = (state * 48_271) % 2_147_483_647
    return (2 * state) / 2_147_483_647 - 1
  }
}

/** The point a fraction of the way from `a` to `b`, moved `aside` kilometres to the left. */
export function between(a: Point, b: Point, fraction: number, aside: number): Point {
  const [east, north] = [b[0] - a[0], b[1] - a[1]]
  const shift = aside / distance(a, b)
  return [a[0] + east * fraction - north * shift, a[1] + north * fraction + east * shift]
}

/** A Catmull-Rom curve through the points, as a piece from each to the next with both its ends. */
export function curveThrough(points: Point[]): Point[][] {
  return points.slice(1).map((to, index) => {
    const [before, from, after] = [points[index - 1] ?? points[0], points[index], points[index + 2] ?? to]
    return Array.from({ length: STEPS_IN_A_CURVE + 1 }, (_, step): Point => {
      const t = step / STEPS_IN_A_CURVE
      const along = (axis: 0 | 1): number => {
        const leaving = (to[axis] - before[axis]) / 2
        const arriving = (after[axis] - from[axis]) / 2
        const blend = t * t * (3 - 2 * t)
        return from[axis] + (to[axis] - from[axis]) * blend + t * (1 - t) * (leaving * (1 - t) - arriving * t)
      }
      return [along(0), along(1)]
    })
  })
}

/** Whether a closed ring holds the point. */
export function encloses(ring: Point[], [east, north]: Point): boolean {
  let isInside = false
  for (let at = 1; at < ring.length; at++) {
    const [a, b] = [ring[at - 1], ring[at]]
    if (a[1] > north === b[1] > north) continue
    if (east < a[0] + ((north - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) isInside = !isInside
  }
  return isInside
}

/** Where the segment from `a` to `b` crosses or touches that from `c` to `d`. */
export function crossing(a: Point, b: Point, c: Point, d: Point): Point | null {
  const cross = (from: Point, to: Point, start: Point, end: Point): number =>
    (to[0] - from[0]) * (end[1] - start[1]) - (to[1] - from[1]) * (end[0] - start[0])
  const shares = [cross(a, c, c, d), cross(a, c, a, b)].map((area) => area / cross(a, b, c, d))
  return shares.every((share) => share > -1e-7 && share < 1 + 1e-7) ? between(a, b, shares[0], 0) : null
}
