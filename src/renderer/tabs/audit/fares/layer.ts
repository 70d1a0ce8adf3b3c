import type { Drawn } from '../../../../charts/auditMaps'
import { boxAround } from '../../../../charts/boxes'
import { drawLabel } from '../../../map/labels'
import type { MapLayer } from '../../../map/layer'
import { positionsOf } from '../../../map/mercator'
import type { Palette } from '../../../ui/palette'

const RING = 9

/** Straight lines between the places of some pairs, and named rings. One that is alone is drawn boldly. */
export function pairsLayer({ paths, marks }: Drawn, palette: Palette): MapLayer {
  const lines = paths.map((path) => positionsOf(path))
  const rings = marks.flatMap((place) =>
    positionsOf([place]).map((position) => ({ position, name: place.name })),
  )
  return {
    paint(context, view) {
      context.save()
      context.beginPath()
      for (const line of lines) {
        line.forEach((position, index) => {
          const { x, y } = view.toScreen(position)
          if (index === 0) context.moveTo(x, y)
          else context.lineTo(x, y)
        })
      }
      context.lineCap = context.lineJoin = 'round'
      context.strokeStyle = palette.destination
      context.globalAlpha = lines.length > 10 ? 0.55 : 0.9
      context.lineWidth = lines.length === 1 ? 3.5 : lines.length > 10 ? 1.25 : 2
      context.stroke()
      context.restore()
    },
    overlay(context, view, space) {
      for (const { position, name } of rings) {
        if (!view.shows(position)) continue
        const pixel = view.toScreen(position)
        context.beginPath()
        context.arc(pixel.x, pixel.y, RING, 0, 2 * Math.PI)
        context.strokeStyle = palette.destination
        context.lineWidth = 3
        context.stroke()
        space.block(boxAround(pixel, RING))
        drawLabel(context, space, palette, name, pixel, { strong: true, clearance: RING + 3 })
      }
    },
  }
}
