import { changesOf } from '../shared/accessibility'
import type { Reach } from '../shared/analysis'
import type { Units } from '../shared/answer'
import type { Budget } from '../shared/budget'
import { unitFormat, type UnitFormat } from '../shared/formatUnits'
import {
  type Difference,
  differences,
  faresCompare,
  faresOf,
  type Measure,
  type ReachValue,
  reachValues,
} from '../shared/reach'
import { formatAmount } from './figures'
import type { Theme } from './ramps'
import {
  type ColorScale,
  divergingScale,
  type Quantity,
  rangeLabels,
  roundBounds,
  type SequentialOptions,
  sequentialScale,
} from './scales'

/** A value for each place, and how values are coloured. */
export interface Coloring {
  title: string
  values: Difference[]
  scale: ColorScale
}

export interface ReachColoring extends Coloring {
  /** As they applied: where the scenarios' fares do not compare, only times are looked at. */
  measure: Measure
  budget: Budget
  /** The values of each scenario. */
  sides: ReachValue[][]
}

/** With no more fares than this, each has a colour of its own. */
const MOST_SINGLE_FARES = 8
const MOST_ACCESS_CLASSES = 10

/** Writes the times of an analysis, which are travel times whatever the objective. */
export function travelFormat(units: Units, locale?: string): UnitFormat {
  const { timeUnit, costUnit, currency } = units
  return unitFormat({ timeUnit, costUnit, currency, objective: 'fastest' }, locale)
}

function quantityOf(measure: Measure, units: Units, locale?: string): Quantity {
  const format = travelFormat(units, locale)
  if (measure === 'fare')
    return { steps: units.costUnit === 'boardings' ? 'whole' : 'decimal', write: format.cost }
  return units.timeUnit === 'seconds'
    ? { steps: 'clock', write: (seconds) => `${formatAmount(seconds / 60, locale)} min` }
    : { steps: 'decimal', write: format.duration }
}

/**
 * One reach, or the change from the first of two to the second. The classes of one reach do not depend on the other
 * side of the budget, so a colour keeps its meaning while that moves.
 */
export function reachColoring(
  reaches: Reach[],
  wanted: { measure: Measure; budget: Budget },
  theme: Theme,
  locale?: string,
): ReachColoring {
  const { measure, budget } = faresCompare(reaches)
    ? wanted
    : { measure: 'time' as const, budget: { time: wanted.budget.time } }
  const sides = reaches.map((reach) => reachValues(reach, measure, budget))
  const quantity = quantityOf(measure, reaches[0], locale)
  const title = travelFormat(reaches[0], locale)[measure === 'time' ? 'timeTitle' : 'costTitle']

  if (sides.length > 1) {
    const values = differences(sides[0], sides[1])
    const fareWords = reaches[0].costUnit === 'boardings' ? ['fewer', 'more'] : ['cheaper', 'dearer']
    const [better, worse] = measure === 'time' ? ['faster', 'slower'] : fareWords
    const scale = divergingScale(values, { ...quantity, good: -1, better, worse, reachability: true }, theme)
    return { title: `Change in ${title.toLowerCase()}`, values, scale, measure, budget, sides }
  }

  const classes =
    measure === 'time'
      ? timeClasses(reaches[0], quantity, budget.time)
      : fareClasses(reaches[0], quantity, budget.cost)
  const scale = sequentialScale({ ...classes, best: 'least', none: 'Out of reach' }, theme)
  return { title, values: sides[0], scale, measure, budget, sides }
}

type Classes = Pick<SequentialOptions, 'bounds' | 'labels'>

/** The slowest tenth of the points may share an open class, so that they do not take most of the colours. */
function timeClasses({ frontiers }: Reach, { steps, write }: Quantity, limit = Infinity): Classes {
  const times = Float64Array.from(frontiers.flat(), ({ time }) => time).sort()
  const usual = times[Math.floor(times.length * 0.9)] ?? 0
  const bounds = roundBounds(Math.min(usual, limit), steps).map((bound) => Math.min(bound, limit))
  const labels = rangeLabels(bounds, write)
  const last = bounds[bounds.length - 1]
  if (last >= Math.min(times.at(-1) ?? 0, limit)) return { bounds, labels }
  return { bounds: [...bounds, Infinity], labels: [...labels, `Over ${write(last)}`] }
}

function fareClasses(reach: Reach, { steps, write }: Quantity, most?: string): Classes {
  const limit = Number(most ?? Infinity)
  const fares = faresOf([reach])
    .map(Number)
    .filter((fare) => fare <= limit)
  if (fares.length <= MOST_SINGLE_FARES) return { bounds: fares, labels: fares.map((fare) => write(fare)) }
  const bounds = roundBounds(fares[fares.length - 1], steps).map((bound) => Math.min(bound, limit))
  const labels = rangeLabels(bounds, write)
  if (fares[0] > 0) return { bounds, labels }
  // A walk that costs nothing is no cheap ride.
  return {
    bounds: [0, ...bounds],
    labels: [write(0), `Over ${write(0)}, up to ${write(bounds[0])}`, ...labels.slice(1)],
  }
}

/** How much of the opportunity `name` each origin reaches, or the change from the first of two lists to the second. */
export function accessibilityColoring(
  name: string,
  sides: number[][],
  theme: Theme,
  locale?: string,
): Coloring {
  const quantity: Quantity = {
    steps: sides.every((side) => side.every(Number.isInteger)) ? 'whole' : 'decimal',
    write: (amount) => formatAmount(amount, locale),
  }
  if (sides.length > 1) {
    const values = changesOf(sides[0], sides[1])
    const options = { ...quantity, good: 1, better: 'more', worse: 'fewer', reachability: false } as const
    return { title: `Change in ${name} within reach`, values, scale: divergingScale(values, options, theme) }
  }
  const top = sides[0].reduce((most, value) => Math.max(most, value), 0)
  const least = sides[0].reduce((low, value) => (value > 0 ? Math.min(low, value) : low), top)
  const bounds =
    top > 0 ? roundBounds(top, quantity.steps, MOST_ACCESS_CLASSES).filter((bound) => bound >= least) : []
  const singly = quantity.steps === 'whole' && top <= MOST_ACCESS_CLASSES
  const labels = singly ? bounds.map(quantity.write) : rangeLabels(bounds, quantity.write)
  return {
    title: `${capitalized(name)} within reach`,
    values: sides[0].map((value) => value || null),
    scale: sequentialScale({ bounds, labels, best: 'most', none: 'None' }, theme),
  }
}

export function capitalized(text: string): string {
  return text.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase())
}
