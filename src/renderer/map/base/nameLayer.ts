import { type PlacedName, placeNames } from '../../../charts/baseMap/names'
import { colorOf, type NameStyle } from '../../../charts/baseMap/styles'
import { boxAround, type LabelSpace } from '../../../charts/boxes'
import type { Palette } from '../../ui/palette'
import { textWidth } from '../../ui/textWidth'
import type { View } from '../camera'
import type { MapLayer } from '../layer'
import type { World, XY } from '../mercator'
import { type PaintedLayer, sheetOf } from './paintedLayer'

const MOST_NAMES = 70
const MOST_KEPT = 600
/** Slanted letters with a halo are slow to draw, so each name is drawn once, and only a few in a frame. */
const MOST_NEW = 8
const HALO = 4
const BEAD_GAP = 10

/** The base map's names, in the room that all other labels have left. */
export class NameLayer implements MapLayer {
  private readonly images = new Map<string, OffscreenCanvas>()
  private repaint = (): void => {}

  constructor(
    private readonly base: PaintedLayer,
    private readonly palette: Palette,
    /** The pixels of marks and lines that no name may cross. */
    private readonly obstacles: (view: View) => XY[],
  ) {}

  attach(repaint: () => void): void {
    this.repaint = repaint
  }

  overlay(context: CanvasRenderingContext2D, view: View, space: LabelSpace): void {
    if (this.base.names.length === 0) return
    for (const pixel of this.obstacles(view)) space.block(boxAround(pixel, 2))
    const placed = placeNames(this.base.names, sheetOf(view), space, {
      widthOf: (text, style) => textWidth(text, this.fontOf(style)),
      most: MOST_NAMES,
    })
    if (this.images.size > MOST_KEPT) {
      const shown = new Set(placed.map(keyOf))
      for (const key of this.images.keys()) if (!shown.has(key)) this.images.delete(key)
    }
    context.resetTransform()
    context.globalCompositeOperation = 'destination-over'
    let made = 0
    for (const each of placed) {
      const image = this.images.get(keyOf(each)) ?? (made++ < MOST_NEW ? this.imageOf(each) : null)
      if (!image) continue
      const [x, y] = [each.pixel.x * devicePixelRatio, each.pixel.y * devicePixelRatio]
      context.drawImage(image, Math.round(x - image.width / 2), Math.round(y - image.height / 2))
    }
    if (made > MOST_NEW) requestAnimationFrame(this.repaint)
  }

  private fontOf({ size, bold, italic }: NameStyle): string {
    return `${italic ? 'italic ' : ''}${bold ? 600 : 400} ${size}px ${this.palette.font}`
  }

  private imageOf(placed: PlacedName): OffscreenCanvas {
    const { name, style, width } = placed
    const theme = this.palette.isDark ? 'dark' : 'light'
    const [length, height] = [width + 2 * HALO, style.size + 3 * HALO]
    const [cos, sin] = [Math.cos(name.angle), Math.abs(Math.sin(name.angle))]
    const even = (pixels: number): number => 2 * Math.ceil((pixels * devicePixelRatio) / 2)
    const image = new OffscreenCanvas(even(length * cos + height * sin), even(length * sin + height * cos))
    this.images.set(keyOf(placed), image)
    const context = image.getContext('2d')
    if (!context) return image
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, image.width / 2, image.height / 2)
    context.rotate(name.angle)
    context.font = this.fontOf(style)
    context.textAlign = 'center'
    context.textBaseline = 'middle'
    context.lineJoin = 'round'
    context.lineWidth = HALO
    context.strokeStyle = name.kind === 'water' ? colorOf('water', theme) : this.palette.land
    context.strokeText(name.text, 0, 0)
    context.fillStyle = colorOf(style.color, theme)
    context.fillText(name.text, 0, 0)
    return image
  }
}

/** Pixels along a line in view, too close together for a name to pass between. */
export function pixelsAlong(line: World[], view: View): XY[] {
  const pixels: XY[] = []
  const { width, height } = view.size
  let last = line.length > 0 ? view.toScreen(line[0]) : null
  for (const to of line.map((vertex) => view.toScreen(vertex))) {
    const from: XY = last ?? to
    const steps = Math.floor(Math.hypot(to.x - from.x, to.y - from.y) / BEAD_GAP)
    for (let step = 1; step <= steps; step++) {
      const [x, y] = [from.x + ((to.x - from.x) * step) / steps, from.y + ((to.y - from.y) * step) / steps]
      if (x >= 0 && y >= 0 && x <= width && y <= height) pixels.push({ x, y })
    }
    if (steps > 0) last = to
  }
  return pixels
}

const keyOf = ({ name }: PlacedName): string =>
  `${name.kind} ${name.angle.toFixed(2)} ${devicePixelRatio} ${name.text}`
