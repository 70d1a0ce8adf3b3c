import type { Culprit, Finding } from '../../shared/audit'
import { FINDING_COLUMNS, findingRow } from '../../shared/auditTables'
import { cached } from '../../core/arrays'
import { csvCell, LINE_END } from '../../system/csv'
import { withCsvFile } from '../../system/csv-file'

/** Takes findings as they come. `begin` drops those so far, since a pool may start again. */
export interface FindingSink {
  begin(): void
  add(finding: Finding, culprit: Culprit): void
}

/** Writes all that `work` finds as CSV, whole or not at all. */
export function withFindingsFile<Result>(
  path: string,
  work: (sink: FindingSink) => Promise<Result>,
): Promise<Result> {
  const cells = new Map<string, string>()
  const cellOf = (value: string | number | null): string | number =>
    typeof value === 'string' ? cached(cells, value, () => csvCell(value)) : (value ?? '')
  return withCsvFile(path, FINDING_COLUMNS.map(([key]) => key).join(), (file) =>
    work({
      begin: () => file.begin(),
      add: (finding, culprit) => file.add(findingRow(finding, culprit).map(cellOf).join() + LINE_END),
    }),
  )
}
