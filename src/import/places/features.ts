import type { PlaceTable } from '../../core/analysis/place-table'
import type { Task } from '../../core/task'
import type { Problem } from '../../shared/problem'
import { selfCrossing } from '../../shared/polygons'
import type { InputFile } from '../bytes/file'
import { excerpt, noted, ProblemLog, skipped } from '../problems'
import type { Projection } from '../zones/projection'
import { furtherColumns, placeColumns } from './columns'
import { centroidOf, cornersOf, geometrySchema, hasArea, inDegrees, outlineOf, pointOfZone } from './geometry'
import { KeyFinder } from './key'
import { type PlaceEntry, PlaceList } from './list'
import { FurtherColumn } from './opportunities'

const CROSSES = noted(
  'A polygon is broken: its outline crosses itself.',
  'The zone was kept, and is searched from a point inside it. Mend it in a GIS.',
)
const NO_AREA = noted('A polygon is broken: it has no area.', 'It was kept as a point.')
const NO_SHIFT = noted(
  'The coordinate system has an old datum whose shift to WGS 84 is not known.',
  'Places may lie some hundred metres off. Export the layer in WGS 84 to be sure.',
)
const NO_COUNT = skipped(
  'A column holds codes or the measures of shapes.',
  'It is not a column of opportunities.',
)

export const ROW_NUMBER = /^(ogc_)?fid_?\d*$|^objectid(_\d+)?$/i
const CODE_OR_MEASURE =
  /^(shape_+(area|len\w*)|perimeter|(aland|awater|intptlat|intptlon|geoid|\w+fp|\w+ce(?=\d\d$)|tractce|blkgrpce)\d*|(cd|cod|code)_\w+)$/i

export interface Feature {
  id?: unknown
  properties?: Record<string, unknown> | null
  geometry?: { type: string; coordinates?: unknown } | null
}

/** The features of a GeoJSON file, a shapefile or a layer of a GeoPackage. */
export interface Layer {
  file: Pick<InputFile, 'label' | 'path'>
  features: Feature[]
  /** Null for degrees of WGS 84. */
  projection: Projection | null
  /** Row numbers and codes are told apart from ids and counts. GeoJSON in degrees keeps them, as projects rely on it. */
  isTyped: boolean
}

export interface ReadPlaces {
  table: PlaceTable
  problems: Problem[]
}

/** A place for each feature: a point, or a zone with its polygons. */
export function readFeatures(layer: Layer, task: Task, log = new ProblemLog()): ReadPlaces {
  const { file, features, projection } = layer
  const step = `Reading ${file.path}`
  if (projection?.lacksShift) log.add(NO_SHIFT, file.path, null, projection.name)
  const { names, idColumn, nameColumn, further, keys, hasFeatureIds } = columnsOf(layer, log)
  const list = new PlaceList(
    file,
    'feature',
    further.map((index) => new FurtherColumn(names[index], '.')),
    log,
  )

  features.forEach((feature, index) => {
    if (index % 64 === 0) task.progress(step, index / features.length)
    const cell = (column?: number): string | number =>
      column === undefined ? '' : cellOf(feature.properties?.[names[column]])
    const id =
      hasFeatureIds || idColumn !== undefined ? String(cell(idColumn)) || String(cellOf(feature.id)) : null
    const entry = { at: index + 1, id, name: String(cell(nameColumn)), cells: further.map(cell) }
    list.add({ ...entry, ...shapeOf(feature, entry, projection, list) })
  })
  const table = list.finish()
  if (!table.outlines) return { table, problems: log.list() }
  const idsIn = (name: string): string[] =>
    list.origins.map((at) => String(cellOf(features[at - 1].properties?.[name])))
  const otherIds = keys
    .filter((column) => column !== idColumn)
    .map((column) => ({ name: names[column], ids: idsIn(names[column]) }))
  const origin = {
    idColumn: idColumn === undefined ? null : names[idColumn],
    projection: projection?.name ?? null,
  }
  return { table: { ...table, origin, otherIds }, problems: log.list() }
}

