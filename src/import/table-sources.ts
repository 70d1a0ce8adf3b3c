import { subtask, type Task } from '../core/task'
import type { Columns } from '../shared/columns'
import { type EdgeLayout, layOutEdges, refuseLayout } from './edges/layout'
import { readEdgeTable } from './edges/read'
import { findPlaces } from './places/read'
import { hasPositions, planPlaces, readPlaceTable } from './places/table'
import { ProblemLog, skipped } from './problems'
import { refuseFile } from './refusals'
import { findRidership, type FoundRidership, readRidershipTable } from './ridership/read'
import type { ImportedSource, Origin } from './source'
import { keysOf, parseName } from './table/names'
import { isNumberOrClock } from './table/plan'
import type { SampledTable } from './table/sample'

const OTHER_SHEET = skipped(
  'The workbook has a further sheet.',
  'It was not read. One sheet of connections and one of places are; save any other as a file of its own.',
)

/** Columns that only a GTFS table has, and columns that a connection table may share with one. */
const GTFS_ONLY = keysOf('stopsequence transfertype pathwayid fareid shapeptlat agencyname feedpublishername')
const GTFS_IDS = keysOf('tripid routeid serviceid')

/** `unmapped` looks like a connection table, but its columns cannot be told. */
type Kind = 'edges' | 'unmapped' | 'places' | 'gtfs' | 'other'

/**
 * The connections, places and ridership among a file's tables: at most one source of each kind, in that order.
 * `stored` is the kind that a project holds of this file, which it must still give.
 */
export async function readTableSources(
  origin: Origin,
  all: SampledTable[],
  task: Task,
  columns?: Columns,
  stored?: ImportedSource['kind'],
): Promise<ImportedSource[]> {
  let ridership = all.flatMap((table) => evidentRidership(table, columns) ?? [])
  const isLeft = (table: SampledTable): boolean => !ridership.some((found) => found.table === table)
  if (stored && !all.some((table) => isLeft(table) && [stored, 'unmapped'].includes(kindOf(table))))
    ridership = []
  const tables = all.filter(isLeft)
  const kinds = tables.map(kindOf)
  const ofKind = (kind: Kind): SampledTable[] => tables.filter((_, index) => kinds[index] === kind)
  const edges: SampledTable | undefined =
    ofKind('edges')[0] ??
    ofKind('unmapped')[0] ??
    tables.find((table) => columns && takesColumns(table, columns))
  const places = findPlaces(ofKind('places').filter((table) => table !== edges))
  if (!edges && !places && ridership.length === 0) {
    const isGtfs = kinds.includes('gtfs')
    refuseFile(
      origin.fileName,
      isGtfs ? 'is one table of a feed, not the whole feed' : 'holds no table of connections or places',
    )
  }

  const sources: ImportedSource[] = []
  const share = edges ? edges.file.size / (edges.file.size + (places?.table.file.size ?? 0)) : 0
  let log = new ProblemLog()
  for (const table of tables) {
    if (table !== edges && table !== places?.table)
      log.add(OTHER_SHEET, origin.fileName, null, table.file.path)
  }
  if (edges) {
    const layout = layOutEdges(edges, columns)
    if (layout.doubt !== null) refuseLayout(origin.fileName, edges.file.label, layout)
    const table = await readEdgeTable(edges.file, layout, { task: subtask(task, 0, share), log })
    sources.push({ kind: 'edges', ...origin, table, problems: log.list() })
    log = new ProblemLog()
  }
  if (places) {
    const table = await readPlaceTable(places.table.file, places.plan, { task: subtask(task, share, 1), log })
    sources.push({ kind: 'places', ...origin, table, problems: log.list() })
    log = new ProblemLog()
  }
  if (ridership.length > 0) {
    const rest = subtask(task, sources.length > 0 ? 1 : 0, 1)
    const table = await readRidershipTable(origin.fileName, ridership, { task: rest, log })
    sources.push({ kind: 'ridership', ...origin, table, problems: log.list() })
  }
  return sources
}

/** Connections and places with positions are never taken for ridership, even with a column of trips. */
function evidentRidership(table: SampledTable, columns?: Columns): FoundRidership | null {
  const found = findRidership(table)
  if (!found?.layout.isEvident || (columns && takesColumns(table, columns))) return null
  const { layout } = found
  // An edge has a start, so a blank corner tells a small square table from an edge list.
  if (layout.shape === 'square' && layout.plan.names[0] === '') return found
  const kind = kindOf(table)
  const places = kind === 'places' && planPlaces(table)
  return kind === 'edges' || (places && hasPositions(places)) ? null : found
}

function kindOf(table: SampledTable): Kind {
  const layout = layOutEdges(table)
  if (layout.doubt === null) return 'edges'
  const { roles, plan } = layout
  const isNamed = plan.names.some((name) => name !== '')
  const hasEnds = isNamed && roles.from !== undefined && roles.to !== undefined
  const places = planPlaces(table)
  if (places && hasPositions(places) && !hasEnds) return 'places'

  const keys = (isNamed ? plan.names : plan.body[0]).map((name) => parseName(name).key)
  if (keys.some((key) => GTFS_ONLY.includes(key) || (!hasEnds && GTFS_IDS.includes(key)))) return 'gtfs'
  if (hasEnds) return 'unmapped'
  if (places && !(isNamed && (roles.departure ?? roles.arrival) !== undefined)) return 'places'
  return hasShapeOfEdges(layout) ? 'unmapped' : 'other'
}

function hasShapeOfEdges({ plan: { names, body } }: EdgeLayout): boolean {
  const full = body.filter((cells) => cells.length >= 3 && cells.some(isNumberOrClock))
  return names.length >= 3 && full.length > body.length / 2
}

/** One mapping may come with several files, and must not turn the stops among them into connections. */
function takesColumns(table: SampledTable, columns: Columns): boolean {
  const places = planPlaces(table)
  const isByName = typeof columns.roles.from === 'string' && !/^\d+$/.test(columns.roles.from)
  return (isByName || !places || !hasPositions(places)) && layOutEdges(table, columns).doubt === null
}
