import { countStaticPaths, type StaticCount } from '../../core/graph/reductions'
import type { Task } from '../../core/task'
import type { PathVerdict } from '../../shared/answer'
import type { InputOf } from '../../shared/api'
import type { Encoding } from '../../shared/encodings'
import type { Problem } from '../../shared/problem'
import { Directory } from '../../engine/directory'
import { endsAmong } from '../../engine/edges/instance'
import { writeWhole } from '../../system/files'
import { csvLines } from '../../system/csv'
import { importers } from './importers'
import { workspace } from './loaded'

export const edgeOperations = {
  'query.checkPath': ({ question, path }: InputOf<'query.checkPath'>, task: Task): PathVerdict =>
    workspace().edges.check(question, path, task),

  writeReduction({ from, path }: { from: string; path: string }): string {
    const { source, rows } = workspace().edges.reduction(from)
    writeWhole(path, csvLines(rows))
    return source
  },

  async countStatic(
    {
      path,
      from,
      to,
      budget,
      encoding,
    }: { path: string; from: string; to: string; budget?: number; encoding?: Encoding },
    task: Task,
  ): Promise<StaticCount & { problems: Problem[] }> {
    const { vertices, problems, ...arcs } = await (await importers()).readStaticGraph(path, task, encoding)
    const [source, target] = endsAmong(
      new Directory(vertices.map((id) => ({ id, key: id, name: id }))),
      from,
      to,
    )
    return {
      ...countStaticPaths({ vertexCount: vertices.length, ...arcs }, source, target, budget, task),
      problems,
    }
  },
}
