import type { Price } from './prices'
import type { Tariff } from './tariff'
import type { Ticket } from './ticket'

/** Bounds how much more a rider with one ticket can pay than a rider with another, before any cap. */
export class Comparison {
  /** A journey that outlasts a ticket is of no account if it costs this much or more. */
  rivalFare = Infinity

  constructor(private readonly tariff: Tariff) {}

  excess(a: Ticket, b: Ticket, rides: number): number {
    const { discount, prices } = this.tariff
    const riding = b.paid === Infinity
    if (riding && a.paid < Infinity && discount === 'free')
      return a.paid - b.floor + this.fromRenewals(a, b, rides)
    if (riding !== (a.paid === Infinity) || (riding && a.price !== b.price)) return Infinity
    if (!riding && rides === 0) return a.paid - b.paid
    if (discount === 'through') return this.throughExcess(a, b, rides)

    const lead = a.base - b.base + this.fromRenewals(a, b, rides)
    if (discount !== 'difference') return lead + (riding ? this.onThisRide(prices[b.price], a, b) : 0)
    const soFar = Math.max(a.credit - b.credit, riding ? prices[b.price].spread(a, b) : -Infinity)
    // A dearer ride to come wipes out what the tickets have cost so far.
    return lead + (rides > 0 && b.transfersLeft > 0 ? Math.max(0, soFar) : soFar)
  }

  /** A discount never widens the gap between two prices, and never turns their order round. */
  private onThisRide(price: Price, a: Ticket, b: Ticket): number {
    const spread = price.spread(a, b)
    if (!b.isTransfer) return spread
    return a.isTransfer ? Math.max(0, spread) : spread + this.tariff.mostSaved
  }

  /**
   * What comes of buying the next tickets on different rides. Whoever buys one holds the better ticket from then on,
   * so the riders take turns at missing a transfer, and the one with the worse ticket goes first.
   */
  private fromRenewals(a: Ticket, b: Ticket, rides: number): number {
    if (this.areAlike(a, b, rides) || coversAll(a, rides)) return 0
    const isAhead = lastsAsLong(a, b, rides)
    const turns = (isAhead && !b.nextSavesMost ? rides : rides - 1) >> 1
    return (isAhead ? 0 : this.tariff.mostSaved) + (turns <= 0 ? 0 : turns * this.tariff.unevenness)
  }

  private throughExcess(a: Ticket, b: Ticket, rides: number): number {
    const { prices, dearest, maxTransfers, timeLimit } = this.tariff
    const riding = b.paid === Infinity
    const ifEnded = riding ? -Infinity : a.paid - b.paid
    if (!riding && a.transfersLeft === 0 && b.transfersLeft === 0) return ifEnded
    if (a.price === b.price) {
      const price = prices[b.price]
      const together = Math.max(ifEnded, a.base - b.base + price.spread(a, b))
      if (this.areAlike(a, b, rides)) return together
      // The riders take turns at starting a new ticket, as in `fromRenewals`.
      const isAhead = lastsAsLong(a, b, rides)
      const splits = isAhead ? rides : rides - 1
      const { cost, gain } = this.tariff.splitting[price.family]
      if (cost === Infinity) return Infinity
      const turns = (splits >> 1) * (cost + gain) + (splits & 1) * Math.max(0, gain)
      return together + (isAhead ? 0 : cost) + turns
    }
    // With no limits, the riders are alike again at the first ride of another family.
    const tickets = maxTransfers === Infinity && timeLimit === Infinity ? 1 : rides
    return (riding ? a.base + dearest : a.paid) + tickets * dearest - b.floor
  }

  /** Whether the riders buy their next tickets on the same rides, on every way to go on that is of account. */
  private areAlike(a: Ticket, b: Ticket, rides: number): boolean {
    const transfers = Math.min(a.transfersLeft, rides)
    if (transfers !== Math.min(b.transfersLeft, rides)) return false
    if (transfers === 0 || a.expires === b.expires) return true
    // They part only by boarding after the first of the tickets has run out. If that is b's, b buys another.
    return b.floor + (b.expires < a.expires ? this.tariff.cheapest : 0) >= this.rivalFare
  }
}

function lastsAsLong(a: Ticket, b: Ticket, rides: number): boolean {
  const transfers = Math.min(b.transfersLeft, rides)
  return transfers === 0 || (a.expires >= b.expires && a.transfersLeft >= transfers)
}

function coversAll({ expires, transfersLeft }: Ticket, rides: number): boolean {
  return expires === Infinity && transfersLeft >= rides
}
