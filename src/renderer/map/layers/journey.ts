import type { Leg, Place } from '../../../shared/answer'
import { boxAround, type LabelSpace } from '../../../shared/charts/boxes'
import type { TracedJourney } from '../../answer/journeys'
import type { Palette } from '../../preferences/palette'
import { inkOn, visibleOn } from '../../ui/color'
import { textWidth } from '../../ui/textWidth'
import type { View } from '../camera'
import { drawLabel } from '../labels'
import type { MapLayer } from '../layer'
import { Line } from '../lines'
import { positionOf, type World, type XY } from '../mercator'
import { PIN_RADIUS } from './pins'

const RIDE_WIDTH = 5.5
const END_RADIUS = 5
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
  private legs: { leg: Leg; line: Line }[] = []

  show(traced: TracedJourney | null): void {
    this.legs = (traced?.trace.legs ?? []).flatMap(({ line }, index) => {
      const leg = traced?.journey.legs[index]
      return leg && line.length > 1 ? [{ leg, line: new Line(line) }] : []
    })
  }

  get positions(): World[] {
    return this.legs.flatMap(({ line }) => line.vertices)
  }

  paint(context: CanvasRenderingContext2D, view: View): void {
    const { palette } = this
    if (!palette) return
    context.lineCap = context.lineJoin = 'round'
    for (const { leg, line } of this.legs) {
      const path = new Path2D()
      line.trace(path, view, view.bounds(16))
      const stroke = (color: string, width: number, dashes: number[] = []): void => {
        context.strokeStyle = color
        context.lineWidth = width
        context.setLineDash(dashes)
        context.stroke(path)
      }
      stroke(palette.surface, leg.kind === 'ride' ? RIDE_WIDTH + 4 : 6)
      if (leg.kind === 'ride') stroke(this.shade(leg.route.color, palette), RIDE_WIDTH)
      else stroke(this.stale ? palette.muted : palette.text, 2.5, [3, 5.5])
    }
  }

  label(context: CanvasRenderingContext2D, view: View, space: LabelSpace): void {
    const { palette } = this
    if (!palette) return
    const pins = this.pinned.flatMap((place) => positionOf(place) ?? []).map((pin) => view.toScreen(pin))
    const isClear = (pixel: XY): boolean =>
      pins.every((pin) => Math.hypot(pin.x - pixel.x, pin.y - pixel.y) > PIN_RADIUS + END_RADIUS)
    const rides = this.legs.flatMap(({ leg, line }) =>
      leg.kind === 'ride' ? [{ leg, beads: line.beads(view, BEADS) }] : [],
    )
    // Boardings come before leavings, since they are where a rider must find something.
    const ends = [...rides.map(({ leg }) => leg.from), ...rides.map(({ leg }) => leg.to)].flatMap((place) => {
      const position = positionOf(place)
      const pixel = position && view.toScreen(position)
      return pixel && isClear(pixel) ? [{ name: place.name, pixel }] : []
    })

    for (const { pixel } of ends) {
      context.beginPath()
      context.arc(pixel.x, pixel.y, END_RADIUS, 0, 2 * Math.PI)
      context.fillStyle = palette.surface
      context.strokeStyle = palette.text
      context.lineWidth = 2
      context.fill()
      context.stroke()
      space.block(boxAround(pixel, END_RADIUS + 1))
    }
    for (const { leg, beads } of rides) {
      drawBadge(context, space, leg.route.name, this.shade(leg.route.color, palette), palette, beads)
    }
    const named = new Set(this.pinned.map((place) => place?.name))
    for (const { name, pixel } of ends) {
      if (named.has(name)) continue
      if (drawLabel(context, space, palette, name, pixel, { strong: true, clearance: END_RADIUS + 2 }))
        named.add(name)
    }
    // The names of other stops keep off the journey.
    for (const bead of rides.flatMap(({ beads }) => beads)) space.block(boxAround(bead, 4))
  }

  private shade(color: string, palette: Palette): string {
    return this.stale ? palette.muted : visibleOn(palette.land, color)
  }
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
  const text = name.length > 16 ? `${name.slice(0, 15).trimEnd()}…` : name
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
