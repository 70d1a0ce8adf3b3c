import simplify from 'simplify-js'
import { haversine } from '../../core/geo'
import type { LonLat, Place } from '../../shared/answer'
import type { Sheet } from '../../charts/baseMap/shapes'
import type { Box } from '../../charts/boxes'
import type { Vector } from '../../charts/cells'

const LAST_LATITUDE = 85.0511
const RADIANS = Math.PI / 180
/** In radians: about 600 m. A map shows no less. */
const LEAST_SPAN = 0.0001
/** In pixels. */
const MARGIN = 36
const TOLERANCE = 0.5

/** Web Mercator, in radians, with y growing southwards. */
export function project([lon, lat]: LonLat): Vector {
  const latitude = Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, lat))
  return { x: lon * RADIANS, y: -Math.asinh(Math.tan(latitude * RADIANS)) }
}

export function unproject({ x, y }: Vector): LonLat {
  return [x / RADIANS, Math.atan(Math.sinh(-y)) / RADIANS]
}

export function lonLatOf({ lon, lat }: Place): LonLat | null {
  return lon === null || lat === null ? null : [lon, lat]
}

/** The part of the world that a map shows, and where things lie on it in pixels. */
export class Frame {
  readonly box: Box
  /** Pixels for a radian. */
  readonly scale: number
  private readonly centre: Vector

  /** As tall as `focus` needs, between two thirds of `tallest` and all of it. */
  constructor(focus: LonLat[], width: number, tallest: number) {
    const positions = focus.length > 0 ? focus.map(project) : [{ x: 0, y: 0 }]
    const [across, down] = (['x', 'y'] as const).map((axis) => {
      const low = positions.reduce((least, position) => Math.min(least, position[axis]), Infinity)
      const high = positions.reduce((most, position) => Math.max(most, position[axis]), -Infinity)
      return { middle: (low + high) / 2, span: Math.max(high - low, LEAST_SPAN) }
    })
    this.centre = { x: across.middle, y: down.middle }
    this.scale = Math.min((width - 3 * MARGIN) / across.span, (tallest - 2 * MARGIN) / down.span)
    const height = Math.round(Math.max((tallest * 2) / 3, down.span * this.scale + 2 * MARGIN))
    this.box = { x: 0, y: 0, width, height }
  }

  pixel(position: LonLat): Vector {
    const { x, y } = project(position)
    return {
      x: this.box.width / 2 + (x - this.centre.x) * this.scale,
      y: this.box.height / 2 + (y - this.centre.y) * this.scale,
    }
  }

  /** Without the bends that are too small to see. */
  line(positions: LonLat[], tolerance = TOLERANCE): Vector[] {
    return simplify(
      positions.map((position) => this.pixel(position)),
      tolerance,
    )
  }

  /** False only where the segment surely misses the frame. */
  mayShow(a: Vector, b: Vector = a): boolean {
    const { width, height } = this.box
    const across = Math.max(a.x, b.x) >= 0 && Math.min(a.x, b.x) <= width
    return across && Math.max(a.y, b.y) >= 0 && Math.min(a.y, b.y) <= height
  }

  get sheet(): Sheet {
    const { x, y } = this.pixel([0, 0])
    const half = Math.PI * this.scale
    return { ...this.box, x: half - x, y: half - y, scale: 2 * half }
  }

  get metresPerPixel(): number {
    const [lon, lat] = unproject(this.centre)
    return haversine({ lon, lat }, { lon: lon + 1 / this.scale / RADIANS, lat })
  }
}

/** The data of an SVG path, to a tenth of a pixel. */
export function pathOf(points: Vector[]): string {
  return `M${points.map(({ x, y }) => `${Number(x.toFixed(1))} ${Number(y.toFixed(1))}`).join(' ')}`
}
