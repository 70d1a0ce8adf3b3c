import { addTo, cached } from '../../arrays'
import type { FareMachine, FareState } from '../../fares/model'
import { NONE } from '../../transit/feed'
import { type Board, slotFrom } from '../../transit/sweep/board'
import type { CallIndex, RunIndex } from '../../transit/sweep/indexes'
import type { IsAtHand } from './ordinary'

export interface Departure {
  run: RunIndex
  call: CallIndex
  time: number
}

/** What leaves from the stops around an origin. */
export class Departures {
  private readonly gates = new Map<number, number[]>()
  /** By run, the last call from which a ride can lower later fares. */
  private readonly lastLowering = new Map<RunIndex, number>()

  constructor(private readonly board: Board) {
    board.stopOfGate.forEach((stop, gate) => addTo(this.gates, stop, gate))
  }

  /** Between two times, both included. */
  at(stop: number, from: number, until: number): Departure[] {
    const { board } = this
    const { firstSlot, time, run, call } = board
    const departures: Departure[] = []
    for (const gate of this.gates.get(stop) ?? []) {
      const end = firstSlot[gate + 1]
      for (let slot = slotFrom(board, from, firstSlot[gate], end); slot < end && time[slot] <= until; slot++)
        departures.push({ run: run[slot], call: call[slot], time: time[slot] })
    }
    return departures
  }

  /** These departures, and the later ones of their runs. */
  onwardFrom(departures: Departure[]): IsAtHand {
    const { board } = this
    const earliest = new Map<RunIndex, CallIndex>()
    for (const { run, call } of departures)
      if (call < (earliest.get(run) ?? Infinity)) earliest.set(run, call)
    const byStop = new Map<number, { route: number; time: number }[]>()
    for (const [run, first] of earliest) {
      for (let call = first; call < board.lastCall[run]; call++)
        addTo(byStop, board.stop[call], {
          route: board.route[run],
          time: board.departure[call] + board.shift[run],
        })
    }
    return (route, stop, time) =>
      byStop.get(stop)?.some((each) => each.time === time && each.route === route) ?? false
  }

  /**
   * False only if no ride from one of these departures, or from a later call of its run, can make up to `rides` more cost
   * less than they do alone. What is found of a run is kept, so the fares and limits must be the same each time.
   */
  canLowerFares(departures: Departure[], machine: FareMachine, rides: number, latest: number): boolean {
    const { board } = this
    const lowers = new Map<FareState, boolean>()
    const canLower = (run: RunIndex, boarding: CallIndex, aboard: FareState): boolean => {
      for (let call = (boarding + 1) as CallIndex; call <= board.lastCall[run]; call++) {
        const arrival = board.arrival[call] + board.shift[run]
        if (arrival > latest) return false
        if (machine.watchesCalls) aboard = machine.call(aboard, board.stop[call])
        if (board.arrivingGate[call] === NONE) continue
        const left = machine.leave(aboard, board.stop[call], arrival)
        if (cached(lowers, left, () => machine.excess(machine.start, left, rides) > 0)) return true
      }
      return (board.seated.get(run) ?? []).some((seam) => {
        const next = seam.run as RunIndex
        return seam.departure <= latest && canLower(next, board.firstCall[next], machine.stay(aboard, seam))
      })
    }
    function lastLoweringOf(run: RunIndex): number {
      let [last, harmless] = [NONE, NaN]
      for (let call = board.firstCall[run]; call < board.lastCall[run]; call++) {
        const time = board.departure[call] + board.shift[run]
        if (time > latest) break
        const aboard = machine.board(machine.start, board.route[run], board.stop[call], time)
        // A later boarding in the same state has only some of the same ways to go on.
        if (aboard === harmless && !machine.watchesCalls) continue
        if (canLower(run, call, aboard)) last = call
        else harmless = aboard
      }
      return last
    }
    return departures.some(
      ({ run, call }) => call <= cached(this.lastLowering, run, () => lastLoweringOf(run)),
    )
  }
}
