import { VERDICT_WORDS } from '../../shared/equity'
import type { EquityRow } from '../../shared/impactTables'
import { ratioInWords, testedChange } from '../../shared/impactWords'
import type { Part, Words } from '../model'
import { figureColumns } from './places'

export function thresholdInWords(threshold: number, locale?: string): string {
  const [least, most] = [Math.max(0, 1 - threshold / 100), 1 + threshold / 100].map((ratio) =>
    ratio.toLocaleString(locale, { minimumFractionDigits: 2 }),
  )
  return `The ratio is a group’s percentage change divided by that of everyone else. The threshold is ${threshold.toLocaleString(locale)}%, so a ratio from ${least} to ${most} is within it. Where one gains and the other loses, or everyone else has no change, there is no ratio, and any difference is beyond the threshold. These are figures that a US Title VI analysis asks for. They do not say that any law is met.`
}

const isBeyond = (test: EquityRow['test']): boolean => test?.verdict === 'worse' || test?.verdict === 'better'

/** A group against everyone else. A row that is beyond the threshold is marked. */
export function groupPart(subheading: string, group: string, rows: EquityRow[], locale?: string): Part {
  const isTested = rows.some(({ test }) => test)
  function cellsOf({ members, others, test, ...row }: EquityRow): Words[] {
    const title = row.title.replace('Mean', 'Average')
    if (!test) return [title, members, others, ...(isTested ? ['', ''] : [])]
    const cell = (text: string, change: number | null): Words =>
      change ? { text, note: testedChange(change, locale) } : text
    const isStill = test.group === 0 && test.others === 0
    return [
      title,
      cell(members, test.group),
      cell(others, test.others),
      ratioInWords(test, locale),
      isStill
        ? 'No change'
        : isBeyond(test)
          ? { text: VERDICT_WORDS[test.verdict], note: 'than the others' }
          : VERDICT_WORDS[test.verdict],
    ]
  }
  return {
    subheading,
    listing: {
      columns: [
        { title: 'Measure' },
        ...figureColumns([group, 'Everyone else']),
        ...(isTested ? [...figureColumns(['Ratio']), { title: 'Finding', kind: 'brief' as const }] : []),
      ],
      rows: () =>
        rows.map((row) => ({
          cells: cellsOf(row),
          marked: isBeyond(row.test),
        })),
    },
    whole: true,
  }
}
