import { routesInWords } from '../../core/fares/names'
import { byLegs } from '../../core/transit/legs'
import type { Hours } from '../../core/transit/runs'
import { type Estimates, findEstimates } from './estimates'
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
  const estimates: Estimates = { certain: new Set(), possible: new Set() }
  const assumed = new Set<number>()
  for (const { journeys } of points) {
    const { paths, legs } = byLegs(network, timetable, journeys)
    for (const { run } of legs) if (run.assumed) assumed.add(run.route)
    findEstimates(pricing.model, paths, legs, estimates)
  }

  return [
    ...routeWarnings(search, estimates, assumed),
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
  const { feeds, routes } = context.router.network
  const byTransfer = feeds.map(({ faresV2 }) => faresV2?.legRules.some((rule) => rule.transferOnly))
  const certain = new Set([...unpriced].filter((route) => !byTransfer[routes[route].feed]))
  return [
    ...routeWarnings(context, { certain, possible: unpriced }, assumed),
    ...implausibleChangesOffered(context.router.network, hours),
  ]
}

function routeWarnings(
  { router: { network }, pricing }: Context,
  { certain, possible }: Estimates,
  assumed: Set<number>,
): string[] {
  const named = (routes: Set<number>): string =>
    routesInWords(
      network,
      [...routes].sort((a, b) => a - b),
      MOST_NAMED,
    )
  const warnings: string[] = []
  const price = (): string => priceInWords(pricing.missingFare, pricing)
  if (certain.size > 0)
    warnings.push(`No fare rule prices some rides on ${named(certain)}. Each is estimated at ${price()}.`)
  const others = new Set([...possible].filter((route) => !certain.has(route)))
  if (others.size > 0) {
    warnings.push(
      `Some rides on ${named(others)} have no fare of their own. Unless a transfer or a through ticket covers one, it is estimated at ${price()}.`,
    )
  }
  if (assumed.size > 0) {
    warnings.push(`The times of ${named(assumed)} are assumed: the feed gives a headway, not a timetable.`)
  }
  return warnings
}
