import type { LonLat } from '../../shared/answer'
import { boundsOf, type Bounds, type View } from './camera'
import { project, type World, type XY } from './mercator'

/** How far, in pixels, a drawn line may stray from the true one. */
const TOLERANCE = 0.5

/** A line that is quick to draw at any zoom, since it knows which of its vertices matter at which. */
export class Line {
  readonly vertices: World[]
  private readonly bounds: Bounds
  /** For each vertex, how far the line would move without it. */
  private readonly weights: Float64Array

  constructor(coordinates: LonLat[]) {
    this.vertices = coordinates.map(project)
    this.bounds = boundsOf(this.vertices)
    this.weights = weigh(this.vertices)
  }

  /** `count` pixels at even distances along the line, which must have two vertices or more. */
  beads(view: View, count: number): XY[] {
    const { vertices } = this
    const lengths = vertices
      .slice(1)
      .map(({ x, y }, index) => Math.hypot(x - vertices[index].x, y - vertices[index].y))
    const gap = lengths.reduce((sum, length) => sum + length) / count
    let segment = 0
    let passed = 0
    return Array.from({ length: count }, (_, bead) => {
      const distance = (bead + 0.5) * gap
      while (segment < lengths.length - 1 && passed + lengths[segment] < distance)
        passed += lengths[segment++]
      const share = (distance - passed) / (lengths[segment] || 1)
      const [a, b] = [vertices[segment], vertices[segment + 1]]
      return view.toScreen({ x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share })
    })
  }

  /** Whether the line comes within `reach` of a position. */
  passes(position: World, reach: number): boolean {
    const { vertices } = this
    return vertices.some(
      (end, index) => index > 0 && distanceToSegment(position, vertices[index - 1], end) <= reach,
    )
  }

  /** Adds to the current path the stretches that may cross `visible`. */
  trace(path: Pick<CanvasPath, 'moveTo' | 'lineTo'>, view: View, visible: Bounds): void {
    const { left, top, right, bottom } = visible
    const { vertices, weights, bounds } = this
    if (bounds.right < left || bounds.left > right || bounds.bottom < top || bounds.top > bottom) return
    const least = TOLERANCE / view.scale
    let last = vertices[0]
    let penDown = false
    for (let index = 1; index < vertices.length; index++) {
      if (weights[index] < least) continue
      const next = vertices[index]
      const outside =
        (last.x < left && next.x < left) ||
        (last.x > right && next.x > right) ||
        (last.y < top && next.y < top) ||
        (last.y > bottom && next.y > bottom)
      if (!outside) {
        if (!penDown) {
          const start = view.toScreen(last)
          path.moveTo(start.x, start.y)
        }
        const end = view.toScreen(next)
        path.lineTo(end.x, end.y)
      }
      penDown = !outside
      last = next
    }
  }
}

/** Douglas and Peucker's simplification, run once to the end: a vertex weighs the tolerance that would drop it. */
function weigh(vertices: World[]): Float64Array {
  const weights = new Float64Array(vertices.length).fill(Infinity)
  const stretches = [[0, vertices.length - 1]]
  for (let stretch = stretches.pop(); stretch; stretch = stretches.pop()) {
    const [first, last] = stretch
    if (last - first < 2) continue
    let farthest = first + 1
    let distance = 0
    for (let index = first + 1; index < last; index++) {
      const away = distanceToSegment(vertices[index], vertices[first], vertices[last])
      if (away > distance) [farthest, distance] = [index, away]
    }
    weights[farthest] = Math.min(distance, weights[first], weights[last])
    stretches.push([first, farthest], [farthest, last])
  }
  return weights
}

function distanceToSegment(position: World, a: World, b: World): number {
  const dx = b.x - a.x
  const dy = b.y - a.y
  const along = ((position.x - a.x) * dx + (position.y - a.y) * dy) / (dx * dx + dy * dy || 1)
  const share = Math.max(0, Math.min(1, along))
  return Math.sqrt((a.x + dx * share - position.x) ** 2 + (a.y + dy * share - position.y) ** 2)
}
