import TinyQueue from 'tinyqueue'
import { addTo } from '../arrays'
import type { Amount } from '../decimal'
import { Frontier, type FrontierPoint } from '../paths/frontier'
import { Labels, NO_LABEL } from '../paths/labels'
import { type Task, UNWATCHED } from '../task'
import type { Instance } from './instance'
import { OnwardCosts } from './onward'
import { Representatives, type Representative } from './representatives'
import { streamOf } from './stream'
import { noCost, plus } from './temporal-graph'

const EDGES_BETWEEN_REPORTS = 4096
const EDGES_READ_AHEAD = 256

export interface PhaseOne {
  /** Each step is an edge. The paper's initial label is `NO_LABEL`. */
  labels: Labels
  /** The nondominated points in order of time: duration for `fastest`, arrival for `earliest`. */
  points: FrontierPoint<Amount>[]
}

/** A label that was pushed over an edge and has not yet arrived. */
interface Pushed {
  arrival: number
  start: number
  cost: Amount
  edges: number
  predecessor: number
  edge: number
}

/**
 * Phase 1 of Algorithm 1 (`fastest`) and of Algorithm 2 (`earliest`), which is Algorithm 1 with one start for all
 * labels. Costs may be zero.
 */
export function phaseOne(instance: Instance, task: Task = UNWATCHED): PhaseOne {
  const { graph, edges } = streamOf(instance.graph)
  const { labels, frontier } = new StreamScan({ ...instance, graph }, task).run()
  for (let label = 0; label < labels.size; label++) labels.step[label] = edges[labels.step[label]]
  const origin = instance.objective === 'earliest' ? (instance.depart ?? 0) : 0
  return { labels, points: frontier.points.map((point) => ({ ...point, time: origin + point.time })) }
}

/** The edges of its graph are in order of time. */
class StreamScan {
  readonly labels = new Labels()
  readonly frontier = new Frontier<Amount>()
  /** Only keeps the compiler from dropping `readAhead`. */
  readSoFar = 0
  private readonly representatives: Representatives
  /** A label joins its vertex only once it has arrived, so every label there can take every edge that leaves now. */
  private readonly underWay = new TinyQueue<Pushed>([], (a, b) => a.arrival - b.arrival)
  private readonly onward: OnwardCosts
  private readonly depart: number
  private readonly lastStart: number
  private readonly maxDuration: number
  private readonly maxEdges: number

  constructor(
    private readonly instance: Instance,
    private readonly task: Task,
  ) {
    const {
      graph,
      objective,
      depart = 0,
      window = Infinity,
      maxDuration = Infinity,
      maxEdges = Infinity,
    } = instance
    this.onward = new OnwardCosts(graph, instance.target, task)
    this.depart = depart
    this.lastStart = objective === 'fastest' ? depart + window : Infinity
    this.maxDuration = maxDuration
    this.maxEdges =
      maxEdges >= (instance.walks ? graph.time.length : graph.vertexCount - 1) ? Infinity : maxEdges
    this.representatives = new Representatives(
      graph.vertexCount,
      this.maxEdges < Infinity,
      instance.fewestEdges ?? false,
    )
  }

  run(): this {
    const { time, duration } = this.instance.graph
    for (let first = 0, end = 0; first < time.length; first = end) {
      const now = time[first]
      let instant: number[] | undefined
      for (; end < time.length && time[end] === now; end++) {
        if (duration[end] === 0 && this.isUsable(end)) (instant ??= []).push(end)
      }
      if (now < this.depart) continue
      this.onward.passTo(first)
      this.admitUntil(now)
      if (instant) this.takeInstant(instant, now)
      for (let at = first; at < end; at++) {
        if (at % EDGES_READ_AHEAD === 0) this.readAhead(at)
        if (at % EDGES_BETWEEN_REPORTS === 0) this.task.progress('Searching', at / time.length)
        if (duration[at] > 0 && this.isUsable(at)) this.take(at, now)
      }
    }
    return this
  }

  /** Brings what the next edges look up into the cache. With no branch between them, the reads overlap. */
  private readAhead(first: number): void {
    const { from, to } = this.instance.graph
    const { representatives, onward } = this
    let sum = 0
    for (let edge = first, end = Math.min(from.length, first + EDGES_READ_AHEAD); edge < end; edge++)
      sum += representatives.leastCost(from[edge]) + onward.least[to[edge]]
    this.readSoFar = sum
  }

  /** No path comes back to its source or goes on from its target. */
  private isUsable(edge: number): boolean {
    const { graph, source, target, walks } = this.instance
    return walks === true || (graph.to[edge] !== source && graph.from[edge] !== target)
  }

  /** The labels that can leave a vertex now: one for each start at most, unless edges are bounded. */
  private leaving(vertex: number, now: number): readonly Representative[] {
    const { graph, source, objective } = this.instance
    const arrived = this.representatives.at(vertex)
    if (vertex !== source || now > this.lastStart) return arrived
    const initial = {
      time: -(objective === 'fastest' ? now : this.depart),
      cost: noCost(graph),
      rank: 0,
      edges: 0,
      label: NO_LABEL,
    }
    return [initial, ...arrived]
  }

