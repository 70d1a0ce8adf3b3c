import { cached, firstAtLeast } from '../../arrays'
import type { FareMachine, FareState } from '../../fares/model'
import { type Labels, NO_LABEL } from '../../paths/labels'
import type { Task } from '../../task'
import { NONE } from '../feed'
import type { Links } from '../links'
import type { Timetable } from '../timetable'
import { Bags, END, LABEL, NEXT, RIDES, START, STATE, STEP, UNKNOWN } from './bags'
import { Beaten } from './beaten'
import { LEVELS } from './bounds'
import { firstHopsOf, type Goal, NO_START, type SearchProblem, startFor } from './problem'
import { Move, stepOf } from './steps'

/** In place of a ride's number: all of them. */
const ANY_RIDE = 0
const HOPS_BETWEEN_REPORTS = 512

/** The large arrays of a scan. Making them for each search would cost as much as a quick pass. */
interface Room {
  firstComing: Int32Array
  beatenWaiting: Beaten
  beatenArriving: Beaten
  due: Uint8Array
}

const rooms = new WeakMap<Timetable, Room>()

function roomFor(timetable: Timetable): Room {
  const { size, gates } = timetable
  return cached(rooms, timetable, () => ({
    firstComing: new Int32Array(size),
    beatenWaiting: new Beaten(gates),
    beatenArriving: new Beaten(gates),
    due: new Uint8Array(size + 1),
  }))
}

/** The end of the hops of no duration that depart in the same second as `hop`, which must be one of them. */
function endOfInstant({ departure, arrival, size }: Timetable, hop: number): number {
  let end = hop + 1
  while (end < size && arrival[end] === departure[hop]) end++
  return end
}

/** Phase 1 over a timetable: passes over the hops in order of departure, which skip those that nobody can take. */
export class Scan {
  private readonly timetable: Timetable
  private readonly links: Links
  private readonly fares: FareMachine
  /** By run: who is aboard. */
  private readonly aboard: Bags
  /** By departing gate: who is there by now. */
  private readonly waiting: Bags
  /** By hop: who reaches its gate in time for it, and for no hop before it. */
  private readonly coming: Bags
  /** By departing gate, with hops as moments. */
  private readonly beatenWaiting: Beaten
  /** By arriving gate, with times as moments. */
  private readonly beatenArriving: Beaten
  /** The hops with which a journey can begin. */
  private readonly firstHops: number[]
  /** Marks the hops that somebody may take. */
  private readonly due: Uint8Array
  private mostRides = 0
  /** No hop before this one will be boarded again. */
  private passed = 0

  constructor(
    private readonly problem: SearchProblem,
    private readonly goal: Goal,
    private readonly labels: Labels,
  ) {
    const { timetable, links, fares } = problem
    this.timetable = timetable
    this.links = links
    this.fares = fares
    this.aboard = new Bags(new Int32Array(timetable.runs.length), problem)
    this.waiting = new Bags(new Int32Array(timetable.gates), problem)
    const room = roomFor(timetable)
    this.coming = new Bags(room.firstComing, problem)
    this.beatenWaiting = room.beatenWaiting
    this.beatenArriving = room.beatenArriving
    this.due = room.due
    this.firstHops = firstHopsOf(problem)
  }

  /** In a hasty pass, whoever has paid no more is taken to be better, whatever tickets the other holds. It finds real journeys, but not all. */
  run(manner: 'hasty' | 'exact', task: Task): void {
    const { due } = this
    const { departure, arrival } = this.timetable
    for (const bags of [this.aboard, this.waiting, this.coming]) bags.reset(manner === 'hasty')
    this.beatenWaiting.reset()
    this.beatenArriving.reset()
    this.mostRides = 0
    due.fill(0)
    for (const hop of this.firstHops) due[hop] = 1
    const first = firstAtLeast(departure, this.problem.depart)
    const end = firstAtLeast(departure, this.problem.latest + 1)
    let report = first
    for (let hop = due.indexOf(1, first); hop >= 0 && hop < end; hop = due.indexOf(1, hop)) {
      if (hop >= report) {
        task.progress('Searching', (hop - first) / (end - first))
        report = hop + HOPS_BETWEEN_REPORTS
      }
      if (arrival[hop] > departure[hop]) {
        this.passed = hop
        this.take(hop++, ANY_RIDE)
      } else {
        this.passed = firstAtLeast(departure, departure[hop])
        hop = this.takeInstant(this.passed)
      }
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
      if (this.waiting.first[gate] !== END) this.due[this.links.laterAtGate[hop]] = 1
    }
    if (this.aboard.first[run[hop]] !== END) this.ride(hop, ride)
    if (this.aboard.first[run[hop]] !== END) this.due[this.links.laterOfRun[hop]] = 1
  }

  private admit(hop: number, gate: number): void {
    const { coming } = this
    // So that journeys are listed with earlier runs first.
    coming.reverse(hop)
    const { fields } = coming
    for (let entry = coming.first[hop]; entry !== END; entry = coming.remove(hop, END, entry)) {
      this.wait(
        hop,
        gate,
        fields[entry + START],
        fields[entry + STATE],
        fields[entry + RIDES],
        fields[entry + LABEL],
        fields[entry + STEP],
      )
    }
  }

