import { getHeapStatistics } from 'node:v8'
import { resourceLimits, workerData } from 'node:worker_threads'
import { InputError } from '../core/errors'
import { OUT_OF_MEMORY } from '../system/failure'
import { hasRoom, type HeapAccount } from '../system/heap'
import { Job } from '../system/job'

const MS_BETWEEN_LOOKS = 10
/** V8 collects before the heap is halfway from its live size to its limit, so garbage alone never gets this far. */
const MOST_BYTES = 0.75 * (resourceLimits.maxOldGenerationSizeMb ?? Infinity) * 2 ** 20

const account = workerData as HeapAccount | null

/** Tells the threads that share a heap with this one how much of it this one holds. */
export function noteHeap(): void {
  if (account) account.ledger[account.slot] = Math.ceil(getHeapStatistics().total_heap_size / 2 ** 20)
}

/**
 * A worker's job, which gives up while the heap still has room. Node ends only the thread when that reaches its limit,
 * but the whole process when one allocation takes it more than 16 MB past, or when a shared heap is full.
 */
export class GuardedJob extends Job {
  private lastLook = performance.now()

  override checkpoint(): void {
    super.checkpoint()
    const now = performance.now()
    if (now - this.lastLook < MS_BETWEEN_LOOKS) return
    this.lastLook = now
    noteHeap()
    if (getHeapStatistics().used_heap_size > MOST_BYTES || (account && !hasRoom(account.ledger)))
      throw new InputError(OUT_OF_MEMORY)
  }
}
