import type { Task } from '../../../core/task'
import type { Columns } from '../../../shared/columns'
import type { SourceSummary } from '../../../shared/overview'
import { readSources, rereadSource } from '../../import'
import { compile } from '../../project/compile'
import type { CompiledSource } from '../../project/content'

export const sourceOperations = {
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
}
