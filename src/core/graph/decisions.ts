import type { Amount } from '../decimal'
import { InputError } from '../errors'
import { type Task, UNWATCHED } from '../task'
import type { Instance } from './instance'
import { frontierWithPaths, type Witness } from './phase-two'
import { noCost, plus } from './temporal-graph'

/** The fastest efficient path that takes at most `time` (or arrives by it) and costs at most `cost`, if any path does. */
export function pathWithin(
  instance: Instance,
  time: number,
  cost: Amount,
  task: Task = UNWATCHED,
): Witness | null {
  return frontierWithPaths(instance, task).find((point) => point.time <= time && point.cost <= cost) ?? null
}

export interface Verdict {
  time: number
  cost: Amount
  /** An efficient path that dominates it; null if it is efficient itself. */
  beatenBy: Witness | null
}

/** Whether a path, given as its edges, is efficient. Edges that are no path of the instance get an error. */
export function checkPath(instance: Instance, path: number[], task: Task = UNWATCHED): Verdict {
  const { graph, objective } = instance
  const fault = faultOf(instance, path)
  if (fault) throw new InputError(`That is no path from the origin to the destination: ${fault}.`)
  const last = path[path.length - 1]
  const time = graph.time[last] + graph.duration[last] - (objective === 'fastest' ? graph.time[path[0]] : 0)
  const cost = path.reduce((sum, edge) => plus(sum, graph.cost[edge]), noCost(graph))
  const best = pathWithin(instance, time, cost, task)
  return { time, cost, beatenBy: best && (best.time < time || best.cost < cost) ? best : null }
}

function faultOf(instance: Instance, path: number[]): string | null {
  const { graph, source, target, objective, walks } = instance
  const { depart = 0, window = Infinity, maxDuration = Infinity, maxEdges = Infinity } = instance
  const used = new Set(walks ? [] : [source])
  let [vertex, now] = [source, depart]
  for (const edge of path) {
    if (!(edge in graph.time)) return `there is no edge ${edge}`
    if (graph.from[edge] !== vertex)
      return `edge ${edge} does not start ${edge === path[0] ? 'at the origin' : 'where the edge before it ends'}`
    if (graph.time[edge] < now)
      return `edge ${edge} leaves before ${edge === path[0] ? 'the earliest departure' : 'the edge before it arrives'}`
    ;[vertex, now] = [graph.to[edge], graph.time[edge] + graph.duration[edge]]
    if (used.size === used.add(walks ? edge : vertex).size)
      return `edge ${edge} ${walks ? 'comes twice' : 'comes back to a vertex'}`
  }
  if (vertex !== target) return 'it does not end at the destination'
  const start = objective === 'fastest' ? graph.time[path[0]] : depart
  if (start > depart + window) return 'it starts after the departure window'
  if (now - start > maxDuration) return 'it takes longer than allowed'
  return path.length > maxEdges ? 'it has more edges than allowed' : null
}
