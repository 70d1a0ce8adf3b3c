import type { Settings } from './question'

/** `defaults`, with each setting that is given in its place. */
export function withSettings<Defaults extends Settings>(defaults: Defaults, given: Settings): Defaults {
  return {
    ...defaults,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  }
}

/** The whole units in `value`, at `scale` units to one. The slack undoes binary rounding, as in 1.15 × 100. */
export function unitsIn(value: number, scale: number): number {
  return Math.floor(value * scale + 1e-6)
}
