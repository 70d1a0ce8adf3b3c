import { cached } from '../core/arrays'
import { InputError } from '../core/errors'
import type { PathSet } from '../core/paths/path-set'
import { type Sequence, sequencesOf, type Reading, withSequence } from '../core/paths/sequences'
import type { Point, RouteBadge } from '../shared/answer'

const MOST_OPTIONS = 100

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

  describe(badgeOf: (route: number) => RouteBadge): Pick<Point, 'options' | 'moreOptions'> {
    return {
      options: this.sequences.map(({ symbols, count }) => ({
        routes: symbols.map(badgeOf),
        count: String(count),
      })),
      moreOptions:
        this.reading !== null &&
        this.sequences.reduce((sum, { count }) => sum + count, 0n) < this.journeys.count,
    }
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
