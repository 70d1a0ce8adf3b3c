import { Auditor, type PairFinding } from '../../core/analysis/audit/auditor'
import { addPair, addSpeed, emptyScatter, type Scatter, type Speed } from '../../core/analysis/audit/fairness'
import { toUnits } from '../../core/decimal'
import type { Pricing } from '../../core/fares/pricing'
import { OWN_FARES, scopesOf } from '../../core/fares/setup'
import type { Tickets } from '../../core/fares/v1'
import { type Coordinate, haversine } from '../../core/geo'
import type { Task } from '../../core/task'
import { NONE } from '../../core/transit/feed'
import type { Board } from '../../core/transit/sweep/board'
import type { Place } from '../../core/transit/walking'
import type { Analysis } from '../../shared/analysis'
import type { RouteBadge } from '../../shared/answer'
import type { Culprit, FareAxis } from '../../shared/audit'
import type { Context } from './context'
import { badgeOf, placeOf } from './naming'
import { surveyBasis } from './surveyor'
import { routesWithUnpricedRides } from './unpriced'

/** The prices of all pairs from one origin. Points that rest on a missing fare are left out. */
export interface OriginPrices extends Record<FareAxis, Scatter> {
  pairs: number
  served: number
  /** By destination: 1 where it is a pair with a journey. */
  isServed: Uint8Array
  speed: Speed
}

/** Audits the pairs of some places, which it names by their indexes. */
export interface PlaceAuditor {
  analysis: Analysis
  decimals: number
  /** Takes one that another thread made, or else makes it. */
  board(task: Task, given?: Board): Board
  /** The place that a key names, or whose stop it names. `NONE` for any other. */
  indexOf(key: string): number
  culpritOf(finding: PairFinding): Culprit
  splittableRoutes(task: Task): RouteBadge[]
  from(
    origin: number,
    task: Task,
  ): { findings: PairFinding[]; prices(steps: Record<FareAxis, number>): OriginPrices }
}

/** Two tickets can cost less than one only if that one allows a change, and costs more than twice the cheapest. */
function ticketsMatter({ router: { network }, fares = OWN_FARES, pricing }: Context): boolean {
  return scopesOf(network, fares).some((scope) => {
    if (scope.kind !== 'feed' || network.feeds[scope.feed].faresV2) return false
    const { faresV1 } = network.feeds[scope.feed]
    const prices = faresV1.map(({ price }) => toUnits(price, pricing.decimals))
    const least = prices.reduce((least, price) => Math.min(least, price), pricing.missingFare)
    return faresV1.some(({ transfers }, fare) => transfers !== 0 && prices[fare] > 2 * least)
  })
}

export function placeAuditorOf(
  context: Context,
  places: Place[],
  find: (key: string) => Place,
  pricingAt: (tickets: Tickets, isDearer: boolean) => Pricing,
  task: Task,
): PlaceAuditor {
  const { router, pricing, settings, asked } = context
  const { network } = router
  const period = router.period(settings)
  const hours = period.hours(task)
  const { analysis, canBeUnpriced } = surveyBasis(context, hours, places)
  const unpriced = routesWithUnpricedRides(context, hours)
  const mayLackPrice = Uint8Array.from(network.routes, ({ feed }, route) =>
    Number(canBeUnpriced && (unpriced.has(route) || Boolean(network.feeds[feed].faresV2?.joinRules.length))),
  )
  const fares = {
    modelOf: (tickets: Tickets, isDearer: boolean) =>
      (tickets === asked.tickets && !isDearer ? pricing : pricingAt(tickets, isDearer)).model,
    tickets: asked.tickets,
    ticketsMatter: ticketsMatter(context),
    mayLackPrice,
    isTimed: (route: number) =>
      Boolean(network.feeds[network.routes[route].feed].faresV2?.timeframes.length) ||
      Boolean(context.fares?.designs.some(({ periods }) => periods?.length)),
  }
  const positions = places.map((place): Coordinate | null =>
    typeof place === 'number' ? network.stops[place].position : place,
  )
  const indexes = new Map(places.map((place, index) => [placeOf(network, place).key, index]))
  let made: Auditor | undefined
  const auditor = (task: Task): Auditor => (made ??= new Auditor(router, fares, settings, places, task))

  return {
    analysis,
    decimals: pricing.decimals,
    board: (task, given) => period.board(task, given),
    indexOf(key) {
      const place = find(key)
      const station = typeof place === 'number' ? network.stops[place].station : NONE
      const own = indexes.get(placeOf(network, place).key)
      return own ?? (station === NONE ? NONE : (indexes.get(placeOf(network, station).key) ?? NONE))
    },
    culpritOf: ({ kind, cause }) =>
      kind === 'split' || kind === 'overshoot'
        ? { stop: placeOf(network, cause) }
        : { route: badgeOf(network, cause) },
    splittableRoutes: (task) =>
      auditor(task)
        .splittableRoutes()
        .map((route) => badgeOf(network, route)),
    from(origin, task) {
      const { findings, frontiers } = auditor(task).from(places[origin], task)
      function prices(steps: Record<FareAxis, number>): OriginPrices {
        const speed = { pairs: 0, extra: 0, seconds: 0, dearest: null }
        const own: OriginPrices = {
          pairs: 0,
          served: 0,
          isServed: new Uint8Array(places.length),
          metres: emptyScatter(),
          time: emptyScatter(),
          speed,
        }
        frontiers().forEach((points, destination) => {
          if (!points) return
          own.pairs++
          if (points.length === 0) return
          own.served++
          own.isServed[destination] = 1
          const sure = points.filter(({ isEstimate }) => !isEstimate)
          addSpeed(speed, destination, sure)
          const { time, fare, isEstimate } = points[points.length - 1]
          if (isEstimate) return
          const [from, to] = [positions[origin], positions[destination]]
          const pair = {
            origin,
            destination,
            time,
            fare,
            metres: from && to ? Math.round(haversine(from, to)) : NaN,
          }
          addPair(own.metres, 'metres', steps.metres, pair)
          addPair(own.time, 'time', steps.time, pair)
        })
        return own
      }
      return { findings, prices }
    },
  }
}
