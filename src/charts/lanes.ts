import type { Vector } from './cells'

/** The line of pixels moved to its right by `offset`. */
export function inLane(points: Vector[], offset: number): Vector[] {
  const direction = (from: Vector, to: Vector): Vector => {
    const length = Math.hypot(to.x - from.x, to.y - from.y) || 1
    return { x: (to.x - from.x) / length, y: (to.y - from.y) / length }
  }
  return points.map((point, index) => {
    const [before, after] = [
      direction(points[index - 1] ?? point, point),
      direction(point, points[index + 1] ?? point),
    ]
    const ahead = direction({ x: -before.x, y: -before.y }, after)
    return { x: point.x - ahead.y * offset, y: point.y + ahead.x * offset }
  })
}
