import type { Place } from './answer'

/** A street, crossing, address, landmark or district of the project's streets. */
export interface FoundPlace extends Place {
  /** What it is and where, which tells namesakes apart: "Hospital · Old Town". */
  detail: string
  /** As in `NameMatch`. */
  distance: number
}

export const MOST_MATCHES = 30

/** What a position is called where nothing better is known. Five decimals are about a metre. */
export function coordinateName(lat: number, lon: number): string {
  return `${lat.toFixed(5)}, ${lon.toFixed(5)}`
}

export function isUnnamed({ id, name, lat, lon }: Place): boolean {
  return id === null && (lat === null || lon === null || name === coordinateName(lat, lon))
}
