import { basename } from 'node:path'
import { InputError } from '../../core/errors'
import type { CompiledSource, ProjectContent } from '../../shared/content'
import type { SourceSummary } from '../../shared/overview'
import type { Job } from '../../system/job'
import { streetFormatOf } from '../../system/street-format'
import type { Project } from '../project/project'
import { WorkerClient } from '../workers/client'
import { contentOf } from './searcher'
import type { Session } from './session'

/** What an import or a removal changes about a project's streets. */
export interface StreetChange {
  /** To be stored with the other sources. */
  sources: CompiledSource[]
  /** The summary of streets that the project already holds, now that it has other stops or places. */
  restated: SourceSummary | null
  notes: string[]
}

const NO_CHANGE: StreetChange = { sources: [], restated: null, notes: [] }

const hasPositions = ({ kind }: Pick<SourceSummary, 'kind'>): boolean => kind === 'gtfs' || kind === 'places'

/** The one file of streets among `paths`, if there is one. */
export function streetFileAmong(paths: string[]): string | null {
  const [first, second] = new Set(paths.filter(streetFormatOf))
  if (second) {
    throw new InputError(
      `${basename(second)} cannot join ${basename(first)}: a project has one file of streets. Download one that covers both, or join them with "osmium merge".`,
    )
  }
  return first ?? null
}

/** Reads the streets at `path` around the stops and places of `project` and of the sources that are being `added`. */
export async function streetChange(
  session: Session,
  project: Project | null,
  { path, added }: { path: string | null; added: CompiledSource[] | null },
  job: Job,
): Promise<StreetChange> {
  const held = project?.sources().find(({ summary }) => summary.kind === 'streets')?.summary
  if (!path && !(held && (added?.some(({ summary }) => hasPositions(summary)) ?? true))) return NO_CHANGE
  session.searcher.makeRoom()
  const worker = new WorkerClient(session.workerScript)
  try {
    const isHeld = ({ summary }: CompiledSource): boolean =>
      project
        ?.sources()
        .some(
          (source) =>
            source.summary.sha256 === summary.sha256 &&
            source.summary.cut?.area.join() === summary.cut?.area.join(),
        ) ?? false
    const models: ProjectContent['sources'] = [
      ...(project ? (await contentOf(project, worker, job)).sources : []),
      ...(added ?? [])
        .filter((source) => !isHeld(source))
        .map(({ summary: { kind }, compiled }) => ({ name: '', kind, compiled })),
    ]
    if (path) {
      const source = await worker.run('readStreets', { path, around: models.filter(hasPositions) }, job)
      job.checkpoint()
      return { ...NO_CHANGE, sources: [source] }
    }
    const figures = held && (await worker.run('streetFigures', { models, fileName: held.fileName }, job))
    if (!held || !figures) return NO_CHANGE
    const { outside, misfit, ...restated } = figures
    const note = `${outside.toLocaleString('en')} of the stops and places ${outside === 1 ? 'lies' : 'lie'} outside the area that was kept of ${held.fileName}, or at its edge. Import that file again to have streets there too.`
    const notes = misfit
      ? [`${held.fileName} ${misfit} Walks are straight lines until you import streets of this place.`]
      : outside > 0
        ? [note]
        : []
    return { sources: [], restated: { ...held, ...restated }, notes }
  } finally {
    void worker.stop()
  }
}
