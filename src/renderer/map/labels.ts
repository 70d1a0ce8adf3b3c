import type { LabelSpace } from '../../charts/boxes'
import { shorten } from '../../shared/format'
import { mix } from '../ui/color'
import type { Palette } from '../ui/palette'
import { textWidth } from '../ui/textWidth'
import type { XY } from './mercator'

export interface LabelStyle {
  strong: boolean
  /** The radius of the mark that the label stands beside. */
  clearance: number
  /** Whether to try further off and aslant. By default a strong label does. */
  insists?: boolean
}

const MOST_LETTERS = 34
const HEIGHT = 18
const PADDING = 3

/** Writes a name beside a mark, on the first side that is free. Returns false if none is. */
export function drawLabel(
  context: CanvasRenderingContext2D,
  space: LabelSpace,
  palette: Palette,
  name: string,
  { x, y }: XY,
  { strong, clearance, insists = strong }: LabelStyle,
): boolean {
  const text = shorten(name, MOST_LETTERS)
  const font = `${strong ? '600 12px' : '400 11px'} ${palette.font}`
  const width = textWidth(text, font) + 2 * PADDING
  const beside = (gap: number): XY[] =>
    [x + gap, x - gap - width].map((left) => ({ x: left, y: y - HEIGHT / 2 }))
  const aboveAndBelow = (gap: number, share: number): XY[] =>
    [y - gap - HEIGHT, y + gap].map((top) => ({ x: x - width * share, y: top }))
  const corners = (insists ? [clearance, clearance + 10] : [clearance]).flatMap((gap) => [
    ...beside(gap),
    ...(insists ? [0.5, 0.25, 0.75, 0, 1] : [0.5]).flatMap((share) => aboveAndBelow(gap, share)),
  ])
  const box = space.claim(corners.map((corner) => ({ ...corner, width, height: HEIGHT })))
  if (!box) return false
  context.beginPath()
  context.roundRect(box.x, box.y + 1, box.width, box.height - 2, 4)
  context.fillStyle = palette.land
  context.globalAlpha = 0.88
  context.fill()
  context.globalAlpha = 1
  context.font = font
  context.textBaseline = 'middle'
  context.fillStyle = strong ? palette.text : mix(palette.muted, palette.text, 0.25)
  context.fillText(text, box.x + PADDING, box.y + HEIGHT / 2 + 0.5)
  return true
}
