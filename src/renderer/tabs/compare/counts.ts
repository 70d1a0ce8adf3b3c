import { formatShortJourneyCount, type Counted } from '../../../shared/format'

/** A count for a column that is headed Journeys: "12", "at least 40". */
export const shortCount = (counted: Counted): string =>
  formatShortJourneyCount(counted).replace(/ journeys?$/, '')

/** After less before. Empty for no change, and null where either is only a lower bound. */
export function signedCount(before: Counted, after: Counted): string | null {
  if (!before.exact || !after.exact) return null
  const step = BigInt(after.count) - BigInt(before.count)
  if (step === 0n) return ''
  const size = shortCount({ count: String(step < 0n ? -step : step), exact: true })
  return size.replace(/(?=\d)/, step < 0n ? '−' : '+')
}
