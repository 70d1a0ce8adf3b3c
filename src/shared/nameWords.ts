/** The words of names, as searches compare them. */

const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', ø: 'o', æ: 'ae', œ: 'oe', ł: 'l', đ: 'd', ı: 'i' }

/** Without accents or capitals. */
export function fold(text: string): string {
  const bare = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
  return bare.replace(/[ßøæœłđı]/g, (letter) => PLAIN_LETTERS[letter])
}

/** Each once, so that a name gains nothing by repeating a word. */
export function wordsOf(text: string): string[] {
  const words = fold(text)
    .replace(/['’]s\b/g, 's')
    .replace(/(?<=\p{L}{3})str\b/gu, 'strasse')
    .split(/[^\p{L}\p{N}]+/u)
  return [...new Set(words)].filter(Boolean)
}

const groupsOf = (list: string): string[][] => list.split(',').map((group) => group.trim().split(/\s+/))

/** Kinds of street, directions and titles, which people shorten and often leave out. */
const MINOR_SPELLINGS = groupsOf(`
  street st str, avenue avenida ave av avda, road rd, boulevard blvd bd bv, drive dr, lane ln, court ct, place pl,
  terrace ter tce, circle cir, crescent cres, highway hwy, parkway pkwy, freeway fwy, expressway expy, trail trl,
  square sq, parade pde, way wy, rua rue r, calle c cl, calzada calz, carrera cra, estrada estr est, rodovia rod,
  travessa trav tv, alameda al, praca pca pc, plaza plz pza, chemin ch, route rte, strasse str, platz pl,
  north n, south s, east e, west w, northeast ne, northwest nw, southeast se, southwest sw,
  saint st, sainte ste, sao san s, santa sta, santo sto, doctor doutor docteur dr, professor profesor prof,
  general gen gal gral, coronel cel, marechal mal, presidente pres, senador sen, padre pe, junior jr`)

const OTHER_SPELLINGS = groupsOf(`
  station stn sta, center centre ctr, hospital hosp, university univ, mount mt, fort ft, heights hts, park pk,
  junction jct, international intl, terminal term, hauptbahnhof hbf, bahnhof bf bhf, first 1st, second 2nd,
  third 3rd, fourth 4th, fifth 5th, sixth 6th, seventh 7th, eighth 8th, ninth 9th, tenth 10th`)

/** What stands between the streets of a crossing. */
export const JOINERS = new Set('and at x e y et und com con esq esquina ecke'.split(' '))

const FILLERS = new Set([...JOINERS, ...'the of corner de da do das dos del du des la le'.split(' ')])
const MINOR = new Set([...FILLERS, ...MINOR_SPELLINGS.flat()])
const SPELLINGS = [...MINOR_SPELLINGS, ...OTHER_SPELLINGS]
const SHORTEST_START = 4

/** A word that a name may have or lack, and still be the same. */
export const isMinor = (word: string): boolean => MINOR.has(word)
export const isFiller = (word: string): boolean => FILLERS.has(word)

/** The ways to write a word, itself among them. One that is half typed counts as the word that it starts. */
export function spellingsOf(word: string): string[] {
  const isMeant = (spelling: string): boolean =>
    spelling === word || (word.length >= SHORTEST_START && spelling.startsWith(word))
  const ordinals = /^\d+$/.test(word) ? ['st', 'nd', 'rd', 'th'].map((ending) => word + ending) : []
  return [...new Set([word, ...ordinals, ...SPELLINGS.filter((group) => group.some(isMeant)).flat()])]
}
