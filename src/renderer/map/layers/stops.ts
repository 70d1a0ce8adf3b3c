import type { NodeSingular } from 'cytoscape'
import type KDBush from 'kdbush'
import { boxAround, type LabelSpace } from '../../../charts/boxes'
import type { MapStop, NetworkMap } from '../../../shared/overview'
import { mix } from '../../ui/color'
import type { Palette } from '../../ui/palette'
import { MAX_ZOOM, type View } from '../camera'
import { drawLabel } from '../labels'
import type { MapLayer } from '../layer'
import { positionOf, type World, type XY } from '../mercator'
import type { MapSurface } from '../surface'
import { firstZooms, indexOfPositions } from '../thinning'
import { MODE_WEIGHTS } from './routes'

export const STOP_RADIUS = 2.5
export const HUB_RADIUS = 3.75
export const RIM_WIDTH = 1.25

/** The least distance in pixels between stops that are shown. */
const SPACING = 20
/** Hundreds of nodes make Cytoscape miss frames in a zoom, so further stops are painted to look the same. */
const MOST_NODES = 100
/** Zoom levels between a stop's appearing and its name's. */
const LABEL_DELAY = 2
const MOST_LABELS = 60
/** A network with no more stops than this shows them all, with their names, at any zoom. */
const FEW_STOPS = 40
/** How near in pixels the pointer must be to a stop. */
const REACH = 9

interface PlacedStop extends World {
  stop: MapStop
  isHub: boolean
  importance: number
}

export function rimColor(palette: Palette, dimmed: boolean): string {
  return mix(palette.muted, palette.land, dimmed ? 0.55 : 0)
}

/** The stops in view, as many as there is room for. The most prominent are Cytoscape nodes. */
export class StopLayer implements MapLayer {
  /** The most important first. */
  readonly stops: PlacedStop[]
  private readonly zooms: Float32Array
  private readonly index: KDBush
  private readonly nodes = new Map<number, NodeSingular>()
  /** Indexes into `stops`, those that appear first on zooming in at the front. */
  private shown: number[] = []
  private palette: Palette | null = null
  private dimmed = false

  constructor(
    private readonly surface: MapSurface,
    network: NetworkMap,
    /** The names that the layers above have already written. */
    private readonly namedAbove: Pick<ReadonlySet<string>, 'has'> = new Set(),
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
    this.zooms = this.isSmall ? new Float32Array(this.stops.length) : firstZooms(this.stops, SPACING)
    this.index = indexOfPositions(this.stops)
  }

  get isSmall(): boolean {
    return this.stops.length <= FEW_STOPS
  }

  get shownStops(): World[] {
    return this.shown.map((each) => this.stops[each])
  }

  setLook(palette: Palette, dimmed: boolean): void {
    this.palette = palette
    this.dimmed = dimmed
  }

  /** The nearest shown stop within `reach` of a pixel. */
  stopAt(pixel: XY, reach = REACH): PlacedStop | null {
    const { view } = this.surface
    const { x, y } = view.toWorld(pixel)
    const distance = (each: number): number => Math.hypot(this.stops[each].x - x, this.stops[each].y - y)
    const shown = new Set(this.shown)
    const near = this.index.within(x, y, reach / view.scale).filter((each) => shown.has(each))
    return this.stops[near.sort((a, b) => distance(a) - distance(b))[0]] ?? null
  }

  arrange(view: View): void {
    const { cy } = this.surface
    const { left, top, right, bottom } = view.bounds(HUB_RADIUS)
    this.shown = this.index
      .range(left, top, right, bottom)
      .filter((each) => this.zooms[each] <= view.camera.zoom)
      .sort((a, b) => this.zooms[a] - this.zooms[b] || a - b)
    const wanted = new Set(this.shown.slice(0, MOST_NODES))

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

  paint(context: CanvasRenderingContext2D, view: View): void {
    if (!this.palette) return
    context.fillStyle = this.palette.surface
    context.strokeStyle = rimColor(this.palette, this.dimmed)
    context.lineWidth = RIM_WIDTH
    for (const each of this.shown.slice(MOST_NODES)) {
      const { x, y } = view.toScreen(this.stops[each])
      context.beginPath()
      context.arc(x, y, this.stops[each].isHub ? HUB_RADIUS : STOP_RADIUS, 0, 2 * Math.PI)
      context.fill()
      context.stroke()
    }
  }

  overlay(context: CanvasRenderingContext2D, view: View, space: LabelSpace): void {
    if (!this.palette) return
    // The names along a journey matter more, so the others wait for a closer zoom.
    const delay = LABEL_DELAY + (this.dimmed ? 0.5 : 0)
    const { zoom } = view.camera
    const named = this.shown
      .filter((each) => zoom >= Math.min(this.zooms[each] + delay, MAX_ZOOM - 2))
      .filter((each) => !this.isSmall || !this.namedAbove.has(this.stops[each].stop.name))
      .slice(0, MOST_LABELS)
      .map((each) => ({ name: this.stops[each].stop.name, pixel: view.toScreen(this.stops[each]) }))
    for (const { pixel } of named) space.block(boxAround(pixel, HUB_RADIUS))
    const style = { strong: false, clearance: HUB_RADIUS + 1, insists: this.isSmall }
    for (const { name, pixel } of named) drawLabel(context, space, this.palette, name, pixel, style)
  }
}
