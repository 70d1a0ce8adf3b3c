import { subtask, type Task } from '../core/task'
import type { Columns } from '../shared/columns'
import { type EdgeLayout, layOutEdges, refuseLayout } from './edges/layout'
import { readEdgeTable } from './edges/read'
import { findPlaces } from './places/read'
import { hasPositions, planPlaces, readPlaceTable } from './places/table'
import { ProblemLog, skipped } from './problems'
import { refuseFile } from './refusals'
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

/** The connections and the places among a file's tables: at most one source of each kind, connections first. */
export async function readTableSources(
  origin: Origin,
  tables: SampledTable[],
  task: Task,
  columns?: Columns,
): Promise<ImportedSource[]> {
  const kinds = tables.map(kindOf)
  const ofKind = (kind: Kind): SampledTable[] => tables.filter((_, index) => kinds[index] === kind)
  const edges: SampledTable | undefined =
    ofKind('edges')[0] ??
    ofKind('unmapped')[0] ??
    tables.find((table) => columns && takesColumns(table, columns))
  const places = findPlaces(ofKind('places').filter((table) => table !== edges))
  if (!edges && !places) {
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
  }
  return sources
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
