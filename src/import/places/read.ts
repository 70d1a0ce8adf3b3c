import { InputError } from '../../core/errors'
import type { Task } from '../../core/task'
import type { Encoding } from '../../shared/encodings'
import { openFile, tablesOf } from '../content'
import { withDecoding } from '../encoding'
import { ProblemLog } from '../problems'
import { listColumns, type Plan, planByShape } from '../table/plan'
import type { SampledTable } from '../table/sample'
import { layersAt } from '../zones/find'
import type { ReadPlaces } from './features'
import { readGeoJson } from './geojson'
import { hasPositions, planPlaces, readPlaceTable } from './table'

const WANTED = 'a file of places'

/** Reads a file that is known to hold places. */
export async function readPlaces(path: string, task: Task, encoding?: Encoding): Promise<ReadPlaces> {
  const layers = await layersAt(path, task, encoding)
  if (layers.length > 1) {
    const names = layers.map(({ layer, fileName }) => layer ?? fileName).join(', ')
    throw new InputError(
      `${path} has several layers: ${names}. Import it into a project, and give the name of one.`,
    )
  }
  if (layers.length === 1) return { table: layers[0].table, problems: layers[0].problems }
  const content = await openFile(path, WANTED, task, encoding)
  if (content.kind === 'json') return withDecoding(await readGeoJson(content.file, task), content.decoding)
  const { tables, decoding } = tablesOf(content, path, WANTED)
  const found = findPlaces(tables)
  if (!found) {
    const [{ file, samples }] = tables
    const columns = listColumns(planByShape(samples, () => true, true))
    throw new InputError(
      `${file.label} needs a header with id, lat and lon, or with id alone for stops. Its columns are ${columns}.`,
    )
  }
  const log = new ProblemLog()
  const table = await readPlaceTable(found.table.file, found.plan, { task, log })
  return withDecoding({ table, problems: log.list() }, decoding)
}

/** The first table with positions, or else the first with ids. */
export function findPlaces(tables: SampledTable[]): { table: SampledTable; plan: Plan } | undefined {
  const planned = tables.flatMap((table) => {
    const plan = planPlaces(table)
    return plan ? [{ table, plan }] : []
  })
  return planned.find(({ plan }) => hasPositions(plan)) ?? planned[0]
}
