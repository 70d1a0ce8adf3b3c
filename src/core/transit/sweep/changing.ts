import type { FareState } from '../../fares/model'
import type { Task } from '../../task'
import { NONE } from '../feed'
import { NEVER } from '../search/bounds'
import { deadlineOf } from '../search/problem'
import { type Board, slotFrom } from './board'
import { Chains } from './chains'
import { Claims } from './claims'
import type { Count } from './counts'
import type { Slot } from './indexes'
import type { Openings } from './openings'
import { Parties, type Party } from './parties'
import type { SweepProblem } from './problem'

export interface Boarder {
  board(slot: Slot, stop: number, state: FareState, rides: number, count: Count): void
  /** The same for a departure that is still open, which it closes if it can. */
  boardOpen(slot: Slot, stop: number, state: FareState, rides: number, openings: Openings): void
}

/** The half of a round that takes riders from the runs they left to those they can catch. */
export class Changing {
  /** Those of small parties. A position is the time of the last departure that is not claimed. */
  private readonly atGates: Claims
  private readonly parties: Parties
  private lastParty: Party | null = null
  private readonly inRound: Party[] = []
  private readonly arrivals = new Chains()
  /** Where journeys are counted, who of the party comes to each departing gate, and when. */
  private readonly comers = new Chains()
  private readonly firstComer: Int32Array
  /** By departing gate, when the first of the party is ready. */
  private readonly soonest: Int32Array
  private readonly reached: Int32Array
  private readonly ofUse: Int32Array
  /** By departure of one gate, how many come just in time for it. */
  private readonly justInTime: Float64Array
  private start = 0
  private deadline = 0
  private problem!: SweepProblem
  private boarder!: Boarder
  private task!: Task

  constructor(private readonly board: Board) {
    const { stopOfGate, firstSlot } = board
    const gates = stopOfGate.length
    this.atGates = new Claims(gates)
    this.parties = new Parties(board)
    this.firstComer = new Int32Array(gates)
    this.soonest = new Int32Array(gates)
    this.reached = new Int32Array(gates)
    this.ofUse = new Int32Array(gates)
    this.justInTime = new Float64Array(
      stopOfGate.reduce((most, _, gate) => Math.max(most, firstSlot[gate + 1] - firstSlot[gate]), 0),
    )
  }

  reset(problem: SweepProblem, boarder: Boarder, task: Task): void {
    this.problem = problem
    this.boarder = boarder
    this.task = task
    this.atGates.reset(problem)
    this.parties.reset(problem)
    this.lastParty = null
    this.inRound.length = this.arrivals.size = 0
    this.soonest.fill(NEVER)
    this.firstComer.fill(NONE)
  }

  begin(start: number): void {
    this.start = this.atGates.start = start
    this.deadline = deadlineOf(this.problem, start)
  }

  leave(gate: number, arrival: number, state: FareState, rides: number, count: Count): void {
    let party = this.lastParty
    if (party === null || party.state !== state || party.rides !== rides)
      party = this.lastParty = this.parties.of(state, rides)
    if (arrival >= party.beatenFrom[gate]) return
    if (party.allowance !== null && arrival - this.start > party.allowance.leaving[gate]) return
    if (party.first === NONE) this.inRound.push(party)
    party.first = this.arrivals.push(party.first, gate, arrival, count)
    party.size++
    // Where ties count, having come earlier is no better: both may wait for the same run.
    if (party.isLarge && !this.problem.keepsTies) party.beatenFrom[gate] = arrival
  }

  /** All who have left a run in this round board whatever they can catch. */
  changeAll(): void {
    const { inRound } = this
    for (const party of inRound) this.parties.prepare(party)
    for (const party of inRound) if (!party.isLarge) this.change(party)
    for (const party of inRound) if (party.isLarge) this.change(party)
    inRound.length = this.arrivals.size = 0
  }

  private change(party: Party): void {
    this.task.checkpoint()
    const { reached } = this
    const { openings } = party
    const gates = this.walk(party)
    if (openings === null) for (let at = 0; at < gates; at++) this.wait(party, reached[at])
    else for (let at = 0; at < gates; at++) this.waitForOpen(party, openings, reached[at])
    party.first = NONE
  }

