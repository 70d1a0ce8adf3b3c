import type { Reach } from '../../../shared/analysis'
import { formatSigned } from '../../../charts/figures'
import { travelFormat, type ReachColoring } from '../../../charts/placeMaps'
import { bestWithin, type Measure } from '../../../shared/reach'
import type { Column } from '../../parts/places/rows'

/** What the map's tip says of a place: a line for each scenario. */
export function describePlace(
  reaches: Reach[],
  scenarios: string[],
  coloring: ReachColoring,
  place: number,
): string[] {
  return reaches.map((reach, side) => {
    const format = travelFormat(reach)
    const frontier = reach.frontiers[place]
    const point = bestWithin(frontier, coloring.measure, coloring.budget)
    const otherwise = frontier.length > 0 ? 'Over the budget' : 'No journey'
    const text = point ? `${format.duration(point.time)} for ${format.cost(point.cost)}` : otherwise
    const marked = point?.estimated ? `${text} (estimate)` : text
    return reaches.length > 1 ? `${scenarios[side]}: ${marked}` : marked
  })
}

/** "For at most $2.50", or the scenarios of a difference. */
export function legendNote(
  reaches: Reach[],
  scenarios: string[],
  { measure, budget }: ReachColoring,
): string {
  if (reaches.length > 1) return `From ${scenarios[0]} to ${scenarios[1]}`
  const format = travelFormat(reaches[0])
  if (measure === 'time') return budget.cost === undefined ? '' : `For at most ${format.cost(budget.cost)}`
  return budget.time === undefined ? '' : `Within ${format.duration(budget.time)}`
}

/** The time and fare of each place's best point, or the measure in each scenario and its change. */
export function reachColumns(reaches: Reach[], scenarios: string[], coloring: ReachColoring): Column[] {
  const format = travelFormat(reaches[0])
  const writers = { time: format.roughPointTime, fare: format.cost }
  const column = (title: string, measure: Measure, value: Column['value']): Column => ({
    title,
    value,
    text(place) {
      const amount = value(place)
      return amount === null ? '–' : writers[measure](amount)
    },
  })
  const { measure, budget, sides, values } = coloring

  if (reaches.length === 1) {
    const points = reaches[0].frontiers.map((frontier) => bestWithin(frontier, measure, budget))
    return [
      column(format.timeTitle, 'time', (place) => points[place]?.time ?? null),
      column(format.costTitle, 'fare', (place) => points[place] && Number(points[place].cost)),
    ]
  }
  const change: Column = {
    title: 'Change',
    value(place) {
      const value = values[place]
      return value === 'gained' ? -Infinity : value === 'lost' ? Infinity : value
    },
    text(place) {
      const value = values[place]
      if (typeof value === 'number') return formatSigned(value, writers[measure])
      return value === null ? '–' : value === 'gained' ? 'New' : 'Lost'
    },
  }
  return [...sides.map((side, index) => column(scenarios[index], measure, (place) => side[place])), change]
}
