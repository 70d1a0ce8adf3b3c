import { JUNCTIONS, type Point } from './city'
import { between, curveThrough, distance, encloses, noise } from './geometry'
import type { Network } from './network'

/** A closed ring, with its tags as OpenStreetMap would have them. */
export interface Patch {
  ring: Point[]
  tags: Record<string, string>
}

export interface Land {
  /** The city lies on an island. */
  coast: Point[]
  river: Patch
  /** Parks, woods and lakes, which only bus roads cross. */
  patches: Patch[]
}

/** The line whose road follows the shore of the bay. */
const BAYSIDE = '1'
/** Kilometres from that road to the water. */
const [SHORE, QUAY] = [0.17, 0.11]

/** From the cape, anticlockwise around the island to the lighthouse. */
// prettier-ignore
const OPEN_COAST: Point[] = [
  [2.95, -4.0], [3.5, -3.95], [4.1, -3.3], [5.2, -3.0], [6.5, -3.1], [7.4, -2.2], [7.3, -0.7], [7.9, 0.9], [7.6, 2.6],
  [8.1, 4.4], [7.2, 5.9], [5.2, 6.3], [3.6, 7.6], [1.4, 8.3], [-0.9, 7.9], [-3.0, 7.1], [-5.1, 6.6], [-6.6, 5.1],
  [-8.6, 4.3], [-9.1, 2.5], [-8.0, 0.7], [-7.7, -1.2], [-6.9, -2.8], [-5.3, -3.1], [-4.1, -3.5], [-3.3, -4.2], [-2.65, -4.3],
]

/** From the bay to its source. */
// prettier-ignore
const RIVER: Point[] = [[0.3, 2.2], [0.38, 2.75], [0.5, 3.5], [0.45, 4.3], [0.85, 5.0], [1.05, 5.9], [1.7, 6.6], [1.9, 7.1]]

const PATCHES: [name: string, tag: string, middle: Point, across: number, up: number][] = [
  ['Botanic Garden', 'leisure=garden', [4.95, 1.75], 0.45, 0.35],
  ['Zoological Gardens', 'leisure=park', [-2.75, 5.7], 0.55, 0.35],
  ['Bramble Heath', 'leisure=common', [-6.6, -2.15], 0.5, 0.35],
  ['Regatta Park', 'leisure=park', [-3.4, 0.65], 0.28, 0.36],
  ['College Fields', 'leisure=park', [4.95, -0.9], 0.3, 0.22],
  ['Founders Park', 'leisure=park', [-1.25, 4.95], 0.3, 0.4],
  ['Mill Meadows', 'leisure=park', [2.25, 3.3], 0.33, 0.25],
  ['Weald Forest', 'natural=wood', [-6.1, 3.7], 0.9, 0.75],
  ['High Wood', 'natural=wood', [3.5, 5.9], 1.1, 0.7],
  ['Quarry Lake', 'natural=water', [-5.5, 1.75], 0.26, 0.17],
  ['Averin Tarn', 'natural=water', [1.95, 7.2], 0.35, 0.22],
]

const smooth = (points: Point[]): Point[] => [
  points[0],
  ...curveThrough(points).flatMap((piece) => piece.slice(1)),
]

/** The point `aside` kilometres to the left of a line's nth. */
function beside(line: Point[], index: number, aside: number): Point {
  const [before, here, after] = [line[index - 1] ?? line[0], line[index], line[index + 1] ?? line[index]]
  const [east, north] = between(before, after, 0, aside)
  return [here[0] + east - before[0], here[1] + north - before[1]]
}

function blob(seed: string, [east, north]: Point, across: number, up: number): Point[] {
  const random = noise(seed)
  const corners = Array.from({ length: 7 }, (_, corner): Point => {
    const [angle, size] = [(2 * Math.PI * corner) / 7, 1 + random() * 0.2]
    return [east + across * size * Math.cos(angle), north + up * size * Math.sin(angle)]
  })
  return smooth([...corners, corners[0]])
}

export function buildLand({ courses }: Network): Land {
  const road = [...courses].flatMap(([{ id }, { stops }]) =>
    id === BAYSIDE ? stops.map(({ at }) => at) : [],
  )
  const isQuay = (at: Point): boolean =>
    [JUNCTIONS.westQuay, JUNCTIONS.eastQuay].some((quay) => distance(quay.at, at) === 0)
  const bay = road.map((at, index) => beside(road, index, isQuay(at) ? -QUAY : -SHORE))
  const course = smooth(RIVER)
  const bank = (side: number): Point[] =>
    course.map((_, index) => beside(course, index, side * (0.07 - (0.05 * index) / course.length)))
  const banks = [...bank(1), ...bank(-1).reverse()]
  return {
    coast: smooth([...bay, ...OPEN_COAST, bay[0]]),
    river: { ring: [...banks, banks[0]], tags: { natural: 'water' } },
    patches: PATCHES.map(([name, tag, middle, across, up]) => ({
      ring: blob(name, middle, across, up),
      tags: { name, ...Object.fromEntries([tag.split('=')]) },
    })),
  }
}

export function isDry({ coast, river, patches }: Land, point: Point): boolean {
  const waters = [river, ...patches.filter(({ tags }) => tags.natural === 'water')]
  return encloses(coast, point) && !waters.some(({ ring }) => encloses(ring, point))
}
