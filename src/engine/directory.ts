import MiniSearch from 'minisearch'
import { addTo } from '../core/arrays'
import { InputError } from '../core/errors'
import type { Coordinate } from '../core/geo'

const MOST_SUGGESTIONS = 8

/** Something that a user can name as a place. */
export interface Entry {
  id: string
  /** Unique. */
  key: string
  name: string
  /** The entry that stands for this one where both match, as a station does for its stops. */
  within?: number
}

const plain = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replace(/\s+/g, ' ').trim()

/** `LAT,LON`, on the globe or not. */
export function coordinateIn(text: string): Coordinate | null {
  const parts = /^([+-]?\d+(?:\.\d+)?(?:e-\d+)?)\s*,\s*([+-]?\d+(?:\.\d+)?(?:e-\d+)?)$/.exec(text)
  return parts && { lat: Number(parts[1]), lon: Number(parts[2]) }
}

/** The position of something that has a name, but is no entry. */
export type Elsewhere = (text: string) => (Coordinate & { name: string }) | null

/** Reads a place as an id, else a key, else a name, else `LAT,LON`. */
export class Directory {
  private readonly byId = new Map<string, number[]>()
  private readonly byKey = new Map<string, number>()
  private byName?: Map<string, number[]>

  /** `standIn` gives the entry that is meant by one. Matches with the same stand-in are one match. */
  constructor(
    private readonly entries: Entry[],
    private readonly standIn = (index: number): number => index,
    private readonly elsewhere: Elsewhere = () => null,
  ) {
    entries.forEach(({ id, key }, index) => {
      addTo(this.byId, id, index)
      this.byKey.set(key, index)
    })
  }

  /** The indexes of the entries that the text may name. */
  matching(text: string): number[] {
    const keyed = this.byKey.get(text)
    const found = this.byId.get(text) ?? (keyed === undefined ? this.named(text) : [keyed])
    return [...new Set(found.map(this.standIn))]
  }

  /** The index of an entry, or a coordinate. `role` is what the message calls the place. */
  find(text: string, role: string): number | Coordinate {
    const matches = this.matching(text)
    if (matches.length === 1) return matches[0]
    if (matches.length > 1)
      throw new InputError(
        `The ${role} "${text}" could be several stops. Give one of these ids:${this.listed(matches)}`,
      )

    const named = this.elsewhere(text)
    if (named) return named
    const position = coordinateIn(text)
    if (!position) {
      const similar = this.similarTo(text)
      const advice =
        similar.length > 0
          ? `The nearest matches are:${this.listed(similar)}`
          : "Give a stop's id or name, or LAT,LON."
      throw new InputError(`The ${role} "${text}" is no known stop. ${advice}`)
    }
    const { lat, lon } = position
    if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) return { lat, lon }
    throw new InputError(
      `The ${role} "${text}" is not on the globe: give latitude (-90 to 90), then longitude (-180 to 180).${Math.abs(lat) <= 180 && Math.abs(lon) <= 90 ? ' The two may be swapped.' : ''}`,
    )
  }

  private named(text: string): number[] {
    if (!this.byName) {
      const byName = (this.byName = new Map<string, number[]>())
      this.entries.forEach(({ name }, index) => addTo(byName, plain(name), index))
    }
    const matches = this.byName.get(plain(text)) ?? []
    return matches.filter((index) => !matches.includes(this.entries[index].within ?? -1))
  }

  private similarTo(text: string): number[] {
    const search = new MiniSearch({ idField: 'index', fields: ['id', 'name'], processTerm: plain })
    search.addAll(this.entries.map(({ id, name }, index) => ({ index, id, name })))
    const similar = search.search(text, { fuzzy: 0.3, prefix: true }).map((result) => {
      const index = Number(result.id)
      const { name, within = index } = this.entries[index]
      return plain(name) === plain(this.entries[within].name) ? within : index
    })
    return [...new Set(similar)]
  }

  private listed(indexes: number[]): string {
    const lines = indexes.slice(0, MOST_SUGGESTIONS).map((index) => {
      const { id, key, name } = this.entries[index]
      return `\n  ${this.byId.get(id)?.length === 1 ? id : key}${name === id ? '' : `  ${name}`}`
    })
    const rest = indexes.length - lines.length
    return lines.join('') + (rest > 0 ? `\n  and ${rest} more` : '')
  }
}
