import Flatbush from 'flatbush'
import simplify from 'simplify-js'
import { lineOf, type Steps } from '../../shared/baseMap'
import type { Box } from '../boxes'
import type { Vector } from '../cells'
import { project } from '../mercator'

/** A part of the world to draw: its box in the pixels of a world that is `scale` pixels across. */
export interface Sheet extends Box {
  scale: number
}

export const zoomOf = ({ scale }: Pick<Sheet, 'scale'>): number => Math.log2(scale / 256)

/** What is drawn in one go, in pixels from the sheet's corner. Each of `shapes` is a path of several lines or rings. */
export interface Coat {
  shapes: Vector[][][]
  color: string
  /** Null fills each shape, by the even-odd rule. */
  width: number | null
  dashes?: number[]
}

export interface Shape {
  /** Its position in the list that it came from. */
  index: number
  /** On the Mercator square, x and y by turns. */
  parts: Float64Array[]
  box: Box
}

/** In pixels: more than half of the widest line. */
const MARGIN = 16
const TOLERANCE = 0.35

/** Lines or rings, found by where they lie. */
export class Shapes {
  private readonly all: Shape[]
  private readonly tree: Flatbush | null = null

  constructor(shapes: Steps[][]) {
    this.all = shapes.map((steps, index) => {
      let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
      const parts = steps.map((part) => {
        const flat = new Float64Array(part.length)
        lineOf(part).forEach((position, at) => {
          const { x, y } = project(position)
          flat[2 * at] = x
          flat[2 * at + 1] = y
          left = Math.min(left, x)
          right = Math.max(right, x)
          top = Math.min(top, y)
          bottom = Math.max(bottom, y)
        })
        return flat
      })
      return { index, parts, box: { x: left, y: top, width: right - left, height: bottom - top } }
    })
    if (shapes.length === 0) return
    this.tree = new Flatbush(shapes.length)
    for (const { box } of this.all) this.tree.add(box.x, box.y, box.x + box.width, box.y + box.height)
    this.tree.finish()
  }

  on({ x, y, width, height, scale }: Sheet): Shape[] {
    const [left, top, right, bottom] = [x - MARGIN, y - MARGIN, x + width + MARGIN, y + height + MARGIN].map(
      (pixels) => pixels / scale,
    )
    return (this.tree?.search(left, top, right, bottom) ?? []).map((index) => this.all[index])
  }
}

export function pixelsOf(part: Float64Array, { x, y, scale }: Pick<Sheet, 'x' | 'y' | 'scale'>): Vector[] {
  const pixels: Vector[] = []
  for (let at = 0; at < part.length; at += 2)
    pixels.push({ x: part[at] * scale - x, y: part[at + 1] * scale - y })
  return pixels
}

/** A shape in pixels, without the bends that are too small to see or that lie off the sheet. */
export function traced({ parts }: Shape, sheet: Sheet): Vector[][] {
  const sidesOf = ({ x, y }: Vector): number =>
    (x < -MARGIN ? 1 : x > sheet.width + MARGIN ? 2 : 0) |
    (y < -MARGIN ? 4 : y > sheet.height + MARGIN ? 8 : 0)
  return parts.flatMap((part) => {
    const pixels = pixelsOf(part, sheet)
    const sides = pixels.map(sidesOf)
    if (sides.reduce((all, side) => all & side)) return []
    let last = 0
    const kept = pixels.filter((_, at) => {
      // A short cut that stays past one side of the sheet changes nothing on it.
      if (last & sides[at] & (sides[at + 1] ?? 0)) return false
      last = sides[at]
      return true
    })
    return [simplify(kept, TOLERANCE)]
  })
}
