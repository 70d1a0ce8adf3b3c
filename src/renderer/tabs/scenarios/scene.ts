import type { Place, RouteBadge } from '../../../shared/answer'
import type { NetworkMap } from '../../../shared/overview'
import type { Change } from '../../../shared/scenario'
import type { MapLayer } from '../../map/layer'
import { drawDot } from '../../map/layers/marks'
import { Line } from '../../map/lines'
import { positionOf, positionsOf } from '../../map/mercator'
import type { Drawing, Spot } from '../../map/scene'
import { hasMarks } from '../../parts/changes/marks'
import { marksIn, sceneOfMarks } from '../../parts/changes/scene'
import { showScene } from '../../parts/scene'
import { newStopsAsPlaces } from '../../state/newStops'
import { usePreferences } from '../../state/preferences'
import { lackOf, withStopChosen } from './drafts'
import { useDrawing } from './drawing'
import { useEditing } from './editing'
import { useZoneScene } from './fares/zoneScene'
import { drawingOfLine, drawingOfStop, lonLatAt, putStopAt } from './handles'
import { isDrawn } from './lines'

/** How near in pixels a click must be to a route. Nearer reaches are tried first. */
const REACHES = [2, 4, 8]
const STOP_REACH = 12
/** Where a click beside a stop makes a new one, and where only the stops of one route can be meant. */
const [CLOSE_REACH, WIDE_REACH] = [7, 30]
/** A stop that the map has no room to show is taken only by a click right on it. */
const HIDDEN_REACH = 2

function nearestTo({ pixel, view }: Spot, stops: Place[], reach: number): string | undefined {
  const { x, y } = view.toWorld(pixel)
  let nearest: { key?: string; pixels: number } = { pixels: reach }
  for (const each of stops) {
    const position = positionOf(each)
    const pixels = position ? Math.hypot(position.x - x, position.y - y) * view.scale : Infinity
    if (pixels < nearest.pixels) nearest = { key: each.key, pixels }
  }
  return nearest.key
}

const namesStops = (change: Change | undefined): boolean =>
  change !== undefined && (isDrawn(change) || change.kind === 'shorten-route' || change.kind === 'skip-stops')

/** Tells the stops of the route in hand from those of others, and shows those that the map has no room for. */
function dotsAt(stops: Place[]): MapLayer {
  const { text, surface } = usePreferences().palette
  return {
    paint(context, view) {
      for (const pixel of positionsOf(stops).map((position) => view.toScreen(position))) {
        drawDot(context, pixel, 4, text)
        drawDot(context, pixel, 2.5, surface)
      }
    },
  }
}

function hintFor(draft: Change | undefined): string | null {
  if (draft && 'route' in draft && draft.route === '') return 'Click a route to choose it'
  switch (draft?.kind) {
    case 'add-route':
      return `Click the route’s ${draft.stops.length === 0 ? 'first' : 'next'} stop, or empty ground to make one`
    case 'reroute':
      return draft.stops.length === 0
        ? 'Click the stop at which the route leaves its line'
        : 'Click the next stop, and last the one at which it rejoins'
    case 'extend-route':
      return draft.stops.length === 0
        ? 'Click the end to extend'
        : 'Click the next stop, or empty ground to make one'
    case 'shorten-route':
      return draft.at === '' ? 'Click the stop at which it is to turn' : 'Click the end that it gives up'
    case 'skip-stops':
      return 'Click the stops to skip'
    case 'add-stop':
      return 'Click where the stop is to be'
    case 'move-stop':
      return draft.stop === '' ? 'Click the stop to move' : 'Drag the stop, or click where it is to be'
    case 'close-stop':
      return 'Click the stop to close'
    default:
      return draft && 'route' in draft ? 'Click a route to choose it' : null
  }
}

/** Shows the scenario that is being worked on, its draft included, and lets clicks fill the draft in. */
export function showEditing(network: NetworkMap): void {
  const editing = useEditing()
  const drawing = useDrawing()
  let lines: Map<string, Line[]> | undefined

  function routeAt({ pixel, view }: Spot, among: RouteBadge[]): RouteBadge | undefined {
    lines ??= new Map(network.routes.map((route) => [route.key, route.lines.map((line) => new Line(line))]))
    const position = view.toWorld(pixel)
    for (const reach of REACHES) {
      const route = among.find(({ key }) =>
        lines?.get(key)?.some((line) => line.passes(position, reach / view.scale)),
      )
      if (route) return route
    }
    return undefined
  }

  /** The stop under the pointer. Those of the scenario and of the route come before the others that the map shows. */
  function stopAt(spot: Spot): string | undefined {
    const own = newStopsAsPlaces([...drawing.earlier, ...(editing.draft ? [editing.draft.change] : [])])
    return (
      nearestTo(spot, [...own, ...(drawing.course?.stops ?? [])], CLOSE_REACH) ??
      spot.stop?.key ??
      nearestTo(spot, network.stops, HIDDEN_REACH)
    )
  }

  function pick(spot: Spot): void {
    if (!editing.draft) return
    const { change, context } = editing.draft
    const { stops = [], ends = [] } = drawing.course ?? {}
    const anyStop = (): string | undefined => stopAt(spot) ?? nearestTo(spot, network.stops, STOP_REACH)
    if ('route' in change && (change.route === '' || !namesStops(change))) {
      const route = routeAt(spot, context.routes)
      if (route) drawing.chooseRoute(route)
    } else if (isDrawn(change)) {
      const isFirst = change.kind !== 'add-route' && change.stops.length === 0
      const stop = isFirst
        ? nearestTo(spot, change.kind === 'reroute' ? stops : ends, WIDE_REACH)
        : (stopAt(spot) ?? lonLatAt(spot))
      if (stop && stop !== change.stops.at(-1)) drawing.putStop(change, stop)
    } else if (change.kind === 'add-stop' || (change.kind === 'move-stop' && change.stop !== ''))
      putStopAt(change, lonLatAt(spot))
    else {
      const stop = namesStops(change) ? nearestTo(spot, stops, WIDE_REACH) : anyStop()
      if (stop) editing.revise(withStopChosen(change, stop))
    }
  }

  function drawingOf(change: Change | undefined): Drawing | undefined {
    if (change?.kind === 'add-stop' || change?.kind === 'move-stop') return drawingOfStop(change)
    if (!change || !isDrawn(change)) return undefined
    const route = editing.draft?.context.routes.find(({ key }) => 'route' in change && key === change.route)
    return drawingOfLine(change, change.kind === 'add-route' ? change.color : route?.color, stopAt)
  }

  showScene(() => {
    const { scenario, draft } = editing
    const changes = draft
      ? scenario.changes.toSpliced(draft.index, 1, { ...draft.change, off: false })
      : scenario.changes
    // A line that is being drawn is shown over the route as it was.
    const isPlain = draft && (isDrawn(draft.change) || lackOf(draft.change) !== null)
    const marks = marksIn(
      scenario.name,
      changes,
      network,
      isPlain ? changes.toSpliced(draft.index, 1) : changes,
    )
    const hint = hintFor(draft?.change)
    const shown = sceneOfMarks(scenario.name, marks)
    return {
      ...shown,
      over: [
        ...(shown.over ?? []),
        ...(namesStops(draft?.change) ? [dotsAt(drawing.course?.stops ?? [])] : []),
      ],
      traced: null,
      dimmed: (hint === null || drawing.course !== null) && hasMarks({ ...marks, rings: [], zones: [] }),
      pins: [],
      holdsStill: true,
      hint,
      pick,
      drawing: drawingOf(draft?.change),
      ...useZoneScene().scene,
    }
  })
}
