import { InputError } from '../core/errors'
import type { Task } from '../core/task'
import type { Encoding } from '../shared/encodings'
import type { Problem } from '../shared/problem'
import { openFile, tablesOf } from './content'
import { countRoles, END_SYNONYMS } from './edges/roles'
import { LIMITS } from './limits'
import { ProblemLog } from './problems'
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
  problems: Problem[]
}

const WANTED = 'a table of pairs'

/** A table with the columns `from` and `to`, under any of their names. Of a workbook, the first sheet with both. */
export async function readPairs(path: string, task: Task, encoding?: Encoding): Promise<ReadPairs> {
  const { tables, decoding } = tablesOf(await openFile(path, WANTED, task, encoding), path, WANTED)
  for (const { file, samples } of tables) {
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
    return { pairs, problems: decoding.problems }
  }
  const [{ file, samples }] = tables
  const found = listColumns(planByShape(samples, () => true, true))
  throw new InputError(`${file.label} needs a header with the columns from and to. Its columns are ${found}.`)
}
