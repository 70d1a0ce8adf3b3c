import { cached } from '../../arrays'
import { MOST_RIDES } from '../model'
import type { Kind, Tariff } from './tariff'

/** What a ride adds, and where it leaves the rider. */
export interface Step {
  amount: number
  next: Standing
  /** A free ride does not restart the clock. */
  outcome: 'free' | 'discounted' | 'full'
}

/** All that further fares depend on, but for the clock and the very route last ridden. */
export interface Standing {
  index: number
  /** Of the last ride. Null where that can bring neither a discount nor a free ride. */
  kind: Kind | null
  discountsLeft: number
  /** Whether some next ride can be discounted, so that the clock matters. */
  timed: boolean
  /** Filled on first use, by the next ride's kind and whether it qualifies for a discount. */
  steps: Step[]
  /** Filled on first use, by further rides. */
  floors: number[]
  /** Filled on first use: of other standings over this one, by lapses, then rides and gap. NaN is not yet known. */
  excesses: Float64Array[][]
}

/** How two riders differ in what their standings leave out. One is barred from a route's discount where the other is not. */
export const Gap = {
  FirstExpiresSooner: 1,
  SecondExpiresSooner: 2,
  FirstBarred: 4,
  SecondBarred: 8,
  KINDS: 16,
}

/** The rules of a structure as a small automaton, with bounds over every way through it. */
export class Standings {
  readonly all: Standing[] = []
  readonly start: Standing
  /** The most that one ride can add. */
  readonly dearest: number
  private readonly known = new Map<string, Standing>()
  private readonly canRefund: boolean
  private readonly refunds = new Map<number, number>()

  constructor(private readonly tariff: Tariff) {
    this.start = this.of(null, tariff.discounts)
    const discounted = tariff.kinds.flatMap(({ type, fare }) =>
      type.pairs.flatMap((pair) => (pair === undefined ? [] : [pair - fare])),
    )
    this.canRefund = discounted.some((amount) => amount < 0)
    this.dearest = tariff.kinds.reduce(
      (most, { fare }) => Math.max(most, fare),
      discounted.reduce((most, amount) => Math.max(most, amount), 0),
    )
  }

  /** A ride `qualifies` if it boards in time, and on a route that may follow the last. */
  step(from: Standing, kind: Kind, qualifies: boolean): Step {
    return (from.steps[kind.index * 2 + Number(qualifies)] ??= this.newStep(from, kind, qualifies))
  }

  /** The least that `rides` or more further rides add. */
  floor(from: Standing, rides: number): number {
    return (from.floors[rides] ??=
      rides === 0
        ? this.refund(from, MOST_RIDES)
        : this.cheapestStep(from, (next) => this.floor(next, rides - 1)))
  }

  /**
   * The most by which up to `rides` further rides can add more after `a` than after `b`, where the clock of `b` can
   * run out `lapses` times at most.
   */
  excess(a: Standing, b: Standing, gap: number, rides: number, lapses: number): number {
    if (rides === 0 || (a === b && gap === 0)) return 0
    const ofPair = (b.excesses[a.index] ??= [])
    const known = (ofPair[Math.min(lapses, rides)] ??= new Float64Array(Gap.KINDS * (MOST_RIDES + 1)).fill(
      NaN,
    ))
    const at = rides * Gap.KINDS + gap
    if (Number.isNaN(known[at])) known[at] = this.newExcess(a, b, gap, rides, lapses)
    return known[at]
  }

  private newExcess(a: Standing, b: Standing, gap: number, rides: number, lapses: number): number {
    let excess = 0
    for (const kind of this.tariff.kinds) {
      const after = (aQualifies: boolean, bQualifies: boolean, lapsesLeft = lapses): void => {
        const [first, second] = [this.step(a, kind, aQualifies), this.step(b, kind, bQualifies)]
        const later = this.excess(
          first.next,
          second.next,
          gapAfter(first, second, gap),
          rides - 1,
          lapsesLeft,
        )
        excess = Math.max(excess, first.amount - second.amount + later)
      }
      const mayRepeatRoute = (rider: Standing): boolean => rider.kind === kind && kind.type.barsSameRoute
      after(true, true)
      if (gap & Gap.FirstExpiresSooner || (gap & Gap.FirstBarred && mayRepeatRoute(a))) after(false, true)
      if (gap & Gap.SecondBarred && mayRepeatRoute(b)) after(true, false)
      else if (gap & Gap.SecondExpiresSooner && lapses > 0) after(true, false, lapses - 1)
      if (mayRepeatRoute(b) || this.step(b, kind, true).outcome !== 'discounted') after(false, false)
      else if (lapses > 0) after(false, false, lapses - 1)
    }
    return excess
  }

  /** The least that up to `rides` further rides add, which is zero or less. */
  private refund(from: Standing, rides: number): number {
    if (!this.canRefund || rides === 0 || from.discountsLeft === 0) return 0
    return cached(this.refunds, from.index * (MOST_RIDES + 1) + rides, () =>
      Math.min(
        0,
        this.cheapestStep(from, (next) => this.refund(next, rides - 1)),
      ),
    )
  }

  private cheapestStep(from: Standing, later: (next: Standing) => number): number {
    let least = Infinity
    for (const kind of this.tariff.kinds) {
      for (const { amount, next } of [this.step(from, kind, true), this.step(from, kind, false)])
        least = Math.min(least, amount + later(next))
    }
    return least
  }

  private newStep({ kind: last, discountsLeft }: Standing, kind: Kind, qualifies: boolean): Step {
    if (last?.type === kind.type && kind.type.unlimited)
      return { amount: 0, next: this.of(kind, discountsLeft), outcome: 'free' }
    const pair = last?.type.pairs[kind.type.index]
    if (last && pair !== undefined && qualifies && discountsLeft > 0)
      return { amount: pair - last.fare, next: this.of(kind, discountsLeft - 1), outcome: 'discounted' }
    return { amount: kind.fare, next: this.of(kind, discountsLeft), outcome: 'full' }
  }

  private of(last: Kind | null, discountsLeft: number): Standing {
    const timed = discountsLeft > 0 && !!last?.type.pairs.some((pair) => pair !== undefined)
    const kind = timed
      ? last
      : (this.tariff.kinds.find(({ type }) => type === last?.type && type.unlimited) ?? null)
    return cached(this.known, `${kind?.index} ${discountsLeft}`, () => {
      const index = this.all.length
      this.all.push({ index, kind, discountsLeft, timed, steps: [], floors: [], excesses: [] })
      return this.all[index]
    })
  }
}

/** Both have just ridden one route, and a clock that restarted is the later one. */
function gapAfter(first: Step, second: Step, gap: number): number {
  if (first.outcome !== 'free') return second.outcome === 'free' ? Gap.SecondExpiresSooner : 0
  return second.outcome === 'free' ? gap & ~(Gap.FirstBarred | Gap.SecondBarred) : Gap.FirstExpiresSooner
}
