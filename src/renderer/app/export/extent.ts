import { formatCount, formatJourneyCount, totalOf, type Counted } from '../../../shared/format'

/** How much an export of up to `limit` journeys of each point holds: "12 journeys", "the first 5 of 12 journeys". */
export function exportExtent(points: Counted[], limit: number, locale?: string): string {
  const total = totalOf(points)
  const written = points.reduce((sum, point) => sum + Math.min(limit, Number(point.count)), 0)
  const all = formatJourneyCount(total, locale)
  return total.exact && BigInt(written) === BigInt(total.count)
    ? all
    : `the first ${formatCount(written, locale)} of ${all}`
}
