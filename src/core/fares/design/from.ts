import { fromUnits } from '../../decimal'
import { calendarOf } from '../../transit/calendar'
import type { Network } from '../../transit/network'
import type { Money } from '../model'
import { routesInWords } from '../names'
import { currenciesOf, modelOf, moneyOf, riderOptions } from '../pricing'
import { type FareSetup, OWN_FARES, type Scope, scopesOf } from '../setup'
import { Clock } from './clock'
import {
  type FareDesign,
  flatDesign,
  type PriceList,
  type RidePrice,
  type Variation,
  type Zoning,
} from './design'
import { priceListOf } from './price-list'
import { categoryOf } from './riders'
import type { Sketch, Viewpoint } from './sketch'
import { sketchOfFeed } from './sketch-feed'
import { startOf, type Timing, timingOfFeed } from './sketch-periods'
import { sketchOfStructure } from './sketch-structure'
import { pricesByRoute } from './tariff'
import { pricesFor, ridePricesOf } from './variations'

/** As many periods, and as many categories, as a design may have. */
const MOST_VARIATIONS = 20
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
  const timings = scopes.map((scope) => timingOf(network, scope)).filter(({ periods }) => periods.length > 0)
  const timing: Timing = timings.at(0) ?? { periods: [], notes: [] }
  const usual = { moment: timing.otherwise }
  const sketches = scopes
    .map((scope) => ({ ...sketchOf(network, scope, money, usual), scope, zones: zoningOf(scope) }))
    .filter(({ prices }) => prices.size > 0)
    .sort((a, b) => b.prices.size - a.prices.size)
  if (sketches.length === 0) {
    const notes = ['There are no fares to start from, so the price and the currency are only a first guess.']
    return { design: flatDesign(currency, FIRST_GUESS.amount), notes }
  }

  const notes = sketches.flatMap(({ lost, varying }) => lost.filter((note) => !varying?.includes(note)))
  notes.push(...timing.notes)
  if (timings.length > 1) notes.push('Several sets of fares vary by time. Only the periods of one are kept.')
  if (money.currency === null) notes.push(`The fares name no currency, so ${currency} is only a first guess.`)
  const [{ transfer, cap }] = sketches
  if (
    sketches.length > 1 &&
    sketches.some((sketch) => sketch.transfer.discount.kind !== 'none' || sketch.cap !== null)
  )
    notes.push(
      'Several sets of fares are in force. The transfers and the cap of the largest now hold across them all.',
    )

  const goByZones = (prices: RidePrice[]): boolean => prices.some(({ kind }) => kind === 'zones')
  // Only a period or a rider category may have prices by zone.
  const zones = (
    sketches.find(({ prices }) => goByZones([...prices.values()])) ??
    sketches.find(({ scope }) => scope.kind === 'design' && goByZones(ridePricesOf(scope.design)))
  )?.zones
  const otherZones = new Set<number>()
  /** A ride that has no price from this viewpoint keeps its usual one. */
  function pricesFrom(viewpoint: Viewpoint): Map<number, RidePrice> {
    const prices = new Map<number, RidePrice>()
    for (const sketch of sketches) {
      const seen = viewpoint === usual ? [] : sketchOf(network, sketch.scope, money, viewpoint).prices
      const hasZones = JSON.stringify(sketch.zones) === JSON.stringify(zones ?? { kind: 'feed' })
      for (const [route, price] of [...sketch.prices, ...seen]) {
        const fits = price.kind !== 'zones' || hasZones
        prices.set(route, fits ? price : { kind: 'flat', amount: price.otherwise })
        if (!fits) otherZones.add(route)
      }
    }
    return prices
  }
  const prices = pricesFrom(usual)
  const list = priceListOf(network, prices)
  const names = riderOptions(network, setup).categories.flatMap(({ id, name, isDefault }) =>
    isDefault ? [] : name || id,
  )
  if (Math.max(names.length, timing.periods.length) > MOST_VARIATIONS)
    notes.push(
      `A design has up to ${MOST_VARIATIONS} periods and as many rider categories. The rest are left out.`,
    )
  const variations = variationsOf(list, timing, [...new Set(names)], (viewpoint) =>
    priceListOf(network, pricesFrom(viewpoint)),
  )
  if (variations.categories && (cap !== null || transfer.discount.kind === 'amount'))
    notes.push('Every rider category gets the transfers and the cap of the full fare.')
  const passes = scopes.flatMap((scope) => (scope.kind === 'design' ? (scope.design.passes ?? []) : []))
  const kept = passes.filter(
    ({ category }) => !category || variations.categories?.some(({ name }) => name === category),
  )
  if (passes.length > 0) notes.push('Passes and caps that held on some routes now hold on all.')
  if (otherZones.size > 0)
    notes.push(
      `A design has one set of zones, so there is a flat price on ${routesInWords(network, [...otherZones])}.`,
    )
  const unpriced = [...network.routes.keys()].filter((route) => !prices.has(route))
  if (unpriced.length > 0)
    notes.push(
      `There was no fare on ${routesInWords(network, unpriced)}. The price of the mode, or the default, applies.`,
    )

  const blank = flatDesign(currency, fromUnits(money.missingFare, money.decimals))
  return {
    design: {
      ...blank,
      ...list,
      zones: zones ?? blank.zones,
      transfer,
      cap,
      ...variations,
      ...(kept.length > 0 && { passes: kept }),
    },
    notes,
  }
}

