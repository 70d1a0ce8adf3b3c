import type { Task } from '../../core/task'
import type { Encoding } from '../../shared/encodings'
import type { Problem } from '../../shared/problem'
import { openFile, tablesOf } from '../content'
import { LIMITS } from '../limits'
import { ProblemLog } from '../problems'
import { matchColumns } from '../table/names'
import { type Plan, planByHeader, planByShape } from '../table/plan'
import { readPlanned } from '../table/read'
import type { SampledTable } from '../table/sample'
import { Ends, type StaticGraph } from './ends'
import { refuseEmpty } from './read'
import { countRoles, END_SYNONYMS } from './roles'

export type { StaticGraph }

const WANTED = 'a list of edges'

/** A graph with no times: the columns named from and to, or else the first two. A workbook's first sheet is read. */
export async function readStaticGraph(
  path: string,
  task: Task,
  encoding?: Encoding,
): Promise<StaticGraph & { problems: Problem[] }> {
  const { tables, decoding } = tablesOf(await openFile(path, WANTED, task, encoding), path, WANTED)
  const [table] = tables
  const plan = namedPlan(table) ?? planByShape(table.samples, () => true, false)
  const { columns } = matchColumns(plan.names, END_SYNONYMS)
  const ends = new Ends(table.file.label)
  const context = { task, log: new ProblemLog(), maxRows: LIMITS.compactRows }
  const count = await readPlanned(table.file, plan, context, (row) => {
    const from = row.cellAt(columns.from ?? 0, 'from')
    const to = row.cellAt(columns.to ?? 1, 'to')
    return () => ends.add(row, from, to)
  })
  if (count === 0) refuseEmpty(table.file)
  return { ...ends.finish(), problems: decoding.problems }
}

/** A row such as `u v` is an edge, not a header, where either of its names is also an end in another row. */
function namedPlan({ samples }: SampledTable): Plan | null {
  const plan = planByHeader(samples, (names) => countRoles(names, END_SYNONYMS))
  if (!plan || plan.headerLine === 0) return plan
  const ends = Object.values(matchColumns(plan.names, END_SYNONYMS).columns)
  const rows = samples.find(({ delimiter }) => delimiter === plan.delimiter)?.rows ?? []
  const others = rows.filter(
    ({ cells }) => cells.length === plan.names.length && String(cells) !== String(plan.names),
  )
  const isVertex = (name: string): boolean =>
    others.some(({ cells }) => ends.some((end) => cells[end] === name))
  return ends.some((end) => isVertex(plan.names[end])) ? null : plan
}
