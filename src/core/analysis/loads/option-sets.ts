import { cached } from '../../arrays'
import { InputError } from '../../errors'
import { NO_LABEL } from '../../paths/labels'
import type { Task } from '../../task'
import { Step, type SweptGraph } from '../../transit/sweep/trail'

/** The empty set, and the set of the one option that has no routes. */
const [NOTHING, NO_ROUTES] = [0, 1]
/** Well below what a `Map` holds. */
const MOST_SETS = 2 ** 22
/** Most sets come up again from the next origin, so up to this many are kept for it. */
const MOST_KEPT = 2 ** 16

/**
 * Sets of options, that is, of sequences of routes. A set is those of `before`, each followed by `route`, and those of
 * `rest`, which end in routes of higher number. Equal sets are one, so they share their parts and are never listed.
 */
export class OptionSets {
  private readonly route = [Infinity, Infinity]
  private readonly before = [NOTHING, NOTHING]
  private readonly rest = [NOTHING, NOTHING]
  /** By set: how many options it has, and the routes that are in all of them. */
  readonly sizes = [0n, 1n]
  readonly common: number[][] = [[], []]
  private readonly sets = new Map<number | string, number>()
  private readonly unions = new Map<number, number>()

  /** By label, the set of its journeys' options. They hold until the next graph. */
  of(
    { size, predecessor, sibling, step, call }: SweptGraph,
    routeOfCall: Int32Array,
    task: Task,
  ): Int32Array {
    if (this.sets.size + this.unions.size > MOST_KEPT) this.clear()
    const sets = new Int32Array(size)
    sets[0] = NO_ROUTES
    for (let label = 1; label < size; label++) {
      if (label % 4096 === 0) task.checkpoint()
      const before = sets[predecessor[label]]
      if (sibling[label] !== NO_LABEL) sets[label] = this.union(before, sets[sibling[label]])
      else
        sets[label] = step[label] === Step.Hop ? before : this.set(routeOfCall[call[label]], before, NOTHING)
    }
    return sets
  }

  private clear(): void {
    for (const list of [this.route, this.before, this.rest, this.sizes, this.common]) list.length = 2
    this.sets.clear()
    this.unions.clear()
  }

  private union(a: number, b: number): number {
    if (a === b || b === NOTHING) return a
    if (a === NOTHING) return b
    const key = Math.min(a, b) * MOST_SETS + Math.max(a, b)
    const known = this.unions.get(key)
    if (known !== undefined) return known
    const { route, before, rest } = this
    const [low, high] = route[a] <= route[b] ? [a, b] : [b, a]
    const union =
      route[a] === route[b]
        ? this.set(route[a], this.union(before[a], before[b]), this.union(rest[a], rest[b]))
        : this.set(route[low], before[low], this.union(rest[low], high))
    if (this.unions.size === MOST_SETS) this.unions.clear()
    this.unions.set(key, union)
    return union
  }

  private set(route: number, before: number, rest: number): number {
    const key = rest === NOTHING ? route * MOST_SETS + before : `${route} ${before} ${rest}`
    return cached(this.sets, key, () => {
      const { sizes, common } = this
      if (sizes.length === MOST_SETS)
        throw new InputError(
          'One origin has too many options to count. Allow fewer rides or a shorter journey.',
        )
      const own = common[before].includes(route) ? common[before] : [...common[before], route]
      common.push(rest === NOTHING ? own : own.filter((each) => common[rest].includes(each)))
      sizes.push(sizes[before] + sizes[rest])
      this.before.push(before)
      this.rest.push(rest)
      return this.route.push(route) - 1
    })
  }
}
