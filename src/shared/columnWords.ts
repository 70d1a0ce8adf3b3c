import { defaultWeight } from './accessibility'

const ENDS_IN_PEOPLE = /(s|population|people|children)$/i

/** A column's name inside a sentence: "low_income" and "LowIncome" are "low income". Capitals such as "GP" stay. */
export function columnInWords(column: string): string {
  const words = column
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu}\p{Ll})/gu, ' ')
    .replace(/[_\s]+/g, ' ')
    .trim()
  if (words === column.trim()) return words
  const isShouted = words === words.toUpperCase()
  return (isShouted ? words.toLowerCase() : words).replace(/\p{Lu}\p{Ll}/gu, (start) => start.toLowerCase())
}

/** The same as a title: "Low income". */
export function columnTitle(column: string): string {
  return columnInWords(column).replace(/^\p{Ll}/u, (letter) => letter.toUpperCase()) || column
}

/** Those whom a column counts, to follow "7% of": "the jobs", "the low income group". With no column, the origins. */
export function whomInWords(column: string | null): string {
  if (column === null) return 'the origins'
  const words = columnInWords(column)
  if (ENDS_IN_PEOPLE.test(words)) return `the ${words}`
  return defaultWeight([{ name: column }]) ? `the population (${words})` : `the ${words} group`
}
