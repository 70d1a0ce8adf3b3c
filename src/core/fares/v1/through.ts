import { NONE } from '../../transit/feed'
import { expiryOf, type FareMachine, type FareState, type Horizon, type Seam } from '../model'
import { Records } from '../records'
import type { Stretch, Stretches } from './stretches'
import type { Tariff } from './tariff'

/**
 * The fields of a state: that of the cheapest cover, the stretch of all rides so far, its first boarding, and the price
 * of one ticket for it if the journey ends here, which is Infinity where there is none.
 */
const [INNER, STRETCH, BOARDED, PRICE] = [0, 1, 2, 3]

/** In place of a stretch, before the first ride. */
const UNOPENED = -2

/** In place of the cheapest cover, which cannot matter once one ticket is sure to cover the journey. */
const SETTLED = -1

/** Charges one ticket where one covers the whole journey, and else the cheapest cover, which never costs more. */
export class ThroughMachine implements FareMachine {
  readonly start: FareState
  readonly watchesCalls: boolean
  private readonly records = new Records(4)

  constructor(
    private readonly inner: FareMachine,
    private readonly tariff: Tariff,
    private readonly stretches: Stretches,
    private readonly horizon: Horizon,
  ) {
    this.watchesCalls = inner.watchesCalls
    this.records.draft.set([inner.start, UNOPENED, Infinity, Infinity])
    this.start = this.records.intern(4)
  }

  board(state: FareState, route: number, stop: number, time: number, deadline?: number): FareState {
    const { stretches } = this
    const before = this.innerOf(state)
    const inner = before === SETTLED ? SETTLED : this.inner.board(before, route, stop, time, deadline)
    const zone = this.tariff.zones[stop]
    if (state !== this.start) {
      const boarded = this.records.fields[state + BOARDED]
      const inTime = stretches.after(this.stretchOf(state), time - boarded)
      return this.intern(inner, stretches.ride(inTime, route, zone), boarded)
    }
    const stretch = stretches.open(route, zone)
    const expires = expiryOf(time, stretch?.shortestDuration ?? Infinity, this.horizon, deadline)
    return this.intern(inner, stretch, expires < Infinity ? time : Infinity)
  }

  call(state: FareState, stop: number): FareState {
    const stretch = this.stretches.visit(this.stretchOf(state), this.tariff.zones[stop])
    const inner = this.innerOf(state)
    return this.after(state, inner === SETTLED ? SETTLED : this.inner.call(inner, stop), stretch)
  }

  stay(state: FareState, seam: Seam, deadline?: number): FareState {
    const stretch = this.stretches.ride(this.stretchOf(state), seam.route, this.tariff.zones[seam.stop])
    const inner = this.innerOf(state)
    return this.after(state, inner === SETTLED ? SETTLED : this.inner.stay(inner, seam, deadline), stretch)
  }

  leave(state: FareState, stop: number, time: number): FareState {
    const stretch = this.stretchOf(state)
    const before = this.innerOf(state)
    const inner = before === SETTLED ? SETTLED : this.inner.leave(before, stop, time)
    const price = stretch?.coverTo(this.tariff.zones[stop])?.price
    return this.after(state, inner, this.stretches.change(stretch), price)
  }

  fare(state: FareState): number {
    const price = this.records.fields[state + PRICE]
    return price < Infinity ? price : this.inner.fare(this.innerOf(state))
  }

  floor(state: FareState, rides: number): number {
    const inner = this.innerOf(state)
    if (inner !== SETTLED) return this.inner.floor(inner, rides)
    return Math.min(this.records.fields[state + PRICE], this.stretchOf(state)?.fares[0].price ?? 0)
  }

  excess(a: FareState, b: FareState, rides: number): number {
    const { fields } = this.records
    const ifEnded = fields[a + PRICE] < Infinity ? this.fare(a) - this.fare(b) : -Infinity
    const [first, second] = [this.innerOf(a), this.innerOf(b)]
    if (first !== SETTLED && second === SETTLED) return Infinity
    const excess = first === SETTLED ? ifEnded : Math.max(ifEnded, this.inner.excess(first, second, rides))
    const dearest = (a === this.start ? this.tariff : this.stretchOf(a))?.fares.at(-1)
    if (!dearest) return excess
    const isShared =
      fields[a + STRETCH] === fields[b + STRETCH] && fields[a + BOARDED] === fields[b + BOARDED]
    return Math.max(excess, isShared ? 0 : dearest.price - this.floor(b, 0))
  }

  private innerOf(state: FareState): FareState {
    return this.records.fields[state + INNER] | 0
  }

  private stretchOf(state: FareState): Stretch | null {
    const id = this.records.fields[state + STRETCH] | 0
    return id < 0 ? null : this.stretches.all[id]
  }

  private after(state: FareState, inner: FareState, stretch: Stretch | null, price?: number): FareState {
    return this.intern(inner, stretch, this.records.fields[state + BOARDED], price)
  }

  private intern(inner: FareState, stretch: Stretch | null, boarded: number, price = Infinity): FareState {
    const { draft } = this.records
    draft[INNER] = stretch?.coversAll ? SETTLED : inner
    draft[STRETCH] = stretch?.id ?? NONE
    draft[BOARDED] = stretch && stretch.shortestDuration < Infinity ? boarded : Infinity
    draft[PRICE] = price
    return this.records.intern(4)
  }
}
