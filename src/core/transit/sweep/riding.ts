import { doubled } from '../../arrays'
import type { FareState } from '../../fares/model'
import type { Task } from '../../task'
import { NONE } from '../feed'
import { NEVER } from '../search/bounds'
import { deadlineOf } from '../search/problem'
import type { Board } from './board'
import { Chains } from './chains'
import type { Boarder, Changing } from './changing'
import { Claims } from './claims'
import type { Count } from './counts'
import type { CallIndex, RunIndex, Slot } from './indexes'
import { type Openings, UNASKED, UNSTEADY } from './openings'
import type { Collector, SweepProblem } from './problem'
import { Step, Trail } from './trail'

/** A stretch of a run that those in one fare state are still to ride. It is the index of its first field. */
const RUN = 0
const STATE = 1
const FROM = 2
const UNTIL = 3
const BOARDINGS = 4
const FIELDS = 5

/**
 * A note says of a place, a fare state and a number of rides from which call on they are beaten, and which stretch they
 * last had. It spares a look at the claims. It may be overwritten at any time, which costs time and never a result.
 */
const PLACE = 0
const WHO = 1
const LATEST = 2
const BEATEN_FROM = 3
const NOTE = 4

/** The half of a round that takes riders along their runs. */
export class Riding implements Boarder {
  /** A place is a run. Where fares change from call to call, a claim holds for one hop alone, and a place is a hop. */
  private claims: Claims
  /** In that case, what turns a call of each run into its hop. */
  private hopsBefore: Int32Array | null = null
  private readonly notes: Int32Array
  private readonly noteShift: number
  private stretches: Int32Array = new Int32Array(1024 * FIELDS)
  private size = 0
  /** The stretches before this one have been ridden. Their numbers run on through the rounds of a start. */
  private ridden = 0
  private readonly boardings = new Chains()
  /** By call, how many board the stretch under way. */
  private readonly boarding: Float64Array
  private deadline = 0
  private trail: Trail | null = null
  private problem!: SweepProblem
  private collector!: Collector
  private task!: Task

  constructor(
    private readonly timetable: Board,
    private readonly changing: Changing,
  ) {
    this.claims = new Claims(timetable.runCount)
    this.noteShift = Math.max(12, Math.clz32(timetable.runCount + 256) - 2)
    this.notes = new Int32Array(2 ** (32 - this.noteShift) * NOTE)
    this.boarding = new Float64Array(timetable.callCount)
  }

  reset(problem: SweepProblem, collector: Collector, task: Task): void {
    this.problem = problem
    this.collector = collector
    this.task = task
    this.trail = problem.counts instanceof Trail ? problem.counts : null
    if (problem.fares.watchesCalls && this.hopsBefore === null) this.claimByHops()
    this.claims.reset(problem)
    this.notes.fill(NONE)
    this.boarding.fill(0)
  }

  begin(start: number): void {
    this.deadline = deadlineOf(this.problem, start)
    this.claims.start = start
    this.trail?.begin()
    this.size = this.ridden = this.boardings.size = 0
  }

  board(slot: Slot, stop: number, before: FareState, rides: number, count: Count): void {
    const { timetable } = this
    const run = timetable.run[slot]
    const state = this.problem.fares.board(
      before,
      timetable.route[run],
      stop,
      timetable.time[slot],
      this.deadline,
    )
    this.join(run, timetable.call[slot], state, rides, count, Step.Board)
  }

  boardOpen(slot: Slot, stop: number, before: FareState, rides: number, openings: Openings): void {
    const { timetable } = this
    const { fares, maxRides } = this.problem
    const run = timetable.run[slot]
    const route = timetable.route[run]
    if (openings.aboard[route] === UNASKED)
      openings.aboard[route] = fares.steady?.(openings.state, route, maxRides - rides) ?? UNSTEADY
    const best = openings.aboard[route]
    const state =
      before === openings.state && best !== UNSTEADY
        ? best
        : fares.board(before, route, stop, timetable.time[slot], this.deadline)
    const beatenFrom = this.join(run, timetable.call[slot], state, rides, 1, Step.Board)
    if (best === UNSTEADY) return
    const closedFrom = state === best ? beatenFrom : this.claims.claim(run, best, rides, NEVER)
    if (closedFrom !== NEVER) openings.close(run, closedFrom as CallIndex)
  }

  /** Rides all that has been boarded as ride number `rides`. False if nothing has. */
  rideAll(rides: number): boolean {
    const hasAny = this.ridden < this.size
    while (this.ridden < this.size) {
      if (this.ridden % 256 === 0) this.task.checkpoint()
      const stretch = this.ridden
      this.ridden += FIELDS
      this.ride(stretch, rides)
    }
    return hasAny
  }

