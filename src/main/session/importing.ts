import { mkdirSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import { InputError } from '../../core/errors'
import type { Area } from '../../shared/area'
import type { Encoding } from '../../shared/encodings'
import type { SourceSummary } from '../../shared/overview'
import { explainFileError, freePath, safeFileName } from '../../system/files'
import type { CompiledSource } from '../../shared/content'
import { type Project, PROJECT_EXTENSION } from '../project/project'
import { WorkerClient } from '../workers/client'
import type { Job } from '../../system/job'
import { choicesOver, hasChoices, type ReadingChoices, storedAs } from './reading-choices'
import type { Session } from './session'

/**
 * Reads files in a worker of their own, so that searches go on meanwhile and its memory is given back after. One that
 * is among the sources `held` keeps the choices that are not `given` anew.
 */
export async function readFiles(
  session: Session,
  paths: string[],
  job: Job,
  given: ReadingChoices = {},
  held: SourceSummary[] = [],
): Promise<CompiledSource[]> {
  const chosen = held.filter(hasChoices)
  session.searcher.makeRoom()
  const worker = new WorkerClient(session.workerScript)
  try {
    const sources: CompiledSource[] = []
    for (const [index, path] of paths.entries()) {
      const part = job.part(index / paths.length, (index + 1) / paths.length)
      // It is looked for first, since without its choices it may be too large or make no sense.
      const stored = await storedAs(path, chosen, job)
      for (const source of await worker.run('read', { path, ...choicesOver(stored, given) }, part)) {
        // A feed from a folder, or from a zip of several, is known only once it is read.
        const twin = !stored && chosen.find(({ sha256 }) => sha256 === source.summary.sha256)
        if (!twin) sources.push(source)
        else {
          const summary = {
            ...twin,
            cut: given.area === undefined ? twin.cut : source.summary.cut,
            encoding: given.encoding ? source.summary.encoding : twin.encoding,
          }
          sources.push(await worker.run('reread', { summary, original: source.original }, part))
        }
      }
    }
    job.checkpoint()
    return sources
  } finally {
    void worker.stop()
  }
}

/** Reads a stored source again from its original, in the encoding that is chosen or, with null, detected. */
export function changeEncoding(
  session: Session,
  name: string,
  encoding: Encoding | null,
  job: Job,
): Promise<void> {
  const chosen = encoding ? { name: encoding, chosen: true, samples: [] } : undefined
  return readAgain(session, { ...storedSummary(session.project, name), encoding: chosen }, job)
}

/** Cuts a stored feed to another area or, with null, reads all of it. */
export function changeArea(session: Session, name: string, area: Area | null, job: Job): Promise<void> {
  const stored = storedSummary(session.project, name)
  if (stored.kind !== 'gtfs')
    throw new InputError(`"${name}" is no GTFS feed, so it cannot be cut to an area.`)
  const cut = area ? { area, rows: [], endedEarly: 0, between: 0 } : undefined
  return readAgain(session, { ...stored, cut }, job)
}

export function storedSummary(project: Project, name: string): SourceSummary {
  const stored = project.sources().find(({ summary }) => summary.name === name)
  if (!stored) throw new InputError(`The project has no file named "${name}".`)
  return stored.summary
}

async function readAgain(session: Session, summary: SourceSummary, job: Job): Promise<void> {
  const { project } = session
  const { name, sha256 } = summary
  session.searcher.makeRoom()
  const worker = new WorkerClient(session.workerScript)
  try {
    const original = project.bytesOf(name, 'original')
    const source = await worker.run('reread', { summary, original }, job, [original])
    job.checkpoint()
    project.change(() => {
      if (!project.sources().some((held) => held.summary.name === name && held.summary.sha256 === sha256))
        throw new InputError(`"${name}" was removed while it was read.`)
      project.putSource(name, source)
    })
  } finally {
    void worker.stop()
  }
}

export function stemOf(fileName: string): string {
  return basename(fileName, extname(fileName)).replace(/(?<=.)\.osm$/i, '')
}

/** A free name in the projects folder. */
export function newProjectPath({ host }: Session, name: string): string {
  try {
    mkdirSync(host.projectsFolder, { recursive: true })
  } catch (error) {
    throw explainFileError(error, host.projectsFolder)
  }
  return freePath(join(host.projectsFolder, safeFileName(name)), PROJECT_EXTENSION)
}

/** Stores all of the sources or none. Gives their names, and notes on those that the project already held. */
export function storeSources(
  project: Project,
  sources: CompiledSource[],
): { names: string[]; notes: string[] } {
  return project.change(() => {
    project.checkIntact()
    const names: string[] = []
    const notes: string[] = []
    for (const source of sources) {
      const held = project.sources().map(({ summary }) => summary)
      const streets = source.summary.kind === 'streets' && held.find(({ kind }) => kind === 'streets')
      if (
        streets &&
        (streets.kept?.sha256 !== source.summary.kept?.sha256 || streets.sha256 !== source.summary.sha256)
      ) {
        notes.push(`These streets take the place of those that were kept of ${streets.fileName}.`)
        project.removeSource(streets.name)
        held.splice(held.indexOf(streets), 1)
      }
      const twin = held.find(
        ({ sha256, kind, layer, join }) =>
          sha256 === source.summary.sha256 &&
          kind === source.summary.kind &&
          layer === source.summary.layer &&
          join?.zones === source.summary.join?.zones &&
          join?.column === source.summary.join?.column,
      )
      if (twin) {
        const how = otherReading(twin, source.summary)
        if (how) {
          const { ridership } = source.summary
          if (ridership && twin.ridership) ridership.choices = twin.ridership.choices
          project.putSource(twin.name, source)
          names.push(twin.name)
        }
        const cut = twin.cut ? ` It stays cut to ${twin.cut.area.join()}.` : ''
        notes.push(
          how
            ? `"${twin.name}" was read again${how}.`
            : `${source.summary.fileName} is already in the project as "${twin.name}", and was not added again.${cut}`,
        )
        continue
      }
      refuseClash(held, source.summary)
      const stem = (source.summary.layer ?? stemOf(source.summary.fileName)).replaceAll(':', '-') || 'feed'
      let name = stem
      for (let copy = 2; held.some((other) => other.name === name); copy++) name = `${stem}-${copy}`
      project.putSource(name, source)
      names.push(name)
    }
    return { names, notes }
  })
}

/** To follow "was read again", where a file that the project holds was read with other choices. */
function otherReading(
  held: SourceSummary,
  { cut, encoding, columns }: CompiledSource['summary'],
): string | null {
  const area = cut?.area.join()
  if (area !== held.cut?.area.join()) return `, ${area ? `cut to ${area}` : 'whole'}`
  if (encoding?.chosen && encoding.name !== held.encoding?.name) return ` as ${encoding.name}`
  return columns && JSON.stringify(columns) !== JSON.stringify(held.columns) ? ', with these columns' : null
}

/** Two fare structures would each replace all fares. A table's edges have neither dates, walks nor fare rules. */
function refuseClash(held: SourceSummary[], { kind, fileName }: CompiledSource['summary']): void {
  const joinsAny = (each: SourceSummary['kind']): boolean =>
    ['places', 'joined', 'streets', 'ridership'].includes(each)
  const others = joinsAny(kind) ? [] : held.filter((other) => !joinsAny(other.kind))
  const table = others.find((other) => kind === 'edges' || other.kind === 'edges')
  if (table) {
    throw new InputError(
      `${fileName} cannot join ${table.fileName}: a connection table is the only timetable of its project. Start a new project for it.`,
    )
  }
  const structure = others.find((other) => kind === 'fares' && other.kind === 'fares')
  if (structure) {
    throw new InputError(
      `${fileName} cannot join ${structure.fileName}: a project has one fare structure. Remove that one, or use the other in a scenario.`,
    )
  }
}
