import { formatAmount } from '../../charts/figures'
import { InputError } from '../../core/errors'
import { accessByDecile, accessOfGroup, defaultIncome, type Residents } from '../../shared/accessEquity'
import { accessRows, decilesTable } from '../../shared/accessEquityTables'
import { columnInWords, columnTitle } from '../../shared/columnWords'
import { DEFAULT_THRESHOLD, VERDICT_WORDS } from '../../shared/equity'
import type { ResultsOf } from '../../shared/material'
import { type Cell, columnsOf } from '../cells'
import type { Content, Part, Table } from '../model'
import type { AccessStory } from './accessibility-findings'
import { groupPart, thresholdInWords } from './equity-parts'
import { headed } from './journey-parts'
import { columnNamed, listingOf } from './places'
import { bySide } from './sides'

/** Each group against everyone else, and access by income decile. Both need residents as the weight. */
export function accessEquity(
  subject: ResultsOf<'accessibility'>,
  { opportunity, values, weights, weight, sides }: AccessStory,
  locale?: string,
): Pick<Content, 'parts' | 'tables' | 'warnings'> {
  const { set, groups: names = [], threshold = DEFAULT_THRESHOLD } = subject
  if (weight === null) {
    if (names.length > 0 || subject.income)
      throw new InputError('Groups and deciles need a column of residents as the weight.')
    return { parts: [], tables: [], warnings: [] }
  }
  const column = (name: string): (typeof set.opportunities)[number] =>
    set.opportunities[columnNamed(name, set.opportunities, 'origins')]
  const write = (amount: number): string => formatAmount(amount, locale)
  const groups = names.map((name) => accessOfGroup(values, weights, column(name), threshold))
  const unused = set.opportunities.filter(({ name }) => name !== weight && !names.includes(name))
  const income = subject.income === undefined ? defaultIncome(unused) : subject.income
  const byIncome = income === null ? null : accessByDecile(values, weights, column(income).values)

  const parts: Part[] = groups.map((group) => {
    const name = columnTitle(group.name)
    return groupPart(name, name, accessRows(group, write), locale)
  })
  if (parts.length > 0) {
    const text = `The ${opportunity} within reach of each group, against those of everyone else.`
    parts.unshift({ text: sides.length > 1 ? `${text} ${thresholdInWords(threshold, locale)}` : text })
  }
  const residents = ({ people, means }: Residents): Cell[] => [people, ...means]
  const figures = [
    ['people', 'People'] satisfies [string, string],
    ...bySide(sides, 'mean', 'Mean within reach'),
  ]
  const tables: Table[] = []
  if (groups.length > 0)
    tables.push({
      name: 'Equity',
      columns: columnsOf(
        ['group', 'Group'],
        ['who', 'Who'],
        ...figures,
        ['ratio', 'Ratio'],
        ['finding', 'Finding'],
      ),
      rows: () =>
        groups.flatMap(({ name, members, others, test }) => [
          [
            columnTitle(name),
            'The group',
            ...residents(members),
            test?.ratio ?? null,
            test && VERDICT_WORDS[test.verdict],
          ],
          [columnTitle(name), 'Everyone else', ...residents(others), null, null],
        ]),
    })
  if (income !== null && byIncome) {
    const { deciles, unknown } = byIncome
    const sideNames = sides.map(({ name }) => name)
    parts.push({
      subheading: 'By income decile',
      text: `The ${opportunity} within reach of each tenth of the residents, in order of the ${columnInWords(income)} where they live.`,
      listing: listingOf(decilesTable(byIncome, sideNames, write, locale)),
      footnote:
        unknown > 0 ? `${write(unknown)} live where it is blank or 0, and are in no decile.` : undefined,
      whole: true,
    })
    tables.push({
      name: 'Income deciles',
      columns: columnsOf(
        ['decile', 'Decile'],
        ['least', 'Least income'],
        ['most', 'Most income'],
        ...figures,
      ),
      rows: () =>
        deciles.map((decile, index) => [index + 1, decile.least, decile.most, ...residents(decile)]),
    })
  }
  return { parts: headed('Equity', parts), tables, warnings: groups.flatMap(({ warnings }) => warnings) }
}
