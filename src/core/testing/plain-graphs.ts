import type { NamedEdge } from '../graph/figures'
import type { Instance } from '../graph/instance'
import { type Edge, graphOf } from '../graph/temporal-graph'
import type { Dice } from './dice'

export function namedInstance(edges: NamedEdge[], objective: Instance['objective']): Instance {
  const names = new Map(
    [...new Set(['s', 'z', ...edges.flatMap(([from, to]) => [from, to])])].map((name, index) => [
      name,
      index,
    ]),
  )
  const numbered = edges.map(([from, to, ...rest]) => [names.get(from), names.get(to), ...rest] as Edge)
  return { graph: graphOf(names.size, numbered), source: 0, target: 1, objective }
}

export function randomInstance(dice: Dice, costs: number[], mostEdges = 26): Instance {
  const vertices = dice.between(3, 7)
  const durations = dice.pick([[0], [0, 1], [0, 1, 2], [1, 2, 3]])
  const times = dice.pick([1, 3, 8])
  const edges = dice.list(mostEdges >> 1, mostEdges, (): Edge => {
    const from = dice.below(vertices)
    const to = (from + dice.between(1, vertices - 1)) % vertices
    const direct = from === 0 && to === 1
    return [from, to, dice.below(times), dice.pick(durations), dice.pick(costs) * (direct ? 4 : 1)]
  })
  return {
    graph: graphOf(vertices, edges),
    source: 0,
    target: 1,
    objective: dice.pick(['fastest', 'earliest'] as const),
  }
}

export function withRandomBounds(dice: Dice, instance: Instance): Instance {
  const maybe = (low: number, high: number) => (dice.chance(0.4) ? dice.between(low, high) : undefined)
  return {
    ...instance,
    depart: maybe(0, 2),
    window: maybe(0, 3),
    maxDuration: maybe(1, 6),
    maxEdges: maybe(1, 4),
    fewestEdges: dice.chance(0.3),
  }
}

/** Every path (or walk) of the instance, by the paper's definitions. */
export function allPaths(instance: Instance) {
  const { graph, source, target, objective, walks } = instance
  const { depart = 0, window = Infinity, maxDuration = Infinity, maxEdges = Infinity } = instance
  const found: { time: number; cost: number; path: number[] }[] = []
  function extend(path: number[], vertex: number, now: number) {
    if (vertex === target) {
      const start = objective === 'fastest' ? graph.time[path[0]] : depart
      const cost = path.reduce((sum, edge) => sum + Number(graph.cost[edge]), 0)
      if (start <= depart + window && now - start <= maxDuration)
        found.push({ time: objective === 'fastest' ? now - start : now, cost, path })
    }
    if (path.length === maxEdges) return
    graph.from.forEach((from, edge) => {
      const repeats = walks
        ? path.includes(edge)
        : [source, ...path.map((taken) => graph.to[taken])].includes(graph.to[edge])
      if (from === vertex && graph.time[edge] >= now && !repeats)
        extend([...path, edge], graph.to[edge], graph.time[edge] + graph.duration[edge])
    })
  }
  extend([], source, depart)
  return found
}

export function plainPoints(instance: Instance) {
  const all = allPaths(instance).sort(
    (a, b) => a.time - b.time || a.cost - b.cost || a.path.length - b.path.length,
  )
  const points: { time: number; cost: number; paths: string[] }[] = []
  for (const { time, cost, path } of all) {
    if (points.some((point) => point.cost <= cost)) continue
    const tied = all.filter(
      (other) =>
        other.time === time &&
        other.cost === cost &&
        (!instance.fewestEdges || other.path.length === path.length),
    )
    points.push({ time, cost, paths: tied.map((other) => other.path.join()).sort() })
  }
  return points
}
