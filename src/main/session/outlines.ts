import { statSync } from 'node:fs'
import { InputError } from '../../core/errors'
import type { FeedExtent } from '../../shared/area'
import type { Job } from '../../system/job'
import { WorkerClient } from '../workers/client'
import { storedSummary } from './importing'
import type { Session } from './session'

/** Of a feed's tables: about four million stop times. From here on, the window offers to cut it first. */
const LARGE_BYTES = 200e6
/** No real feed shrinks more than this when it is zipped. */
const BEST_PACKING = 100

/** The first of these files that holds a very large feed. A file at fault is left for its import to refuse. */
export async function outlineOfLarge(
  session: Session,
  paths: string[],
  job: Job,
): Promise<FeedExtent | null> {
  for (const path of paths) {
    const stats = statSync(path, { throwIfNoEntry: false })
    if (!stats || (stats.isFile() && stats.size < LARGE_BYTES / BEST_PACKING)) continue
    const worker = new WorkerClient(session.workerScript)
    try {
      const outline = await worker.run('outlineFile', { path, leastBytes: LARGE_BYTES }, job)
      if (outline) return outline
    } catch (error) {
      if (!(error instanceof InputError)) throw error
    } finally {
      await worker.terminate()
    }
  }
  return null
}

/** All of a stored feed, whatever it is cut to. */
export async function outlineOfSource(session: Session, name: string, job: Job): Promise<FeedExtent> {
  const summary = storedSummary(session.project, name)
  const worker = new WorkerClient(session.workerScript)
  try {
    const original = summary.kind === 'gtfs' && session.project.bytesOf(name, 'original')
    const outline = original && (await worker.run('outlineSource', { summary, original }, job, [original]))
    if (!outline) throw new InputError(`"${name}" is no GTFS feed, so it cannot be cut to an area.`)
    return outline
  } finally {
    await worker.terminate()
  }
}
