import { z } from 'zod'
import type { PlaceTable } from '../../core/analysis/place-table'
import { InputError } from '../../core/errors'
import type { Coordinate } from '../../core/geo'
import type { Task } from '../../core/task'
import type { Problem } from '../../shared/problem'
import type { InputFile } from '../bytes/file'
import { readText } from '../bytes/text'
import { inByteUnits, inFigures, LIMITS, pastLimit } from '../limits'
import { excerpt, ProblemLog } from '../problems'
import { refuseFile } from '../refusals'
import { furtherColumns, placeColumns } from './columns'
import { centroidOf, cornersOf, geometrySchema } from './geometry'
import { KeyFinder } from './key'
import { PlaceList } from './list'
import { FurtherColumn } from './opportunities'

const featureSchema = z.object({
  type: z.literal('Feature'),
  id: z.unknown().optional(),
  properties: z.record(z.string(), z.unknown()).nullish(),
  geometry: z.looseObject({ type: z.string() }).nullish(),
})
const documentSchema = z.union([
  z
    .object({ type: z.literal('FeatureCollection'), features: z.array(z.unknown()) })
    .transform(({ features }) => features),
  featureSchema.transform((feature): unknown[] => [feature]),
])
const crsSchema = z.object({ crs: z.object({ properties: z.object({ name: z.string() }) }) })

type Feature = z.infer<typeof featureSchema>

/** WGS 84, and the systems in degrees that lie within a few metres of it. */
const IN_DEGREES = /(CRS:?84h?|\b(4326|4979|4258|4269|4674|4283|7844|4167|4617|4612|6668|4490))$/i

export interface ReadPlaces {
  table: PlaceTable
  problems: Problem[]
}

/** A place for each feature: its point, or the centroid of its polygons. */
export async function readGeoJson(file: InputFile, task: Task): Promise<ReadPlaces> {
  if (file.size > LIMITS.documentBytes) throw pastLimit(file.label, inByteUnits(LIMITS.documentBytes))
  const step = `Reading ${file.path}`
  task.progress(step, 0)
  const log = new ProblemLog()
  const features = parseFeatures(file.label, await readText(file))

  const keys = new Set<string>()
  for (const { properties } of features) for (const key in properties) keys.add(key)
  const names = [...keys]
  const columns = placeColumns(names)
  const hasFeatureIds = features.some(({ id }) => cellOf(id) !== '')
  const finder = new KeyFinder(names, columns)
  for (const { properties } of features) finder.add((column) => String(cellOf(properties?.[names[column]])))
  // A feature's own id yields to a property named id, but not to one that only may be an id.
  const usesOwnIds = hasFeatureIds && !(/^id$/i.test(names[columns.id ?? -1] ?? '') && !finder.isConstant)
  const { id: idColumn, further } = usesOwnIds
    ? { id: undefined, further: furtherColumns(names, columns) }
    : finder.choose(log, file.path)
  const list = new PlaceList(
    file,
    'feature',
    further.map((index) => new FurtherColumn(names[index], '.')),
    log,
  )

  features.forEach((feature, index) => {
    if (index % 1024 === 0) task.progress(step, index / features.length)
    const cell = (column?: number): string | number =>
      column === undefined ? '' : cellOf(feature.properties?.[names[column]])
    list.add({
      at: index + 1,
      id:
        hasFeatureIds || idColumn !== undefined ? String(cell(idColumn)) || String(cellOf(feature.id)) : null,
      name: String(cell(columns.name)),
      position: positionOf(feature, index + 1, list),
      cells: further.map(cell),
    })
  })
  return { table: list.finish(), problems: log.list() }
}

function parseFeatures(label: string, text: string): Feature[] {
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch (error) {
    throw new InputError(`${label} is JSON that is cut off or damaged: ${excerpt((error as Error).message)}.`)
  }
  const features =
    documentSchema.safeParse(json).data ?? refuseFile(label, 'is JSON, but has no GeoJSON features')
  if (features.length > LIMITS.rows) throw pastLimit(label, `${inFigures(LIMITS.rows)} features`)
  const crs = crsSchema.safeParse(json).data?.crs.properties.name
  if (crs !== undefined && !IN_DEGREES.test(crs)) {
    throw new InputError(
      `${label} is in the coordinate system ${excerpt(crs, 60)}, which is projected or unknown. Export it in WGS 84 (EPSG:4326).`,
    )
  }
  return features.map((feature, index) => {
    const { data } = featureSchema.safeParse(feature)
    if (!data) throw new InputError(`${label}, feature ${index + 1}: this is not a GeoJSON feature.`)
    return data
  })
}

function positionOf({ geometry }: Feature, at: number, list: PlaceList): Coordinate | null {
  if (!geometry || (Array.isArray(geometry.coordinates) && geometry.coordinates.length === 0)) return null
  const { data } = geometrySchema.safeParse(geometry)
  if (!data) {
    const fault = /^(Multi)?(Point|Polygon)$/.test(geometry.type)
      ? 'has unreadable coordinates'
      : 'is not a point or a polygon'
    list.refuse(at, `the ${excerpt(geometry.type, 40)} ${fault}`)
  }
  for (const corner of cornersOf(data)) list.checkRange(at, corner)
  return centroidOf(data)
}

function cellOf(value: unknown): string | number {
  if (typeof value === 'string') return value.trim().normalize()
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value)
  return typeof value === 'boolean' ? String(value) : ''
}
