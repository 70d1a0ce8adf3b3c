import { decimalsOf, fromUnits } from '../decimal'

/** The places after the point of a currency's minor unit; two where it is not known. */
export function minorDigits(currency: string | null): number {
  if (currency === null || !/^[A-Z]{3}$/.test(currency)) return 2
  return (
    new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions().maximumFractionDigits ?? 2
  )
}

/** The places that hold all these amounts, and the currency's minor unit. */
export function decimalsFor(amounts: string[], currency: string | null): number {
  return amounts.reduce((most, amount) => Math.max(most, decimalsOf(amount)), minorDigits(currency))
}

/** `percent` of a plain decimal, to `digits` places. Halves round away from zero. */
export function percentOf(amount: string, percent: number, digits: number): string {
  const PERCENT_DIGITS = 6
  const [whole, fraction = ''] = amount.replace('-', '').split('.')
  const product = BigInt(whole + fraction) * BigInt(Math.round(percent * 10 ** PERCENT_DIGITS))
  const divisor = 100n * 10n ** BigInt(fraction.length + PERCENT_DIGITS)
  const units = (2n * product * 10n ** BigInt(digits) + divisor) / (2n * divisor)
  return fromUnits(amount.startsWith('-') ? -units : units, digits)
}

export const least = (values: number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity)
export const most = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity)
