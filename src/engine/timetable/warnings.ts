import { routesInWords } from '../../core/fares/names'
import { byLegs, ridesOf } from '../../core/transit/legs'
import type { Hours } from '../../core/transit/runs'
import { implausibleChangesOffered, implausibleChangesUsed } from './implausible-changes'
import { priceInWords } from './naming'
import type { Context, Search } from './context'
import { walkWarnings } from './walks'
import { routesWithUnpricedRides } from './unpriced'

const MOST_NAMED = 20

/** What a reader must know about any journey of the answer, listed or not. */
export function warningsOf(search: Search): string[] {
  const {
    router: { network },
    timetable,
    points,
    pricing,
  } = search
  const unpriced = new Set<number>()
  const assumed = new Set<number>()
  for (const { journeys } of points) {
    for (const leg of byLegs(network, timetable, journeys).legs) {
      const { route } = leg.run
      if (leg.run.assumed) assumed.add(route)
      if (!unpriced.has(route) && pricing.model.explain(ridesOf([leg]))[0].estimated) unpriced.add(route)
    }
  }

  return [
    ...routeWarnings(search, unpriced, assumed),
    ...implausibleChangesUsed(network, timetable, points),
    ...walkWarnings(search),
  ]
}

/** The same for a result that keeps no journeys: it names every route of those hours that could matter. */
export function blanketWarnings(
  context: Context,
  hours: Hours,
  unpriced = routesWithUnpricedRides(context, hours),
): string[] {
  const { runs } = hours
  const assumed = new Set(runs.filter((run) => run.assumed).map((run) => run.route))
  return [
    ...routeWarnings(context, unpriced, assumed),
    ...implausibleChangesOffered(context.router.network, hours),
  ]
}

function routeWarnings(
  { router: { network }, pricing }: Context,
  unpriced: Set<number>,
  assumed: Set<number>,
): string[] {
  const named = (routes: Set<number>): string =>
    routesInWords(
      network,
      [...routes].sort((a, b) => a - b),
      MOST_NAMED,
    )
  const warnings: string[] = []
  if (unpriced.size > 0) {
    const price = priceInWords(pricing.missingFare, pricing)
    warnings.push(`No fare rule prices some rides on ${named(unpriced)}. Each is estimated at ${price}.`)
  }
  if (assumed.size > 0) {
    warnings.push(`The times of ${named(assumed)} are assumed: the feed gives a headway, not a timetable.`)
  }
  return warnings
}
