import { readdir } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { addTo } from '../../core/arrays'
import { subtask, type Task } from '../../core/task'
import type { Encoding } from '../../shared/encodings'
import { SHAPEFILE_PART, shapefileStem } from '../../shared/zones'
import { openPath } from '../bytes/disk'
import { baseName, type InputFile } from '../bytes/file'
import { isZip, listZip } from '../bytes/unzip'
import { zipFiles } from '../bytes/zip'
import { readWithinLimit } from '../content'
import type { ImportedSource } from '../source'

type Layer = ImportedSource & { kind: 'places' }

/** By its application id: "GPKG", or "GP10" and "GP11" in the first versions. */
export function isGeoPackage(name: string, bytes: Uint8Array): boolean {
  const start = Buffer.from(bytes.subarray(0, 72)).toString('latin1')
  return start.startsWith('SQLite format 3') && (start.slice(68).startsWith('GP') || /\.gpkg$/i.test(name))
}

/** The layers of a shapefile or a GeoPackage on disk, however it is packed. None for any other file. */
export async function layersAt(path: string, task: Task, encoding?: Encoding): Promise<Layer[]> {
  const opened = await openPath(path, task)
  if (opened.kind === 'folder') return layersAmong(opened.files, task, encoding)
  const { file } = opened
  if (SHAPEFILE_PART.test(file.path)) return layersAmong(await partsBeside(path, file, task), task, encoding)
  const bytes = await readWithinLimit(file, task)
  if (isGeoPackage(file.label, bytes)) return geoPackageSources(file.label, bytes, task)
  return isZip(bytes) ? layersAmong(await listZip(file.label, bytes, task), task, encoding) : []
}

/** The readers of these formats bring proj4 and its codes, which no other import needs, so they load on first use. */
export async function geoPackageSources(
  fileName: string,
  original: Uint8Array,
  task: Task,
  layer?: string,
): Promise<Layer[]> {
  const { readGeoPackage } = await import('./geopackage')
  return readGeoPackage(fileName, original, task, layer).map((read) => ({
    kind: 'places',
    fileName,
    original,
    ...read,
  }))
}

/** The shapefiles and GeoPackages of a zip or a folder. Each shapefile is kept as a zip of its own parts. */
export async function layersAmong(files: InputFile[], task: Task, encoding?: Encoding): Promise<Layer[]> {
  const groups = new Map<string, InputFile[]>()
  for (const file of files) if (SHAPEFILE_PART.test(file.path)) addTo(groups, shapefileStem(file.path), file)
  const whole = [...groups.values()].filter((parts) => parts.some(({ path }) => /\.sh[px]$/i.test(path)))
  const packages = files.filter(({ path }) => /\.gpkg$/i.test(path))
  // A table or a projection by itself is a broken shapefile only where there is nothing else to read.
  const shapefiles = whole.length + packages.length > 0 ? whole : [...groups.values()]

  const sources: Layer[] = []
  for (const [index, parts] of shapefiles.entries()) {
    const { readShapefile } = await import('./shapefile')
    const share = (done: number): number => (index + done) / shapefiles.length
    const read = await readShapefile(parts, subtask(task, share(0), share(0.8)), encoding)
    const original = await zipFiles(parts[0].label, parts, subtask(task, share(0.8), share(1)))
    const fileName = baseName(parts[0].path).replace(SHAPEFILE_PART, '.shp')
    sources.push({ kind: 'places', fileName, original, ...read })
  }
  for (const file of packages)
    sources.push(...(await geoPackageSources(baseName(file.path), await readWithinLimit(file, task), task)))
  return sources
}

/** The parts of the shapefile to which the file at `path` belongs. */
async function partsBeside(path: string, file: InputFile, task: Task): Promise<InputFile[]> {
  const parts = [file]
  for (const name of await readdir(dirname(path)).catch(() => [])) {
    if (name === file.path || !SHAPEFILE_PART.test(name) || shapefileStem(name) !== shapefileStem(file.path))
      continue
    const opened = await openPath(join(dirname(path), name), task)
    if (opened.kind === 'file') parts.push(opened.file)
  }
  return parts
}
