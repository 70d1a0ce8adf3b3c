import { firstAtLeast } from '../../arrays'
import type { FareMachine, FareState } from '../../fares/model'
import { type Labels, NO_LABEL } from '../../paths/labels'
import type { Task } from '../../task'
import { NONE } from '../feed'
import type { Links } from '../links'
import type { Timetable } from '../timetable'
import { Bags, END } from './bags'
import { type Goal, NO_START, type SearchProblem, startFor } from './problem'
import { Move, stepOf } from './steps'

/** In place of a ride's number: all of them. */
const ANY_RIDE = 0
const HOPS_BETWEEN_REPORTS = 512

/** Phase 1 over a timetable: one pass over the hops in order of departure. */
export function scan(problem: SearchProblem, goal: Goal, labels: Labels, task: Task): void {
  new Scan(problem, goal, labels).run(task)
}

/** The end of the hops of no duration that depart in the same second as `hop`, which must be one of them. */
function endOfInstant({ departure, arrival, size }: Timetable, hop: number): number {
  let end = hop + 1
  while (end < size && arrival[end] === departure[hop]) end++
  return end
}

class Scan {
  private readonly timetable: Timetable
  private readonly links: Links
  private readonly fares: FareMachine
  /** By run: who is aboard. */
  private readonly aboard: Bags
  /** By departing gate: who is there by now. */
  private readonly waiting: Bags
  /** By hop: who reaches its gate in time for it, and for no hop before it. */
  private readonly coming: Bags
  private mostRides = 0

  constructor(
    private readonly problem: SearchProblem,
    private readonly goal: Goal,
    private readonly labels: Labels,
  ) {
    const { timetable, links, fares, maxRides, fewestRides } = problem
    this.timetable = timetable
    this.links = links
    this.fares = fares
    this.aboard = new Bags(timetable.runs.length, fares, maxRides, fewestRides)
    this.waiting = new Bags(timetable.gates, fares, maxRides, fewestRides)
    this.coming = new Bags(timetable.size, fares, maxRides, fewestRides)
  }

  run(task: Task): void {
    const { departure, arrival } = this.timetable
    const first = firstAtLeast(departure, this.problem.depart)
    const end = firstAtLeast(departure, this.problem.latest + 1)
    let report = first
    for (let hop = first; hop < end;) {
      if (hop >= report) {
        task.progress('Searching', (hop - first) / (end - first))
        report = hop + HOPS_BETWEEN_REPORTS
      }
      if (arrival[hop] > departure[hop]) this.take(hop++, ANY_RIDE)
      else hop = this.takeInstant(hop)
    }
  }

  /**
   * Hops of no duration, joined by changes of no duration, can follow each other in any order. Taking them once for
   * each number of rides puts every change before the boarding that follows it.
   */
  private takeInstant(first: number): number {
    const end = endOfInstant(this.timetable, first)
    let tangled = false
    for (let hop = first; hop < end; hop++) tangled ||= this.links.instant[hop] === 1
    if (!tangled) {
      for (let hop = first; hop < end; hop++) this.take(hop, ANY_RIDE)
      return end
    }
    for (let ride = 1; ride <= Math.min(this.mostRides + 1, this.problem.maxRides); ride++) {
      for (let hop = first; hop < end; hop++) this.take(hop, ride)
    }
    return end
  }

  /** Lets riders board `hop`, ride it and leave it, as their ride number `ride`. */
  private take(hop: number, ride: number): void {
    const { fromGate, run } = this.timetable
    const gate = fromGate[hop]
    if (gate !== NONE) {
      const start = ride <= 1 ? startFor(this.problem, hop) : NO_START
      if (start !== NO_START) this.board(hop, start, this.fares.start, 1, NO_LABEL, ride)
      if (this.coming.first[hop] !== END) this.admit(hop, gate)
      if (this.waiting.first[gate] !== END) this.boardWaiting(hop, gate, ride)
    }
    if (this.aboard.first[run[hop]] !== END) this.ride(hop, ride)
  }

