import type { LonLat } from '../../../shared/answer'
import { newStopId } from '../../../shared/newStops'
import type { ChangeOf, DrawnChange } from '../../../shared/scenario'
import { project, unproject } from '../../map/mercator'
import type { Drawing, Handle, Spot } from '../../map/scene'
import { useDrawing } from './drawing'
import { useEditing } from './editing'
import { linesOf, locatorOf, middlesOf, pointsOfHops, waypointsOf } from './lines'

/** Six decimals are about ten centimetres. */
export function lonLatAt({ view, pixel }: Spot): LonLat {
  const [lon, lat] = unproject(view.toWorld(pixel))
  return [Number(lon.toFixed(6)), Number(lat.toFixed(6))]
}

/**
 * A handle for each stop and point of the line, and a faint one half way between each two. A new stop moves. Dragging an
 * old one swaps it for the stop, old or new, at which it is dropped.
 */
export function drawingOfLine(
  change: DrawnChange,
  color: string | undefined,
  stopAt: (spot: Spot) => string | undefined,
): Drawing | undefined {
  const drawing = useDrawing()
  const hops = pointsOfHops(change, drawing.locate)
  if (!hops) return undefined
  const points = waypointsOf(change)
  const locate = locatorOf(change, drawing.locate)
  const positions = points.map((point) =>
    project(typeof point === 'string' ? (locate(point) ?? [0, 0]) : point),
  )
  const middles = linesOf(change, drawing.locate).flatMap((line, hop) => middlesOf(line, hops[hop]))
  // Even handles are waypoints, and odd ones lie between them.
  const handles = points.flatMap((point, at): Handle[] => {
    const [before, position, after] = [positions[at - 1], positions[at], positions[at + 1]]
    const look = typeof point === 'string' ? 'large' : 'small'
    const own: Handle = { position, look, color, neighbours: [before, after].filter(Boolean) }
    return after
      ? [own, { position: project(middles[at]), look: 'faint', color, neighbours: [position, after] }]
      : [own]
  })
  return {
    handles,
    move(index, spot) {
      const [at, to] = [Math.ceil(index / 2), lonLatAt(spot)]
      const point = points[at]
      const own = change.newStops?.find((stop) => newStopId(stop) === point)
      if (index % 2 === 1) drawing.redraw(change, points.toSpliced(at, 0, to))
      else if (typeof point !== 'string') drawing.redraw(change, points.with(at, to))
      else if (!own) drawing.putStop(change, stopAt(spot) ?? to, at, 1)
      else
        drawing.redraw(
          change,
          points,
          change.newStops?.map((stop) => (stop === own ? drawing.placed(stop, to) : stop)),
        )
    },
    remove: (index) => drawing.redraw(change, points.toSpliced(index / 2, 1)),
  }
}

export function putStopAt(change: ChangeOf<'add-stop' | 'move-stop'>, [lon, lat]: LonLat): void {
  useEditing().revise(
    change.kind === 'add-stop' ? useDrawing().placed(change, [lon, lat]) : { ...change, lat, lon },
  )
}

export function drawingOfStop(change: ChangeOf<'add-stop' | 'move-stop'>): Drawing {
  const from = change.kind === 'move-stop' ? useDrawing().locate(change.stop) : null
  const at: LonLat | null = Number.isNaN(change.lat) ? from : [change.lon, change.lat]
  return {
    handles: at ? [{ position: project(at), look: 'large', neighbours: from ? [project(from)] : [] }] : [],
    move: (_, spot) => putStopAt(change, lonLatAt(spot)),
  }
}
