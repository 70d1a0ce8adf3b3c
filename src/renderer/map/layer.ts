import type { LabelSpace } from '../../charts/boxes'
import type { View } from './camera'

/** One kind of thing on the map. A layer draws on the canvases, keeps Cytoscape elements, or does both. */
export interface MapLayer {
  /** For a layer that changes by itself: how it has the map drawn again. */
  attach?(repaint: () => void): void
  /** The view changed: add, remove and move Cytoscape elements. */
  arrange?(view: View): void
  /** Draws under the Cytoscape elements, over the layers before it. */
  paint?(context: CanvasRenderingContext2D, view: View): void
  /** Claims space before any layer's labels do. */
  reserve?(space: LabelSpace): void
  /** Draws over the Cytoscape elements. Later layers have the first pick of the space. */
  overlay?(context: CanvasRenderingContext2D, view: View, space: LabelSpace): void
}
