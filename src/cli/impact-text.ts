import { VERDICT_WORDS } from '../shared/equity'
import type { GroupEffect, Impact, Proposal } from '../shared/impact'
import {
  bandsTable,
  groupRows,
  moversTable,
  pairsTable,
  sensitivityTables,
  totalsOf,
  type WordTable,
} from '../shared/impactTables'
import {
  impactFormat,
  type ImpactFormat,
  leftOutInWords,
  ratioInWords,
  targetInWords,
  testedChange,
  unservedInWords,
} from '../shared/impactWords'

const MOST_PAIRS = 5

export function aligned({ head, rows }: WordTable): string {
  if (rows.length === 0) return ''
  const all = [head, ...rows]
  const widths = head.map((_, column) => Math.max(...all.map((row) => row[column].length)))
  const line = (row: string[]): string =>
    row
      .map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column])))
      .join('  ')
  return all.map((row) => line(row).trimEnd()).join('\n')
}

function groupTable(group: GroupEffect, write: ImpactFormat): WordTable {
  const { name, rows } = groupRows(group, write)
  return {
    head: ['', name, 'Everyone else', 'Ratio', 'Finding'],
    rows: rows.map(({ title, members, others, test }) =>
      test
        ? [
            title,
            `${members} (${testedChange(test.group)})`,
            `${others} (${testedChange(test.others)})`,
            ratioInWords(test),
            VERDICT_WORDS[test.verdict],
          ]
        : [title, members, others, '', ''],
    ),
  }
}

function proposalParts(proposal: Proposal, write: ImpactFormat): string[] {
  const pairs = (['byRevenue', 'byTime'] as const).map((by) => pairsTable(proposal, by, write))
  const tables = [
    moversTable(proposal, write),
    bandsTable(proposal, write),
    ...pairs.map(({ head, rows }) => ({ head, rows: rows.slice(0, MOST_PAIRS) })),
    ...proposal.groups.map((group) => groupTable(group, write)),
    ...Object.values(sensitivityTables(proposal, write)),
  ]
  return [`${proposal.name}\n${'-'.repeat(proposal.name.length)}`, ...tables.map(aligned)]
}

export function impactText(impact: Impact): string {
  const { first, proposals, assumptions } = impact
  const { period } = impact.ridership
  const write = impactFormat(impact, 'en')
  const totals = {
    head: [period ? `A ${period}` : '', first.name, ...proposals.flatMap(({ name }) => [name, 'Change'])],
    rows: totalsOf(impact, write).map(({ title, before, after }) => [
      title,
      before,
      ...after.flatMap(({ figure, change }) => [figure, change]),
    ]),
  }
  const notes = proposals.flatMap((proposal) => [
    unservedInWords(proposal, write),
    targetInWords(proposal, write),
  ])
  const parts = [
    aligned(totals),
    [leftOutInWords(impact, write), ...notes].filter(Boolean).join('\n'),
    ...proposals.flatMap((proposal) => proposalParts(proposal, write)),
    ['Assumptions:', ...assumptions.map((sentence) => `- ${sentence}`)].join('\n'),
  ]
  return `${parts.filter(Boolean).join('\n\n')}\n`
}
