import type { Deciles, GroupAccess, Residents } from './accessEquity'
import { changeOf } from './equity'
import { type EquityRow, shiftInWords, type WordTable } from './impactTables'
import { changeInWords } from './impactWords'

type Write = (amount: number) => string

export function accessRows({ members, others, test }: GroupAccess, write: Write): EquityRow[] {
  const reach = ({ means }: Residents): string =>
    shiftInWords({ before: means[0], after: means[means.length - 1] }, write)
  return [
    { title: 'People', members: write(members.people), others: write(others.people) },
    { title: 'Mean within reach', members: reach(members), others: reach(others), test },
  ]
}

/** `sides` are the names of the one or two scenarios. */
export function decilesTable(
  { deciles }: Deciles,
  sides: string[],
  write: Write,
  locale?: string,
): WordTable {
  const isCompared = sides.length > 1
  return {
    head: ['Decile', 'Income', ...(isCompared ? [...sides, 'Change'] : ['Mean within reach'])],
    rows: deciles.map(({ least, most, means }, decile) => [
      `${decile + 1}${decile === 0 ? ' (poorest)' : decile === deciles.length - 1 ? ' (richest)' : ''}`,
      [...new Set([write(least), write(most)])].join(' to '),
      ...means.map((mean) => write(mean ?? 0)),
      ...(isCompared ? [changeInWords(changeOf({ before: means[0], after: means[1] }), locale)] : []),
    ]),
  }
}
