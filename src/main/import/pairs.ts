import { InputError } from '../../core/errors'
import type { Task } from '../../core/task'
import { openPath } from './bytes/disk'
import { ProblemLog } from './problems'
import { readTable } from './table/read'

export interface PairRow {
  from: string
  to: string
  line: number
}

/** A table with the columns `from` and `to`. */
export async function readPairs(path: string, task: Task): Promise<PairRow[]> {
  const opened = await openPath(path, task)
  if (opened.kind === 'folder') throw new InputError(`${path} is a folder, not a table of pairs.`)
  const pairs: PairRow[] = []
  await readTable(
    opened.file,
    { required: ['from', 'to'] },
    { task, log: new ProblemLog() },
    ({ from, to }, row) => {
      if (row.isTooLong)
        row.refuse('there are more cells than columns. Put a place such as LAT,LON in quotes')
      if (!from.text() || !to.text()) row.refuse('a pair needs both from and to')
      pairs.push({ from: from.text(), to: to.text(), line: row.line })
    },
  )
  return pairs
}