  /** Takes the party to the gates that it can change to. Gives how many of `reached` it has filled. */
  private walk(party: Party): number {
    const { arrivals, comers, firstComer, soonest, reached, ofUse, start } = this
    const { first, to, seconds } = this.board.changes
    const { keepsTies } = this.problem
    const { isLarge, beatenFrom, betters } = party
    const hasRows = isLarge || party.openings !== null
    const lastUnclaimed = hasRows || betters.length === 0 ? party.lastUnclaimed : betters[0]
    const allowed = party.allowance?.atGate
    let gates = 0
    comers.size = 0
    for (let entry = party.first; entry !== NONE; entry = arrivals.next[entry]) {
      const from = arrivals.place[entry]
      const arrival = arrivals.time[entry]
      if (!keepsTies && arrival > beatenFrom[from]) continue
      if (isLarge && arrival < beatenFrom[from]) beatenFrom[from] = arrival
      // Few changes are of use, and they are picked out with no branch, which a processor could not foresee.
      let count = 0
      for (let change = first[from], end = first[from + 1]; change < end; change++) {
        ofUse[count] = change
        count += +(arrival + seconds[change] <= lastUnclaimed[to[change]])
      }
      for (let at = 0; at < count; at++) {
        const gate = to[ofUse[at]]
        const ready = arrival + seconds[ofUse[at]]
        if (allowed !== undefined && ready - start > allowed[gate]) continue
        if (ready < soonest[gate]) {
          if (soonest[gate] === NEVER) reached[gates++] = gate
          soonest[gate] = ready
        }
        if (keepsTies) firstComer[gate] = comers.push(firstComer[gate], gate, ready, arrivals.count[entry])
      }
      if (hasRows && count === 0) beatenFrom[from] = Math.min(beatenFrom[from], arrival)
    }
    return gates
  }

  /** The party boards each departure of the gate, from the first that it can catch up to where it is beaten. */
  private wait(party: Party, gate: number): void {
    const { board, start } = this
    const { fares, counts, keepsTies } = this.problem
    const { time, firstSlot } = board
    const { rides, lastUnclaimed, betters, allowance } = party
    const ready = this.soonest[gate]
    const firstComer = this.firstComer[gate]
    this.soonest[gate] = NEVER
    this.firstComer[gate] = NONE

    let last = Math.min(lastUnclaimed[gate], this.deadline)
    for (let better = 0; better < betters.length; better++) last = Math.min(last, betters[better][gate])
    if (allowance !== null) last = Math.min(last, start + allowance.atGate[gate])
    if (ready > last) {
      if (party.isLarge) lastUnclaimed[gate] = last
      return
    }
    const end = firstSlot[gate + 1]
    const first = slotFrom(board, ready, firstSlot[gate], end)
    const missed = first > firstSlot[gate] ? time[(first - 1) as Slot] : -NEVER
    const stop = board.stopOfGate[gate]
    const state = fares.wait ? fares.wait(party.state, stop) : party.state
    if (party.isLarge) lastUnclaimed[gate] = missed
    else last = this.atGates.claim(gate, state, rides, missed, last)

    if (keepsTies && time[first] <= last)
      this.sortComers(firstComer, first, slotFrom(board, last + 1, first, end))
    let count = 0
    for (let slot = first; slot < end && time[slot] <= last; slot++) {
      if (keepsTies) count = counts.add(count, this.justInTime[slot - first])
      if (allowance === null || time[slot] - start <= allowance.atCall[board.call[slot]])
        this.boarder.board(slot, stop, state, rides + 1, count)
    }
  }

  /** The same where no journey is counted, and most departures are closed. */
  private waitForOpen(party: Party, openings: Openings, gate: number): void {
    const { board, start, deadline } = this
    const { fares } = this.problem
    const { time, firstSlot, run, call } = board
    const { rides, lastUnclaimed, betters, allowance, isLarge } = party
    const { closedFrom } = openings
    const ready = this.soonest[gate]
    this.soonest[gate] = NEVER

    let last = Math.min(lastUnclaimed[gate], openings.narrow(gate, deadline))
    for (let better = 0; better < betters.length; better++) last = Math.min(last, betters[better][gate])
    if (allowance !== null) last = Math.min(last, start + allowance.atGate[gate])
    if (ready > last) {
      if (isLarge) lastUnclaimed[gate] = last
      return
    }
    const end = openings.end[gate]
    let first = end
    while (first > firstSlot[gate] && time[(first - 1) as Slot] >= ready) first--
    const missed = first > firstSlot[gate] ? time[(first - 1) as Slot] : NONE
    const stop = board.stopOfGate[gate]
    let hasClaimed = isLarge
    for (let slot = first; slot < end && time[slot] <= last; slot++) {
      if (call[slot] >= closedFrom[run[slot]]) continue
      if (allowance !== null && time[slot] - start > allowance.atCall[call[slot]]) continue
      this.boarder.boardOpen(slot, stop, party.state, rides + 1, openings)
      if (hasClaimed || call[slot] >= closedFrom[run[slot]]) continue
      // Only a party that cannot close what it boards needs a claim of its own.
      last = this.atGates.claim(gate, fares.wait?.(party.state, stop) ?? party.state, rides, missed, last)
      hasClaimed = true
    }
    const lastOpen = openings.narrow(gate, deadline)
    if (isLarge) lastUnclaimed[gate] = Math.min(lastOpen, missed)
  }

  private sortComers(firstComer: number, first: Slot, end: Slot): void {
    const { board, comers, justInTime } = this
    for (let at = 0; at < end - first; at++) justInTime[at] = 0
    for (let entry = firstComer; entry !== NONE; entry = comers.next[entry]) {
      const at = slotFrom(board, comers.time[entry], first, end) - first
      if (at < end - first) justInTime[at] = this.problem.counts.add(justInTime[at], comers.count[entry])
    }
  }
}
