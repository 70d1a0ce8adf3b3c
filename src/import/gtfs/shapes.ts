import type { Shapes } from '../../core/transit/feed'
import { LIMITS } from '../limits'
import { skipped } from '../problems'
import { MAX_SEQUENCE, PagedColumn, SequencedRows } from '../table/columns'
import { MissingColumns } from '../table/header'
import { CONFLICTING_ROW, REPEATED_ROW } from '../table/keys'
import { readPosition } from './stops'
import type { FeedTables, IdIndex } from './tables'

const BAD_POINT = skipped(
  'A point of a shape has no usable position or sequence number.',
  'The point was left out.',
)

const UNREADABLE_TABLE = skipped('The table of shapes cannot be read.', 'Trips are drawn from stop to stop.')

const LAYOUT = {
  required: ['shape_id', 'shape_pt_lat', 'shape_pt_lon', 'shape_pt_sequence'],
  maxRows: LIMITS.compactRows,
} as const

const UNITS_PER_DEGREE = 1e7

/** Reads the shapes that trips name. The index holds those of them that have at least two points. */
export async function readShapes(
  tables: FeedTables,
  wanted: Iterable<string>,
): Promise<{ shapes: Shapes; shapeIndex: IdIndex }> {
  const groups = new Map([...new Set(wanted)].map((id, group) => [id, group]))
  const points = new SequencedRows()
  const lats = new PagedColumn(Int32Array)
  const lons = new PagedColumn(Int32Array)
  const reading = tables.read('shapes', LAYOUT, (cells, row) => {
    const group = groups.get(cells.shape_id.text())
    if (group === undefined) return
    const position = readPosition(cells.shape_pt_lat, cells.shape_pt_lon)
    const sequence = cells.shape_pt_sequence.integer()
    if (!position || sequence === null || sequence > MAX_SEQUENCE)
      return row.report(BAD_POINT, cells.shape_id.text())
    const point = points.add(group, sequence, row.line)
    lats.set(point, Math.round(position.lat * UNITS_PER_DEGREE))
    lons.set(point, Math.round(position.lon * UNITS_PER_DEGREE))
  })
  // Shapes bear on no time and no fare, so they are not worth the feed.
  await reading.catch((error: unknown) => {
    if (!(error instanceof MissingColumns)) throw error
    tables.report(UNREADABLE_TABLE, 'shapes', null, error.message.replace(`${tables.label('shapes')}, `, ''))
  })

  const shapeIndex = new Map<string, number>()
  const firstPoint = [0]
  const keptLats = new Float32Array(points.count)
  const keptLons = new Float32Array(points.count)
  let count = 0
  for (const [id, group] of groups) {
    tables.task.checkpoint()
    const ordered = points.inOrder(group, (point, kept) => {
      const isSame = lats.get(point) === lats.get(kept) && lons.get(point) === lons.get(kept)
      const detail = `${id}, point ${points.sequences.get(point)}, first on line ${points.lines.get(kept)}`
      tables.report(isSame ? REPEATED_ROW : CONFLICTING_ROW, 'shapes', points.lines.get(point), detail)
    })
    if (ordered.length < 2) continue
    for (const point of ordered) {
      keptLats[count] = lats.get(point) / UNITS_PER_DEGREE
      keptLons[count++] = lons.get(point) / UNITS_PER_DEGREE
    }
    shapeIndex.set(id, firstPoint.length - 1)
    firstPoint.push(count)
  }
  const shapes = {
    firstPoint: Int32Array.from(firstPoint),
    lats: keptLats.slice(0, count),
    lons: keptLons.slice(0, count),
  }
  return { shapes, shapeIndex }
}
