import type { Leg, Place } from '../../../shared/answer'
import { boxAround, type LabelSpace } from '../../../charts/boxes'
import { visibleOn } from '../../ui/color'
import type { Palette } from '../../ui/palette'
import type { View } from '../camera'
import { drawLabel } from '../labels'
import type { MapLayer } from '../layer'
import { Line } from '../lines'
import { positionsOf, type World, type XY } from '../mercator'
import type { TracedJourney } from '../scene'
import { ARROW_RADIUS, drawArrow, drawBadge, drawDot } from './marks'
import { PIN_RADIUS } from './pins'

const RIDE_WIDTH = 5.5
const END_RADIUS = 5
const CALL_SPACING = 12
/** How many pixels along a ride stand for it when labels are placed. */
const BEADS = 60
/** A table's path may have thousands of edges, so its marks are thinned to this many pixels apart, and capped. */
const MARK_SPACING = 30
const MOST_MARKS = 80

interface DrawnLeg {
  leg: Leg
  line: Line
  calls: World[]
  /** With their positions on the map, which an answer lacks where the layout is automatic. */
  from: Place
  to: Place
}

const isEdge = (leg: Leg): boolean => leg.kind === 'ride' && leg.edge !== undefined

/** The chosen journey: rides along their shapes with their routes' names, and walks dashed. */
export class JourneyLayer implements MapLayer {
  palette: Palette | null = null
  /** The question has changed since this journey was found. */
  stale = false
  /** Places that have a pin, which names and marks them. */
  pinned: (Place | null)[] = []
  /** The names that the pins and the journey wrote at the last drawing. */
  readonly named = new Set<string>()
  private legs: DrawnLeg[] = []

  show(traced: TracedJourney | null): void {
    this.legs = (traced?.trace.legs ?? []).flatMap(({ line, calls }, index) => {
      const leg = traced?.journey.legs[index]
      if (!leg || line.length < 2) return []
      const [from, to] = [leg.from, leg.to].map((end) => calls.find(({ key }) => key === end.key) ?? end)
      return [{ leg, line: new Line(line), calls: isEdge(leg) ? [] : positionsOf(calls), from, to }]
    })
  }

  get positions(): World[] {
    return this.legs.flatMap(({ line }) => line.vertices)
  }

  /** Over the stops, so that those of other routes are not taken for the journey's own. */
  overlay(context: CanvasRenderingContext2D, view: View, space: LabelSpace): void {
    const { palette } = this
    if (!palette) return
    this.drawLines(context, view, palette)

    const marked = this.legsWithRoom(view)
    const ends = this.rideEnds(marked, view)
    // Rims first, so that two ends that nearly meet become one shape.
    for (const { pixel } of ends) drawDot(context, pixel, END_RADIUS + 1, palette.text)
    for (const { pixel } of ends) {
      drawDot(context, pixel, END_RADIUS - 1, palette.surface)
      space.block(boxAround(pixel, END_RADIUS + 1))
    }

    const beads = marked.map(({ line }) => line.beads(view, BEADS))
    marked.forEach(({ leg }, index) => {
      if (leg.kind !== 'ride') return
      const color = this.shade(leg.route.color, palette)
      const [middle, next] = beads[index].slice(BEADS / 2)
      if (isEdge(leg) && space.claim([boxAround(middle, ARROW_RADIUS)]))
        drawArrow(context, middle, next, color, palette.surface)
      if (leg.route.name) drawBadge(context, space, leg.route.name, color, palette, beads[index])
    })
    for (const bead of beads.flat()) space.block(boxAround(bead, 3))

    const { named } = this
    named.clear()
    for (const place of this.pinned) if (place) named.add(place.name)
    const style = { strong: true, clearance: END_RADIUS + 2 }
    for (const { name, pixel } of ends) {
      if (!named.has(name) && drawLabel(context, space, palette, name, pixel, style)) named.add(name)
    }
  }

  private drawLines(context: CanvasRenderingContext2D, view: View, palette: Palette): void {
    context.lineCap = context.lineJoin = 'round'
    const visible = view.bounds(16)
    let path = new Path2D()
    for (const [index, { leg, line, calls }] of this.legs.entries()) {
      line.trace(path, view, visible)
      // Edges along one line are one stroke, or the casing of each would cover the one before.
      const next = this.legs[index + 1]?.leg
      if (isEdge(leg) && leg.kind === 'ride' && next?.kind === 'ride' && next.route.index === leg.route.index)
        continue
      const whole = path
      path = new Path2D()
      const stroke = (color: string, width: number, dashes: number[] = []): void => {
        context.strokeStyle = color
        context.lineWidth = width
        context.setLineDash(dashes)
        context.stroke(whole)
      }
      if (leg.kind === 'walk') {
        stroke(palette.surface, 6)
        stroke(this.stale ? palette.muted : palette.text, 2.5, [3, 5.5])
        continue
      }
      stroke(palette.surface, RIDE_WIDTH + 4)
      stroke(this.shade(leg.route.color, palette), RIDE_WIDTH)
      let last = view.toScreen(line.vertices[0])
      for (const pixel of calls.map((call) => view.toScreen(call))) {
        if (Math.hypot(pixel.x - last.x, pixel.y - last.y) < CALL_SPACING) continue
        drawDot(context, pixel, 1.6, palette.surface)
        last = pixel
      }
    }
    context.setLineDash([])
  }

  /** The legs that get marks and names: all of a timetable's, and those edges in view that have room. */
  private legsWithRoom(view: View): DrawnLeg[] {
    let last: XY | null = null
    const kept = this.legs.filter(({ leg, line: { vertices } }) => {
      if (!isEdge(leg)) return true
      const end = view.toScreen(vertices[1])
      if (!vertices.some((vertex) => view.shows(vertex))) return false
      if (last && Math.hypot(end.x - last.x, end.y - last.y) < MARK_SPACING) return false
      last = end
      return true
    })
    return kept.slice(0, MOST_MARKS)
  }

  /** Where rides begin and end, but for those under a pin. Boardings come first: a rider must find them. */
  private rideEnds(legs: DrawnLeg[], view: View): { name: string; pixel: XY }[] {
    const pins = positionsOf(this.pinned).map((pin) => view.toScreen(pin))
    // An edge that is too short for both has its arrow, and no ends.
    const isTiny = ({ vertices: [a, b] }: Line): boolean =>
      Math.hypot(a.x - b.x, a.y - b.y) * view.scale < ARROW_RADIUS
    const rides = legs.filter(({ leg, line }) => leg.kind === 'ride' && !(isEdge(leg) && isTiny(line)))
    return [...rides.map((ride) => ride.from), ...rides.map((ride) => ride.to)]
      .flatMap((place) =>
        positionsOf([place]).map((end) => ({ name: place.name, pixel: view.toScreen(end) })),
      )
      .filter(({ pixel }) =>
        pins.every(({ x, y }) => Math.hypot(x - pixel.x, y - pixel.y) > PIN_RADIUS + END_RADIUS),
      )
  }

  private shade(color: string, palette: Palette): string {
    return this.stale ? palette.muted : visibleOn(palette.land, color)
  }
}
