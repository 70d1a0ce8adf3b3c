import { z } from 'zod'
import { type CallIn, type CallName, calls, type InputOf, type ResultOf } from '../../shared/api'
import type { Reply } from '../../shared/transport'
import { failureOf } from '../../system/failure'
import type { Session } from '../session/session'
import { validated } from '../../system/validation'
import { Job } from '../../system/job'
import { analysisHandlers } from './analysis'
import { appHandlers } from './app'
import { auditHandlers } from './audit'
import { costHandlers } from './cost'
import { fileHandlers } from './files'
import type { Handler, Handlers } from './handler'
import { impactHandlers } from './impact'
import { loadsHandlers } from './loads'
import { projectHandlers } from './project'
import { publishHandlers } from './publish'
import { reportHandlers } from './report'
import { ridershipHandlers } from './ridership'
import { scenarioHandlers } from './scenario'
import { zoneHandlers } from './zones'

const handlers: Handlers<typeof calls> = {
  ...appHandlers,
  ...fileHandlers,
  ...projectHandlers,
  ...analysisHandlers,
  ...impactHandlers,
  ...auditHandlers,
  ...loadsHandlers,
  ...costHandlers,
  ...publishHandlers,
  ...zoneHandlers,
  ...scenarioHandlers,
  ...reportHandlers,
  ...ridershipHandlers,
}

const requestSchema = z.object({
  name: z.enum(Object.keys(calls) as CallName[], 'no such call'),
  input: z.unknown().optional(),
  task: z.string().max(200).optional(),
})

/** The calls that need no project, or that put another in its place. */
const OUTLASTS_PROJECT = /^(app|files|task)\.|^project\.(current|open|close|import)/

function bodyOf(name: CallName): Handler<CallName> {
  if (calls[name].thread === 'main') return handlers[name as CallIn<'main'>] as Handler<CallName>
  return (input, session, job) => session.ask(name as CallIn<'worker'>, input as never, job)
}

/** Checks a call's input and runs its body. */
export async function call<Name extends CallName>(
  session: Session,
  name: Name,
  input: InputOf<Name>,
  job: Job,
): Promise<ResultOf<Name>> {
  const schema = calls[name].input as z.ZodType as z.ZodType<InputOf<Name>>
  const body = bodyOf(name) as Handler<Name>
  if (!OUTLASTS_PROJECT.test(name)) session.projectJobs.add(job)
  try {
    return await body(validated(schema, input), session, job)
  } finally {
    session.projectJobs.delete(job)
  }
}

/** The one way in for a window: nothing about the message is trusted, and it never throws. */
export async function dispatch(session: Session, message: unknown): Promise<Reply> {
  try {
    const { name, input, task } = validated(requestSchema, message)
    if (task === undefined) return { ok: true, result: await call(session, name, input as never, new Job()) }
    const job = new Job((step, fraction) => session.host.emit({ kind: 'progress', task, step, fraction }))
    session.jobs.set(task, job)
    const result = await call(session, name, input as never, job).finally(() => {
      if (session.jobs.get(task) === job) session.jobs.delete(task)
    })
    return { ok: true, result }
  } catch (error) {
    return { ok: false, failure: failureOf(error) }
  }
}
