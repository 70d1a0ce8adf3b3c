import { crossingOf, STEPS_A_PERCENT } from '../../core/analysis/impact/target'
import { minorDigits, percentOf } from '../../core/fares/money'
import type { Model, RevenueTarget } from '../../shared/impact'
import { outcomesOf, type Searched } from './searches'
import { type Demand, secondDemand, totalsOf } from './tally'

export interface Aim {
  revenue: number
  first: Demand
  model: Model
  /** Those of the side whose fares change. */
  amounts: { amount: string; currency: string | null }[]
}

const percentAt = (step: number): number => step / STEPS_A_PERCENT

/** Each percentage that is tried is searched with its rounded prices, just as a scenario with that change would be. */
export async function meetTarget(
  { revenue, first, model, amounts }: Aim,
  search: (percent: number) => Promise<Searched>,
): Promise<{ searched: Searched } & Omit<RevenueTarget, 'over' | 'scenario'>> {
  const digits = new Map(
    [...new Set(amounts.map(({ currency }) => currency))].map((each) => [each, minorDigits(each)]),
  )
  const pricesAt = (step: number): string =>
    amounts
      .map(({ amount, currency }) => percentOf(amount, 100 + percentAt(step), digits.get(currency) ?? 2))
      .join()

  const { isMet, step, trial, short } = await crossingOf(revenue, pricesAt, async (tried) => {
    const searched = await search(percentAt(tried))
    /** Fares that are all so many times as high weigh on a choice as a value of time that many times lower. */
    function revenueAt(factor: number): number {
      const { fares, times } = outcomesOf(searched, factor && model.valueOfTime / factor)
      return totalsOf(secondDemand(first, { fares: fares.map((fare) => fare * factor), times }, model))
        .revenue
    }
    const level = 100 + percentAt(tried)
    return {
      searched,
      revenue: revenueAt(1),
      estimate: (other: number) => (level > 0 ? revenueAt((100 + percentAt(other)) / level) : Infinity),
    }
  })
  return {
    searched: trial.searched,
    revenue,
    isMet,
    percent: percentAt(step),
    short: short && { percent: percentAt(short.step), revenue: short.revenue },
  }
}
