import type { Answer, Point, Units } from '../answer'
import { formatShortJourneyCount } from '../format'
import { formatRoutes, unitFormat, type UnitFormat } from '../formatUnits'
import { along, roundAxis, type Axis } from './axis'
import { boxAround, LabelSpace, type Box } from './boxes'

export type Frontier = Units & Pick<Answer, 'objective' | 'points'>

/** The width in pixels of a line of text at `FONT_SIZE`. */
export type MeasureText = (text: string, bold: boolean) => number

export interface ChartFrame {
  width: number
  height: number
  /** Left out where there is no canvas to measure with: widths are then estimated, generously. */
  measure?: MeasureText
}

export interface Spot {
  x: number
  y: number
}

export interface Label extends Box {
  /** A `point` label's first line is bold. A `price` label is the price of speed of `point` over the next. */
  kind: 'point' | 'price'
  point: number
  lines: string[]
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

export const FONT_SIZE = 11
export const LINE_HEIGHT = 14

const MARGIN = { top: 26, right: 22, bottom: 38 }
const POINT_RADIUS = 8
/** The share of the points' span of time that is added on the right, where the last label goes. */
const LABEL_ROOM = 0.45

const estimateWidth: MeasureText = (text, bold) =>
  [...text].reduce((sum, letter) => sum + (letter >= '\u2e80' ? 1.1 : bold ? 0.68 : 0.62), 0) * FONT_SIZE

/**
 * Needs at least one point. No label meets another, a point or the line, or leaves the chart: where room is
 * short a label says less, or is left out. That of the `chosen` point is placed first.
 */
export function layOutStaircase(
  frontier: Frontier,
  frame: ChartFrame,
  chosen: number | null = null,
  locale?: string,
): StaircaseLayout {
  const { points } = frontier
  const measure = frame.measure ?? estimateWidth
  const format = unitFormat(frontier, locale)
  const time = timeAxis(frontier, frame)
  const cost = costAxis(frontier, frame)
  const tickWidths = [cost.max, cost.max - cost.step].map((tick) => measure(format.costTick(tick), false))
  const left = Math.ceil(Math.max(...tickWidths, 12)) + 14
  const plot = {
    x: left,
    y: MARGIN.top,
    width: frame.width - left - MARGIN.right,
    height: frame.height - MARGIN.top - MARGIN.bottom,
  }
  const spots = points.map((point) => ({
    x: plot.x + plot.width * along(time, point.time),
    y: plot.y + plot.height * (1 - along(cost, Number(point.cost))),
  }))

  const space = new LabelSpace({
    x: left + 2,
    y: 0,
    width: frame.width - left - 2,
    height: plot.y + plot.height,
  })
  space.block({ x: 0, y: 0, width: measure(format.costTitle, false) + 8, height: LINE_HEIGHT + 2 })
  spots.forEach((spot, index) => {
    const next = spots[index + 1] ?? { x: plot.x + plot.width, y: spot.y }
    space.block(boxAround(spot, POINT_RADIUS))
    space.block({ x: spot.x, y: spot.y - 2, width: next.x - spot.x, height: 4 })
    space.block({ x: next.x - 2, y: spot.y, width: 4, height: next.y - spot.y })
  })

  const labels: Label[] = []
  function place(kind: Label['kind'], point: number, wordings: string[][]): void {
    for (const lines of wordings) {
      const width = Math.max(...lines.map((line, row) => measure(line, kind === 'point' && row === 0)))
      const size = { width: Math.ceil(width) + 2, height: lines.length * LINE_HEIGHT }
      const corners =
        kind === 'point' ? aroundPoint(spots[point], size) : besideStep(spots[point], spots[point + 1], size)
      const box = space.claim(corners.map((corner) => ({ ...corner, ...size })))
      if (box) return void labels.push({ ...box, kind, point, lines })
    }
  }

  const order = [...points.keys()].sort((a, b) => Number(b === chosen) - Number(a === chosen))
  for (const index of order) place('point', index, pointWordings(points[index], locale))
  for (const index of order.filter((each) => each + 1 < points.length)) {
    const { trade, rate } = format.priceOfSpeed(points[index], points[index + 1])
    const halves = trade.split(/ (?=for )/)
    place(
      'price',
      index,
      rate ? [[trade, rate], [...halves, rate], [rate], rate.split(/ (?=an )/)] : [[trade], halves],
    )
  }
  return { format, plot, time, cost, spots, labels }
}

function timeAxis({ points, timeUnit }: Frontier, { width }: ChartFrame): Axis {
  const inSeconds = timeUnit === 'seconds'
  const first = points[0].time
  const last = points[points.length - 1].time
  const span = Math.max(last - first, inSeconds ? 240 : 0) || Math.max(1, first / 5)
  const low = Math.max(0, first - span * 0.1)
  return roundAxis(low, last + span * LABEL_ROOM, Math.max(2, width / 64), inSeconds ? 'clock' : 'decimal')
}

/** From zero, so that heights compare as fares do. */
function costAxis({ points, costUnit }: Frontier, { height }: ChartFrame): Axis {
  const low = Math.min(0, Number(points[points.length - 1].cost))
  const high = Math.max(Number(points[0].cost) * 1.05, low + 1)
  return roundAxis(low, high, Math.max(2, height / 40), costUnit === 'boardings' ? 'whole' : 'decimal')
}

/** From the fullest to the barest. */
function pointWordings(point: Point, locale?: string): string[][] {
  const count = formatShortJourneyCount(point, locale)
  const [main, ...others] = point.options
  if (!main) return [[count]]
  const more = others.length > 0 || point.moreOptions ? ' or others' : ''
  const routes = (letters: number): string =>
    formatRoutes(main.routes.map(({ name }) => ({ name: shorten(name, letters) })))
  return [
    [routes(24) + more, count],
    [`${routes(24)}${more} · ${count}`],
    [routes(10) + (more && ' …'), count],
    [`${routes(10)}${more && ' …'} · ${count}`],
    [routes(5) + (more && ' …'), count],
    [count],
  ]
}

function shorten(text: string, letters: number): string {
  const all = [...text]
  return all.length > letters
    ? `${all
        .slice(0, letters - 1)
        .join('')
        .trimEnd()}…`
    : text
}

type Size = Pick<Box, 'width' | 'height'>

/** A staircase falls to the right, so its upper right and lower left are the free sides of a point. */
function aroundPoint({ x, y }: Spot, { width, height }: Size): Spot[] {
  const gap = POINT_RADIUS + 1
  return [
    { x: x + gap, y: y - height - 4 },
    { x: x + gap, y: y + 5 },
    { x: x - width - gap - 2, y: y - height / 2 },
    { x: x - width / 2, y: y + gap },
    { x: x - width / 2, y: y - height - gap },
    { x: x - width - gap, y: y + 4 },
  ]
}

/** By the drop from one point's fare to the next one's: inside the step if there is room, else outside. */
function besideStep(upper: Spot, lower: Spot, { width, height }: Size): Spot[] {
  const middle = (upper.y + lower.y - height) / 2
  return [
    { x: lower.x - width - 6, y: upper.y + 5 },
    { x: lower.x - width - 6, y: upper.y + POINT_RADIUS + 1 },
    { x: lower.x - width - POINT_RADIUS - 2, y: upper.y + 5 },
    { x: lower.x + 6, y: Math.min(upper.y + 4, middle) },
  ]
}
