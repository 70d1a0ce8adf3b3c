import type { Mode } from './answer'
import type { ChangeEffect, PriceOffer } from './api/scenario'
import { describeVariations, type PriceWords } from './describeVariations'
import type { FareDesign, PriceList } from './fares'
import { formatAmountOf, formatDistance } from './format'
import { unitFormat } from './formatUnits'
import { namesNewStop, newStopsOf } from './newStops'
import { describePeriods } from './periods'
import type { Change } from './scenario'

/** The name of what a change's key stands for. Undefined where the project has no such thing. */
export interface Names {
  route(key: string): string | undefined
  stop(key: string): string | undefined
  agency?(key: string): string | undefined
}

/** The names, with those of the stops that these changes add. */
export function withNewStops(names: Names, changes: Change[]): Names {
  const added = changes.flatMap(newStopsOf)
  return { ...names, stop: (key) => added.find((stop) => namesNewStop(key, stop))?.name ?? names.stop(key) }
}

export const MODE_NAMES: Record<Mode, string> = {
  bus: 'Bus',
  tram: 'Tram',
  metro: 'Metro',
  rail: 'Rail',
  ferry: 'Ferry',
  cable: 'Cable car',
  other: 'Other',
}

/** The name of a route that a scenario adds, which its key holds. Undefined for any other key. */
export function addedRouteName(key: string): string | undefined {
  return /^(?:[^:]*:)?\+(.+)$/.exec(key)?.[1]
}

/** What a change does, in one sentence, whether or not it is switched off. */
export function describeChange(change: Change, names: Names, locale?: string): string {
  const route = (key: string): string => {
    const name = names.route(key) ?? addedRouteName(key)
    return name === undefined ? 'an unknown route' : `route ${name}`
  }
  const stop = (key: string): string => withNewStops(names, [change]).stop(key) ?? 'an unknown stop'
  const listed = (keys: string[]): string =>
    keys.length > 3
      ? formatAmountOf(keys.length, 'stop', locale)
      : new Intl.ListFormat('en-GB').format(keys.map(stop))
  const percent = (value: number): string => `${Math.abs(value).toLocaleString(locale)}%`

  switch (change.kind) {
    case 'fares':
      return describeDesign(change.design, route, (key) => names.agency?.(key) ?? key, locale)
    case 'fare-structure':
      return `Use the fare structure ${change.name}.`
    case 'scale-fares':
      if (change.percent === -100) return 'Make all rides free.'
      return `${change.percent < 0 ? 'Lower' : 'Raise'} all fares by ${percent(change.percent)}.`
    case 'price-routes': {
      const amount = Number(change.amount).toLocaleString(locale, {
        minimumFractionDigits: change.amount.split('.')[1]?.length,
      })
      return `Where no fare applies, charge ${amount} a ride on ${routesNamed(change.routes, route, locale)}.`
    }
    case 'remove-route':
      return `Remove ${route(change.route)}.`
    case 'close-stop':
      return `Close ${stop(change.stop)}.`
    case 'pace': {
      const speed =
        change.percent === 0
          ? 'at its usual speed'
          : `${percent(change.percent)} ${change.percent < 0 ? 'slower' : 'faster'}`
      const dwell = change.dwell === null ? '' : `, standing ${change.dwell} s at each stop`
      return `Run ${route(change.route)} ${speed}${dwell}.`
    }
    case 'headway':
      return `Run ${route(change.route)} ${describePeriods(change)}.`
    case 'add-route': {
      const { mode, name, stops, bothWays } = change
      const kind = mode === 'other' ? 'route' : `${MODE_NAMES[mode].toLowerCase()} route`
      const [first, last] = [stop(stops[0]), stop(stops[stops.length - 1])]
      const ends = bothWays ? `between ${first} and ${last}` : `from ${first} to ${last} only`
      const made = newStopsOf(change).length
      const calls = `${formatAmountOf(stops.length, 'stop', locale)}${made > 0 ? ` (${made} new)` : ''}`
      return `Add the ${kind} ${name} ${ends}, with ${calls}, ${describePeriods(change)}.`
    }
    case 'add-stop':
      return `Add the stop ${change.name}.`
    case 'move-stop':
      return `Move ${stop(change.stop)} to ${change.lat.toFixed(5)}, ${change.lon.toFixed(5)}.`
    case 'reroute':
    case 'extend-route': {
      const { kind, stops, bothWays } = change
      const ends = `from ${stop(stops[0])} to ${stop(stops[stops.length - 1])}`
      const by = stops.length > 2 ? ` by way of ${listed(stops.slice(1, -1))}` : ''
      return `${kind === 'reroute' ? 'Reroute' : 'Extend'} ${route(change.route)} ${ends}${by}, ${bothWays ? 'both ways' : 'one way only'}.`
    }
    case 'shorten-route':
      return `Turn ${route(change.route)} at ${stop(change.at)}, so that it no longer runs to ${stop(change.end)}.`
    case 'skip-stops':
      return `Have ${route(change.route)} skip ${listed(change.stops)}, saving ${change.saves} s a stop.`
  }
}

