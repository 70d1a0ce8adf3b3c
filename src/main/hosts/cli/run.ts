import { join } from 'node:path'
import type { CallName, InputOf, ResultOf } from '../../../shared/api'
import { call } from '../../handlers/dispatch'
import { isDatabase } from '../../project/database'
import { Project, PROJECT_EXTENSION } from '../../project/project'
import { readFiles, storeSources } from '../../session/importing'
import { Session } from '../../session/session'
import { Job } from '../../worker/job'
import { clearProgress, showProgress, tell } from './output'

/** The folder of the package, as seen from the built command line. */
export const ROOT = join(__dirname, '..', '..')

/** One run of a command, over the same handlers as the window. */
export class CommandRun {
  readonly job = new Job(showProgress)
  readonly session: Session
  /** Where the next export goes. */
  exportPath: string | null = null

  constructor() {
    this.session = new Session({
      kind: 'cli',
      root: ROOT,
      settingsFile: null,
      projectsFolder: '.',
      emit() {},
      pick: async () => [],
      chooseExportPath: async () => this.exportPath,
      deliver: (path) => ({ kind: 'saved', path }),
    })
  }

  async call<Name extends CallName>(name: Name, input: InputOf<Name>): Promise<ResultOf<Name>> {
    return call(this.session, name, input, this.job).finally(clearProgress)
  }

  /** Opens a project, or reads a timetable into one that is never stored. */
  async open(source: string): Promise<void> {
    const isProject = isDatabase(source) || source.toLowerCase().endsWith(PROJECT_EXTENSION)
    this.session.searcher.warm()
    this.session.use(isProject ? Project.open(source) : Project.inMemory(source))
    if (isProject) return
    const sources = await readFiles(this.session, [source], this.job)
    storeSources(this.session.project, sources)
    for (const { file, what, action, count, outcome } of sources.flatMap(({ summary }) => summary.problems)) {
      if (outcome !== 'repaired')
        tell(`warning: ${file}: ${what} ${action}${count > 1 ? ` (${count} times)` : ''}`)
    }
  }
}

/** Ctrl+C cancels the work, which lets it clear up. */
export async function runCommand(work: (run: CommandRun) => Promise<void>): Promise<void> {
  const run = new CommandRun()
  const cancel = (): void => run.job.cancel()
  process.on('SIGINT', cancel).on('SIGTERM', cancel)
  try {
    await work(run)
  } finally {
    process.off('SIGINT', cancel).off('SIGTERM', cancel)
    await run.session.close()
  }
}
