import { InputError } from '../../core/errors'
import type { ImportResult } from '../../shared/api/project'
import type { zoneCalls } from '../../shared/api/zones'
import type { CompiledSource } from '../../shared/content'
import type { Encoding } from '../../shared/encodings'
import type { JoinRequest } from '../../shared/zones'
import type { Job } from '../../system/job'
import { contentOf } from '../session/searcher'
import type { Session } from '../session/session'
import { WorkerClient } from '../workers/client'
import type { Handlers } from './handler'
import { importInto } from './project'

function store(session: Session, source: CompiledSource, job: Job): Promise<ImportResult> {
  job.checkpoint()
  return importInto(session, { sources: [source], scenarios: [], streetFile: null }, job)
}

export async function joinTable(
  session: Session,
  path: string,
  request: JoinRequest,
  job: Job,
  encoding?: Encoding,
): Promise<ImportResult> {
  const worker = new WorkerClient(session.workerScript)
  try {
    const sets = (await contentOf(session.project, worker, job)).sources.filter(
      ({ kind }) => kind === 'places',
    )
    const zones = sets.find(({ name }) => name === request.zones)?.compiled
    if (!zones) {
      const held = sets.map(({ name }) => `"${name}"`).join(', ') || 'none'
      throw new InputError(`The project has no zones named "${request.zones}". It has ${held}.`)
    }
    return await store(session, await worker.run('joinTable', { path, request, zones, encoding }, job), job)
  } finally {
    void worker.stop()
  }
}

export const zoneHandlers: Handlers<typeof zoneCalls> = {
  'zones.join': ({ token, ...request }, session, job) =>
    joinTable(session, session.files.get(token).path, request, job),

  'zones.grid': async (request, session, job) =>
    store(session, await session.ask('layGrid', request, job), job),
}
