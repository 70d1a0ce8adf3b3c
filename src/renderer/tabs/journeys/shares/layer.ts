import type { Shares } from '../../../../shared/answer'
import { boxAround, type LabelSpace } from '../../../../charts/boxes'
import type { View } from '../../../map/camera'
import type { MapLayer } from '../../../map/layer'
import { drawDot } from '../../../map/layers/marks'
import { PIN_RADIUS } from '../../../map/layers/pins'
import { Line } from '../../../map/lines'
import { positionOf, type World, type XY } from '../../../map/mercator'
import { visibleOn } from '../../../ui/color'
import type { Palette } from '../../../ui/palette'
import { linkWidth, stopRadius, type Used, type UsedLink, type UsedStop } from './used'

/** The least distance in pixels between stops that are drawn, so that their links stay in view. */
const SPACING = 40
/** As `SPACING`, where the stops are few enough for each to matter. */
const FEW = { stops: 30, spacing: 18 }
const MOST_STOPS = 400
/** How near in pixels the pointer must be to the edge of a link or a stop. */
const REACH = 3

const distance = (a: XY, b: XY): number => Math.hypot(a.x - b.x, a.y - b.y)

/** Links as wide, and stops as large, as the share of journeys that use them. */
export class SharesLayer implements MapLayer {
  /** The most used first, so that thinner links lie on top of them. */
  private readonly links: { used: UsedLink; line: Line }[]
  private readonly stops: { used: UsedStop; position: World }[]
  private drawn: { used: UsedStop; pixel: XY }[] = []

  constructor(
    { links, stops }: Shares,
    private readonly palette: Palette,
    private readonly stale: boolean,
    private readonly pins: World[],
  ) {
    this.links = links
      .filter(({ line }) => line.length > 1)
      .map((used) => ({ used, line: new Line(used.line) }))
    this.stops = stops.flatMap((used) => {
      const position = positionOf(used.stop)
      return position ? [{ used, position }] : []
    })
  }

  get positions(): World[] {
    return this.links.flatMap(({ line }) => line.vertices)
  }

  /** The stop at a pixel, else all the links that pass it. */
  usedAt(pixel: XY, view: View): Used[] {
    const stop = this.drawn.find((each) => distance(each.pixel, pixel) <= stopRadius(each.used.share) + REACH)
    if (stop) return [stop.used]
    const position = view.toWorld(pixel)
    return this.links
      .filter(({ used, line }) => line.passes(position, (linkWidth(used.share) / 2 + REACH) / view.scale))
      .map(({ used }) => used)
  }

  paint(context: CanvasRenderingContext2D, view: View): void {
    const { land, muted } = this.palette
    const visible = view.bounds(16)
    context.lineCap = context.lineJoin = 'round'
    for (const { used, line } of this.links) {
      context.beginPath()
      line.trace(context, view, visible)
      context.strokeStyle = this.stale ? muted : visibleOn(land, used.route.color)
      context.lineWidth = linkWidth(used.share)
      context.stroke()
    }
    this.drawn = this.stopsWithRoom(view)
  }

  /** Over the network's own stops, but never over a pin. */
  overlay(context: CanvasRenderingContext2D, view: View): void {
    const { surface, muted, text } = this.palette
    const pins = this.pins.map((pin) => view.toScreen(pin))
    for (const { used, pixel } of this.drawn) {
      const radius = stopRadius(used.share)
      if (pins.some((pin) => distance(pin, pixel) < PIN_RADIUS + radius)) continue
      drawDot(context, pixel, radius, this.stale ? muted : text)
      drawDot(context, pixel, radius - 2, surface)
    }
  }

  reserve(space: LabelSpace): void {
    for (const { used, pixel } of this.drawn) space.block(boxAround(pixel, stopRadius(used.share)))
  }

  private stopsWithRoom(view: View): SharesLayer['drawn'] {
    const spacing = this.stops.length <= FEW.stops ? FEW.spacing : SPACING
    const kept: SharesLayer['drawn'] = []
    for (const { used, position } of this.stops) {
      if (kept.length === MOST_STOPS) break
      const pixel = view.toScreen(position)
      if (view.shows(position) && kept.every((other) => distance(other.pixel, pixel) >= spacing))
        kept.push({ used, pixel })
    }
    return kept
  }
}
