import { cached } from '../arrays'
import type { Day } from '../days'
import { toUnits } from '../decimal'
import { InputError } from '../errors'
import { calendarOf } from '../transit/calendar'
import type { Network } from '../transit/network'
import { BOARDINGS } from './boardings'
import { designedFares } from './design'
import { amountsOfPrice, type Pass } from './design/design'
import { categoryOf, categoryOptions, passesFor } from './design/riders'
import { amountsOfDesign, ridePricesOf } from './design/variations'
import { joined } from './joined'
import type { FareModel, Money } from './model'
import { decimalsFor, most } from './money'
import { seatedFares } from './seated'
import { type FareSetup, OWN_FARES, pricesOfFeed, type Scope, scopesOf, soleCurrency } from './setup'
import { structureFares } from './structure'
import { pricesOfStructure } from './structure/structure'
import { faresV1, type Tickets } from './v1'
import { faresV2 } from './v2'
import { checkChoices, chosen, type RiderChoices, type RiderOptions, riderOptionsOf } from './v2/riders'

export interface FareChoices extends RiderChoices {
  /** A plain decimal. The default is the highest price in the fare tables in force. */
  missingFare?: string
  /** The query's date, on which timeframes and periods depend. The default is the network's typical day. */
  date?: Day
  /** The default is `cheapest`. */
  tickets?: Tickets
}

/** A fare model with the meaning of its amounts. */
export interface Pricing extends Money {
  model: FareModel
  /** `boardings` where there is no fare data, and `plain` for a fare structure whose currency is not known. */
  unit: 'money' | 'boardings' | 'plain'
  /** Null unless the unit is `money`. */
  currency: string | null
  /** For each design with passes that the rider can get. Left out where there are none. */
  passes?: PassOffer[]
}

export interface PassOffer {
  passes: Pass[]
  /** The fares of whoever holds one: the design's rides are free, and all others cost what they did. */
  held(): FareModel
}

export function pricingOf(
  network: Network,
  choices: FareChoices = {},
  setup: FareSetup = OWN_FARES,
): Pricing {
  const scopes = scopesOf(network, setup)
  checkChoices(optionsIn(network, scopes), choices)
  if (scopes.every((scope) => scope.kind === 'feed' && pricesIn(network, scope).length === 0))
    return { model: seatedFares(BOARDINGS), unit: 'boardings', currency: null, decimals: 0, missingFare: 1 }

  const money = moneyOf(network, scopes, choices.missingFare)
  const modelOfRoute = new Int32Array(network.routes.length)
  scopes.forEach(({ routes }, index) => routes.forEach((route) => (modelOfRoute[route] = index)))
  const models = scopes.map((scope) => modelOf(network, scope, choices, money))
  const whole = (parts: FareModel[]): FareModel =>
    seatedFares(joined(parts, modelOfRoute), (route) => modelOfRoute[route])
  const passes = scopes.flatMap((scope, index): PassOffer[] => {
    if (scope.kind !== 'design') return []
    const own = passesFor(scope.design, categoryOf(network.feeds, scope.design, choices.riderCategory))
    const free = { ...scope, design: { ...scope.design, cap: '0' } }
    const held = (): FareModel => whole(models.with(index, modelOf(network, free, choices, money)))
    return own.length > 0 ? [{ passes: own, held }] : []
  })
  const unit = money.currency === null ? 'plain' : 'money'
  return { model: whole(models), unit, ...money, ...(passes.length > 0 && { passes }) }
}

/** The rider categories and media that the fares in force offer. */
export function riderOptions(network: Network, setup: FareSetup = OWN_FARES): RiderOptions {
  return optionsIn(network, scopesOf(network, setup))
}

export function moneyOf(
  network: Network,
  scopes: Scope[],
  missing?: string,
): Money & { currency: string | null } {
  const currency = currencyOf(network, scopes)
  const prices = scopes.flatMap((scope) => pricesIn(network, scope))
  const others = scopes.flatMap((scope) => {
    if (scope.kind === 'design') return amountsOfDesign(scope.design)
    return scope.kind === 'structure' ? (scope.structure.fareCap ?? []) : []
  })
  const decimals = decimalsFor([...prices, ...others, missing ?? '0'], currency)
  const candidates = missing === undefined ? ['0', ...prices] : [missing]
  return { currency, decimals, missingFare: most(candidates.map((price) => toUnits(price, decimals))) }
}

export function modelOf(network: Network, scope: Scope, choices: FareChoices, money: Money): FareModel {
  let { date } = choices
  const dateOnce = (): Day => (date ??= calendarOf(network)?.typical ?? 0)
  if (scope.kind === 'design') {
    const category = categoryOf(network.feeds, scope.design, choices.riderCategory)
    return designedFares(network, scope.design, scope.routes, money, { category, date: dateOnce })
  }
  if (scope.kind === 'structure') return structureFares(network, scope.structure, money)
  const tables = network.feeds[scope.feed].faresV2
  if (!tables) return faresV1(network, scope.feed, money, choices.tickets ?? 'cheapest')
  return faresV2(network, scope.feed, tables, { ...choices, date: dateOnce }, money)
}

/** A design's category that is named like one of a feed is that category. */
function optionsIn(network: Network, scopes: Scope[]): RiderOptions {
  const { categories, media } = riderOptionsOf(
    scopes.flatMap((scope) => (scope.kind === 'feed' ? [network.feeds[scope.feed]] : [])),
  )
  const designed = scopes.flatMap((scope) => (scope.kind === 'design' ? categoryOptions(scope.design) : []))
  const ofFeeds = designed.length > 0 ? riderOptionsOf(network.feeds).categories : []
  for (const option of designed) {
    const namesake = ofFeeds.find(({ name }) => name.toLowerCase() === option.name.toLowerCase())
    if (!chosen(categories, option.name)) categories.push(namesake ?? option)
  }
  return { categories, media }
}

function pricesIn(network: Network, scope: Scope): string[] {
  if (scope.kind === 'design') return ridePricesOf(scope.design).flatMap(amountsOfPrice)
  if (scope.kind === 'structure') return pricesOfStructure(scope.structure)
  return pricesOfFeed(network.feeds[scope.feed]).map(({ amount }) => amount)
}

/** Each currency of the fares in force, with the names of what charges in it. */
export function currenciesOf(network: Network, scopes: Scope[]): Map<string, Set<string>> {
  const users = new Map<string, Set<string>>()
  const add = (currency: string | null, user: string): void => {
    if (currency !== null) cached(users, currency, () => new Set<string>()).add(user)
  }
  for (const scope of scopes) {
    if (scope.kind === 'design') add(scope.design.currency, 'the designed fares')
    else if (scope.kind === 'structure') add(soleCurrency(network.feeds), 'the fare structure')
    else
      for (const { currency } of pricesOfFeed(network.feeds[scope.feed]))
        add(currency, network.feeds[scope.feed].name)
  }
  return users
}

function currencyOf(network: Network, scopes: Scope[]): string | null {
  const users = currenciesOf(network, scopes)
  if (users.size <= 1) return [...users.keys()][0] ?? null
  const named = [...users].map(([currency, names]) => `${currency} (${[...names].join(', ')})`)
  throw new InputError(
    `The fares are in different currencies, which cannot be added up: ${named.join(' and ')}.`,
  )
}
