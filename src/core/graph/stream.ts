import { accumulate } from '../arrays'
import type { TemporalGraph } from './temporal-graph'

const RADIX = 2048
/** Few enough that a column of them stays in the cache. */
const EDGES_IN_SPAN = 32_768

type Column = Int32Array | Float64Array

/** The paper's edge stream: the graph with its edges in order of time, and the number that each had before. */
export interface Stream {
  graph: TemporalGraph
  edges: Int32Array
}

const streams = new WeakMap<TemporalGraph, Stream>()

/** Edges of the same time keep their order. */
export function streamOf(graph: TemporalGraph): Stream {
  let stream = streams.get(graph)
  if (!stream) streams.set(graph, (stream = sortedByTime(graph)))
  return stream
}

/**
 * Jumping about in a column slows down as it outgrows the cache. So the edges are first dealt into spans of time,
 * and each span is then sorted by itself.
 */
function sortedByTime(graph: TemporalGraph): Stream {
  const { starts, slots } = spansOf(graph.time)
  const size = slots.length
  const [from, to] = [graph.from, graph.to].map((column) => dealt(column, slots, new Int32Array(size)))
  const [time, duration] = [graph.time, graph.duration].map((column) =>
    dealt(column, slots, new Float64Array(size)),
  )
  const costs = Array.isArray(graph.cost) ? graph.cost : dealt(graph.cost, slots, new Float64Array(size))
  const edges = new Int32Array(size)
  for (let edge = 0; edge < size; edge++) edges[slots[edge]] = edge

  const columns = [edges, from, to, time, duration, ...(Array.isArray(costs) ? [] : [costs])]
  const longest = starts.reduce((most, start, span) => Math.max(most, start - (starts[span - 1] ?? 0)), 0)
  const spare = new Float64Array(longest)
  for (let span = 1; span < starts.length; span++) {
    const order = radixOrder(time.subarray(starts[span - 1], starts[span]))
    for (const column of columns) reorder(column.subarray(starts[span - 1], starts[span]), order, spare)
  }
  const cost = Array.isArray(costs) ? Array.from(edges, (edge) => costs[edge]) : costs
  return { graph: { vertexCount: graph.vertexCount, from, to, time, duration, cost }, edges }
}

/** Cuts time into equal spans. Gives the slot at which each span starts, and the slot of each edge. */
function spansOf(times: Float64Array): { starts: Int32Array; slots: Int32Array } {
  const { earliest, range } = extentOf(times)
  const count = Math.ceil(times.length / EDGES_IN_SPAN)
  const scale = count / (range + 1)
  const [starts, slots] = [new Int32Array(count + 1), new Int32Array(times.length)]
  for (let edge = 0; edge < times.length; edge++) {
    slots[edge] = Math.min(Math.floor((times[edge] - earliest) * scale), count - 1)
    starts[slots[edge] + 1]++
  }
  accumulate(starts)
  const next = starts.slice()
  for (let edge = 0; edge < times.length; edge++) slots[edge] = next[slots[edge]]++
  return { starts, slots }
}

function extentOf(times: Float64Array): { earliest: number; range: number } {
  let [earliest, latest] = [Infinity, 0]
  for (let at = 0; at < times.length; at++) {
    if (times[at] < earliest) earliest = times[at]
    if (times[at] > latest) latest = times[at]
  }
  return { earliest, range: Math.max(latest - earliest, 0) }
}

function dealt<Dealt extends Column>(column: Dealt, slots: Int32Array, into: Dealt): Dealt {
  for (let edge = 0; edge < slots.length; edge++) into[slots[edge]] = column[edge]
  return into
}

function reorder(column: Column, order: Int32Array, spare: Float64Array): void {
  const before = column instanceof Int32Array ? new Int32Array(spare.buffer) : spare
  before.set(column)
  for (let at = 0; at < order.length; at++) column[at] = before[order[at]]
}

/** The indices in order of time, by a radix sort, which keeps it linear. */
function radixOrder(times: Float64Array): Int32Array {
  const size = times.length
  const { earliest, range } = extentOf(times)
  let [order, spare] = [new Int32Array(size), new Int32Array(size)]
  for (let at = 0; at < size; at++) order[at] = at
  const digits = new Uint16Array(size)
  for (let unit = 1; unit <= range; unit *= RADIX) {
    const slots = new Int32Array(RADIX + 1)
    for (let at = 0; at < size; at++) {
      digits[at] = ((times[at] - earliest) / unit) & (RADIX - 1)
      slots[digits[at] + 1]++
    }
    accumulate(slots)
    for (let at = 0; at < size; at++) spare[slots[digits[order[at]]]++] = order[at]
    ;[order, spare] = [spare, order]
  }
  return order
}
