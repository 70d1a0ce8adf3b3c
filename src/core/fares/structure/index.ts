import { fromUnits } from '../../decimal'
import type { Network } from '../../transit/network'
import { cappedCharges } from '../cap'
import type { Charge, FareModel, FareRide, Money } from '../model'
import { durationInWords } from '../names'
import { unpriced } from '../unpriced'
import { StructureMachine } from './machine'
import { Standings } from './standings'
import type { FareStructure } from './structure'
import { type Tariff, tariffOf } from './tariff'

/** r5r's fare structure, over all feeds. */
export function structureFares(network: Network, structure: FareStructure, money: Money): FareModel {
  const tariff = tariffOf(network, structure, money)
  const standings = new Standings(tariff)
  return {
    machine: (horizon) => new StructureMachine(tariff, standings, horizon),
    explain: (rides) => cappedCharges(explain(tariff, standings, rides, money), tariff.cap),
    alike: (fromRoute, route) => tariff.kindOfRoute[fromRoute] === tariff.kindOfRoute[route],
  }
}

function explain(tariff: Tariff, standings: Standings, rides: FareRide[], money: Money): Charge[] {
  let standing = standings.start
  let clock = 0
  return rides.map(({ parts: [{ route }], departure }, index) => {
    const kind = tariff.kindOfRoute[route]
    const lastRoute = index > 0 ? rides[index - 1].parts[0].route : null
    const last = lastRoute === null ? null : tariff.kindOfRoute[lastRoute].type
    const pair = last?.pairs[kind.type.index]
    const obstacle = [
      standing.discountsLeft === 0 && 'no discounted transfer is left',
      departure - clock > tariff.allowance &&
        `the ${durationInWords(tariff.allowance)} for a transfer are over`,
      route === lastRoute && kind.type.barsSameRoute && 'the same route gets no discount',
    ].find(Boolean)
    const { amount, next, outcome } = standings.step(standing, kind, !obstacle)
    standing = next
    if (outcome !== 'free') clock = departure

    const { name } = kind.type
    if (name === null) return unpriced(amount)
    const reasons = {
      free: `Free transfer within ${name}`,
      discounted: `Transfer from ${last?.name} to ${name}: ${fromUnits(pair ?? 0, money.decimals)} for both rides`,
      full: `Full ${name} fare${pair === undefined ? '' : `: ${obstacle}`}`,
    }
    return { amount, reason: reasons[outcome], estimated: false }
  })
}
