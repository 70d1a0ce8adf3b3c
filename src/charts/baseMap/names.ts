import simplify from 'simplify-js'
import type { FeatureKind } from '../../shared/baseMap'
import { shorten } from '../../shared/format'
import type { Box, LabelSpace } from '../boxes'
import type { Vector } from '../cells'
import { pixelsOf, type Shape, type Sheet } from './shapes'
import { NAMES, type NameStyle, SURFACES } from './styles'

/** A spot on the Mercator square where a name could stand. */
export interface Name extends Vector {
  kind: FeatureKind
  text: string
  /** In radians, clockwise, and never upside down. */
  angle: number
  /** On the Mercator square: the longest that the text may be, and how large the thing is that it names. */
  room: number
  extent: number
}

const MOST_LETTERS = 36
/** In pixels: how far a line may stray from under its name, and how far apart the spots along it are. */
const STRAIGHT = 3
const STRIDE = 45
const SHORTEST = 30
/** In pixels, between two names that read the same. */
const REPEAT = 320
const PADDING = 4
/** A name may be this many times as wide as its lake or park. */
const OVERHANG = 1.6

const RANKS = new Map(Object.keys(NAMES).map((kind, rank) => [kind, rank]))

/** Sheets that adjoin give each spot once. */
export function namesOf(kind: FeatureKind, name: string, shape: Shape, sheet: Sheet): Name[] {
  const { scale } = sheet
  const extent = Math.hypot(shape.box.width, shape.box.height)
  const text = shorten(NAMES[kind]?.capitals ? name.toUpperCase() : name, MOST_LETTERS)
  const isPoint = shape.parts[0].length === 2
  if (!isPoint && extent * scale < SHORTEST) return []
  const parts = shape.parts.map((part) => pixelsOf(part, { x: 0, y: 0, scale }))
  const spots = isPoint
    ? [{ ...parts[0][0], angle: 0, room: scale }]
    : SURFACES.some((surface) => surface.kind === kind)
      ? inside(parts, shape.box.y * scale, shape.box.height * scale)
      : parts.flatMap(along)
  return spots
    .filter(
      ({ x, y }) => x >= sheet.x && x < sheet.x + sheet.width && y >= sheet.y && y < sheet.y + sheet.height,
    )
    .map(({ x, y, angle, room }) => ({
      kind,
      text,
      x: x / scale,
      y: y / scale,
      angle,
      room: room / scale,
      extent,
    }))
}

type Spot = Vector & Pick<Name, 'angle' | 'room'>

/** On the stretches that are nearly straight. */
function along(line: Vector[]): Spot[] {
  const bends = simplify(line, STRAIGHT, true)
  return bends.slice(1).flatMap((to, at) => {
    const from = bends[at]
    const [dx, dy] = [to.x - from.x, to.y - from.y]
    const length = Math.hypot(dx, dy)
    if (length < SHORTEST) return []
    const count = 2 * Math.floor(length / (2 * STRIDE)) + 1
    return Array.from({ length: count }, (_, index) => {
      const share = (index + 0.5) / count
      const room = 2 * length * Math.min(share, 1 - share)
      return { x: from.x + dx * share, y: from.y + dy * share, angle: Math.atan(dy / dx), room }
    })
  })
}

/** The middles of some wide spans from shore to shore, which miss the islands. */
function inside(rings: Vector[][], top: number, height: number): Spot[] {
  return [0.5, 0.35, 0.65, 0.2, 0.8].flatMap((share) => {
    const y = top + height * share
    const edges: number[] = []
    for (const ring of rings) {
      for (let at = 1; at < ring.length; at++) {
        const [a, b] = [ring[at - 1], ring[at]]
        if (a.y > y !== b.y > y) edges.push(a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x))
      }
    }
    edges.sort((a, b) => a - b)
    const weight = 1 - Math.abs(share - 0.5)
    return edges.flatMap((x, at) =>
      at % 2
        ? [{ x: (edges[at - 1] + x) / 2, y, angle: 0, room: (x - edges[at - 1]) * OVERHANG * weight }]
        : [],
    )
  })
}

/** The order in which names get room. */
export function byImportance(a: Name, b: Name): number {
  return (
    (RANKS.get(a.kind) ?? 0) - (RANKS.get(b.kind) ?? 0) || b.extent - a.extent || b.room - a.room || a.x - b.x
  )
}

export interface PlacedName {
  name: Name
  style: NameStyle
  /** Its middle. */
  pixel: Vector
  width: number
}

export interface Lettering {
  widthOf(text: string, style: NameStyle): number
  /** Left out, all room that is free will do. */
  allows?(box: Box): boolean
  most: number
}

/** Gives room to those of `names` that fit, in their order. */
export function placeNames(
  names: Name[],
  sheet: Sheet,
  space: LabelSpace,
  lettering: Lettering,
): PlacedName[] {
  const placed: PlacedName[] = []
  for (const name of names) {
    const style = NAMES[name.kind]
    const pixel = { x: name.x * sheet.scale - sheet.x, y: name.y * sheet.scale - sheet.y }
    if (!style || pixel.x < 0 || pixel.y < 0 || pixel.x > sheet.width || pixel.y > sheet.height) continue
    // No letter is narrower than this, which spares most of the measuring.
    if (name.text.length * style.size * 0.3 > name.room * sheet.scale) continue
    const isRepeat = placed.some(
      (other) =>
        other.name.text === name.text &&
        (name.angle === 0 || Math.hypot(other.pixel.x - pixel.x, other.pixel.y - pixel.y) < REPEAT),
    )
    if (isRepeat) continue
    const width = lettering.widthOf(name.text, style)
    if (width > name.room * sheet.scale) continue
    const boxes = boxesOf(pixel, name.angle, width + 2 * PADDING, style.size + PADDING)
    if (!boxes.every((box) => space.isFree(box) && (lettering.allows?.(box) ?? true))) continue
    for (const box of boxes) space.block(box)
    if (placed.push({ name, style, pixel, width }) === lettering.most) break
  }
  return placed
}

/** Upright boxes that cover a slanted one. */
function boxesOf({ x, y }: Vector, angle: number, length: number, height: number): Box[] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  const count = Math.max(1, Math.ceil((length * Math.abs(cos * sin)) / 8))
  const piece = length / count
  const [across, down] = [piece * cos + height * Math.abs(sin), piece * Math.abs(sin) + height * cos]
  return Array.from({ length: count }, (_, index) => {
    const offset = (index + 0.5) * piece - length / 2
    return { x: x + offset * cos - across / 2, y: y + offset * sin - down / 2, width: across, height: down }
  })
}
