import { fromUnits } from '../../decimal'
import type { Network } from '../../transit/network'
import type { Money } from '../model'
import { type FareStructure, NO_LIMIT } from '../structure/structure'
import { tariffOf } from '../structure/tariff'
import { NO_TRANSFERS, type RidePrice, type TransferOffer } from './design'
import { commonest, type Sketch } from './sketch'

/** A fare structure on `routes`. The transfer is the one that holds between the most pairs of routes. */
export function sketchOfStructure(
  network: Network,
  structure: FareStructure,
  routes: number[],
  money: Money,
): Sketch {
  const { kindOfRoute, cap, discounts } = tariffOf(network, structure, money)
  const text = (amount: number): string => fromUnits(amount, money.decimals)
  const named = routes.filter((route) => kindOfRoute[route].type.name !== null)
  const prices = new Map(
    named.map((route): [number, RidePrice] => [
      route,
      { kind: 'flat', amount: text(kindOfRoute[route].fare) },
    ]),
  )
  const sketch = { prices, cap: cap === Infinity ? null : text(cap) }
  const usual = commonest(
    named.map((route) => kindOfRoute[route]),
    (kind) => String(kind.index),
  )
  const types = [...new Set(named.map((route) => kindOfRoute[route].type))]
  const unlimited = types.filter((type) => type.unlimited)
  const rows = structure.transfers.filter(
    ({ first, second }) =>
      discounts > 0 && !(first === second && unlimited.some(({ name }) => name === first)),
  )
  const rowInWords = ({ first, second, fare }: (typeof rows)[number]): string =>
    `${first} then ${second} for ${fare}`
  const lostRows = (among: typeof rows): string[] =>
    among.length > 0 ? [`These prices of two rides are not kept: ${among.map(rowInWords).join(', ')}.`] : []

  const pair = usual?.type.pairs[usual.type.index]
  if (!usual || usual.type.unlimited || pair === undefined || discounts === 0) {
    const lost = lostRows(rows)
    if (unlimited.length === 0) return { ...sketch, transfer: NO_TRANSFERS, lost }
    if (types.length > 1 || new Set(named.map((route) => kindOfRoute[route])).size > 1)
      lost.push('Free transfers within a type hold between all rides of the same price.')
    return { ...sketch, transfer: { ...NO_TRANSFERS, discount: { kind: 'through' } }, lost }
  }

  const off = 2 * usual.fare - pair
  const { transferTimeAllowance } = structure
  const transfer: TransferOffer = {
    discount: off >= usual.fare ? { kind: 'free' } : { kind: 'amount', amount: text(Math.max(0, off)) },
    minutes: transferTimeAllowance >= NO_LIMIT ? null : transferTimeAllowance,
    maxTransfers: discounts === Infinity ? null : discounts,
  }
  const { name, barsSameRoute } = usual.type
  const lost = [
    ...lostRows(rows.filter(({ first, second }) => first !== name || second !== name)),
    `The discount between two ${name} rides holds for every transfer, and its limits count for each ticket, not for the journey.`,
    ...unlimited.map((type) => `Transfers within ${type.name} are no longer free.`),
    ...(barsSameRoute ? [`A second ride on the same ${name} route gets the discount too.`] : []),
  ]
  return { ...sketch, transfer, lost }
}
