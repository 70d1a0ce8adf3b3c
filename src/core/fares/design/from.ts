import { addTo, cached } from '../../arrays'
import { fromUnits } from '../../decimal'
import { type Mode, modeOf } from '../../transit/modes'
import type { Network } from '../../transit/network'
import type { Money } from '../model'
import { routeKey, routesInWords } from '../names'
import { currenciesOf, modelOf, moneyOf } from '../pricing'
import { type FareSetup, OWN_FARES, type Scope, scopesOf } from '../setup'
import { type FareDesign, flatDesign, priceKey, type RidePrice, type Zoning } from './design'
import { commonest, type Sketch } from './sketch'
import { sketchOfFeed } from './sketch-feed'
import { sketchOfStructure } from './sketch-structure'
import { pricesByRoute } from './tariff'

const FIRST_GUESS = { currency: 'USD', amount: '1.00' }

/** A design for all routes that comes as near as it can to the fares in force, and in `notes` where it falls short. */
export function designFrom(
  network: Network,
  setup: FareSetup = OWN_FARES,
): { design: FareDesign; notes: string[] } {
  const scopes = scopesOf(network, setup)
  const [only] = scopes
  if (scopes.length === 1 && only.kind === 'design')
    return { design: { ...only.design, routes: null }, notes: [] }

  const currencies = [...currenciesOf(network, scopes).keys()]
  if (currencies.length > 1) {
    const notes = [
      `The fares are in ${currencies.join(' and ')}, so the price and the currency are only a first guess.`,
    ]
    return { design: flatDesign(currencies[0], FIRST_GUESS.amount), notes }
  }

  const money = moneyOf(network, scopes)
  const currency = money.currency ?? FIRST_GUESS.currency
  const sketches = scopes
    .map((scope) => ({ ...sketchOf(network, scope, money), zones: zoningOf(scope) }))
    .filter(({ prices }) => prices.size > 0)
    .sort((a, b) => b.prices.size - a.prices.size)
  if (sketches.length === 0) {
    const notes = ['There are no fares to start from, so the price and the currency are only a first guess.']
    return { design: flatDesign(currency, FIRST_GUESS.amount), notes }
  }

  const notes = sketches.flatMap(({ lost }) => lost)
  if (money.currency === null) notes.push(`The fares name no currency, so ${currency} is only a first guess.`)
  const [{ transfer, cap }] = sketches
  if (
    sketches.length > 1 &&
    sketches.some((sketch) => sketch.transfer.discount.kind !== 'none' || sketch.cap !== null)
  )
    notes.push(
      'Several sets of fares are in force. The transfers and the cap of the largest now hold across them all.',
    )

  const zones = sketches.find((sketch) =>
    [...sketch.prices.values()].some(({ kind }) => kind === 'zones'),
  )?.zones
  const prices = new Map<number, RidePrice>()
  const otherZones: number[] = []
  for (const sketch of sketches) {
    for (const [route, price] of sketch.prices) {
      const fits = price.kind !== 'zones' || JSON.stringify(sketch.zones) === JSON.stringify(zones)
      prices.set(route, fits ? price : { kind: 'flat', amount: price.otherwise })
      if (!fits) otherZones.push(route)
    }
  }
  if (otherZones.length > 0)
    notes.push(
      `A design has one set of zones, so there is a flat price on ${routesInWords(network, otherZones)}.`,
    )
  const unpriced = [...network.routes.keys()].filter((route) => !prices.has(route))
  if (unpriced.length > 0)
    notes.push(
      `There was no fare on ${routesInWords(network, unpriced)}. The price of the mode, or the default, applies.`,
    )

  const blank = flatDesign(currency, fromUnits(money.missingFare, money.decimals))
  return {
    design: { ...blank, ...overridesFor(network, prices), zones: zones ?? blank.zones, transfer, cap },
    notes,
  }
}

export function sketchOf(network: Network, scope: Scope, money: Money): Sketch {
  if (scope.kind === 'structure') return sketchOfStructure(network, scope.structure, scope.routes, money)
  if (scope.kind === 'feed')
    return sketchOfFeed(network, scope.feed, scope.routes, modelOf(network, scope, {}, money), money.decimals)
  const prices = pricesByRoute(network, scope.design)
  const { transfer, cap } = scope.design
  return { prices: new Map(scope.routes.map((route) => [route, prices[route]])), transfer, cap, lost: [] }
}

function zoningOf(scope: Scope): Zoning {
  return scope.kind === 'design' ? scope.design.zones : { kind: 'feed' }
}

/** The most common price becomes the default, and that of each mode its override. `prices` is not empty. */
function overridesFor(
  network: Network,
  prices: Map<number, RidePrice>,
): Pick<FareDesign, 'price' | 'byMode' | 'byRoute'> {
  const keys = new Map<RidePrice, string>()
  const keyOf = (price: RidePrice): string => cached(keys, price, () => priceKey(price))
  const usualOf = (among: RidePrice[]): RidePrice => commonest(among, keyOf) ?? among[0]
  const ofMode = new Map<Mode, RidePrice[]>()
  for (const [route, own] of prices) addTo(ofMode, modeOf(network.routes[route].type), own)

  const price = usualOf([...prices.values()])
  const usual = new Map([...ofMode].map(([mode, own]) => [mode, usualOf(own)]))
  return {
    price,
    byMode: [...usual].flatMap(([mode, own]) => (keyOf(own) === keyOf(price) ? [] : [{ mode, price: own }])),
    byRoute: [...prices]
      .filter(([route, own]) => keyOf(own) !== keyOf(usual.get(modeOf(network.routes[route].type)) ?? price))
      .map(([route, own]) => ({ route: routeKey(network, route), price: own })),
  }
}
