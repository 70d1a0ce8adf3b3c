import { doubled } from '../../arrays'
import type { FareMachine, FareState } from '../../fares/model'
import { NO_LABEL, tooManyLabels } from '../../paths/labels'
import type { SearchProblem } from './problem'

export const END = -1

/** An entry is the index of its first field. `STEP` is for an entry with no label of its own yet: the step that is to follow `LABEL`. */
export const NEXT = 0
export const START = 1
export const STATE = 2
export const RIDES = 3
export const LABEL = 4
export const STEP = 5
/** The fare so far, as a double in the last two of the eight fields. */
const FARE = 3
const FIELDS = 8

/** In one set of lists at one time. */
const MOST_ENTRIES = 2 ** 24

/** In place of a fare, where that does not tell how the journeys compare. */
export const UNKNOWN = NaN

/**
 * Linked lists of entries in one typed array. An entry is a class of equivalent partial journeys: they have the same
 * start, fare state and number of rides, so whatever one of them can go on to, all can, with the same result.
 */
export class Bags {
  /** It is replaced as it grows, so read it anew after `push` or `offer`. */
  fields: Int32Array = new Int32Array(256 * FIELDS)
  /** After an offer that was beaten: any start before this would have been too. */
  beatenBefore = 0
  private doubles = new Float64Array(this.fields.buffer)
  private readonly fares: FareMachine
  private readonly maxRides: number
  private readonly fewestRides: boolean
  private readonly keepsTies: boolean
  private hasty = false
  private used = 0
  private free = END

  constructor(
    /** The first entry of each list, from `reset` on. */
    readonly first: Int32Array,
    { fares, maxRides, fewestRides, keepsTies }: SearchProblem,
  ) {
    this.fares = fares
    this.maxRides = maxRides
    this.fewestRides = fewestRides
    this.keepsTies = keepsTies
  }

  /** Empties all lists. */
  reset(hasty: boolean): void {
    this.hasty = hasty
    this.first.fill(END)
    this.used = 0
    this.free = END
  }

  /** Adds an entry after `previous`, or first in the list if that is `END`, with no regard to the others. */
  push(list: number, previous: number, start: number, state: FareState, rides: number): number {
    let entry = this.free
    if (entry !== END) {
      this.free = this.fields[entry + NEXT]
    } else {
      entry = this.used
      this.used += FIELDS
      if (entry === this.fields.length) this.grow()
    }
    const { fields, first } = this
    fields[entry + NEXT] = previous === END ? first[list] : fields[previous + NEXT]
    if (previous === END) first[list] = entry
    else fields[previous + NEXT] = entry
    fields[entry + START] = start
    fields[entry + STATE] = state
    fields[entry + RIDES] = rides
    fields[entry + LABEL] = NO_LABEL
    return entry
  }

  /** Takes out `entry`, which follows `previous` (or `END`), and gives the entry after it. */
  remove(list: number, previous: number, entry: number): number {
    const { fields } = this
    const next = fields[entry + NEXT]
    if (previous === END) this.first[list] = next
    else fields[previous + NEXT] = next
    fields[entry + NEXT] = this.free
    this.free = entry
    return next
  }

  /**
   * The entry that such a partial journey joins, or `END` if one in the list beats it. Entries that it beats are taken
   * out. The list is kept with the latest start first, as those are the likeliest to beat it. With `sameRides`, only
   * entries with as many rides are compared.
   */
  offer(
    list: number,
    start: number,
    state: FareState,
    rides: number,
    fare: number,
    sameRides: boolean,
  ): number {
    const { fields, doubles } = this
    let previous = END
    let place = END
    for (let entry = this.first[list]; entry !== END;) {
      const otherStart = fields[entry + START]
      const otherRides = fields[entry + RIDES]
      if (otherRides === rides || !sameRides) {
        const otherState = fields[entry + STATE]
        const extra = doubles[entry / 2 + FARE] - fare
        if (otherStart >= start && otherRides <= rides) {
          if (otherStart === start && otherState === state && otherRides === rides) return entry
          if (
            this.beats(
              otherState,
              state,
              extra,
              rides,
              otherStart > start || (otherRides < rides && this.fewestRides),
            )
          ) {
            this.beatenBefore = Math.max(start + 1, otherStart)
            return END
          }
        }
        const canBeat = start >= otherStart && rides <= otherRides
        if (
          canBeat &&
          this.beats(
            state,
            otherState,
            -extra,
            otherRides,
            start > otherStart || (rides < otherRides && this.fewestRides),
          )
        ) {
          entry = this.remove(list, previous, entry)
          continue
        }
      }
      if (otherStart >= start) place = entry
      previous = entry
      entry = fields[entry + NEXT]
    }
    const entry = this.push(list, place, start, state, rides)
    this.doubles[entry / 2 + FARE] = fare
    return entry
  }

  /** Puts a list in the order in which its entries were pushed. */
  reverse(list: number): void {
    const { fields } = this
    let reversed = END
    for (let entry = this.first[list]; entry !== END;) {
      const next = fields[entry + NEXT]
      fields[entry + NEXT] = reversed
      reversed = entry
      entry = next
    }
    this.first[list] = reversed
  }

  /**
   * The paper's predomination, for a first journey that starts no earlier and has had no more rides. It must end up
   * strictly better, or else the second might still tie and be counted. Having come earlier is not better: both wait
   * for the same run. `extra` is how much more it has paid so far, which the excess can only exceed.
   */
  private beats(
    state: FareState,
    other: FareState,
    extra: number,
    otherRides: number,
    isAhead: boolean,
  ): boolean {
    if (this.hasty) return this.fares.floor(state, 0) <= this.fares.floor(other, 0)
    const winsTies = isAhead || !this.keepsTies
    if (state === other) return winsTies
    if (extra > 0 || (extra === 0 && !winsTies)) return false
    const excess = this.fares.excess(state, other, this.maxRides - otherRides)
    return excess < 0 || (excess === 0 && winsTies)
  }

  private grow(): void {
    if (this.used > MOST_ENTRIES * FIELDS) throw tooManyLabels(MOST_ENTRIES)
    this.fields = doubled(this.fields)
    this.doubles = new Float64Array(this.fields.buffer)
  }
}
