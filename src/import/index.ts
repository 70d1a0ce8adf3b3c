import type { PlaceTable } from '../core/analysis/place-table'
import { InputError } from '../core/errors'
import { subtask, type Task } from '../core/task'
import type { Area } from '../shared/area'
import type { Columns } from '../shared/columns'
import type { Encoding } from '../shared/encodings'
import { type JoinRequest, SHAPEFILE_PART } from '../shared/zones'
import { openPath } from './bytes/disk'
import { baseName } from './bytes/file'
import { zipFiles } from './bytes/zip'
import { openContent, readWithinLimit } from './content'
import { decodeFiles, withDecoding } from './encoding'
import { isFareStructure, readFareStructure } from './fares/read'
import { type Container, findFeeds, type FoundFeed } from './find'
import { NoServiceInArea } from './gtfs/area/select'
import { readFeed, readFeedIn } from './gtfs/read'
import { tableName } from './gtfs/tables'
import { CUT_ADVICE, inByteUnits, LIMITS, pastLimit } from './limits'
import { readGeoJson } from './places/geojson'
import { ProblemLog, skipped } from './problems'
import { refuseContainer } from './refusals'
import type { ImportedSource } from './source'
import { readTableSources } from './table-sources'
import { geoPackageSources, isGeoPackage, layersAmong, layersAt } from './zones/find'
import { readJoined } from './zones/join'

export { UnknownColumns } from './edges/layout'
export { readStaticGraph, type StaticGraph } from './edges/static'
export { writeFareStructure } from './fares/write'
export { outlineOfPath, outlineOfZip } from './outline'
export { readPairs } from './pairs'
export { readPlaces } from './places/read'
export { readLookUp, readRidership, ridershipIn } from './ridership/read'
export { layGrid } from './zones/grid'
export { geoPackageSources, readJoined }

const PASSED_OVER = skipped(
  'Another zip or folder of tables lies beside the feed.',
  'It was not read. If it is a feed, import it by itself.',
)

const ELSEWHERE = skipped('A feed has no service in the area.', 'It was not imported.')

/** The part of a feed's progress that goes to zipping its tables, where they need it. */
const ZIPPING_SHARE = 0.3

/**
 * Reads every source in a file or folder, or throws `InputError`. Its kind is told from its content. `columns`
 * maps the columns of a connection table, and means nothing to other kinds. `encoding` is that of text that is
 * not in Unicode, and is detected if left out. Feeds are cut to `area`.
 */
export async function readSources(
  path: string,
  task: Task,
  columns?: Columns,
  encoding?: Encoding,
  area?: Area,
): Promise<ImportedSource[]> {
  const opened = await openPath(path, task)
  if (opened.kind === 'folder') {
    return readContainer(
      { name: opened.name, label: opened.name, files: opened.files, zip: null },
      task,
      encoding,
      area,
    )
  }
  if (SHAPEFILE_PART.test(path)) return layersAt(path, task, encoding)
  return readBytes(
    opened.file.label,
    await readWithinLimit(opened.file, task),
    task,
    columns,
    encoding,
    undefined,
    area,
  )
}

/** Reads the table at `path`, and says how it matches the `zones` that it joins. */
export async function joinFile(
  path: string,
  request: JoinRequest,
  zones: PlaceTable,
  task: Task,
  encoding?: Encoding,
): Promise<ImportedSource> {
  const opened = await openPath(path, task)
  if (opened.kind === 'folder') throw new InputError(`${path} is a folder, not a table.`)
  const origin = { fileName: opened.file.label, original: await readWithinLimit(opened.file, task) }
  return readJoined(origin, request, zones, task, encoding)
}

/** Reads a source again from its `original` and the same `columns`. `kind` picks one of a workbook's two. */
export async function rereadSource(
  fileName: string,
  original: Uint8Array,
  task: Task,
  columns?: Columns,
  kind?: ImportedSource['kind'],
  encoding?: Encoding,
  area?: Area,
): Promise<ImportedSource> {
  const all = await readBytes(fileName, original, task, columns, encoding, kind, area)
  const sources = all.filter((source) => kind === undefined || source.kind === kind)
  if (sources.length !== 1)
    throw new InputError(`${fileName} holds ${sources.length} sources where one was expected.`)
  return { ...sources[0], fileName }
}

