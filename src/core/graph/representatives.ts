import { cached } from '../arrays'
import type { Amount } from '../decimal'
import { Frontier, type FrontierPoint } from '../paths/frontier'

/** A class of equivalent labels. Its `time` is minus its start, since a later start is better. */
export interface Representative extends FrontierPoint<Amount> {
  /** Only meaningful where edges are bounded or break ties. */
  edges: number
}

const NOBODY: readonly Representative[] = []

/**
 * The paper's sets R_v, of the labels that have arrived. Their arrival no longer matters, so each set is a staircase
 * of start against cost, kept sorted: predomination is a binary search, where the paper scans the whole set.
 */
export class Representatives {
  private readonly sets: (Frontier<Amount> | undefined)[]
  /** With a bound on edges, a vertex has a staircase for each number of them. */
  private readonly layers = new Map<number, Map<number, Frontier<Amount>>>()

  constructor(
    vertexCount: number,
    private readonly layered: boolean,
    private readonly fewestEdges: boolean,
  ) {
    this.sets = new Array<Frontier<Amount> | undefined>(vertexCount).fill(undefined)
  }

  at(vertex: number): readonly Representative[] {
    const points = this.layered
      ? [...(this.layers.get(vertex)?.values() ?? [])].flatMap((set) => set.points)
      : this.sets[vertex]?.points
    return (points as Representative[] | undefined) ?? NOBODY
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
    return joined && Object.assign(joined, { edges })
  }
}
