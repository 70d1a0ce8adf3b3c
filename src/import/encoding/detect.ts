import { analyse } from 'chardet'
import iconv from 'iconv-lite'
import { type Encoding, encodingNamed } from '../../shared/encodings'
import { decodeAs } from '../bytes/code-pages'
import { type Alphabetic, EVERYDAY, type Ideographic, WRITINGS } from './writing'

/** What a feed says of itself. */
export interface Hints {
  language?: string
  timeZone?: string
}

/** What is added to a page's fit, which runs from 0 to 1. No hint saves a page that reads as nonsense. */
const BONUS = { language: 0.25, timeZone: 0.2, statistics: 0.1, usualPage: 0.06 }
/** With fewer cells, `chardet` is no better than chance. */
const CELLS_FOR_STATISTICS = 30

const PUNCTUATION = /[\u00a0“”„‘’«»–—…°ºª·€№،]|(?<!\p{L})£(?!\p{L})/gu
const WORD = /[A-Za-z\u0080-\uffff]+/g
const NOT_ASCII = /[\u0080-\uffff]/g

/** The page in which the cells read most like names in one language. */
export function detectEncoding(cells: Buffer[], { language = '', timeZone = '' }: Hints): Encoding {
  const bytes = Buffer.concat(cells.flatMap((cell) => [cell, Buffer.from('\n')]))
  const matches = cells.length < CELLS_FOR_STATISTICS ? [] : analyse(bytes)
  const [tongue] = language.toLowerCase().split(/[-_]/)
  const city = timeZone.toLowerCase().replace(/.*\//, '')
  const lists = (words: string, word: string): boolean => words.toLowerCase().split(/\s+/).includes(word)

  let best = { page: WRITINGS[0].pages[0], score: -Infinity }
  for (const writing of WRITINGS) {
    for (const page of writing.pages) {
      const text = decodeAs(bytes, page).normalize()
      const confidence = matches.find(({ name }) => encodingNamed(name) === page)?.confidence ?? 0
      const score =
        (writing.script === 'wide' ? wideFit(text, writing, page) : alphabetFit(text, writing)) +
        BONUS.language * Number(lists(writing.languages, tongue)) +
        BONUS.timeZone * Number(lists(writing.zones, city)) +
        BONUS.statistics * (confidence / 100) +
        BONUS.usualPage * Number(page === writing.pages[0])
      if (score > best.score) best = { page, score }
    }
  }
  return best.page
}

function alphabetFit(text: string, { script, alphabets }: Alphabetic): number {
  const marks = text.match(PUNCTUATION)?.length ?? 0
  const letters = (text.replace(PUNCTUATION, ' ').match(WORD) ?? []).flatMap((word) => {
    const own = word.match(NOT_ASCII) ?? []
    const shape = shapeOf(word, own.length, script)
    return own.map((letter) => ({ letter, shape }))
  })
  const fits = alphabets.map((alphabet) =>
    letters.reduce((sum, { letter, shape }) => {
      const isKnown = alphabet.includes(letter) || alphabet.includes(letter.toLowerCase())
      return sum + shape * (isKnown ? 1 : 0.5)
    }, 0.9 * marks),
  )
  return Math.max(...fits) / Math.max(1, letters.length + marks)
}

/** How much a run of characters is shaped like a word, from 0 to 1. `own` of them are past ASCII. */
function shapeOf(word: string, own: number, script: Alphabetic['script']): number {
  if (/[^\p{L}\p{M}]|^\p{M}|[ςםןךףץة]./u.test(word)) return 0
  if (/\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}\p{Lu}(?<!ß.)|\p{Lu}{2}\p{Ll}{2}/u.test(word)) return 0.2
  if (script === 'latin') return own === word.length && own > 1 ? 0.2 : 1
  if (own < word.length) return 0.1
  // Names start with a capital, where the script has any.
  return own === 1 ? 0.7 : /^\p{Ll}/u.test(word) ? 0.85 : 1
}

function wideFit(text: string, { frequent }: Ideographic, page: Encoding): number {
  const weights = [...text.matchAll(NOT_ASCII)].map(({ 0: character, index }) => {
    if (character === '\ufffd') return -1
    // GBK has the accented letters of pinyin.
    if (page === 'GBK' && /[à-öø-ǜ]/.test(character)) return 1
    const code = iconv.encode(character, page)
    const isEveryday = code.length === 2 && EVERYDAY[page]?.(code[0], code[1])
    const weight = frequent.test(character) ? 1.15 : isEveryday ? 0.85 : /[ｦ-ﾟ]/.test(character) ? 0.6 : 0.3
    // An accented letter and the next one pass for a character, in the middle of a Latin word.
    return /[a-z]/i.test(text.charAt(index - 1)) || /[a-z]/.test(text.charAt(index + 1))
      ? weight * 0.6
      : weight
  })
  return weights.reduce((sum, weight) => sum + weight, 0) / Math.max(1, weights.length)
}
