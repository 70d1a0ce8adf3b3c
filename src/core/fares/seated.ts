import { addTo } from '../arrays'
import type { Charge, FareMachine, FareModel, FareRide, FareState, RunSeam, Seam } from './model'
import { MOST_RIDES } from './model'

const SAME_RIDE: Charge = { amount: 0, reason: 'Stay seated: this is the same ride', estimated: false }

/**
 * Cuts each seated ride where its routes are not priced alike, so that `model` sees a change there. `ownerOf` tells
 * joined models apart. The result explains a journey part by part.
 */
export function seatedFares(model: FareModel, ownerOf: (route: number) => number = () => 0): FareModel {
  const isCut = (fromRoute: number, route: number): boolean => !(model.alike?.(fromRoute, route) ?? true)
  const piecesOf = (ride: FareRide): FareRide[] => {
    const { parts } = ride
    if (parts.length === 1) return [ride]
    const starts = [...parts.keys()].filter((at) => at === 0 || isCut(parts[at - 1].route, parts[at].route))
    return starts
      .map((start, index) => pieceOf(ride, start, starts[index + 1] ?? parts.length))
      .flatMap((piece) => model.piecesOf?.(piece) ?? piece)
  }
  return {
    machine(horizon) {
      const machine = model.machine(horizon)
      const cuts = horizon.seams.filter(({ fromRoute, route }) => isCut(fromRoute, route))
      if (cuts.length === 0) return machine
      // A cut into other fares ends all tickets, so it adds no ride to those that a bound looks ahead to.
      const within = new Set(cuts.filter(({ fromRoute, route }) => ownerOf(fromRoute) === ownerOf(route)))
      return new CuttingMachine(
        machine,
        isCut,
        mostInOneRide(horizon.seams, (seam) => within.has(seam)),
      )
    },
    explain(rides) {
      const pieces = rides.map(piecesOf)
      const charges = model.explain(pieces.flat())
      let next = 0
      return pieces.flatMap((ofRide) =>
        ofRide.flatMap(({ parts }, index) => {
          const charge = charges[next++]
          const reason = `Stay seated, but this run is priced as a change. ${charge.reason}`
          return [index === 0 ? charge : { ...charge, reason }, ...parts.slice(1).map(() => SAME_RIDE)]
        }),
      )
    },
    byRoutesAlone: model.byRoutesAlone,
    throughFare: (rides) => model.throughFare?.(rides.flatMap(piecesOf)) ?? null,
  }
}

/** The parts of a ride from `start` up to `end`, as a ride. */
export function pieceOf({ parts, departure, arrival }: FareRide, start: number, end: number): FareRide {
  return {
    parts: parts.slice(start, end),
    departure: start > 0 ? (parts[start].seam?.departure ?? departure) : departure,
    arrival: parts[end]?.seam?.arrival ?? arrival,
  }
}

/** The most seams that count in one seated ride. */
export function mostInOneRide(seams: RunSeam[], counts: (seam: RunSeam) => boolean): number {
  if (!seams.some(counts)) return 0
  const onward = new Map<number, RunSeam[]>()
  for (const seam of seams) addTo(onward, seam.fromRun, seam)
  const known = new Map<number, number>()
  const mostFrom = (run: number): number => {
    let most = known.get(run)
    if (most !== undefined) return most
    // Only a ring of runs comes back to this entry.
    known.set(run, Infinity)
    most = 0
    for (const seam of onward.get(run) ?? []) most = Math.max(most, Number(counts(seam)) + mostFrom(seam.run))
    known.set(run, most)
    return most
  }
  // The latest first, which keeps the recursion shallow.
  return [...seams]
    .sort((a, b) => b.arrival - a.arrival)
    .reduce((most, { fromRun }) => Math.max(most, mostFrom(fromRun)), 0)
}

/** The excess of `machine` where the ride under way, and each of `rides` more, may be cut `cuts` times. */
export function excessWithCuts(
  machine: FareMachine,
  a: FareState,
  b: FareState,
  rides: number,
  cuts: number,
): number {
  const boardings = rides + (rides + 1) * cuts
  return boardings > MOST_RIDES ? Infinity : machine.excess(a, b, boardings)
}

/** It has the states of the machine within. */
class CuttingMachine implements FareMachine {
  readonly start: FareState
  readonly watchesCalls: boolean
  readonly wait: FareMachine['wait']
  readonly competeWith: FareMachine['competeWith']
  readonly ideal: FareMachine['ideal']
  readonly steady: FareMachine['steady']

  constructor(
    private readonly inner: FareMachine,
    private readonly isCut: (fromRoute: number, route: number) => boolean,
    private readonly cuts: number,
  ) {
    this.start = inner.start
    this.watchesCalls = inner.watchesCalls
    this.wait = inner.wait?.bind(inner)
    this.competeWith = inner.competeWith?.bind(inner)
    this.ideal = inner.ideal?.bind(inner)
    // Any ride may be cut, so none is sure to be the last.
    if (inner.steady) this.steady = (state, route) => inner.steady?.(state, route, MOST_RIDES) ?? null
  }

  board(state: FareState, route: number, stop: number, time: number, deadline?: number): FareState {
    return this.inner.board(state, route, stop, time, deadline)
  }

  call(state: FareState, stop: number): FareState {
    return this.inner.call(state, stop)
  }

  stay(state: FareState, seam: Seam, deadline?: number): FareState {
    const { inner } = this
    if (!this.isCut(seam.fromRoute, seam.route)) return inner.stay(state, seam, deadline)
    const left = inner.leave(state, seam.fromStop, seam.arrival)
    return inner.board(left, seam.route, seam.stop, seam.departure, deadline)
  }

  leave(state: FareState, stop: number, time: number): FareState {
    return this.inner.leave(state, stop, time)
  }

  fare(state: FareState): number {
    return this.inner.fare(state)
  }

  floor(state: FareState, rides: number): number {
    return this.inner.floor(state, rides)
  }

  excess(a: FareState, b: FareState, rides: number): number {
    return excessWithCuts(this.inner, a, b, rides, this.cuts)
  }
}