  private take(edge: number, now: number): void {
    const { graph, source } = this.instance
    const vertex = graph.from[edge]
    if (vertex !== source && this.isPointless(edge, now)) return
    for (const from of this.leaving(vertex, now)) {
      const pushed = this.push(from, edge, now)
      if (!pushed) continue
      this.finish(pushed)
      if (this.goesOn(pushed)) this.underWay.push(pushed)
    }
  }

  /** True only if `push` would turn away every label that has arrived. It looks at none of them. */
  private isPointless(edge: number, now: number): boolean {
    const { from, to, duration, cost } = this.instance.graph
    const { representatives } = this
    const added = cost[edge]
    if (representatives.layered || typeof added !== 'number') return false
    const leastCost = representatives.leastCost(from[edge]) + added
    const leastInAll = leastCost + this.onward.least[to[edge]]
    if (leastInAll === Infinity) return true
    const latestStart = representatives.latestStart(from[edge])
    const leastTime = now + duration[edge] - latestStart
    return (
      leastTime > this.maxDuration ||
      this.frontier.beats(leastTime, leastInAll, 0) ||
      representatives.cheapestPredominates(to[edge], latestStart, leastCost)
    )
  }

  /** Null where the label can lead to no efficient path. */
  private push(from: Representative, edge: number, now: number): Pushed | null {
    const { graph, fewestEdges } = this.instance
    const arrival = now + graph.duration[edge]
    const start = -from.time
    const cost = plus(from.cost, graph.cost[edge])
    const edges = from.edges + 1
    const leastInAll = typeof cost === 'number' ? cost + this.onward.least[graph.to[edge]] : cost
    if (
      leastInAll === Infinity ||
      arrival - start > this.maxDuration ||
      this.frontier.beats(arrival - start, leastInAll, fewestEdges ? edges : 0)
    )
      return null
    if (this.representatives.predominate(graph.to[edge], start, cost, edges)) return null
    return { arrival, start, cost, edges, predecessor: from.label, edge }
  }

  /** Records a label that reaches the target, and gives it. */
  private finish({ arrival, start, cost, edges, predecessor, edge }: Pushed): number {
    const { graph, target, fewestEdges } = this.instance
    const point =
      graph.to[edge] === target && this.frontier.offer(arrival - start, cost, fewestEdges ? edges : 0)
    return point ? (point.label = this.labels.add(predecessor, point.label, edge)) : NO_LABEL
  }

  private goesOn({ edge, edges }: Pushed): boolean {
    const { graph, target, walks } = this.instance
    return edges < this.maxEdges && (walks === true || graph.to[edge] !== target)
  }

  private admit({ start, cost, edges, predecessor, edge }: Pushed): Representative | null {
    const joined = this.representatives.offer(this.instance.graph.to[edge], start, cost, edges)
    if (joined) joined.label = this.labels.add(predecessor, joined.label, edge)
    return joined
  }

  private admitUntil(now: number): void {
    for (let next = this.underWay.peek(); next && next.arrival <= now; next = this.underWay.peek()) {
      this.underWay.pop()
      this.admit(next)
    }
  }

  /**
   * Edges of no duration can follow each other in any order, so they are taken as in Dijkstra's algorithm: latest
   * start first, then least cost. Each representative is then pushed once, and is never predominated afterwards.
   */
  private takeInstant(edges: number[], now: number): void {
    const { from, to } = this.instance.graph
    const edgesFrom = new Map<number, number[]>()
    for (const edge of edges) addTo(edgesFrom, from[edge], edge)
    const queue = new TinyQueue<[number, Representative]>(
      [...edgesFrom.keys()].flatMap((vertex) =>
        this.leaving(vertex, now).map((each): [number, Representative] => [vertex, each]),
      ),
      ([, a], [, b]) =>
        a.time - b.time || Number(a.cost > b.cost) - Number(a.cost < b.cost) || a.edges - b.edges,
    )
    const queued = new Set(queue.data.map(([, representative]) => representative))
    const made: [number, Representative][] = []
    for (let next = queue.pop(); next; next = queue.pop()) {
      this.task.checkpoint()
      const [vertex, current] = next
      if (
        current.label !== NO_LABEL &&
        this.representatives.predominate(vertex, -current.time, current.cost, current.edges)
      )
        continue
      for (const edge of edgesFrom.get(vertex) ?? []) {
        const pushed = this.push(current, edge, now)
        if (!pushed) continue
        const finished = this.finish(pushed)
        if (finished !== NO_LABEL) made.push([finished, current])
        const joined = this.goesOn(pushed) && this.admit(pushed)
        if (!joined) continue
        made.push([joined.label, current])
        if (queued.size < queued.add(joined).size) queue.push([to[edge], joined])
      }
    }
    // Over edges of no cost, a class can gain members after it was pushed, and they too precede what it led to.
    for (const [label, predecessor] of made) this.labels.predecessor[label] = predecessor.label
  }
}
