import { z } from 'zod'
import { InputError } from '../../core/errors'
import type { Task } from '../../core/task'
import type { InputFile } from '../bytes/file'
import { readText } from '../bytes/text'
import { inByteUnits, inFigures, LIMITS, pastLimit } from '../limits'
import { excerpt } from '../problems'
import { refuseFile } from '../refusals'
import type { Projection } from '../zones/projection'
import { type Feature, readFeatures, type ReadPlaces } from './features'

const featureSchema = z.object({
  type: z.literal('Feature'),
  id: z.unknown().optional(),
  properties: z.record(z.string(), z.unknown()).nullish(),
  geometry: z.looseObject({ type: z.string() }).nullish(),
})
const overpassSchema = z.object({ generator: z.string().startsWith('Overpass') })
const documentSchema = z.union([
  z
    .object({ type: z.literal('FeatureCollection'), features: z.array(z.unknown()) })
    .transform(({ features }) => features),
  featureSchema.transform((feature): unknown[] => [feature]),
])
/** The member of GeoJSON before RFC 7946: by name, or in its drafts by code. */
const crsSchema = z.object({
  crs: z.object({
    properties: z.union([
      z.object({ name: z.string() }).transform(({ name }) => name),
      z.object({ code: z.union([z.number(), z.string()]) }).transform(({ code }) => `EPSG:${code}`),
    ]),
  }),
})
/** What a grid of hexagons says of how it was made. */
const notesSchema = z.object({ farefront: z.object({ notes: z.array(z.string()).min(1).max(100) }) })

/** WGS 84, and the systems in degrees that lie within a few metres of it. */
const IN_DEGREES = /(CRS:?84h?|\b(4326|4979|4258|4269|4674|4283|7844|4167|4617|4612|6668|4490))$/i

export async function readGeoJson(file: InputFile, task: Task): Promise<ReadPlaces> {
  if (file.size > LIMITS.documentBytes) throw pastLimit(file.label, inByteUnits(LIMITS.documentBytes))
  task.progress(`Reading ${file.path}`, 0)
  const json = parsed(file.label, await readText(file))
  const features = featuresIn(file.label, json)
  const projection = await projectionIn(file.label, json)
  const { table, problems } = readFeatures({ file, features, projection, isTyped: projection !== null }, task)
  return { table: { ...table, ...notesSchema.safeParse(json).data?.farefront }, problems }
}

function parsed(label: string, text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    throw new InputError(`${label} is JSON that is cut off or damaged: ${excerpt((error as Error).message)}.`)
  }
}

function featuresIn(label: string, json: unknown): Feature[] {
  const kind = overpassSchema.safeParse(json).success
    ? 'is an answer from Overpass in JSON, and only its XML can be read'
    : 'is JSON, but has no GeoJSON features'
  const features = documentSchema.safeParse(json).data ?? refuseFile(label, kind)
  if (features.length > LIMITS.rows) throw pastLimit(label, `${inFigures(LIMITS.rows)} features`)
  return features.map((feature, index) => {
    const { data } = featureSchema.safeParse(feature)
    if (!data) throw new InputError(`${label}, feature ${index + 1}: this is not a GeoJSON feature.`)
    return data
  })
}

async function projectionIn(label: string, json: unknown): Promise<Projection | null> {
  const name = crsSchema.safeParse(json).data?.crs.properties
  if (name === undefined || IN_DEGREES.test(name)) return null
  const { projectionOf } = await import('../zones/projection')
  const code = /(?:EPSG|ESRI)\b.*[:/](\d+)$/i.exec(name.slice(0, 200))?.[1]
  return projectionOf(label, code ? { name: `EPSG:${code}`, code: Number(code) } : { text: name })
}
