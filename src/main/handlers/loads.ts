import type { loadsCalls } from '../../shared/api/loads'
import type { Loads, LoadsQuestion } from '../../shared/loads'
import { safeFileName } from '../../system/files'
import type { Job } from '../../system/job'
import { fingerprintOf } from '../city/fingerprint'
import { loadsOf, pairsOfOrigin } from '../loads/run'
import type { Project } from '../project/project'
import { ridershipOf, ridershipStampOf } from '../session/ridership'
import type { Session } from '../session/session'
import type { Handlers } from './handler'

/** So that exporting what is in view needs no new search. */
const latest = new WeakMap<Project, { key: string; loads: Loads }>()

/** Equal for two questions exactly if nothing that their results rest on differs. */
function keyOf(project: Project, { sides, places, ridership, valueOfTime = 0 }: LoadsQuestion): string {
  const table = ridership && ridershipStampOf(project, ridership)
  const bases = sides.map((settings) => ({ settings, places, ridership, valueOfTime, table }))
  return bases.map((basis) => fingerprintOf(project, basis)).join()
}

export async function loadsFor(session: Session, question: LoadsQuestion, job: Job): Promise<Loads> {
  const { project } = session
  const { sides, places, ridership, valueOfTime } = question
  const key = keyOf(project, question)
  const kept = latest.get(project)
  if (kept?.key === key) return kept.loads
  const table = ridership ? await ridershipOf(session, ridership, job, sides[0].feeds) : null
  const loads = await loadsOf(session, { sides, places, table, valueOfTime }, undefined, job)
  // After an edit meanwhile, it is not known which state of the project the result is for.
  if (session.current === project && keyOf(project, question) === key) latest.set(project, { key, loads })
  return loads
}

export const loadsHandlers: Handlers<typeof loadsCalls> = {
  'loads.run': (question, session, job) => loadsFor(session, question, job),

  'loads.pairs': (question, session, job) => pairsOfOrigin(session, question, job),

  async 'loads.savePairs'(question, session, job) {
    const { project, host } = session
    const pairsPath = await host.chooseExportPath(`${safeFileName(`${project.name} pairs`)}.csv`)
    if (pairsPath === null) return null
    const { warnings } = await loadsOf(session, { ...question, table: null, pairsPath }, undefined, job)
    return { delivery: host.deliver(pairsPath), warnings }
  },
}
