import { InputError } from './errors'

/** A whole number of units. It is a bigint only where a number could not hold it exactly. */
export type Amount = number | bigint

/** The places after the point that a plain decimal needs. */
export function decimalsOf(text: string): number {
  return (text.split('.')[1] ?? '').replace(/0+$/, '').length
}

/** A plain decimal as a whole number of units of 10^-`decimals`, which must be enough to hold it. */
export function toUnits(text: string, decimals: number): number {
  const [whole, fraction = ''] = text.split('.')
  const units = Number(whole + fraction.padEnd(decimals, '0').slice(0, decimals))
  if (!Number.isSafeInteger(units))
    throw new InputError(`The amount ${text} has too many digits to add up exactly.`)
  return units + 0
}

export function fromUnits(units: Amount, decimals: number): string {
  const digits = String(units < 0 ? -units : units).padStart(decimals + 1, '0')
  const text = decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`
  return units < 0 ? `-${text}` : text
}
