import type { Task } from '../../core/task'
import type { Columns } from '../../shared/columns'
import type { SourceSummary } from '../../shared/overview'
import { compile } from '../../import/compile'
import type { CompiledSource } from '../../shared/content'
import { importers } from './importers'
import { workspace } from './loaded'

export const sourceOperations = {
  cautions: (_: null): string[] => workspace().timetable({}).cautions(),

  async read({ path, columns }: { path: string; columns?: Columns }, task: Task): Promise<CompiledSource[]> {
    const { readSources } = await importers()
    return (await readSources(path, task, columns)).map((source) => compile(source, columns))
  },

  async reread(
    { summary, original }: { summary: SourceSummary; original: Uint8Array },
    task: Task,
  ): Promise<CompiledSource> {
    const { rereadSource } = await importers()
    return compile(
      await rereadSource(summary.fileName, original, task, summary.columns, summary.kind),
      summary.columns,
    )
  },
}
