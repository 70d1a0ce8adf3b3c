import type { Point, Units } from '../shared/answer'
import type { Digest } from '../shared/comparison'
import { shorten } from '../shared/format'
import { formatRoutes, namedRoutes } from '../shared/formatUnits'
import { compareTimes } from '../shared/objectives'
import type { Objective } from '../shared/question'
import { along } from './axis'
import { boxAround, LabelSpace, type Box } from './boxes'
import { FONT_SIZE, LINE_HEIGHT, type MeasureText, type Spot } from './staircaseLabels'
import { layOutStaircase, type ChartFrame, type Frontier, type StaircaseLayout } from './staircaseLayout'

export type SideName = 'before' | 'after'

export const SIDES: SideName[] = ['before', 'after']

/** An answer or a digest, with its name in the legend. Points that have options are labelled with their routes. */
export interface ChartSide extends Units {
  name: string
  points: (Digest['points'][number] & Partial<Pick<Point, 'options'>>)[]
}

/** A side may be left out, to draw the other alone where their units differ. */
export interface Compared extends Partial<Record<SideName, ChartSide>> {
  objective: Objective
}

export interface SidePoint {
  side: SideName
  point: number
}

export interface ComparisonLayout {
  /** The corners of all points together, and the axes that hold them. */
  extent: Frontier
  axes: StaircaseLayout
  spots: Record<SideName, Spot[]>
  labels: (Box & SidePoint & { text: string })[]
  /** `x` is where the sample of the side's line starts. */
  legend: { side: SideName; x: number; text: string }[]
}

export const SAMPLE_WIDTH = 26
const LEGEND_GAP = 14
const POINT_RADIUS = 8

const roughWidth: MeasureText = (text) => [...text].length * FONT_SIZE * 0.66

/** Null where there is nothing to draw: neither side has a point, or their fares are in different units. */
export function layOutComparison(
  compared: Compared,
  frame: ChartFrame,
  locale?: string,
): ComparisonLayout | null {
  const drawn = SIDES.flatMap((side) => (compared[side]?.points.length ? [compared[side]] : []))
  if (drawn.length === 0) return null
  const [{ timeUnit, costUnit, currency }] = drawn
  if (drawn.some((side) => side.costUnit !== costUnit || side.currency !== currency)) return null

  const points = drawn.flatMap((side) => side.points)
  const [times, costs] = [points.map(({ time }) => time), points.map(({ cost }) => Number(cost))]
  times.sort((a, b) => compareTimes(a, b, compared.objective))
  const corners = [
    [times[0], Math.max(...costs)],
    [times[times.length - 1], Math.min(...costs)],
  ].map(([time, cost]) => ({
    time,
    cost: `${cost}`,
    count: '1',
    exact: true,
    options: [],
    moreOptions: false,
  }))
  const extent = { timeUnit, costUnit, currency, objective: compared.objective, points: corners }
  const axes = { ...layOutStaircase(extent, frame, locale), labels: [] }

  const { plot, time, cost } = axes
  const spotsOf = (side: SideName): Spot[] =>
    (compared[side]?.points ?? []).map((point) => ({
      x: plot.x + plot.width * along(time, point.time),
      y: plot.y + plot.height * (1 - along(cost, Number(point.cost))),
    }))
  const spots = { before: spotsOf('before'), after: spotsOf('after') }
  const measure = frame.measure ?? roughWidth
  const room = { left: measure(axes.format.costTitle, false) + 24, right: plot.x + plot.width }
  return {
    extent,
    axes,
    spots,
    labels: routeLabels(compared, spots, { ...plot, width: frame.width - plot.x }, measure),
    legend: legendOf(compared, room, measure),
  }
}

/** Set against the right edge, with the names cut until both fit. */
function legendOf(
  compared: Compared,
  { left, right }: { left: number; right: number },
  measure: MeasureText,
): ComparisonLayout['legend'] {
  for (let letters = 80; ; letters--) {
    let x = right + LEGEND_GAP
    const entries = SIDES.toReversed().flatMap((side) => {
      if (!compared[side]) return []
      const text = shorten(compared[side].name, letters)
      x -= LEGEND_GAP + measure(text, false) + SAMPLE_WIDTH + 5
      return [{ side, x, text }]
    })
    if (x >= left || letters === 4) return entries
  }
}

/** A label that finds no room clear of both staircases is left out, as is one that repeats its twin's. */
function routeLabels(
  compared: Compared,
  spots: ComparisonLayout['spots'],
  frame: Box,
  measure: MeasureText,
): ComparisonLayout['labels'] {
  const space = new LabelSpace({ ...frame, y: frame.y - 6, height: frame.height + 6 })
  for (const own of Object.values(spots)) {
    own.forEach((spot, index) => {
      const next = own[index + 1] ?? { x: frame.x + frame.width, y: spot.y }
      space.block(boxAround(spot, POINT_RADIUS))
      space.block({ x: spot.x, y: spot.y - 2, width: next.x - spot.x, height: 4 })
      space.block({ x: next.x - 2, y: spot.y, width: 4, height: next.y - spot.y })
    })
  }
  const written = new Set<string>()
  return SIDES.toReversed().flatMap((side) =>
    (compared[side]?.points ?? []).flatMap(({ options = [], time, cost }, point) => {
      if (options.length === 0) return []
      const routes = namedRoutes(options[0].routes).map((route) => ({
        ...route,
        name: shorten(route.name, 14),
      }))
      const lead = routes.length === 1 && /^\d+$/.test(routes[0].name) ? 'Route ' : ''
      const text = lead + formatRoutes(routes) + (options.length > 1 ? ' …' : '')
      const key = `${time} ${Number(cost)} ${text}`
      if (written.has(key)) return []
      written.add(key)
      const { x, y } = spots[side][point]
      const size = { width: Math.ceil(measure(text, side === 'after')), height: LINE_HEIGHT }
      const gap = POINT_RADIUS + 3
      const box = space.claim(
        [
          { x: x + gap, y: y - LINE_HEIGHT - 3 },
          { x: x - gap - size.width, y: y - LINE_HEIGHT / 2 },
          { x: x + gap, y: y + 4 },
          { x: x - gap - size.width, y: y + 4 },
          { x: x - size.width / 2, y: y + gap },
        ].map((corner) => ({ ...corner, ...size })),
      )
      return box ? [{ ...box, side, point, text }] : []
    }),
  )
}