function routesNamed(keys: string[], route: (key: string) => string, locale?: string): string {
  if (keys.length > 3) return formatAmountOf(keys.length, 'route', locale)
  return new Intl.ListFormat('en-GB').format(keys.map(route))
}

const KIND_NAMES: Record<Change['kind'], string> = {
  fares: 'other fares',
  'fare-structure': 'a fare structure',
  'scale-fares': 'scaling all fares',
  'price-routes': 'a price for unpriced routes',
  'remove-route': 'removing a route',
  'close-stop': 'closing a stop',
  pace: 'speed or dwell',
  headway: 'a headway',
  'add-route': 'a new route',
  'add-stop': 'a new stop',
  'move-stop': 'moving a stop',
  reroute: 'rerouting',
  'extend-route': 'extending a route',
  'shorten-route': 'shortening a route',
  'skip-stops': 'skipping stops',
}

/** To follow the name of a change: "has no effect: change 2 removes the route." */
export function shortfallInWords({ scenario, extent, by, reason, carriedOver }: ChangeEffect): string {
  const over = by.find((other) => other.scenario !== scenario)
  const effect = extent === 'none' ? `no ${carriedOver ? 'further ' : ''}effect` : 'effect only in part'
  return `has ${effect}${over ? ` in "${over.scenario}"` : ''}: ${reason}.`
}

export function effectInWords(effect: ChangeEffect): string {
  const { scenario, index, kind } = effect
  return `Change ${index + 1} of "${scenario}" (${KIND_NAMES[kind]}) ${shortfallInWords(effect)}`
}

export function faultInWords(scenario: string, index: number, fault: string): string {
  return `Change ${index + 1} of the scenario "${scenario}" cannot be applied. ${fault} Edit it, or switch it off.`
}

/** `faults` says for each change why it cannot be applied, if it cannot. */
export function faultsInWords(scenario: string, faults: (string | null)[]): string[] {
  return faults.flatMap((fault, index) => (fault ? [faultInWords(scenario, index, fault)] : []))
}

export function effectOn(effects: ChangeEffect[], name: string, place: number): ChangeEffect | undefined {
  return effects.find(({ scenario, index }) => scenario === name && index === place)
}

/** "the highest fare, $20.00" */
export function estimateInWords({ estimate, currency }: PriceOffer, locale?: string): string {
  return `the highest fare, ${currency === null ? estimate : moneyIn(currency, locale)(estimate)}`
}

export function usualFareInWords({ mode, amount, currency, ofMode }: PriceOffer, locale?: string): string {
  const fare = currency === null ? amount : moneyIn(currency, locale)(amount)
  const name = mode === 'other' ? 'such' : MODE_NAMES[mode].toLowerCase()
  return ofMode
    ? `The usual fare of ${name} routes is ${fare}.`
    : `No ${name} route has a price. The usual fare of the others is ${fare}.`
}

/** The change that accepts an offer. */
export function priceChange(offer: PriceOffer, amount = offer.amount): Change {
  return { kind: 'price-routes', routes: offer.routes.map(({ key }) => key), amount }
}