async function readBytes(
  name: string,
  bytes: Uint8Array,
  task: Task,
  columns?: Columns,
  encoding?: Encoding,
  stored?: ImportedSource['kind'],
  area?: Area,
): Promise<ImportedSource[]> {
  if (isGeoPackage(name, bytes)) return geoPackageSources(name, bytes, task)
  const content = await openContent(name, bytes, task, encoding)
  if (content.kind === 'zip')
    return readContainer({ name, label: name, files: content.files, zip: bytes }, task, encoding, area)
  const origin = { fileName: name, original: bytes }
  if (content.kind === 'tables') {
    const sources = await readTableSources(origin, content.tables, task, columns, stored)
    return sources.map((source) => withDecoding(source, content.decoding))
  }
  return [
    { kind: 'places', ...origin, ...withDecoding(await readGeoJson(content.file, task), content.decoding) },
  ]
}

async function readContainer(
  container: Container,
  task: Task,
  encoding?: Encoding,
  area?: Area,
): Promise<ImportedSource[]> {
  task.progress(`Opening ${container.name}`, 0)
  if (isFareStructure(container.files)) return [await readFares(container, task, encoding)]
  const feeds = await findFeeds(container, task)
  if (feeds.length === 0) {
    const layers = await layersAmong(container.files, task, encoding)
    return layers.length > 0 ? layers : refuseContainer(container)
  }
  const sizes = feeds.map(({ tables }) => tables.reduce((sum, file) => sum + file.size, 1))
  const total = sizes.reduce((sum, size) => sum + size)
  const most = area ? LIMITS.cutBytes : LIMITS.unpackedBytes
  if (total > most) throw pastLimit(container.label, `${inByteUnits(most)} of tables`, area ? '' : CUT_ADVICE)

  const sources: ImportedSource[] = []
  const elsewhere = new ProblemLog()
  let done = 0
  for (const [index, found] of feeds.entries()) {
    const name = baseName(found.name)
    const isAmbiguous = feeds.some((other) => other !== found && baseName(other.name) === name)
    const part = subtask(task, done / total, (done += sizes[index]) / total)
    try {
      sources.push(await readSource(isAmbiguous ? found.name : name, found, part, encoding, area))
    } catch (error) {
      if (!(error instanceof NoServiceInArea) || feeds.length === 1) throw error
      elsewhere.add(ELSEWHERE, container.name, null, found.name)
    }
  }
  if (sources.length === 0)
    throw new InputError(
      `None of the ${feeds.length} feeds in ${container.label} has service in the area ${area?.join()} (west, south, east, north).`,
    )
  sources[0].problems.push(...elsewhere.list())
  return sources
}

async function readSource(
  fileName: string,
  found: FoundFeed,
  task: Task,
  encoding?: Encoding,
  area?: Area,
): Promise<ImportedSource> {
  const log = new ProblemLog()
  for (const path of found.passedOver) log.add(PASSED_OVER, fileName, null, path)
  const share = found.zip ? 1 : 1 - ZIPPING_SHARE
  const { files, ...decoding } = await decodeFiles(found.tables, task, encoding)
  const reading = [found.label, files, subtask(task, 0, share), log] as const
  const read = area ? await readFeedIn(area, ...reading) : { feed: await readFeed(...reading) }
  const original = found.zip ?? (await zipFiles(found.label, found.tables, subtask(task, share, 1)))
  return { kind: 'gtfs', fileName, original, ...read, ...withDecoding({ problems: log.list() }, decoding) }
}

async function readFares(
  { name, label, files, zip }: Container,
  task: Task,
  encoding?: Encoding,
): Promise<ImportedSource> {
  const log = new ProblemLog()
  const { files: tables, ...decoding } = await decodeFiles(files.filter(tableName), task, encoding)
  const structure = await readFareStructure(label, tables, task, log)
  const original = zip ?? (await zipFiles(label, files, task))
  return {
    kind: 'fares',
    fileName: name,
    original,
    structure,
    ...withDecoding({ problems: log.list() }, decoding),
  }
}
