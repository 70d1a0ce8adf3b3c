import type { Amount } from '../decimal'
import { type LabelGraph, Labels, NO_LABEL, subgraph } from '../paths/labels'
import { PathSet } from '../paths/path-set'
import { type Task, UNWATCHED } from '../task'
import type { Instance } from './instance'
import { phaseOne } from './phase-one'
import { repeatsIn } from './repeats'
import { unfold } from './unfold'

export const DEFAULT_BUDGET = 500_000

export interface EfficientPaths {
  time: number
  cost: Amount
  /** Each step is an edge. */
  paths: PathSet
  /** False where the budget ran out: `paths` then holds some of the paths, and its count is a lower bound. */
  exact: boolean
}

/**
 * Algorithms 1 and 2: all and only the efficient paths, by point. With positive costs this takes polynomial time and
 * space, and each point then lists its paths with polynomial delay. `budget` bounds the work on free cycles, for each point.
 */
export function efficientPaths(
  instance: Instance,
  budget = DEFAULT_BUDGET,
  task: Task = UNWATCHED,
): EfficientPaths[] {
  const { labels, points } = phaseOne(instance, task)
  return points.map(({ time, cost, label }) => {
    const walks = subgraph(labels, label)
    const repeats = repeatsIn(instance, walks, task)
    if (repeats.groups.length === 0)
      return { time, cost, paths: new PathSet(walks, walks.size - 1), exact: true }
    const unfolded = unfold(walks, repeats, budget, task)
    const paths =
      unfolded.root === NO_LABEL
        ? onlyPath(onePath(instance, labels, label))
        : new PathSet(unfolded.labels, unfolded.root)
    return { time, cost, paths, exact: unfolded.complete }
  })
}

export interface Witness {
  time: number
  cost: Amount
  path: number[]
}

/** Corollaries 1 and 2: the frontier with one path for each point, in polynomial time even with costs of zero. */
export function frontierWithPaths(instance: Instance, task: Task = UNWATCHED): Witness[] {
  const { labels, points } = phaseOne(instance, task)
  return points.map(({ time, cost, label }) => ({ time, cost, path: onePath(instance, labels, label) }))
}

/** A shortest way through the labels, which no cycle can trap, with its free cycles cut out. */
function onePath({ graph, walks }: Instance, labels: LabelGraph, root: number): number[] {
  const reachedFrom = new Map([[root, NO_LABEL]])
  let first = root
  for (first of reachedFrom.keys()) {
    if (labels.predecessor[first] === NO_LABEL) break
    for (const next of [labels.predecessor[first], labels.sibling[first]]) {
      if (next !== NO_LABEL && !reachedFrom.has(next)) reachedFrom.set(next, first)
    }
  }

  const tokenOf = (edge: number): number => (walks ? edge : graph.to[edge])
  const path: number[] = []
  const used = new Set<number>()
  for (
    let label = first, before = NO_LABEL;
    label !== NO_LABEL;
    before = label, label = reachedFrom.get(label) ?? NO_LABEL
  ) {
    if (labels.predecessor[label] !== before) continue
    const token = tokenOf(labels.step[label])
    if (!used.has(token)) {
      used.add(token)
      path.push(labels.step[label])
    }
    while (tokenOf(path[path.length - 1]) !== token) used.delete(tokenOf(path.pop() ?? 0))
  }
  return path
}

function onlyPath(path: number[]): PathSet {
  const labels = new Labels()
  return new PathSet(
    labels,
    path.reduce((predecessor, edge) => labels.add(predecessor, NO_LABEL, edge), NO_LABEL),
  )
}
