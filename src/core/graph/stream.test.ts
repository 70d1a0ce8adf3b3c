import { expect, it } from 'vitest'
import { Dice } from '../testing/dice'
import { streamOf } from './stream'
import { type Edge, graphOf } from './temporal-graph'

const dice = new Dice(1)

it.each([
  ['no edges', []],
  ['one time', dice.list(70_000, 70_000, () => 5)],
  ['many ties, over several spans', dice.list(100_000, 100_000, () => 1000 + dice.below(5000))],
  ['times of any size', dice.list(70_000, 70_000, () => dice.below(2 ** dice.pick([3, 20, 52])))],
  ['the largest time', [...dice.list(70_000, 70_000, () => dice.below(9)), Number.MAX_SAFE_INTEGER, 0]],
])('streams whole edges in order of time, and ties in their own order: %s', (_, times) => {
  const edges = times.map((time, edge): Edge => [edge % 7, 7 + (edge % 11), time, edge % 13, edge])
  const order = [...times.keys()].sort((a, b) => times[a] - times[b])
  const graph = graphOf(18, edges)
  const stream = streamOf(graph)
  expect(stream.edges.join()).toBe(order.join())
  for (const column of ['from', 'to', 'time', 'duration', 'cost'] as const)
    expect(stream.graph[column].join(), column).toBe(order.map((edge) => graph[column][edge]).join())
  expect(streamOf({ ...graph, cost: Array.from(times.keys(), BigInt) }).graph.cost.join()).toBe(order.join())
})
