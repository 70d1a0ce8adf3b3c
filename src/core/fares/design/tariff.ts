import { cached } from '../../arrays'
import { toUnits } from '../../decimal'
import { haversine } from '../../geo'
import { modeOf } from '../../transit/modes'
import type { Network } from '../../transit/network'
import { MOST_RIDES } from '../model'
import { decimalsFor, least, most } from '../money'
import { agencyKey, routeKey } from '../names'
import type { Clock } from './clock'
import {
  type Category,
  type Discount,
  type FareDesign,
  priceKey,
  type PriceList,
  type RidePrice,
} from './design'
import { Price } from './prices'
import { amountsOfDesign, pricesFor, termsFor } from './variations'
import { type ZoneMap, zonesOf } from './zones'

/** Percentages count to two places. */
const WHOLE = 10_000

/** The price that a list gives each route of the network, whether or not its design applies there. */
export function pricesByRoute(network: Pick<Network, 'feeds' | 'routes'>, list: PriceList): RidePrice[] {
  const byRoute = new Map(list.byRoute.map(({ route, price }) => [route, price]))
  const byAgency = new Map<string | null, RidePrice>(
    list.byAgency?.map(({ agency, price }) => [agency, price]),
  )
  const byMode = new Map(list.byMode.map(({ mode, price }) => [mode, price]))
  return network.routes.map(
    ({ type }, route) =>
      byRoute.get(routeKey(network, route)) ??
      byAgency.get(agencyKey(network, route)) ??
      byMode.get(modeOf(type)) ??
      list.price,
  )
}

/** Whose rides a tariff prices, and when. */
export interface Occasion {
  category?: Category
  /** Left out where the design has no periods. */
  clock?: Clock
  /** The clock's periods in which rides can be boarded, if not all. The fewer they are, the tighter the bounds. */
  periods?: number[]
}

/** A design, ready for the search. */
export class Tariff {
  readonly prices: Price[] = []
  /** For the routes that the design applies to. Those of one family have the same price in every period. */
  readonly familyOfRoute: number[] = []
  /** By family. */
  readonly splitting: { cost: number; gain: number }[]
  readonly discount: Discount['kind']
  /** Seconds. Like `maxTransfers` and `cap`, it is Infinity where there is no limit. */
  readonly timeLimit: number
  readonly maxTransfers: number
  readonly cap: number
  /** Of one ride at its full price. */
  readonly cheapest: number
  readonly dearest: number
  /** The most that a transfer takes off one ride. */
  readonly mostSaved: number
  /** The most by which two transfers differ in what they save. */
  readonly unevenness: number
  private readonly amountOff: number
  private readonly shareLeft: number
  /** The units in the design's own last decimal place, to which a percentage is rounded. */
  private readonly grain: number
  /** By family, then period. */
  private readonly families: Price[][] = []
  /** Left out where all rides are in `onlyPeriod`. */
  private readonly clock?: Clock
  private readonly onlyPeriod: number
  private zones?: ZoneMap
  private savingMost?: Uint8Array

