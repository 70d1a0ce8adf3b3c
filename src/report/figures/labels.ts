import { type Box, boxAround, LabelSpace } from '../../charts/boxes'
import type { Vector } from '../../charts/cells'
import { shorten } from '../../shared/format'
import { type Markup, markup } from '../../shared/markup'
import { COLORS, type Lettering, textAt, textWidth } from './svg'

const MOST_LETTERS = 34
const PADDING = 3
/** In pixels: the side of the squares in which ink is noted. */
const GRAIN = 3

/** `hides` is the most of a label's area that may lie over what the map is about. */
const LOOKS = {
  end: { size: 11.5, bold: true, color: COLORS.text, gaps: [11, 18], hides: 1 },
  stop: { size: 10, bold: false, color: COLORS.text, gaps: [7, 14], hides: 0.02 },
  context: { size: 9, bold: false, color: COLORS.muted, gaps: [4, 8], hides: 0.1 },
}

/** The names on a map, of which none meets another. The first get the best places, and one with no room is left out. */
export class Labels {
  readonly drawn: Markup[] = []
  readonly space: LabelSpace
  private readonly inked = new Set<number>()

  constructor({ width, height }: Box) {
    this.space = new LabelSpace({ x: 3, y: 3, width: width - 6, height: height - 6 })
  }

  /** Notes something that labels should hide as little of as they can. */
  spare(spot: Vector, radius: number): void {
    for (const square of squaresOf(boxAround(spot, radius))) this.inked.add(square)
  }

  spareLine(points: Vector[]): void {
    points.slice(1).forEach((to, index) => {
      const from = points[index]
      const steps = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / GRAIN)
      for (let step = 0; step < steps; step++)
        this.spare(
          { x: from.x + ((to.x - from.x) * step) / steps, y: from.y + ((to.y - from.y) * step) / steps },
          1,
        )
    })
  }

  /** Whether a box would hide none of that. */
  isClear(box: Box): boolean {
    return !squaresOf(box).some((square) => this.inked.has(square))
  }

  /** False where no side of the mark is free. */
  beside({ x, y }: Vector, name: string, look: keyof typeof LOOKS): boolean {
    const { gaps, hides, ...lettering } = LOOKS[look]
    const text = shorten(name, MOST_LETTERS)
    const width = textWidth(text, lettering.size, lettering.bold) + 2 * PADDING
    const height = lettering.size + 5
    const corners = gaps.flatMap((gap) => [
      ...[x + gap, x - gap - width].map((left) => ({ x: left, y: y - height / 2 })),
      ...[0.5, 0, 1, 0.25, 0.75].flatMap((share) =>
        [y - gap - height, y + gap].map((top) => ({ x: x - width * share, y: top })),
      ),
    ])
    const boxes = corners.map((corner) => {
      const squares = squaresOf({ ...corner, width, height })
      return {
        ...corner,
        width,
        height,
        hidden: squares.filter((square) => this.inked.has(square)).length / squares.length,
      }
    })
    const box = this.space.claim(
      boxes.filter(({ hidden }) => hidden <= hides).sort((a, b) => a.hidden - b.hidden),
    )
    if (box) this.draw(box, markup`fill-opacity="0.88"`, text, lettering)
    return box !== null
  }

  /** A route's name on its line, at the first of the spots that is free. */
  chip(spots: Vector[], name: string, color: string): void {
    const text = shorten(name, 16)
    const [width, height] = [textWidth(text, 9.5, true) + 9, 15]
    const box = this.space.claim(
      spots.map(({ x, y }) => ({ x: x - width / 2, y: y - height / 2, width, height })),
    )
    if (box) this.draw(box, markup`stroke="${color}" stroke-width="1.5"`, text, { size: 9.5, bold: true })
  }

  private draw({ x, y, width, height }: Box, look: Markup, text: string, lettering: Lettering): void {
    this.drawn.push(
      markup`<rect class="label" x="${x}" y="${y}" width="${width}" height="${height}" rx="3.5" fill="${COLORS.paper}" ${look}/>`,
      textAt(x + width / 2, y + height / 2, text, { ...lettering, anchor: 'middle' }),
    )
  }
}

function squaresOf({ x, y, width, height }: Box): number[] {
  const squares: number[] = []
  for (let column = Math.round(x / GRAIN); column <= Math.round((x + width) / GRAIN); column++)
    for (let row = Math.round(y / GRAIN); row <= Math.round((y + height) / GRAIN); row++)
      squares.push(column * 4096 + row)
  return squares
}
