import { join } from 'node:path'
import type { Audit } from '../src/shared/audit'
import { feed, imported, LAUNCHER, measure, medianOf, ms, report, SCRATCH } from './support'

const counted = (count: number): string => count.toLocaleString('en')

export function bartAudit(): void {
  const run = medianOf(3, () => measure(LAUNCHER, 'audit', feed('bart.zip'), '--date=2018-06-13', '--json'))
  const { pairs, findings } = JSON.parse(run.output) as Audit
  report(
    "BART's audit, from the zip",
    `${ms(run.ms)}, ${counted(pairs.all)} pairs, ${findings.length} findings`,
    'under 3 s',
    run.ms < 3000,
  )
}

/** The matrix has the audit's pairs: no first or last walk. */
export function hartAudit(): void {
  const { project } = imported(feed('hart.zip'))
  const settings = [project, '--date=2018-07-11', '--max-access=0', '--workers=2']
  const out = (name: string): string => `--out=${join(SCRATCH, name)}`
  const matrix = measure(
    LAUNCHER,
    'matrix',
    ...settings,
    '--origins=stops',
    '--destinations=stops',
    out('hart.csv'),
  )
  const audit = measure(LAUNCHER, 'audit', ...settings, out('findings.csv'), '--json')
  const { pairs, findings, unlisted } = JSON.parse(audit.output) as Audit
  const ratio = audit.ms / matrix.ms
  report(
    "The audit of all HART's stops, with every finding written",
    `${ms(audit.ms)} and ${audit.megabytes} MB for ${counted(pairs.all)} pairs and ${counted(findings.length + unlisted)} findings; its matrix ${ms(matrix.ms)} and ${matrix.megabytes} MB: ${ratio.toFixed(2)} ×`,
    "at most 3 ×, in at most 1.5 × the matrix's memory",
    ratio <= 3 && audit.megabytes <= 1.5 * matrix.megabytes,
  )
}
