import type { Price } from './prices'
import type { Tariff } from './tariff'
import type { Ticket, Wallet } from './wallet'

/**
 * Bounds how much more one way to pay can cost than another. A rider may always buy anew, so one whose ticket lasts
 * as long can copy all that the other does, and one whose ticket does not loses a single transfer.
 */
export class Comparison {
  constructor(private readonly tariff: Tariff) {}

  /** Before any cap. */
  excess(a: Wallet, b: Wallet, rides: number): number {
    const riding = b.paid === Infinity
    if (riding !== (a.paid === Infinity) || (riding && a.price !== b.price)) return Infinity
    let excess = riding ? -Infinity : a.paid - b.paid
    if (!riding && rides === 0) return excess
    for (let index = 0; index < b.count; index++) {
      const ticket = b.tickets[index]
      let least = riding ? Infinity : a.paid + this.anew(b, ticket)
      for (let own = 0; own < a.count && a.price === b.price; own++)
        least = Math.min(least, this.over(b, a.tickets[own], ticket, rides))
      excess = Math.max(excess, least)
    }
    return excess
  }

  /** Drops the tickets that another way to pay always matches or undercuts. */
  prune(wallet: Wallet): void {
    for (let index = wallet.count - 1; index >= 0; index--) {
      const ticket = wallet.tickets[index]
      let useless = wallet.paid < Infinity && wallet.paid + this.anew(wallet, ticket) <= 0
      for (let other = 0; other < wallet.count && !useless; other++)
        useless = other !== index && this.over(wallet, wallet.tickets[other], ticket, Infinity) <= 0
      if (useless) wallet.remove(index)
    }
  }

  /** The excess of a rider who has paid nothing, and buys a ticket at the next boarding, over one who uses `ticket`. */
  private anew(wallet: Wallet, ticket: Ticket): number {
    const { discount, prices, mostSaved } = this.tariff
    if (discount === 'through') return prices[wallet.price].spreadAnew(ticket) - ticket.base
    return (discount === 'difference' ? 0 : mostSaved) - ticket.base
  }

  /** The excess of ticket `a` over ticket `b`, which is in `wallet`. */
  private over(wallet: Wallet, a: Ticket, b: Ticket, rides: number): number {
    const { discount, prices, mostSaved, dearest } = this.tariff
    const transfers = Math.min(b.transfersLeft, rides)
    const lasts = transfers === 0 || (a.expires >= b.expires && a.transfersLeft >= transfers)
    const lead = a.base - b.base
    if (discount === 'through') return lasts ? lead + prices[wallet.price].spread(a, b) : Infinity
    if (wallet.paid < Infinity) return lasts ? lead + Math.max(0, a.credit - b.credit) : Infinity

    const price = prices[wallet.price]
    if (discount !== 'difference') return lead + this.overThisRide(price, a, b) + (lasts ? 0 : mostSaved)
    const soFar = Math.max(a.credit - b.credit, price.spread(a, b))
    return lead + (transfers === 0 ? soFar : lasts ? Math.max(0, soFar) : soFar + dearest)
  }

  /** A discount never widens the gap between two prices, and never turns their order round. */
  private overThisRide(price: Price, a: Ticket, b: Ticket): number {
    if (a.isTransfer && this.tariff.discount === 'free') return b.isTransfer ? 0 : -price.floor(b)
    const spread = price.spread(a, b)
    if (!b.isTransfer) return spread
    return a.isTransfer ? Math.max(0, spread) : spread + this.tariff.mostSaved
  }
}
