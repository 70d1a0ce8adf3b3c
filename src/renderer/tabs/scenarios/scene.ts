import type { NetworkMap } from '../../../shared/overview'
import type { Change } from '../../../shared/scenario'
import { Line } from '../../map/lines'
import { positionOf } from '../../map/mercator'
import type { Spot } from '../../map/scene'
import { hasMarks } from '../../parts/changes/marks'
import { marksIn, sceneOfMarks } from '../../parts/changes/scene'
import { showScene } from '../../parts/scene'
import { useEditing } from './editing'

/** How near in pixels a click must be to a route. Nearer reaches are tried first. */
const REACHES = [2, 4, 8]
const STOP_REACH = 12

/** The stop under the pointer, else the nearest in reach of those that the map has no room to show. */
function stopAt({ stop, pixel, view }: Spot, network: NetworkMap): string | undefined {
  if (stop) return stop.key
  const { x, y } = view.toWorld(pixel)
  let nearest: { key?: string; pixels: number } = { pixels: STOP_REACH }
  for (const each of network.stops) {
    const position = positionOf(each)
    const pixels = position ? Math.hypot(position.x - x, position.y - y) * view.scale : Infinity
    if (pixels < nearest.pixels) nearest = { key: each.key, pixels }
  }
  return nearest.key
}

function hintFor(draft: Change | undefined): string | null {
  if (draft?.kind === 'add-route')
    return `Click the route’s ${draft.stops.length === 0 ? 'first' : 'next'} stop`
  if (draft?.kind === 'close-stop') return 'Click the stop to close'
  return draft && 'route' in draft ? 'Click a route to choose it' : null
}

/** Shows the scenario that is being worked on, its draft included, and lets clicks fill the draft in. */
export function showEditing(network: NetworkMap): void {
  const editing = useEditing()
  let lines: Map<string, Line[]> | undefined

  function routeAt({ pixel, view }: Spot, among: { key: string }[]): string | undefined {
    lines ??= new Map(network.routes.map((route) => [route.key, route.lines.map((line) => new Line(line))]))
    const position = view.toWorld(pixel)
    for (const reach of REACHES) {
      const route = among.find(({ key }) =>
        lines?.get(key)?.some((line) => line.passes(position, reach / view.scale)),
      )
      if (route) return route.key
    }
    return undefined
  }

  function pick(spot: Spot): void {
    if (!editing.draft) return
    const { change, context } = editing.draft
    const stop = stopAt(spot, network)
    if (change.kind === 'add-route' && stop && stop !== change.stops.at(-1))
      editing.revise({ ...change, stops: [...change.stops, stop] })
    else if (change.kind === 'close-stop' && stop) editing.revise({ ...change, stop })
    else if ('route' in change)
      editing.revise({ ...change, route: routeAt(spot, context.routes) ?? change.route })
  }

  showScene(() => {
    const { scenario, draft } = editing
    const changes = draft
      ? scenario.changes.toSpliced(draft.index, 1, { ...draft.change, off: false })
      : scenario.changes
    const marks = marksIn(scenario.name, changes, network)
    const hint = hintFor(draft?.change)
    return {
      ...sceneOfMarks(scenario.name, marks),
      traced: null,
      dimmed: hint === null && hasMarks({ ...marks, rings: [] }),
      pins: [],
      holdsStill: true,
      hint,
      pick,
    }
  })
}
