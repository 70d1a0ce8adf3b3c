import { cached } from '../arrays'
import { type LabelGraph, Labels, NO_LABEL } from '../paths/labels'
import type { Task } from '../task'
import type { Repeats } from './repeats'

/** In a larger group, two walks so rarely use the same set that remembering the sets costs more than it saves. */
const LARGEST_REMEMBERED_GROUP = 256
const STEPS_BETWEEN_REPORTS = 4096

/** A label, with the repeatable tokens that the rest of the path uses in its group. */
interface Visit {
  label: number
  /** A bit for each of them; null where they are not tracked. */
  used: bigint | null
  stage: 'sibling' | 'predecessor' | 'done'
  /** The unfolded label of the sibling. */
  sibling: number
}

export interface Unfolded {
  labels: Labels
  /** `NO_LABEL` if no path was found within the budget. */
  root: number
  /** False where the budget ran out, and the labels stand for only some of the paths. */
  complete: boolean
}

/**
 * A label graph of just the walks that repeat nothing: a label is copied for each set of tokens that it must avoid.
 * That can take exponentially many copies, as counting such paths is #P-complete, so at most `budget` are made.
 */
export function unfold(
  graph: LabelGraph,
  { tokenOf, groups, isInside }: Repeats,
  budget: number,
  task: Task,
): Unfolded {
  const bitOf = new Map(
    groups.flatMap((group) =>
      group.map((token, index): [number, bigint | null] => [
        token,
        group.length > LARGEST_REMEMBERED_GROUP ? null : 1n << BigInt(index),
      ]),
    ),
  )
  const labels = new Labels()
  const copies = new Map<number, Map<bigint, number>>()
  const onPath = new Set<number>()
  const stack: Visit[] = []
  let [spent, steps, complete] = [0, 0, true]
  /** The unfolded label of the visit that has just ended; `NO_LABEL` where it has no path. */
  let result = NO_LABEL

  const visit = (label: number, used: bigint | null): void => {
    const known = label === NO_LABEL ? NO_LABEL : used === null ? undefined : copies.get(label)?.get(used)
    result = known ?? NO_LABEL
    if (known !== undefined) return
    if (used !== 0n && spent++ >= budget) complete = false
    else stack.push({ label, used, stage: 'sibling', sibling: NO_LABEL })
  }
  const end = ({ label, used }: Visit, copy: number): void => {
    stack.pop()
    if (used !== null) cached(copies, label, () => new Map<bigint, number>()).set(used, copy)
    result = copy
  }

  visit(graph.size - 1, 0n)
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    if (++steps % STEPS_BETWEEN_REPORTS === 0)
      task.progress('Counting paths with free cycles', Math.min(1, spent / budget))
    const [edge, predecessor] = [graph.step[top.label], graph.predecessor[top.label]]
    const token = tokenOf(edge)
    if (top.stage === 'sibling') {
      top.stage = 'predecessor'
      visit(graph.sibling[top.label], top.used)
    } else if (top.stage === 'done') {
      onPath.delete(token)
      end(top, result === NO_LABEL ? top.sibling : labels.add(result, top.sibling, edge))
    } else if (onPath.has(token)) {
      end(top, result)
    } else if (predecessor === NO_LABEL) {
      end(top, labels.add(NO_LABEL, result, edge))
    } else {
      top.sibling = result
      top.stage = 'done'
      onPath.add(token)
      const bit = bitOf.get(token)
      visit(
        predecessor,
        !isInside(edge) ? 0n : bit === null || top.used === null ? null : top.used | (bit ?? 0n),
      )
    }
  }
  return { labels, root: result, complete }
}
