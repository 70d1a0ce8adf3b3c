import { createHash } from 'node:crypto'
import type { PlaceTable } from '../../core/analysis/place-table'
import { InputError } from '../../core/errors'
import { pack, unpack } from '../../core/packing'
import { Area, boundsAround, MARGIN } from '../../core/streets/area'
import { type Anchor, anchorsOf } from '../../core/streets/coverage'
import { Linker, LONGEST_LINK } from '../../core/streets/links'
import type { Bounds, Streets } from '../../core/streets/model'
import { subtask, type Task } from '../../core/task'
import type { Feed } from '../../core/transit/feed'
import { creditOf } from '../../shared/baseMap'
import type { CompiledSource, ProjectContent, StreetFigures } from '../../shared/content'
import type { SourceSummary } from '../../shared/overview'
import { streetFormatOf } from '../../system/street-format'
import { openPath } from '../bytes/disk'
import { fileInMemory, type InputFile } from '../bytes/file'
import { inByteUnits, LIMITS, pastLimit } from '../limits'
import { type Cut, cutFile } from './cut'
import { streetsOf } from './model'
import { PbfFile } from './pbf'
import { streetFigures } from './summary'
import { writePbf } from './write'
import { XmlFile } from './xml'

type Models = Pick<ProjectContent['sources'][number], 'kind' | 'compiled'>[]

/** The source in the header of the sample's streets, which have OpenStreetMap's format but none of its data. */
export const INVENTED = 'Invented for the sample city of Farefront'
/** In the header of a stored file, this follows the source, and is followed by the cells of the area that was kept. */
const CUT_TO = ', cut to cells '

export function anchorsIn(sources: Models): Anchor[] {
  const modelsOf = <Model>(wanted: SourceSummary['kind']): Model[] =>
    sources.filter(({ kind }) => kind === wanted).map(({ compiled }) => unpack<Model>(compiled))
  return anchorsOf(modelsOf<Feed>('gtfs'), modelsOf<PlaceTable>('places'))
}

/** Reads the streets around `anchors`, or with none of those, all. Its `original` is a PBF of what was kept. */
export async function readStreets(path: string, anchors: Anchor[], task: Task): Promise<CompiledSource> {
  const [opened, format] = [await openPath(path, task), streetFormatOf(path)]
  if (opened.kind !== 'file' || !format) throw new InputError(`${path} is not a file of OpenStreetMap.`)
  const { file } = opened
  const positions = anchors.map(({ position }) => position)
  const area = anchors.length > 0 ? Area.around(positions, MARGIN) : null
  const { hashed, sha256 } = hashing(file)
  const reader = format === 'pbf' ? new PbfFile(hashed) : new XmlFile(hashed)
  const cut = await cutFile(reader, area, subtask(task, 0, 0.7))
  const isInvented = reader.source.startsWith(INVENTED)
  const cells = area && !cut.isWhole ? area.cells() : null
  const streets = { ...streetsOf(cut.extract, cells, subtask(task, 0.7, 0.88)), isInvented }
  refuseUseless(cut, streets, anchors)
  const source = isInvented ? INVENTED : 'OpenStreetMap contributors'
  const original = writePbf(
    cut.extract,
    cells ? source + CUT_TO + cells.join() : source,
    subtask(task, 0.88, 1),
  )
  if (original.length > LIMITS.streetBytes)
    throw pastLimit(`The area to keep of ${file.label}`, inByteUnits(LIMITS.streetBytes))
  const { counts, problems } = streetFigures(streets, file.label, anchors)
  const kept = {
    sha256: createHash('sha256').update(original).digest('hex'),
    margin: cells && MARGIN,
    bounds: streets.bounds,
  }
  const about = { publishers: [creditOf(streets)], dates: null, fares: null }
  return {
    original,
    compiled: pack(streets),
    summary: { kind: 'streets', fileName: file.label, sha256: sha256(), ...about, counts, problems, kept },
  }
}

/** The summary stays, since it speaks of the file as it was given, and of the project's other sources. */
export async function rereadStreets(
  { name: _, ...summary }: SourceSummary,
  original: Uint8Array,
  task: Task,
): Promise<CompiledSource> {
  const file = new PbfFile(fileInMemory(summary.fileName, original))
  const { extract } = await cutFile(file, null, subtask(task, 0, 0.6))
  const cells = file.source.split(CUT_TO).at(1)?.split(',') ?? null
  const streets = streetsOf(extract, cells && Int32Array.from(cells, Number), subtask(task, 0.6, 1))
  return { summary, original, compiled: pack({ ...streets, isInvented: file.source.startsWith(INVENTED) }) }
}

/** For the streets among `sources`, against the stops and places among them. */
export function figuresAmong(sources: Models, fileName: string): StreetFigures | null {
  const source = sources.find(({ kind }) => kind === 'streets')
  if (!source) return null
  const [streets, anchors] = [unpack<Streets>(source.compiled), anchorsIn(sources)]
  // Of a file that was cut, it is not known what else it covers.
  const misfit = !streets.area && streets.bounds && misfitOf(streets, anchors, streets.bounds)
  return { ...streetFigures(streets, fileName, anchors), ...(misfit && { misfit }) }
}

/** The same file, whose checksum is taken as it is first read, which must be to its end. */
function hashing(file: InputFile): { hashed: InputFile; sha256: () => string } {
  const hash = createHash('sha256')
  let passes = 0
  async function* chunks(): AsyncGenerator<Uint8Array> {
    const isFirst = passes++ === 0
    for await (const chunk of file.chunks()) {
      if (isFirst) hash.update(chunk)
      yield chunk
    }
  }
  return { hashed: { ...file, chunks }, sha256: () => hash.digest('hex') }
}

function refuseUseless(
  { extract: { label, nodes }, ways, bounds }: Cut,
  streets: Streets,
  anchors: Anchor[],
): void {
  if (ways === 0)
    throw new InputError(`${label} holds no ways, so no streets. It may be cut off, or filtered.`)
  if (!bounds) throw new InputError(`${label} holds ways, but not the nodes that give their positions.`)
  const misfit = misfitOf(streets, anchors, bounds, nodes.size === 0)
  if (misfit) throw new InputError(`${label} ${misfit}`)
}

/** To follow a file's name, where no stop or place is on its streets. `isBare`: it has nothing even around them. */
function misfitOf(streets: Streets, anchors: Anchor[], bounds: Bounds, isBare = false): string | null {
  const linker = new Linker(streets)
  const wanted = boundsAround(
    anchors.map(({ position }) => position),
    0,
  )
  if (!wanted || anchors.some(({ position }) => linker.linkOf(position))) return null
  const inWords = ([west, south, east, north]: Bounds): string =>
    `latitudes ${south.toFixed(2)} to ${north.toFixed(2)} and longitudes ${west.toFixed(2)} to ${east.toFixed(2)}`
  const isElsewhere =
    isBare || bounds[0] > wanted[2] || bounds[2] < wanted[0] || bounds[1] > wanted[3] || bounds[3] < wanted[1]
  const cause = isElsewhere
    ? 'is an extract of some other place'
    : `has no street to walk on within ${LONGEST_LINK} m of any stop or place`
  return `${cause}. It covers ${inWords(bounds)}, and the project's stops and places lie at ${inWords(wanted)}.`
}
