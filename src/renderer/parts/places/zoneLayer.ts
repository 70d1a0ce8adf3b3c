import type { Coloring } from '../../../charts/placeMaps'
import type { ColorClass } from '../../../charts/scales'
import { boundsOf, geometryOf } from '../../../shared/polygons'
import type { View } from '../../map/camera'
import type { MapLayer } from '../../map/layer'
import { project, type World } from '../../map/mercator'
import { mix } from '../../ui/color'
import type { PlaceGeometry } from './geometry'
import { areaOpacity, clipOut, drawSigns, greyed, type PlaceLook } from './layer'

/** Paths hold single precision, so they count from a zone of the set, in units of about 40 m. */
const UNITS = 2 ** 20
/** In pixels. A smaller zone has no room for a sign. */
const LEAST_SIGNED = 8

interface Shape {
  place: number
  path: Path2D
  /** Its shorter side, in the units of `World`. */
  span: number
}

const shapesBySet = new WeakMap<PlaceGeometry, Shape[]>()

function shapesOf(geometry: PlaceGeometry, origin: World): Shape[] {
  const shapes =
    shapesBySet.get(geometry) ??
    geometry.zones.map(({ place, outline }) => {
      const path = new Path2D()
      // Holes are cut by their winding.
      const { type, coordinates } = geometryOf(outline)
      for (const ring of type === 'Polygon' ? coordinates : coordinates.flat()) {
        ring.forEach(([lon, lat], at) => {
          const { x, y } = project([lon + 360 * Math.round((ring[0][0] - lon) / 360), lat])
          path[at === 0 ? 'moveTo' : 'lineTo']((x - origin.x) * UNITS, (y - origin.y) * UNITS)
        })
      }
      const [west, south, east, north] = boundsOf(outline.flat())
      return { place, path, span: Math.min(east - west, north - south) / 360 }
    })
  shapesBySet.set(geometry, shapes)
  return shapes
}

/** Shades the polygons of zones, as `PlaceLayer` does cells. */
export class ZoneLayer implements MapLayer {
  private readonly origin: World
  private readonly groups: { kind: ColorClass; shapes: Shape[]; path: Path2D }[]

  constructor(
    private readonly geometry: PlaceGeometry,
    { scale, values }: Coloring,
    private readonly look: PlaceLook,
  ) {
    this.origin = project(geometry.zones[0].outline[0][0][0])
    this.groups = scale.classes.map((kind) => ({ kind, shapes: [], path: new Path2D() }))
    for (const shape of shapesOf(geometry, this.origin)) {
      const group = this.groups[scale.classOf(values[shape.place])]
      group.shapes.push(shape)
      group.path.addPath(shape.path)
    }
  }

  paint(context: CanvasRenderingContext2D, view: View): void {
    if (this.look.translucent) return
    context.save()
    this.enter(context, view)
    this.fill(context)
    context.restore()
  }

  overlay(context: CanvasRenderingContext2D, view: View): void {
    const { palette, pin, translucent } = this.look
    context.save()
    if (pin) clipOut(context, view, view.toScreen(pin))
    // Names are on this canvas already, so everything is drawn from the top down, behind them.
    context.globalCompositeOperation = 'destination-over'
    for (const { kind, shapes } of this.groups) {
      if (kind.mark !== 'plus' && kind.mark !== 'cross') continue
      const pixels = shapes
        .filter(({ span }) => span * view.scale >= LEAST_SIGNED)
        .flatMap(({ place }) => this.geometry.positions[place] ?? [])
        .map((position) => view.toScreen(position))
      drawSigns(context, kind, pixels, LEAST_SIGNED * 0.7, palette)
    }
    context.lineWidth = 0.6 * this.enter(context, view)
    context.lineJoin = 'round'
    context.globalAlpha = 0.55
    for (const { kind, path } of this.groups) {
      context.strokeStyle = this.shade(
        kind.mark === 'hollow' ? kind.color : mix(kind.color, palette.text, 0.4),
      )
      context.stroke(path)
    }
    context.globalAlpha = areaOpacity(translucent)
    this.fill(context)
    context.restore()
  }

  private fill(context: CanvasRenderingContext2D): void {
    for (const { kind, path } of this.groups) {
      context.fillStyle = this.shade(kind.color)
      if (kind.mark !== 'hollow') context.fill(path)
    }
  }

  /** Changes to the units of the paths, and gives the size of a pixel in them. */
  private enter(context: CanvasRenderingContext2D, view: View): number {
    const { x, y } = view.toScreen(this.origin)
    context.translate(x, y)
    context.scale(view.scale / UNITS, view.scale / UNITS)
    return UNITS / view.scale
  }

  private shade(color: string): string {
    return this.look.grey ? greyed(color, this.look.palette) : color
  }
}
