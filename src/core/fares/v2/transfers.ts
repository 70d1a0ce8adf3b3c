import { addTo, cached } from '../../arrays'
import { NONE } from '../../transit/feed'
import { least } from '../money'
import type { Offer } from './legs'
import type { PriceList } from './riders'
import { type FareTransferRule, type FaresV2, Replaces, Span } from './tables'

/** In place of a leg group: the blank cell of a transfer rule, which stands for all groups that its column lacks. */
const OTHERS = -2

export interface Times {
  departure: number
  arrival: number
}

/** One way to have paid for the legs so far, with what it gives the next. A time of Infinity never runs out. */
export interface Ticket {
  total: number
  /** The cell under which transfer rules know the last leg, or `NONE`. */
  from: number
  /** The last leg's price, where a transfer may be paid in its place. */
  refundable: number
  last: Times
  /** The transfers in a row from `from` to the same cell, and the leg before them. */
  repeats: number
  first: Times
}

export const UNTIMED: Times = { departure: Infinity, arrival: Infinity }
export const NO_TICKET: Ticket = {
  total: 0,
  from: NONE,
  refundable: 0,
  last: UNTIMED,
  repeats: 0,
  first: UNTIMED,
}

/** A transfer rule whose product the rider can buy. */
export interface Transfer {
  rule: FareTransferRule
  from: number
  to: number
  price: number
  count: number
}

export interface Payment {
  ticket: Ticket
  transfer: Transfer | null
}

/** Applies transfer rules, for one rider and medium. */
export class Transfers {
  readonly all: Transfer[]
  /** By the cell of the first leg, then that of the second. */
  private readonly byCells = new Map<number, Map<number, Transfer[]>>()
  private readonly named: Record<'from' | 'to', Set<number | null>>

  constructor({ transferRules }: FaresV2, { prices }: PriceList) {
    this.named = {
      from: new Set(transferRules.map((rule) => rule.fromGroup)),
      to: new Set(transferRules.map((rule) => rule.toGroup)),
    }
    this.all = transferRules.flatMap((rule) => {
      const price = rule.product === null ? 0 : prices[rule.product]
      const [from, to] = [rule.fromGroup ?? OTHERS, rule.toGroup ?? OTHERS]
      const count = from === to ? (rule.count ?? Infinity) : Infinity
      return price === null ? [] : [{ rule, from, to, price, count }]
    })
    for (const transfer of this.all)
      addTo(
        cached(this.byCells, transfer.from, () => new Map<number, Transfer[]>()),
        transfer.to,
        transfer,
      )
  }

  /** The cell under which the rules know a leg of `group` that a transfer leads to, or `NONE`. */
  cellInto(group: number | null): number {
    return group === null ? NONE : this.named.to.has(group) ? group : OTHERS
  }

  /** The same for a leg that a transfer starts from; `NONE` too where none can. */
  cellAfter(group: number | null): number {
    const cell = group === null ? NONE : this.named.from.has(group) ? group : OTHERS
    return this.byCells.has(cell) ? cell : NONE
  }

  between(from: number, to: number): Transfer[] {
    return this.byCells.get(from)?.get(to) ?? []
  }

  /** Pays for one more leg by the cheapest transfer rule that applies, or in full where none does. */
  pay(before: Ticket, { group, price }: Offer, leg: Times): Payment {
    const [to, from] = [this.cellInto(group), this.cellAfter(group)]
    const [transfer = null] = this.applying(before, to, leg).sort(
      (a, b) => addedBy(a, before, price) - addedBy(b, before, price),
    )
    const goesOn = transfer !== null && before.from === to && to === from
    const ticket = {
      total: before.total + (transfer ? addedBy(transfer, before, price) : price),
      from,
      refundable: transfer ? 0 : price,
      last: leg,
      repeats: goesOn ? before.repeats + 1 : 0,
      first: goesOn ? before.first : leg,
    }
    return { ticket, transfer }
  }

  private applying(before: Ticket, to: number, leg: Times): Transfer[] {
    const since = before.from === to ? before.first : before.last
    const open = this.between(before.from, to).filter(({ rule: { limit }, count }) => {
      if (count <= before.repeats) return false
      return !limit || leg[endOf(limit.span)] - since[startOf(limit.span)] <= limit.seconds
    })
    const count = least(open.map((transfer) => transfer.count))
    return open.filter((transfer) => transfer.count === count)
  }
}

/** What a transfer adds to the total, where the leg that it leads to would cost `price` by itself. */
export function addedBy(
  { rule, price: own }: Transfer,
  before: Pick<Ticket, 'refundable'>,
  price: number,
): number {
  if (rule.replaces === Replaces.Nothing) return own + price
  return rule.replaces === Replaces.BothLegs ? own - before.refundable : own
}

export function startOf(span: number): keyof Times {
  return span === Span.DepartureToArrival || span === Span.DepartureToDeparture ? 'departure' : 'arrival'
}

export function endOf(span: number): keyof Times {
  return span === Span.DepartureToDeparture || span === Span.ArrivalToDeparture ? 'departure' : 'arrival'
}
