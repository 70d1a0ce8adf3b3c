import { cached } from '../core/arrays'
import { InputError } from '../core/errors'
import type { PathSet } from '../core/paths/path-set'
import { NO_SYMBOL, type Sequence, sequencesOf, type Reading, withSequence } from '../core/paths/sequences'
import type { Point, RouteBadge } from '../shared/answer'

const MOST_OPTIONS = 100
/** Of the ways to sit through or change between the options' routes, so many are looked at. */
const MOST_SEATINGS = 4 * MOST_OPTIONS

/** The journeys of one point, grouped into its largest options. With no reading, it has none. */
export class PointOptions {
  private readonly sequences: Sequence[] = []
  private readonly chosen = new Map<number, PathSet | null>()

  constructor(
    private readonly journeys: PathSet,
    private readonly reading: Reading | null,
  ) {
    if (!reading) return
    for (const sequence of sequencesOf(journeys, reading))
      if (this.sequences.push(sequence) === MOST_OPTIONS) break
  }

  /** `staysSeated` tells the steps that go on with the ride before. */
  describe(
    badgeOf: (route: number) => RouteBadge,
    staysSeated?: (step: number) => boolean,
  ): Pick<Point, 'options' | 'moreOptions'> {
    const seated = staysSeated && this.seatedCounts(staysSeated)
    return {
      options: this.sequences.map(({ symbols, count }) => ({
        routes: symbols.map((route, at) => ({
          ...badgeOf(route),
          ...(seated?.get(`${symbols} ${at}`) === count && { staysSeated: true as const }),
        })),
        count: String(count),
      })),
      moreOptions:
        this.reading !== null &&
        this.sequences.reduce((sum, { count }) => sum + count, 0n) < this.journeys.count,
    }
  }

  /** By an option's routes and a place among them, how many of its journeys stay seated onto the route there. */
  private seatedCounts(staysSeated: (step: number) => boolean): Map<string, bigint> {
    const { reading, journeys } = this
    const counts = new Map<string, bigint>()
    if (!reading || !journeys.graph.step.slice(0, journeys.graph.size).some(staysSeated)) return counts
    const symbolOf = (step: number): number => {
      const route = reading.symbolOf(step)
      return route === NO_SYMBOL ? route : route * 2 + Number(staysSeated(step))
    }
    let left = MOST_SEATINGS
    for (const { symbols, count } of sequencesOf(journeys, { ...reading, symbolOf })) {
      const routes = symbols.map((symbol) => symbol >> 1)
      symbols.forEach((symbol, at) => {
        const key = `${routes} ${at}`
        if (symbol & 1) counts.set(key, (counts.get(key) ?? 0n) + count)
      })
      if (--left === 0) break
    }
    return counts
  }

  /** The journeys of an option, or all of them. */
  journeysOf(option?: number): PathSet {
    if (option === undefined) return this.journeys
    const { reading } = this
    const sequence = this.sequences.at(option)
    const journeys =
      reading &&
      sequence &&
      cached(this.chosen, option, () => withSequence(this.journeys, reading, sequence.symbols))
    if (!journeys) throw new InputError('The answer has no such option.')
    return journeys
  }
}
