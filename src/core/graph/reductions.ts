import { subtask, type Task, UNWATCHED } from '../task'
import type { Instance } from './instance'
import { DEFAULT_BUDGET, efficientPaths } from './phase-two'
import { type Edge, graphOf, type TemporalGraph } from './temporal-graph'

/**
 * Lemma 1: an instance of `fastest` whose efficient paths are those of `earliest`, each behind one new, free edge from
 * a new source at time 0. The new vertex and the new edge come last, so all others keep their numbers.
 */
export function earliestAsFastest(graph: TemporalGraph, source: number, target: number): Instance {
  const { vertexCount, from, to, time, duration, cost } = graph
  const withVertex = (column: Int32Array, vertex: number): Int32Array => {
    const longer = new Int32Array(column.length + 1).fill(vertex)
    longer.set(column)
    return longer
  }
  const withZero = (column: Float64Array): Float64Array => {
    const longer = new Float64Array(column.length + 1)
    longer.set(column)
    return longer
  }
  return {
    graph: {
      vertexCount: vertexCount + 1,
      from: withVertex(from, vertexCount),
      to: withVertex(to, source),
      time: withZero(time),
      duration: withZero(duration),
      cost: Array.isArray(cost) ? [...cost, 0n] : withZero(cost),
    },
    source: vertexCount,
    target,
    objective: 'fastest',
  }
}

export type StaticGraph = Pick<TemporalGraph, 'vertexCount' | 'from' | 'to'>

export interface StaticCount {
  /** The number of paths of 1, 2, 3 … edges. */
  byLength: bigint[]
  count: bigint
  /** False where the budget ran out. `byLength` is then cut short, and `count` is a lower bound. */
  exact: boolean
}

/** Algorithm 3: the simple paths of a static graph, counted through earliest-arrival paths. Equal edges are one edge. */
export function countStaticPaths(
  graph: StaticGraph,
  source: number,
  target: number,
  budget = DEFAULT_BUDGET,
  task: Task = UNWATCHED,
): StaticCount {
  const n = graph.vertexCount
  const arcs = [...new Set(Array.from(graph.from, (from, edge) => from * n + graph.to[edge]))]
  const edges: Edge[] = [[target, n, n, 1, 0]]
  const byLength: bigint[] = []
  let exact = true
  for (let steps = 1; steps < n && exact; steps++) {
    for (const arc of arcs) edges.push([Math.floor(arc / n), arc % n, steps, 1, 0])
    const instance: Instance = { graph: graphOf(n + 1, edges), source, target: n, objective: 'earliest' }
    const point = efficientPaths(instance, budget, subtask(task, (steps - 1) / n, steps / n)).at(0)
    exact = point?.exact ?? true
    // A path of `length` edges can leave at any `length` of the `steps` times.
    let [paths, binomial] = [point?.paths.count ?? 0n, 1n]
    for (let length = 1; length < steps; length++) {
      binomial = (binomial * BigInt(steps - length + 1)) / BigInt(length)
      paths -= binomial * byLength[length - 1]
    }
    if (exact) byLength.push(paths)
  }
  return { byLength, count: byLength.reduce((sum, paths) => sum + paths, 0n), exact }
}
