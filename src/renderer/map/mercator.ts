import { project } from '../../charts/mercator'
import type { LonLat, Place } from '../../shared/answer'

export interface XY {
  x: number
  y: number
}

/** A position on the Web Mercator square: from 0 to 1 eastwards, and from 0 to 1 southwards. */
export type World = XY

const EQUATOR_METRES = 2 * Math.PI * 6_371_000
const RADIANS = Math.PI / 180

export { project }

export function unproject({ x, y }: World): LonLat {
  return [(x - 0.5) * 360, Math.atan(Math.sinh((0.5 - y) * 2 * Math.PI)) / RADIANS]
}

/** Null for a place with no position, which stays off the map. */
export function positionOf(place: Place | null): World | null {
  return place && place.lat !== null && place.lon !== null ? project([place.lon, place.lat]) : null
}

export function positionsOf(places: (Place | null)[]): World[] {
  return places.flatMap((place) => positionOf(place) ?? [])
}

/** The length on the ground of the square's side, at the latitude of a position. */
export function metresAcross(position: World): number {
  return EQUATOR_METRES * Math.cos(unproject(position)[1] * RADIANS)
}
