import type { Task } from '../../core/task'
import type { Answer, Journey, Trace } from '../../shared/answer'
import type { InputOf } from '../../shared/api'
import type { NetworkMap, Overview } from '../../shared/overview'
import type { Question } from '../../shared/question'
import { Workspace } from '../engine/workspace'
import { writeWhole } from '../files'
import { readSources, rereadSource } from '../import'
import { compile } from '../project/compile'
import type { CompiledSource, ProjectContent } from '../project/content'
import { journeysCsv } from '../report/journeys-csv'

let loaded: Workspace | undefined

function workspace(): Workspace {
  if (!loaded) throw new Error('No project is loaded.')
  return loaded
}

/** What a worker thread can do. Inputs and results are plain data. */
export const operations = {
  async read(path: string, task: Task): Promise<CompiledSource[]> {
    return (await readSources(path, task)).map(compile)
  },

  async reread(
    { fileName, original }: { fileName: string; original: Uint8Array },
    task: Task,
  ): Promise<CompiledSource> {
    return compile(await rereadSource(fileName, original, task))
  },

  load(content: ProjectContent): void {
    loaded = undefined
    loaded = new Workspace(content)
  },

  overview: (_: null): Overview => workspace().engine.overview(),

  map: (_: null): NetworkMap => workspace().engine.map(),

  /** `findMends` spends further searches on a question that has no answer. */
  answer({ question, findMends }: { question: Question; findMends: boolean }, task: Task): Answer {
    const { answer } = workspace().solve(question, task)
    if (!findMends || answer.noResult?.mends.length !== 0) return answer
    return { ...answer, noResult: { ...answer.noResult, mends: workspace().engine.mends(question, task) } }
  },

  journeys({ question, point, option, offset, limit }: InputOf<'query.journeys'>, task: Task): Journey[] {
    const journeys: Journey[] = []
    for (const journey of workspace().solve(question, task).list(point, option).journeys(BigInt(offset))) {
      if (journeys.length === limit) break
      journeys.push(journey)
      task.checkpoint()
    }
    return journeys
  },

  trace({ question, point, option, offset }: InputOf<'query.trace'>, task: Task): Trace {
    return workspace().solve(question, task).list(point, option).trace(BigInt(offset))
  },

  writeCsv({ question, limit, path }: InputOf<'query.exportCsv'> & { path: string }, task: Task): void {
    writeWhole(path, journeysCsv(workspace().solve(question, task), limit, task))
  },
}

export type Operations = typeof operations
