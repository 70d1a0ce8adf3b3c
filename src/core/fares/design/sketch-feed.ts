import { cached } from '../../arrays'
import { fromUnits } from '../../decimal'
import type { FareV1 } from '../../transit/feed'
import type { Network } from '../../transit/network'
import { admitsRoute, stopsOfRoutes } from '../coverage'
import type { FareModel } from '../model'
import { least, most } from '../money'
import type { RidePrice } from './design'
import type { Sketch } from './sketch'
import { termsOfV1, termsOfV2 } from './sketch-terms'
import { zonesOf } from './zones'

const NOON = 12 * 3600

/** A feed's own fares on `routes`. Prices are found by asking `model` for a ride between each two zones. */
export function sketchOfFeed(
  network: Network,
  feed: number,
  routes: number[],
  model: FareModel,
  decimals: number,
  time = NOON,
): Sketch {
  const { name, faresV1, faresV2, firstRoute } = network.feeds[feed]
  const { zones, ofStop } = zonesOf(network, { kind: 'feed' })
  const served = stopsOfRoutes(network)
  const stops = [
    ...new Map(routes.flatMap((route) => [...served[route]]).map((stop) => [ofStop[stop], stop])).values(),
  ]
  stops.sort((a, b) => ofStop[a] - ofStop[b])
  const lost = new Set<string>()

  const probe = (route: number): RidePrice | null => {
    const rides = stops.flatMap((from) =>
      stops.map((to) => {
        const [charge] = model.explain([
          { parts: [{ route, stops: [from, to] }], departure: time, arrival: time },
        ])
        return { from: zones[ofStop[from]]?.key, to: zones[ofStop[to]]?.key, ...charge }
      }),
    )
    const priced = rides.filter((ride) => !ride.estimated)
    if (priced.length === 0) return null
    const amounts = priced.map(({ amount }) => amount)
    const text = (amount: number): string => fromUnits(Math.max(0, amount), decimals)
    const unzoned = priced.filter(({ from, to }) => !from || !to).map(({ amount }) => amount)
    const otherwise = most(unzoned.length > 0 ? unzoned : amounts)
    if (priced.length < rides.length)
      lost.add(`The feed "${name}" has no fare between some zones. Such rides get the price for other pairs.`)
    if (least(unzoned) < otherwise)
      lost.add(
        `The feed "${name}" has stops in no zone. All rides to or from them get the highest of their prices.`,
      )
    if (least(amounts) === most(amounts)) return { kind: 'flat', amount: text(otherwise) }
    const pairs = priced.flatMap(({ from, to, amount }) =>
      from && to ? [{ from, to, amount: text(amount) }] : [],
    )
    return { kind: 'zones', pairs, otherwise: text(otherwise) }
  }

  const faresOn = (route: number): FareV1[] => faresV1.filter((fare) => admitsRoute(network, fare, route))
  const probed = new Map<string, RidePrice | null>()
  const prices = new Map<number, RidePrice>()
  for (const route of routes) {
    const rules = faresV2 ? faresV2.routeNetworks[route - firstRoute] : faresOn(route).map(({ id }) => id)
    const price = cached(probed, JSON.stringify(rules ?? null), () => probe(route))
    if (price) prices.set(route, price)
  }
  const terms = faresV2 ? termsOfV2(name, faresV2) : termsOfV1(name, prices, faresOn)
  return { prices, cap: null, ...terms, lost: [...lost, ...terms.lost] }
}
