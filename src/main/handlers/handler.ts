import type { CallIn, CallName, InputOf, ResultOf } from '../../shared/api'
import type { Session } from '../session/session'
import type { Job } from '../../system/job'

export type Handler<Name extends CallName> = (
  input: InputOf<Name>,
  session: Session,
  job: Job,
) => ResultOf<Name> | Promise<ResultOf<Name>>

/** A handler for each of a feature's calls that run in the main process. */
export type Handlers<Calls> = { [Name in keyof Calls & CallIn<'main'>]: Handler<Name> }
