import { InputError } from '../../core/errors'
import type { LonLat } from '../../shared/answer'
import { type Outline, type Ring, ringHolds, signedArea } from '../../shared/polygons'
import type { Feature } from '../places/features'

const FILE_CODE = 9994
const HEADER_BYTES = 100
/** Types with heights are 10 more, and those with measures 20. Both come after the corners, and are not read. */
const [NULL, POINT, POLYGON, MULTIPOINT] = [0, 1, 5, 8]
const MULTIPATCH = 31
const CORNERS_TRIED = 9

/** The geometry of each record of a .shp. Its `index`, the .shx, steps over the gaps that editing leaves. */
export function readShapes(label: string, bytes: Buffer, index: Buffer | null): Feature['geometry'][] {
  if (bytes.length < HEADER_BYTES || bytes.readInt32BE(0) !== FILE_CODE)
    throw new InputError(`${label} is not the .shp of a shapefile, or is damaged.`)
  const shapes: Feature['geometry'][] = []
  const end = 2 * bytes.readUInt32BE(24)
  try {
    for (let at = HEADER_BYTES; index ? HEADER_BYTES + 8 * shapes.length < index.length : at < end;) {
      if (index) at = 2 * index.readUInt32BE(HEADER_BYTES + 8 * shapes.length)
      const next = at + 8 + 2 * bytes.readUInt32BE(at + 4)
      shapes.push(shapeOf(bytes.subarray(at + 8, next)))
      at = next
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    throw new InputError(`${label}, feature ${shapes.length + 1}: the file is cut off or damaged here.`)
  }
  return shapes
}

function shapeOf(record: Buffer): Feature['geometry'] {
  const type = record.readInt32LE(0)
  const corner = (at: number): LonLat => [record.readDoubleLE(at), record.readDoubleLE(at + 8)]
  const list = <Item>(count: number, item: (index: number) => Item): Item[] => {
    if (count < 0 || count > record.length) throw new RangeError()
    return Array.from({ length: count }, (_, index) => item(index))
  }
  if (type === NULL) return null
  if (type === MULTIPATCH) return { type: 'MultiPatch' }
  if (type % 10 === POINT) return { type: 'Point', coordinates: corner(4) }
  if (type % 10 === MULTIPOINT)
    return { type: 'MultiPoint', coordinates: list(record.readInt32LE(36), (at) => corner(40 + 16 * at)) }
  if (type % 10 !== POLYGON) return { type: 'LineString' }
  const starts = list(record.readInt32LE(36), (part) => record.readInt32LE(44 + 4 * part))
  const first = 44 + 4 * starts.length
  const rings = starts.map((start, part) =>
    list((starts[part + 1] ?? record.readInt32LE(40)) - start, (at) => corner(first + 16 * (start + at))),
  )
  return { type: 'MultiPolygon', coordinates: nested(rings) }
}

/** Holes should run anticlockwise, but not every program writes them so. A hole is told by where it lies. */
function nested(rings: Ring[]): Outline {
  const largestFirst = rings
    .map((ring) => ({ ring, area: Math.abs(signedArea(ring)) }))
    .sort((a, b) => b.area - a.area)
  const polygons: Outline = []
  for (const { ring } of largestFirst) {
    const around = polygons.find(
      ([outer, ...holes]) => liesIn(ring, outer) && !holes.some((hole) => liesIn(ring, hole)),
    )
    if (around) around.push(ring)
    else polygons.push([ring])
  }
  return polygons
}

/** Rings may touch, so the middles of several edges vote. */
function liesIn(ring: Ring, outer: Ring): boolean {
  const tried = Math.min(CORNERS_TRIED, ring.length - 1)
  let votes = 0
  for (let each = 0; each < tried; each++) {
    const at = Math.floor((each * (ring.length - 1)) / tried)
    const [a, b] = [ring[at], ring[at + 1]]
    votes += ringHolds(outer, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]) ? 1 : -1
  }
  return votes > 0
}
