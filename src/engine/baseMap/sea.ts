import Flatbush from 'flatbush'
import { cached } from '../../core/arrays'
import type { LonLat } from '../../shared/answer'

/** In degrees: the side of the cells in which streets are kept. */
const SIDE = 0.02
/** The grid is moved by less than a position can say, so that no node lies on one of its lines. */
const [SHIFT_EAST, SHIFT_NORTH] = [1.3e-8, 3.1e-8]

/** A position in cells of the grid, eastwards and northwards. */
type Spot = [x: number, y: number]

interface Cell {
  x: number
  y: number
  /** Stretches of coast that run from one edge to another, and rings that lie wholly inside. */
  crossings: Spot[][]
  rings: Spot[][]
}

/** Clockwise from the south-west. */
const CORNERS: Spot[] = [
  [0, 0],
  [0, 1],
  [1, 1],
  [1, 0],
]

const spotOf = ([lon, lat]: LonLat): Spot => [(lon - SHIFT_EAST) / SIDE, (lat - SHIFT_NORTH) / SIDE]
const lonLatOf = ([x, y]: Spot): LonLat => [x * SIDE + SHIFT_EAST, y * SIDE + SHIFT_NORTH]
const isRing = (chain: Spot[]): boolean => String(chain[0]) === String(chain.at(-1))
/** Positive where `c` lies to the left of the way from `a` to `b`. */
const turn = (a: Spot, b: Spot, c: Spot): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])

/**
 * The sea as rings to fill by the even-odd rule, for each kept cell that has some. A chain of `coast` has the land on its
 * left. An extract holds only parts of a coast, so each cell is closed by itself, and past a loose end nothing is filled.
 */
export function seaOf(coast: LonLat[][], isKept: (position: LonLat) => boolean): LonLat[][][] {
  if (coast.length === 0) return []
  const chains = coast.map((chain) => chain.map(spotOf))
  const cells = new Map<string, Cell>()
  const cellAt = (x: number, y: number): Cell =>
    cached(cells, `${x} ${y}`, () => ({ x, y, crossings: [], rings: [] }))
  for (const chain of chains) cut(chain, cellAt)

  const isSea = seaTest(chains)
  const sea: LonLat[][][] = []
  // The loop also meets the cells that it adds, and so spreads from the coast over the open water.
  for (const cell of cells.values()) {
    const { x, y, crossings, rings } = cell
    if (!isKept(lonLatOf([x + 0.5, y + 0.5]))) continue
    const square = (): Spot[] => [...CORNERS, CORNERS[0]].map(([east, north]) => [x + east, y + north])
    const water = [...(crossings.length > 0 ? closed(cell) : isSea([x, y]) ? [square()] : []), ...rings]
    if (water.length === 0) continue
    sea.push(water.map((ring) => ring.map(lonLatOf)))
    for (const step of [-1, 1]) {
      cellAt(x + step, y)
      cellAt(x, y + step)
    }
  }
  return sea
}

/** Hands each cell its stretches of a chain. A loose end is drawn on to the nearest edge. */
function cut(chain: Spot[], cellAt: (x: number, y: number) => Cell): void {
  let [x, y] = chain[0].map(Math.floor)
  const stretches = [{ cell: cellAt(x, y), spots: [chain[0]] }]
  for (let at = 1; at < chain.length; at++) {
    const [a, b] = [chain[at - 1], chain[at]]
    while (Math.floor(b[0]) !== x || Math.floor(b[1]) !== y) {
      const [east, north] = [Math.sign(Math.floor(b[0]) - x), Math.sign(Math.floor(b[1]) - y)]
      const toSide = east ? (x + Math.max(0, east) - a[0]) / (b[0] - a[0]) : Infinity
      const toEnd = north ? (y + Math.max(0, north) - a[1]) / (b[1] - a[1]) : Infinity
      const share = Math.min(toSide, toEnd)
      const edge: Spot = [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])]
      stretches[stretches.length - 1].spots.push(edge)
      if (toSide < toEnd) x += east
      else y += north
      stretches.push({ cell: cellAt(x, y), spots: [edge] })
    }
    stretches[stretches.length - 1].spots.push(b)
  }
  const [first, last] = [stretches[0], stretches[stretches.length - 1]]
  if (!isRing(chain)) {
    first.spots.unshift(onEdge(first.cell, chain[0], chain[1]))
    last.spots.push(onEdge(last.cell, chain[chain.length - 1], chain[chain.length - 2]))
  } else if (first === last) return void first.cell.rings.push(chain)
  else {
    last.spots = last.spots.concat(first.spots)
    stretches.shift()
  }
  for (const { cell, spots } of stretches) cell.crossings.push(spots)
}

