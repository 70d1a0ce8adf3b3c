import TinyQueue from 'tinyqueue'
import { cached } from '../arrays'
import { Labels, NO_LABEL } from './labels'
import { PathSet } from './path-set'

export const NO_SYMBOL = -1

/** How a path is read as a sequence. */
export interface Reading {
  /** What a step adds, such as the route that it boards, or `NO_SYMBOL`. */
  symbolOf(step: number): number
  /** Whether a symbol that follows itself counts once. */
  mergesRepeats: boolean
}

export interface Sequence {
  symbols: number[]
  count: bigint
}

/** The paths whose sequences end in `symbols`. */
interface Ending extends Sequence {
  /** For each label that can come before the ending, the ways from it to the root. Null once nothing comes before. */
  ways: Map<number, bigint> | null
  order: number
}

/**
 * The distinct sequences of a set's paths with their counts, largest first. It grows endings backwards, always the
 * one with the most paths, so the largest come out without visiting the rest.
 */
export function* sequencesOf(paths: PathSet, { symbolOf, mergesRepeats }: Reading): Generator<Sequence> {
  const whole: Ending = {
    symbols: [],
    count: paths.count,
    ways: new Map([[paths.graph.size - 1, 1n]]),
    order: 0,
  }
  // Among equal counts the newest ending goes first: depth first, which reaches a whole sequence soonest.
  const queue = new TinyQueue([whole], (a, b) =>
    a.count === b.count ? b.order - a.order : a.count > b.count ? -1 : 1,
  )
  let order = 0
  for (let ending = queue.pop(); ending; ending = queue.pop()) {
    const { symbols, count, ways } = ending
    if (!ways) {
      yield { symbols, count }
      continue
    }
    const newSymbolOf = (step: number): number =>
      mergesRepeats && symbolOf(step) === symbols[0] ? NO_SYMBOL : symbolOf(step)
    for (const [symbol, longer] of stepBack(paths, newSymbolOf, ways)) {
      const done = symbol === NO_SYMBOL
      queue.push({
        symbols: done ? symbols : [symbol, ...symbols],
        count: longer.count,
        ways: done ? null : longer.ways,
        order: ++order,
      })
    }
  }
}

/** Groups the paths behind `ways` by the symbol that comes before; `NO_SYMBOL` holds those that have none. */
function stepBack(
  paths: PathSet,
  symbolOf: Reading['symbolOf'],
  ways: Map<number, bigint>,
): Map<number, { count: bigint; ways: Map<number, bigint> }> {
  const { predecessor, sibling, step } = paths.graph
  const groups = new Map<number, { count: bigint; ways: Map<number, bigint> }>()
  const groupOf = (symbol: number): { count: bigint; ways: Map<number, bigint> } =>
    cached(groups, symbol, () => ({ count: 0n, ways: new Map<number, bigint>() }))
  const open = new Map(ways)
  // Latest first, so that a label has all of its ways before it hands them on.
  const queue = new TinyQueue([...open.keys()], (a, b) => b - a)
  const reach = (label: number, more: bigint): void => {
    if (!open.has(label)) queue.push(label)
    open.set(label, (open.get(label) ?? 0n) + more)
  }
  for (let label = queue.pop(); label !== undefined; label = queue.pop()) {
    const through = open.get(label) ?? 0n
    if (label === NO_LABEL) {
      groupOf(NO_SYMBOL).count += through
      continue
    }
    if (sibling[label] !== NO_LABEL) reach(sibling[label], through)
    const symbol = symbolOf(step[label])
    if (symbol === NO_SYMBOL) {
      reach(predecessor[label], through)
      continue
    }
    const group = groupOf(symbol)
    group.count += through * paths.ownCount(label)
    group.ways.set(predecessor[label], (group.ways.get(predecessor[label]) ?? 0n) + through)
  }
  return groups
}

/** The paths of a set whose sequence is `symbols`, or null if there is none. */
export function withSequence(
  paths: PathSet,
  { symbolOf, mergesRepeats }: Reading,
  symbols: number[],
): PathSet | null {
  const { size, predecessor, sibling, step } = paths.graph
  const kept = new Labels()
  const emptyPath = new Map([[0, NO_LABEL]])
  // For each label and each number of symbols matched so far, the label that stands for just those paths.
  const matching: Map<number, number>[] = []
  for (let label = 0; label < size; label++) {
    const own = new Map(sibling[label] === NO_LABEL ? [] : matching[sibling[label]])
    const symbol = symbolOf(step[label])
    for (const [matched, before] of predecessor[label] === NO_LABEL
      ? emptyPath
      : matching[predecessor[label]]) {
      const addsNothing = symbol === NO_SYMBOL || (mergesRepeats && symbol === symbols[matched - 1])
      if (!addsNothing && symbol !== symbols[matched]) continue
      const length = addsNothing ? matched : matched + 1
      own.set(length, kept.add(before, own.get(length) ?? NO_LABEL, step[label]))
    }
    matching.push(own)
  }
  const root = matching[size - 1].get(symbols.length)
  return root === undefined ? null : new PathSet(kept, root)
}
