import { decimalsOf, toUnits } from '../decimal'
import { InputError } from '../errors'
import type { Network } from '../transit/network'
import { BOARDINGS } from './boardings'
import type { FareModel } from './model'
import { perFeed } from './per-feed'
import { faresV1 } from './v1'

export interface FareChoices {
  /** A plain decimal. The default is the highest price in the fare tables. */
  missingFare?: string
}

/** A fare model with the meaning of its amounts. */
export interface Pricing {
  model: FareModel
  /** Null where there is no fare data and amounts count boardings. */
  currency: string | null
  /** Amounts are whole units of 10^-decimals. */
  decimals: number
  missingFare: number
}

/** Each currency in the network's fare tables, with the feeds that use it. */
export function currenciesOf(network: Network): Map<string, string[]> {
  const currencies = new Map<string, string[]>()
  for (const { name, faresV1 } of network.feeds) {
    for (const currency of new Set(faresV1.map((fare) => fare.currency))) {
      currencies.set(currency, [...(currencies.get(currency) ?? []), name])
    }
  }
  return currencies
}

export function pricingOf(network: Network, choices: FareChoices = {}): Pricing {
  const currencies = currenciesOf(network)
  if (currencies.size === 0) return { model: BOARDINGS, currency: null, decimals: 0, missingFare: 1 }
  if (currencies.size > 1) {
    const named = [...currencies].map(([currency, feeds]) => `${currency} (${feeds.join(', ')})`)
    throw new InputError(
      `The fares are in different currencies, which cannot be added up: ${named.join(' and ')}.`,
    )
  }
  const [currency] = currencies.keys()
  const prices = network.feeds.flatMap((feed) => feed.faresV1.map((fare) => fare.price))
  const decimals = [...prices, choices.missingFare ?? '0'].reduce(
    (most, price) => Math.max(most, decimalsOf(price)),
    minorDigits(currency),
  )
  const missingFare =
    choices.missingFare === undefined
      ? prices.reduce((most, price) => Math.max(most, toUnits(price, decimals)), 0)
      : toUnits(choices.missingFare, decimals)
  const models = network.feeds.map((_, feed) => faresV1(network, feed, decimals, missingFare))
  return { model: perFeed(models, (route) => network.routes[route].feed), currency, decimals, missingFare }
}

function minorDigits(currency: string): number {
  if (!/^[A-Z]{3}$/.test(currency)) return 2
  return (
    new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions().maximumFractionDigits ?? 2
  )
}
