import type { Answer, Units } from '../shared/answer'
import { unitFormat, type UnitFormat } from '../shared/formatUnits'
import { along, roundAxis, tightAxis, type Axis } from './axis'
import type { Box } from './boxes'
import {
  FONT_SIZE,
  LINE_HEIGHT,
  placeLabels,
  type Label,
  type MeasureText,
  type Spot,
} from './staircaseLabels'

export type Frontier = Units & Pick<Answer, 'objective' | 'points'>

export interface ChartFrame {
  width: number
  height: number
  /** Left out where there is no canvas to measure with: widths are then estimated, generously. */
  measure?: MeasureText
}

/** Where everything of a staircase chart goes, in pixels. */
export interface StaircaseLayout {
  format: UnitFormat
  plot: Box
  time: Axis
  cost: Axis
  spots: Spot[]
  labels: Label[]
}

const MARGIN = { top: 24, right: 18, bottom: 38 }
/** Pixels to the left of the first point, and to the right of the last one, where its label goes. */
const ROOM = { before: 26, after: 96 }

const estimateWidth: MeasureText = (text, bold) =>
  [...text].reduce((sum, letter) => sum + (letter >= '\u2e80' ? 1.1 : bold ? 0.68 : 0.62), 0) * FONT_SIZE

/** Needs at least one point. */
export function layOutStaircase(frontier: Frontier, frame: ChartFrame, locale?: string): StaircaseLayout {
  const { points } = frontier
  const measure = frame.measure ?? estimateWidth
  const format = unitFormat(frontier, locale)
  const cost = costAxis(frontier, frame)
  const tickWidths = cost.ticks.map((tick) => measure(format.costTick(tick), false))
  const left = Math.ceil(Math.max(...tickWidths, 12)) + 14
  const plot = {
    x: left,
    y: MARGIN.top,
    width: frame.width - left - MARGIN.right,
    height: frame.height - MARGIN.top - MARGIN.bottom,
  }
  const time = timeAxis(frontier, plot)
  const spots = points.map((point) => ({
    x: plot.x + plot.width * along(time, point.time),
    y: plot.y + plot.height * (1 - along(cost, Number(point.cost))),
  }))
  const clear = left + 2
  const labels = placeLabels({
    points,
    spots,
    prices: points.slice(1).map((cheaper, index) => format.priceOfSpeed(points[index], cheaper)),
    frame: { x: clear, y: 0, width: frame.width - clear, height: plot.y + plot.height },
    title: { x: 0, y: 0, width: measure(format.costTitle, false) + 6, height: LINE_HEIGHT },
    measure,
    locale,
  })
  return { format, plot, time, cost, spots, labels }
}

/** The best time is at the left, so starts run backwards. */
function timeAxis({ points, timeUnit, objective }: Frontier, { width }: Box): Axis {
  const inSeconds = timeUnit === 'seconds'
  const first = points[0].time
  const gap = Math.abs(points[points.length - 1].time - first)
  const span = Math.max(gap, inSeconds ? 180 : 0) || Math.max(1, first / 5)
  const perPixel = span / Math.max(width / 3, width - ROOM.before - ROOM.after)
  const lead = (span - gap) / 2 + ROOM.before * perPixel
  const low = objective === 'latest' ? first + lead - width * perPixel : Math.max(0, first - lead)
  const axis = tightAxis(
    low,
    low + width * perPixel,
    Math.max(2, width / 52),
    inSeconds ? 'clock' : 'decimal',
  )
  return objective === 'latest' ? { ...axis, min: axis.max, max: axis.min } : axis
}

/** From zero, so that heights compare as fares do. */
function costAxis({ points, costUnit }: Frontier, { height }: ChartFrame): Axis {
  const low = Math.min(0, Number(points[points.length - 1].cost))
  const high = Math.max(Number(points[0].cost) * 1.05, low + 1)
  return roundAxis(low, high, Math.max(2, height / 40), costUnit === 'boardings' ? 'whole' : 'decimal')
}
