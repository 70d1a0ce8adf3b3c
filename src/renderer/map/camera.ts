import type { World, XY } from './mercator'

/** The centre of the view, and its zoom as tile servers count it. */
export interface Camera extends World {
  zoom: number
}

export interface Size {
  width: number
  height: number
}

export interface Bounds {
  left: number
  top: number
  right: number
  bottom: number
}

export const MIN_ZOOM = 2
export const MAX_ZOOM = 19
const CLOSEST_FIT = 16
const FIT_MARGIN = 56

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value))

/** Pixels across the whole world. */
export const scaleAt = (zoom: number): number => 256 * 2 ** zoom

export function isCamera(value: Partial<Record<keyof Camera, unknown>>): value is Camera {
  return [value.x, value.y, value.zoom].every(Number.isFinite)
}

export function boundsOf(positions: World[]): Bounds {
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity }
  for (const { x, y } of positions) {
    bounds.left = Math.min(bounds.left, x)
    bounds.right = Math.max(bounds.right, x)
    bounds.top = Math.min(bounds.top, y)
    bounds.bottom = Math.max(bounds.bottom, y)
  }
  return bounds
}

/** Leaves out the few positions that lie far from all others, such as a stop entered at 0°, 0°. */
export function withoutStrays(positions: World[]): World[] {
  if (positions.length < 20) return positions
  const [across, down] = (['x', 'y'] as const).map((axis) => {
    const sorted = Float64Array.from(positions, (position) => position[axis]).sort()
    const [low, high] = [0.05, 0.95].map((share) => sorted[Math.floor(share * (sorted.length - 1))])
    return { middle: (low + high) / 2, span: high - low }
  })
  const reach = 5 * Math.max(across.span, down.span)
  return positions.filter(
    ({ x, y }) => Math.abs(x - across.middle) <= reach && Math.abs(y - down.middle) <= reach,
  )
}

/** What a camera sees through a frame of some size. */
export class View {
  readonly camera: Camera
  readonly scale: number

  constructor(
    { x, y, zoom }: Camera,
    readonly size: Size,
  ) {
    this.camera = { x: clamp(x, 0, 1), y: clamp(y, 0, 1), zoom: clamp(zoom, MIN_ZOOM, MAX_ZOOM) }
    this.scale = scaleAt(this.camera.zoom)
  }

  toScreen({ x, y }: World): XY {
    const { camera, scale, size } = this
    return { x: (x - camera.x) * scale + size.width / 2, y: (y - camera.y) * scale + size.height / 2 }
  }

  toWorld({ x, y }: XY): World {
    const { camera, scale, size } = this
    return { x: camera.x + (x - size.width / 2) / scale, y: camera.y + (y - size.height / 2) / scale }
  }

  /** The part of the world in view, with `margin` more pixels on each side. */
  bounds(margin = 0): Bounds {
    const far = { x: this.size.width + margin, y: this.size.height + margin }
    return boundsOf([this.toWorld({ x: -margin, y: -margin }), this.toWorld(far)])
  }

  shows({ x, y }: World): boolean {
    const { left, top, right, bottom } = this.bounds()
    return x >= left && x <= right && y >= top && y <= bottom
  }

  /** The camera that is `levels` closer, with the same ground under the pixel `anchor`. */
  zoomed(levels: number, anchor: XY = this.toScreen(this.camera)): Camera {
    const zoom = clamp(this.camera.zoom + levels, MIN_ZOOM, MAX_ZOOM)
    const ground = this.toWorld(anchor)
    const shrink = 2 ** (this.camera.zoom - zoom)
    return {
      x: ground.x + (this.camera.x - ground.x) * shrink,
      y: ground.y + (this.camera.y - ground.y) * shrink,
      zoom,
    }
  }

  /** The camera moved by some pixels. */
  panned(by: XY): Camera {
    return { ...this.camera, x: this.camera.x + by.x / this.scale, y: this.camera.y + by.y / this.scale }
  }

  /** The camera that shows all the positions, of which there must be one or more. */
  fitted(positions: World[]): Camera {
    const { left, top, right, bottom } = boundsOf(positions)
    const room = (side: number): number => Math.max(side / 2, side - 2 * FIT_MARGIN)
    const scale = Math.min(room(this.size.width) / (right - left), room(this.size.height) / (bottom - top))
    return {
      x: (left + right) / 2,
      y: (top + bottom) / 2,
      zoom: Math.min(CLOSEST_FIT, Math.log2(scale / 256)),
    }
  }
}
