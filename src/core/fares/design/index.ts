import { cached } from '../../arrays'
import type { Day } from '../../days'
import type { Network } from '../../transit/network'
import { cappedCharges } from '../cap'
import { type FareModel, type Horizon, type Money } from '../model'
import { Clock } from './clock'
import type { Category, FareDesign } from './design'
import { Explainer } from './explain'
import { DesignMachine } from './machine'
import { Tariff } from './tariff'
import { termsFor } from './variations'

/** The fares of a checked design on `routes`. `date` is asked for only where there are periods. */
export function designedFares(
  network: Network,
  design: FareDesign,
  routes: number[],
  money: Money,
  { category, date }: { category?: Category; date?: () => Day } = {},
): FareModel {
  const { periods = [] } = design
  const clock = periods.length > 0 ? new Clock(periods, date?.() ?? 0, network.timeZone) : undefined
  const tariff = new Tariff(network, design, routes, money.decimals, { category, clock })
  const narrowed = new Map<string, Tariff>()
  function tariffWithin({ earliest = -Infinity, latest }: Horizon): Tariff {
    if (!clock) return tariff
    const reached = clock.periodsBetween(earliest, Math.max(earliest, latest))
    const occasion = { category, clock, periods: reached }
    return cached(
      narrowed,
      reached.join(),
      () => new Tariff(network, design, routes, money.decimals, occasion),
    )
  }
  const termsAt = (time: number): string[] =>
    [clock && periods[clock.periodAt(time) - 1], category].flatMap((each) => each?.name ?? [])
  const explainer = new Explainer(
    tariff,
    termsFor(design, category).transfer.discount,
    money.decimals,
    termsAt,
  )
  return {
    machine: (horizon) => new DesignMachine(tariffWithin(horizon), horizon),
    explain: (rides) => cappedCharges(explainer.explain(rides), tariff.cap),
    alike: (fromRoute, route) => tariff.familyOfRoute[fromRoute] === tariff.familyOfRoute[route],
  }
}
