import type { Place } from '../../shared/answer'
import { coordinateName } from '../../shared/places'

export type End = 'from' | 'to'

export const ENDS: End[] = ['from', 'to']
export const END_NAMES: Record<End, string> = { from: 'Origin', to: 'Destination' }
export const END_LETTERS: Record<End, string> = { from: 'A', to: 'B' }

/** Five decimals are about a metre. */
export function placeAt(lat: number, lon: number): Place {
  return { key: `${lat.toFixed(5)},${lon.toFixed(5)}`, id: null, name: coordinateName(lat, lon), lat, lon }
}

/** The place that `LAT,LON` names, if the text is that. Its key keeps every decimal that was given. */
export function parseCoordinate(text: string): Place | null {
  const match = /^\s*(-?\d+(?:\.\d+)?)\s*,\s*(-?\d+(?:\.\d+)?)\s*$/.exec(text)
  if (!match) return null
  const [lat, lon] = [Number(match[1]), Number(match[2])]
  if (Math.abs(lat) > 90 || Math.abs(lon) > 180) return null
  return { ...placeAt(lat, lon), key: `${match[1]},${match[2]}` }
}
