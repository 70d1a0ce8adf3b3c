import { InputError } from '../../core/errors'
import type { ridershipCalls } from '../../shared/api/ridership'
import { heldTable, storeChoices } from '../session/ridership'
import type { Handlers } from './handler'
import { importInto, stateOf } from './project'

export const ridershipHandlers: Handlers<typeof ridershipCalls> = {
  async 'ridership.import'({ token }, session, job) {
    const { project } = session
    const source = await session.ask('readRidership', { path: session.files.get(token).path }, job)
    if (session.current !== project)
      throw new InputError('The project was closed while the file was read, so nothing was imported.')
    return importInto(session, { sources: [source], scenarios: [], streetFile: null }, job)
  },

  async 'ridership.ids'({ table, choices }, session, job) {
    return session.ask('ridershipIds', { ...(await heldTable(session, table, job)), choices }, job)
  },

  async 'ridership.lookUp'({ table, choices, token }, session, job) {
    const { path } = session.files.get(token)
    return session.ask(
      'lookUpIds',
      { table: { ...(await heldTable(session, table, job)), choices }, path },
      job,
    )
  },

  'ridership.choose'({ table, choices }, session) {
    storeChoices(session.project, table, choices)
    return stateOf(session)
  },
}
