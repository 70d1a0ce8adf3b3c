import { boxAround, type LabelSpace } from '../../../charts/boxes'
import { formatDistance } from '../../../shared/format'
import type { View } from '../../map/camera'
import { drawLabel } from '../../map/labels'
import type { MapLayer } from '../../map/layer'
import { drawBadge, drawDot } from '../../map/layers/marks'
import { Line } from '../../map/lines'
import { metresAcross, positionOf, positionsOf, project, type World, type XY } from '../../map/mercator'
import { mix, visibleOn } from '../../ui/color'
import type { Palette } from '../../ui/palette'
import type { MarkedRoute, Marks } from './marks'

const BEADS = 40
const CALL_RADIUS = 7
const CLOSED_RADIUS = 8
const PLACED_RADIUS = 4.5

interface DrawnRoute {
  name: string
  color: string
  /** The one with the most vertices first. */
  lines: Line[]
  stops: World[]
}

/** A scenario's changes: new routes beaded with their stops, changed ones in a wide band, removed ones dashed. */
export class ChangesLayer implements MapLayer {
  private readonly routes: Record<'added' | 'changed' | 'removed' | 'left', DrawnRoute[]>

  constructor(
    private readonly marks: Marks,
    private readonly palette: Palette,
  ) {
    const drawn = ({ name, color, lines, stops = [] }: MarkedRoute): DrawnRoute => ({
      name,
      stops: stops.map((stop) => project(stop)),
      color: visibleOn(palette.land, color),
      lines: lines.toSorted((a, b) => b.length - a.length).map((line) => new Line(line)),
    })
    this.routes = {
      added: marks.added.map(drawn),
      changed: marks.changed.map(drawn),
      removed: marks.removed.map(drawn),
      left: marks.left.map(drawn),
    }
  }

  paint(context: CanvasRenderingContext2D, view: View): void {
    const { land, surface, text } = this.palette
    const visible = view.bounds(16)
    context.lineJoin = 'round'
    function stroke({ lines }: DrawnRoute, color: string, width: number, dashes: number[] = []): void {
      context.strokeStyle = color
      context.lineWidth = width
      context.lineCap = dashes.length > 0 ? 'butt' : 'round'
      for (const line of lines) {
        const path = new Path2D()
        line.trace(path, view, visible)
        // Two directions along one street would fill each other's gaps.
        if (dashes.length > 0) {
          context.save()
          context.setLineDash([])
          context.strokeStyle = land
          context.lineWidth = width + 4
          context.stroke(path)
          context.restore()
        }
        context.setLineDash(dashes)
        context.stroke(path)
      }
    }
    for (const route of this.routes.left) stroke(route, text, 2.5, [7, 5])
    for (const route of this.routes.changed) stroke(route, mix(route.color, land, 0.68), 13)
    for (const route of this.routes.changed) stroke(route, route.color, 2.5)
    for (const route of this.routes.removed) stroke(route, text, 2.5, [7, 5])
    for (const route of this.routes.added) {
      stroke(route, surface, 8)
      stroke(route, route.color, 4.5)
      for (const pixel of route.stops.map((stop) => view.toScreen(stop))) {
        drawDot(context, pixel, CALL_RADIUS, route.color)
        drawDot(context, pixel, CALL_RADIUS - 3, surface)
      }
    }

    for (const stop of positionsOf(this.marks.placed))
      drawDot(context, view.toScreen(stop), PLACED_RADIUS, text)

    context.strokeStyle = text
    context.lineWidth = 1.75
    context.lineCap = 'round'
    context.setLineDash([0.1, 5])
    for (const { x, y, radius } of this.circles(view)) {
      context.beginPath()
      context.arc(x, y, radius, 0, 2 * Math.PI)
      context.stroke()
    }
  }

  overlay(context: CanvasRenderingContext2D, view: View, space: LabelSpace): void {
    const { palette } = this
    for (const stop of this.routes.added.flatMap(({ stops }) => stops))
      space.block(boxAround(view.toScreen(stop), CALL_RADIUS))
    const { closed, skipped, placed } = this.marks
    for (const stop of [...closed, ...skipped, ...placed]) {
      const position = positionOf(stop)
      if (!position) continue
      const pixel = view.toScreen(position)
      if (!placed.includes(stop)) drawCross(context, pixel, palette)
      space.block(boxAround(pixel, CLOSED_RADIUS))
      drawLabel(context, space, palette, stop.name, pixel, { strong: true, clearance: CLOSED_RADIUS + 2 })
    }
    for (const [kind, sign] of [
      ['added', '+ '],
      ['removed', '× '],
      ['changed', ''],
    ] as const) {
      for (const { name, color, lines } of this.routes[kind]) {
        if (!lines[0] || lines[0].vertices.length < 2) continue
        const shade = kind === 'removed' ? palette.text : color
        drawBadge(context, space, sign + name, shade, palette, lines[0].beads(view, BEADS))
      }
    }
    for (const { x, y, radius, name } of this.circles(view)) {
      const style = { strong: false, clearance: 0 }
      ;[y - radius, y + radius].some((edge) =>
        drawLabel(context, space, palette, name, { x, y: edge }, style),
      )
    }
  }

  private circles(view: View): (XY & { radius: number; name: string })[] {
    return this.marks.rings.flatMap(({ centre, radii }) => {
      const position = project([centre.lon, centre.lat])
      return radii.map((metres, index) => ({
        ...view.toScreen(position),
        radius: (metres / metresAcross(position)) * view.scale,
        name: `Ring ${index + 1}: to ${formatDistance(metres)}`,
      }))
    })
  }
}

function drawCross(context: CanvasRenderingContext2D, { x, y }: XY, { text, surface }: Palette): void {
  drawDot(context, { x, y }, CLOSED_RADIUS + 1.5, surface)
  drawDot(context, { x, y }, CLOSED_RADIUS, text)
  context.beginPath()
  for (const side of [-3.2, 3.2]) {
    context.moveTo(x - side, y - 3.2)
    context.lineTo(x + side, y + 3.2)
  }
  context.strokeStyle = surface
  context.lineWidth = 2
  context.stroke()
}
