import { countStaticPaths, type StaticCount } from '../../core/graph/reductions'
import type { PathSet } from '../../core/paths/path-set'
import { samplePositions } from '../../core/paths/sample'
import type { Task } from '../../core/task'
import type { Answer, Journey, PathVerdict, Sample, Shares, Trace } from '../../shared/answer'
import type { InputOf } from '../../shared/api'
import type { Selection } from '../../shared/api/query'
import type { Columns } from '../../shared/columns'
import type { NetworkMap, Overview, SourceSummary } from '../../shared/overview'
import type { Question } from '../../shared/question'
import { Directory } from '../engine/directory'
import { endsAmong } from '../engine/edges/instance'
import { journeysIn, pathsOf, type Solution } from '../engine/engine'
import { Workspace } from '../engine/workspace'
import { writeWhole } from '../files'
import { readSources, readStaticGraph, rereadSource } from '../import'
import { compile } from '../project/compile'
import type { CompiledSource, ProjectContent } from '../project/content'
import { csvLines } from '../report/csv'
import { journeysCsv } from '../report/journeys-csv'

/** A page of very long journeys ends early, which keeps memory flat. */
const MOST_LEGS_IN_PAGE = 10_000

let loaded: Workspace | undefined

function workspace(): Workspace {
  if (!loaded) throw new Error('No project is loaded.')
  return loaded
}

function selected(
  { question, point, option }: Selection,
  task: Task,
): { solution: Solution; paths: PathSet; exact: boolean } {
  const solution = workspace().solve(question, task)
  return { solution, paths: pathsOf(solution, point, option), exact: solution.answer.points[point].exact }
}

/** What a worker thread can do. Inputs and results are plain data. */
export const operations = {
  async read({ path, columns }: { path: string; columns?: Columns }, task: Task): Promise<CompiledSource[]> {
    return (await readSources(path, task, columns)).map((source) => compile(source, columns))
  },

  async reread(
    { summary, original }: { summary: SourceSummary; original: Uint8Array },
    task: Task,
  ): Promise<CompiledSource> {
    return compile(
      await rereadSource(summary.fileName, original, task, summary.columns, summary.kind),
      summary.columns,
    )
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

  journeys({ offset, limit, ...selection }: InputOf<'query.journeys'>, task: Task): Journey[] {
    const { solution, paths } = selected(selection, task)
    const journeys: Journey[] = []
    let legs = 0
    for (const journey of journeysIn(solution, paths, BigInt(offset), limit)) {
      task.checkpoint()
      journeys.push(journey)
      if ((legs += journey.legs.length) > MOST_LEGS_IN_PAGE) break
    }
    return journeys
  },

  trace({ offset, ...selection }: InputOf<'query.trace'>, task: Task): Trace {
    const { solution, paths } = selected(selection, task)
    return solution.trace(paths.at(BigInt(offset)))
  },

  shares(selection: Selection, task: Task): Shares {
    const { solution, paths, exact } = selected(selection, task)
    return { exact, ...solution.shares(paths, task) }
  },

  sample({ size, seed, ...selection }: InputOf<'query.sample'>, task: Task): Sample {
    const { solution, paths, exact } = selected(selection, task)
    const draws = samplePositions(paths.count, size, seed).map((position) => {
      task.checkpoint()
      return { position: String(position), journey: solution.journey(paths.at(position)) }
    })
    return { exact, draws }
  },

  checkPath: ({ question, path }: InputOf<'query.checkPath'>, task: Task): PathVerdict =>
    workspace().edges.check(question, path, task),

  writeReduction({ from, path }: { from: string; path: string }): string {
    const { source, rows } = workspace().edges.reduction(from)
    writeWhole(path, csvLines(rows))
    return source
  },

  async countStatic(
    { path, from, to, budget }: { path: string; from: string; to: string; budget?: number },
    task: Task,
  ): Promise<StaticCount> {
    const { vertices, ...arcs } = await readStaticGraph(path, task)
    const [source, target] = endsAmong(
      new Directory(vertices.map((id) => ({ id, key: id, name: id }))),
      from,
      to,
    )
    return countStaticPaths({ vertexCount: vertices.length, ...arcs }, source, target, budget, task)
  },

  writeCsv({ question, limit, path }: InputOf<'query.exportCsv'> & { path: string }, task: Task): void {
    writeWhole(path, journeysCsv(workspace().solve(question, task), limit, task))
  },
}

export type Operations = typeof operations
