import type { Difference } from '../shared/reach'
import { roundAxis, type Steps } from './axis'
import { PLAIN_COLORS, rampColors, type Theme } from './ramps'

/** How a class is told from the others besides by colour: `hollow` has an outline alone, the last two a sign. */
export type Mark = 'solid' | 'hollow' | 'plus' | 'cross'

export interface ColorClass {
  label: string
  color: string
  mark: Mark
}

export interface ColorScale {
  /** In the order of the legend. */
  classes: ColorClass[]
  /** An index into `classes`. */
  classOf(value: Difference): number
}

/** What is coloured: which steps are round in it, and how an amount of it is written. */
export interface Quantity {
  steps: Steps
  write(amount: number): string
}

const MOST_CLASSES = 8
const CLASSES_A_SIDE = 3

const tidy = (amount: number): number => Number(amount.toPrecision(12))

/** Round upper bounds of equal classes from zero, the last of which holds `top`. */
export function roundBounds(top: number, steps: Steps, most = MOST_CLASSES): number[] {
  return top > 0 ? roundAxis(0, top, most, steps).ticks.slice(1).map(tidy) : [0]
}

/** "Up to 15 min", "15 min to 30 min": a class holds its upper bound. */
export function rangeLabels(bounds: number[], write: Quantity['write']): string[] {
  return bounds.map((bound, index) => {
    if (index === 0) return `Up to ${write(bound)}`
    const [lower, upper] = [write(bounds[index - 1]), write(bound)]
    const unit = / \D+$/.exec(upper)?.[0]
    return `${unit && lower.endsWith(unit) ? lower.slice(0, -unit.length) : lower} to ${upper}`
  })
}

function classWithin(bounds: number[], value: number): number {
  const index = bounds.findIndex((bound) => value <= bound)
  return index < 0 ? bounds.length - 1 : index
}

const hollow = (label: string, theme: Theme): ColorClass => ({
  label,
  color: PLAIN_COLORS[theme].none,
  mark: 'hollow',
})

export interface SequentialOptions {
  /** Ascending, with a label for each. */
  bounds: number[]
  labels: string[]
  /** The end that comes first in the legend, in the strongest colour. */
  best: 'least' | 'most'
  /** The label of places with no value. */
  none: string
}

export function sequentialScale({ bounds, labels, best, none }: SequentialOptions, theme: Theme): ColorScale {
  const rank = (index: number): number => (best === 'least' ? index : bounds.length - 1 - index)
  const shades = rampColors('amount', theme, bounds.length).map((color, index): ColorClass => ({
    label: labels[rank(index)],
    color,
    mark: 'solid',
  }))
  return {
    classes: [...shades, hollow(none, theme)],
    classOf: (value) => (typeof value === 'number' ? rank(classWithin(bounds, value)) : bounds.length),
  }
}

export interface DivergingOptions extends Quantity {
  /** The sign of a change for the better. */
  good: 1 | -1
  /** "faster", "slower" */
  better: string
  worse: string
  /** Whether places can be newly reachable, lost or out of reach in both scenarios. */
  reachability: boolean
}

/** The same classes on either side of no change. The outermost are open, so that a few outliers flatten nothing. */
export function divergingScale(changes: Difference[], options: DivergingOptions, theme: Theme): ColorScale {
  const { write, good, reachability } = options
  const sizes = changes
    .flatMap((change) => (typeof change === 'number' && change !== 0 ? Math.abs(change) : []))
    .sort((a, b) => a - b)
  const usual = sizes[Math.floor(sizes.length * 0.9)]
  const bounds = sizes.length > 0 ? roundBounds(usual, options.steps, CLASSES_A_SIDE + 1) : []
  bounds.splice(CLASSES_A_SIDE)
  const labels = rangeLabels(bounds, write)
  if (sizes[sizes.length - 1] > bounds[bounds.length - 1]) {
    if (bounds.length < CLASSES_A_SIDE) bounds.push(Infinity)
    labels[bounds.length - 1] = `Over ${write(bounds[bounds.length - 2])}`
  }

  const side = (ramp: 'better' | 'worse'): ColorClass[] =>
    rampColors(ramp, theme, bounds.length)
      .reverse()
      .map((color, index) => ({ label: `${labels[index]} ${options[ramp]}`, color, mark: 'solid' }))
  const { same, gained, lost } = PLAIN_COLORS[theme]
  const shades: ColorClass[] = [
    ...side('better').reverse(),
    { label: 'No change', color: same, mark: 'solid' },
    ...side('worse'),
  ]
  const classes: ColorClass[] = reachability
    ? [
        { label: 'Newly reachable', color: gained, mark: 'plus' },
        ...shades,
        { label: 'No longer reachable', color: lost, mark: 'cross' },
        hollow('Out of reach in both', theme),
      ]
    : shades
  const middle = bounds.length + (reachability ? 1 : 0)

  function classOf(value: Difference): number {
    if (typeof value === 'number')
      return middle - good * Math.sign(value) * (1 + classWithin(bounds, Math.abs(value)))
    return value === 'gained' ? 0 : classes.length - (value === 'lost' ? 2 : 1)
  }
  return { classes, classOf }
}
