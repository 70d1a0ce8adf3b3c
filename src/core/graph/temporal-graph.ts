import { accumulate } from '../arrays'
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

const RADIX = 2048
const streams = new WeakMap<TemporalGraph, Stream>()

/** The paper's edge stream: the graph with its edges in order of time, and the number that each had before. */
export interface Stream {
  graph: TemporalGraph
  edges: Int32Array
}

/** The columns are copied in order, since a scan that jumps about in them slows down as they outgrow the cache. */
export function streamOf(graph: TemporalGraph): Stream {
  let stream = streams.get(graph)
  if (!stream) {
    const edges = inOrderOfTime(graph)
    const sorted = <Column extends Int32Array | Float64Array>(column: Column): Column => {
      const copy = column.slice() as Column
      for (let at = 0; at < edges.length; at++) copy[at] = column[edges[at]]
      return copy
    }
    const { vertexCount, from, to, time, duration, cost } = graph
    const costs = Array.isArray(cost) ? Array.from(edges, (edge) => cost[edge]) : sorted(cost)
    const columns = {
      from: sorted(from),
      to: sorted(to),
      time: sorted(time),
      duration: sorted(duration),
      cost: costs,
    }
    streams.set(graph, (stream = { graph: { vertexCount, ...columns }, edges }))
  }
  return stream
}

/** A radix sort, which keeps it linear. */
function inOrderOfTime(graph: TemporalGraph): Int32Array {
  const size = graph.time.length
  let [earliest, latest] = [Infinity, 0]
  for (const time of graph.time) {
    if (time < earliest) earliest = time
    if (time > latest) latest = time
  }
  let [order, keys] = [new Int32Array(size), new Float64Array(size)]
  for (let edge = 0; edge < size; edge++) {
    order[edge] = edge
    keys[edge] = graph.time[edge] - earliest
  }
  let [spareOrder, spareKeys] = [new Int32Array(size), new Float64Array(size)]
  for (let range = latest - earliest; range > 0; range = Math.floor(range / RADIX)) {
    const slots = new Int32Array(RADIX + 1)
    for (let at = 0; at < size; at++) slots[(keys[at] & (RADIX - 1)) + 1]++
    accumulate(slots)
    for (let at = 0; at < size; at++) {
      const slot = slots[keys[at] & (RADIX - 1)]++
      spareOrder[slot] = order[at]
      spareKeys[slot] = Math.floor(keys[at] / RADIX)
    }
    ;[order, spareOrder, keys, spareKeys] = [spareOrder, order, spareKeys, keys]
  }
  return order
}
