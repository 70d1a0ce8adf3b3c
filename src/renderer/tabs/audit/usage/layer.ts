import { inLane } from '../../../../charts/lanes'
import type { LoadStrokes, Stroke } from '../../../../charts/loadMaps'
import type { LoadRow } from '../../../../shared/loads'
import type { View } from '../../../map/camera'
import type { MapLayer } from '../../../map/layer'
import { Line } from '../../../map/lines'
import type { XY } from '../../../map/mercator'

/** In pixels: between the two directions, and how near to a line's edge the pointer must be. */
const [GAP, REACH] = [0.8, 3]
/** Bends that lie nearer together would throw a wide line's edge about. */
const LEAST_STEP = 5

/** Segments as wide as their figure, each direction on its own side. */
export class LoadsLayer implements MapLayer {
  private readonly strokes: (Stroke & { row: LoadRow; line: Line })[]

  /** With `color`, all are of that colour. */
  constructor(
    strokes: LoadStrokes['strokes'],
    private readonly color?: string,
  ) {
    this.strokes = strokes.flatMap((stroke) => {
      const { line = [] } = stroke.row
      return line.length > 1 ? [{ ...stroke, line: new Line(line) }] : []
    })
  }

  /** The segments that pass a pixel, the widest first. */
  rowsAt(pixel: XY, view: View): LoadRow[] {
    const position = view.toWorld(pixel)
    return this.strokes
      .filter(({ line, width }) => line.passes(position, (width + REACH) / view.scale))
      .map(({ row }) => row)
  }

  paint(context: CanvasRenderingContext2D, view: View): void {
    const visible = view.bounds(16)
    context.lineCap = context.lineJoin = 'round'
    for (const { line, width, color } of this.strokes) {
      const stretches: XY[][] = []
      line.trace(
        {
          moveTo: (x, y) => stretches.push([{ x, y }]),
          lineTo: (x, y) => stretches[stretches.length - 1].push({ x, y }),
        },
        view,
        visible,
      )
      context.beginPath()
      for (const stretch of stretches)
        inLane(thinned(stretch), (width + GAP) / 2).forEach(({ x, y }, at) =>
          context[at === 0 ? 'moveTo' : 'lineTo'](x, y),
        )
      context.strokeStyle = this.color ?? color
      context.lineWidth = width
      context.stroke()
    }
  }
}

/** Keeps both ends. */
function thinned(points: XY[]): XY[] {
  const [kept, end] = [[points[0]], points[points.length - 1]]
  const isApart = (a: XY, b: XY): boolean => Math.hypot(a.x - b.x, a.y - b.y) >= LEAST_STEP
  for (const point of points)
    if (isApart(point, kept[kept.length - 1]) && isApart(point, end)) kept.push(point)
  return [...kept, end]
}
