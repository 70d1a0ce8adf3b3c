import { createEventHook } from '@vueuse/core'
import type { Place } from '../../../shared/answer'
import { isUnnamed } from '../../../shared/places'
import { boxAround, type LabelSpace } from '../../../charts/boxes'
import { END_LETTERS, ENDS, type End } from '../../state/ends'
import type { Palette } from '../../ui/palette'
import type { View } from '../camera'
import { drawLabel } from '../labels'
import type { MapLayer } from '../layer'
import { positionOf, type XY } from '../mercator'
import type { MapSurface } from '../surface'

export const PIN_RADIUS = 12

export interface PinMove {
  end: End
  pixel: XY
}

/** The origin and the destination, as Cytoscape nodes that can be dragged. */
export class PinLayer implements MapLayer {
  readonly dragged = createEventHook<PinMove>()
  readonly dropped = createEventHook<PinMove>()
  places: Record<End, Place | null> = { from: null, to: null }
  palette: Palette | null = null

  constructor(private readonly surface: MapSurface) {
    for (const end of ENDS) {
      const move = (): PinMove => ({ end, pixel: surface.cy.$id(end).renderedPosition() })
      surface.cy.on('drag', `#${end}`, () => {
        surface.repaint()
        void this.dragged.trigger(move())
      })
      surface.cy.on('dragfree', `#${end}`, () => void this.dropped.trigger(move()))
    }
  }

  arrange(): void {
    const { cy } = this.surface
    for (const end of ENDS) {
      const node = cy.$id(end)
      const world = positionOf(this.places[end])
      const position = world && this.surface.toModel(world)
      if (!position) node.remove()
      else if (node.empty())
        cy.add({ data: { id: end, letter: END_LETTERS[end] }, classes: `pin ${end}`, position })
      else if (!node.grabbed()) node.position(position)
    }
  }

  reserve(space: LabelSpace): void {
    this.surface.cy
      .nodes('.pin')
      .forEach((pin) => space.block(boxAround(pin.renderedPosition(), PIN_RADIUS + 1)))
  }

  overlay(context: CanvasRenderingContext2D, _view: View, space: LabelSpace): void {
    this.surface.cy.nodes('.pin').forEach((pin) => {
      const pixel = pin.renderedPosition()
      const place = this.places[pin.id() as End]
      uncover(context, pixel)
      if (!this.palette || !place || isUnnamed(place) || pin.grabbed()) return
      drawLabel(context, space, this.palette, place.name, pixel, { strong: true, clearance: PIN_RADIUS + 2 })
    })
  }
}

/** Cuts a hole in what has been drawn over a pin. */
function uncover(context: CanvasRenderingContext2D, { x, y }: XY): void {
  context.globalCompositeOperation = 'destination-out'
  context.beginPath()
  context.arc(x, y, PIN_RADIUS + 1, 0, 2 * Math.PI)
  context.fill()
  context.globalCompositeOperation = 'source-over'
}
