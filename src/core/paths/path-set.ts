import { InputError } from '../errors'
import { chainOf, type LabelGraph, NO_LABEL, subgraph } from './labels'

/** One level of a path being listed: the labels that could take this place, and the one that does. */
interface Choice {
  chain: number[]
  taken: number
}

/** Phase 2: the paths that one label stands for, counted without listing and listed lazily in a fixed order. */
export class PathSet {
  /** Its last label is the root. */
  readonly graph: LabelGraph
  readonly count: bigint
  private readonly counts: bigint[] = []

  /** No cycle may lie behind `root`. */
  constructor(graph: LabelGraph, root: number) {
    this.graph = subgraph(graph, root)
    const { size, sibling } = this.graph
    for (let label = 0; label < size; label++) {
      const earlier = sibling[label] === NO_LABEL ? 0n : this.counts[sibling[label]]
      this.counts.push(earlier + this.ownCount(label))
    }
    this.count = this.counts[size - 1]
  }

  /** How many paths end in this label's own step, its siblings aside. */
  ownCount(label: number): bigint {
    const predecessor = this.graph.predecessor[label]
    return predecessor === NO_LABEL ? 1n : this.counts[predecessor]
  }

  /** Path number `position`, from 0, as its steps. */
  at(position: bigint): number[] {
    const [path] = this.list(position)
    if (!path) throw new InputError(`There is no number ${position + 1n} among ${this.count}.`)
    return path
  }

  /** Each path as its steps, from the one at `offset` on. Memory does not grow with the number listed. */
  *list(offset = 0n): Generator<number[]> {
    if (offset >= this.count) return
    const { predecessor, step } = this.graph
    const choices: Choice[] = []
    this.descend(choices, this.graph.size - 1, offset)
    for (;;) {
      yield choices.map(({ chain, taken }) => step[chain[taken]]).reverse()
      let last = choices.at(-1)
      while (last && last.taken === last.chain.length - 1) {
        choices.pop()
        last = choices.at(-1)
      }
      if (!last) return
      this.descend(choices, predecessor[last.chain[++last.taken]], 0n)
    }
  }

  /** Follows path number `offset` of `from` back to its start. */
  private descend(choices: Choice[], from: number, offset: bigint): void {
    for (let label = from; label !== NO_LABEL;) {
      const chain = chainOf(this.graph, label)
      let taken = 0
      while (offset >= this.counts[chain[taken]]) taken++
      if (taken > 0) offset -= this.counts[chain[taken - 1]]
      choices.push({ chain, taken })
      label = this.graph.predecessor[chain[taken]]
    }
  }
}
