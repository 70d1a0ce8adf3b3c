import type { Reach } from '../../shared/analysis'
import { formatAmount, formatShare, formatSigned } from '../../charts/figures'
import { capitalized, type ReachColoring, travelFormat } from '../../charts/placeMaps'
import { shorten } from '../../shared/format'
import { bestWithin, type Difference, tally, type Total } from '../../shared/reach'
import type { Content, Side } from '../model'
import { figureColumns, type Ranking } from './places'
import { medianOf } from './reach-findings'

export function headlinesOf(totals: Total[][], noun: string, locale?: string): Content['headlines'] {
  return totals[totals.length - 1].map(({ name, within, total }, column) => ({
    label: `${capitalized(name ?? `${noun}s`)} within reach`,
    value: formatAmount(within, locale),
    note:
      totals.length > 1
        ? `Before: ${formatAmount(totals[0][column].within, locale)}`
        : `${total > 0 ? `${formatShare(within / total, locale)} of` : 'Of'} ${formatAmount(total, locale)}`,
  }))
}

/** The median and the extreme of one reach, or how many places gain and lose between two. `weights` are kilometres of streets. */
export function spreadOf(
  { sides, values, measure, title }: ReachColoring,
  reach: Reach,
  weights: number[] | undefined,
  locale?: string,
): Content['headlines'] {
  if (sides.length > 1) {
    const { better, gained, worse, lost } = tally(values, weights)
    const amount = (sum: number): string => formatAmount(sum, locale) + (weights ? ' km' : '')
    return [
      {
        label: 'Better served',
        value: amount(better + gained),
        note: `${amount(gained)} newly reachable`,
      },
      {
        label: 'Worse served',
        value: amount(worse + lost),
        note: `${amount(lost)} no longer reachable`,
      },
    ]
  }
  const format = travelFormat(reach, locale)
  const write = measure === 'time' ? format.duration : format.cost
  const reached = sides[0].filter((value) => value !== null).sort((a, b) => a - b)
  const median = medianOf(sides[0], weights)
  if (median === null) return []
  const note = 'Of those within reach'
  return [
    {
      label: `Median ${title.toLowerCase()}`,
      value: write(median),
      note,
    },
    { label: `Greatest ${title.toLowerCase()}`, value: write(reached[reached.length - 1]), note },
  ]
}

export function rankingsOf(
  reaches: Reach[],
  coloring: ReachColoring,
  sides: Side[],
  locale?: string,
): Ranking[] {
  const { values, measure, budget } = coloring
  const format = travelFormat(reaches[0], locale)
  const size = (value: Difference): number =>
    value === 'gained' ? -Infinity : value === 'lost' ? Infinity : (value ?? 0)
  const places = [...values.keys()]
    .filter((place) => values[place] !== null)
    .sort((a, b) => size(values[b]) - size(values[a]) || a - b)
  if (reaches.length === 1) {
    const cellsOf = (place: number): string[] => {
      const point = bestWithin(reaches[0].frontiers[place], measure, budget)
      return point ? [format.duration(point.time), format.cost(point.cost)] : []
    }
    const heading =
      measure === 'time' ? 'Within reach, the farthest first' : 'Within reach, the dearest first'
    return [{ heading, places, columns: figureColumns([format.timeTitle, format.costTitle]), cellsOf }]
  }
  const write = measure === 'time' ? format.duration : format.cost
  const columns = figureColumns([...sides.map(({ name }) => shorten(name, 30)), 'Change'])
  const cellsOf = (place: number): string[] => {
    const change = values[place]
    const words =
      typeof change === 'number'
        ? formatSigned(change, write)
        : change === 'gained'
          ? 'Newly reachable'
          : 'No longer reachable'
    return [...coloring.sides.map((side) => (side[place] === null ? '–' : write(side[place]))), words]
  }
  return [
    {
      heading: 'The greatest gains',
      places: places.filter((place) => size(values[place]) < 0).reverse(),
      columns,
      cellsOf,
    },
    {
      heading: 'The greatest losses',
      places: places.filter((place) => size(values[place]) > 0),
      columns,
      cellsOf,
    },
  ]
}
