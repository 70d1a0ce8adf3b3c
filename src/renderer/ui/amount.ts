import { parseDecimal } from '../../shared/format'

export const AMOUNT_EXPECTED = 'Enter an amount such as 2.50.'

/** With a point or a comma. Null for anything that a design cannot hold. */
export function parseAmount(text: string): string | null {
  const amount = parseDecimal(text)
  return amount !== null && /^\d{1,9}(\.\d{1,6})?$/.test(amount) ? amount : null
}
