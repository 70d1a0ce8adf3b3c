import { parseDecimal } from '../../shared/format'

export const AMOUNT_EXPECTED = 'Enter an amount such as 2.50 or 40000, with no mark between thousands.'

/** With a point or a comma. Null for anything that a design cannot hold, and for "40,000", which can be read two ways. */
export function parseAmount(text: string, locale?: string): string | null {
  const mark = /^[1-9]\d{0,2}([.,])\d{3}$/.exec(text.trim())?.[1]
  if (mark === ',' || (mark && (10_000).toLocaleString(locale).includes(mark))) return null
  const amount = parseDecimal(text)
  return amount !== null && /^\d{1,9}(\.\d{1,6})?$/.test(amount) ? amount : null
}