  /** Gives the call from which on another such rider is beaten. */
  private join(
    run: RunIndex,
    call: CallIndex,
    state: FareState,
    rides: number,
    count: Count,
    step: Step,
  ): number {
    const { notes, hopsBefore } = this
    const place = hopsBefore === null ? run : hopsBefore[run] + call
    const note =
      (Math.imul(place ^ Math.imul(state + rides, 0x85ebca6b), 0x9e3779b1) >>> this.noteShift) * NOTE
    const isNoted =
      notes[note + PLACE] === place && notes[note + WHO] === state && (notes[note + LATEST] & 127) === rides
    if (isNoted && call >= notes[note + BEATEN_FROM]) return notes[note + BEATEN_FROM]

    let stretch = isNoted ? (notes[note + LATEST] >>> 7) * FIELDS : NONE
    if (!this.isOpen(stretch, run, call, state)) stretch = NONE
    const { keepsTies } = this.problem
    if (stretch === NONE || call < this.stretches[stretch + FROM]) {
      const until = this.claims.claim(place, state, rides, call)
      if (call < until && stretch === NONE) stretch = this.open(run, state, call, until)
      notes[note + PLACE] = place
      notes[note + WHO] = state
      notes[note + LATEST] = ((Math.max(0, stretch) / FIELDS) << 7) | rides
      notes[note + BEATEN_FROM] = keepsTies ? until : Math.min(call, until)
      if (until <= call) return until
      this.stretches[stretch + FROM] = call
    }
    const { stretches } = this
    if (keepsTies) {
      if (this.trail !== null && step !== Step.None) count = this.trail.step(count, step, run, call)
      stretches[stretch + BOARDINGS] = this.boardings.push(stretches[stretch + BOARDINGS], call, 0, count)
    }
    return notes[note + BEATEN_FROM]
  }

  /** Whether those who board at `call` can still join this stretch. */
  private isOpen(stretch: number, run: RunIndex, call: CallIndex, state: FareState): boolean {
    const { stretches } = this
    return (
      stretch >= this.ridden &&
      stretch < this.size &&
      stretches[stretch + RUN] === run &&
      stretches[stretch + STATE] === state &&
      (this.hopsBefore === null || stretches[stretch + FROM] === call)
    )
  }

  private open(run: RunIndex, state: FareState, from: CallIndex, until: number): number {
    const stretch = this.size
    this.size += FIELDS
    if (this.size > this.stretches.length) this.stretches = doubled(this.stretches)
    const { stretches } = this
    stretches[stretch + RUN] = run
    stretches[stretch + STATE] = state
    stretches[stretch + FROM] = from
    stretches[stretch + UNTIL] = until
    stretches[stretch + BOARDINGS] = NONE
    return stretch
  }

  private ride(stretch: number, rides: number): void {
    const { stretches, timetable, collector, changing, boarding, boardings, deadline, trail } = this
    const { fares, counts, keepsTies, maxRides } = this.problem
    const { stop: stops, arrival: arrivals, arrivingGate } = timetable
    const run = stretches[stretch + RUN] as RunIndex
    const shift = timetable.shift[run]
    const lastCall = timetable.lastCall[run]
    const until = stretches[stretch + UNTIL]
    const end = this.hopsBefore !== null ? stretches[stretch + FROM] + 1 : Math.min(until, lastCall)
    const first = stretches[stretch + BOARDINGS]
    for (let entry = first; entry !== NONE; entry = boardings.next[entry])
      boarding[boardings.place[entry]] = counts.add(boarding[boardings.place[entry]], boardings.count[entry])

    let state = stretches[stretch + STATE]
    let count = 0
    let call = (stretches[stretch + FROM] + 1) as CallIndex
    for (; call <= end; call++) {
      const arrival = arrivals[call] + shift
      if (arrival > deadline) break
      if (keepsTies) {
        count = counts.add(count, boarding[call - 1])
        if (trail !== null) count = trail.step(count, Step.Hop, run, call)
      }
      const stop = stops[call]
      if (fares.watchesCalls) state = fares.call(state, stop)
      const gate = arrivingGate[call]
      if (gate === NONE) continue
      const left = fares.leave(state, stop, arrival)
      collector.arrive(stop, arrival, fares.fare(left), rides, count)
      if (rides < maxRides) changing.leave(gate, arrival, left, rides, count)
    }
    for (let entry = first; entry !== NONE; entry = boardings.next[entry])
      boarding[boardings.place[entry]] = 0

    if (call <= end) return
    if (end === lastCall && until === NEVER) this.staySeated(run, state, rides, count)
    else if (this.hopsBefore !== null) this.join(run, end as CallIndex, state, rides, count, Step.None)
  }

  private staySeated(run: RunIndex, before: FareState, rides: number, count: Count): void {
    const { seated, firstCall } = this.timetable
    for (const seam of seated.get(run) ?? []) {
      const next = seam.run as RunIndex
      if (seam.departure > this.deadline) continue
      const state = this.problem.fares.stay(before, seam, this.deadline)
      this.join(next, firstCall[next], state, rides, count, Step.Stay)
    }
  }

  private claimByHops(): void {
    const { runCount, firstCall, lastCall } = this.timetable
    this.hopsBefore = new Int32Array(runCount)
    let hops = 0
    for (let run = 0 as RunIndex; run < runCount; run++) {
      this.hopsBefore[run] = hops - firstCall[run]
      hops += lastCall[run] - firstCall[run]
    }
    this.claims = new Claims(hops)
  }
}
