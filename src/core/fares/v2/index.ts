import type { Day } from '../../days'
import type { Network } from '../../transit/network'
import type { FareModel, Money } from '../model'
import { onCheapestMedium } from './media'
import { Places } from './places'
import { priceListsOf, type RiderChoices } from './riders'
import type { FaresV2 } from './tables'
import { tariffOf } from './tariff'

/** GTFS Fares v2 of one feed. */
export function faresV2(
  network: Network,
  feed: number,
  fares: FaresV2,
  choices: RiderChoices & { date: () => Day },
  money: Money,
): FareModel {
  const places = new Places(network, feed, fares, choices.date)
  const lists = priceListsOf(fares, choices, money.decimals)
  return {
    ...onCheapestMedium(lists.map((list) => tariffOf(fares, places, list, money.missingFare))),
    alike: (fromRoute, route) => places.shareNetwork(fromRoute, route),
  }
}
