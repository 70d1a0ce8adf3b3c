import { addTo } from '../../core/arrays'
import type { RidershipEnd } from '../../shared/ridership'

const MOST_GUESSES = 3

const wordsOf = (text: string): string[] =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)

/** The same for ids that a spreadsheet or a hand would confuse: `007`, `7` and `7.0`, or `rich` and `RICH`. */
const bare = (id: string): string =>
  wordsOf(id.replace(/^(\d+)[.,]0+$/, '$1'))
    .join('')
    .replace(/^0+(?=.)/, '')

function isWithin(letters: string, text: string): boolean {
  let found = 0
  for (const letter of text) if (letter === letters[found]) found++
  return found >= letters.length
}

interface Candidate {
  end: RidershipEnd
  id: string
  words: string[]
  name: string
  initials: string
}

/** How well a code or a rough name fits, from 0 for not at all. */
function fit(code: string, parts: string[], { id, words, name, initials }: Candidate): number {
  // 19 may be 19th Street, but zone 19 is not zone 190.
  if (/^\d+$/.test(code)) return words.some((word) => word.replace(/\D+$/, '') === code) ? 5 : 0
  const isAbridged = parts.every((part) => words.some((word) => word.startsWith(part)))
  if (initials === code) return 9
  if (code.length > 3 && isAbridged) return 8
  if (initials[0] === code[0] && isWithin(code, initials)) return 7
  if (name.startsWith(code)) return 6 + Number(id.startsWith(code)) / 2
  if ([...initials].sort().join() === [...code].sort().join()) return 5
  if (name[0] === code[0] && isWithin(code, name)) return 3 + Number(id[0] === code[0] && isWithin(code, id))
  if (isWithin(code, initials) || (id[0] === code[0] && isWithin(code, id))) return 2
  return Number(words.some((word) => word[0] === code[0] && isWithin(code, word)))
}

/** Offers places for ids that name none. Nothing here is ever applied unasked. */
export class Guesser {
  private readonly candidates: Candidate[]
  private readonly bySpelling = new Map<string, RidershipEnd[]>()

  constructor(ends: RidershipEnd[]) {
    this.candidates = ends.map((end) => {
      const words = wordsOf(end.name)
      const id = bare(end.id ?? '')
      for (const spelling of new Set([id, bare(end.name)])) addTo(this.bySpelling, spelling, end)
      return { end, id, words, name: words.join(''), initials: words.map(([first]) => first).join('') }
    })
  }

  /** Those whose id or name differs only in case, marks or leading zeros. */
  respelled(id: string): RidershipEnd[] {
    return bare(id) === '' ? [] : (this.bySpelling.get(bare(id)) ?? [])
  }

  /** The likeliest first. */
  similar(id: string): RidershipEnd[] {
    const [code, parts] = [bare(id), wordsOf(id)]
    if (code === '') return []
    return this.candidates
      .map((candidate) => ({ end: candidate.end, score: fit(code, parts, candidate) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score || a.end.name.length - b.end.name.length)
      .slice(0, MOST_GUESSES)
      .map(({ end }) => end)
  }
}
