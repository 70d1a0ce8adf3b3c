import type { Exact } from './exact'

/** Readers of the usual spelling of a value, straight from its bytes. Each gives null for any other spelling. */

const ZERO = 0x30
const COLON = 0x3a
const POINT = 0x2e
const MINUS = 0x2d
/** A double holds every integer of this many digits. */
const EXACT_DIGITS = 15
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`))

export function plainInteger(bytes: Uint8Array, start: number, end: number): number | null {
  if (start === end || end - start > 9) return null
  let value = 0
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - ZERO
    if (digit < 0 || digit > 9) return null
    value = value * 10 + digit
  }
  return value
}

/** It divides two exact doubles, so the result is the one that `Number` gives. */
export function plainNumber(bytes: Uint8Array, start: number, end: number): number | null {
  const isNegative = bytes[start] === MINUS
  let value = 0
  let digits = 0
  let point = -1
  for (let at = isNegative ? start + 1 : start; at < end; at++) {
    const digit = bytes[at] - ZERO
    if (digit >= 0 && digit <= 9) {
      value = value * 10 + digit
      digits++
    } else if (bytes[at] === POINT && point < 0) point = at
    else return null
  }
  if (digits === 0 || digits > EXACT_DIGITS) return null
  if (point >= 0) value /= POWERS_OF_TEN[end - point - 1]
  return isNegative ? -value : value
}

/** Digits, with a point or without. */
export function plainExact(bytes: Uint8Array, start: number, end: number): Exact | null {
  if (end - start > EXACT_DIGITS) return null
  let units = 0
  let point = -1
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - ZERO
    if (digit >= 0 && digit <= 9) units = units * 10 + digit
    else if (bytes[at] === POINT && point < 0 && at > start) point = at
    else return null
  }
  let decimals = point < 0 ? 0 : end - point - 1
  for (; decimals > 0 && units % 10 === 0; decimals--) units /= 10
  return { units, decimals }
}

/** `H:MM:SS` or `H:MM`, with one or two digits for the hour, as seconds. */
export function plainClock(bytes: Uint8Array, start: number, end: number): number | null {
  if (end - start >= 4 && end - start <= 5 && bytes[end - 3] === COLON) {
    const hours = plainInteger(bytes, start, end - 3)
    const minutes = plainInteger(bytes, end - 2, end)
    return hours === null || minutes === null || minutes > 59 ? null : hours * 3600 + minutes * 60
  }
  if (end - start < 7 || end - start > 8 || bytes[end - 3] !== COLON || bytes[end - 6] !== COLON) return null
  const hours = plainInteger(bytes, start, end - 6)
  const minutes = plainInteger(bytes, end - 5, end - 3)
  const seconds = plainInteger(bytes, end - 2, end)
  if (hours === null || minutes === null || seconds === null || minutes > 59 || seconds > 59) return null
  return hours * 3600 + minutes * 60 + seconds
}
