import type { LoadMeasure, LoadRow, Loads } from '../shared/loads'
import { amountInWords, amountOf, changeInWords, LAYOUTS, ranked } from '../shared/loadTables'
import { rampColors, type Theme } from './ramps'

/** In pixels, for one direction. The least amount is still seen. */
const SPARSE = { widest: 10, thinnest: 0.6 }
/** With more segments, such lines would run together. */
const MOST_OF_SPARSE = 500
const DENSE = { widest: 5, thinnest: 0.4 }

export interface Stroke {
  width: number
  color: string
}

export interface LoadStrokes {
  title: string
  /** The widest first. Each lies to the right of its course, so that both directions are seen. */
  strokes: (Stroke & { row: LoadRow })[]
  keys: (Stroke & { label: string })[]
}

/** The largest of 1, 2 or 5 times a power of ten that is at most `amount`. */
function roundBelow(amount: number): number {
  const power = 10 ** Math.floor(Math.log10(amount))
  return power * ([5, 2].find((factor) => factor * power <= amount) ?? 1)
}

/** Segments as wide as their share or load, or with two sides as its change. */
export function loadStrokes(loads: Loads, measure: LoadMeasure, theme: Theme, locale?: string): LoadStrokes {
  const [figure] = LAYOUTS.segments[measure]
  const isChange = loads.sides.length > 1
  const what = measure === 'trips' ? 'trips on board' : 'share of efficient journeys'
  const title = isChange ? `Change in ${what}` : what[0].toUpperCase() + what.slice(1)
  const rows = ranked(loads.segments, figure)
  if (rows.length === 0) return { title: `${title}: none`, strokes: [], keys: [] }
  const largest = Math.abs(amountOf(rows[0], figure))
  const [more, fewer] = (['better', 'worse'] as const).map((ramp) => rampColors(ramp, theme, 5)[1])
  const { widest, thinnest } = loads.segments.length > MOST_OF_SPARSE ? DENSE : SPARSE
  const strokeOf = (amount: number): Stroke => ({
    width: Math.max(thinnest, (widest * Math.abs(amount)) / largest),
    color: amount > 0 ? more : fewer,
  })
  const [wide, middling, thin] = [1, 2, 6].map((part) => roundBelow(roundBelow(largest) / part))
  const steps = isChange ? [wide, thin, -thin, -wide] : [wide, middling, thin]
  return {
    title,
    strokes: rows.map((row) => ({ row, ...strokeOf(amountOf(row, figure)) })),
    keys: steps.map((amount) => ({
      label: (isChange ? changeInWords : amountInWords)(amount, figure, locale),
      ...strokeOf(amount),
    })),
  }
}
