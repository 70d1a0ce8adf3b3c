import { copyFileSync } from 'node:fs'
import { Cancelled, InputError } from '../../core/errors'
import type { ImportResult, projectCalls, ProjectState, View } from '../../shared/api/project'
import { faultsInWords } from '../../shared/describeChange'
import type { SourceSummary } from '../../shared/overview'
import type { Scenario } from '../../shared/scenario'
import { shapefileStem } from '../../shared/zones'
import { createWhole } from '../../system/files'
import { storageCaution } from '../../system/storage'
import { isScenarioFile, readScenario } from '../session/scenario-file'
import type { CompiledSource } from '../../shared/content'
import { Project } from '../project/project'
import { openExample, paperFigure, sampleCity } from '../session/examples'
import { outlineOfLarge, outlineOfSource } from '../session/outlines'
import {
  changeArea,
  changeEncoding,
  newProjectPath,
  readFiles,
  stemOf,
  storeSources,
} from '../session/importing'
import type { ReadingChoices } from '../session/reading-choices'
import { streetChange, streetFileAmong } from '../session/streets'
import type { Session } from '../session/session'
import { Job } from '../../system/job'
import type { Handlers } from './handler'
import { addScenario } from './scenario'

export function stateOf({ project, settings }: Session): ProjectState {
  return {
    name: project.name,
    path: project.path,
    isSample: Object.values(settings.get('examples')).includes(project.path),
    readOnly: project.readOnly,
    storageCaution: storageCaution(project.path),
    sources: project.sources().map(({ summary }) => summary),
    scenarios: project.scenarios(),
    pairs: project.pairs(),
    view: Object.fromEntries(project.documents<View[string]>('view')),
  }
}

/** The part of an import's progress that goes to its other files, where it has streets. */
const BEFORE_STREETS = 0.25

/**
 * Timetables, fares and places are read in a worker; scenarios are small and are read at once. Streets wait for
 * `importInto`, since what is kept of them depends on the project.
 */
export async function readImport(
  session: Session,
  paths: string[],
  job: Job,
  choices: ReadingChoices,
  into: Project | null,
): Promise<Import> {
  const scenarioFiles = paths.filter(isScenarioFile)
  const streetFile = streetFileAmong(paths)
  const others = paths.filter(
    (path) => !scenarioFiles.includes(path) && path !== streetFile && !isBesideShapes(path, paths),
  )
  return {
    streetFile,
    scenarios: scenarioFiles.map(readScenario),
    sources: await readFiles(
      session,
      others,
      job.part(0, streetFile ? BEFORE_STREETS : 1),
      choices,
      into?.sources().map(({ summary }) => summary),
    ),
  }
}

/** The other files of a shapefile are read with its .shp. */
function isBesideShapes(path: string, paths: string[]): boolean {
  const isShapes = (each: string): boolean => /\.shp$/i.test(each)
  return (
    !isShapes(path) && paths.some((other) => isShapes(other) && shapefileStem(other) === shapefileStem(path))
  )
}

interface Import {
  streetFile: string | null
  sources: CompiledSource[]
  scenarios: Scenario[]
}

/** Stores an import in a new project at `path`, which becomes the open one, or else in the open project. */
export async function importInto(
  session: Session,
  { sources, scenarios, streetFile }: Import,
  job: Job,
  path?: string,
): Promise<ImportResult> {
  const target = path ? null : session.project
  const rest = job.part(streetFile ? BEFORE_STREETS : 1, 1)
  const streets = await streetChange(session, target, { path: streetFile, added: sources }, rest)
  let stored = { names: [] as string[], notes: [] as string[] }
  const store = (project: Project): void =>
    project.change(() => {
      stored = storeSources(project, [...sources, ...streets.sources])
      stored.notes.push(...streets.notes)
      if (streets.restated) project.putSummary(streets.restated)
      for (const scenario of scenarios)
        stored.notes.push(`Added the scenario "${addScenario(project, scenario)}".`)
    })
  if (path) session.use(Project.create(path, store))
  else if (target) store(target)
  const project = stateOf(session)
  const imported = project.sources.filter(({ name }) => stored.names.includes(name))
  const isJoined = imported.some(bearsOnFares) && project.sources.filter(bearsOnFares).length > 1
  const kinds = ['gtfs', 'places']
  const meetsPlaces =
    imported.some(({ kind }) => kinds.includes(kind)) &&
    kinds.every((kind) => project.sources.some((source) => source.kind === kind))
  const notes = [
    ...stored.notes,
    ...(isJoined ? await cautionsOf(session.ask('cautions', null, job)) : []),
    ...(meetsPlaces ? await cautionsOf(session.ask('placeCautions', null, job)) : []),
    ...(project.sources.some(({ kind }) => kind === 'gtfs')
      ? await cautionsOf(faultsOf(session, scenarios, job))
      : []),
  ]
  return { project, imported, notes }
}

const bearsOnFares = ({ kind }: SourceSummary): boolean => kind === 'gtfs' || kind === 'fares'

async function faultsOf(session: Session, scenarios: Scenario[], job: Job): Promise<string[]> {
  const said: string[] = []
  for (const scenario of scenarios) {
    const faults = await session.ask('scenario.check', scenario, job)
    said.push(...faultsInWords(scenario.name, faults))
  }
  return said
}

/** The import is stored by now, so a cancel or a refusal ends only this check. */
async function cautionsOf(check: Promise<string[]>): Promise<string[]> {
  try {
    return await check
  } catch (error) {
    if (error instanceof InputError) return [error.message]
    if (error instanceof Cancelled) return []
    throw error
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

  async 'project.import'({ tokens, into, columns, area }, session, job) {
    const paths = tokens.map((token) => session.files.get(token).path)
    const intended = into === 'new' ? null : session.current
    const read = await readImport(
      session,
      paths,
      job,
      { columns, area },
      into === 'current' ? intended : null,
    )
    const hasTimetable = read.sources.some(
      ({ summary }) => summary.kind === 'gtfs' || summary.kind === 'edges',
    )
    const isNew = into === 'new' || (into === 'fitting' && (hasTimetable || !intended))
    if (!isNew && session.current !== intended)
      throw new InputError('The project was closed while the files were read, so nothing was imported.')
    const namesake = paths.find((path) => path !== read.streetFile) ?? paths[0]
    return importInto(session, read, job, isNew ? newProjectPath(session, stemOf(namesake)) : undefined)
  },

  async 'project.removeSource'({ name }, session, job) {
    const { project } = session
    project.change(() => {
      project.removeSource(name)
      for (const { summary } of project.sources())
        if (summary.join?.zones === name) project.removeSource(summary.name)
    })
    const { restated } = await streetChange(session, project, { path: null, added: null }, job)
    if (restated) project.putSummary(restated)
    return stateOf(session)
  },

  async 'project.setEncoding'({ name, encoding }, session, job) {
    await changeEncoding(session, name, encoding, job)
    return stateOf(session)
  },

  'project.outlineLarge': ({ tokens }, session, job) =>
    outlineOfLarge(
      session,
      tokens.map((token) => session.files.get(token).path),
      job,
    ),

  'project.outline': ({ name }, session, job) => outlineOfSource(session, name, job),

  async 'project.setArea'({ name, area }, session, job) {
    const { project } = session
    await changeArea(session, name, area, job)
    // The cut is stored by now, so this is not cancelled.
    const { restated } = await streetChange(
      session,
      project,
      { path: null, added: null },
      new Job(job.report),
    )
    if (restated) project.putSummary(restated)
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
}
