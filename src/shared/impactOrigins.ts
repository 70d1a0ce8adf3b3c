import type { PlaceSet } from './analysis'
import type { Impact } from './impact'

/** What a map of an impact's origins shows. */
export interface MappedOrigins {
  /** The file that holds all the origins, or else the origins alone. */
  set: PlaceSet
  file: string | null
  /** For each place of `set`, its index among the impact's origins, if it has trips. */
  origins: (number | undefined)[]
}

export async function mappedOrigins(
  impact: Impact,
  load: (file: string) => Promise<PlaceSet>,
): Promise<MappedOrigins> {
  const ends = impact.origins.map(({ place }) => place)
  const file = ends[0]?.among?.set
  if (file === undefined || ends.some(({ among }) => among?.set !== file))
    return { set: { places: ends, opportunities: [] }, file: null, origins: [...ends.keys()] }
  const set = await load(file)
  const indexes = new Map(ends.map(({ among }, origin) => [among?.index, origin]))
  return { set, file, origins: set.places.map((_, place) => indexes.get(place)) }
}
