/** A position in the plane of a map, or an offset in it. */
export interface Vector {
  x: number
  y: number
}

const FEWEST_PLACES = 6
const SAMPLES = 80
/** Enough to find the next row of a grid whose cells are three times as long as they are wide. */
const NEIGHBOURS = 8
/** How far a neighbour may lie from where the grid has it, as a share of the step. */
const TOLERANCE = 0.08
/** The share of places that must have a neighbour along both axes. The edges and holes of a grid leave some without. */
const AGREEMENT = 0.7

const length = ({ x, y }: Vector): number => Math.hypot(x, y)
const cross = (a: Vector, b: Vector): number => a.x * b.y - a.y * b.x
const minus = (a: Vector, b: Vector): Vector => ({ x: a.x - b.x, y: a.y - b.y })
const opposite = ({ x, y }: Vector): Vector => ({ x: -x, y: -y })

/** For a spread of the positions, the offsets to their nearest neighbours, nearest first. */
function neighbourhoods(positions: Vector[]): Vector[][] {
  const count = Math.min(SAMPLES, positions.length)
  return Array.from({ length: count }, (_, sample) => {
    const centre = positions[Math.floor((sample * positions.length) / count)]
    const nearest: (Vector & { square: number })[] = []
    for (const position of positions) {
      const x = position.x - centre.x
      const y = position.y - centre.y
      const square = x * x + y * y
      if (square === 0 || square >= (nearest[NEIGHBOURS - 1]?.square ?? Infinity)) continue
      nearest.push({ x, y, square })
      nearest.sort((a, b) => a.square - b.square).splice(NEIGHBOURS)
    }
    return nearest
  })
}

/** The offset that is one `step` forwards or backwards, turned to point forwards. */
function along(offsets: Vector[], step: Vector): Vector | undefined {
  const slack = TOLERANCE * length(step)
  return [...offsets, ...offsets.map(opposite)].find((offset) => length(minus(offset, step)) <= slack)
}

function mean(vectors: Vector[]): Vector {
  const average = (axis: keyof Vector): number =>
    vectors.reduce((sum, vector) => sum + vector[axis], 0) / vectors.length
  return { x: average('x'), y: average('y') }
}

/** The two shortest steps of the grid that the positions lie on, if they lie on one. */
function gridSteps(positions: Vector[]): Vector[] | null {
  const all = neighbourhoods(positions)
  for (const [first, ...others] of all) {
    const second = others.find((other) => Math.abs(cross(first, other)) > 0.5 * length(first) * length(other))
    if (!second) continue
    const matches = all.flatMap((offsets) => {
      const [a, b] = [along(offsets, first), along(offsets, second)]
      return a && b && length(offsets[0]) > 0.8 * length(first) ? [[a, b]] : []
    })
    if (matches.length >= AGREEMENT * all.length)
      return [0, 1].map((axis) => mean(matches.map((pair) => pair[axis])))
  }
  return null
}

/** The point that is as far from `a` and from `b` as from the origin. */
function equidistant(a: Vector, b: Vector): Vector {
  const [aa, bb, twice] = [length(a) ** 2, length(b) ** 2, 2 * cross(a, b)]
  return { x: (aa * b.y - bb * a.y) / twice, y: (bb * a.x - aa * b.x) / twice }
}

/**
 * Where projected positions form a regular grid, the six corners of a cell as offsets from its centre: cells of this
 * shape tile the plane, be the grid hexagonal, square or turned. A rectangle has two of its corners twice.
 */
export function cellCorners(positions: Vector[]): Vector[] | null {
  const steps = positions.length >= FEWEST_PLACES ? gridSteps(positions) : null
  if (!steps) return null
  const [a, other] = steps
  const b = a.x * other.x + a.y * other.y >= 0 ? other : opposite(other)
  const ring = [a, b, minus(b, a), opposite(a), opposite(b), minus(a, b)]
  return ring.map((neighbour, index) => equidistant(neighbour, ring[(index + 1) % ring.length]))
}

/** The usual distance from a position to the nearest other, which sizes dots. Infinite where there is no other. */
export function usualSpacing(positions: Vector[]): number {
  const distances = neighbourhoods(positions)
    .flatMap((offsets) => offsets.slice(0, 1).map(length))
    .sort((a, b) => a - b)
  return distances[Math.floor(distances.length / 2)] ?? Infinity
}

/** In pixels, for places that lie `spacing` pixels apart. */
export function dotRadius(spacing: number): number {
  return Math.max(3, Math.min(7, spacing * 0.38))
}
