import type { impactCalls } from '../../shared/api/impact'
import type { Impact, ImpactQuestion } from '../../shared/impact'
import type { Job } from '../../system/job'
import { fingerprintOf } from '../city/fingerprint'
import { KeptSearches } from '../impact/kept'
import { groupZonesOf, type ImpactInputs, impactOf, keptImpact } from '../impact/run'
import type { Project } from '../project/project'
import { ridershipOf, ridershipStampOf } from '../session/ridership'
import type { Session } from '../session/session'
import type { Handlers } from './handler'
import { savedOr } from './saved'

const MOST_SAVED = 4

/** Equal for two questions exactly if nothing that their results rest on differs. */
function keyOf(project: Project, question: ImpactQuestion): string {
  const { ridership, sides } = question
  const basis = {
    ...question,
    settings: {},
    sides: sides.map((settings) => fingerprintOf(project, { settings })),
    table: ridershipStampOf(project, ridership),
  }
  return fingerprintOf(project, basis)
}

function savedImpactOr<Result extends Impact | null>(
  session: Session,
  question: ImpactQuestion,
  work: () => Promise<Result>,
): Promise<Impact | Result> {
  return savedOr<Impact, Result>(session, 'impact', MOST_SAVED, (project) => keyOf(project, question), work)
}

async function inputsOf(
  session: Session,
  { ridership, ...terms }: ImpactQuestion,
  job: Job,
): Promise<ImpactInputs> {
  return {
    table: await ridershipOf(session, ridership, job, terms.sides[0].feeds),
    terms,
    zones: terms.groups ? await groupZonesOf(session, terms.groups.places, job) : null,
  }
}

export const impactHandlers: Handlers<typeof impactCalls> = {
  'impact.run': (question, session, job) =>
    savedImpactOr(session, question, async () =>
      impactOf(session, await inputsOf(session, question, job), undefined, job),
    ),

  'impact.saved': (question, session, job) =>
    savedImpactOr(session, question, async () =>
      KeptSearches.of(session.project).isEmpty
        ? null
        : keptImpact(session, await inputsOf(session, question, job), job),
    ),
}
