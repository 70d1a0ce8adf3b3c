import { addTo, cached } from '../../arrays'
import type { FareV1 } from '../../transit/feed'

type Pair = [origin: string, destination: string]

/** Routes and zone pairs that all go together. Null pairs set no condition. */
export interface Variant {
  routes: number[]
  pairs: Pair[] | null
}

/**
 * Splits a fare whose zone pairs differ by route. Two ends are good for a ticket if every route ridden offers them, so
 * each pair goes with the routes that do. `routes` are all that the fare admits, sorted, as indexes within the feed.
 */
export function variantsOf({ zonePairs }: FareV1, routes: number[]): Variant[] {
  const rows = zonePairs ?? []
  if (rows.every(([, , route]) => route === undefined))
    return [{ routes, pairs: zonePairs && rows.map(([origin, destination]) => [origin, destination]) }]

  const pairs = new Map<string, Pair>()
  const offering = new Map<string, number[]>()
  const admitted = new Set(routes)
  const unzoned = new Set(routes)
  for (const [origin, destination, only] of rows) {
    pairs.set(keyOf(origin, destination), [origin, destination])
    for (const route of only === undefined ? routes : admitted.has(only) ? [only] : []) {
      addTo(offering, keyOf(origin, destination), route)
      unzoned.delete(route)
    }
  }
  // One route may name only the origin, and another only the destination.
  const toAnywhere = [...pairs.values()].filter(([, destination]) => destination === '')
  const fromAnywhere = [...pairs.values()].filter(([origin]) => origin === '')
  for (const [origin] of toAnywhere)
    for (const [, destination] of fromAnywhere) pairs.set(keyOf(origin, destination), [origin, destination])

  const variants = new Map<string, { routes: number[]; pairs: Pair[] }>()
  for (const [origin, destination] of pairs.values()) {
    const keys = [keyOf(origin, destination), keyOf(origin, ''), keyOf('', destination), keyOf('', '')]
    const named = keys.flatMap((key) => offering.get(key) ?? [])
    if (named.length === 0) continue
    const own = [...new Set([...named, ...unzoned])].sort((a, b) => a - b)
    cached(variants, own.join(), () => ({ routes: own, pairs: [] })).pairs.push([origin, destination])
  }
  return [...variants.values(), ...(unzoned.size > 0 ? [{ routes: [...unzoned], pairs: null }] : [])]
}

function keyOf(origin: string, destination: string): string {
  return `${origin}\n${destination}`
}
