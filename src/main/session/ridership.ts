import { InputError } from '../../core/errors'
import type { CompiledSource } from '../../shared/content'
import type { Settings } from '../../shared/question'
import type { Ridership, RidershipChoices, RidershipQuestion } from '../../shared/ridership'
import { sheetAmong } from '../../shared/ridershipChoices'
import type { Job } from '../../system/job'
import type { Project, StoredSource } from '../project/project'
import type { InputFor } from '../workers/client'
import type { Session } from './session'

export type PackedTable = InputFor<'ridershipIds'>

export function ridershipTablesOf(project: Project): StoredSource[] {
  return project.sources().filter(({ summary }) => summary.kind === 'ridership')
}

/** Differs whenever the trips of a table may. Undefined for an estimate, whose question says it all. */
export function ridershipStampOf(project: Project, question: RidershipQuestion): unknown[] | undefined {
  const table = ridershipTablesOf(project).find(
    ({ summary }) => 'table' in question && summary.name === question.table,
  )?.summary
  return table && [table.sha256, table.encoding?.name, table.ridership?.choices]
}

function storedTable(project: Project, name: string): StoredSource {
  const stored = ridershipTablesOf(project).find(({ summary }) => summary.name === name)
  if (!stored) throw new InputError(`The project has no ridership table named "${name}".`)
  return stored
}

export function packedTable(
  name: string,
  { summary, compiled }: Omit<CompiledSource, 'original'>,
): PackedTable {
  const { fileName, sha256, ridership } = summary
  return { name, file: { fileName, sha256 }, compiled, choices: ridership?.choices ?? {} }
}

/** A table of the project, with its stored choices. One that another version compiled is read again. */
export async function heldTable(session: Session, name: string, job: Job): Promise<PackedTable> {
  const { project } = session
  const { summary, stale } = storedTable(project, name)
  if (!stale) return packedTable(name, { summary, compiled: project.bytesOf(name, 'compiled') })
  const fresh = await session.ask('reread', { summary, original: project.bytesOf(name, 'original') }, job)
  const isUnchanged = JSON.stringify(storedTable(project, name).summary) === JSON.stringify(summary)
  if (isUnchanged && !project.readOnly) project.putSource(name, fresh)
  return packedTable(name, fresh)
}

/** The trips that an analysis is about. `feeds` picks among versions of a feed that share their ids. */
export async function ridershipOf(
  session: Session,
  question: RidershipQuestion,
  job: Job,
  feeds?: Settings['feeds'],
): Promise<Ridership> {
  if ('estimate' in question) return session.ask('estimateRidership', question.estimate, job)
  const table = { ...(await heldTable(session, question.table, job)), feeds }
  return session.ask('resolveRidership', { table, trips: question.trips }, job)
}

export function storeChoices(project: Project, name: string, choices: RidershipChoices): void {
  project.change(() => {
    const { summary } = storedTable(project, name)
    const sheets = summary.ridership?.sheets ?? []
    const sheet = choices.sheet === undefined ? undefined : sheetAmong(name, sheets, choices.sheet).name
    const { ends } = choices
    if (
      ends &&
      !project.sources().some(({ summary: other }) => other.kind === 'places' && other.name === ends)
    )
      throw new InputError(`The project has no places named "${ends}".`)
    project.putSummary({ ...summary, ridership: { sheets, choices: { ...choices, sheet } } })
  })
}
