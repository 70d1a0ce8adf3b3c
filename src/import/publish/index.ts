import { InputError } from '../../core/errors'
import { subtask, type Task } from '../../core/task'
import type { NamedFeed } from '../../core/transit/network'
import type { SourceSummary } from '../../shared/overview'
import { safeFileName } from '../../system/files'
import { fileInMemory, folderName } from '../bytes/file'
import { listZip } from '../bytes/unzip'
import { zipFiles } from '../bytes/zip'
import { decodeFiles } from '../encoding'
import { findFeeds } from '../find'
import { FeedDraft, freeId } from './draft'
import type { Edition } from './edition'
import { type FaresInForce, writeFares } from './fares'
import { dropRoutes, writeService } from './service'

export interface FeedToPublish {
  summary: Pick<SourceSummary, 'fileName' | 'encoding'>
  original: Uint8Array
  imported: NamedFeed
  changed: NamedFeed
}

export interface Publication {
  zip: Uint8Array
  lost: string[]
  notes: string[]
}

/** One feed as a GTFS zip, or several as a zip of such zips, since merging them would change their ids. */
export async function publish(feeds: FeedToPublish[], fares: FaresInForce, task: Task): Promise<Publication> {
  const said = { lost: new Set<string>(), notes: new Set<string>() }
  const zips: Uint8Array[] = []
  for (const [at, feed] of feeds.entries())
    zips.push(await publishFeed(feed, fares, said, subtask(task, at / feeds.length, (at + 1) / feeds.length)))
  let [zip] = zips
  if (feeds.length > 1) {
    const taken = new Set<string>()
    const files = feeds.map(({ imported }, at) =>
      fileInMemory(`${freeId(taken, safeFileName(imported.name))}.zip`, zips[at]),
    )
    zip = await zipFiles('The export', files, subtask(task, 1, 1))
    said.notes.add(
      `The file holds a GTFS zip for each feed: ${files.map(({ path }) => path).join(', ')}. Farefront imports it as it is. For other programs, unpack it or export one feed.`,
    )
  }
  return { zip, lost: [...said.lost], notes: [...said.notes] }
}

async function publishFeed(
  { summary, original, imported, changed }: FeedToPublish,
  fares: FaresInForce,
  said: Pick<Edition, 'lost' | 'notes'>,
  task: Task,
): Promise<Uint8Array> {
  const { fileName, encoding } = summary
  const { name, area } = imported
  if (changed.trips.ids.length === 0 && !area)
    throw new InputError(`The scenario leaves "${name}" with no trips, and a GTFS feed needs some.`)
  const step = (fraction: number): Task => ({
    checkpoint: () => task.checkpoint(),
    progress: () => task.progress(`Writing ${name}`, fraction),
  })
  const all = await listZip(fileName, original, step(0))
  const [{ tables }] = await findFeeds(
    { name: fileName, label: fileName, files: all, zip: original },
    step(0),
  )
  const { files: decoded } = await decodeFiles(tables, step(0), encoding?.name)
  const rest = all.filter((file) => !tables.includes(file))
  const beside = rest.filter(({ path }) => folderName(path) === folderName(tables[0].path))
  const draft = new FeedDraft([...decoded, ...beside], step(0.3))
  const edition = { draft, imported, changed, ...said }

  const removed = await writeService(edition)
  await writeFares(edition, fares)
  await dropRoutes(edition, removed)

  if (encoding) said.notes.add(`"${name}" was in ${encoding.name}, and is written in UTF-8 as GTFS asks.`)
  if (area)
    said.notes.add(
      `"${name}" is written whole, though the project has only its trips in the area ${area.join()}. Import it with that area to get the scenario's answers.`,
    )
  if (beside.length < rest.length)
    said.notes.add(
      `Files in other folders of ${fileName} are no part of the feed, and are left out (${rest.length - beside.length}).`,
    )
  if (!/\.zip$/i.test(fileName))
    said.notes.add(
      `"${name}" came from a folder, of which the project keeps only the tables. Add any other file, such as locations.geojson, by hand.`,
    )
  return zipFiles(name, await draft.files(), subtask(task, 0.6, 1))
}
