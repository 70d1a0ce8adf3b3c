import type { auditCalls } from '../../shared/api/audit'
import type { Audit, AuditQuestion } from '../../shared/audit'
import { safeFileName } from '../../system/files'
import type { Job } from '../../system/job'
import { type AuditInputs, auditOf } from '../audit/run'
import { withFindingsFile } from '../audit/table'
import { fingerprintOf } from '../city/fingerprint'
import type { Project } from '../project/project'
import { ridershipOf, ridershipStampOf } from '../session/ridership'
import type { Session } from '../session/session'
import type { Handlers } from './handler'
import { savedOr } from './saved'

const MOST_SAVED = 4

function keyOf(project: Project, question: AuditQuestion): string {
  const { ridership } = question
  const basis = { ...question, table: ridership && ridershipStampOf(project, ridership) }
  return fingerprintOf(project, basis)
}

async function inputsOf(
  session: Session,
  { places, settings, ridership }: AuditQuestion,
  job: Job,
): Promise<AuditInputs> {
  return {
    set: await session.ask('places.get', { places }, job),
    settings,
    table: ridership ? await ridershipOf(session, ridership, job, settings.feeds) : null,
  }
}

export const auditHandlers: Handlers<typeof auditCalls> = {
  'audit.run': (question, session, job) =>
    savedOr<Audit>(
      session,
      'audit',
      MOST_SAVED,
      (project) => keyOf(project, question),
      async () => auditOf(session, await inputsOf(session, question, job), undefined, job),
    ),

  'audit.saved': (question, { project }) =>
    project.documents<Audit>('audit').get(keyOf(project, question)) ?? null,

  async 'audit.table'(question, session, job) {
    const { project, host } = session
    const inputs = await inputsOf(session, question, job)
    const path = await host.chooseExportPath(`${safeFileName(`${project.name} findings`)}.csv`)
    if (path === null) return null
    const { findings, unlisted } = await withFindingsFile(path, (sink) =>
      auditOf(session, inputs, undefined, job, sink),
    )
    return { delivery: host.deliver(path), rows: findings.length + unlisted }
  },
}
