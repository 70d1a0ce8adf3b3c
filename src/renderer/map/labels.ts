import type { LabelSpace } from '../../shared/charts/boxes'
import type { Palette } from '../preferences/palette'
import { textWidth } from '../ui/textWidth'
import type { XY } from './mercator'

export interface LabelStyle {
  strong: boolean
  /** The radius of the mark that the label stands beside. */
  clearance: number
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
  { strong, clearance }: LabelStyle,
): boolean {
  const text = name.length > MOST_LETTERS ? `${name.slice(0, MOST_LETTERS - 1).trimEnd()}…` : name
  const font = `${strong ? '600 12px' : '400 11px'} ${palette.font}`
  const width = textWidth(text, font) + 2 * PADDING
  const corners = [
    { x: x + clearance, y: y - HEIGHT / 2 },
    { x: x - clearance - width, y: y - HEIGHT / 2 },
    { x: x - width / 2, y: y - clearance - HEIGHT },
    { x: x - width / 2, y: y + clearance },
  ]
  const box = space.claim(corners.map((corner) => ({ ...corner, width, height: HEIGHT })))
  if (!box) return false
  context.font = font
  context.textBaseline = 'middle'
  context.lineJoin = 'round'
  context.lineWidth = strong ? 4 : 3
  context.strokeStyle = palette.land
  context.fillStyle = strong ? palette.text : palette.muted
  context.strokeText(text, box.x + PADDING, box.y + HEIGHT / 2)
  context.fillText(text, box.x + PADDING, box.y + HEIGHT / 2)
  return true
}
