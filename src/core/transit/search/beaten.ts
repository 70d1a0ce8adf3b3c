import type { FareState } from '../../fares/model'

/** A few notes for each place, so that those of one fare state do not keep pushing out those of another. */
const NOTES = 4
const [STATE, RIDES, START, SINCE, FIELDS] = [0, 1, 2, 3, 4]

/**
 * Notes of the form "at this gate, from this moment on, partial journeys in this state with so many rides are beaten if
 * they start before this time". Most are turned away by one look here, where a bag would take a comparison of fares
 * with each entry. A note may be overwritten at any time, which costs time and never a result.
 */
export class Beaten {
  private readonly notes: Int32Array

  constructor(gates: number) {
    this.notes = new Int32Array(gates * NOTES * FIELDS)
  }

  reset(): void {
    this.notes.fill(0)
  }

  /** Which of a gate's notes is about such journeys. The same for all gates. */
  static slotOf(state: FareState, rides: number): number {
    return (Math.imul(state + rides, 0x9e3779b1) >>> 30) * FIELDS
  }

  holds(gate: number, slot: number, state: FareState, rides: number, start: number, moment: number): boolean {
    const { notes } = this
    const at = gate * NOTES * FIELDS + slot
    return (
      start < notes[at + START] &&
      notes[at + STATE] === state &&
      notes[at + RIDES] === rides &&
      moment >= notes[at + SINCE]
    )
  }

  note(gate: number, slot: number, state: FareState, rides: number, before: number, since: number): void {
    const { notes } = this
    const at = gate * NOTES * FIELDS + slot
    const isKnown = notes[at + STATE] === state && notes[at + RIDES] === rides
    if (
      isKnown &&
      (before < notes[at + START] || (before === notes[at + START] && since >= notes[at + SINCE]))
    )
      return
    notes[at + STATE] = state
    notes[at + RIDES] = rides
    notes[at + START] = before
    notes[at + SINCE] = since
  }
}
