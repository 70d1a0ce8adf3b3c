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
