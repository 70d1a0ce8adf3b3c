import { toUnits } from '../../decimal'
import { least, most } from '../money'
import type { RidePrice } from './design'
import type { ZoneMap } from './zones'

/** How far a ride has got, as far as its price cares. What the price ignores is zero. */
export interface Progress {
  origin: number
  metres: number
}

/** A ride price in whole units, with the bounds that the search needs. */
export class Price {
  readonly kind: RidePrice['kind']
  readonly cheapest: number
  readonly dearest: number
  private readonly base: number = 0
  private readonly perStep: number = 0
  private readonly step: number = 1
  /** By origin, then destination. A price that knows no zones has one. */
  private readonly table: number[][] = [[0]]
  private readonly cheapestFrom: number[]
  /** Filled on first use, by pair of origins. */
  private readonly spreads: number[][]

  /** The prices of one `family` are those of the same routes, in different periods. */
  constructor(
    readonly index: number,
    readonly family: number,
    price: RidePrice,
    zoneMap: () => ZoneMap,
    decimals: number,
  ) {
    this.kind = price.kind
    if (price.kind === 'zones') this.table = tableOf(price, zoneMap(), decimals)
    else this.base = toUnits(price.kind === 'flat' ? price.amount : price.base, decimals)
    if (price.kind === 'distance') [this.step, this.perStep] = [price.step, toUnits(price.perStep, decimals)]
    this.cheapestFrom = this.table.map(least)
    this.spreads = this.table.map(() => [])
    this.cheapest = this.base + least(this.cheapestFrom)
    this.dearest = this.perStep > 0 ? Infinity : this.base + most(this.table.map(most))
  }

  /** The most by which a new ticket midway raises, and lowers, the price of a `through` ticket at any of these prices. */
  static splitting(prices: Price[]): { cost: number; gain: number } {
    const [{ step, perStep }] = prices
    const cheapest = least(prices.map((price) => price.cheapest))
    if (prices.every((price) => price.kind !== 'zones' && price.step === step && price.perStep === perStep))
      return { cost: most(prices.map(({ base }) => base)), gain: -cheapest }
    const dearest = most(prices.map((price) => price.dearest))
    return { cost: 2 * dearest - cheapest, gain: dearest - 2 * cheapest }
  }

  /** `zone` is that of leaving. */
  of({ origin, metres }: Progress, zone: number): number {
    return this.base + this.forMetres(metres) + (this.kind === 'zones' ? this.table[origin][zone] : 0)
  }

  /** The least that the ride can still come to. */
  floor({ origin, metres }: Progress): number {
    return this.base + this.forMetres(metres) + this.cheapestFrom[origin]
  }

  /** For each origin, the least of a zone price to any of these zones. */
  cheapestTo(zones: number[]): number[] {
    return this.table.map((row) => least(zones.map((zone) => row[zone])))
  }

  /** The most by which ride `a` can cost more than ride `b`, if they go on together. */
  spread(a: Progress, b: Progress): number {
    if (a.origin === b.origin) return this.forMetres(a.metres - b.metres)
    return (this.spreads[a.origin][b.origin] ??= this.spreadOfOrigins(a.origin, b.origin))
  }

  /** A distance with its last step completed. */
  wholeSteps(metres: number): number {
    return Math.ceil(metres / this.step) * this.step
  }

  private spreadOfOrigins(a: number, b: number): number {
    return most(this.table[a].map((amount, zone) => amount - this.table[b][zone]))
  }

  private forMetres(metres: number): number {
    return metres === 0 ? 0 : Math.ceil(metres / this.step) * this.perStep
  }
}

/** Its last row and column are for stops in no zone. */
function tableOf(
  price: Extract<RidePrice, { kind: 'zones' }>,
  { zones }: ZoneMap,
  decimals: number,
): number[][] {
  const indexes = new Map(zones.map(({ key }, index) => [key, index]))
  const indexOf = (key: string): number => indexes.get(key) ?? zones.length
  const row = new Array<number>(zones.length + 1).fill(toUnits(price.otherwise, decimals))
  const table = row.map(() => [...row])
  for (const { from, to, amount } of price.pairs)
    table[indexOf(from)][indexOf(to)] = toUnits(amount, decimals)
  return table
}
