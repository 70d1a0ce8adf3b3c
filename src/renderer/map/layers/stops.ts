import type { NodeSingular } from 'cytoscape'
import type KDBush from 'kdbush'
import { boxAround, type LabelSpace } from '../../../shared/charts/boxes'
import type { MapStop, NetworkMap } from '../../../shared/overview'
import type { Palette } from '../../preferences/palette'
import { MAX_ZOOM, type View } from '../camera'
import { drawLabel } from '../labels'
import type { MapLayer } from '../layer'
import { positionOf, type World, type XY } from '../mercator'
import type { MapSurface } from '../surface'
import { firstZooms, indexOfPositions } from '../thinning'
import { MODE_WEIGHTS } from './routes'

export const STOP_RADIUS = 2.5
export const HUB_RADIUS = 3.75

/** The least distance in pixels between stops that are shown. It bounds the number of Cytoscape nodes. */
const SPACING = 20
/** Zoom levels between a stop's appearing and its name's. */
const LABEL_DELAY = 2
const MOST_LABELS = 60
/** How near in pixels the pointer must be to a stop. */
const REACH = 9

interface PlacedStop extends World {
  stop: MapStop
  isHub: boolean
  importance: number
}

/** Stops as Cytoscape nodes: only those in view, and only as many as there is room for. */
export class StopLayer implements MapLayer {
  /** The most important first. */
  readonly stops: PlacedStop[]
  private readonly zooms: Float32Array
  private readonly index: KDBush
  private readonly nodes = new Map<number, NodeSingular>()
  private palette: Palette | null = null
  private dimmed = false

  constructor(
    private readonly surface: MapSurface,
    network: NetworkMap,
  ) {
    this.stops = network.stops
      .flatMap((stop) => {
        const position = positionOf(stop)
        const weights = stop.routes.map((route) => MODE_WEIGHTS[network.routes[route].mode])
        const importance = weights.reduce((sum, weight) => sum + weight ** 3, 0)
        return position
          ? [{ ...position, stop, importance, isHub: importance >= MODE_WEIGHTS.metro ** 3 }]
          : []
      })
      .sort((a, b) => b.importance - a.importance)
    this.zooms = firstZooms(this.stops, SPACING)
    this.index = indexOfPositions(this.stops)
  }

  setLook(palette: Palette, dimmed: boolean): void {
    this.palette = palette
    this.dimmed = dimmed
  }

  /** The shown stop under a pixel. */
  stopAt(pixel: XY): PlacedStop | null {
    const { view } = this.surface
    const { x, y } = view.toWorld(pixel)
    const distance = (each: number): number => Math.hypot(this.stops[each].x - x, this.stops[each].y - y)
    const near = this.index.within(x, y, REACH / view.scale).filter((each) => this.nodes.has(each))
    return this.stops[near.sort((a, b) => distance(a) - distance(b))[0]] ?? null
  }

  arrange(view: View): void {
    const { cy } = this.surface
    const { left, top, right, bottom } = view.bounds(HUB_RADIUS)
    const inView = this.index.range(left, top, right, bottom)
    const wanted = new Set(inView.filter((each) => this.zooms[each] <= view.camera.zoom))

    const gone = cy.collection()
    for (const [each, node] of this.nodes) {
      if (wanted.delete(each)) node.position(this.surface.toModel(this.stops[each]))
      else {
        gone.merge(node)
        this.nodes.delete(each)
      }
    }
    if (gone.nonempty()) gone.remove()
    if (wanted.size === 0) return

    const fresh = [...wanted]
    const definitions = fresh.map((each) => ({
      data: { id: `stop-${each}` },
      classes: this.stops[each].isHub ? 'stop hub' : 'stop',
      position: this.surface.toModel(this.stops[each]),
    }))
    cy.add(definitions).forEach((node, added) => void this.nodes.set(fresh[added], node))
  }

  overlay(context: CanvasRenderingContext2D, view: View, space: LabelSpace): void {
    if (!this.palette) return
    // The names along a journey matter more, so the others wait for a closer zoom.
    const delay = LABEL_DELAY + (this.dimmed ? 0.5 : 0)
    const { zoom } = view.camera
    const named = [...this.nodes.keys()]
      .filter((each) => zoom >= Math.min(this.zooms[each] + delay, MAX_ZOOM - 2))
      .sort((a, b) => this.zooms[a] - this.zooms[b] || a - b)
      .slice(0, MOST_LABELS)
      .map((each) => ({ name: this.stops[each].stop.name, pixel: view.toScreen(this.stops[each]) }))
    for (const { pixel } of named) space.block(boxAround(pixel, HUB_RADIUS))
    for (const { name, pixel } of named) {
      drawLabel(context, space, this.palette, name, pixel, { strong: false, clearance: HUB_RADIUS + 1 })
    }
  }
}
