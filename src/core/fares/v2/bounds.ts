import { cached } from '../../arrays'
import { type Horizon, MOST_RIDES } from '../model'
import { least, most } from '../money'
import type { Opening } from './legs'
import type { Setting } from './places'
import type { JoinRule } from './tables'
import type { Tariff } from './tariff'
import type { Wallet, Wallets } from './wallets'

/** A leg that is still to be priced. */
export interface OpenLeg {
  opening: Opening
  /** Zero where no time limit can run out. */
  departure: number
  /** Of the latest ride, where join rules may ask. */
  network: number | null
}

/** Where a rider stands: between legs, on a leg, or off a ride that the next may yet be joined to. */
export interface Position {
  wallet: Wallet
  leg: OpenLeg | null
  /** `wallet` then has the leg priced as it stands, and `riding` is the position before leaving. */
  change: { riding: Position; stop: number; rules: JoinRule[]; key: string } | null
}

/** The floor and the excess of positions. */
export class Bounds {
  private readonly endings: Setting[]
  private readonly hasJoins: boolean
  private readonly mixesNetworks: boolean
  private readonly prices = new Map<Opening, { byEnding: number[]; cheapest: number }>()
  private readonly spreads = new Map<number, number>()

  constructor(
    private readonly tariff: Tariff,
    private readonly wallets: Wallets,
    horizon: Horizon,
  ) {
    const { joinRules } = tariff.fares
    this.endings = tariff.pricedOnLeaving ? tariff.places.endings(horizon.latest) : []
    this.hasJoins = joinRules.length > 0
    this.mixesNetworks = joinRules.some((rule) => rule.fromNetwork !== rule.toNetwork)
  }

  floor({ wallet, leg, change }: Position, rides: number): number {
    const { cheapestLeg, cheapestStart, hasRefunds } = this.tariff
    const ifJoined = change ? this.floor(change.riding, 0) : Infinity
    if (cheapestLeg < 0)
      return Math.min(ifJoined, Math.min(wallet.paid, wallet.committed) + (MOST_RIDES + 1) * cheapestLeg)
    const begun = rides + (leg ? 1 : 0)
    const legs = this.hasJoins ? Math.min(1, begun) : begun
    const first = leg && !hasRefunds ? this.pricesOf(leg.opening).cheapest : cheapestStart
    const anew = legs === 0 ? 0 : first + (legs - 1) * cheapestLeg
    return Math.min(ifJoined, wallet.paid + anew, wallet.committed + legs * cheapestLeg)
  }

  excess(a: Position, b: Position, rides: number): number {
    if (a.leg && b.leg && a.leg.network === b.leg.network)
      return this.excessAboard(a.wallet, a.leg, b.wallet, b.leg, rides)
    if (a.leg || b.leg) return Infinity
    const apart = this.wallets.excess(a.wallet, b.wallet, rides)
    if (rides === 0 || (!a.change && !b.change)) return apart
    if (a.change && a.change.key === b.change?.key)
      return Math.max(apart, this.excess(a.change.riding, b.change.riding, rides - 1))
    // The next ride may be joined to the leg of one of them alone.
    const { dearestLeg } = this.tariff
    const ceiling = Math.max(a.wallet.paid, a.change?.riding.wallet.paid ?? -Infinity) + rides * dearestLeg
    return Math.max(apart, ceiling - this.floor(b, 1))
  }

  private excessAboard(a: Wallet, ofA: OpenLeg, b: Wallet, ofB: OpenLeg, rides: number): number {
    const { wallets } = this
    const { newerIsBetter, mostSaved } = this.tariff
    const isSame = ofA.opening === ofB.opening
    if (isSame && ofA.departure === ofB.departure) return wallets.excess(a, b, rides + 1)
    const withoutTransfers = a.paid - b.paid + this.spread(ofA.opening, ofB.opening)
    if (!newerIsBetter) return withoutTransfers + wallets.slack(rides + 1)
    const onNextLeg = rides > 0 ? mostSaved : 0
    if (!isSame) return withoutTransfers + (b.committed < Infinity ? mostSaved : 0) + onNextLeg
    // Boarding later may miss a transfer onto this leg, and boarding earlier one onto the next.
    const missed = ofA.departure < ofB.departure ? onNextLeg : a.timed ? mostSaved : 0
    return wallets.excess(a, b, rides + 1) + missed
  }

  /** The most by which the cheapest offer for one leg can exceed that for another that ends with it. */
  private spread(a: Opening, b: Opening): number {
    return cached(this.spreads, a.index * 2 ** 24 + b.index, () => {
      const others = this.pricesOf(b).byEnding
      return most(this.pricesOf(a).byEnding.map((price, ending) => price - others[ending]))
    })
  }

  private pricesOf(opening: Opening): { byEnding: number[]; cheapest: number } {
    return cached(this.prices, opening, () => {
      const { legs } = this.tariff
      const outcomes = this.mixesNetworks ? [opening, legs.open(null, opening.from)] : [opening]
      const byEnding = outcomes.flatMap((own) => this.endings.map((to) => legs.offersFor(own, to)[0].price))
      return { byEnding, cheapest: least(byEnding) }
    })
  }
}
