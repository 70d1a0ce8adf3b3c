import { existsSync } from 'node:fs'
import { InputError } from '../../core/errors'
import { Project } from '../project/project'
import type { InputFor, Operation, ResultFor } from '../workers/client'
import type { Job } from '../../system/job'
import { workerScriptIn } from '../workers/threads'
import { ChosenFiles } from './chosen-files'
import type { Host } from './host'
import { Searcher } from './searcher'
import { SettingsFile } from './settings'

const MOST_RECENT = 8

/** One window or one command: its project, its worker and the calls under way. */
export class Session {
  readonly settings: SettingsFile
  readonly files = new ChosenFiles()
  /** By the name that their caller gave. */
  readonly jobs = new Map<string, Job>()
  /** The calls that concern the open project, and are cancelled when it closes. */
  readonly projectJobs = new Set<Job>()
  readonly workerScript: string
  readonly searcher: Searcher
  private open: Project | null = null
  private toOpen: string | null = null

  constructor(readonly host: Host) {
    this.settings = new SettingsFile(host.settingsFile)
    this.workerScript = workerScriptIn(host.root)
    this.searcher = new Searcher(this.workerScript)
  }

  /** Opens `path`, else the last project, when the window next asks; so the window can show why that failed. */
  startWith(path: string | undefined): void {
    const last = this.settings.get('current')
    this.toOpen = path ?? (last && existsSync(last) ? last : null)
    this.searcher.warm()
  }

  get current(): Project | null {
    const path = this.toOpen
    this.toOpen = null
    if (path) this.use(Project.open(path))
    return this.open
  }

  get project(): Project {
    const project = this.current
    if (!project) throw new InputError('No project is open.')
    return project
  }

  get projectName(): string | null {
    return this.open?.name ?? null
  }

  /** Makes this the open project, and closes the one before. */
  use(project: Project | null): void {
    if (this.open && project !== this.open) {
      for (const job of this.projectJobs) job.cancel()
      this.open.close()
    }
    this.open = project
    this.toOpen = null
    const others = this.settings.get('recent').filter((path) => path !== project?.path)
    const recent = project ? [project.path, ...others].slice(0, MOST_RECENT) : others
    this.settings.update({ recent, current: project?.path ?? null })
    this.host.stateChanged?.()
  }

  /** Runs an operation on the open project, in the worker. */
  ask<Name extends Operation>(operation: Name, input: InputFor<Name>, job: Job): Promise<ResultFor<Name>> {
    return this.searcher.run(this.project, operation, input, job)
  }

  async close(): Promise<void> {
    for (const job of [...this.jobs.values(), ...this.projectJobs]) job.cancel()
    await this.searcher.stop()
    this.open?.close()
    this.open = null
    this.files.dispose()
  }
}
