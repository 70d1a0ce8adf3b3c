import { boxAround, type LabelSpace } from '../../../charts/boxes'
import type { Stray } from '../../../shared/baseMap'
import type { Palette } from '../../ui/palette'
import type { View } from '../camera'
import { drawLabel } from '../labels'
import type { MapLayer } from '../layer'
import { project, type World } from '../mercator'

const RADIUS = 5.5
/** With more in view than this, their names would hide them. */
const MOST_NAMED = 25

/** Marks the stops and places that are off the streets with a disc, and those far from them with a ring. */
export class StrayLayer implements MapLayer {
  readonly strays: (Stray & World)[]

  constructor(
    strays: Stray[],
    private readonly palette: Palette,
  ) {
    this.strays = strays.map((stray) => ({ ...stray, ...project(stray.position) }))
  }

  overlay(context: CanvasRenderingContext2D, view: View, space: LabelSpace): void {
    const { palette } = this
    const shown = this.strays.filter((stray) => view.shows(stray))
    const isNamed = shown.length <= MOST_NAMED
    context.globalCompositeOperation = 'destination-over'
    context.lineWidth = 2
    for (const stray of shown) {
      const { x, y } = view.toScreen(stray)
      const colors = [palette.destination, palette.surface]
      ;[context.fillStyle, context.strokeStyle] = stray.metres === null ? colors : colors.reverse()
      context.beginPath()
      context.arc(x, y, stray.metres === null ? RADIUS : RADIUS - 1, 0, 2 * Math.PI)
      context.stroke()
      context.fill()
      if (isNamed) space.block(boxAround({ x, y }, RADIUS))
    }
    context.globalCompositeOperation = 'source-over'
    for (const stray of isNamed ? shown : []) {
      const text = stray.metres === null ? stray.name : `${stray.metres} m: ${stray.name}`
      drawLabel(context, space, palette, text, view.toScreen(stray), { strong: false, clearance: RADIUS + 2 })
    }
  }
}