/** The nearest point of the cell's edge that does not lie back towards `before`. */
function onEdge({ x, y }: Cell, end: Spot, before: Spot): Spot {
  const feet: Spot[] = [
    [x, end[1]],
    [x + 1, end[1]],
    [end[0], y],
    [end[0], y + 1],
  ]
  const [dx, dy] = [end[0] - before[0], end[1] - before[1]]
  const away = (foot: Spot): number => Math.hypot(foot[0] - end[0], foot[1] - end[1])
  const isAhead = (foot: Spot): boolean =>
    (foot[0] - end[0]) * dx + (foot[1] - end[1]) * dy >= 0.5 * away(foot) * Math.hypot(dx, dy)
  return feet.filter(isAhead).sort((a, b) => away(a) - away(b))[0]
}

/** The sea lies to the right, so from where a stretch leaves, its outline goes clockwise to where the next one enters. */
function closed({ x, y, crossings }: Cell): Spot[][] {
  const around = (spot: Spot): number => {
    const [east, north] = [spot[0] - x, spot[1] - y]
    const gaps = [east, 1 - north, 1 - east, north]
    return [north, 1 + east, 3 - north, 4 - east][gaps.indexOf(Math.min(...gaps))]
  }
  const left = new Set(crossings)
  return crossings.flatMap((start) => {
    let ring: Spot[] = []
    for (let stretch = start; left.delete(stretch);) {
      ring = ring.concat(stretch)
      const exit = around(stretch[stretch.length - 1])
      const ahead = (other: Spot[]): number => (around(other[0]) - exit + 4) % 4
      stretch = [...left, start].reduce((best, other) => (ahead(other) < ahead(best) ? other : best))
      for (let corner = Math.ceil(exit); corner < exit + ahead(stretch); corner++)
        ring.push([x + CORNERS[corner % 4][0], y + CORNERS[corner % 4][1]])
    }
    return ring.length > 0 ? [[...ring, ring[0]]] : []
  })
}

/** Tells by the side of the nearest coast. Where that is a loose end, it is not known, and so no sea. */
function seaTest(chains: Spot[][]): (spot: Spot) => boolean {
  const segments = chains.flatMap((chain) => chain.slice(1).map((_, at) => ({ chain, at })))
  const index = new Flatbush(segments.length)
  for (const { chain, at } of segments) {
    const [a, b] = [chain[at], chain[at + 1]]
    index.add(Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1]))
  }
  index.finish()
  return (spot) => {
    const [x, y] = spot
    const foot = (segment: number): { chain: Spot[]; at: number; share: number; distance: number } => {
      const { chain, at } = segments[segment]
      const [[ax, ay], [bx, by]] = [chain[at], chain[at + 1]]
      const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1)
      const share = Math.max(0, Math.min(1, along))
      return {
        chain,
        at,
        share,
        distance: Math.hypot(ax + share * (bx - ax) - x, ay + share * (by - ay) - y),
      }
    }
    const reach = foot(index.neighbors(x, y, 1)[0]).distance + 1e-9
    const { chain, at, share } = index
      .search(x - reach, y - reach, x + reach, y + reach)
      .map(foot)
      .reduce((best, other) => (other.distance < best.distance ? other : best))
    if (share > 0 && share < 1) return turn(chain[at], chain[at + 1], spot) < 0
    const node = at + share
    const isEnd = node === 0 || node === chain.length - 1
    if (isEnd && !isRing(chain)) return false
    // What is nearest to a corner lies on its outside.
    const [before, after] = isEnd ? [chain[chain.length - 2], chain[1]] : [chain[node - 1], chain[node + 1]]
    const rightOf = (a: Spot, b: Spot): number =>
      -turn(a, b, spot) / (Math.hypot(b[0] - a[0], b[1] - a[1]) || 1)
    return rightOf(before, chain[node]) + rightOf(chain[node], after) > 0
  }
}
