import type { Task } from '../../core/task'
import type { Columns } from '../../shared/columns'
import type { Encoding } from '../../shared/encodings'
import type { SourceSummary } from '../../shared/overview'
import { compile } from '../../import/compile'
import type { CompiledSource } from '../../shared/content'
import { importers } from './importers'
import { workspace } from './loaded'

export const sourceOperations = {
  cautions: (_: null): string[] => workspace().timetable({}).cautions(),

  placeCautions: (_: null): string[] => workspace().placeCautions(),

  async read(
    { path, columns, encoding }: { path: string; columns?: Columns; encoding?: Encoding },
    task: Task,
  ): Promise<CompiledSource[]> {
    const { readSources } = await importers()
    return (await readSources(path, task, columns, encoding)).map((source) => compile(source, columns))
  },

  async reread(
    { summary, original }: { summary: SourceSummary; original: Uint8Array },
    task: Task,
  ): Promise<CompiledSource> {
    const { rereadSource } = await importers()
    const chosen = summary.encoding?.chosen ? summary.encoding.name : undefined
    return compile(
      await rereadSource(summary.fileName, original, task, summary.columns, summary.kind, chosen),
      summary.columns,
    )
  },
}
