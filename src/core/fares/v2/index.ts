import type { Day } from '../../days'
import type { Network } from '../../transit/network'
import { cheapestOf } from '../cheapest'
import type { FareModel, Money } from '../model'
import { explainV2 } from './explain'
import { V2Machine } from './machine'
import { Places } from './places'
import { priceListsOf, type RiderChoices } from './riders'
import type { FaresV2 } from './tables'
import { tariffOf } from './tariff'

/** GTFS Fares v2 of one feed. A ride counts as being in the network of the route that it boards. */
export function faresV2(
  network: Network,
  feed: number,
  fares: FaresV2,
  choices: RiderChoices & { date: () => Day },
  money: Money,
): FareModel {
  const places = new Places(network, feed, fares, choices.date)
  return cheapestOf(
    priceListsOf(fares, choices, money.decimals).map((list): FareModel => {
      const tariff = tariffOf(fares, places, list, money.missingFare)
      return {
        machine: (horizon) => new V2Machine(tariff, horizon),
        explain: (rides) => explainV2(tariff, rides),
      }
    }),
  )
}
