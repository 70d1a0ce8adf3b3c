import { cached } from '../../core/arrays'
import type { FareModel, FareRide } from '../../core/fares/model'
import { NO_DROP_OFF, NO_PICKUP } from '../../core/transit/feed'
import { type Network, patternOf } from '../../core/transit/network'
import type { Hours, Run } from '../../core/transit/runs'
import type { Context } from './context'

/** What each model has said of a sequence of patterns, since one question after another asks the same. */
const verdicts = new WeakMap<FareModel, Map<string, boolean>>()

/** The routes on which some ride of these hours has no price, between any two calls and through seated links. */
export function routesWithUnpricedRides(context: Context, { runs, seated }: Hours): Set<number> {
  const { router, pricing, settings } = context
  const { network } = router
  const unpriced = new Set<number>()
  if (pricing.unit === 'boardings') return unpriced

  const known = verdicts.get(pricing.model) ?? new Map<string, boolean>()
  verdicts.set(pricing.model, known)
  const isTimed = network.feeds.map(({ faresV2 }) => Boolean(faresV2?.timeframes.length))
  const keyOf = ({ trip, route, shift }: Run): string =>
    isTimed[network.routes[route].feed] ? `${trip}@${shift}` : String(network.trips.pattern[trip])
  function judge(chain: Run[]): void {
    if (chain.some(({ route }) => unpriced.has(route))) return
    if (cached(known, chain.map(keyOf).join(), () => hasGap(network, pricing.model, chain)))
      for (const { route } of chain) unpriced.add(route)
  }
  for (const run of runs) judge([run])

  const onward = new Map<Run, Run[]>()
  for (const [run, seams] of seated)
    onward.set(
      runs[run],
      seams.map((seam) => runs[seam.run]),
    )
  function follow(chain: Run[]): void {
    for (const next of onward.get(chain[chain.length - 1]) ?? []) {
      if (next.departure - chain[0].arrival > settings.maxDuration || chain.includes(next)) continue
      judge([...chain, next])
      follow([...chain, next])
    }
  }
  for (const run of onward.keys()) follow([run])
  return unpriced
}

/** Whether a ride from the first run of a chain to its last has no price. */
function hasGap(network: Network, model: FareModel, chain: Run[]): boolean {
  const { firstCall, departures, arrivals } = network.trips
  const [first, last] = [chain[0], chain[chain.length - 1]]
  const whole = chain.map(({ route, trip }) => ({ route, stops: patternOf(network, trip).stops }))
  const leavings = tellingCalls(network, last, 'leaving')
  return tellingCalls(network, first, 'boarding').some((on) =>
    leavings.some((off) => {
      if (chain.length === 1 && off <= on) return false
      const ride: FareRide = {
        parts: whole.map(({ route, stops }, part) => ({
          route,
          stops: stops.slice(part === 0 ? on : 0, part === chain.length - 1 ? off + 1 : undefined),
        })),
        departure: departures[firstCall[first.trip] + on] + first.shift,
        arrival: arrivals[firstCall[last.trip] + off] + last.shift,
      }
      return model.explain([ride]).some((charge) => charge.estimated)
    }),
  )
}

/**
 * The calls worth trying. Fares cannot tell apart consecutive stops of one zone and the same areas, so the first
 * boarding and the last leaving among them stand for all. With timeframes the other end is tried too.
 */
function tellingCalls(network: Network, { trip, route }: Run, role: 'boarding' | 'leaving'): number[] {
  const { stops, bars } = patternOf(network, trip)
  const { faresV2, firstStop } = network.feeds[network.routes[route].feed]
  const kinds = stops.map(
    (stop) => `${network.stops[stop].zone} ${faresV2?.stopAreas[stop - firstStop]?.join()}`,
  )
  const [bar, end] = role === 'boarding' ? [NO_PICKUP, stops.length - 1] : [NO_DROP_OFF, 0]
  const stretches: number[][] = []
  kinds.forEach((kind, call) => {
    if (kind !== kinds[call - 1]) stretches.push([])
    if (call !== end && !(bars[call] & bar)) stretches[stretches.length - 1].push(call)
  })
  return stretches.flatMap((calls) => {
    if (faresV2?.timeframes.length) return calls.filter((_, at) => at === 0 || at === calls.length - 1)
    return role === 'boarding' ? calls.slice(0, 1) : calls.slice(-1)
  })
}
