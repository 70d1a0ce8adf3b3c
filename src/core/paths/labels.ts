import { doubled, firstAtLeast } from '../arrays'
import { InputError } from '../errors'

export const NO_LABEL = -1

/** Twelve bytes each, so a search stays within about a gigabyte while its arrays double. */
export const MOST_LABELS = 50_000_000

/**
 * What phase 1 leaves for phase 2. A label stands for a set of paths: those of its `sibling`, and those of its
 * `predecessor` (or the empty path, if it has none) followed by its `step`. A chain of siblings is the paper's list
 * of equivalent labels, as it stood when the last of them arrived. Both links point to earlier labels, so the graph
 * has no cycle, and each path through it is a different path or journey.
 */
export interface LabelGraph {
  readonly size: number
  readonly predecessor: Int32Array
  readonly sibling: Int32Array
  /** The meaning is up to phase 1: an edge, or a boarding or leaving. */
  readonly step: Int32Array
}

export class Labels implements LabelGraph {
  size = 0
  predecessor: Int32Array = new Int32Array(1024)
  sibling: Int32Array = new Int32Array(1024)
  step: Int32Array = new Int32Array(1024)

  constructor(private readonly limit: number = MOST_LABELS) {}

  add(predecessor: number, sibling: number, step: number): number {
    const label = this.size++
    if (label === this.step.length) this.grow()
    this.predecessor[label] = predecessor
    this.sibling[label] = sibling
    this.step[label] = step
    return label
  }

  private grow(): void {
    if (this.size > this.limit) {
      throw new InputError(
        `This search needs more than ${this.limit.toLocaleString('en')} labels. ` +
          'Shorten the departure window, or allow fewer rides or a shorter journey.',
      )
    }
    this.predecessor = doubled(this.predecessor)
    this.sibling = doubled(this.sibling)
    this.step = doubled(this.step)
  }
}

/** A copy of the part of the graph that `root` stands on. The root becomes its last label. */
export function subgraph(graph: LabelGraph, root: number): LabelGraph {
  const found = new Set([root])
  for (const label of found) {
    if (graph.predecessor[label] !== NO_LABEL) found.add(graph.predecessor[label])
    if (graph.sibling[label] !== NO_LABEL) found.add(graph.sibling[label])
  }
  const kept = Int32Array.from(found).sort()
  const renumbered = (label: number): number => (label === NO_LABEL ? NO_LABEL : firstAtLeast(kept, label))
  return {
    size: kept.length,
    predecessor: kept.map((label) => renumbered(graph.predecessor[label])),
    sibling: kept.map((label) => renumbered(graph.sibling[label])),
    step: kept.map((label) => graph.step[label]),
  }
}

/** A label and its siblings, oldest first. */
export function chainOf(graph: LabelGraph, label: number): number[] {
  const chain: number[] = []
  for (let member = label; member !== NO_LABEL; member = graph.sibling[member]) chain.push(member)
  return chain.reverse()
}
