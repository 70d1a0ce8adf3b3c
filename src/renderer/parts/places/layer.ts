import { boxAround, type LabelSpace } from '../../../charts/boxes'
import type { Coloring } from '../../../charts/placeMaps'
import type { ColorClass } from '../../../charts/scales'
import type { View } from '../../map/camera'
import type { MapLayer } from '../../map/layer'
import { PIN_RADIUS } from '../../map/layers/pins'
import { HUB_RADIUS } from '../../map/layers/stops'
import type { World, XY } from '../../map/mercator'
import { mix } from '../../ui/color'
import type { Palette } from '../../ui/palette'
import type { PlaceGeometry } from './geometry'

/** That of cells and zones, and so of their legend. */
export const areaOpacity = (translucent: boolean): number => (translucent ? 0.7 : 0.86)

export interface PlaceLook {
  palette: Palette
  /** The result is out of date. */
  grey: boolean
  /** A map lies under the cells, and should show through. */
  translucent: boolean
  /** Dots keep clear of the pin that stands here. */
  pin: World | null
}

/**
 * Colours each place, over the routes and stops but under their names. Cells are drawn under the network too, so that
 * it shows through faintly while their colours stay those of the legend.
 */
export class PlaceLayer implements MapLayer {
  private readonly classOfPlace: number[]
  private view: View | null = null

  constructor(
    private readonly geometry: PlaceGeometry,
    private readonly coloring: Coloring,
    private readonly look: PlaceLook,
  ) {
    this.classOfPlace = coloring.values.map(coloring.scale.classOf)
  }

  arrange(view: View): void {
    this.view = view
  }

  /** A name would hide a whole dot, but only part of a cell. */
  reserve(space: LabelSpace): void {
    const { geometry, view } = this
    if (!view || geometry.corners) return
    const radius = Math.min(geometry.radius(view), HUB_RADIUS)
    for (const position of geometry.inView(view)) space.block(boxAround(view.toScreen(position), radius))
  }

  paint(context: CanvasRenderingContext2D, view: View): void {
    if (!this.geometry.corners || this.look.translucent) return
    // The rim closes the hairline that smoothing leaves between two cells.
    context.lineWidth = 0.6
    for (const [{ color, mark }, pixels] of this.groups(view)) {
      if (mark === 'hollow') continue
      context.fillStyle = context.strokeStyle = this.shade(color)
      for (const pixel of pixels) {
        this.outline(context, view, pixel, 1)
        context.fill()
        context.stroke()
      }
    }
  }

  overlay(context: CanvasRenderingContext2D, view: View): void {
    const { palette, pin, translucent } = this.look
    const isCell = this.geometry.corners !== null
    if (pin) clipOut(context, view, view.toScreen(pin))
    if (!isCell) this.uncover(context, view)
    // Names are on this canvas already, so everything is drawn from the top down, behind them.
    context.globalCompositeOperation = 'destination-over'
    for (const [kind, pixels] of this.groups(view)) {
      const isHollow = kind.mark === 'hollow'
      context.globalAlpha = 1
      drawSigns(context, kind, pixels, this.geometry.radius(view), palette)
      if (isCell && !isHollow) context.globalAlpha = areaOpacity(translucent)
      context.fillStyle = isHollow ? palette.land : this.shade(kind.color)
      context.strokeStyle = this.shade(isHollow ? kind.color : mix(kind.color, palette.text, 0.4))
      context.lineWidth = isHollow && !isCell ? 1 : 0.75
      for (const pixel of pixels) {
        this.outline(context, view, pixel, isHollow ? 0.55 : 1)
        if (isHollow || !isCell) context.stroke()
        context.fill()
      }
    }
  }

  /** Takes the backing of names off the rims of dots. */
  private uncover(context: CanvasRenderingContext2D, view: View): void {
    if (this.geometry.radius(view) <= HUB_RADIUS) return
    context.globalCompositeOperation = 'destination-out'
    for (const position of this.geometry.inView(view)) {
      this.outline(context, view, view.toScreen(position), 1)
      context.fill()
    }
  }

  /** Begins the path of a cell or a dot, at a share of its full size. */
  private outline(context: CanvasRenderingContext2D, view: View, { x, y }: XY, size: number): void {
    const { corners } = this.geometry
    const scale = view.scale * size
    context.beginPath()
    if (corners) for (const corner of corners) context.lineTo(x + corner.x * scale, y + corner.y * scale)
    else context.arc(x, y, this.geometry.radius(view) * size, 0, 2 * Math.PI)
    context.closePath()
  }

  /** The places in view by class, in the order of the legend. */
  private groups(view: View): [ColorClass, XY[]][] {
    const groups = this.coloring.scale.classes.map((kind): [ColorClass, XY[]] => [kind, []])
    for (const position of this.geometry.inView(view))
      groups[this.classOfPlace[position.place]][1].push(view.toScreen(position))
    return groups
  }

  private shade(color: string): string {
    return this.look.grey ? greyed(color, this.look.palette) : color
  }
}

export function drawSigns(
  context: CanvasRenderingContext2D,
  { mark }: ColorClass,
  pixels: XY[],
  radius: number,
  palette: Palette,
): void {
  if (mark !== 'plus' && mark !== 'cross') return
  const arm = Math.min(6, radius * 0.6)
  const [dx, dy] = mark === 'plus' ? [arm, 0] : [arm * Math.SQRT1_2, arm * Math.SQRT1_2]
  context.beginPath()
  for (const { x, y } of pixels) {
    context.moveTo(x - dx, y - dy)
    context.lineTo(x + dx, y + dy)
    context.moveTo(x + dy, y - dx)
    context.lineTo(x - dy, y + dx)
  }
  context.strokeStyle = palette.surface
  context.lineWidth = Math.min(1.5, radius / 4)
  context.stroke()
}

/** For a result that is out of date. */
export function greyed(color: string, { land }: Palette): string {
  return mix(`#${color.slice(3, 5).repeat(3)}`, land, 0.55)
}

export function clipOut(context: CanvasRenderingContext2D, { size }: View, { x, y }: XY): void {
  context.beginPath()
  context.rect(0, 0, size.width, size.height)
  context.moveTo(x + PIN_RADIUS + 1, y)
  context.arc(x, y, PIN_RADIUS + 1, 0, 2 * Math.PI)
  context.clip('evenodd')
}
