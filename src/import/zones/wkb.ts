import type { Feature } from '../places/features'

const TYPES = ['Geometry', 'Point', 'LineString', 'Polygon', 'MultiPoint', 'MultiLineString', 'MultiPolygon']
/** By the code in the header's flags. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64]
const IS_EMPTY = 0x10

/** A GeoPackage's geometry: a header, and then ISO well-known binary. Null if it is empty, undefined if damaged. */
export function readGeometry(blob: Buffer): Feature['geometry'] {
  if (blob.length < 8 || blob.toString('latin1', 0, 2) !== 'GP') return undefined
  if (blob[3] & IS_EMPTY) return null
  const view = new DataView(blob.buffer, blob.byteOffset, blob.length)
  let at = 8 + (ENVELOPE_BYTES[(blob[3] >> 1) & 7] ?? blob.length)

  function geometry(isPart: boolean): NonNullable<Feature['geometry']> {
    const isLittle = view.getUint8(at++) === 1
    const whole = (): number => view.getUint32((at += 4) - 4, isLittle)
    const list = <Item>(item: () => Item): Item[] => {
      const items: Item[] = []
      for (let left = whole(); left > 0; left--) items.push(item())
      return items
    }
    const code = whole()
    // The thousands say whether a corner also has a height, a measure or both.
    const numbers = [2, 3, 3, 4][Math.floor(code / 1000)]
    const type = (numbers && TYPES[code % 1000]) || 'curve or collection'
    const corner = (): number[] => {
      at += 8 * numbers
      return [0, 1].map((axis) => view.getFloat64(at - 8 * (numbers - axis), isLittle))
    }
    if (type === 'Point') return { type, coordinates: corner() }
    if (type === 'Polygon') return { type, coordinates: list(() => list(corner)) }
    if (isPart) throw new RangeError()
    if (type !== 'MultiPoint' && type !== 'MultiPolygon') return { type }
    return { type, coordinates: list(() => geometry(true).coordinates) }
  }

  try {
    return geometry(false)
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}
