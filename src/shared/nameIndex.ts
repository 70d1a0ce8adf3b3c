import MiniSearch, { type Query } from 'minisearch'
import { isFiller, isMinor, spellingsOf, wordsOf } from './nameWords'

export interface NameMatch {
  /** Into the names. */
  index: number
  /** How much the name differs from what was typed: 0 for the same words. It compares across indexes. */
  distance: number
}

/** What each word adds to a distance. */
const COSTS = { respelt: 0.02, begun: 0.5, lacking: 0.7, misspelt: 2, extraMinor: 0.05, extra: 0.3 }

/** How many letters of a word may be wrong. Two letters that changed places count as two. */
function tolerance(word: string): number | false {
  if (word.length < 3 || /\d/.test(word)) return false
  return word.length < 5 ? 1 : 2
}

/** Finds names whatever the accents, the abbreviations, the order of the words or a slip of the hand. */
export class NameIndex {
  private readonly words: string[][] = []
  private readonly search = new MiniSearch<{ id: number; words: string }>({
    fields: ['words'],
    tokenize: (text) => text.split(' '),
  })

  add(name: string): void {
    const words = wordsOf(name)
    this.search.add({ id: this.words.push(words) - 1, words: words.join(' ') })
  }

  /** The nearest first. A name needs all the words that were typed, but for minor ones beside others. */
  find(text: string): NameMatch[] {
    const typed = wordsOf(text).map((word) => ({ word, spellings: spellingsOf(word), isNeeded: true }))
    if (typed.length === 0) return []
    if (!typed.every(({ word }) => isMinor(word)))
      for (const each of typed) each.isNeeded = !isMinor(each.word)
    else if (typed.length > 2) for (const each of typed) each.isNeeded = each.word !== 'and'
    const queries = typed
      .filter(({ isNeeded }) => isNeeded)
      .map(({ word, spellings }): Query => ({
        combineWith: 'OR',
        queries: [{ queries: [word], prefix: true, fuzzy: tolerance }, ...spellings.slice(1)],
      }))

    function distanceTo(name: string[]): number {
      const left = new Set(name)
      let distance = 0
      for (const { word, spellings, isNeeded } of typed) {
        const same = spellings.find((spelling) => left.has(spelling))
        const found = same ?? [...left].find((each) => each.startsWith(word))
        if (found) left.delete(found)
        if (same) distance += same === word ? 0 : COSTS.respelt
        else if (isFiller(word) && !isNeeded) continue
        else distance += found ? COSTS.begun : isNeeded ? COSTS.misspelt : COSTS.lacking
      }
      for (const word of left) distance += isMinor(word) ? COSTS.extraMinor : COSTS.extra
      return distance
    }

    return this.search
      .search({ combineWith: 'AND', queries })
      .map(({ id }) => ({ index: id as number, distance: distanceTo(this.words[id as number]) }))
      .sort((a, b) => a.distance - b.distance)
  }
}
