import type { Task } from '../core/task'
import type { FeedExtent } from '../shared/area'
import type { Encoding } from '../shared/encodings'
import { openPath } from './bytes/disk'
import { isZip, listZip } from './bytes/unzip'
import { readWithinLimit } from './content'
import { decodeFiles } from './encoding'
import { type Container, findFeeds } from './find'
import { readPosition } from './gtfs/stops'
import { tableName } from './gtfs/tables'
import { excerpt, ProblemLog } from './problems'
import { readTable } from './table/read'

const MOST_STOPS = 100_000
const NAME_LENGTH = 30

const LAYOUT = { required: ['stop_id'], optional: ['stop_name', 'stop_lat', 'stop_lon'] } as const

/** The outline of the feeds in a file or folder. Null if it has none, or if their tables have under `leastBytes`. */
export async function outlineOfPath(
  path: string,
  leastBytes: number,
  task: Task,
): Promise<FeedExtent | null> {
  const opened = await openPath(path, task)
  if (opened.kind === 'folder')
    return outlineOf(
      { name: opened.name, label: opened.name, files: opened.files, zip: null },
      leastBytes,
      task,
    )
  for await (const head of opened.file.chunks()) {
    if (!isZip(head)) break
    return outlineOfZip(opened.file.label, await readWithinLimit(opened.file, task), leastBytes, task)
  }
  return null
}

export async function outlineOfZip(
  name: string,
  zip: Uint8Array,
  leastBytes: number,
  task: Task,
  encoding?: Encoding,
): Promise<FeedExtent | null> {
  return outlineOf(
    { name, label: name, files: await listZip(name, zip, task), zip },
    leastBytes,
    task,
    encoding,
  )
}

/** Of the tables, only stops.txt is read. */
async function outlineOf(
  container: Container,
  leastBytes: number,
  task: Task,
  encoding?: Encoding,
): Promise<FeedExtent | null> {
  const feeds = await findFeeds(container, task)
  const bytes = feeds.flatMap(({ tables }) => tables).reduce((sum, { size }) => sum + size, 0)
  if (feeds.length === 0 || bytes < leastBytes) return null
  const stops: FeedExtent['stops'] = []
  for (const { tables } of feeds) {
    const needed = tables.filter((file) => ['stops', 'agency'].includes(tableName(file) ?? ''))
    const file = (await decodeFiles(needed, task, encoding)).files.find((each) => tableName(each) === 'stops')
    if (!file) continue
    await readTable(file, LAYOUT, { task, log: new ProblemLog() }, (cells) => {
      const at = readPosition(cells.stop_lat, cells.stop_lon)
      if (at) stops.push([at.lon, at.lat, excerpt(cells.stop_name.text(), NAME_LENGTH)])
    })
  }
  const weight = Math.ceil(stops.length / MOST_STOPS) || 1
  return { fileName: container.name, bytes, weight, stops: stops.filter((_, index) => index % weight === 0) }
}
