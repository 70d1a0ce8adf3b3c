import { NONE } from '../../transit/feed'
import { cappedExcess } from '../cap'
import { expiryOf, type FareMachine, type FareState, type Horizon, MOST_RIDES } from '../model'
import { Records } from '../records'
import { Gap, type Standing, type Standings } from './standings'
import type { Tariff } from './tariff'

/** The fields of a state: the total before the cap, the last boarding that is in time, and a route that gets no discount. */
const [PAID, STANDING, EXPIRES, BARRED_ROUTE] = [0, 1, 2, 3]

export class StructureMachine implements FareMachine {
  private readonly records = new Records(4)
  readonly start: FareState
  readonly watchesCalls = false
  /** Of all journeys that are sure to end at the cap. */
  private readonly capped: FareState
  /** How often one journey has room to miss the time for a transfer. */
  private readonly lapses: number
  /** A rider who leaves a run tries all the stops nearby in turn. */
  private lastWait = { state: NONE, unbarred: NONE }

  constructor(
    private readonly tariff: Tariff,
    private readonly standings: Standings,
    private readonly horizon: Horizon,
  ) {
    this.lapses = Math.min(MOST_RIDES, Math.floor(horizon.longest / (tariff.allowance + 1)))
    this.start = this.intern(0, standings.start, Infinity, NONE)
    this.capped = this.intern(Infinity, standings.start, Infinity, NONE)
  }

  board(state: FareState, route: number, _stop: number, time: number, deadline?: number): FareState {
    const { tariff, standings } = this
    const { fields } = this.records
    const kind = tariff.kindOfRoute[route]
    const qualifies = time <= fields[state + EXPIRES] && route !== fields[state + BARRED_ROUTE]
    const { amount, next, outcome } = standings.step(this.standingOf(state), kind, qualifies)
    const paid = fields[state + PAID] + amount
    if (paid + standings.floor(next, 0) >= tariff.cap) return this.capped
    if (!next.timed) return this.intern(paid, next, Infinity, NONE)
    const expires =
      outcome === 'free' ? fields[state + EXPIRES] : expiryOf(time, tariff.allowance, this.horizon, deadline)
    return this.intern(paid, next, expires, kind.type.barsSameRoute ? route : NONE)
  }

  call(state: FareState): FareState {
    return state
  }

  stay(state: FareState): FareState {
    return state
  }

  /** Clocks that have run out are all alike. */
  leave(state: FareState, _stop: number, time: number): FareState {
    const { fields } = this.records
    if (time <= fields[state + EXPIRES]) return state
    return this.intern(fields[state + PAID], this.standingOf(state), -Infinity, NONE)
  }

  /** A route that does not call here cannot be boarded again. */
  wait(state: FareState, stop: number): FareState {
    const { fields } = this.records
    const barred = fields[state + BARRED_ROUTE]
    if (barred === NONE || this.tariff.callsAt(barred, stop)) return state
    if (state !== this.lastWait.state) {
      const unbarred = this.intern(
        fields[state + PAID],
        this.standingOf(state),
        fields[state + EXPIRES],
        NONE,
      )
      this.lastWait = { state, unbarred }
    }
    return this.lastWait.unbarred
  }

  ideal(state: FareState): FareState {
    return this.intern(this.records.fields[state + PAID], this.standingOf(state), Infinity, NONE)
  }

  steady(state: FareState, route: number, rides: number): FareState | null {
    if (this.records.fields[state + EXPIRES] !== Infinity) return null
    const aboard = this.board(state, route, NONE, 0)
    if (!this.standingOf(aboard).timed) return aboard
    return rides === 0 ? this.ideal(aboard) : null
  }

  fare(state: FareState): number {
    return Math.min(this.tariff.cap, this.records.fields[state + PAID])
  }

  floor(state: FareState, rides: number): number {
    const further = this.standings.floor(this.standingOf(state), rides)
    return Math.min(this.tariff.cap, this.records.fields[state + PAID] + further)
  }

  excess(a: FareState, b: FareState, rides: number): number {
    const { fields } = this.records
    const { standings } = this
    const { cap } = this.tariff
    if (a === this.capped) return cap - this.floor(b, 0)
    const barredA = fields[a + BARRED_ROUTE]
    const barredB = fields[b + BARRED_ROUTE]
    const gap =
      (fields[a + EXPIRES] < fields[b + EXPIRES] ? Gap.FirstExpiresSooner : 0) |
      (fields[b + EXPIRES] < fields[a + EXPIRES] ? Gap.SecondExpiresSooner : 0) |
      (barredA !== barredB && barredA !== NONE ? Gap.FirstBarred : 0) |
      (barredA !== barredB && barredB !== NONE ? Gap.SecondBarred : 0)
    const excess =
      fields[a + PAID] -
      fields[b + PAID] +
      standings.excess(this.standingOf(a), this.standingOf(b), gap, rides, this.lapses)
    if (cap === Infinity) return excess
    return cappedExcess(excess, cap, fields[a + PAID] + rides * standings.dearest, this.floor(b, 0))
  }

  private standingOf(state: FareState): Standing {
    return this.standings.all[this.records.fields[state + STANDING] | 0]
  }

  private intern(paid: number, standing: Standing, expires: number, barredRoute: number): FareState {
    const { draft } = this.records
    draft[PAID] = paid
    draft[STANDING] = standing.index
    draft[EXPIRES] = expires
    draft[BARRED_ROUTE] = barredRoute
    return this.records.intern(4)
  }
}
