import type { FareMachine, FareModel, FareState, Seam } from '../../fares/model'
import { Records } from '../../fares/records'

/**
 * The fields of a state: that of the journey, that of the same journey without its trick, what is noted of its last
 * ride, and what `OTHER` was aboard that ride.
 */
const [REAL, OTHER, NOTE, SEAT] = [0, 1, 2, 3]
const NO_NOTE = 0
const NO_SEAT = -1

/**
 * Charges a journey the higher of its own fare and its fare without some trick, so that the trick saves nothing. Most
 * journeys play none, and their states are those of the machine within, doubled. The others have odd numbers.
 */
abstract class OrdinaryMachine implements FareMachine {
  abstract readonly start: FareState
  readonly watchesCalls: boolean
  private readonly records = new Records(4)

  constructor(protected readonly inner: FareMachine) {
    this.watchesCalls = inner.watchesCalls
  }

  abstract board(state: FareState, route: number, stop: number, time: number, deadline?: number): FareState

  call(state: FareState, stop: number): FareState {
    if (isPlain(state)) return this.inner.call(state >> 1, stop) * 2
    return this.each(state, (own) => this.inner.call(own, stop))
  }

  stay(state: FareState, seam: Seam, deadline?: number): FareState {
    return this.each(state, (own) => this.inner.stay(own, seam, deadline))
  }

  leave(state: FareState, stop: number, time: number): FareState {
    if (isPlain(state)) return this.inner.leave(state >> 1, stop, time) * 2
    return this.each(state, (own) => this.inner.leave(own, stop, time))
  }

  fare(state: FareState): number {
    const { inner } = this
    if (isPlain(state)) return inner.fare(state >> 1)
    return Math.max(inner.fare(this.field(state, REAL)), inner.fare(this.field(state, OTHER)))
  }

  floor(state: FareState, rides: number): number {
    return this.inner.floor(this.field(state, REAL), rides)
  }

  excess(a: FareState, b: FareState, rides: number): number {
    const { inner } = this
    if (isPlain(a | b)) return inner.excess(a >> 1, b >> 1, rides)
    const note = this.field(a, NOTE)
    const isShared = note === this.field(b, NOTE)
    // A note may lead to a charge that the other journey is spared.
    if (!isShared && note !== NO_NOTE) return Infinity
    const excess = Math.max(
      inner.excess(this.field(a, REAL), this.field(b, REAL), rides),
      inner.excess(this.field(a, OTHER), this.field(b, isShared ? OTHER : REAL), rides),
    )
    if (note === NO_NOTE) return excess
    const seat = this.field(a, SEAT)
    return Math.max(excess, 0, seat === NO_SEAT ? 0 : inner.excess(seat, this.field(b, SEAT), rides))
  }

  protected field(state: FareState, field: number): number {
    if (!isPlain(state)) return this.records.fields[(state >> 1) + field]
    return field === NOTE ? NO_NOTE : field === SEAT ? NO_SEAT : state >> 1
  }

  protected stateOf(real: FareState, other: FareState, note = NO_NOTE, seat = NO_SEAT): FareState {
    if (real === other && note === NO_NOTE) return real * 2
    const { draft } = this.records
    draft[REAL] = real
    draft[OTHER] = other
    draft[NOTE] = note
    draft[SEAT] = seat
    return this.records.intern(4) * 2 + 1
  }

  /** Takes both readings of the journey a step further. */
  protected each(
    state: FareState,
    step: (own: FareState) => FareState,
    note = this.field(state, NOTE),
    seat = NO_SEAT,
  ): FareState {
    const [real, other] = [this.field(state, REAL), this.field(state, OTHER)]
    const next = step(real)
    return this.stateOf(next, other === real ? next : step(other), note, seat)
  }
}

const isPlain = (state: FareState): boolean => (state & 1) === 0

/** Whether a rider could be on this departure without having taken a ride to it. */
export type IsAtHand = (route: number, stop: number, time: number) => boolean

/** `LEADING` lasts while every ride after the first was at hand. */
const [BEFORE_RIDES, LEADING] = [1, 2]

