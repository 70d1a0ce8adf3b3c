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

/** Stops that share a name among `stops`, as on two sides of a street, go by their ids too. */
export function stopNamer<Stop extends Pick<Place, 'key' | 'id' | 'name'>>(
  stops: Stop[],
): (stop: Stop) => string {
  const repeated = (label: (stop: Stop) => string): Set<string> => {
    const keys = new Map(stops.map((stop) => [label(stop), stop.key]))
    return new Set(stops.filter((stop) => keys.get(label(stop)) !== stop.key).map(label))
  }
  const withId = ({ name, id, key }: Stop): string => `${name} (${id ?? key})`
  const [names, ids] = [repeated(({ name }) => name), repeated(withId)]
  return (stop) =>
    ids.has(withId(stop)) ? `${stop.name} (${stop.key})` : names.has(stop.name) ? withId(stop) : stop.name
}
