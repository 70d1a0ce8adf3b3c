import type { Mode } from '../../../shared/answer'
import type { NetworkMap } from '../../../shared/overview'
import { mix, visibleOn } from '../../ui/color'
import type { Palette } from '../../ui/palette'
import type { View } from '../camera'
import type { MapLayer } from '../layer'
import { Line } from '../lines'

/** Heavier modes are drawn wider, and on top. */
export const MODE_WEIGHTS: Record<Mode, number> = {
  bus: 1,
  other: 1,
  ferry: 1.2,
  cable: 1.4,
  tram: 1.6,
  metro: 2,
  rail: 2,
}

/** The whole network, each route in its own colour. */
export class RouteLayer implements MapLayer {
  private readonly routes: { color: string; shade: string; weight: number; lines: Line[] }[]

  constructor(network: NetworkMap) {
    this.routes = network.routes
      .map(({ color, mode, lines }) => ({
        color,
        shade: color,
        weight: MODE_WEIGHTS[mode],
        lines: lines.map((line) => new Line(line)),
      }))
      .sort((a, b) => a.weight - b.weight)
  }

  /** Dimming mixes with the land, since translucent lines would add up where routes share a street. */
  setLook(palette: Palette, dimmed: boolean, grey = false): void {
    for (const route of this.routes) {
      const color = grey ? palette.muted : visibleOn(palette.land, route.color)
      route.shade = mix(color, palette.land, dimmed ? 0.7 : 0.08)
    }
  }

  paint(context: CanvasRenderingContext2D, view: View): void {
    const visible = view.bounds(8)
    const width = Math.max(1, Math.min(3, 1 + (view.camera.zoom - 10.5) * 0.4))
    context.lineJoin = 'bevel'
    for (const { shade, weight, lines } of this.routes) {
      context.beginPath()
      for (const line of lines) line.trace(context, view, visible)
      context.strokeStyle = shade
      context.lineWidth = width * weight
      context.stroke()
    }
  }
}
