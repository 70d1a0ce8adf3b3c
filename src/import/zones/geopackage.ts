import Database from 'better-sqlite3'
import { z } from 'zod'
import { InputError } from '../../core/errors'
import type { Task } from '../../core/task'
import { inFigures, LIMITS, pastLimit } from '../limits'
import { type Feature, readFeatures, type ReadPlaces } from '../places/features'
import { ProblemLog, skipped } from '../problems'
import { projectionOf } from './projection'
import { readGeometry } from './wkb'

const OTHER_LAYER = skipped('A layer gave no places.', 'It was left out.')

const LAYERS = `
  SELECT c.table_name AS name, g.column_name AS geometry, m.type AS kind,
    s.srs_name AS system, s.organization, s.organization_coordsys_id AS code, s.definition
  FROM gpkg_contents c
  LEFT JOIN gpkg_geometry_columns g ON g.table_name = c.table_name
  LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
  LEFT JOIN sqlite_master m ON m.name = c.table_name COLLATE NOCASE AND m.type = 'table'
  ORDER BY c.rowid`

const text = z.string().nullable()
const layerSchema = z.object({
  name: z.string(),
  geometry: text,
  kind: text,
  system: text,
  organization: text,
  code: z.number().nullable(),
  definition: text,
})

/** Each layer of points or polygons, or the one that is `wanted`. `layer` is set where the file has several. */
export function readGeoPackage(
  label: string,
  bytes: Uint8Array,
  task: Task,
  wanted?: string,
): (ReadPlaces & { layer?: string })[] {
  const copy = Buffer.from(bytes)
  // A database in memory cannot have the write-ahead log that QGIS turns on.
  copy[18] = copy[19] = 1
  let database: Database.Database | undefined
  try {
    database = new Database(copy, { readonly: true })
    const layers = layerSchema.array().parse(database.prepare(LAYERS).all())
    const read: ReturnType<typeof readGeoPackage> = []
    const faults: string[] = []
    for (const layer of layers.filter(({ name }) => wanted === undefined || name === wanted)) {
      try {
        const places = readLayer(database, `${label}: ${layer.name}`, layer, task)
        read.push({ ...places, ...(layers.length > 1 && { layer: layer.name }) })
      } catch (error) {
        if (!(error instanceof InputError)) throw error
        faults.push(error.message)
      }
    }
    if (read.length === 0) throw new InputError(faults.slice(0, 5).join(' ') || `${label} has no layers.`)
    const log = new ProblemLog()
    for (const fault of faults) log.add(OTHER_LAYER, label, null, fault)
    read[0].problems.push(...log.list())
    return read
  } catch (error) {
    if (!(error instanceof Database.SqliteError || error instanceof z.ZodError)) throw error
    throw new InputError(`${label} is a GeoPackage that is cut off or damaged, or has no layer of features.`)
  } finally {
    database?.close()
  }
}

function readLayer(
  database: Database.Database,
  label: string,
  { name, geometry, kind, system, organization, code, definition }: z.infer<typeof layerSchema>,
  task: Task,
): ReadPlaces {
  if (geometry === null) throw new InputError(`${label} is a table or a picture, with no shapes.`)
  if (kind === null) throw new InputError(`${label} is a view. Export it as a layer of its own.`)
  const isEpsg = organization?.toUpperCase() === 'EPSG' && code !== null
  if (!isEpsg && (definition === null || /undefined/i.test(definition.slice(0, 40))))
    throw new InputError(`${label} has no projection. Set it in a GIS, and export the layer again.`)
  const declared = { name: system ?? undefined, code: isEpsg ? code : undefined, text: definition ?? '' }
  const projection = projectionOf(label, declared)

  const query = database.prepare<[], Record<string, unknown>>(`SELECT * FROM "${name.replaceAll('"', '""')}"`)
  const shapes = query.columns().find((column) => column.name.toLowerCase() === geometry.toLowerCase())?.name
  const features: Feature[] = []
  for (const { [shapes ?? geometry]: blob, ...properties } of query.safeIntegers().iterate()) {
    task.checkpoint()
    if (features.length >= LIMITS.rows) throw pastLimit(label, `${inFigures(LIMITS.rows)} features`)
    const shape = blob === null ? null : Buffer.isBuffer(blob) ? readGeometry(blob) : undefined
    if (shape === undefined)
      throw new InputError(`${label}, feature ${features.length + 1}: its shape is damaged.`)
    features.push({ properties, geometry: shape })
  }
  return readFeatures({ file: { label, path: label }, features, projection, isTyped: true }, task)
}