function moneyIn(currency: string, locale?: string): (amount: string) => string {
  return unitFormat({ timeUnit: 'seconds', costUnit: 'money', currency, objective: 'fastest' }, locale).cost
}

/** "$2.00 a ride", "$2.00 to $6.25 by zone", "$1.00 plus $0.20 for each 1 km" */
export function describePrice(price: FareDesign['price'], currency: string, locale?: string): string {
  const money = moneyIn(currency, locale)
  if (price.kind === 'flat') return `${money(price.amount)} a ride`
  if (price.kind === 'distance')
    return `${money(price.base)} plus ${money(price.perStep)} for each ${formatDistance(price.step, locale)}`
  const amounts = price.pairs.map(({ amount }) => amount).sort((a, b) => Number(a) - Number(b))
  const ends = [amounts.at(0), amounts.at(-1)].map((amount) => money(amount ?? price.otherwise))
  return `${[...new Set(ends)].join(' to ')} by zone`
}

/** Words a design's amounts, and its lists of prices with their exceptions. `scope` follows the default price. */
export function priceWords(
  currency: string,
  route: (key: string) => string,
  agency: (key: string) => string,
  locale?: string,
): PriceWords & { list(prices: PriceList, scope?: string): string } {
  function list({ price, byMode, byAgency = [], byRoute }: PriceList, scope = ''): string {
    const own = [
      ...byMode.map((each) => ({ ...each, name: MODE_NAMES[each.mode].toLowerCase() })),
      ...byAgency.map((each) => ({ ...each, name: agency(each.agency) })),
      ...byRoute.map((each) => ({ ...each, name: route(each.route) })),
    ]
    const kinds = [
      byMode.length > 0 && formatAmountOf(byMode.length, 'mode', locale),
      byAgency.length > 0 && `${byAgency.length} ${byAgency.length === 1 ? 'agency' : 'agencies'}`,
      byRoute.length > 0 && formatAmountOf(byRoute.length, 'route', locale),
    ]
    const exceptions =
      own.length > 3
        ? `other prices for ${kinds.filter(Boolean).join(' and ')}`
        : own.map((each) => `${each.name} ${describePrice(each.price, currency, locale)}`).join(', ')
    return `${describePrice(price, currency, locale)}${scope}${exceptions && ` (${exceptions})`}`
  }
  return { money: moneyIn(currency, locale), list, locale }
}

function describeDesign(
  design: FareDesign,
  route: (key: string) => string,
  agency: (key: string) => string,
  locale?: string,
): string {
  const { currency, routes, cap } = design
  const words = priceWords(currency, route, agency, locale)
  const terms = [
    describeTransfers(design, locale),
    cap !== null && `a cap of ${moneyIn(currency, locale)(cap)}`,
  ].filter(Boolean)
  const prices = words.list(design, ` on ${routes ? routesNamed(routes, route, locale) : 'all routes'}`)
  const charge = `Charge ${prices}${terms.length > 0 ? `, with ${terms.join(' and ')}` : ''}.`
  return [charge, ...describeVariations(design, words)].join(' ')
}

function describeTransfers({ currency, transfer }: FareDesign, locale?: string): string | null {
  const { discount, minutes, maxTransfers } = transfer
  if (discount.kind === 'none' || maxTransfers === 0) return null
  const transfers = (noun: string): string =>
    maxTransfers === null ? `${noun}s` : formatAmountOf(maxTransfers, noun, locale)
  const offer =
    discount.kind === 'amount'
      ? `${moneyIn(currency, locale)(discount.amount)} off ${transfers('transfer')}`
      : discount.kind === 'percent'
        ? `${discount.percent.toLocaleString(locale)}% off ${transfers('transfer')}`
        : discount.kind === 'free'
          ? transfers('free transfer')
          : `${transfers('transfer')} ${discount.kind === 'through' ? 'priced as one ride' : 'for the difference in price'}`
  return minutes === null ? offer : `${offer} within ${minutes.toLocaleString(locale)} min`
}
