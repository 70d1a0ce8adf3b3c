import type { Point } from '../shared/answer'
import { formatShortJourneyCount, shorten } from '../shared/format'
import { formatRoutes, namedRoutes, type PriceOfSpeed } from '../shared/formatUnits'
import { boxAround, LabelSpace, type Box } from './boxes'

export const FONT_SIZE = 11
export const LINE_HEIGHT = 14

/** The width in pixels of text at `FONT_SIZE`. */
export type MeasureText = (text: string, bold: boolean) => number

export interface Spot {
  x: number
  y: number
}

/** A run of text, placed from the corner of its label. */
export interface Span extends Spot {
  text: string
  role: 'routes' | 'count' | 'price'
}

export interface Label extends Box {
  /** A `price` label is the price of speed of `point` over the next. */
  kind: 'point' | 'price'
  point: number
  spans: Span[]
  /** The label could not stand right by its point, and needs a line to it. */
  displaced: boolean
}

export interface Staircase {
  points: Point[]
  spots: Spot[]
  /** One fewer than the points. */
  prices: PriceOfSpeed[]
  /** Where labels may go. The line runs on to its right edge. */
  frame: Box
  /** The name of the upright axis, which may reach into the frame. */
  title: Box
  measure: MeasureText
  locale?: string
}

/** Lines, each of one or more runs of text. */
type Wording = Pick<Span, 'text' | 'role'>[][]
type Size = Pick<Box, 'width' | 'height'>

const POINT_RADIUS = 8
const SPAN_GAP = 5
/** How far a label may be lifted over those of cheaper points, and from how far it counts as displaced. */
const MOST_LIFT = 42
const SLIGHT_LIFT = 4

/**
 * No label meets another, a point or the line, or leaves the frame. Labels have two lines if all of them then
 * fit; else they have one and stack upwards. Where room is shorter still, a label says less, or is left out.
 */
export function placeLabels(staircase: Staircase): Label[] {
  const roomy = new Placing(staircase).all('roomy')
  const named = roomy.filter(({ kind }) => kind === 'point')
  return named.length === staircase.points.length ? roomy : new Placing(staircase).all('tight')
}

class Placing {
  private readonly space: LabelSpace
  private readonly labels: Label[] = []

  constructor(private readonly staircase: Staircase) {
    const { frame, title, spots } = staircase
    this.space = new LabelSpace(frame)
    this.space.block(title)
    spots.forEach((spot, index) => {
      const next = spots[index + 1] ?? { x: frame.x + frame.width, y: spot.y }
      this.space.block(boxAround(spot, POINT_RADIUS))
      this.space.block({ x: spot.x, y: spot.y - 2, width: next.x - spot.x, height: 4 })
      this.space.block({ x: next.x - 2, y: spot.y, width: 4, height: next.y - spot.y })
    })
  }

  all(style: 'roomy' | 'tight'): Label[] {
    const { points, spots, prices, locale } = this.staircase
    for (const index of [...points.keys()].reverse()) {
      const [stacked, inLine, ...shorter] = pointWordings(points[index], locale)
      if (style === 'roomy')
        this.place('point', index, [stacked], (size) => aroundPoint(spots[index], size).slice(0, 1))
      else
        this.place('point', index, [inLine, stacked, ...shorter], (size) => aroundPoint(spots[index], size))
    }
    for (const index of [...prices.keys()].reverse()) {
      this.place('price', index, priceWordings(prices[index]), (size) =>
        insideStep(spots[index], spots[index + 1], size),
      )
    }
    return this.labels
  }

  private place(
    kind: Label['kind'],
    point: number,
    wordings: Wording[],
    corners: (size: Size) => Spot[],
  ): void {
    for (const wording of wordings) {
      const { spans, size } = typeset(wording, this.staircase.measure)
      const boxes = corners(size).map((corner) => ({ ...corner, ...size }))
      const box = this.space.claim(boxes)
      if (!box) continue
      const displaced = kind === 'point' && (box.x !== boxes[0].x || boxes[0].y - box.y > SLIGHT_LIFT)
      this.labels.push({ ...box, kind, point, spans, displaced })
      return
    }
  }
}

function typeset(wording: Wording, measure: MeasureText): { spans: Span[]; size: Size } {
  const spans: Span[] = []
  let width = 0
  wording.forEach((line, row) => {
    let x = 0
    for (const run of line) {
      spans.push({ ...run, x, y: row * LINE_HEIGHT })
      x += Math.ceil(measure(run.text, run.role === 'routes')) + SPAN_GAP
    }
    width = Math.max(width, x - SPAN_GAP)
  })
  return { spans, size: { width, height: wording.length * LINE_HEIGHT } }
}

/** Stacked, in one line, and then ever barer. */
function pointWordings(point: Point, locale?: string): Wording[] {
  const count = { text: formatShortJourneyCount(point, locale), role: 'count' } as const
  if (point.options.length === 0) return [[[count]], [[count]]]
  const routes = namedRoutes(point.options[0].routes)
  const hasOthers = point.options.length > 1 || point.moreOptions
  // A lone number beside a count would read as a figure.
  const lead = routes.length === 1 && /^\d+$/.test(routes[0].name) ? 'Route ' : ''
  const both = (letters: number, others: string): Wording[] => {
    const names = formatRoutes(routes.map((route) => ({ ...route, name: shorten(route.name, letters) })))
    const run = { text: lead + names + (hasOthers ? others : ''), role: 'routes' } as const
    return [[[run], [count]], [[run, count]]]
  }
  return [...both(24, ' or others'), ...both(10, ' …'), ...both(5, ' …'), [[count]]]
}

function priceWordings({ trade, rate }: PriceOfSpeed): Wording[] {
  const halves = trade.split(/ (?=for )/)
  const wordings = rate ? [[trade, rate], [...halves, rate], [rate]] : [[trade], halves]
  return wordings.map((lines) => lines.map((text) => [{ text, role: 'price' }]))
}

/** A staircase falls to the right, so the free sides of a point are its upper right and its lower left. */
function aroundPoint({ x, y }: Spot, { width, height }: Size): Spot[] {
  const gap = POINT_RADIUS + 1
  const lifts = Array.from({ length: MOST_LIFT + 1 }, (_, lift) => ({ x: x + gap, y: y - height - 3 - lift }))
  return [
    ...lifts,
    { x: x + gap, y: y + 5 },
    { x: x - width - gap - 4, y: y - height / 2 },
    { x: x - width - gap, y: y + gap },
    { x: x - width / 2, y: y + gap + 4 },
    { x: x - width / 2, y: y - height - gap - 4 },
  ]
}

/** In the corner where one point's fare drops to the next one's. */
function insideStep(upper: Spot, lower: Spot, { width }: Size): Spot[] {
  return [6, POINT_RADIUS + 2].flatMap((left) =>
    [5, POINT_RADIUS + 1].map((down) => ({ x: lower.x - width - left, y: upper.y + down })),
  )
}
