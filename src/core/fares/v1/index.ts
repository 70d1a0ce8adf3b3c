import type { Network } from '../../transit/network'
import type { FareModel, Money } from '../model'
import { explainThrough, explainV1, faresFrom } from './explain'
import { V1Machine } from './machine'
import { piecesOf, SeatedMachine, seamsMatter } from './seated'
import { Stretches } from './stretches'
import { isZoned, tariffOf } from './tariff'
import { ThroughMachine } from './through'
import { TicketComparison } from './tickets'

/** With `through`, rides that one ticket covers cost that ticket, even where several would cost less. */
export type Tickets = 'cheapest' | 'through'

/** GTFS Fares v1 of one feed. With no fares in that feed, every ride costs the missing fare. */
export function faresV1(network: Network, feed: number, money: Money, tickets: Tickets): FareModel {
  const tariff = tariffOf(network, feed, money.decimals, money.missingFare)
  const stretches = new Stretches(tariff)
  const comparison = new TicketComparison()
  const isThrough = tickets === 'through'
  return {
    machine(horizon) {
      const mayCut = seamsMatter(tariff, stretches, horizon.seams)
      const cheapest = new V1Machine(tariff, stretches, comparison, horizon, mayCut)
      const machine = isThrough ? new ThroughMachine(cheapest, tariff, stretches, horizon) : cheapest
      return mayCut ? new SeatedMachine(machine, tariff, stretches, horizon.seams) : machine
    },
    explain: (rides) =>
      (isThrough ? explainThrough(tariff, stretches, rides) : null) ?? explainV1(tariff, stretches, rides),
    throughFare: (rides) => faresFrom(tariff, stretches, rides).at(-1)?.price ?? null,
    byRoutesAlone: tariff.fares.every((fare) => !isZoned(fare) && fare.duration === Infinity),
    piecesOf: (ride) => piecesOf(tariff, stretches, ride),
  }
}
