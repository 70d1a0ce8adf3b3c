import { doubled } from '../arrays'
import { InputError } from '../errors'

export const NO_LABEL = -1

/** Twelve bytes each, so a search stays within about a gigabyte while its arrays double. */
export const MOST_LABELS = 50_000_000

/**
 * What phase 1 leaves for phase 2. A label stands for a set of paths: those of its `sibling`, and those of its
 * `predecessor` (or the empty path, if it has none) followed by its `step`. A chain of siblings is the paper's list
 * of equivalent labels, as it stood when the last of them arrived. Each way through the graph is a different
 * path or journey. Only edges of no duration and no cost can give it a cycle.
 */
export interface LabelGraph {
  readonly size: number
  readonly predecessor: Int32Array
  readonly sibling: Int32Array
  /** The meaning is up to phase 1: an edge, or a boarding or leaving. */
  readonly step: Int32Array
}

export function tooManyLabels(limit: number): InputError {
  return new InputError(
    `This search needs more than ${limit.toLocaleString('en')} labels. ` +
      'Shorten the departure window, or allow fewer rides or a shorter journey.',
  )
}

export class Labels implements LabelGraph {
  size = 0
  predecessor: Int32Array = new Int32Array(1024)
  sibling: Int32Array = new Int32Array(1024)
  step: Int32Array = new Int32Array(1024)

  constructor(private readonly limit: number = MOST_LABELS) {}

  add(predecessor: number, sibling: number, step: number): number {
    const label = this.size++
    if (label === this.limit) throw tooManyLabels(this.limit)
    if (label === this.step.length) this.grow()
    this.predecessor[label] = predecessor
    this.sibling[label] = sibling
    this.step[label] = step
    return label
  }

  private grow(): void {
    this.predecessor = doubled(this.predecessor)
    this.sibling = doubled(this.sibling)
    this.step = doubled(this.step)
  }
}

/**
 * A copy of the part of the graph that `root` stands on, with the root as its last label. Unless it is `cyclic`,
 * both links of every label point to earlier ones.
 */
export function subgraph(graph: LabelGraph, root: number): LabelGraph & { cyclic: boolean } {
  const OPEN = -2
  const numbers = new Map([[NO_LABEL, NO_LABEL]])
  const kept: number[] = []
  let cyclic = false
  // A label lies on the stack as itself to be entered, and as its complement to be left.
  for (const stack = [root]; stack.length > 0;) {
    const label = stack.pop() ?? 0
    if (label < 0) {
      numbers.set(~label, kept.push(~label) - 1)
    } else if (numbers.has(label)) {
      cyclic ||= numbers.get(label) === OPEN
    } else {
      numbers.set(label, OPEN)
      stack.push(~label)
      if (graph.predecessor[label] !== NO_LABEL) stack.push(graph.predecessor[label])
      if (graph.sibling[label] !== NO_LABEL) stack.push(graph.sibling[label])
    }
  }
  const linksOf = (links: Int32Array): Int32Array =>
    Int32Array.from(kept, (label) => numbers.get(links[label]) ?? NO_LABEL)
  return {
    size: kept.length,
    predecessor: linksOf(graph.predecessor),
    sibling: linksOf(graph.sibling),
    step: Int32Array.from(kept, (label) => graph.step[label]),
    cyclic,
  }
}

/** A label and its siblings, oldest first. */
export function chainOf(graph: LabelGraph, label: number): number[] {
  const chain: number[] = []
  for (let member = label; member !== NO_LABEL; member = graph.sibling[member]) chain.push(member)
  return chain.reverse()
}
