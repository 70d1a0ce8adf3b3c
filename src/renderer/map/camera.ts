import type { Box } from '../../charts/boxes'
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
/** Pixels that a pin needs to be seen whole. */
const CLEARANCE = 14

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

  /** Whether all the positions are in view, clear of the edge and of what `covers` the map. */
  holds(positions: World[], covers: Box[] = []): boolean {
    const { left, top, right, bottom } = this.bounds(-CLEARANCE)
    return (
      positions.every(({ x, y }) => x >= left && x <= right && y >= top && y <= bottom) &&
      !covers.some((cover) => this.hides(cover, positions))
    )
  }

  /** The camera that shows all the positions, of which there must be one or more, beside what `covers` the map. */
  fitted(positions: World[], covers: Box[] = []): Camera {
    const { width, height } = this.size
    const all = boundsOf(positions)
    const scaleIn = ({ left, top, right, bottom }: Bounds): number =>
      Math.min((right - left) / (all.right - all.left), (bottom - top) / (all.bottom - all.top))
    const cameraFor = (room: Bounds): Camera => {
      const scale = Math.min(scaleAt(CLOSEST_FIT), scaleIn(room))
      return {
        x: (all.left + all.right + (width - room.left - room.right) / scale) / 2,
        y: (all.top + all.bottom + (height - room.top - room.bottom) / scale) / 2,
        zoom: Math.log2(scale / 256),
      }
    }
    const [across, down] = [width, height].map((side) => Math.min(side / 4, FIT_MARGIN))
    let room: Bounds = { left: across, top: down, right: width - across, bottom: height - down }
    // Each cover that is in the way takes the strip of the room that costs least, unless too little would be left.
    for (const left = new Set(covers); ;) {
      const view = new View(cameraFor(room), this.size)
      const cover = [...left].find((each) => view.hides(each, positions))
      if (!cover) return cameraFor(room)
      left.delete(cover)
      const gap = 2 * CLEARANCE
      const rooms = [
        { ...room, left: cover.x + cover.width + gap },
        { ...room, right: cover.x - gap },
        { ...room, top: cover.y + cover.height + gap },
        { ...room, bottom: cover.y - gap },
      ].filter((each) => each.right - each.left > width / 4 && each.bottom - each.top > height / 4)
      room = rooms.sort((a, b) => scaleIn(b) - scaleIn(a)).at(0) ?? room
    }
  }

  private hides({ x, y, width, height }: Box, positions: World[]): boolean {
    const from = this.toWorld({ x: x - CLEARANCE, y: y - CLEARANCE })
    const to = this.toWorld({ x: x + width + CLEARANCE, y: y + height + CLEARANCE })
    return positions.some((each) => each.x > from.x && each.x < to.x && each.y > from.y && each.y < to.y)
  }
}