  constructor(
    private readonly network: Network,
    private readonly design: FareDesign,
    routes: number[],
    decimals: number,
    { category, clock, periods }: Occasion = {},
  ) {
    const given = [undefined, ...(design.periods ?? [])].map((period) =>
      pricesByRoute(network, pricesFor(design, category, period)),
    )
    const reached = periods ?? [...given.keys()]
    this.clock = reached.length > 1 ? clock : undefined
    this.onlyPeriod = reached[0]
    const [known, numbers] = [new Map<RidePrice, number>(), new Map<string, number>()]
    const numberOf = (price: RidePrice): number =>
      cached(known, price, () => cached(numbers, priceKey(price), () => numbers.size))
    const families = new Map<string, number>()
    for (const route of routes) {
      const own = given.map((prices) => prices[route])
      this.familyOfRoute[route] = cached(families, own.map(numberOf).join(), () => {
        const [family, made] = [families.size, new Map<number, Price>()]
        this.families[family] = []
        for (const period of reached) {
          this.families[family][period] = cached(made, numberOf(own[period]), () => {
            const price = new Price(this.prices.length, family, own[period], () => this.zoneMap(), decimals)
            this.prices.push(price)
            return price
          })
        }
        return family
      })
    }
    this.splitting = this.families.map((family) => Price.splitting(reached.map((period) => family[period])))
    this.cheapest = least(this.prices.map((price) => price.cheapest))
    this.dearest = most(this.prices.map((price) => price.dearest))
    const { cap, transfer } = termsFor(design, category)
    this.cap = cap === null ? Infinity : toUnits(cap, decimals)

    const { discount, minutes, maxTransfers } = transfer
    this.discount = discount.kind
    this.timeLimit = minutes === null ? Infinity : Math.round(minutes * 60)
    const allowed = discount.kind === 'none' ? 0 : (maxTransfers ?? Infinity)
    this.maxTransfers = allowed >= MOST_RIDES ? Infinity : allowed
    this.grain = 10 ** (decimals - decimalsFor(amountsOfDesign(design), design.currency))
    this.amountOff = discount.kind === 'amount' ? toUnits(discount.amount, decimals) : 0
    this.shareLeft = discount.kind === 'percent' ? WHOLE - Math.round(discount.percent * 100) : 0
    if (this.dearest < Infinity) this.mostSaved = this.dearest - this.discounted(this.dearest)
    else this.mostSaved = discount.kind === 'amount' ? this.amountOff : Infinity
    this.unevenness = this.mostSaved - this.saved(this.cheapest)
  }

  /** Of a ride that is boarded at `time`. */
  priceAt(route: number, time: number): Price {
    return this.families[this.familyOfRoute[route]][this.clock?.periodAt(time) ?? this.onlyPeriod]
  }

  /** What a transfer pays for a ride of this price. For `difference` and `through` it is the least that it can pay. */
  discounted(price: number): number {
    if (this.discount === 'amount') return Math.max(0, price - this.amountOff)
    return Math.floor(((price / this.grain) * this.shareLeft + WHOLE / 2) / WHOLE) * this.grain
  }

  /** For each stop, 1 where a transfer onto any route saves `mostSaved`. Null where that tells tickets apart no better. */
  savesMostAt(): Uint8Array | null {
    const { network, discount, unevenness } = this
    if (!(unevenness > 0) || discount === 'difference' || discount === 'through') return null
    if (this.savingMost) return this.savingMost
    const stops = new Uint8Array(network.stops.length).fill(1)
    for (const pattern of network.patterns) {
      const prices = this.families[this.familyOfRoute[pattern.route]] ?? []
      if (prices.some(({ cheapest }) => this.saved(cheapest) < this.mostSaved))
        for (const stop of pattern.stops) stops[stop] = 0
    }
    return (this.savingMost = stops)
  }

  private saved(price: number): number {
    return price - this.discounted(price)
  }

  /** The least that so many further rides add, when a ticket in hand has `transfers` left. */
  furtherFloor(rides: number, transfers: number): number {
    const tickets =
      rides <= transfers ? 0 : Math.max(1, Math.ceil((rides - transfers) / (this.maxTransfers + 1)))
    return tickets * this.cheapest + (rides - tickets) * this.discounted(this.cheapest)
  }

  /**
   * For a `through` ticket of each zone price and origin, the least that it and any later tickets cost on the way to one of
   * `ends`. Empty for other prices.
   */
  throughFloors(ends: number[]): number[][] {
    return this.prices.map((price) => {
      if (this.discount !== 'through' || price.kind !== 'zones') return []
      const zones = [...new Set(ends.map((stop) => this.zoneOf(price, stop)))]
      return price
        .cheapestTo(zones)
        .map((direct, origin) => Math.min(direct, price.floor({ origin, metres: 0 }) + this.cheapest))
    })
  }

  zoneMap(): ZoneMap {
    return (this.zones ??= zonesOf(this.network, this.design.zones))
  }

  /** Zero for a price that knows no zones. */
  zoneOf(price: Price, stop: number): number {
    return price.kind === 'zones' ? this.zoneMap().ofStop[stop] : 0
  }

  /** To the nearest metre, and zero where a stop has no position. */
  metresBetween(from: number, to: number): number {
    const start = this.network.stops[from].position
    const end = this.network.stops[to].position
    return start && end ? Math.round(haversine(start, end)) : 0
  }
}
