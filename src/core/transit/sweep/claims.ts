import { doubled } from '../../arrays'
import type { FareState } from '../../fares/model'
import { tooManyLabels } from '../../paths/labels'
import { NONE } from '../feed'
import { NEVER } from '../search/bounds'
import type { SweepProblem } from './problem'

/** A claim is the index of its first field. */
const NEXT = 0
const STATE = 1
const RIDES = 2
const START = 3
const FROM = 4
const FLOOR = 5
const FIELDS = 6

/**
 * Tickets that differ only in their clocks may not beat each other. Once so many of them hold a place, one more would
 * turn few others away, and cost every rider a comparison.
 */
const MOST_PEERS = 6

const MOST_CLAIMS = 2 ** 25

/**
 * For each place, such as a gate or a run, who has already gone on from which position: from a departure of the gate,
 * or from a call of the run. Starts are swept from the latest to the earliest, so an older claim is never the worse
 * for its start, and a rider need only go on up to where one who is as good in rides and fares begins.
 */
export class Claims {
  /** The start under way. */
  start = 0
  /** Each list is in order of position, so the first claim that beats a rider is the one that beats it soonest. */
  private readonly first: Int32Array
  private fields: Int32Array = new Int32Array(1024 * FIELDS)
  private used = 0
  private terms!: SweepProblem

  constructor(places: number) {
    this.first = new Int32Array(places)
  }

  reset(terms: SweepProblem): void {
    this.terms = terms
    this.first.fill(NONE)
    this.used = 0
  }

  /**
   * From which position on such a rider is beaten, where `until` is what the caller knows of that already. If that lies
   * after `at`, the place is claimed from `at`.
   */
  claim(place: number, state: FareState, rides: number, at: number, until: number = NEVER): number {
    const { fields, start } = this
    const { fares, maxRides, fewestRides, keepsTies, hasty } = this.terms
    const floor = fares.floor(state, 0) | 0
    let previous = NONE
    let peers = 0
    for (let other = this.first[place]; other !== NONE; other = fields[other + NEXT]) {
      const from = fields[other + FROM]
      if (from >= until) break
      if (from < at) previous = other
      const otherRides = fields[other + RIDES]
      if (otherRides > rides) continue
      const otherState = fields[other + STATE]
      let excess = 0
      if (otherState !== state)
        excess = hasty
          ? fares.floor(otherState, 0) - fares.floor(state, 0)
          : fares.excess(otherState, state, maxRides - rides)
      if (excess > 0) {
        if (from <= at && fields[other + FLOOR] === floor) peers++
        continue
      }
      if (excess < 0 || !keepsTies || fields[other + START] > start || (fewestRides && otherRides < rides)) {
        until = from
        break
      }
    }
    if (at < until && peers < MOST_PEERS) this.add(place, previous, state, rides, at, floor)
    return until
  }

  private add(
    place: number,
    previous: number,
    state: FareState,
    rides: number,
    from: number,
    floor: number,
  ): void {
    const claim = this.used
    this.used += FIELDS
    if (claim === this.fields.length) {
      if (claim > MOST_CLAIMS * FIELDS) throw tooManyLabels(MOST_CLAIMS)
      this.fields = doubled(this.fields)
    }
    const { fields, first } = this
    fields[claim + NEXT] = previous === NONE ? first[place] : fields[previous + NEXT]
    if (previous === NONE) first[place] = claim
    else fields[previous + NEXT] = claim
    fields[claim + STATE] = state
    fields[claim + RIDES] = rides
    fields[claim + START] = this.start
    fields[claim + FROM] = from
    fields[claim + FLOOR] = floor
  }
}