  /** The journeys of `label`, followed by `step`, are at the gate for `hop` and all hops after it. */
  private wait(
    hop: number,
    gate: number,
    start: number,
    state: FareState,
    rides: number,
    label: number,
    step: number,
  ): void {
    const { waiting } = this
    const entry = waiting.offer(gate, start, state, rides, this.fares.fare(state), false)
    if (entry === END)
      this.beatenWaiting.note(gate, Beaten.slotOf(state, rides), state, rides, waiting.beatenBefore, hop)
    else waiting.fields[entry + LABEL] = this.labels.add(label, waiting.fields[entry + LABEL], step)
  }

  private boardWaiting(hop: number, gate: number, ride: number): void {
    const { waiting } = this
    let previous = END
    for (let entry = waiting.first[gate]; entry !== END;) {
      const start = waiting.fields[entry + START]
      const state = waiting.fields[entry + STATE]
      const rides = waiting.fields[entry + RIDES]
      if (ride === ANY_RIDE && !this.goal.promisingWaiting(hop, start, state, rides)) {
        entry = waiting.remove(gate, previous, entry)
        continue
      }
      if (ride === ANY_RIDE || ride === rides + 1)
        this.board(hop, start, state, rides + 1, waiting.fields[entry + LABEL], ride)
      previous = entry
      entry = waiting.fields[entry + NEXT]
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
    const state = this.fares.board(
      before,
      route[hop],
      fromStop[hop],
      departure[hop],
      this.goal.deadline(start, before),
    )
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
    this.due[hop] = 1
    // While rides are taken one number at a time, those of other numbers are at other calls of the run.
    const entry = aboard.offer(this.timetable.run[hop], start, state, rides, UNKNOWN, ride !== ANY_RIDE)
    if (entry !== END)
      aboard.fields[entry + LABEL] = this.labels.add(label, aboard.fields[entry + LABEL], stepOf(hop, move))
  }

  private ride(hop: number, ride: number): void {
    const { aboard, fares, timetable } = this
    const run = timetable.run[hop]
    const seated = this.links.laterOfRun[hop] === timetable.size ? timetable.seated.get(hop) : undefined
    let previous = END
    for (let entry = aboard.first[run]; entry !== END;) {
      const start = aboard.fields[entry + START]
      const rides = aboard.fields[entry + RIDES]
      if (ride === ANY_RIDE || ride === rides) {
        if (!this.goal.promisingAboard(hop, start, aboard.fields[entry + STATE], rides)) {
          entry = aboard.remove(run, previous, entry)
          continue
        }
        if (fares.watchesCalls)
          aboard.fields[entry + STATE] = fares.call(aboard.fields[entry + STATE], timetable.toStop[hop])
        if (timetable.toGate[hop] !== NONE)
          this.leave(hop, start, aboard.fields[entry + STATE], rides, aboard.fields[entry + LABEL])
        if (seated) this.staySeated(hop, seated, entry, ride)
      }
      previous = entry
      entry = aboard.fields[entry + NEXT]
    }
  }

  private staySeated(hop: number, nextHops: number[], entry: number, ride: number): void {
    const { aboard, timetable } = this
    const label = this.labels.add(aboard.fields[entry + LABEL], NO_LABEL, stepOf(hop, Move.SeatedOff))
    const seams = timetable.seams.get(timetable.run[hop]) ?? []
    for (const next of nextHops) {
      const before = aboard.fields[entry + STATE]
      const seam = seams[seams.findIndex(({ run }) => run === timetable.run[next])]
      const state = this.fares.stay(before, seam, this.goal.deadline(aboard.fields[entry + START], before))
      this.join(
        next,
        aboard.fields[entry + START],
        state,
        aboard.fields[entry + RIDES],
        label,
        Move.SeatedOnto,
        ride,
      )
    }
  }

  private leave(hop: number, start: number, riding: FareState, rides: number, label: number): void {
    const { timetable } = this
    const arrival = timetable.arrival[hop]
    const state = this.fares.leave(riding, timetable.toStop[hop], arrival)
    this.goal.arrive(hop, start, state, rides, label)
    if (rides === this.problem.maxRides) return

    const slot = Beaten.slotOf(state, rides)
    if (this.beatenArriving.holds(timetable.toGate[hop], slot, state, rides, start, arrival)) return
    this.beatenArriving.note(timetable.toGate[hop], slot, state, rides, start, arrival)
    this.change(hop, start, state, rides, label)
  }

  private change(hop: number, start: number, left: FareState, rides: number, label: number): void {
    const { beatenWaiting, coming, fares, goal } = this
    const { fromGate, fromStop } = this.timetable
    const { first, next: nextHops, before } = this.links
    const { waiting: arrivals } = goal.bounds
    const level = Math.min(LEVELS, this.problem.maxRides - rides) - 1
    const deadline = goal.deadline(start, left)
    for (let link = first[hop], end = first[hop + 1]; link < end; link++) {
      const next = nextHops[link]
      if (arrivals[next * LEVELS + level] > deadline) continue
      const gate = fromGate[next]
      const state = fares.wait ? fares.wait(left, fromStop[next]) : left
      const slot = Beaten.slotOf(state, rides)
      if (beatenWaiting.holds(gate, slot, state, rides, start, next)) continue
      if (!goal.promisingWaiting(next, start, state, rides)) continue
      beatenWaiting.note(gate, slot, state, rides, start, next)
      this.due[next] = 1
      if (before[next] < this.passed) {
        this.wait(next, gate, start, state, rides, label, stepOf(hop, Move.Leave))
        continue
      }
      const entry = coming.push(next, END, start, state, rides)
      coming.fields[entry + LABEL] = label
      coming.fields[entry + STEP] = stepOf(hop, Move.Leave)
    }
  }
}
