import type { FareState } from '../../fares/model'
import { NONE } from '../feed'
import { NEVER } from '../search/bounds'
import type { Allowance } from './backwards'
import type { Board } from './board'
import { hasOpenings, Openings } from './openings'
import type { SweepProblem } from './problem'
import { Rows } from './rows'

/** Rows for so many parties take 50 MB with 100,000 stops. */
const MOST_LARGE = 64
const MOST_OPENINGS = 16
/** A party is large once it has had an arrival for every so many gates. */
const GATES_FOR_ARRIVAL = 16

/**
 * Those who leave a run in one fare state after the same number of rides. A large party has rows of its own, which
 * turn most of its arrivals and changes away at one look.
 */
export interface Party {
  state: FareState
  rides: number
  fare: number
  /** The first of this round's arrivals, or `NONE`. */
  first: number
  /** Its arrivals over all starts. */
  size: number
  isLarge: boolean
  /** By arriving gate: from when on an arrival is beaten. */
  beatenFrom: Int32Array
  /** By departing gate: the time of the last departure that the party has not claimed. */
  lastUnclaimed: Int32Array
  /** `lastUnclaimed` of the large parties that beat this one, among the first `compared` of them. */
  betters: Int32Array[]
  compared: number
  allowance: Allowance | null
  /** Those of its ideal state. A small party has no rows but theirs. */
  openings: Openings | null
}

export class Parties {
  private readonly arrivingRows: Rows
  private readonly departingRows: Rows
  /** By number of rides, then by state. */
  private all: Map<FareState, Party>[] = []
  private large: Party[] = []
  private readonly spareOpenings: Openings[] = []
  /** By number of rides, then by ideal state. */
  private openings: Map<FareState, Openings>[] = []
  private openingsInUse = 0
  private problem!: SweepProblem

  constructor(private readonly board: Board) {
    const { stopOfGate, firstSlot, time, arrivingGates } = board
    const lastDepartures = stopOfGate.map((_, gate) => {
      let last = firstSlot[gate + 1]
      return last-- > firstSlot[gate] ? time[last] : -NEVER
    })
    this.arrivingRows = new Rows(new Int32Array(arrivingGates).fill(NEVER), MOST_LARGE)
    this.departingRows = new Rows(lastDepartures, MOST_LARGE)
  }

  reset(problem: SweepProblem): void {
    this.problem = problem
    this.arrivingRows.reset()
    this.departingRows.reset()
    this.all = Array.from({ length: problem.maxRides }, () => new Map<FareState, Party>())
    this.large = []
    this.openings = this.all.map(() => new Map<FareState, Openings>())
    this.openingsInUse = 0
  }

  of(state: FareState, rides: number): Party {
    let party = this.all[rides].get(state)
    if (party) return party
    const openings = this.openingsOf(state, rides)
    party = {
      state,
      rides,
      fare: this.problem.fares.fare(state),
      first: NONE,
      size: 0,
      isLarge: false,
      beatenFrom: openings?.beatenFrom ?? this.arrivingRows.blank,
      lastUnclaimed: openings?.lastOpen ?? this.departingRows.blank,
      openings,
      betters: [],
      compared: 0,
      allowance: this.problem.outlook?.after(state, rides) ?? null,
    }
    this.all[rides].set(state, party)
    return party
  }

  /** Brings a party up to date before it changes. In each round, the small parties must change before the large. */
  prepare(party: Party): void {
    const { large } = this
    const gates = party.lastUnclaimed.length
    if (!party.isLarge && party.size * GATES_FOR_ARRIVAL >= gates && large.length < MOST_LARGE) {
      large.push(party)
      party.isLarge = true
      party.beatenFrom = this.arrivingRows.take()
      party.lastUnclaimed = this.departingRows.take()
      party.betters = []
      party.compared = 0
    }
    for (; party.compared < large.length; party.compared++) {
      const other = large[party.compared]
      if (other !== party && this.beats(other, party)) party.betters.push(other.lastUnclaimed)
    }
  }

  private openingsOf(state: FareState, rides: number): Openings | null {
    const { fares, maxRides } = this.problem
    if (!hasOpenings(this.problem)) return null
    const ideal = fares.ideal?.(state) ?? state
    if (ideal !== state && fares.excess(ideal, state, maxRides - rides) > 0) return null
    let openings = this.openings[rides].get(ideal)
    if (openings || this.openingsInUse === MOST_OPENINGS) return openings ?? null
    openings = this.spareOpenings[this.openingsInUse++] ??= new Openings(this.board, this.departingRows.blank)
    this.openings[rides].set(ideal, openings.reset(ideal))
    return openings
  }

  /** Where ties count, equal fares do not suffice if `large` may have made claims for the start under way. */
  private beats(large: Party, party: Party): boolean {
    const { fares, maxRides, keepsTies, fewestRides } = this.problem
    if (large.rides > party.rides || large.fare > party.fare) return false
    const excess = fares.excess(large.state, party.state, maxRides - party.rides)
    const winsTies = !keepsTies || (large.rides < party.rides ? fewestRides : !party.isLarge)
    return excess < 0 || (excess === 0 && winsTies)
  }
}
