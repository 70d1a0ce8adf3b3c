import { addTo } from '../../arrays'
import { least, most } from '../money'
import { Legs } from './legs'
import type { Places } from './places'
import type { PriceList } from './riders'
import { type FaresV2, Replaces, Span } from './tables'
import { Transfers } from './transfers'

/** One feed's Fares v2 for one rider and medium, with what holds for every journey. */
export interface Tariff {
  fares: FaresV2
  list: PriceList
  places: Places
  legs: Legs
  transfers: Transfers
  /** Whether a ride's price can depend on what happens after boarding. */
  pricedOnLeaving: boolean
  /** The shortest time limit, or Infinity. */
  shortestLimit: number
  /** The least that a leg adds, a first leg that a transfer pays for counting as nothing. */
  cheapestLeg: number
  /** The least that one or more legs cost with no ticket in hand, where no leg adds less than nothing. */
  cheapestStart: number
  dearestLeg: number
  /** Whether a transfer can be paid in place of the leg before it. */
  hasRefunds: boolean
  /** The most by which a transfer lowers, and raises, what a leg adds. */
  mostSaved: number
  mostAdded: number
  /** Whether a newer ticket, with fewer transfers used, is never the worse one. */
  newerIsBetter: boolean
}

export function tariffOf(fares: FaresV2, places: Places, list: PriceList, missingFare: number): Tariff {
  const transfers = new Transfers(fares, list)
  const byCell = { from: new Map<number, number[]>(), to: new Map<number, number[]>() }
  const legPrices = [missingFare]
  for (const { product, group } of fares.legRules) {
    const price = list.prices[product]
    if (list.eligible[product]) legPrices.push(price ?? list.elsewhere[product] ?? missingFare)
    if (price === null) continue
    for (const side of ['from', 'to'] as const) addTo(byCell[side], transfers.cellOf(side, group), price)
  }

  const effects = transfers.all.flatMap(({ from, to, price, rule: { replaces } }) => {
    const [first, second] = [byCell.from.get(from), byCell.to.get(to)]
    if (!first || !second) return []
    if (replaces === Replaces.Nothing) return [{ floor: price + least(second), saved: -price, added: price }]
    const refunds = replaces === Replaces.BothLegs ? [0, ...first] : [0]
    const [saved, added] = [most(second) + most(refunds) - price, price - least(second) - least(refunds)]
    return [{ floor: price, saved, added }]
  })
  const mostAdded = most([0, ...effects.map(({ added }) => added)])
  const refunding = transfers.all.filter(({ rule }) => rule.replaces === Replaces.BothLegs)
  const limits = transfers.all.flatMap(({ rule }) => rule.limit ?? [])
  const counts = new Map(
    transfers.all.filter(({ from, to }) => from === to).map(({ from, count }) => [from, count]),
  )
  const hasTiers = transfers.all.some(({ from, to, count }) => from === to && counts.get(from) !== count)
  return {
    fares,
    list,
    places,
    legs: new Legs(fares, list, missingFare),
    transfers,
    pricedOnLeaving:
      fares.joinRules.length > 0 ||
      fares.legRules.some((rule) => rule.toArea !== null || rule.toTimeframe !== null) ||
      limits.some(({ span }) => span !== Span.DepartureToDeparture),
    shortestLimit: least(limits.map(({ seconds }) => seconds)),
    cheapestLeg: least([
      ...legPrices,
      ...effects.map(({ floor }) => floor),
      refunding.length > 0 ? 0 : Infinity,
    ]),
    cheapestStart: least([...legPrices, ...refunding.map(({ price }) => price)]),
    dearestLeg: Math.max(0, most(legPrices)) + mostAdded,
    hasRefunds: refunding.length > 0,
    mostSaved: most([0, ...effects.map(({ saved }) => saved)]),
    mostAdded,
    newerIsBetter: mostAdded === 0 && !hasTiers && least(legPrices) >= 0,
  }
}
