import type { Effect, Totals } from '../shared/impact'
import type { ImpactFormat } from '../shared/impactWords'
import type { Difference } from '../shared/reach'
import type { Coloring } from './placeMaps'
import { PLAIN_COLORS, rampColors, type Theme } from './ramps'
import {
  type ColorScale,
  type DivergingOptions,
  divergingScale,
  type Quantity,
  rangeLabels,
  roundBounds,
  sequentialScale,
} from './scales'

export type OriginMeasure = 'fare' | 'time' | 'revenue' | 'trips'

/** `good` is the sign of a change for the better, and the words are for that and for the other way. */
export const ORIGIN_MEASURES = {
  fare: { title: 'Mean fare', total: 'meanFare', good: -1, better: 'cheaper', worse: 'dearer' },
  time: { title: 'Mean time', total: 'meanTime', good: -1, better: 'faster', worse: 'slower' },
  revenue: { title: 'Revenue', total: 'revenue', good: 1, better: 'more', worse: 'less' },
  trips: { title: 'Trips', total: 'trips', good: 1, better: 'more', worse: 'fewer' },
} as const

const NO_TRIPS = 'No trips'
const MOST_ONE_WAY_CLASSES = 6

const quantityOf = (measure: OriginMeasure, write: ImpactFormat): Quantity => ({
  steps: measure === 'time' ? 'clock' : 'decimal',
  write: write[measure],
})

/** Fares and times change at the first side's trips, so that a mean does not move only because its riders do. */
export function originChange(effect: Effect, measure: OriginMeasure): number | 'lost' {
  const { before, after } =
    measure === 'fare' || measure === 'time'
      ? effect[measure]
      : { before: effect.before[measure], after: effect.after[measure] }
  return before === null || after === null ? 'lost' : after - before
}

/** Each place's figure on one side. A place with no trips has no totals. */
export function totalsColoring(
  totals: (Totals | undefined)[],
  measure: OriginMeasure,
  write: ImpactFormat,
  theme: Theme,
): Coloring {
  const { title, total, good } = ORIGIN_MEASURES[measure]
  const quantity = quantityOf(measure, write)
  const values = totals.map((own) => own?.[total] ?? null)
  const bounds = roundBounds(
    values.reduce((most: number, value) => Math.max(most, value ?? 0), 0),
    quantity.steps,
  )
  const labels = rangeLabels(bounds, quantity.write)
  const scale = sequentialScale({ bounds, labels, best: good > 0 ? 'most' : 'least', none: NO_TRIPS }, theme)
  return { title: `${title} by origin`, values, scale }
}

/** What a proposal changes at each place. A place with no trips has no effect. */
export function effectColoring(
  effects: (Effect | undefined)[],
  measure: OriginMeasure,
  write: ImpactFormat,
  theme: Theme,
): Coloring {
  const { title, good, better, worse } = ORIGIN_MEASURES[measure]
  const values = effects.map((effect): Difference => (effect ? originChange(effect, measure) : null))
  const options = { ...quantityOf(measure, write), good, better, worse, reachability: false }
  const { classes, classOf } = oneWayScale(values, options, theme) ?? divergingScale(values, options, theme)
  const { lost, none } = PLAIN_COLORS[theme]
  const others = [
    { value: 'lost' as const, label: 'No journey any more', color: lost, mark: 'cross' as const },
    { value: null, label: NO_TRIPS, color: none, mark: 'hollow' as const },
  ].filter(({ value }) => values.includes(value))
  return {
    title: `Change in ${title.toLowerCase()} by origin`,
    values,
    scale: {
      classes: [...classes, ...others.map(({ label, color, mark }) => ({ label, color, mark }))],
      classOf: (change) =>
        typeof change === 'number'
          ? classOf(change)
          : classes.length + others.findIndex(({ value }) => value === change),
    },
  }
}

/** Where all changes go one way, as with a rise of all fares, that way gets every class. Null otherwise. */
function oneWayScale(changes: Difference[], options: DivergingOptions, theme: Theme): ColorScale | null {
  const moves = changes.filter((change): change is number => typeof change === 'number' && change !== 0)
  if (new Set(moves.map(Math.sign)).size !== 1) return null
  const way = Math.sign(moves[0]) === options.good ? 'better' : 'worse'
  const greatest = moves.reduce((most, change) => Math.max(most, Math.abs(change)), 0)
  const bounds = roundBounds(greatest, options.steps, MOST_ONE_WAY_CLASSES)
  const labels = rangeLabels(bounds, options.write)
  const shades = rampColors(way, theme, bounds.length)
    .reverse()
    .map((color, index) => ({ label: `${labels[index]} ${options[way]}`, color, mark: 'solid' as const }))
  return {
    classes: [{ label: 'No change', color: PLAIN_COLORS[theme].same, mark: 'solid' }, ...shades],
    classOf: (change) =>
      Math.min(
        bounds.length,
        [0, ...bounds].filter((bound) => Math.abs(Number(change)) > bound * (1 + 1e-9)).length,
      ),
  }
}
