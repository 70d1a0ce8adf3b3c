import { cached } from '../../core/arrays'
import { InputError } from '../../core/errors'
import type { Units } from '../../shared/answer'
import { DEFAULT_THRESHOLD } from '../../shared/equity'
import {
  DEFAULT_ELASTICITY,
  type Impact,
  type ImpactTerms,
  type Model,
  type Proposal,
  type RevenueTarget,
  type SideBasis,
  type Totals,
  type Variation,
} from '../../shared/impact'
import type { Ridership } from '../../shared/ridership'
import { bandsOf, leftOutOf, pairsOfRows, roundDown, topPairs } from './breakdown'
import { assumptionsOf, cautionsOf } from './cautions'
import { groupEffect, type Groups } from './groups'
import { hasPasses, outcomesOf, partlyServedRows, type Searched } from './searches'
import { type Demand, firstDemand, secondDemand, Sums, Tally, totalsOf } from './tally'

const ELASTICITIES = [0, -0.2, DEFAULT_ELASTICITY, -0.5, -0.8]

export interface Side {
  name: string
  searched: Searched
  target?: RevenueTarget
}

/** With no fare data a fare is a count of boardings, to which no elasticity of fares applies. */
export function modelOf(terms: ImpactTerms, { costUnit }: Units): Model {
  const { valueOfTime = 0, elasticity = DEFAULT_ELASTICITY, timeElasticity = 0 } = terms
  return { valueOfTime, elasticity: costUnit === 'boardings' ? 0 : elasticity, timeElasticity }
}

/** Throws where the two sides' fares cannot be set against each other. */
export function checkUnits(first: Side, other: Side): void {
  const [before, after] = [first, other].map(({ searched: { analysis } }) =>
    analysis.costUnit === 'boardings'
      ? 'has no fare data'
      : `charges in ${analysis.currency ?? 'no known currency'}`,
  )
  if (before !== after)
    throw new InputError(
      `${first.name} ${before}, but ${other.name} ${after}, so their fares cannot be compared. Give both fares of one currency.`,
    )
}

/** Everything that follows from the searches. The first of `sides` is the one that the others are held against. */
export function impactFrom(
  table: Ridership,
  sides: Side[],
  terms: ImpactTerms,
  { groups, warnings }: Groups,
): Impact {
  const [base, ...others] = sides
  const { timeUnit, costUnit, currency, settings } = base.searched.analysis
  const model = modelOf(terms, base.searched.analysis)
  const { threshold = DEFAULT_THRESHOLD } = terms
  const firsts = new Map<number, Demand>()
  const firstAt = (valueOfTime: number): Demand =>
    cached(firsts, valueOfTime, () => firstDemand(table.rows.trips, outcomesOf(base.searched, valueOfTime)))
  const first = firstAt(model.valueOfTime)
  const before = totalsOf(first)

  const origins = new Map<number, Sums>()
  table.rows.from.forEach((origin, row) => {
    if (first.trips[row] > 0) cached(origins, origin, () => new Sums()).add(first, row)
  })
  const pairOf = pairsOfRows(table)

  function proposalOf(side: Side): Proposal {
    const second = secondDemand(first, outcomesOf(side.searched, model.valueOfTime), model)
    const all = new Tally(first, second)
    const byOrigin = new Map([...origins.keys()].map((origin) => [origin, new Tally(first, second)]))
    let newlyServed = 0
    table.rows.from.forEach((origin, row) => {
      all.add(row)
      byOrigin.get(origin)?.add(row)
      if (first.trips[row] === 0 && !Number.isNaN(second.fares[row])) newlyServed += table.rows.trips[row]
    })
    const { effect } = all
    const withElasticity = (value: number): Variation => ({
      value,
      before,
      after: totalsOf(secondDemand(first, second, { ...model, elasticity: value })),
    })
    const withValueOfTime = (value: number): Variation => ({
      value,
      before: totalsOf(firstAt(value)),
      after: totalsOf(secondDemand(firstAt(value), outcomesOf(side.searched, value), model)),
    })
    const elasticities = new Set([...(costUnit === 'boardings' ? [] : ELASTICITIES), model.elasticity])
    return {
      ...basisOf(side, second, first, model),
      ...effect,
      newlyServed,
      bands: bandsOf(first, second, effect.fare),
      byOrigin: [...byOrigin.values()].map((tally) => tally.effect),
      pairs: topPairs(table, pairOf, first, second),
      groups: groups.map((group) => groupEffect(group, first, second, threshold)),
      sensitivity: {
        elasticity: [...elasticities].sort((a, b) => b - a).map(withElasticity),
        valueOfTime: valuesOfTime(model, before).map(withValueOfTime),
      },
      ...(side.target && { target: side.target }),
    }
  }

  const figures = {
    timeUnit,
    costUnit,
    currency,
    settings,
    ridership: table.basis,
    model,
    threshold,
    first: basisOf(base, first, first, model),
    before,
    leftOut: leftOutOf(table, first),
    origins: [...origins].map(([end, { totals }]) => ({ place: table.ends[end], before: totals })),
    proposals: others.map(proposalOf),
  }
  return {
    ...figures,
    ...cautionsOf(figures, [...table.warnings, ...warnings]),
    assumptions: assumptionsOf(figures, table, terms),
  }
}

function basisOf({ name, searched }: Side, demand: Demand, first: Demand, { valueOfTime }: Model): SideBasis {
  const { settings, warnings, shortfalls } = searched.analysis
  const estimated = new Sums()
  outcomesOf(searched, valueOfTime, true).fares.forEach((dearer, row) => {
    if (dearer !== demand.fares[row]) estimated.add(demand, row)
  })
  const { trips, revenue } = estimated.totals
  const held = hasPasses(searched) ? new Sums() : null
  if (held) outcomesOf(searched, valueOfTime).onPass.forEach((isOn, row) => isOn && held.add(demand, row))
  return {
    name,
    settings,
    warnings,
    ...(shortfalls && { shortfalls }),
    estimated: { trips, revenue },
    ...(held && { onPasses: { trips: held.totals.trips, revenue: held.totals.revenue } }),
    partlyServed: partlyServedRows(searched).reduce((sum, row) => sum + first.trips[row], 0),
  }
}

/** Around the chosen one. With none, around what riders now pay for an hour, which suits any currency. */
function valuesOfTime({ valueOfTime }: Model, { meanFare, meanTime }: Totals): number[] {
  const paid = meanFare && meanTime ? roundDown((meanFare * 3600) / meanTime) : 1
  const factors = valueOfTime > 0 ? [0, 0.5, 1, 2, 4] : [0, 1, 2, 4, 8]
  return factors.map((factor) => factor * (valueOfTime || paid))
}
