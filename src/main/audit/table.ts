import { closeSync, fsyncSync, openSync, rmSync, writeFileSync } from 'node:fs'
import type { Culprit, Finding } from '../../shared/audit'
import { FINDING_COLUMNS, findingRow } from '../../shared/auditTables'
import { cached } from '../../core/arrays'
import { BYTE_ORDER_MARK, csvCell, LINE_END } from '../../system/csv'
import { draftOf, explainFileError } from '../../system/files'
import { renameDurably } from '../../system/rename'

const FLUSH_AT = 1 << 16

/** Takes findings as they come. `begin` drops those so far, since a pool may start again. */
export interface FindingSink {
  begin(): void
  add(finding: Finding, culprit: Culprit): void
}

/** Writes all that `work` finds as CSV, whole or not at all. */
export async function withFindingsFile<Result>(
  path: string,
  work: (sink: FindingSink) => Promise<Result>,
): Promise<Result> {
  const draft = draftOf(path)
  const cells = new Map<string, string>()
  const cellOf = (value: string | number | null): string | number =>
    typeof value === 'string' ? cached(cells, value, () => csvCell(value)) : (value ?? '')
  try {
    let file = openSync(draft, 'w')
    let text = ''
    const flush = (): void => writeFileSync(file, text)
    let result: Result
    try {
      result = await work({
        begin() {
          const earlier = file
          file = openSync(draft, 'w')
          closeSync(earlier)
          text = BYTE_ORDER_MARK + FINDING_COLUMNS.map(([key]) => key).join() + LINE_END
        },
        add(finding, culprit) {
          text += findingRow(finding, culprit).map(cellOf).join() + LINE_END
          if (text.length < FLUSH_AT) return
          flush()
          text = ''
        },
      })
      flush()
      fsyncSync(file)
    } finally {
      closeSync(file)
    }
    renameDurably(draft, path)
    return result
  } catch (error) {
    rmSync(draft, { force: true })
    throw explainFileError(error, path)
  }
}
