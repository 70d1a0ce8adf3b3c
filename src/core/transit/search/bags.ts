import { doubled } from '../../arrays'
import type { FareMachine, FareState } from '../../fares/model'
import { NO_LABEL, tooManyLabels } from '../../paths/labels'

export const END = -1

/** In one set of lists at one time. */
const MOST_ENTRIES = 2 ** 24

/**
 * Linked lists of entries in typed arrays. An entry is a class of equivalent partial journeys: they have the same
 * start, fare state and number of rides, so whatever one of them can go on to, all can, with the same result.
 */
export class Bags {
  /** The first entry of each list. */
  readonly first: Int32Array
  next: Int32Array = new Int32Array(1024)
  start: Int32Array = new Int32Array(1024)
  state: Int32Array = new Int32Array(1024)
  rides: Int32Array = new Int32Array(1024)
  label: Int32Array = new Int32Array(1024)
  /** For an entry that has no label of its own yet, the step that is to follow `label`. */
  step: Int32Array = new Int32Array(1024)
  private size = 0
  private free = END

  constructor(
    lists: number,
    private readonly fares: FareMachine,
    private readonly maxRides: number,
    private readonly fewestRides: boolean,
  ) {
    this.first = new Int32Array(lists).fill(END)
  }

  /** Adds an entry to a list, with no regard to those in it. */
  push(list: number, start: number, state: FareState, rides: number): number {
    let entry = this.free
    if (entry !== END) this.free = this.next[entry]
    else if ((entry = this.size++) === this.next.length) this.grow()
    this.next[entry] = this.first[list]
    this.first[list] = entry
    this.start[entry] = start
    this.state[entry] = state
    this.rides[entry] = rides
    this.label[entry] = NO_LABEL
    return entry
  }

  /** Takes out `entry`, which follows `previous` (or `END`), and gives the entry after it. */
  remove(list: number, previous: number, entry: number): number {
    const next = this.next[entry]
    if (previous === END) this.first[list] = next
    else this.next[previous] = next
    this.next[entry] = this.free
    this.free = entry
    return next
  }

  /**
   * The entry that such a partial journey joins, or `END` if one in the list beats it. Entries that it beats are
   * taken out. With `sameRides`, only entries with as many rides are compared.
   */
  offer(list: number, start: number, state: FareState, rides: number, sameRides: boolean): number {
    let previous = END
    for (let entry = this.first[list]; entry !== END;) {
      const otherStart = this.start[entry]
      const otherState = this.state[entry]
      const otherRides = this.rides[entry]
      if (otherRides === rides || !sameRides) {
        if (otherStart === start && otherState === state && otherRides === rides) return entry
        if (this.beats(otherStart, otherState, otherRides, start, state, rides)) return END
        if (this.beats(start, state, rides, otherStart, otherState, otherRides)) {
          entry = this.remove(list, previous, entry)
          continue
        }
      }
      previous = entry
      entry = this.next[entry]
    }
    return this.push(list, start, state, rides)
  }

  /** Puts a list in the order in which its entries were pushed. */
  reverse(list: number): void {
    let reversed = END
    for (let entry = this.first[list]; entry !== END;) {
      const next = this.next[entry]
      this.next[entry] = reversed
      reversed = entry
      entry = next
    }
    this.first[list] = reversed
  }

  holdsBetter(list: number, start: number, state: FareState, rides: number): boolean {
    for (let entry = this.first[list]; entry !== END; entry = this.next[entry]) {
      if (this.beats(this.start[entry], this.state[entry], this.rides[entry], start, state, rides))
        return true
    }
    return false
  }

  /**
   * The paper's predomination. The first can go wherever the second can, and must end up strictly better, or else
   * the second might still tie and be counted. Having come earlier is not better: both wait for the same run.
   */
  private beats(
    start: number,
    state: FareState,
    rides: number,
    otherStart: number,
    otherState: FareState,
    otherRides: number,
  ): boolean {
    if (start < otherStart || rides > otherRides) return false
    const excess = state === otherState ? 0 : this.fares.excess(state, otherState, this.maxRides - otherRides)
    return excess < 0 || (excess === 0 && (start > otherStart || (this.fewestRides && rides < otherRides)))
  }

  private grow(): void {
    if (this.size > MOST_ENTRIES) throw tooManyLabels(MOST_ENTRIES)
    this.next = doubled(this.next)
    this.start = doubled(this.start)
    this.state = doubled(this.state)
    this.rides = doubled(this.rides)
    this.label = doubled(this.label)
    this.step = doubled(this.step)
  }
}
