import type { Palette } from '../../ui/palette'
import type { View } from '../camera'
import type { MapLayer } from '../layer'
import type { XY } from '../mercator'
import type { Handle } from '../scene'
import { drawDot } from './marks'

const RADII: Record<Handle['look'], number> = { large: 7, small: 5, faint: 4 }

/** The points of a drawing that can be moved, with lines to its neighbours from one that is being moved. */
export class HandleLayer implements MapLayer {
  handles: Handle[] = []
  held: { index: number; pixel(view: View): XY } | null = null
  palette: Palette | null = null

  overlay(context: CanvasRenderingContext2D, view: View): void {
    if (!this.palette) return
    const { surface, text } = this.palette
    const { held } = this
    if (held) {
      const { x, y } = held.pixel(view)
      context.beginPath()
      for (const neighbour of this.handles[held.index]?.neighbours ?? []) {
        const end = view.toScreen(neighbour)
        context.moveTo(x, y)
        context.lineTo(end.x, end.y)
      }
      context.strokeStyle = text
      context.lineWidth = 1.5
      context.setLineDash([5, 4])
      context.stroke()
    }
    this.handles.forEach(({ position, look, color = text }, index) => {
      const pixel = index === held?.index ? held.pixel(view) : view.toScreen(position)
      context.globalAlpha = look === 'faint' && index !== held?.index ? 0.7 : 1
      drawDot(context, pixel, RADII[look], look === 'small' ? surface : color)
      drawDot(context, pixel, RADII[look] - (look === 'large' ? 3 : 1.5), look === 'small' ? color : surface)
    })
  }
}
