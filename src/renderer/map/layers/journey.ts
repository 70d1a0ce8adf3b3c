import type { Leg, Place } from '../../../shared/answer'
import { boxAround, type LabelSpace } from '../../../shared/charts/boxes'
import { shorten } from '../../../shared/format'
import type { TracedJourney } from '../../answer/journeys'
import type { Palette } from '../../preferences/palette'
import { inkOn, visibleOn } from '../../ui/color'
import { textWidth } from '../../ui/textWidth'
import type { View } from '../camera'
import { drawLabel } from '../labels'
import type { MapLayer } from '../layer'
import { Line } from '../lines'
import { positionsOf, type World, type XY } from '../mercator'
import { PIN_RADIUS } from './pins'

const RIDE_WIDTH = 5.5
const END_RADIUS = 5
const CALL_SPACING = 12
const BADGE_HEIGHT = 18
/** How many pixels along a ride stand for it when labels are placed. */
const BEADS = 60

/** The chosen journey: rides along their shapes with their routes' names, and walks dashed. */
export class JourneyLayer implements MapLayer {
  palette: Palette | null = null
  /** The question has changed since this journey was found. */
  stale = false
  /** Places that have a pin, which names and marks them. */
  pinned: (Place | null)[] = []
  private legs: { leg: Leg; line: Line; calls: World[] }[] = []

  show(traced: TracedJourney | null): void {
    this.legs = (traced?.trace.legs ?? []).flatMap(({ line, calls }, index) => {
      const leg = traced?.journey.legs[index]
      return leg && line.length > 1 ? [{ leg, line: new Line(line), calls: positionsOf(calls) }] : []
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

    const ends = this.rideEnds(view)
    // Rims first, so that two ends that nearly meet become one shape.
    for (const { pixel } of ends) drawDot(context, pixel, END_RADIUS + 1, palette.text)
    for (const { pixel } of ends) {
      drawDot(context, pixel, END_RADIUS - 1, palette.surface)
      space.block(boxAround(pixel, END_RADIUS + 1))
    }

    const beads = this.legs.map(({ line }) => line.beads(view, BEADS))
    this.legs.forEach(({ leg }, index) => {
      if (leg.kind !== 'ride') return
      drawBadge(context, space, leg.route.name, this.shade(leg.route.color, palette), palette, beads[index])
    })
    for (const bead of beads.flat()) space.block(boxAround(bead, 3))

    const named = new Set(this.pinned.map((place) => place?.name))
    const style = { strong: true, clearance: END_RADIUS + 2 }
    for (const { name, pixel } of ends) {
      if (!named.has(name) && drawLabel(context, space, palette, name, pixel, style)) named.add(name)
    }
  }

  private drawLines(context: CanvasRenderingContext2D, view: View, palette: Palette): void {
    context.lineCap = context.lineJoin = 'round'
    for (const { leg, line, calls } of this.legs) {
      const path = new Path2D()
      line.trace(path, view, view.bounds(16))
      const stroke = (color: string, width: number, dashes: number[] = []): void => {
        context.strokeStyle = color
        context.lineWidth = width
        context.setLineDash(dashes)
        context.stroke(path)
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

  /** Where rides begin and end, but for those under a pin. Boardings come first: a rider must find them. */
  private rideEnds(view: View): { name: string; pixel: XY }[] {
    const pins = positionsOf(this.pinned).map((pin) => view.toScreen(pin))
    const rides = this.legs.map(({ leg }) => leg).filter((leg) => leg.kind === 'ride')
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

function drawDot(context: CanvasRenderingContext2D, { x, y }: XY, radius: number, color: string): void {
  context.beginPath()
  context.arc(x, y, radius, 0, 2 * Math.PI)
  context.fillStyle = color
  context.fill()
}

/** Puts a route's name on its line, as near the middle as there is room. */
function drawBadge(
  context: CanvasRenderingContext2D,
  space: LabelSpace,
  name: string,
  color: string,
  palette: Palette,
  beads: XY[],
): void {
  const text = shorten(name, 16)
  const font = `600 11px ${palette.font}`
  const width = Math.max(BADGE_HEIGHT, textWidth(text, font) + 12)
  const spots = [0.5, 0.35, 0.65, 0.2, 0.8].map((share) => beads[Math.floor(share * beads.length)])
  const box = space.claim(
    spots.map(({ x, y }) => ({ x: x - width / 2, y: y - BADGE_HEIGHT / 2, width, height: BADGE_HEIGHT })),
  )
  if (!box) return
  context.beginPath()
  context.roundRect(box.x, box.y, box.width, box.height, 5)
  context.fillStyle = color
  context.strokeStyle = palette.surface
  context.lineWidth = 3
  context.stroke()
  context.fill()
  context.font = font
  context.textBaseline = 'middle'
  context.fillStyle = inkOn(color)
  context.fillText(text, box.x + (width - textWidth(text, font)) / 2, box.y + BADGE_HEIGHT / 2 + 0.5)
}
