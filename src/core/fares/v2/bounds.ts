import { cached } from '../../arrays'
import { type Horizon, MOST_RIDES } from '../model'
import { least, most } from '../money'
import { mostInOneRide } from '../seated'
import type { Offer, Opening } from './legs'
import type { Setting } from './places'
import type { JoinRule } from './tables'
import type { Tariff } from './tariff'
import { endOf } from './transfers'
import type { Wallet, Wallets } from './wallets'

const MOST_ENDINGS_TRIED = 64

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
  /** Filled on first use, for a rider aboard. */
  outcomes?: Wallet[]
}

/** The floor and the excess of positions. */
export class Bounds {
  private readonly endings: Setting[]
  private readonly mostLegs: number
  private readonly hasJoins: boolean
  private readonly mixesNetworks: boolean
  private readonly prices = new Map<Opening, { byEnding: number[]; cheapest: number }>()
  /** Whether riders aboard are compared by what they would hold after each ending. */
  readonly triesEndings: boolean
  /** Whether some time limit runs until an arrival. */
  private readonly arrivalCounts: boolean
  private readonly spreads = new Map<number, number>()

  constructor(
    private readonly tariff: Tariff,
    private readonly wallets: Wallets,
    private readonly horizon: Horizon,
  ) {
    const { joinRules } = tariff.fares
    this.endings = tariff.pricedOnLeaving ? tariff.places.endings(horizon) : []
    this.triesEndings = tariff.transfers.all.length > 0 && this.endings.length <= MOST_ENDINGS_TRIED
    this.arrivalCounts = tariff.transfers.all.some(
      ({ rule: { limit } }) => limit && endOf(limit.span) === 'arrival',
    )
    const cuts = mostInOneRide(
      horizon.seams,
      ({ fromRoute, route }) => !tariff.places.shareNetwork(fromRoute, route),
    )
    this.mostLegs = (MOST_RIDES + 1) * (cuts + 1)
    this.hasJoins = joinRules.length > 0
    this.mixesNetworks = joinRules.some((rule) => rule.fromNetwork !== rule.toNetwork)
  }

  floor({ wallet, leg, change }: Position, rides: number): number {
    const { cheapestLeg, cheapestStart, hasRefunds } = this.tariff
    const ifJoined = change ? this.floor(change.riding, 0) : Infinity
    if (cheapestLeg < 0)
      return Math.min(ifJoined, Math.min(wallet.paid, wallet.committed) + this.mostLegs * cheapestLeg)
    const begun = rides + (leg ? 1 : 0)
    const legs = this.hasJoins ? Math.min(1, begun) : begun
    const first = leg && !hasRefunds ? this.pricesOf(leg.opening).cheapest : cheapestStart
    const anew = legs === 0 ? 0 : first + (legs - 1) * cheapestLeg
    return Math.min(ifJoined, wallet.paid + anew, wallet.committed + legs * cheapestLeg)
  }

  excess(a: Position, b: Position, rides: number): number {
    if (a.leg && b.leg && a.leg.network === b.leg.network) return this.excessAboard(a, a.leg, b, b.leg, rides)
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

  private excessAboard(first: Position, ofA: OpenLeg, second: Position, ofB: OpenLeg, rides: number): number {
    const { wallets } = this
    const a = first.wallet
    const b = second.wallet
    if (ofA.opening === ofB.opening && ofA.departure === ofB.departure) return wallets.excess(a, b, rides + 1)
    if (!this.triesEndings || (this.arrivalCounts && (a.timed || b.timed)))
      return a.paid - b.paid + this.spread(ofA.opening, ofB.opening) + wallets.slack(rides + 1)
    const own = this.outcomesOf(first, ofA)
    const others = this.outcomesOf(second, ofB)
    let excess = -Infinity
    for (let ending = 0; ending < own.length; ending++)
      excess = Math.max(excess, wallets.excess(own[ending], others[ending], rides))
    return excess
  }

  /** The wallet for each way in which the leg can end. All riders of a run arrive together, so any time will do. */
  outcomesOf(position: Position, { opening, departure }: OpenLeg): Wallet[] {
    return (position.outcomes ??= this.offersByEnding(opening).map((offers) =>
      this.wallets.after(position.wallet, offers, { departure, arrival: this.horizon.latest }),
    ))
  }

  /** Equal for positions whose medium will have lacked the same, however they go on. */
  lacksOf({ wallet, leg, change }: Position): string {
    if (change) return `${wallet.lack} ${change.key} ${this.lacksOf(change.riding)}`
    if (!leg) return String(wallet.lack)
    const lacks = this.offersByEnding(leg.opening).map(([{ lack }]) => Math.max(wallet.lack, lack))
    return `${leg.network}: ${lacks.join('')}`
  }

  private offersByEnding(opening: Opening): Offer[][] {
    const { legs } = this.tariff
    const outcomes = this.mixesNetworks ? [opening, legs.open(null, opening.from)] : [opening]
    return outcomes.flatMap((own) => this.endings.map((to) => legs.offersFor(own, to)))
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
      const byEnding = this.offersByEnding(opening).map(([cheapest]) => cheapest.price)
      return { byEnding, cheapest: least(byEnding) }
    })
  }
}
