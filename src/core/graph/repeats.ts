import { addTo } from '../arrays'
import { type LabelGraph, NO_LABEL } from '../paths/labels'
import type { Task } from '../task'
import { componentsOf } from './components'
import type { Instance } from './instance'

const BITS = 32
/** Once one repeat is certain, telling the others apart only saves time, and is not worth more label visits than this. */
const MOST_VISITS = 50_000_000

/** What a path or walk of one point might use twice. */
export interface Repeats {
  /** What an edge uses: its end vertex for paths, itself for walks. */
  tokenOf(edge: number): number
  /** The tokens that may repeat, in groups. A walk that has left a group never comes back to it. */
  groups: number[][]
  /** Whether an edge lies within a group's cycles. */
  isInside(edge: number): boolean
}

/**
 * Cutting a cycle out of an efficient walk cannot make it cheaper, so every such cycle is free: repeats lie within
 * the strongly connected components of the free edges. There are no groups exactly if nothing can repeat.
 */
export function repeatsIn(
  { graph, walks }: Instance,
  labels: LabelGraph & { cyclic: boolean },
  task: Task,
): Repeats {
  const tokenOf = (edge: number): number => (walks ? edge : graph.to[edge])
  const isFree = (edge: number): boolean => graph.cost[edge] <= 0 && !(walks && graph.duration[edge] > 0)
  const next = new Map<number, number[]>()
  for (const edge of new Set(labels.step)) if (isFree(edge)) addTo(next, graph.from[edge], graph.to[edge])
  const components = componentsOf(next)
  const isInside = (edge: number): boolean =>
    isFree(edge) && components.get(graph.from[edge]) === components.get(graph.to[edge])

  const labelsOf = new Map<number, number[]>()
  labels.step.forEach((edge, label) => {
    const component = components.get(graph.to[edge])
    if (component !== undefined) addTo(labelsOf, component, label)
  })

  const groups: number[][] = []
  const reached = new Int32Array(labels.size)
  let visits = 0
  for (const members of labelsOf.values()) {
    const tokens = [
      ...new Set(
        members
          .map((label) => labels.step[label])
          .filter(isInside)
          .map(tokenOf),
      ),
    ]
    const group: number[] = []
    for (let first = 0; first < tokens.length; first += BITS) {
      task.checkpoint()
      const batch = tokens.slice(first, first + BITS)
      const isSettled =
        labels.cyclic || (groups.length + group.length > 0 && (visits += members.length) > MOST_VISITS)
      group.push(...(isSettled ? batch : repeatedAmong(batch, members)))
    }
    if (group.length > 0) groups.push(group)
  }
  return { tokenOf, groups, isInside }

  /** One pass over a component's labels, with a bit for each token that some path to the label uses. */
  function repeatedAmong(tokens: number[], members: number[]): number[] {
    const bits = new Map(tokens.map((token, index) => [token, 1 << index]))
    const reachedBy = (label: number): number => (label === NO_LABEL ? 0 : reached[label])
    let repeated = 0
    for (const label of members) {
      const edge = labels.step[label]
      const own = bits.get(tokenOf(edge)) ?? 0
      const before = isInside(edge) ? reachedBy(labels.predecessor[label]) : 0
      repeated |= own & before
      reached[label] = own | before | reachedBy(labels.sibling[label])
    }
    return tokens.filter((_, index) => repeated & (1 << index))
  }
}
