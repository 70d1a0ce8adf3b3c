import type { Task } from '../../core/task'
import type { Area, FeedExtent } from '../../shared/area'
import type { Columns } from '../../shared/columns'
import type { Encoding } from '../../shared/encodings'
import type { SourceSummary } from '../../shared/overview'
import type { CompiledSource, ProjectContent, StreetFigures } from '../../shared/content'
import { handOver } from '../../system/sharing'
import { compiler, importers, streetImporter } from './importers'
import { workspace } from './loaded'

type Models = ProjectContent['sources']

export const sourceOperations = {
  cautions: (_: null): string[] => workspace().timetable({}).cautions(),

  placeCautions: (_: null): string[] => workspace().placeCautions(),

  async read(
    { path, columns, encoding, area }: { path: string; columns?: Columns; encoding?: Encoding; area?: Area },
    task: Task,
  ): Promise<CompiledSource[]> {
    const [{ readSources }, { compile }] = await Promise.all([importers(), compiler()])
    const read = await readSources(path, task, columns, encoding, area)
    const sources = read.map((source) => compile(source, columns))
    return handOver(
      sources,
      sources.map(({ original }) => original),
    )
  },

  async outlineFile(
    { path, leastBytes }: { path: string; leastBytes: number },
    task: Task,
  ): Promise<FeedExtent | null> {
    return (await importers()).outlineOfPath(path, leastBytes, task)
  },

  async outlineSource(
    { summary, original }: { summary: SourceSummary; original: Uint8Array },
    task: Task,
  ): Promise<FeedExtent | null> {
    return (await importers()).outlineOfZip(summary.fileName, original, 0, task, summary.encoding?.name)
  },

  async reread(
    { summary, original }: { summary: SourceSummary; original: Uint8Array },
    task: Task,
  ): Promise<CompiledSource> {
    if (summary.kind === 'streets') return (await streetImporter()).rereadStreets(summary, original, task)
    const [{ rereadSource, readJoined, geoPackageSources }, { compile }] = await Promise.all([
      importers(),
      compiler(),
    ])
    const chosen = summary.encoding?.chosen ? summary.encoding.name : undefined
    if (summary.ridership) {
      const origin = { fileName: summary.fileName, original }
      const source = compile(await (await importers()).ridershipIn(origin, task, chosen))
      if (source.summary.ridership) source.summary.ridership.choices = summary.ridership.choices
      return source
    }
    const { fileName, layer, join, counts, problems } = summary
    if (layer !== undefined) return compile((await geoPackageSources(fileName, original, task, layer))[0])
    if (join) {
      // What matched was counted against the zones, which are not at hand here.
      const fresh = compile(await readJoined({ fileName, original }, join, null, task, chosen))
      return { ...fresh, summary: { ...fresh.summary, counts, problems } }
    }
    const source = compile(
      await rereadSource(
        summary.fileName,
        original,
        task,
        summary.columns,
        summary.kind,
        chosen,
        summary.cut?.area,
      ),
      summary.columns,
    )
    return handOver(source, [source.original])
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
