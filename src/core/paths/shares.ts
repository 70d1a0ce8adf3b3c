import type { Task } from '../task'
import { NO_LABEL } from './labels'
import type { PathSet } from './path-set'

/** What a step uses, such as stops or edges. */
export type Uses<Thing> = (step: number) => Thing[]

/** How many paths use each thing, where no path uses one twice. It takes one pass over the labels. */
export function usersOfDistinct<Thing>(paths: PathSet, uses: Uses<Thing>): Map<Thing, bigint> {
  const { size, predecessor, sibling, step } = paths.graph
  const users = new Map<Thing, bigint>()
  const waysToRoot = new Array<bigint>(size).fill(0n)
  waysToRoot[size - 1] = 1n
  for (let label = size - 1; label >= 0; label--) {
    if (predecessor[label] !== NO_LABEL) waysToRoot[predecessor[label]] += waysToRoot[label]
    if (sibling[label] !== NO_LABEL) waysToRoot[sibling[label]] += waysToRoot[label]
    const through = waysToRoot[label] * paths.ownCount(label)
    for (const thing of uses(step[label])) users.set(thing, (users.get(thing) ?? 0n) + through)
  }
  return users
}

/** How many paths use each thing at least once: all of them, less those that avoid it. It takes a pass for each thing. */
export function usersOf<Thing>(paths: PathSet, uses: Uses<Thing>, task: Task): Map<Thing, bigint> {
  const { size, predecessor, sibling, step } = paths.graph
  const used = new Map([...new Set(step)].map((each) => [each, new Set(uses(each))]))
  const usedByLabel = Array.from(step, (each) => used.get(each))
  const things = [...new Set([...used.values()].flatMap((set) => [...set]))]
  const avoiding = new Array<bigint>(size)
  const counts = things.map((thing, index): [Thing, bigint] => {
    task.progress('Counting shares', index / things.length)
    for (let label = 0; label < size; label++) {
      const own = usedByLabel[label]?.has(thing)
        ? 0n
        : predecessor[label] === NO_LABEL
          ? 1n
          : avoiding[predecessor[label]]
      avoiding[label] = sibling[label] === NO_LABEL ? own : own + avoiding[sibling[label]]
    }
    return [thing, paths.count - avoiding[size - 1]]
  })
  return new Map(counts)
}
