import { cached } from '../../arrays'
import type { FareState } from '../../fares/model'
import type { Terms } from '../search/problem'
import { type Allowance, passBack, TOO_LONG } from './backwards'
import type { Board } from './board'
import { column } from './indexes'
import { Rows } from './rows'

/** An allowance costs a pass over all calls, so a small board can afford finer ones. */
const LARGE = { mostFurther: 3, mostAllowances: 12, mostFares: 5 }
const SMALL = { mostFurther: 16, mostAllowances: 2048, mostFares: 64 }
const MOST_CALLS_OF_SMALL = 4096

/** The longest that a journey may have taken on leaving its last ride at each stop, for each of some fares. */
export interface Targets {
  /** In rising order. A journey is held to the times of the dearest of them that it is sure to pay. */
  fares: number[]
  timesAtStops(fare: number): Int32Array
}

/**
 * Prunes a sweep for the best departure, given some journeys to each destination. One that costs as much must be at
 * least as quick to some destination. That is worked backwards over the rides still to come, with no waits.
 */
export class Outlook {
  private readonly known = new Map<string, Allowance | null>()
  private readonly rows: Record<keyof Allowance, Rows>
  /** How many fares it tells apart. */
  readonly mostFares: number
  /** Further rides that are told apart. With more of them left, a rider is always promising. */
  private readonly mostFurther: number
  private readonly mostAllowances: number
  private made = 0
  private terms!: Terms
  private targets!: Targets

  constructor(private readonly board: Board) {
    const size = Math.max(board.callCount, board.stopOfGate.length, board.runCount)
    const limits = size <= MOST_CALLS_OF_SMALL ? SMALL : LARGE
    this.mostFares = limits.mostFares
    this.mostFurther = limits.mostFurther
    this.mostAllowances = limits.mostAllowances
    const rowsOf = (length: number): Rows =>
      new Rows(new Int32Array(length).fill(TOO_LONG), this.mostAllowances)
    this.rows = {
      leaving: rowsOf(board.arrivingGates),
      atGate: rowsOf(board.stopOfGate.length),
      atCall: rowsOf(board.callCount),
    }
  }

  reset(terms: Terms, targets: Targets): void {
    this.terms = terms
    this.targets = targets
    this.known.clear()
    this.made = 0
    for (const rows of Object.values(this.rows)) rows.reset()
  }

  /** For those who have left a run in `state` after so many rides. Null sets no bound. */
  after(state: FareState, rides: number): Allowance | null {
    const { fares, maxRides } = this.terms
    if (maxRides - rides > this.mostFurther) return null
    const floors: number[] = []
    for (let further = 1; further <= maxRides - rides; further++) {
      const floor = fares.floor(state, further)
      const fare = this.targets.fares.findLast((each) => each <= floor)
      if (fare === undefined) return null
      floors.push(fare)
    }
    return this.allowance(floors)
  }

  /** `floors` has the least fare of the journey if it ends with the next ride, with the one after that, and so on. */
  private allowance(floors: number[]): Allowance | null {
    return cached(this.known, floors.join(), () => {
      const onward = floors.length > 1 ? this.allowance(floors.slice(1)) : undefined
      if (onward === null || this.made === this.mostAllowances) return null
      this.made++
      const { board, rows } = this
      const allowance = {
        leaving: rows.leaving.take(),
        atGate: rows.atGate.take(),
        atCall: column(rows.atCall.take()),
      }
      passBack(
        board,
        board.changes,
        this.targets.timesAtStops(floors[0]),
        onward?.leaving ?? rows.leaving.blank,
        allowance,
      )
      return allowance
    })
  }
}