interface LayerColumns {
  names: string[]
  idColumn?: number
  nameColumn?: number
  further: number[]
  /** Columns by which a table may know the places. */
  keys: number[]
  hasFeatureIds: boolean
}

function columnsOf({ file, features, isTyped }: Layer, log: ProblemLog): LayerColumns {
  const seen = new Set<string>()
  for (const { properties } of features) for (const name in properties) seen.add(name)
  const names = [...seen]
  // Other tables know a zone by its code, so a row number is its id only for want of any other.
  const candidates = names.map((name) => (isTyped && ROW_NUMBER.test(name) ? '' : name))
  const columns = placeColumns(candidates)
  const hasFeatureIds = features.some(({ id }) => cellOf(id) !== '')
  const finder = new KeyFinder(candidates, columns)
  for (const { properties } of features) finder.add((column) => String(cellOf(properties?.[names[column]])))
  // A feature's own id yields to a property named id, but not to one that only may be an id.
  const usesOwnIds = hasFeatureIds && !(/^id$/i.test(names[columns.id ?? -1] ?? '') && !finder.isConstant)
  const { id, further } = usesOwnIds
    ? { id: undefined, further: furtherColumns(names, columns) }
    : finder.choose(log, file.path)
  const keys = [...(columns.id === undefined ? [] : [columns.id]), ...finder.otherKeys]
  const usual = { names, idColumn: id, nameColumn: columns.name, further, keys, hasFeatureIds }
  if (!isTyped) return usual

  const isCode = (name: string): boolean =>
    CODE_OR_MEASURE.test(name) || features.some(({ properties }) => /^0\d+$/.test(String(properties?.[name])))
  const codes = further.filter((column) => isCode(names[column]))
  for (const column of codes) log.add(NO_COUNT, file.path, null, names[column])
  const rowNumber = names.findIndex((name) => ROW_NUMBER.test(name))
  return {
    ...usual,
    idColumn: id ?? (rowNumber < 0 ? undefined : rowNumber),
    further: further.filter((column) => !codes.includes(column)),
  }
}

function shapeOf(
  { geometry }: Feature,
  { at, id }: Pick<PlaceEntry, 'at' | 'id'>,
  projection: Projection | null,
  list: PlaceList,
): Pick<PlaceEntry, 'position' | 'outline'> {
  if (!geometry || (Array.isArray(geometry.coordinates) && geometry.coordinates.length === 0))
    return { position: null }
  const { data } = geometrySchema.safeParse(geometry)
  if (!data) {
    const fault = /^(Multi)?(Point|Polygon)$/.test(geometry.type)
      ? `has unreadable coordinates${geometry.type.endsWith('Polygon') ? ', or a ring with fewer than three corners' : ''}`
      : 'is not a point or a polygon'
    list.refuse(at, `the ${excerpt(geometry.type, 40)} ${fault}`)
  }
  const shape = projection ? inDegrees(data, projection.toDegrees) : data
  for (const corner of cornersOf(shape)) {
    if (projection && !(Math.abs(corner.lat) <= 90 && Math.abs(corner.lon) <= 180))
      list.refuse(
        at,
        `its coordinates do not fit "${projection.name}", the projection that the file declares`,
      )
    list.checkRange(at, corner)
  }
  const outline = outlineOf(shape)
  const centroid = centroidOf(shape)
  if (outline.length === 0) return { position: centroid }

  const which = id ? `id ${id}` : 'no id'
  const crossing = outline.flat().map(selfCrossing).find(Boolean)
  if (crossing) list.report(CROSSES, at, `${which}, at ${crossing[1].toFixed(6)},${crossing[0].toFixed(6)}`)
  else if (!hasArea(outline)) {
    list.report(NO_AREA, at, which)
    return { position: centroid }
  }
  return { position: pointOfZone(outline, centroid), outline }
}

function cellOf(value: unknown): string | number {
  if (typeof value === 'string') return value.trim().normalize()
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value)
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value)
  return typeof value === 'boolean' ? String(value) : ''
}
