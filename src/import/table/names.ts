import { columnKey } from './header'
import { currencyOf, secondsIn } from './units'

/** No header is longer, and prose is not worth taking apart. */
const LONGEST_NAME = 100

/** A column's name without its unit: `Travel time (min)`, `travel_time_min` and `travelTime` share a key. */
export interface ColumnName {
  key: string
  /** What stood in brackets, or a last word that is a unit or a currency. */
  unit: string
}

export function parseName(name: string): ColumnName {
  if (name.length > LONGEST_NAME) return { key: '', unit: '' }
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '')
  const bracketed = /^(.+?)[([]([^)\]]*)[)\]]?$/.exec(plain)
  if (bracketed) return { key: columnKey(bracketed[1]), unit: bracketed[2].trim().replace(/^in /i, '') }
  const suffixed = /^(.+?)(?:[ _]in)?(?:[ _.,/-]+|(?<=[a-z])(?=[A-Z\p{Sc}]))([\p{L}\p{Sc}]+)$/u.exec(plain)
  const hasUnit = suffixed && (secondsIn(suffixed[2]) !== null || currencyOf(suffixed[2]) !== null)
  return hasUnit ? { key: columnKey(suffixed[1]), unit: suffixed[2] } : { key: columnKey(plain), unit: '' }
}

/** For each role its keys, the likeliest first. */
export type Synonyms<Role extends string> = Record<Role, readonly string[]>

export interface Match<Role extends string> {
  columns: Partial<Record<Role, number>>
  /** Roles that two columns fit equally well. The first of the two is in `columns`. */
  doubtful: Role[]
}

/** Gives each role, in order, the column that fits it best and has no role yet. `given` roles stay as they are. */
export function matchColumns<Role extends string>(
  names: string[],
  synonyms: Synonyms<Role>,
  given: Partial<Record<Role, number>> = {},
): Match<Role> {
  const keys = names.map((name) => parseName(name).key)
  const match: Match<Role> = { columns: { ...given }, doubtful: [] }
  for (const index of Object.values<number | undefined>(given)) if (index !== undefined) keys[index] = ''
  for (const role of Object.keys(synonyms) as Role[]) {
    const key = role in given ? undefined : synonyms[role].find((synonym) => keys.includes(synonym))
    if (key === undefined) continue
    const index = keys.indexOf(key)
    match.columns[role] = index
    keys[index] = ''
    if (keys.includes(key)) match.doubtful.push(role)
  }
  return match
}

/** Keys from a list of words. With `endings`, each word with each of them. */
export function keysOf(words: string, endings: string[] = ['']): string[] {
  return words.split(' ').flatMap((word) => endings.map((ending) => word + ending))
}
