import type { LabelSpace } from '../../../charts/boxes'
import { shorten } from '../../../shared/format'
import { inkOn } from '../../ui/color'
import type { Palette } from '../../ui/palette'
import { textWidth } from '../../ui/textWidth'
import type { XY } from '../mercator'

const BADGE_HEIGHT = 18
export const ARROW_RADIUS = 8

export function drawDot(
  context: CanvasRenderingContext2D,
  { x, y }: XY,
  radius: number,
  color: string,
): void {
  context.beginPath()
  context.arc(x, y, radius, 0, 2 * Math.PI)
  context.fillStyle = color
  context.fill()
}

/** Puts a route's name on its line, as near the middle as there is room. */
export function drawBadge(
  context: CanvasRenderingContext2D,
  space: LabelSpace,
  name: string,
  color: string,
  palette: Palette,
  beads: XY[],
): void {
  const text = shorten(name, 16)
  const font = `600 11px ${palette.font}`
  const width = Math.max(BADGE_HEIGHT, textWidth(text, font) + 12)
  const spots = [0.5, 0.35, 0.65, 0.2, 0.8].map((share) => beads[Math.floor(share * beads.length)])
  const box = space.claim(
    spots.map(({ x, y }) => ({ x: x - width / 2, y: y - BADGE_HEIGHT / 2, width, height: BADGE_HEIGHT })),
  )
  if (!box) return
  context.beginPath()
  context.roundRect(box.x, box.y, box.width, box.height, 5)
  context.fillStyle = color
  context.strokeStyle = palette.surface
  context.lineWidth = 3
  context.stroke()
  context.fill()
  context.font = font
  context.textBaseline = 'middle'
  context.fillStyle = inkOn(color)
  context.fillText(text, box.x + (width - textWidth(text, font)) / 2, box.y + BADGE_HEIGHT / 2 + 0.5)
}

/** An arrowhead at `pixel` that points to `towards`. */
export function drawArrow(
  context: CanvasRenderingContext2D,
  pixel: XY,
  towards: XY,
  color: string,
  rim: string,
): void {
  context.save()
  context.translate(pixel.x, pixel.y)
  context.rotate(Math.atan2(towards.y - pixel.y, towards.x - pixel.x))
  context.beginPath()
  context.moveTo(ARROW_RADIUS, 0)
  context.lineTo(-ARROW_RADIUS + 1, ARROW_RADIUS)
  context.lineTo(-ARROW_RADIUS + 1, -ARROW_RADIUS)
  context.closePath()
  context.fillStyle = color
  context.strokeStyle = rim
  context.lineWidth = 3
  context.stroke()
  context.fill()
  context.restore()
}
