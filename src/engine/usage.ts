import type { Usage } from '../shared/answer'

const PRECISION = 10n ** 15n

/** Counts of journeys as shares of `total`, the largest first. */
export function usages<Thing>(counts: Map<Thing, bigint>, total: bigint): [Thing, Usage][] {
  return [...counts]
    .sort(([, a], [, b]) => Number(a < b) - Number(a > b))
    .map(([thing, count]) => [
      thing,
      { count: String(count), share: Number((count * PRECISION) / total) / Number(PRECISION) },
    ])
}
