const TIME_UNITS: [RegExp, number][] = [
  [/^(s|secs?|seconds?)\.?$/i, 1],
  [/^(m|mins?|minutes?|minutos|minuten)\.?$/i, 60],
  [/^(h|hrs?|hours?)\.?$/i, 3600],
]

/** Signs that only one currency has. */
const SIGNS = new Map(Object.entries({ '€': 'EUR', '£': 'GBP', '₹': 'INR', R$: 'BRL', US$: 'USD' }))
const CODES = new Set(Intl.supportedValuesOf('currency'))
/** Codes that are also words, and count only in capitals. */
const WORDS = /^(all|top|try|cup|pen|mad|gel|mop|std)$/i

/** The seconds in a unit of time, such as `min`. */
export function secondsIn(unit: string): number | null {
  return TIME_UNITS.find(([pattern]) => pattern.test(unit))?.[1] ?? null
}

/** The ISO 4217 code for a code or a sign, where it leaves no doubt. */
export function currencyOf(unit: string): string | null {
  const code = unit.toUpperCase()
  if (CODES.has(code)) return code === unit || !WORDS.test(unit) ? code : null
  return SIGNS.get(code) ?? null
}
