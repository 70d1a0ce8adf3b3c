import { Cancelled } from '../core/errors'
import type { Task } from '../core/task'

const MS_BETWEEN_REPORTS = 80

export type ProgressListener = (step: string, fraction: number) => void

/**
 * A call under way. Its flag is shared memory, so a worker that is deep in a search sees a cancel without having to
 * read a message.
 */
export class Job implements Task {
  private lastReport = performance.now()

  constructor(
    readonly report: ProgressListener = () => {},
    readonly flag: Int32Array = new Int32Array(new SharedArrayBuffer(4)),
  ) {}

  cancel(): void {
    Atomics.store(this.flag, 0, 1)
  }

  get cancelled(): boolean {
    return Atomics.load(this.flag, 0) !== 0
  }

  checkpoint(): void {
    if (this.cancelled) throw new Cancelled()
  }

  progress(step: string, fraction: number): void {
    this.checkpoint()
    const now = performance.now()
    if (now - this.lastReport < MS_BETWEEN_REPORTS) return
    this.lastReport = now
    this.report(step, fraction)
  }

  /** The part of this job between two fractions of its progress. */
  part(from: number, to: number): Job {
    return new Job((step, fraction) => this.report(step, from + fraction * (to - from)), this.flag)
  }
}
