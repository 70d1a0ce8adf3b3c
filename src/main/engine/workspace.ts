import type { PlaceTable } from '../../core/analysis/place-table'
import { InputError } from '../../core/errors'
import type { EdgeTable } from '../../core/graph/edge-table'
import type { Task } from '../../core/task'
import type { Feed } from '../../core/transit/feed'
import { networkOf } from '../../core/transit/network'
import type { SourceSummary } from '../../shared/overview'
import type { Question } from '../../shared/question'
import type { ProjectContent } from '../project/content'
import { unpack } from '../project/packing'
import { EdgeEngine } from './edges'
import { EdgeNetwork } from './edges/network'
import type { Engine, Solution } from './engine'
import { TimetableEngine } from './timetable'

const KEPT_SOLUTIONS = 4

/** A project's content, unpacked for searching. Listing names its question, so it works whether or not the search was kept. */
export class Workspace {
  readonly engine: Engine
  private readonly solutions = new Map<string, Solution>()

  constructor({ sources }: ProjectContent) {
    const modelsOf = <Model>(wanted: SourceSummary['kind']): (Model & { name: string })[] =>
      sources
        .filter(({ kind }) => kind === wanted)
        .map(({ name, compiled }) => ({ ...unpack<Model>(compiled), name }))
    const [feeds, table] = [modelsOf<Feed>('gtfs'), modelsOf<EdgeTable>('edges').at(0)]
    if (table) this.engine = new EdgeEngine(new EdgeNetwork(table, modelsOf<PlaceTable>('places')))
    else if (feeds.length > 0) this.engine = new TimetableEngine(networkOf(feeds))
    else throw new InputError('The project has no timetable yet. Import one first.')
  }

  get edges(): EdgeEngine {
    if (this.engine instanceof EdgeEngine) return this.engine
    throw new InputError('This works on a connection table or edge list, not on GTFS.')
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
