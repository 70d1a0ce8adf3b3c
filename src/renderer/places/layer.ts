import type { Coloring } from '../../shared/charts/placeMaps'
import type { ColorClass } from '../../shared/charts/scales'
import type { View } from '../map/camera'
import type { MapLayer } from '../map/layer'
import { PIN_RADIUS } from '../map/layers/pins'
import type { World, XY } from '../map/mercator'
import type { Palette } from '../preferences/palette'
import { mix } from '../ui/color'
import type { PlaceGeometry } from './geometry'

export interface PlaceLook {
  palette: Palette
  /** The result is out of date. */
  grey: boolean
  /** A street map lies under the cells, and should show through. */
  translucent: boolean
  /** Dots keep clear of the pin that stands here. */
  pin: World | null
}

/** Colours each place: cells lie under the network, and dots over its stops but under their names. */
export class PlaceLayer implements MapLayer {
  private readonly classOfPlace: number[]

  constructor(
    private readonly geometry: PlaceGeometry,
    private readonly coloring: Coloring,
    private readonly look: PlaceLook,
  ) {
    this.classOfPlace = coloring.values.map(coloring.scale.classOf)
  }

  paint(context: CanvasRenderingContext2D, view: View): void {
    const corners = this.geometry.corners?.map(({ x, y }) => ({ x: x * view.scale, y: y * view.scale }))
    if (!corners) return
    if (this.look.translucent) context.globalAlpha = 0.7
    for (const [kind, pixels] of this.groups(view)) {
      context.fillStyle = context.strokeStyle = this.shade(kind.color)
      const size = kind.mark === 'hollow' ? 0.45 : 1
      // The rim closes the hairline that smoothing leaves between two cells.
      context.lineWidth = kind.mark === 'hollow' ? 0.75 : 0.6
      for (const { x, y } of pixels) {
        context.beginPath()
        for (const corner of corners) context.lineTo(x + corner.x * size, y + corner.y * size)
        context.closePath()
        if (kind.mark !== 'hollow') context.fill()
        if (kind.mark === 'hollow' || !this.look.translucent) context.stroke()
      }
      this.sign(context, kind, pixels, this.geometry.radius(view))
    }
  }

  overlay(context: CanvasRenderingContext2D, view: View): void {
    if (this.geometry.corners) return
    const { palette, pin } = this.look
    if (pin) clipOut(context, view, view.toScreen(pin))
    // Names are on this canvas already, so everything is drawn from the top down, behind them.
    context.globalCompositeOperation = 'destination-over'
    const radius = this.geometry.radius(view)
    for (const [kind, pixels] of this.groups(view)) {
      const isHollow = kind.mark === 'hollow'
      this.sign(context, kind, pixels, radius)
      context.fillStyle = isHollow ? palette.land : this.shade(kind.color)
      context.strokeStyle = this.shade(isHollow ? kind.color : mix(kind.color, palette.text, 0.4))
      context.lineWidth = isHollow ? 1 : 0.75
      for (const { x, y } of pixels) {
        context.beginPath()
        context.arc(x, y, isHollow ? radius * 0.6 : radius, 0, 2 * Math.PI)
        context.stroke()
        context.fill()
      }
    }
  }

  /** The places in view by class, in the order of the legend. */
  private groups(view: View): [ColorClass, XY[]][] {
    const groups = this.coloring.scale.classes.map((kind): [ColorClass, XY[]] => [kind, []])
    for (const position of this.geometry.inView(view))
      groups[this.classOfPlace[position.place]][1].push(view.toScreen(position))
    return groups
  }

  private shade(color: string): string {
    if (!this.look.grey) return color
    return mix(`#${color.slice(3, 5).repeat(3)}`, this.look.palette.land, 0.55)
  }

  private sign(context: CanvasRenderingContext2D, { mark }: ColorClass, pixels: XY[], radius: number): void {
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
    context.strokeStyle = this.look.palette.surface
    context.lineWidth = Math.min(1.5, radius / 4)
    context.stroke()
  }
}

function clipOut(context: CanvasRenderingContext2D, { size }: View, { x, y }: XY): void {
  context.beginPath()
  context.rect(0, 0, size.width, size.height)
  context.moveTo(x + PIN_RADIUS + 1, y)
  context.arc(x, y, PIN_RADIUS + 1, 0, 2 * Math.PI)
  context.clip('evenodd')
}
