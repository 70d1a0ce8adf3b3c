import { copyFileSync } from 'node:fs'
import { InputError } from '../../core/errors'
import type { ImportResult, projectCalls, ProjectState, View } from '../../shared/api/project'
import { createWhole } from '../files'
import type { CompiledSource } from '../project/content'
import { Project } from '../project/project'
import { openExample, paperFigure, sampleCity } from '../session/examples'
import { newProjectPath, readFiles, stemOf, storeSources } from '../session/importing'
import type { Session } from '../session/session'
import type { Handlers } from './handler'

function stateOf({ project, settings }: Session): ProjectState {
  return {
    name: project.name,
    path: project.path,
    isSample: Object.values(settings.get('examples')).includes(project.path),
    sources: project.sources().map(({ summary }) => summary),
    view: Object.fromEntries(project.documents<View[string]>('view')),
  }
}

/** Stores sources in a new project at `path`, which becomes the open one, or else in the open project. */
export function importInto(session: Session, sources: CompiledSource[], path?: string): ImportResult {
  let stored = { names: [] as string[], notes: [] as string[] }
  if (path) session.use(Project.create(path, (project) => (stored = storeSources(project, sources))))
  else stored = storeSources(session.project, sources)
  const project = stateOf(session)
  return {
    project,
    imported: project.sources.filter(({ name }) => stored.names.includes(name)),
    notes: stored.notes,
  }
}

export const projectHandlers: Handlers<typeof projectCalls> = {
  'project.current': (_, session) => session.current && stateOf(session),

  async 'project.openSample'(_, session, job) {
    await openExample(session, 'sample', () => sampleCity(session), job)
    return stateOf(session)
  },

  async 'project.openFigure'({ figure }, session, job) {
    await openExample(session, `figure ${figure}`, () => paperFigure(session, figure), job)
    return stateOf(session)
  },

  'project.open'(choice, session) {
    if ('recent' in choice && !session.settings.get('recent').includes(choice.recent)) {
      throw new InputError('That is not one of the recent projects.')
    }
    const { path, uploaded } =
      'token' in choice ? session.files.get(choice.token) : { path: choice.recent, uploaded: false }
    const kept = uploaded ? newProjectPath(session, stemOf(path)) : path
    if (uploaded) {
      Project.open(path).close()
      createWhole(kept, (draft) => copyFileSync(path, draft))
    }
    session.use(Project.open(kept))
    return stateOf(session)
  },

  'project.close'(_, session) {
    session.use(null)
    return null
  },

  async 'project.import'({ tokens, into, columns }, session, job) {
    const paths = tokens.map((token) => session.files.get(token).path)
    const sources = await readFiles(session, paths, job, columns)
    return importInto(
      session,
      sources,
      into === 'new' ? newProjectPath(session, stemOf(paths[0])) : undefined,
    )
  },

  'project.removeSource'({ name }, session) {
    session.project.removeSource(name)
    return stateOf(session)
  },

  'project.saveView'(view, { project }) {
    // A read-only project can be explored; only where one left off is not kept.
    if (project.readOnly) return null
    project.change(() =>
      Object.entries(view).forEach(([name, value]) => project.putDocument('view', name, value)),
    )
    return null
  },

  'project.overview': (_, session, job) => session.ask('overview', null, job),

  'project.map': (_, session, job) => session.ask('map', null, job),
}
