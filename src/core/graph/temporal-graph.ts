import type { Amount } from '../decimal'

/** The paper's weighted temporal graph, a column for each field of its edges. Times and costs are whole and not negative. */
export interface TemporalGraph {
  vertexCount: number
  from: Int32Array
  to: Int32Array
  time: Float64Array
  duration: Float64Array
  /** Numbers where all of them add up to a safe integer. */
  cost: Float64Array | bigint[]
}

export type Edge = [from: number, to: number, time: number, duration: number, cost: number]

export function graphOf(vertexCount: number, edges: Edge[]): TemporalGraph {
  return {
    vertexCount,
    from: Int32Array.from(edges, (edge) => edge[0]),
    to: Int32Array.from(edges, (edge) => edge[1]),
    time: Float64Array.from(edges, (edge) => edge[2]),
    duration: Float64Array.from(edges, (edge) => edge[3]),
    cost: Float64Array.from(edges, (edge) => edge[4]),
  }
}

/** The costs of one graph are all numbers or all bigints, and `+` serves both. */
export function plus(a: Amount, b: Amount): Amount {
  return (a as number) + (b as number)
}

export function noCost(graph: TemporalGraph): Amount {
  return Array.isArray(graph.cost) ? 0n : 0
}
