import { cached } from '../arrays'
import type { Amount } from '../decimal'
import { Frontier, type FrontierPoint } from '../paths/frontier'

/** A class of equivalent labels. Its `time` is minus its start, since a later start is better. */
export interface Representative extends FrontierPoint<Amount> {
  /** Only meaningful where edges are bounded or break ties. */
  edges: number
}

const [LEAST_COST, ITS_START, LATEST_START, CORNERS] = [0, 1, 2, 3]

const NOBODY: readonly Representative[] = []

/**
 * The paper's sets R_v, of the labels that have arrived. Their arrival no longer matters, so each set is a staircase
 * of start against cost, kept sorted: predomination is a binary search, where the paper scans the whole set.
 */
export class Representatives {
  private readonly sets: (Frontier<Amount> | undefined)[]
  /** With a bound on edges, a vertex has a staircase for each number of them. */
  private readonly layers = new Map<number, Map<number, Frontier<Amount>>>()
  /** The two ends of each staircase, side by side in memory. Most edges are turned away by these alone. */
  private readonly corners: Float64Array

  constructor(
    vertexCount: number,
    /** If so, the corners are those of one layer, and `leastCost`, `latestStart` and `cheapestPredominates` do not hold. */
    readonly layered: boolean,
    private readonly fewestEdges: boolean,
  ) {
    this.sets = new Array<Frontier<Amount> | undefined>(vertexCount).fill(undefined)
    this.corners = new Float64Array(vertexCount * CORNERS).fill(Infinity)
  }

  at(vertex: number): readonly Representative[] {
    const points = this.layered
      ? [...(this.layers.get(vertex)?.values() ?? [])].flatMap((set) => set.points)
      : this.sets[vertex]?.points
    return (points as Representative[] | undefined) ?? NOBODY
  }

  /** No label at the vertex costs less. Infinity where none has arrived. */
  leastCost(vertex: number): number {
    return this.corners[vertex * CORNERS + LEAST_COST]
  }

  /** No label at the vertex starts later. */
  latestStart(vertex: number): number {
    return this.corners[vertex * CORNERS + LATEST_START]
  }

  /** A quick part of `predominate`, which may miss. */
  cheapestPredominates(vertex: number, start: number, cost: number): boolean {
    const at = vertex * CORNERS
    return this.corners[at + LEAST_COST] < cost && this.corners[at + ITS_START] >= start
  }

  predominate(vertex: number, start: number, cost: Amount, edges: number): boolean {
    const rank = this.fewestEdges ? edges : 0
    if (!this.layered) return this.sets[vertex]?.beats(-start, cost, rank) ?? false
    for (const [layer, set] of this.layers.get(vertex) ?? [])
      if (layer <= edges && set.beats(-start, cost, rank)) return true
    return false
  }

  /** The class that such a label joins, or null if it is predominated. */
  offer(vertex: number, start: number, cost: Amount, edges: number): Representative | null {
    if (this.layered && this.predominate(vertex, start, cost, edges)) return null
    const set = this.layered
      ? cached(
          cached(this.layers, vertex, () => new Map<number, Frontier<Amount>>()),
          edges,
          () => new Frontier<Amount>(),
        )
      : (this.sets[vertex] ??= new Frontier<Amount>())
    const joined = set.offer(-start, cost, this.fewestEdges ? edges : 0)
    const cheapest = set.points[set.points.length - 1]
    this.corners[vertex * CORNERS + LEAST_COST] = Number(cheapest.cost)
    this.corners[vertex * CORNERS + ITS_START] = -cheapest.time
    this.corners[vertex * CORNERS + LATEST_START] = -set.points[0].time
    return joined && Object.assign(joined, { edges })
  }
}