  private admit(hop: number, gate: number): void {
    const { coming, waiting } = this
    // So that journeys are listed with earlier runs first.
    coming.reverse(hop)
    for (let entry = coming.first[hop]; entry !== END; entry = coming.remove(hop, END, entry)) {
      const joined = waiting.offer(gate, coming.start[entry], coming.state[entry], coming.rides[entry], false)
      if (joined === END) continue
      waiting.label[joined] = this.labels.add(coming.label[entry], waiting.label[joined], coming.step[entry])
    }
  }

  private boardWaiting(hop: number, gate: number, ride: number): void {
    const { waiting } = this
    let previous = END
    for (let entry = waiting.first[gate]; entry !== END;) {
      const start = waiting.start[entry]
      const state = waiting.state[entry]
      const rides = waiting.rides[entry]
      if (ride === ANY_RIDE && !this.goal.promisingWaiting(hop, start, state, rides)) {
        entry = waiting.remove(gate, previous, entry)
        continue
      }
      if (ride === ANY_RIDE || ride === rides + 1)
        this.board(hop, start, state, rides + 1, waiting.label[entry], ride)
      previous = entry
      entry = waiting.next[entry]
    }
  }

  private board(
    hop: number,
    start: number,
    before: FareState,
    rides: number,
    label: number,
    ride: number,
  ): void {
    const { route, fromStop, departure } = this.timetable
    const state = this.fares.board(before, route[hop], fromStop[hop], departure[hop])
    if (rides > this.mostRides) this.mostRides = rides
    this.join(hop, start, state, rides, label, Move.Board, ride)
  }

  private join(
    hop: number,
    start: number,
    state: FareState,
    rides: number,
    label: number,
    move: number,
    ride: number,
  ): void {
    if (!this.goal.promisingAboard(hop, start, state, rides)) return
    const { aboard } = this
    // While rides are taken one number at a time, those of other numbers are at other calls of the run.
    const entry = aboard.offer(this.timetable.run[hop], start, state, rides, ride !== ANY_RIDE)
    if (entry !== END) aboard.label[entry] = this.labels.add(label, aboard.label[entry], stepOf(hop, move))
  }

  private ride(hop: number, ride: number): void {
    const { aboard, fares, timetable } = this
    const run = timetable.run[hop]
    const seated = timetable.seated.size > 0 ? timetable.seated.get(hop) : undefined
    let previous = END
    for (let entry = aboard.first[run]; entry !== END;) {
      const start = aboard.start[entry]
      const rides = aboard.rides[entry]
      if (ride === ANY_RIDE || ride === rides) {
        if (!this.goal.promisingAboard(hop, start, aboard.state[entry], rides)) {
          entry = aboard.remove(run, previous, entry)
          continue
        }
        if (fares.watchesCalls) aboard.state[entry] = fares.call(aboard.state[entry], timetable.toStop[hop])
        if (timetable.toGate[hop] !== NONE)
          this.leave(hop, start, aboard.state[entry], rides, aboard.label[entry])
        if (seated) this.staySeated(hop, seated, entry, ride)
      }
      previous = entry
      entry = aboard.next[entry]
    }
  }

  private staySeated(hop: number, nextHops: number[], entry: number, ride: number): void {
    const { aboard, timetable } = this
    const label = this.labels.add(aboard.label[entry], NO_LABEL, stepOf(hop, Move.SeatedOff))
    for (const next of nextHops) {
      const state = this.fares.stay(aboard.state[entry], timetable.route[next], timetable.fromStop[next])
      this.join(next, aboard.start[entry], state, aboard.rides[entry], label, Move.SeatedOnto, ride)
    }
  }

  private leave(hop: number, start: number, riding: FareState, rides: number, label: number): void {
    const { timetable, coming } = this
    const arrival = timetable.arrival[hop]
    const state = this.fares.leave(riding, timetable.toStop[hop], arrival)
    this.goal.arrive(hop, start, state, rides, label)
    if (rides === this.problem.maxRides) return

    const { first, next: nextHops } = this.links
    for (let link = first[hop], end = first[hop + 1]; link < end; link++) {
      const next = nextHops[link]
      if (!this.goal.promisingWaiting(next, start, state, rides)) continue
      if (this.waiting.holdsBetter(timetable.fromGate[next], start, state, rides)) continue
      const entry = coming.push(next, start, state, rides)
      coming.label[entry] = label
      coming.step[entry] = stepOf(hop, Move.Leave)
    }
  }
}
