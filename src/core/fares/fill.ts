import { addTo } from '../arrays'
import { InputError } from '../errors'
import { type Mode, modeOf } from '../transit/modes'
import type { Network } from '../transit/network'
import { unpricedRoutes } from './coverage'
import { flatDesign, type RidePrice } from './design/design'
import { sketchOf } from './design/from'
import { commonest } from './design/sketch'
import { routeKey } from './names'
import { currenciesOf, moneyOf } from './pricing'
import { type FareSetup, scopesOf } from './setup'
import { routeRow } from './structure/from'

/** A price to offer for the unpriced routes of one mode. */
export interface UsualFare {
  mode: Mode
  routes: number[]
  amount: string
  /** False where no route of the mode has a price, and the amount is the usual one of all routes. */
  ofMode: boolean
}

function usualAmount(price: RidePrice): string {
  if (price.kind !== 'zones') return price.kind === 'flat' ? price.amount : price.base
  return commonest(price.pairs, ({ amount }) => amount)?.amount ?? price.otherwise
}

/** The usual fare is the price that the most routes with trips have. Empty where none has a price, or currencies differ. */
export function usualFares(network: Network, setup: FareSetup): UsualFare[] {
  const unpriced = unpricedRoutes(network, setup)
  const scopes = scopesOf(network, setup)
  if (unpriced.length === 0 || currenciesOf(network, scopes).size > 1) return []
  const money = moneyOf(network, scopes)
  const served = new Set(network.patterns.map(({ route }) => route))
  const modeOfRoute = (route: number): Mode => modeOf(network.routes[route].type)
  const priced = scopes
    .flatMap((scope) => [...sketchOf(network, scope, money).prices])
    .filter(([route]) => served.has(route) && !unpriced.includes(route))
    .map(([route, price]) => ({ mode: modeOfRoute(route), amount: usualAmount(price) }))
  const byMode = new Map<Mode, number[]>()
  for (const route of unpriced) addTo(byMode, modeOfRoute(route), route)
  return [...byMode].flatMap(([mode, routes]) => {
    const alike = priced.filter((each) => each.mode === mode)
    const usual = commonest(alike.length > 0 ? alike : priced, ({ amount }) => String(Number(amount)))
    return usual ? [{ mode, routes, amount: usual.amount, ofMode: alike.length > 0 }] : []
  })
}

/**
 * Each ride on the unpriced `routes` costs `amount`, with no transfer. Under a fare structure they join it as a type of
 * their own, since a design between two of its rides would restart its cap and its count of discounts.
 */
export function withPriceOn(network: Network, setup: FareSetup, routes: number[], amount: string): FareSetup {
  const { structure, designs } = setup
  if (routes.length === 0) return setup
  if (structure) {
    let name = `FARE_${amount}`
    while (structure.types.some((type) => type.name === name)) name += '_'
    const type = {
      name,
      fare: amount,
      unlimitedTransfers: false,
      allowSameRouteTransfer: false,
      useRouteFare: false,
    }
    const rows = routes.map((route) => routeRow(network, route, type))
    return {
      designs,
      structure: { ...structure, types: [...structure.types, type], routes: [...structure.routes, ...rows] },
    }
  }
  const { currency } = moneyOf(network, scopesOf(network, setup))
  if (currency === null)
    throw new InputError('No other route has a fare, so this price has no currency. Set the fares instead.')
  const design = { ...flatDesign(currency, amount), routes: routes.map((route) => routeKey(network, route)) }
  return { structure, designs: [...designs, design] }
}