export function sketchOf(network: Network, scope: Scope, money: Money, viewpoint: Viewpoint = {}): Sketch {
  const { riderCategory, moment } = viewpoint
  if (scope.kind === 'structure') return sketchOfStructure(network, scope.structure, scope.routes, money)
  if (scope.kind === 'feed') {
    const model = modelOf(network, scope, { riderCategory, date: moment?.date }, money)
    return sketchOfFeed(network, scope.feed, scope.routes, model, money.decimals, moment?.time)
  }
  const { design } = scope
  const { transfer, cap, periods = [], categories = [], passes = [] } = design
  const period =
    moment && periods[new Clock(periods, moment.date, network.timeZone).periodAt(moment.time) - 1]
  const prices = pricesByRoute(
    network,
    pricesFor(design, categoryOf(network.feeds, design, riderCategory), period),
  )
  const lost = [
    periods.length > 0 && 'The designed fares vary by time. Those outside their periods are used.',
    categories.length > 0 && 'The designed fares have rider categories. Only the full fare is used.',
    passes.length > 0 &&
      'The designed fares have passes, or caps beyond a journey. Only single fares are used.',
  ].filter((sentence) => sentence !== false)
  return {
    prices: new Map(scope.routes.map((route) => [route, prices[route]])),
    transfer,
    cap,
    lost,
    varying: lost,
  }
}

function zoningOf(scope: Scope): Zoning {
  return scope.kind === 'design' ? scope.design.zones : { kind: 'feed' }
}

function timingOf(network: Network, scope: Scope): Timing {
  const typical = (): number => calendarOf(network)?.typical ?? 0
  if (scope.kind === 'feed' && network.feeds[scope.feed].faresV2?.timeframes.length)
    return timingOfFeed(network.feeds[scope.feed], typical())
  const periods = scope.kind === 'design' ? (scope.design.periods ?? []) : []
  return {
    periods: periods.map(({ name, days, hours }) => ({
      name,
      days,
      hours,
      moment: startOf({ days, hours }, typical()),
    })),
    notes: [],
  }
}

/** Periods and categories with prices of their own. A period in which nobody pays otherwise is left out. */
function variationsOf(
  usual: PriceList,
  timing: Timing,
  names: string[],
  listFrom: (viewpoint: Viewpoint) => PriceList,
): Pick<FareDesign, 'periods' | 'categories'> {
  const isSame = (a: PriceList, b: PriceList): boolean => JSON.stringify(a) === JSON.stringify(b)
  const fareOf = (list: PriceList, otherwise: PriceList): Variation =>
    isSame(list, otherwise) ? { kind: 'percent', percent: 0 } : { kind: 'prices', ...list }
  const timed = timing.periods
    .slice(0, MOST_VARIATIONS)
    .map((period) => ({ ...period, list: listFrom({ moment: period.moment }) }))
  const categories = names.slice(0, MOST_VARIATIONS).map((name) => {
    const own = listFrom({ riderCategory: name, moment: timing.otherwise })
    const byPeriod = timed.flatMap(({ name: period, moment, list }) => {
      const then = listFrom({ riderCategory: name, moment })
      return isSame(then, isSame(own, usual) ? list : own) ? [] : [{ period, fare: fareOf(then, list) }]
    })
    return { name, fare: fareOf(own, usual), ...(byPeriod.length > 0 && { byPeriod }) }
  })
  const named = new Set(categories.flatMap(({ byPeriod = [] }) => byPeriod.map(({ period }) => period)))
  const periods = timed
    .filter(({ name, list }) => named.has(name) || !isSame(list, usual))
    .map(({ name, days, hours, list }) => ({ name, days, hours, fare: fareOf(list, usual) }))
  return { ...(periods.length > 0 && { periods }), ...(categories.length > 0 && { categories }) }
}