class NoFeederMachine extends OrdinaryMachine {
  readonly start: FareState
  readonly ideal: FareMachine['ideal']
  readonly steady: FareMachine['steady']
  readonly wait: FareMachine['wait']

  constructor(
    inner: FareMachine,
    private readonly isAtHand: IsAtHand,
    private readonly maxRides: number,
  ) {
    super(inner)
    this.start = this.stateOf(inner.start, inner.start, BEFORE_RIDES)
    const [ideal, steady, wait] = [
      inner.ideal?.bind(inner),
      inner.steady?.bind(inner),
      inner.wait?.bind(inner),
    ]
    if (ideal) this.ideal = (state) => (isPlain(state) ? ideal(state >> 1) * 2 : state)
    if (wait) this.wait = (state, stop) => (isPlain(state) ? wait(state >> 1, stop) * 2 : state)
    if (steady) {
      this.steady = (state, route, rides) => {
        const next = isPlain(state) ? steady(state >> 1, route, rides) : null
        return next === null ? null : next * 2
      }
    }
  }

  board(state: FareState, route: number, stop: number, time: number, deadline?: number): FareState {
    const { inner } = this
    if (isPlain(state)) return inner.board(state >> 1, route, stop, time, deadline) * 2
    const board = (own: FareState): FareState => inner.board(own, route, stop, time, deadline)
    const note = this.field(state, NOTE)
    if (note !== LEADING) return this.each(state, board, note === BEFORE_RIDES ? LEADING : NO_NOTE)
    const real = board(this.field(state, REAL))
    if (this.isAtHand(route, stop, time)) return this.stateOf(real, board(inner.start), LEADING)
    if (this.field(state, OTHER) === this.field(state, REAL)) return real * 2
    const other = board(this.field(state, OTHER))
    if (inner.excess(other, real, this.maxRides - 2) <= 0) return real * 2
    return inner.excess(real, other, this.maxRides - 2) <= 0 ? other * 2 : this.stateOf(real, other)
  }
}

/** Fares under which a journey costs no less than it would without the first rides that it does not need. */
export function withNoFeeder(model: FareModel, isAtHand: IsAtHand, maxRides: number): FareModel {
  return { ...model, machine: (horizon) => new NoFeederMachine(model.machine(horizon), isAtHand, maxRides) }
}

/** Aboard, a note is the route. Off the vehicle it is the route and the place. */
class NoBreakMachine extends OrdinaryMachine {
  readonly start: FareState

  constructor(
    inner: FareMachine,
    private readonly routes: Uint8Array,
    private readonly placeOfStop: Int32Array,
  ) {
    super(inner)
    this.start = inner.start * 2
  }

  board(state: FareState, route: number, stop: number, time: number, deadline?: number): FareState {
    const board = (own: FareState): FareState => this.inner.board(own, route, stop, time, deadline)
    const note = this.noteAboard(route)
    return note !== NO_NOTE && this.field(state, NOTE) === this.noteAt(note, stop)
      ? this.stateOf(board(this.field(state, REAL)), this.field(state, SEAT), note)
      : this.each(state, board, note)
  }

  override stay(state: FareState, seam: Seam, deadline?: number): FareState {
    return this.each(state, (own) => this.inner.stay(own, seam, deadline), this.noteAboard(seam.route))
  }

  override leave(state: FareState, stop: number, time: number): FareState {
    const note = this.field(state, NOTE)
    if (note === NO_NOTE) return super.leave(state, stop, time)
    const leave = (own: FareState): FareState => this.inner.leave(own, stop, time)
    return this.each(state, leave, this.noteAt(note, stop), this.field(state, OTHER))
  }

  private noteAboard(route: number): number {
    return this.routes[route] ? route + 1 : NO_NOTE
  }

  private noteAt(aboard: number, stop: number): number {
    return aboard + (this.placeOfStop[stop] + 1) * this.routes.length
  }
}

/**
 * Fares under which getting off and on again at one place costs no less than staying aboard, on the routes that are
 * set in `routes`.
 */
export function withNoBreak(model: FareModel, routes: Uint8Array, placeOfStop: Int32Array): FareModel {
  return { ...model, machine: (horizon) => new NoBreakMachine(model.machine(horizon), routes, placeOfStop) }
}
