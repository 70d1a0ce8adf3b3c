import type { impactCalls } from '../../shared/api/impact'
import type { Impact, ImpactQuestion } from '../../shared/impact'
import type { Job } from '../../system/job'
import { fingerprintOf } from '../city/fingerprint'
import { KeptSearches } from '../impact/kept'
import { type ImpactInputs, impactOf, keptImpact } from '../impact/run'
import type { Project } from '../project/project'
import { ridershipOf, ridershipTablesOf } from '../session/ridership'
import type { Session } from '../session/session'
import type { Handlers } from './handler'

const MOST_SAVED = 4

/** Equal for two questions exactly if nothing that their results rest on differs. */
function keyOf(project: Project, question: ImpactQuestion): string {
  const { ridership, sides } = question
  const table = ridershipTablesOf(project).find(
    ({ summary }) => 'table' in ridership && summary.name === ridership.table,
  )?.summary
  const basis = {
    ...question,
    settings: {},
    sides: sides.map((settings) => fingerprintOf(project, { settings })),
    table: table && [table.sha256, table.encoding?.name, table.ridership?.choices],
  }
  return fingerprintOf(project, basis)
}

/** The stored result, or else that of `work`, which is then stored. */
async function savedOr<Result extends Impact | null>(
  session: Session,
  question: ImpactQuestion,
  work: () => Promise<Result>,
): Promise<Impact | Result> {
  const { project } = session
  const key = keyOf(project, question)
  const saved = project.documents<Impact>('impact').get(key)
  if (saved) return saved
  const result = await work()
  // After an edit meanwhile, it is not known which state of the project the result is for.
  if (!result || session.current !== project || project.readOnly || keyOf(project, question) !== key)
    return result
  project.change(() => {
    project.putDocument('impact', key, result)
    for (const name of [...project.documents('impact').keys()].slice(0, -MOST_SAVED))
      project.removeDocument('impact', name)
  })
  return result
}

async function inputsOf(
  session: Session,
  { ridership, ...terms }: ImpactQuestion,
  job: Job,
): Promise<ImpactInputs> {
  return {
    table: await ridershipOf(session, ridership, job, terms.sides[0].feeds),
    terms,
    zones: terms.groups ? await session.ask('places.get', { places: terms.groups.places }, job) : null,
  }
}

export const impactHandlers: Handlers<typeof impactCalls> = {
  'impact.run': (question, session, job) =>
    savedOr(session, question, async () =>
      impactOf(session, await inputsOf(session, question, job), undefined, job),
    ),

  'impact.saved': (question, session, job) =>
    savedOr(session, question, async () =>
      KeptSearches.of(session.project).isEmpty
        ? null
        : keptImpact(session, await inputsOf(session, question, job), job),
    ),
}
