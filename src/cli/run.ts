import { accessSync, constants, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { InputError } from '../core/errors'
import type { Answer } from '../shared/answer'
import type { CallName, InputOf, ResultOf } from '../shared/api'
import type { Columns } from '../shared/columns'
import { type Encoding, NOT_UTF8_TEXT } from '../shared/encodings'
import type { SourceSummary } from '../shared/overview'
import type { Problem } from '../shared/problem'
import { type Question, questionSchema } from '../shared/question'
import { explainFileError } from '../system/files'
import { isDatabase } from '../main/project/database'
import { Project, PROJECT_EXTENSION } from '../main/project/project'
import { storeSources } from '../main/session/importing'
import { Session } from '../main/session/session'
import type { ResultFor } from '../main/workers/client'
import { Job } from '../system/job'
import { storageCaution } from '../system/storage'
import { streetFormatOf } from '../system/street-format'
import { validated } from '../system/validation'
import { clearProgress, showProgress, tell } from './output'
import { ROOT } from './root'

/** One run of a command, over the same handlers as the window. */
export class CommandRun {
  readonly job = new Job(showProgress)
  readonly session: Session
  /** The files that have been read. */
  readonly inputs: string[] = []
  /** For every file of this run that is not in Unicode. */
  encoding?: Encoding
  /** Whether the source is a project file, and not a timetable that was read directly. */
  isProject = false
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
    const { call } = await import('../main/handlers/dispatch')
    return call(this.session, name, input, this.job).finally(clearProgress)
  }

  /** Unlike the window, a command spends no further searches on a question that has no answer. */
  async solve(question: Question): Promise<Answer> {
    return this.session.ask('answer', validated(questionSchema, question), this.job).finally(clearProgress)
  }

  /** Runs a query, and tells each warning that has not been told yet. */
  async answer(question: Question): Promise<Answer> {
    const answer = await this.solve(question)
    this.warn(answer.warnings)
    return answer
  }

  warn(warnings: string[]): void {
    for (const warning of warnings)
      if (this.told.size < this.told.add(warning).size) tell(`warning: ${warning}`)
  }

  /** Where the next export goes. It is checked now, so that no long search is done in vain. */
  outputAt(path: string): string {
    try {
      accessSync(dirname(path), constants.W_OK)
      // Windows numbers its files past what a double holds.
      const [target, ...inputs] = [path, ...this.inputs].map((each) =>
        statSync(each, { bigint: true, throwIfNoEntry: false }),
      )
      if (target?.isDirectory()) throw new InputError(`${path} is a folder.`)
      if (target && inputs.some((input) => input?.ino === target.ino && input.dev === target.dev))
        throw new InputError(`${path} is an input of this command, and would be overwritten.`)
    } catch (error) {
      throw explainFileError(error, path)
    }
    return (this.exportPath = path)
  }

  /** As `outputAt`, for CSV. `other` is the ending of the command's other format, if it has one. */
  csvAt(path: string, other?: string): string {
    if (/\.(xlsx?|ods|(geo)?json|html|pdf|parquet|zip|gz|farefront)$/i.test(path))
      throw new InputError(
        `--out: this command writes CSV${other ? ' or Parquet' : ''}, so ${path} should end in .csv${other ? ` or ${other}` : ''}.`,
      )
    return this.outputAt(path)
  }

  /** Opens a project, or reads a timetable into one that is never stored. */
  async open(source: string, columns?: Columns, encoding?: Encoding): Promise<void> {
    this.encoding = encoding
    const isProject = isDatabase(source) || source.toLowerCase().endsWith(PROJECT_EXTENSION)
    this.isProject = isProject
    this.inputs.push(source)
    const worker = this.session.searcher.warm()
    this.session.use(isProject ? Project.open(source) : Project.inMemory(source))
    const caution = isProject && storageCaution(source)
    if (caution) this.warn([caution])
    if (isProject) {
      this.warnOfStoredEncodings()
      return this.warnOfColumns(columns, [])
    }
    if (streetFormatOf(source))
      throw new InputError(`${source} holds streets, but no timetable. Import it into a project with a feed.`)
    const sources = await worker.run('read', { path: source, columns, encoding }, this.job)
    this.job.checkpoint()
    const summaries = sources.map(({ summary }) => summary)
    if (!summaries.some(({ kind }) => kind === 'gtfs' || kind === 'edges'))
      throw new InputError(
        `${source} holds ${summaries[0].kind}, but no timetable. Give a project, a GTFS feed or a connection table.`,
      )
    this.warn(storeSources(this.session.project, sources).notes)
    this.warnOf(summaries.flatMap(({ problems }) => problems))
    this.warnOfColumns(columns, summaries)
  }

  async readPairs(path: string): Promise<ResultFor<'readPairs'>['pairs']> {
    const { pairs, problems } = await this.session
      .ask('readPairs', { path, encoding: this.encoding }, this.job)
      .finally(clearProgress)
    this.warnOf(problems)
    return pairs
  }

  private warnOfStoredEncodings(): void {
    for (const { summary } of this.encoding ? this.session.project.sources() : []) {
      if (summary.encoding && summary.encoding.name !== this.encoding)
        this.warn([
          `"${summary.name}" stays as it was imported, in ${summary.encoding.name}. To change that, import it again with --encoding.`,
        ])
    }
  }

  warnOfColumns(columns: Columns | undefined, read: Pick<SourceSummary, 'kind'>[]): void {
    if (columns && !read.some(({ kind }) => kind === 'edges'))
      this.warn(['--columns has no effect, since no connection table is read from a file.'])
  }

  /** Tells what an import left out, noted or took for the encoding, where no summary is shown. */
  warnOf(problems: Problem[]): void {
    const firstOf = ([first]: Problem['examples']): string =>
      first?.line ? ` Line ${first.line}: ${first.detail}` : ''
    const told = problems.filter(({ outcome, what }) => outcome !== 'repaired' || what === NOT_UTF8_TEXT)
    this.warn(
      told.map(({ file, what, action, count, examples }) =>
        what === NOT_UTF8_TEXT
          ? `${file}: ${what} ${action} ${examples[0].line === null ? 'It' : `Line ${examples[0].line}`} has "${examples[0].detail}". See --encoding.`
          : `${file}: ${what} ${action}${count > 1 ? ` (${count} times)` : ''}${firstOf(examples)}`,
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
