import { InputError } from '../core/errors'
import type { Task } from '../core/task'
import type { Encoding } from '../shared/encodings'
import type { Problem } from '../shared/problem'
import { openFile, tablesOf } from './content'
import { countRoles, END_SYNONYMS } from './edges/roles'
import { LIMITS } from './limits'
import { type Fault, ProblemLog, skipped } from './problems'
import { layOutPairs } from './ridership/columns'
import { columnKey } from './table/header'
import { matchColumns } from './table/names'
import { listColumns, planByHeader, planByShape } from './table/plan'
import { readPlanned } from './table/read'

export interface PairRow {
  from: string
  to: string
  line: number
}

export interface ReadPairs {
  pairs: PairRow[]
  /** The table has trips, which no pair carries. `problems` says so too. */
  hasTrips: boolean
  problems: Problem[]
}

const WANTED = 'a table of pairs'

const tripsUnused = (columns: string[]): Fault =>
  skipped(
    `The trips in ${columns.map((name) => `"${name}"`).join(', ')} are not used: each pair counts once.`,
    'To weigh pairs by their trips, give the table to farefront impact --ridership.',
  )

/** A table with the columns `from` and `to`, under any of their names. Of a workbook, the first sheet with both. */
export async function readPairs(path: string, task: Task, encoding?: Encoding): Promise<ReadPairs> {
  const { tables, decoding } = tablesOf(await openFile(path, WANTED, task, encoding), path, WANTED)
  for (const table of tables) {
    const { file, samples } = table
    const plan = planByHeader(samples, (names) => countRoles(names, END_SYNONYMS))
    if (!plan) continue
    const { columns } = matchColumns(plan.names, END_SYNONYMS)
    const pairs: PairRow[] = []
    await readPlanned(file, plan, { task, log: new ProblemLog(), maxRows: LIMITS.rows }, (row) => {
      const [from, to] = [row.cellAt(columns.from, 'from'), row.cellAt(columns.to, 'to')]
      return () => {
        if (row.isTooLong)
          row.refuse('there are more cells than columns. Put a place such as LAT,LON in quotes')
        if (!from.text() || !to.text()) row.refuse('a pair needs both from and to')
        pairs.push({ from: from.text(), to: to.text(), line: row.line })
      }
    })
    const ridership = layOutPairs(table)
    const trips = ridership?.isEvident
      ? ridership.trips.map((column) => ridership.plan.names[column])
      : plan.names.filter((name) => columnKey(name) === 'trips')
    const log = new ProblemLog()
    if (trips.length > 0) log.add(tripsUnused(trips), file.path, plan.headerLine, trips.join(', '))
    return { pairs, hasTrips: trips.length > 0, problems: [...decoding.problems, ...log.list()] }
  }
  const [{ file, samples }] = tables
  const found = listColumns(planByShape(samples, () => true, true))
  throw new InputError(`${file.label} needs a header with the columns from and to. Its columns are ${found}.`)
}
