import { NONE } from '../../transit/feed'
import type { FareMachine, FareRide, FareState, RunSeam, Seam } from '../model'
import { Records } from '../records'
import { excessWithCuts, mostInOneRide, pieceOf } from '../seated'
import { faresFrom } from './explain'
import type { Stretch, Stretches } from './stretches'
import type { Tariff } from './tariff'

/** Cuts a seated ride after the longest start that one ticket covers, or else after one run, and so on. */
export function piecesOf(tariff: Tariff, stretches: Stretches, ride: FareRide): FareRide[] {
  if (ride.parts.length === 1) return [ride]
  const pieces: FareRide[] = []
  for (let start = 0, end; start < ride.parts.length; start = end) {
    end = ride.parts.length
    while (end > start + 1 && !faresFrom(tariff, stretches, [pieceOf(ride, start, end)])[0]) end--
    pieces.push(pieceOf(ride, start, end))
  }
  return pieces
}

const MORE_THAN_ROUTES = 2 ** 24

/** False where every ride that reaches a seam is sure to be covered, and no fare tells its two routes apart. */
export function seamsMatter(tariff: Tariff, stretches: Stretches, seams: Seam[]): boolean {
  const pairs = new Map<number, Seam>()
  for (const seam of seams) pairs.set(seam.fromRoute * MORE_THAN_ROUTES + seam.route, seam)
  return [...pairs.values()].some(
    ({ fromRoute, route }) =>
      tariff.fares.some(({ routes }) => routes?.has(fromRoute) && !routes.has(route)) ||
      tariff.servedZones.some((zone) => !stretches.open(fromRoute, zone)?.sure),
  )
}

/**
 * The fields of a state: that of the machine within if the ride under way is not cut, the stretch of that ride alone,
 * and the state that holds in its place if no ticket covers the ride in the end.
 */
const [INNER, RIDE, IF_CUT] = [0, 1, 2]

/** In place of a stretch: the rider is on no route that has a seam. */
const NO_SEAM = -2

/** Does what `piecesOf` does, as the ride goes on. Where a ride is cut is known only once it has ended. */
export class SeatedMachine implements FareMachine {
  readonly start: FareState
  readonly watchesCalls: boolean
  private readonly records = new Records(3)
  private readonly routesWithSeams: Set<number>
  private readonly cuts: number

  constructor(
    private readonly inner: FareMachine,
    private readonly tariff: Tariff,
    private readonly stretches: Stretches,
    seams: RunSeam[],
  ) {
    this.routesWithSeams = new Set(seams.map(({ fromRoute }) => fromRoute))
    this.cuts = mostInOneRide(seams, () => true)
    this.watchesCalls = inner.watchesCalls
    this.start = this.intern(inner.start, NO_SEAM, NONE)
  }

  board(state: FareState, route: number, stop: number, time: number, deadline?: number): FareState {
    const inner = this.inner.board(this.field(state, INNER), route, stop, time, deadline)
    if (!this.routesWithSeams.has(route)) return this.intern(inner, NO_SEAM, NONE)
    return this.intern(inner, this.stretches.open(route, this.tariff.zones[stop])?.id ?? NONE, NONE)
  }

  call(state: FareState, stop: number): FareState {
    if (!this.watchesCalls) return state
    const before = this.field(state, IF_CUT)
    const ifCut = before === NONE ? NONE : this.call(before, stop)
    const ride = this.stretches.visit(this.rideOf(state), this.tariff.zones[stop])
    if (!ride && ifCut !== NONE) return ifCut
    const id = this.field(state, RIDE) === NO_SEAM ? NO_SEAM : (ride?.id ?? NONE)
    return this.intern(this.inner.call(this.field(state, INNER), stop), id, ifCut)
  }

  stay(state: FareState, seam: Seam, deadline?: number): FareState {
    const { fromStop, arrival, route, stop, departure } = seam
    const ifCut = this.endsUncut(state, fromStop)
      ? this.board(this.leave(state, fromStop, arrival), route, stop, departure, deadline)
      : this.stay(this.field(state, IF_CUT), seam, deadline)
    const ride = this.stretches.ride(this.rideOf(state), route, this.tariff.zones[stop])
    if (!ride) return ifCut
    const inner = this.inner.stay(this.field(state, INNER), seam, deadline)
    // A ride that is covered wherever this run ends is never cut at an earlier seam.
    return this.intern(inner, ride.id, ride.sure ? NONE : ifCut)
  }

  leave(state: FareState, stop: number, time: number): FareState {
    if (!this.endsUncut(state, stop)) return this.leave(this.field(state, IF_CUT), stop, time)
    return this.intern(this.inner.leave(this.field(state, INNER), stop, time), NO_SEAM, NONE)
  }

  fare(state: FareState): number {
    return this.inner.fare(this.field(state, INNER))
  }

  floor(state: FareState, rides: number): number {
    const ifCut = this.field(state, IF_CUT)
    const floor = this.inner.floor(this.field(state, INNER), rides)
    return ifCut === NONE ? floor : Math.min(floor, this.floor(ifCut, rides))
  }

  /** Riders are compared only if their rides will be cut at the same seams. */
  excess(a: FareState, b: FareState, rides: number): number {
    const [cutA, cutB] = [this.field(a, IF_CUT), this.field(b, IF_CUT)]
    if (this.field(a, RIDE) !== this.field(b, RIDE) || (cutA === NONE) !== (cutB === NONE)) return Infinity
    const uncut = excessWithCuts(this.inner, this.field(a, INNER), this.field(b, INNER), rides, this.cuts)
    return cutA === NONE ? uncut : Math.max(uncut, this.excess(cutA, cutB, rides))
  }

  private endsUncut(state: FareState, stop: number): boolean {
    return this.field(state, IF_CUT) === NONE || !!this.rideOf(state)?.coverTo(this.tariff.zones[stop])
  }

  private rideOf(state: FareState): Stretch | null {
    const id = this.field(state, RIDE)
    return id < 0 ? null : this.stretches.all[id]
  }

  private field(state: FareState, field: number): number {
    return this.records.fields[state + field] | 0
  }

  private intern(inner: FareState, ride: number, ifCut: FareState): FareState {
    const { draft } = this.records
    draft[INNER] = inner
    draft[RIDE] = ride
    draft[IF_CUT] = ifCut
    return this.records.intern(3)
  }
}
