import { NameIndex } from '../../../shared/nameIndex'
import type { MapStop } from '../../../shared/overview'
import { type FoundPlace, MOST_MATCHES } from '../../../shared/places'

const STOPS_IN_SLICE = 500
/** A stop goes before a street or crossing whose name fits about as well. */
const STOP_BONUS = 0.15

/** Finds stops by name or id. */
export class StopSearch {
  private readonly index = new NameIndex()
  /** The index is built in slices, so that a large network never holds up the window. */
  readonly ready = Promise.resolve().then(async () => {
    for (const [done, { name }] of this.stops.entries()) {
      if (done > 0 && done % STOPS_IN_SLICE === 0) await new Promise((resume) => setTimeout(resume))
      this.index.add(name)
    }
  })

  constructor(private readonly stops: MapStop[]) {}

  /** The best matches first, with `others` in their places. Among equals, stops with more routes come first. */
  find<Other extends FoundPlace = never>(text: string, others: Other[] = []): (MapStop | Other)[] {
    const id = text.trim()
    const named = this.index
      .find(text)
      .map(({ index, distance }) => ({ place: this.stops[index], distance: distance - STOP_BONUS }))
      .sort((a, b) => a.distance - b.distance || b.place.routes.length - a.place.routes.length)
    // Only the very name goes before an id.
    const numbered = this.stops
      .filter((stop) => stop.id === id || stop.key === id)
      .map((place) => ({ place, distance: -STOP_BONUS }))
    const all = [...named, ...numbered, ...others.map((place) => ({ place, distance: place.distance }))]
    const places = all.sort((a, b) => a.distance - b.distance).map(({ place }) => place)
    return [...new Set(places)].slice(0, MOST_MATCHES)
  }
}

const searches = new WeakMap<MapStop[], StopSearch>()

/** One index for a network, however many fields search it. */
export function stopSearchOf(stops: MapStop[]): StopSearch {
  const search = searches.get(stops) ?? new StopSearch(stops)
  searches.set(stops, search)
  return search
}
