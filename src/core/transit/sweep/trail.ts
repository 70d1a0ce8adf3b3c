import { doubled } from '../../arrays'
import { type LabelGraph, NO_LABEL, tooManyLabels } from '../../paths/labels'
import type { Calls } from './calls'
import type { Adder, Count } from './counts'
import type { CallIndex, RunIndex } from './indexes'

/** What a label adds to the journeys of its predecessor. A ride ends where no hop and no `Stay` follows a hop. */
export const Step = {
  None: 0,
  Board: 1,
  /** Along the run, into the label's call. */
  Hop: 2,
  /** Onto the next run, in the same seat. */
  Stay: 3,
} as const
export type Step = (typeof Step)[keyof typeof Step]

/**
 * The labels that some points stand on. Links point to earlier labels. Label 0 is the journey with no rides, and the
 * only one with no predecessor. A label with a sibling has no step.
 */
export interface SweptGraph extends LabelGraph {
  /** Where a step is taken. */
  readonly call: Int32Array
  /** When the last of a label's journeys gets there, so never before its predecessor or sibling. */
  readonly time: Int32Array
  /** Numbers the starts in the order of their labels. A step follows only those of its own start. */
  readonly start: Int32Array
}

const PREDECESSOR = 0
/** Of a label with a step, its run. */
const SIBLING = 1
const STEP_AND_CALL = 2
const FIELDS = 3

/** The counts 0 and 1. */
const FIRST_LABEL = 2
const MOST_LABELS = 2 ** 25
const BEFORE_ALL = -0x7fffffff

/** Stands in for a sweep's counts, and so keeps the label graph that they would have been summed over. */
export class Trail implements Adder {
  private fields: Int32Array = new Int32Array(1024 * FIELDS)
  private size = FIRST_LABEL
  /** The first label of each start. */
  private readonly starts: number[] = []
  private numbers = new Int32Array(0)

  reset(): void {
    this.size = FIRST_LABEL
    this.starts.length = 0
  }

  begin(): void {
    this.starts.push(this.size)
  }

  add(a: Count, b: Count): Count {
    return a === 0 || b === 0 ? a + b : this.push(a, b, Step.None)
  }

  step(before: Count, step: Step, run: RunIndex, call: CallIndex): Count {
    return before === 0 ? 0 : this.push(before, run, call * 4 + step)
  }

  /** Copies what the points stand on, and gives them their labels in that copy. */
  keep(frontiers: { label: number }[][], { shift, arrival, departure }: Calls): SweptGraph {
    const { fields, starts } = this
    const { numbers, size } = this.mark(frontiers)
    const [predecessor, sibling, step, call, time, start] = [0, 1, 2, 3, 4, 5].map(() => new Int32Array(size))
    predecessor[0] = NO_LABEL
    sibling.fill(NO_LABEL)
    time[0] = BEFORE_ALL
    numbers[1] = 0
    for (let label = FIRST_LABEL, kept = 1, begun = 0; label < this.size; label++) {
      if (numbers[label] === 0) continue
      while (begun < starts.length && starts[begun] <= label) begun++
      const other = fields[label * FIELDS + SIBLING]
      const at = (fields[label * FIELDS + STEP_AND_CALL] >> 2) as CallIndex
      predecessor[kept] = numbers[fields[label * FIELDS + PREDECESSOR]]
      step[kept] = fields[label * FIELDS + STEP_AND_CALL] & 3
      call[kept] = at
      start[kept] = begun
      if (step[kept] === Step.None) sibling[kept] = numbers[other]
      const own =
        step[kept] === Step.None
          ? time[sibling[kept]]
          : (step[kept] === Step.Hop ? arrival : departure)[at] + shift[other as RunIndex]
      time[kept] = Math.max(own, time[predecessor[kept]])
      numbers[label] = kept++
    }
    for (const points of frontiers) for (const point of points) point.label = numbers[point.label]
    return { size, predecessor, sibling, step, call, time, start }
  }

  /** Sets to 1 the number of each label that the points stand on. */
  private mark(frontiers: { label: number }[][]): { numbers: Int32Array; size: number } {
    const { fields } = this
    if (this.numbers.length < this.size) this.numbers = new Int32Array(fields.length / FIELDS)
    const numbers = this.numbers.fill(0, 0, this.size)
    for (const points of frontiers) for (const { label } of points) numbers[label] = 1
    let size = 1
    for (let label = this.size - 1; label >= FIRST_LABEL; label--) {
      if (numbers[label] === 0) continue
      size++
      numbers[fields[label * FIELDS + PREDECESSOR]] = 1
      if (fields[label * FIELDS + STEP_AND_CALL] === Step.None) numbers[fields[label * FIELDS + SIBLING]] = 1
    }
    return { numbers, size }
  }

  private push(predecessor: number, sibling: number, stepAndCall: number): Count {
    const at = this.size * FIELDS
    if (at === this.fields.length) {
      if (this.size >= MOST_LABELS) throw tooManyLabels(MOST_LABELS)
      this.fields = doubled(this.fields)
    }
    const { fields } = this
    fields[at + PREDECESSOR] = predecessor
    fields[at + SIBLING] = sibling
    fields[at + STEP_AND_CALL] = stepAndCall
    return this.size++
  }
}
