import { statSync } from 'node:fs'
import { join } from 'node:path'
import { InputError } from '../../../core/errors'
import type { Answer } from '../../../shared/answer'
import type { CallName, InputOf, ResultOf } from '../../../shared/api'
import type { Columns } from '../../../shared/columns'
import type { Problem } from '../../../shared/problem'
import type { Question } from '../../../shared/question'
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
  /** The files that have been read. */
  readonly inputs: string[] = []
  private exportPath: string | null = null
  private readonly told = new Set<string>()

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

  /** Runs a query, and tells each warning that has not been told yet. */
  async answer(question: Question): Promise<Answer> {
    const answer = await this.call('query.run', question)
    this.warn(answer.warnings)
    return answer
  }

  warn(warnings: string[]): void {
    for (const warning of warnings)
      if (this.told.size < this.told.add(warning).size) tell(`warning: ${warning}`)
  }

  /** Where the next export goes, which must be none of the files that this run reads. */
  outputAt(path: string): string {
    const target = statSync(path, { throwIfNoEntry: false })
    const isInput = (input: string): boolean =>
      statSync(input).ino === target?.ino && statSync(input).dev === target.dev
    if (target && this.inputs.some(isInput))
      throw new InputError(`${path} is an input of this command, and would be overwritten.`)
    return (this.exportPath = path)
  }

  /** Opens a project, or reads a timetable into one that is never stored. */
  async open(source: string, columns?: Columns): Promise<void> {
    const isProject = isDatabase(source) || source.toLowerCase().endsWith(PROJECT_EXTENSION)
    this.inputs.push(source)
    this.session.searcher.warm()
    this.session.use(isProject ? Project.open(source) : Project.inMemory(source))
    if (isProject) return
    const sources = await readFiles(this.session, [source], this.job, columns)
    storeSources(this.session.project, sources)
    this.warnOf(sources.flatMap(({ summary }) => summary.problems))
  }

  /** Tells what an import left out or noted, where no summary is shown. */
  warnOf(problems: Problem[]): void {
    const told = problems.filter(({ outcome }) => outcome !== 'repaired')
    this.warn(
      told.map(
        ({ file, what, action, count }) =>
          `${file}: ${what} ${action}${count > 1 ? ` (${count} times)` : ''}`,
      ),
    )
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
