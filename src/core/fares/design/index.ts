import type { Network } from '../../transit/network'
import { cappedCharges } from '../cap'
import { type FareModel, type Money } from '../model'
import type { FareDesign } from './design'
import { Explainer } from './explain'
import { DesignMachine } from './machine'
import { Tariff } from './tariff'

/** The fares of a checked design on `routes`. */
export function designedFares(
  network: Network,
  design: FareDesign,
  routes: number[],
  money: Money,
): FareModel {
  const tariff = new Tariff(network, design, routes, money.decimals)
  const explainer = new Explainer(tariff, design.transfer.discount, money.decimals)
  return {
    machine: (horizon) => new DesignMachine(tariff, horizon),
    explain: (rides) => cappedCharges(explainer.explain(rides), tariff.cap),
    alike: (fromRoute, route) => tariff.priceOfRoute[fromRoute] === tariff.priceOfRoute[route],
  }
}
