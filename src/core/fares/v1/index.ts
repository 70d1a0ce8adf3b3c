import type { Network } from '../../transit/network'
import type { FareModel } from '../model'
import { explainV1, faresFrom } from './explain'
import { V1Machine } from './machine'
import { Stretches } from './stretches'
import { tariffOf } from './tariff'
import { TicketComparison } from './tickets'

/** GTFS Fares v1 of one feed. With no fares in that feed, every ride costs `missingFare`. */
export function faresV1(network: Network, feed: number, decimals: number, missingFare: number): FareModel {
  const tariff = tariffOf(network, feed, decimals, missingFare)
  const stretches = new Stretches(tariff)
  const comparison = new TicketComparison()
  return {
    machine: (horizon) => new V1Machine(tariff, stretches, comparison, horizon),
    explain: (rides) => explainV1(tariff, stretches, rides),
    throughFare: (rides) => faresFrom(tariff, stretches, rides).at(-1)?.price ?? null,
  }
}
