import { addTo, cached } from '../../arrays'
import { modeOf } from '../../transit/modes'
import type { Network } from '../../transit/network'
import { agencyKey, routeKey } from '../names'
import { priceKey, type PriceList, type RidePrice } from './design'
import { commonest } from './sketch'
import { pricesByRoute } from './tariff'

/**
 * A short list that gives each route its price. The most common price becomes the default, and that of each mode its
 * override. An agency gets one where that spares several routes theirs. `prices` is not empty.
 */
export function priceListOf(network: Network, prices: Map<number, RidePrice>): PriceList {
  const keys = new Map<RidePrice, string>()
  const keyOf = (price: RidePrice): string => cached(keys, price, () => priceKey(price))
  const usualOf = (among: [number, RidePrice][]): RidePrice =>
    (commonest(among, ([, own]) => keyOf(own)) ?? among[0])[1]
  function grouped<Key>(groupOf: (route: number) => Key): [Key, [number, RidePrice][]][] {
    const groups = new Map<Key, [number, RidePrice][]>()
    for (const entry of prices) addTo(groups, groupOf(entry[0]), entry)
    return [...groups]
  }
  const differing = (
    among: [number, RidePrice][],
    given: (route: number) => RidePrice,
  ): [number, RidePrice][] => among.filter(([route, own]) => keyOf(own) !== keyOf(given(route)))

  const price = usualOf([...prices])
  const byMode = grouped((route) => modeOf(network.routes[route].type))
    .map(([mode, own]) => ({ mode, price: usualOf(own) }))
    .filter((override) => keyOf(override.price) !== keyOf(price))
  const ofMode = pricesByRoute(network, { price, byMode, byRoute: [] })
  const byAgency = grouped((route) => agencyKey(network, route)).flatMap(([agency, own]) => {
    const usual = usualOf(own)
    const spared = differing(own, (route) => ofMode[route]).length - differing(own, () => usual).length
    return agency !== null && spared > 1 ? [{ agency, price: usual }] : []
  })
  const list = { price, byMode, ...(byAgency.length > 0 && { byAgency }), byRoute: [] }
  const given = pricesByRoute(network, list)
  const others = differing([...prices], (route) => given[route])
  return { ...list, byRoute: others.map(([route, own]) => ({ route: routeKey(network, route), price: own })) }
}
