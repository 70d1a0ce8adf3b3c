import type { Task } from '../../task'
import { countedStart, NO_START, OUT_OF_REACH } from '../search/problem'
import { type Board, slotFrom } from './board'
import { Changing } from './changing'
import type { Slot } from './indexes'
import { hasOpenings } from './openings'
import type { Collector, SweepProblem } from './problem'
import { Riding } from './riding'

/**
 * The search from one origin to everywhere. It takes the starts from the latest to the earliest, and each of them in
 * rounds, a ride a round. What a later start has claimed is never ridden again, so a whole window costs about one
 * visit to each hop for each fare state. It counts journeys only on request, and keeps them only in a `Trail`.
 */
export class Sweep {
  private readonly riding: Riding
  private readonly changing: Changing

  constructor(private readonly board: Board) {
    this.changing = new Changing(board)
    this.riding = new Riding(board, this.changing)
  }

  run(problem: SweepProblem, collector: Collector, task: Task): void {
    const { board, riding, changing } = this
    riding.reset(problem, collector, task)
    changing.reset(problem, riding, task)
    const firsts = this.firstBoardings(problem)
    for (let at = 0; at < firsts.length;) {
      task.progress('Searching', at / firsts.length)
      const { start } = firsts[at]
      collector.begin(start)
      riding.begin(start)
      changing.begin(start)
      for (; firsts[at]?.start === start; at++) {
        const { slot } = firsts[at]
        riding.board(slot, board.stop[board.call[slot]], problem.fares.start, 1, 1)
      }
      for (let rides = 1; riding.rideAll(rides) && rides < problem.maxRides; rides++) changing.changeAll()
      collector.end()
    }
  }

  /** The latest start first. Within one, the latest boarding comes first, since its ticket lasts longest, unless the earliest can close the others' openings. */
  private firstBoardings(problem: SweepProblem): { start: number; slot: Slot }[] {
    const { board } = this
    const { firstSlot, time } = board
    const firsts: { start: number; slot: Slot }[] = []
    board.stopOfGate.forEach((stop, gate) => {
      const walk = problem.access[stop]
      if (walk === OUT_OF_REACH) return
      const end = firstSlot[gate + 1]
      for (let slot = slotFrom(board, problem.depart + walk, firstSlot[gate], end); slot < end; slot++) {
        const start = countedStart(problem, time[slot] - walk)
        if (start === NO_START || time[slot] - start > problem.maxDuration) break
        firsts.push({ start, slot })
      }
    })
    const order = hasOpenings(problem) ? -1 : 1
    return firsts.sort((a, b) => b.start - a.start || order * (time[b.slot] - time[a.slot]))
  }
}
