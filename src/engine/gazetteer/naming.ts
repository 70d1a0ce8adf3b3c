import type { Coordinate } from '../../core/geo'
import { Linker } from '../../core/streets/links'
import {
  NO_TEXT,
  type Points,
  type Streets,
  textOf,
  UNITS_PER_DEGREE,
  WAY_CLASSES,
  type Ways,
} from '../../core/streets/model'

/** Metres. Further from its street, a position is only "near" it. */
const ON_A_STREET = 50
/** Metres. A position this close to two streets is their crossing. */
const AT_A_CROSSING = 2
const PLATFORM = WAY_CLASSES.indexOf('platform')

/** A platform has the name of its stop, which is no street. */
export const streetNameOf = ({ kind, name }: Ways, way: number): number =>
  kind[way] === PLATFORM ? NO_TEXT : name[way]

export const crossingName = (streets: string[]): string => streets.toSorted().join(' & ')

export const addressName = (streets: Streets, address: number): string =>
  [streets.addresses.number, streets.addresses.street]
    .map((texts) => textOf(streets, texts[address]))
    .join(' ')

/**
 * The landmark, address or crossing that lies just there, else the nearest street with a name. So a place that was
 * found by its name keeps it, though a question holds only its position. Null with no such street in a link's reach.
 */
export function nameAt(streets: Streets, position: Coordinate): string | null {
  const landmark = rowAt(streets.landmarks, position)
  if (landmark >= 0) return textOf(streets, streets.landmarks.name[landmark])
  const address = rowAt(streets.addresses, position)
  if (address >= 0) return addressName(streets, address)

  const linker = new Linker(streets)
  const nameOf = (segment: number): number => streetNameOf(streets.ways, wayOf(streets.ways, segment))
  const link = linker.linkOf(position, (segment) => nameOf(segment) !== NO_TEXT)
  if (!link) return null
  const first = nameOf(link.segment)
  const name = textOf(streets, first)
  if (link.metres > AT_A_CROSSING) return link.metres > ON_A_STREET ? `near ${name}` : name
  const other = linker.linkOf(position, (segment) => ![NO_TEXT, first].includes(nameOf(segment)))
  return other && other.metres <= AT_A_CROSSING
    ? crossingName([name, textOf(streets, nameOf(other.segment))])
    : name
}

function rowAt({ lats, lons }: Points, position: Coordinate): number {
  const [lat, lon] = [position.lat, position.lon].map((degrees) => Math.round(degrees * UNITS_PER_DEGREE))
  let row = lats.indexOf(lat)
  while (row >= 0 && lons[row] !== lon) row = lats.indexOf(lat, row + 1)
  return row
}

function wayOf({ first }: Ways, segment: number): number {
  let [low, high] = [0, first.length - 1]
  while (high - low > 1) {
    const middle = (low + high) >>> 1
    if (first[middle] <= segment) low = middle
    else high = middle
  }
  return low
}
