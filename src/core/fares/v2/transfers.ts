import { addTo, cached } from '../../arrays'
import { NONE } from '../../transit/feed'
import { least } from '../money'
import type { Offer } from './legs'
import type { PriceList } from './riders'
import { type FareTransferRule, type FaresV2, type LegRule, Replaces, Span } from './tables'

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
  /** The product that the rider holds, or `NONE` if no rule asks for it. */
  held: number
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
  held: NONE,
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

/** A leg's product, as transfer rules see it. */
export interface Product {
  /** `NONE` where no rule asks for it. */
  product: number
  /** No other product prices legs of its group. */
  isSole: boolean
}

const NO_PRODUCT: Product = { product: NONE, isSole: false }

export interface Payment {
  offer: Offer
  ticket: Ticket
  transfer: Transfer | null
}

/** Applies transfer rules, for one rider and medium. */
export class Transfers {
  readonly all: Transfer[]
  /** By the cell of the first leg, then that of the second. */
  private readonly byCells = new Map<number, Map<number, Transfer[]>>()
  private readonly named: Record<'from' | 'to', Set<number | null>>

  private readonly products = new Map<LegRule | null, Product>()

  constructor({ legRules, transferRules }: FaresV2, { prices, elsewhere }: PriceList) {
    const filters = new Set(transferRules.map((rule) => rule.filterProduct))
    const asksAll = transferRules.some((rule) => rule.sameProduct)
    const ofGroup = new Map<number | null, Set<number>>()
    for (const { group, product } of legRules) cached(ofGroup, group, () => new Set<number>()).add(product)
    for (const rule of legRules) {
      if (asksAll || filters.has(rule.product))
        this.products.set(rule, { product: rule.product, isSole: ofGroup.get(rule.group)?.size === 1 })
    }
    this.named = {
      from: new Set(transferRules.map((rule) => rule.fromGroup)),
      to: new Set(transferRules.map((rule) => rule.toGroup)),
    }
    this.all = transferRules.flatMap((rule) => {
      const price =
        rule.product === null ? 0 : (prices[rule.product] ?? surcharge(rule, elsewhere[rule.product]))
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

  productOf(rule: LegRule | null): Product {
    return this.products.get(rule) ?? NO_PRODUCT
  }

  /** The rules that fit a leg of `product` in the cell `to`, but for their time limits. */
  fitting(
    { from, held, repeats }: Pick<Ticket, 'from' | 'held' | 'repeats'>,
    to: number,
    product: number,
  ): Transfer[] {
    return this.between(from, to).filter(
      ({ rule: { filterProduct = held, sameProduct }, count }) =>
        count > repeats && filterProduct === held && (!sameProduct || (held !== NONE && product === held)),
    )
  }

  /** The ways to pay for one more leg. There is at least one. */
  payments(before: Ticket, offers: Offer[], leg: Times): Payment[] {
    const all = offers.map((offer) => this.pay(before, offer, leg))
    if (all.length === 1) return all
    const allowed = all.filter(({ offer, transfer }) => transfer || !offer.rule?.transferOnly)
    return allowed.length === 1 ? allowed : allowed.filter(({ offer }) => !offer.isLastResort)
  }

  /** Pays by the cheapest transfer rule that applies, the first of equals, or in full where none does. */
  private pay(before: Ticket, offer: Offer, leg: Times): Payment {
    const { group, price } = offer
    const [to, from] = [this.cellInto(group), this.cellAfter(group)]
    const product = this.productOf(offer.rule)
    const [transfer = null] = this.applying(before, to, product.product, leg).sort(
      (a, b) => addedBy(a, before, price) - addedBy(b, before, price),
    )
    const goesOn = transfer !== null && before.from === to && to === from
    const ticket = {
      total: before.total + (transfer ? addedBy(transfer, before, price) : price),
      from,
      held: heldAfter(before.held, product, transfer),
      refundable: transfer ? 0 : price,
      last: leg,
      repeats: goesOn ? before.repeats + 1 : 0,
      first: goesOn ? before.first : leg,
    }
    return { offer, ticket, transfer }
  }

  private applying(before: Ticket, to: number, product: number, leg: Times): Transfer[] {
    const since = before.from === to ? before.first : before.last
    const open = this.fitting(before, to, product).filter(
      ({ rule: { limit } }) => !limit || leg[endOf(limit.span)] - since[startOf(limit.span)] <= limit.seconds,
    )
    const count = least(open.map((transfer) => transfer.count))
    return open.filter((transfer) => transfer.count === count)
  }
}

/** A fee on top of both legs is due even on a medium that does not sell it. `elsewhere` is its highest price. */
function surcharge({ replaces }: FareTransferRule, elsewhere = 0): number | null {
  return replaces === Replaces.Nothing && elsewhere > 0 ? elsewhere : null
}

/** A transfer in place of a leg's price must not hand the rider a pass that was never bought. */
export function heldAfter(held: number, { product, isSole }: Product, transfer: Transfer | null): number {
  const isBought =
    !transfer || transfer.rule.replaces === Replaces.Nothing || transfer.rule.product === product
  return isBought || isSole || held === product ? product : NONE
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
