import MiniSearch from 'minisearch'
import type { MapStop } from '../../../shared/overview'
import { fold } from '../../ui/fold'

const MOST_MATCHES = 30

/** Each once, so that a name gains nothing by repeating a word. */
function words(text: string): string[] {
  return [...new Set(fold(text).split(/[^\p{L}\p{N}]+/u))].filter(Boolean)
}

/** How many letters of a word may be wrong. Two letters that changed places count as two. */
function tolerance(word: string): number | false {
  if (word.length < 3 || /\d/.test(word)) return false
  return word.length < 5 ? 1 : 2
}

/** Finds stops by name or id, whatever the accents, the order of the words or a slip of the hand. */
export class StopSearch {
  private readonly index = new MiniSearch<{ id: number; name: string }>({ fields: ['name'], tokenize: words })
  /** The index is built in slices, so that a large network never holds up the window. */
  readonly ready: Promise<void>

  constructor(private readonly stops: MapStop[]) {
    const documents = stops.map(({ name }, id) => ({ id, name }))
    this.ready = this.index.addAllAsync(documents, { chunkSize: 500 })
  }

  /** The best matches first. Among equals, stops with more routes come first. */
  find(text: string): MapStop[] {
    const id = text.trim()
    const name = words(text).join(' ')
    const found = this.index
      .search(text, {
        prefix: true,
        fuzzy: tolerance,
        combineWith: 'AND',
        boostDocument: (index: number) => 1 + Math.log1p(this.stops[index].routes.length) / 10,
      })
      .slice(0, MOST_MATCHES * 10)
      .map((match) => this.stops[match.id as number])
    const sameId = this.stops.filter((stop) => stop.id === id || stop.key === id)
    const sameName = found.filter((stop) => words(stop.name).join(' ') === name)
    return [...new Set([...sameName, ...sameId, ...found])].slice(0, MOST_MATCHES)
  }
}

const searches = new WeakMap<MapStop[], StopSearch>()

/** One index for a network, however many fields search it. */
export function stopSearchOf(stops: MapStop[]): StopSearch {
  const search = searches.get(stops) ?? new StopSearch(stops)
  searches.set(stops, search)
  return search
}
