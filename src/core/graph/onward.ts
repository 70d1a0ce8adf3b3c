import type { Task } from '../task'
import type { TemporalGraph } from './temporal-graph'

const EDGES_BETWEEN_CHECKS = 65_536

/**
 * For each vertex, a lower bound on the cost from there to the target over the edges of a stream that are still to come.
 * One pass backwards finds the bounds and notes each change, and the scan forwards undoes the changes as it passes them.
 */
export class OnwardCosts {
  /** Infinity where the target is out of reach. All zero where costs are bigints. */
  readonly least: Float64Array
  /** Pairs of an edge and the bound of its first vertex without it, the earliest edge last. */
  private readonly changes: number[] = []

  constructor(
    private readonly graph: TemporalGraph,
    target: number,
    task: Task,
  ) {
    this.least = new Float64Array(graph.vertexCount)
    if (Array.isArray(graph.cost)) return
    this.least.fill(Infinity)[target] = 0
    for (let end = graph.time.length; end > 0; end -= EDGES_BETWEEN_CHECKS) {
      task.checkpoint()
      this.takeIn(graph.cost, Math.max(0, end - EDGES_BETWEEN_CHECKS), end)
    }
  }

  /** No edge before this one will be taken any more. */
  passTo(edge: number): void {
    const { changes, least, graph } = this
    while (changes.length > 0 && changes[changes.length - 2] < edge) {
      const without = changes.pop() ?? 0
      least[graph.from[changes.pop() ?? 0]] = without
    }
  }

  private takeIn(cost: Float64Array, first: number, end: number): void {
    const { least, changes } = this
    const { from, to, duration } = this.graph
    for (let edge = end - 1; edge >= first; edge--) {
      // What follows an edge of no duration may lie before it in the stream.
      const bound = cost[edge] + (duration[edge] > 0 ? least[to[edge]] : 0)
      if (bound >= least[from[edge]]) continue
      changes.push(edge, least[from[edge]])
      least[from[edge]] = bound
    }
  }
}
