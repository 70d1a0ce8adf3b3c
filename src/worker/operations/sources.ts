import type { Task } from '../../core/task'
import type { Columns } from '../../shared/columns'
import type { Encoding } from '../../shared/encodings'
import type { SourceSummary } from '../../shared/overview'
import type { CompiledSource, ProjectContent, StreetFigures } from '../../shared/content'
import { compiler, importers, streetImporter } from './importers'
import { workspace } from './loaded'

type Models = ProjectContent['sources']

export const sourceOperations = {
  cautions: (_: null): string[] => workspace().timetable({}).cautions(),

  placeCautions: (_: null): string[] => workspace().placeCautions(),

  async read(
    { path, columns, encoding }: { path: string; columns?: Columns; encoding?: Encoding },
    task: Task,
  ): Promise<CompiledSource[]> {
    const [{ readSources }, { compile }] = await Promise.all([importers(), compiler()])
    return (await readSources(path, task, columns, encoding)).map((source) => compile(source, columns))
  },

  async reread(
    { summary, original }: { summary: SourceSummary; original: Uint8Array },
    task: Task,
  ): Promise<CompiledSource> {
    if (summary.kind === 'streets') return (await streetImporter()).rereadStreets(summary, original, task)
    const [{ rereadSource }, { compile }] = await Promise.all([importers(), compiler()])
    const chosen = summary.encoding?.chosen ? summary.encoding.name : undefined
    if (summary.ridership) {
      const origin = { fileName: summary.fileName, original }
      const source = compile(await (await importers()).ridershipIn(origin, task, chosen))
      if (source.summary.ridership) source.summary.ridership.choices = summary.ridership.choices
      return source
    }
    return compile(
      await rereadSource(summary.fileName, original, task, summary.columns, summary.kind, chosen),
      summary.columns,
    )
  },

  async readStreets({ path, around }: { path: string; around: Models }, task: Task): Promise<CompiledSource> {
    const { readStreets, anchorsIn } = await streetImporter()
    return readStreets(path, anchorsIn(around), task)
  },

  streetFigures: async ({
    models,
    fileName,
  }: {
    models: Models
    fileName: string
  }): Promise<StreetFigures | null> => (await streetImporter()).figuresAmong(models, fileName),
}
