import { withDecimalPoint } from './values'

/** `units` × 10^-`decimals`, with no more decimals than it needs. Only an unsafe integer is a bigint. */
export interface Exact {
  units: number | bigint
  decimals: number
}

/** Digits on either side of the point. It keeps `1e999999` from filling the memory. */
export const MAX_DIGITS = 40

/** A number as people write it, never by way of a double. Null for other text, and past `MAX_DIGITS`. */
export function parseExact(text: string): Exact | null {
  const parts = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i.exec(withDecimalPoint(text))
  if (!parts) return null
  const [, sign, whole, fraction = '', exponent = '0'] = parts
  const written = whole + fraction
  let end = written.length
  while (written[end - 1] === '0') end--
  const digits = written.slice(0, end).replace(/^0+/, '')
  if (digits === '') return { units: 0, decimals: 0 }
  const decimals = end - whole.length - Number(exponent)
  if (decimals > MAX_DIGITS || digits.length - decimals > MAX_DIGITS) return null
  const integer = sign + digits + '0'.repeat(Math.max(0, -decimals))
  const units = Number(integer)
  return { units: Number.isSafeInteger(units) ? units : BigInt(integer), decimals: Math.max(0, decimals) }
}

const POWERS_OF_TEN = Array.from({ length: MAX_DIGITS + 1 }, (_, power) => Number(`1e${power}`))

/** `units` × 10^`places`. It is exact wherever it is a safe integer. */
export function shifted(units: number | bigint, places: number): number {
  return Number(units) * POWERS_OF_TEN[places]
}
