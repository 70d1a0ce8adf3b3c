import type { Task } from '../core/task'
import { folderName, type InputFile, readWhole } from './bytes/file'
import { isZip, listZip } from './bytes/unzip'
import { REQUIRED_TABLES, tableName } from './gtfs/tables'
import { inByteUnits, inFigures, LIMITS, pastLimit } from './limits'

/** A zip or a folder. */
export interface Container {
  /** Its path from the outermost container, which is its own name there. */
  name: string
  label: string
  files: InputFile[]
  /** Null for a folder. */
  zip: Uint8Array | null
}

export interface FoundFeed {
  name: string
  label: string
  tables: InputFile[]
  /** A zip that holds this feed and no other, if there is one. */
  zip: Uint8Array | null
  /** Zips and folders of tables beside it that are not imported. */
  passedOver: string[]
}

/** A folder with this many of the required tables is meant as a feed, even if it lacks the rest. */
const TABLES_OF_A_FEED = 2

/** Tables at the top make one feed. Otherwise each folder of tables is a feed, and each zip is searched. */
export async function findFeeds(outermost: Container, task: Task): Promise<FoundFeed[]> {
  let nestedBytes = 0
  let nestedFiles = 0

  const search = async (container: Container, depth: number): Promise<FoundFeed[]> => {
    const { name, label, files, zip } = container
    const folders = feedFolders(files)
    const zips = files.filter((file) => /\.zip$/i.test(file.path))
    const inside = (path: string): string => (container === outermost ? path : `${name}/${path}`)

    const only =
      folders.get('') ?? (folders.size === 1 && zips.length === 0 ? [...folders.values()][0] : null)
    if (only) {
      const others = [...folders].filter(([, tables]) => tables !== only).map(([folder]) => folder)
      return [{ name, label, tables: only, zip, passedOver: [...others, ...zips.map((file) => file.path)] }]
    }

    const feeds = [...folders].map(([folder, tables]): FoundFeed => ({
      name: inside(folder),
      label: `${label}: ${folder}`,
      tables,
      zip: null,
      passedOver: [],
    }))
    const passedOver: string[] = []
    for (const file of zips) {
      if (depth >= LIMITS.zipDepth)
        throw pastLimit(outermost.label, `${LIMITS.zipDepth} zips one inside another`)
      nestedBytes += file.size
      if (nestedBytes > LIMITS.fileBytes)
        throw pastLimit(outermost.label, `${inByteUnits(LIMITS.fileBytes)} of zips in it`)
      const bytes = await readWhole(file, task)
      const inner = isZip(bytes) ? await listZip(file.label, bytes, task) : []
      nestedFiles += inner.length + 1
      if (nestedFiles > LIMITS.files) throw pastLimit(outermost.label, `${inFigures(LIMITS.files)} files`)
      const found = await search(
        { name: inside(file.path), label: file.label, files: inner, zip: bytes },
        depth + 1,
      )
      if (found.length === 0) passedOver.push(file.path)
      feeds.push(...found)
    }
    feeds[0]?.passedOver.push(...passedOver)
    return feeds
  }

  return search(outermost, outermost.zip ? 1 : 0)
}

/** The tables of each folder that holds a feed. Of two with one path, the first is taken. */
function feedFolders(files: InputFile[]): Map<string, InputFile[]> {
  const folders = new Map<string, InputFile[]>()
  const paths = new Set<string>()
  for (const file of files) {
    if (tableName(file) === null || paths.has(file.path)) continue
    paths.add(file.path)
    const tables = folders.get(folderName(file.path))
    if (tables) tables.push(file)
    else folders.set(folderName(file.path), [file])
  }
  const isFeed = (tables: InputFile[]): boolean =>
    REQUIRED_TABLES.filter((name) => tables.some((file) => tableName(file) === name)).length >=
    TABLES_OF_A_FEED
  return new Map([...folders].filter(([, tables]) => isFeed(tables)))
}
