import { InputError } from '../../core/errors'
import { subtask, type Task } from '../../core/task'
import { openPath } from './bytes/disk'
import { baseName, readWhole } from './bytes/file'
import { isZip, listZip } from './bytes/unzip'
import { zipFiles } from './bytes/zip'
import { type Container, findFeeds, type FoundFeed } from './find'
import { readFeed } from './gtfs/read'
import { inByteUnits, LIMITS, pastLimit } from './limits'
import { ProblemLog, skipped } from './problems'
import { refuseContainer, refuseFile } from './refusals'
import type { ImportedSource } from './source'

const PASSED_OVER = skipped(
  'Another zip or folder of tables lies beside the feed.',
  'It was not read. If it is a feed, import it by itself.',
)

/** The part of a feed's progress that goes to zipping its tables, where they need it. */
const ZIPPING_SHARE = 0.3

/** Reads every feed in a file or folder, or throws `InputError`. */
export async function readSources(path: string, task: Task): Promise<ImportedSource[]> {
  const opened = await openPath(path, task)
  if (opened.kind === 'folder') {
    return readContainer({ name: opened.name, label: opened.name, files: opened.files, zip: null }, task)
  }
  const { file } = opened
  if (file.size > LIMITS.fileBytes) throw pastLimit(file.label, inByteUnits(LIMITS.fileBytes))
  return readContainer(await openZip(file.label, await readWhole(file, task), task), task)
}

/** Reads a source again from its `original`. */
export async function rereadSource(
  fileName: string,
  original: Uint8Array,
  task: Task,
): Promise<ImportedSource> {
  const sources = await readContainer(await openZip(fileName, original, task), task)
  if (sources.length > 1)
    throw new InputError(`${fileName} holds ${sources.length} feeds where one was expected.`)
  return { ...sources[0], fileName }
}

async function openZip(name: string, bytes: Uint8Array, task: Task): Promise<Container> {
  if (!isZip(bytes)) refuseFile(name, bytes)
  return { name, label: name, files: await listZip(name, bytes, task), zip: bytes }
}

async function readContainer(container: Container, task: Task): Promise<ImportedSource[]> {
  task.progress(`Opening ${container.name}`, 0)
  const feeds = await findFeeds(container, task)
  if (feeds.length === 0) refuseContainer(container)
  const sizes = feeds.map(({ tables }) => tables.reduce((sum, file) => sum + file.size, 1))
  const total = sizes.reduce((sum, size) => sum + size)
  if (total > LIMITS.unpackedBytes)
    throw pastLimit(container.label, `${inByteUnits(LIMITS.unpackedBytes)} of tables`)

  const sources: ImportedSource[] = []
  let done = 0
  for (const [index, found] of feeds.entries()) {
    const name = baseName(found.name)
    const isAmbiguous = feeds.some((other) => other !== found && baseName(other.name) === name)
    const part = subtask(task, done / total, (done += sizes[index]) / total)
    sources.push(await readSource(isAmbiguous ? found.name : name, found, part))
  }
  return sources
}

async function readSource(fileName: string, found: FoundFeed, task: Task): Promise<ImportedSource> {
  const log = new ProblemLog()
  for (const path of found.passedOver) log.add(PASSED_OVER, fileName, null, path)
  const share = found.zip ? 1 : 1 - ZIPPING_SHARE
  const feed = await readFeed(found.label, found.tables, subtask(task, 0, share), log)
  const original = found.zip ?? (await zipFiles(found.label, found.tables, subtask(task, share, 1)))
  return { kind: 'gtfs', fileName, original, feed, problems: log.list() }
}
