import { basename, extname } from 'node:path'
import type { CompiledSource } from '../project/content'
import type { Project } from '../project/project'
import { WorkerClient } from '../worker/client'
import type { Job } from '../worker/job'
import type { Session } from './session'

/** Reads files in a worker of their own, so that searches go on meanwhile and its memory is given back after. */
export async function readFiles(session: Session, paths: string[], job: Job): Promise<CompiledSource[]> {
  const worker = new WorkerClient(session.workerScript)
  try {
    const sources: CompiledSource[] = []
    for (const [index, path] of paths.entries()) {
      sources.push(
        ...(await worker.run('read', path, job.part(index / paths.length, (index + 1) / paths.length))),
      )
    }
    job.checkpoint()
    return sources
  } finally {
    void worker.stop()
  }
}

export function stemOf(fileName: string): string {
  return basename(fileName, extname(fileName))
}

/** Stores all of the sources or none. Gives their names, and notes on those that the project already held. */
export function storeSources(
  project: Project,
  sources: CompiledSource[],
): { names: string[]; notes: string[] } {
  return project.change(() => {
    const names: string[] = []
    const notes: string[] = []
    for (const source of sources) {
      const held = project.sources().map(({ summary }) => summary)
      const twin = held.find(({ sha256 }) => sha256 === source.summary.sha256)
      if (twin) {
        notes.push(
          `${source.summary.fileName} is already in the project as "${twin.name}", and was not added again.`,
        )
        continue
      }
      const stem = stemOf(source.summary.fileName).replaceAll(':', '-') || 'feed'
      let name = stem
      for (let copy = 2; held.some((other) => other.name === name); copy++) name = `${stem}-${copy}`
      project.putSource(name, source)
      names.push(name)
    }
    return { names, notes }
  })
}
