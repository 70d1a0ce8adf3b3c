import type { ProjectContent } from '../../shared/content'
import type { Project, StoredSource } from '../project/project'
import { type InputFor, Interrupted, type Operation, type ResultFor, WorkerClient } from '../workers/client'
import { sharedHeap } from '../workers/threads'
import { freeMegabytes } from '../../system/heap'
import { Job } from '../../system/job'
import { whileWanted } from '../../system/waiting'

/** With less of a shared heap free, what the searcher keeps is worth less than the room. */
const AMPLE_MEGABYTES = 2560

/** Keeps a worker loaded with a project as it now stands, and starts another if that one dies. */
export class Searcher {
  private worker?: WorkerClient
  private loaded?: { project: Project; stamp: string; done: Promise<void>; scenarios?: string }

  constructor(private readonly script: string) {}

  /** Starts the thread ahead of the first call. */
  warm(): WorkerClient {
    if (!this.worker?.alive) {
      this.worker = new WorkerClient(this.script)
      this.loaded = undefined
    }
    return this.worker
  }

  /** Ends an idle worker that may hold much of a shared heap, ahead of work in other threads. */
  makeRoom(): void {
    if (sharedHeap && this.worker?.idle && freeMegabytes(sharedHeap) < AMPLE_MEGABYTES)
      void this.worker.terminate(new Interrupted())
  }

  /** A call whose thread is ended for the sake of another is made again. */
  async run<Name extends Operation>(
    project: Project,
    operation: Name,
    input: InputFor<Name>,
    job: Job,
  ): Promise<ResultFor<Name>> {
    try {
      return await this.attempt(project, operation, input, job)
    } catch (error) {
      if (!(error instanceof Interrupted)) throw error
      job.checkpoint()
      if (!this.worker) throw error
      return this.run(project, operation, input, job)
    }
  }

  private async attempt<Name extends Operation>(
    project: Project,
    operation: Name,
    input: InputFor<Name>,
    job: Job,
  ): Promise<ResultFor<Name>> {
    const worker = this.warm()
    const stamp = stampOf(project)
    if (this.loaded?.project !== project || this.loaded.stamp !== stamp) {
      // Every call waits for this load, so no one call may cancel it.
      // Loads take turns, or a slow one could end last and leave the worker with the wrong project.
      const start = (): Promise<void> => load(worker, project, new Job(job.report))
      const done = this.loaded ? this.loaded.done.then(start, start) : start()
      const loading = (this.loaded = { project, stamp, done })
      done.catch(() => this.loaded === loading && (this.loaded = undefined))
    }
    const { loaded } = this
    await whileWanted(loaded.done, job)
    job.checkpoint()
    const scenarios = project.scenarios()
    if (this.loaded !== loaded) return this.attempt(project, operation, input, job)
    // Orders are carried out in turn, so this one needs no waiting for.
    if (loaded.scenarios !== JSON.stringify(scenarios))
      worker.run('setScenarios', scenarios, new Job()).catch(() => {})
    loaded.scenarios = JSON.stringify(scenarios)
    return worker.run(operation, input, job)
  }

  async stop(): Promise<void> {
    const { worker } = this
    this.worker = undefined
    await worker?.stop()
  }
}

/** No search rests on a ridership table, so one can come and go without a new load or the loss of kept results. */
const searchedSources = (project: Project): StoredSource[] =>
  project.sources().filter(({ summary }) => summary.kind !== 'ridership')

/** Changes with the project's sources. Another window or command may change them, so the file itself is asked. */
export function stampOf(project: Project): string {
  return JSON.stringify(
    searchedSources(project).map(({ summary }) => [
      summary.name,
      (summary.kept ?? summary).sha256,
      summary.columns,
      ...[summary.layer, summary.join].filter(Boolean),
      ...(summary.encoding?.chosen ? [summary.encoding.name] : []),
      ...(summary.cut ? [summary.cut.area] : []),
    ]),
  )
}

/** What a worker loads. Sources that another version compiled are read again on the way. */
export async function contentOf(project: Project, worker: WorkerClient, job: Job): Promise<ProjectContent> {
  const sources: ProjectContent['sources'] = []
  for (const { summary, stale } of searchedSources(project)) {
    const { name, kind } = summary
    const original = stale && project.bytesOf(name, 'original')
    const fresh = original ? await worker.run('reread', { summary, original }, job, [original]) : null
    if (fresh && !project.readOnly) project.putSource(name, fresh)
    sources.push({ name, kind, compiled: fresh?.compiled ?? project.bytesOf(name, 'compiled') })
  }
  return { sources, scenarios: project.scenarios() }
}

async function load(worker: WorkerClient, project: Project, job: Job): Promise<void> {
  const content = await contentOf(project, worker, job)
  await worker.run(
    'load',
    content,
    job,
    content.sources.map(({ compiled }) => compiled),
  )
}
