import type { queryCalls } from '../../shared/api/query'
import type { Handlers } from './handler'

export const queryHandlers: Handlers<typeof queryCalls> = {
  'query.run': (question, session, job) =>
    session.ask('answer', { question, findMends: session.host.kind !== 'cli' }, job),

  'query.journeys': (page, session, job) => session.ask('journeys', page, job),

  'query.trace': (journey, session, job) => session.ask('trace', journey, job),

  'query.shares': (selection, session, job) => session.ask('shares', selection, job),

  'query.sample': (draws, session, job) => session.ask('sample', draws, job),

  'query.checkPath': (path, session, job) => session.ask('checkPath', path, job),
}
