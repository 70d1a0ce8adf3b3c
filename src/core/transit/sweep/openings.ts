import type { FareState } from '../../fares/model'
import { NONE } from '../feed'
import { NEVER } from '../search/bounds'
import type { Terms } from '../search/problem'
import type { Board } from './board'
import { type CallIndex, type Column, column, type RunIndex, type Slot } from './indexes'

/** In place of a state: not asked yet, and no state that holds at every stop and time. */
export const [UNASKED, UNSTEADY] = [-1, -2]

export function hasOpenings({ fares, keepsTies }: Terms): boolean {
  return !keepsTies && fares.steady !== undefined && !fares.watchesCalls
}

/**
 * Where a rider in an ideal fare state can still gain by boarding, if ties do not count. What is closed to that rider
 * is closed to all whose tickets are no better, so the many who differ only in their clocks share one set of openings.
 */
export class Openings {
  /** The ideal state, off the vehicle. */
  state: FareState = NONE
  /** By route, the state after boarding. */
  readonly aboard: Int32Array
  /** By run, the call from which on it is closed. */
  readonly closedFrom: Int32Array
  /** By departing gate, no open departure is later than this. */
  readonly lastOpen: Int32Array
  /** By arriving gate, from when on an arrival leads to no open departure. */
  readonly beatenFrom: Int32Array
  /** By departing gate, the slot from which on all are closed. */
  readonly end: Column<number, Slot>

  constructor(
    private readonly board: Board,
    private readonly lastDepartures: Int32Array,
  ) {
    this.aboard = new Int32Array(board.routeCount)
    this.closedFrom = new Int32Array(board.runCount)
    this.lastOpen = new Int32Array(lastDepartures.length)
    this.end = column(new Int32Array(lastDepartures.length))
    this.beatenFrom = new Int32Array(board.arrivingGates)
  }

  reset(state: FareState): this {
    this.state = state
    this.aboard.fill(UNASKED)
    this.closedFrom.fill(NEVER)
    this.beatenFrom.fill(NEVER)
    this.lastOpen.set(this.lastDepartures)
    for (let gate = 0; gate < this.lastOpen.length; gate++) this.end[gate] = this.board.firstSlot[gate + 1]
    return this
  }

  /** Closes a run from a call on, and with it the runs that follow it along the same stops. */
  close(run: RunIndex, from: CallIndex): void {
    const { closedFrom } = this
    const { firstCall, follower } = this.board
    const position = from - firstCall[run]
    for (; run !== NONE && firstCall[run] + position < closedFrom[run]; run = follower[run])
      closedFrom[run] = firstCall[run] + position
  }

  /** Brings `lastOpen` of a gate up to date, and gives it. No start still to come can use what leaves after `deadline`. */
  narrow(gate: number, deadline: number): number {
    const { closedFrom } = this
    const { firstSlot, time, run, call } = this.board
    const first = firstSlot[gate]
    let last = (this.end[gate] - 1) as Slot
    while (last >= first && (call[last] >= closedFrom[run[last]] || time[last] > deadline)) last--
    this.end[gate] = (last + 1) as Slot
    return (this.lastOpen[gate] = last >= first ? time[last] : NONE)
  }
}
