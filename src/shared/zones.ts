import { z } from 'zod'
import type { SourceSummary } from './overview'

/** The endings of the files that make up a shapefile. */
export const SHAPEFILE_PART = /\.(shp|shx|dbf|prj|cpg)$/i

/** What programs leave beside a shapefile, and no reader needs. */
export const SHAPEFILE_EXTRA = /\.(sbn|sbx|qix|qpj|qmd|shp(\.\w+){0,2}\.xml)$/i

/** The same for all files of one shapefile. */
export const shapefileStem = (path: string): string =>
  path.replace(SHAPEFILE_EXTRA, '.shp').replace(SHAPEFILE_PART, '').toLowerCase()

const name = z.string().max(500)

export const joinSchema = z.strictObject({
  zones: name,
  /** The table's column of ids. Left out, it is the one that matches the most zones. */
  column: name.optional(),
})

export const GRID_LIMITS = { size: { min: 50, max: 20_000 }, margin: { min: 0, max: 50_000 } }
export const GRID_DEFAULTS = { size: 500, margin: 1000 }

export const gridSchema = z.strictObject({
  /** Metres between the centres of neighbouring hexagons. */
  size: z.number().min(GRID_LIMITS.size.min).max(GRID_LIMITS.size.max),
  /** The grid covers all that is within this many metres of a stop with service. */
  margin: z.number().min(GRID_LIMITS.margin.min).max(GRID_LIMITS.margin.max),
  /** The set whose columns are spread over the grid. */
  zones: name.nullable(),
  /** The columns that are averaged, not shared out. Left out, they are told by their names. */
  rates: z.array(name).optional(),
})

export type JoinRequest = z.infer<typeof joinSchema>
export type GridRequest = z.infer<typeof gridSchema>

const RATE_WORD =
  /^(rates?|ratio|pct|perc|percent(age)?|share|prop|proportion|med|median[ae]?|mean|avg|average|media|moyenne|per|percapita|index|score|taxa|tasa|taux|anteil|quote|dens\w*|dichte|mhi|medhhinc|medinc(ome)?)$/
const RATE_NAME = /%|^(pct|median|avg)|^((hh|household)[ _]?)?income$|^(renda|ingreso|revenu|age)$/i

/** Whether a column's name suggests a rate, a mean or a median: a value that does not add up over zones. */
export function looksLikeRate(column: string): boolean {
  const words = column
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .split(/[^\p{L}]+|(?<=[a-z])(?=[A-Z])/u)
  return RATE_NAME.test(column) || words.some((word) => RATE_WORD.test(word.toLowerCase()))
}

/** How zones or a joined table were read, in sentences. None for any other source. */
export function zonesInWords({ zones, layer, join }: SourceSummary): string[] {
  if (join)
    return [
      `Joined to "${join.zones}" by the column "${join.column}"${join.key ? `, which matches their "${join.key}"` : ''}.`,
    ]
  const read = [
    layer !== undefined && `The layer "${layer}".`,
    zones?.idColumn && `Ids are from the column "${zones.idColumn}".`,
    zones?.projection && `Positions are from ${zones.projection}.`,
  ]
  return [read.filter(Boolean).join(' '), ...(zones?.notes ?? [])].filter(Boolean)
}

/** The columns that can be added up. */
export const countsAmong = <Column extends { name: string; isRate?: true }>(columns: Column[]): Column[] =>
  columns.filter(({ isRate }) => !isRate)
