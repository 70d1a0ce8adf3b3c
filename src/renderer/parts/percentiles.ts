import { isPercentile } from '../state/useRemembered'

/** A typed list such as "25, 50, 90", in order. Blank text gives `usual`. Null for any other text, or too long a list. */
export function parsePercentiles(text: string, usual: number, most: number): number[] | null {
  const typed = text.split(/[\s,;]+/).filter(Boolean)
  const percentiles = [...new Set(typed.length > 0 ? typed.map(Number) : [usual])].sort((a, b) => a - b)
  return percentiles.length <= most && percentiles.every(isPercentile) ? percentiles : null
}
