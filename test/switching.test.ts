import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { dispatch } from '../src/main/handlers/dispatch'
import { Project } from '../src/main/project/project'
import { Session } from '../src/main/session/session'
import { frontierOf, ROOT, scratch, TOWN, townProject, townZip } from './support/program'

const A_TO_C = { from: 'A', to: 'C' }
const CANCELLED = { ok: false, failure: { kind: 'cancelled' } }

/** A window on the town, whose `switchProject` opens the same town with dearer buses. */
async function townWindow(chooseExportPath = async (): Promise<string | null> => null) {
  const session = new Session({
    kind: 'desktop',
    root: ROOT,
    settingsFile: null,
    projectsFolder: scratch(),
    emit() {},
    pick: async () => [],
    chooseExportPath,
    deliver: (path) => ({ kind: 'saved', path }),
  })
  const dearer = await townProject({
    'fare_attributes.txt': TOWN['fare_attributes.txt'].replace('2.00', '3.00'),
  })
  session.use(Project.open(await townProject()))
  onTestFinished(() => session.close())
  return {
    session,
    send: (name: string, input: unknown = null) => dispatch(session, { name, input }),
    switchProject: () => session.use(Project.open(dearer)),
  }
}

it('cancels the calls on a project that is closed, and answers from the next', async () => {
  const { send, switchProject } = await townWindow()
  const early = send('query.run', A_TO_C)
  switchProject()
  const late = await send('query.run', A_TO_C)
  expect(await early).toMatchObject(CANCELLED)
  expect(late.ok && frontierOf(late.result as never)).toEqual(['600 5.00 x1', '1800 3.00 x3'])
})

it('imports nothing into a project that was opened meanwhile', async () => {
  const { session, send, switchProject } = await townWindow()
  const { token } = session.files.add(await townZip({ 'notes.md': 'x' }, 'more.zip'))
  const importing = send('project.import', { tokens: [token], into: 'current' })
  switchProject()
  expect(await importing).toMatchObject({
    failure: { message: expect.stringContaining('nothing was imported') },
  })
  expect(session.project.sources()).toHaveLength(1)
})

it('writes no matrix for a project that was opened while the file was chosen', async () => {
  const { send, switchProject } = await townWindow(
    async () => (switchProject(), join(scratch(), 'matrix.csv')),
  )
  expect(await send('matrix.run', { origins: null, destinations: null, settings: {} })).toMatchObject(
    CANCELLED,
  )
})
