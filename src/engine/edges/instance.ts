import { InputError } from '../../core/errors'
import { type Coordinate, haversine } from '../../core/geo'
import type { Instance } from '../../core/graph/instance'
import type { Settings } from '../../shared/question'
import type { Directory } from '../directory'
import { unitsIn } from '../../shared/settings'
import type { EdgeNetwork } from './network'
import { objectiveOf } from './settings'

/** The vertex that a place names. There is no walking, so a coordinate stands for the nearest stop. */
export function vertexAmong(directory: Directory, text: string, role: string, network?: EdgeNetwork): number {
  const place = directory.find(text, role)
  if (typeof place === 'number') return place
  const vertex = network && nearestVertex(network, place)
  if (vertex === undefined)
    throw new InputError(`The ${role} is a coordinate, but no stop has a position. Give a stop's id.`)
  return vertex
}

export function endsAmong(
  directory: Directory,
  from: string,
  to: string,
  network?: EdgeNetwork,
): [number, number] {
  const [source, target] = [
    vertexAmong(directory, from, 'origin', network),
    vertexAmong(directory, to, 'destination', network),
  ]
  if (source === target) throw new InputError('The origin and the destination are the same place.')
  return [source, target]
}

function nearestVertex(network: EdgeNetwork, centre: Coordinate): number | undefined {
  let [nearest, least] = [undefined as number | undefined, Infinity]
  for (let vertex = 0; vertex < network.graph.vertexCount; vertex++) {
    const { lat, lon } = network.place(vertex)
    const metres = lat === null || lon === null ? Infinity : haversine(centre, { lat, lon })
    if (metres < least) [nearest, least] = [vertex, metres]
  }
  return nearest
}

/** With no departure given, a window or a longest duration counts from the first edge that leaves the source. */
export function instanceOf(
  { graph, table, timeScale }: EdgeNetwork,
  source: number,
  target: number,
  settings: Settings,
): Instance {
  const objective = objectiveOf(settings)
  const { depart, window, maxDuration, maxRides, ties, walks } = settings
  const span = (length: number | undefined): number | undefined =>
    length && unitsIn(length, timeScale * (table.clock ? 60 : 1))
  const firstDeparture = (): number =>
    graph.time.reduce(
      (first, time, edge) => (graph.from[edge] === source ? Math.min(first, time) : first),
      Number.MAX_SAFE_INTEGER,
    )
  const needsStart = (objective === 'fastest' ? window : maxDuration) !== undefined
  return {
    graph,
    source,
    target,
    objective,
    depart:
      depart === undefined ? (needsStart ? firstDeparture() : 0) : Math.abs(unitsIn(-depart, timeScale)),
    window: span(window),
    maxDuration: span(maxDuration),
    maxEdges: maxRides,
    fewestEdges: ties === 'fewest-rides',
    walks,
  }
}
