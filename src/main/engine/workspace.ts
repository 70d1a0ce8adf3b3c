import { InputError } from '../../core/errors'
import type { Task } from '../../core/task'
import type { Feed } from '../../core/transit/feed'
import { networkOf } from '../../core/transit/network'
import type { Question } from '../../shared/question'
import type { ProjectContent } from '../project/content'
import { unpack } from '../project/packing'
import type { Engine, Solution } from './engine'
import { TimetableEngine } from './timetable'

const KEPT_SOLUTIONS = 4

/** A project's content, unpacked for searching. Listing names its question, so it works whether or not the search was kept. */
export class Workspace {
  readonly engine: Engine
  private readonly solutions = new Map<string, Solution>()

  constructor({ sources }: ProjectContent) {
    if (sources.length === 0) throw new InputError('The project has no timetable yet. Import one first.')
    this.engine = new TimetableEngine(
      networkOf(sources.map(({ name, compiled }) => ({ ...unpack<Feed>(compiled), name }))),
    )
  }

  solve(question: Question, task: Task): Solution {
    const key = JSON.stringify(Object.entries(question).sort())
    const solution = this.solutions.get(key) ?? this.engine.solve(question, task)
    this.solutions.delete(key)
    this.solutions.set(key, solution)
    const [oldest] = this.solutions.keys()
    if (this.solutions.size > KEPT_SOLUTIONS) this.solutions.delete(oldest)
    return solution
  }
}
