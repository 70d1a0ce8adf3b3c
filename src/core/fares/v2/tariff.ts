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
  missingFare: number
  /** Whether a ride's price can depend on what happens after boarding. */
  pricedOnLeaving: boolean
  /** Whether some time limit starts or ends with an arrival. */
  timesArrivals: boolean
  /** The shortest time limit, or Infinity. */
  shortestLimit: number
  /** The least that a leg adds, a first leg that a transfer pays for counting as nothing. */
  cheapestLeg: number
  /** The least that one or more legs cost with no ticket in hand, where no leg adds less than nothing. */
  cheapestStart: number
  dearestLeg: number
  /** Whether a transfer can be paid in place of the leg before it. */
  hasRefunds: boolean
  hasTransferOnly: boolean
  /** The most by which a transfer lowers, and raises, what a leg adds. */
  mostSaved: number
  mostAdded: number
}

export function tariffOf(fares: FaresV2, places: Places, list: PriceList, missingFare: number): Tariff {
  const transfers = new Transfers(fares, list)
  const byCell = { from: new Map<number, number[]>(), to: new Map<number, number[]>() }
  const legPrices = [missingFare]
  const onwardPrices: number[] = []
  for (const { product, group, transferOnly } of fares.legRules) {
    const price = list.prices[product]
    const among = transferOnly ? onwardPrices : legPrices
    if (list.eligible[product]) among.push(price ?? list.elsewhere[product] ?? missingFare)
    if (price === null) continue
    addTo(byCell.from, transfers.cellAfter(group), price)
    addTo(byCell.to, transfers.cellInto(group), price)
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
  const timesArrivals = limits.some(({ span }) => span !== Span.DepartureToDeparture)
  return {
    fares,
    list,
    places,
    legs: new Legs(fares, list, missingFare),
    transfers,
    missingFare,
    pricedOnLeaving:
      fares.joinRules.length > 0 ||
      fares.legRules.some((rule) => rule.toArea !== null || rule.toTimeframe !== null) ||
      timesArrivals,
    timesArrivals,
    shortestLimit: least(limits.map(({ seconds }) => seconds)),
    cheapestLeg: least([
      ...legPrices,
      ...effects.map(({ floor }) => floor),
      refunding.length > 0 ? 0 : Infinity,
    ]),
    cheapestStart: least([...legPrices, ...refunding.map(({ price }) => price)]),
    dearestLeg: Math.max(0, most([...legPrices, ...onwardPrices])) + mostAdded,
    hasRefunds: refunding.length > 0,
    hasTransferOnly: onwardPrices.length > 0,
    mostSaved: most([0, ...effects.map(({ saved }) => saved)]),
    mostAdded,
  }
}
