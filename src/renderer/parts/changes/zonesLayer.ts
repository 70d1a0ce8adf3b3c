import type { LabelSpace } from '../../../charts/boxes'
import { boundsOf, type View } from '../../map/camera'
import { drawLabel } from '../../map/labels'
import type { MapLayer } from '../../map/layer'
import { project, type World } from '../../map/mercator'
import type { Palette } from '../../ui/palette'
import type { Marks } from './marks'

/** Fare zones that were drawn or imported, lightly filled, each with its name. */
export class ZonesLayer implements MapLayer {
  private readonly zones: { name: string; rings: World[][] }[]

  constructor(
    zones: Marks['zones'],
    private readonly palette: Palette,
  ) {
    this.zones = zones
      .map(({ name, outline }) => ({
        name,
        rings: outline.flat().map((ring) => ring.map((at) => project(at))),
      }))
      .filter(({ rings }) => rings[0]?.length > 1)
  }

  paint(context: CanvasRenderingContext2D, view: View): void {
    context.save()
    context.setLineDash([])
    context.lineJoin = 'round'
    context.lineWidth = 2
    context.strokeStyle = this.palette.text
    context.fillStyle = this.palette.accent
    for (const { rings } of this.zones) {
      context.beginPath()
      for (const ring of rings) {
        ring
          .map((at) => view.toScreen(at))
          .forEach(({ x, y }, at) => context[at === 0 ? 'moveTo' : 'lineTo'](x, y))
        context.closePath()
      }
      context.globalAlpha = 0.1
      context.fill('evenodd')
      context.globalAlpha = 1
      context.stroke()
    }
    context.restore()
  }

  overlay(context: CanvasRenderingContext2D, view: View, space: LabelSpace): void {
    for (const { name, rings } of this.zones) {
      // Zones may lie one within another, so a name stands halfway from the middle to the top.
      const { left, right, top, bottom } = boundsOf(rings[0])
      const place = { x: (left + right) / 2, y: top + (bottom - top) / 4 }
      drawLabel(context, space, this.palette, name, view.toScreen(place), {
        strong: true,
        insists: false,
        clearance: 0,
      })
    }
  }
}
