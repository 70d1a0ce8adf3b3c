import { createEventHook } from '@vueuse/core'
import cytoscape, { type Core } from 'cytoscape'
import { LabelSpace } from '../../charts/boxes'
import { View, type Camera, type Size } from './camera'
import type { MapLayer } from './layer'
import type { World, XY } from './mercator'

export interface SurfaceElements {
  under: HTMLCanvasElement
  graph: HTMLElement
  over: HTMLCanvasElement
}

const GLIDE_MS = 220

/**
 * A Cytoscape graph between two canvases, which follow its viewport.
 *
 * Cytoscape scales nodes with its zoom, and restyling them all to undo that is slow. So its model coordinates
 * are the pixels of an anchor view: dragging pans it as usual, and zooming moves the anchor and the nodes.
 */
export class MapSurface {
  readonly cy: Core
  readonly moved = createEventHook<View>()
  view: View
  private anchor: View
  private layers: MapLayer[] = []
  private dirty = true
  private gliding: { frame: number; to: Camera } | null = null
  private resetting = false

  constructor(private readonly elements: SurfaceElements) {
    this.view = this.anchor = new View({ x: 0.5, y: 0.5, zoom: 0 }, this.measure())
    this.cy = cytoscape({
      container: elements.graph,
      layout: { name: 'preset' },
      style: [],
      boxSelectionEnabled: false,
      autounselectify: true,
    })
    this.cy.on('viewport', () => this.resetting || this.follow())
    this.cy.on('tapstart', () => this.stopGliding())
    // Drawing when Cytoscape does keeps lines and nodes in the same frame.
    this.cy.on('render', () => this.dirty && this.draw())
    // A pinch on a touch screen is Cytoscape's own zoom, until the fingers lift.
    this.cy.on('tapend', () => this.cy.zoom() !== 1 && setTimeout(() => this.jumpTo(this.view.camera)))
    this.cy.on('resize', () => this.show(this.view.camera))
  }

  /** From the bottom up. */
  setLayers(layers: MapLayer[]): void {
    this.layers = layers
    for (const layer of layers) layer.attach?.(() => this.repaint())
    this.refresh()
  }

  toModel(position: World): XY {
    return this.anchor.toScreen(position)
  }

  fromModel(position: XY): World {
    return this.anchor.toWorld(position)
  }

  /** The view that the map is on its way to, so that quick steps add up. */
  get destination(): View {
    return this.gliding ? new View(this.gliding.to, this.view.size) : this.view
  }

  jumpTo(camera: Camera): void {
    this.stopGliding()
    this.show(camera)
  }

  /** Ends a glide at once, where it was going. */
  settle(): void {
    if (this.gliding) this.jumpTo(this.gliding.to)
  }

  glideTo(to: Camera): void {
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return this.jumpTo(to)
    this.stopGliding()
    const from = this.view.camera
    const start = performance.now()
    const step = (): void => {
      const share = 1 - (1 - Math.min(1, (performance.now() - start) / GLIDE_MS)) ** 3
      const between = (key: keyof Camera): number => from[key] + (to[key] - from[key]) * share
      this.gliding = share < 1 ? { frame: requestAnimationFrame(step), to } : null
      this.show({ x: between('x'), y: between('y'), zoom: between('zoom') })
    }
    this.gliding = { frame: requestAnimationFrame(step), to }
  }

  /** Shows what a layer changed. */
  refresh(): void {
    this.cy.batch(() => this.layers.forEach((layer) => layer.arrange?.(this.view)))
    this.repaint()
  }

  /** As `refresh`, where only the canvases changed. */
  repaint(): void {
    this.dirty = true
    if (!this.cy.destroyed()) this.cy.forceRender()
  }

  destroy(): void {
    this.stopGliding()
    this.layers = []
    this.cy.destroy()
  }

  private measure(): Size {
    return { width: this.elements.graph.clientWidth, height: this.elements.graph.clientHeight }
  }

  private stopGliding(): void {
    if (this.gliding) cancelAnimationFrame(this.gliding.frame)
    this.gliding = null
  }

  private show(camera: Camera): void {
    this.anchor = new View(camera, this.measure())
    this.resetting = true
    this.cy.viewport({ zoom: 1, pan: { x: 0, y: 0 } })
    this.resetting = false
    this.follow()
  }

  private follow(): void {
    const { size, camera } = this.anchor
    const zoom = this.cy.zoom()
    const pan = this.cy.pan()
    const centre = this.fromModel({ x: (size.width / 2 - pan.x) / zoom, y: (size.height / 2 - pan.y) / zoom })
    this.view = new View({ ...centre, zoom: camera.zoom + Math.log2(zoom) }, size)
    this.refresh()
    void this.moved.trigger(this.view)
  }

  private draw(): void {
    this.dirty = false
    const { view, layers } = this
    const under = cleared(this.elements.under, view.size)
    const over = cleared(this.elements.over, view.size)
    if (!under || !over) return
    const space = new LabelSpace({ x: 0, y: 0, ...view.size })
    for (const layer of layers) isolated(under, () => layer.paint?.(under, view))
    for (const layer of layers) layer.reserve?.(space)
    for (const layer of layers.toReversed()) isolated(over, () => layer.overlay?.(over, view, space))
  }
}

/** An empty context that draws in CSS pixels. */
function cleared(canvas: HTMLCanvasElement, size: Size): CanvasRenderingContext2D | null {
  const [width, height] = [size.width, size.height].map((side) => Math.round(side * devicePixelRatio))
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height })
  const context = canvas.getContext('2d')
  context?.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0)
  context?.clearRect(0, 0, size.width, size.height)
  return context
}

function isolated(context: CanvasRenderingContext2D, draw: () => void): void {
  context.save()
  draw()
  context.restore()
}
