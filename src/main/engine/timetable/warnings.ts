import { fromUnits } from '../../../core/decimal'
import { byLegs, ridesOf } from '../../../core/transit/legs'
import { badgeOf } from './naming'
import type { Search } from './search'

/** What a reader must know about any journey of the answer, listed or not. */
export function warningsOf({ router: { network }, timetable, points, pricing }: Search): string[] {
  const unpriced = new Set<number>()
  const assumed = new Set<number>()
  for (const { journeys } of points) {
    for (const leg of byLegs(network, timetable, journeys).legs) {
      const { route } = leg.run
      if (leg.run.assumed) assumed.add(route)
      if (!unpriced.has(route) && pricing.model.explain(ridesOf([leg]))[0].estimated) unpriced.add(route)
    }
  }

  const named = (routes: Set<number>): string => {
    const names = [...routes].sort((a, b) => a - b).map((route) => badgeOf(network, route).name)
    return `${names.length === 1 ? 'route' : 'routes'} ${names.join(', ')}`
  }
  const warnings: string[] = []
  if (unpriced.size > 0) {
    const price = `${fromUnits(pricing.missingFare, pricing.decimals)} ${pricing.currency}`
    warnings.push(`No fare rule prices some rides on ${named(unpriced)}. Each is estimated at ${price}.`)
  }
  if (assumed.size > 0) {
    warnings.push(`The times of ${named(assumed)} are assumed: the feed gives a headway, not a timetable.`)
  }
  return warnings
}
