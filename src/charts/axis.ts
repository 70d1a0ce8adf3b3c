/** `min` is where it begins, which is above `max` on an axis that runs backwards. */
export interface Axis {
  min: number
  max: number
  ticks: number[]
}

/** Which steps read well: any round number, whole numbers only, or round minutes and hours. */
export type Steps = 'decimal' | 'whole' | 'clock'

const CLOCK_STEPS = [1, 2, 5, 10, 15, 20, 30, 60, 120, 180, 360, 720].map((minutes) => minutes * 60)

function roundStep(least: number, steps: Steps): number {
  if (steps === 'clock')
    return CLOCK_STEPS.find((step) => step >= least) ?? Math.ceil(least / 86_400) * 86_400
  const power = 10 ** Math.floor(Math.log10(least))
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10)
  return steps === 'whole' ? Math.max(1, step) : step
}

function multiples(step: number, first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step)
}

/** An axis from `low` to `high` (which must differ), with round ticks about `intervals` to its length. */
export function tightAxis(low: number, high: number, intervals: number, steps: Steps): Axis {
  const step = roundStep((high - low) / intervals, steps)
  return { min: low, max: high, ticks: multiples(step, Math.ceil(low / step), Math.floor(high / step)) }
}

/** As `tightAxis`, but lengthened to begin and end on a tick. */
export function roundAxis(low: number, high: number, intervals: number, steps: Steps): Axis {
  const step = roundStep((high - low) / intervals, steps)
  const ticks = multiples(step, Math.floor(low / step), Math.ceil(high / step))
  return { min: ticks[0], max: ticks[ticks.length - 1], ticks }
}

/** How far along the axis a value lies, from 0 to 1. */
export function along(axis: Axis, value: number): number {
  return (value - axis.min) / (axis.max - axis.min)
}
