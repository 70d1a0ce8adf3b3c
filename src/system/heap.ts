/**
 * Electron's V8 compresses pointers, which puts the heaps of all threads of a process in one space of this size. A
 * thread that finds it full ends the process, whatever its own limit.
 */
const SHARED_MEGABYTES = 4096
const MAIN_THREAD_MEGABYTES = 512
/** The least that is worth giving to a worker of a pool. */
const LEAST_MEGABYTES = 512
const MOST_THREADS = 256

/** How many megabytes of the shared heap each worker holds. It lies in shared memory, so all threads can read it. */
export type HeapLedger = Int32Array

/** A worker's `workerData`, where the heap is shared. */
export interface HeapAccount {
  ledger: HeapLedger
  slot: number
}

export const newLedger = (): HeapLedger => new Int32Array(new SharedArrayBuffer(4 * MOST_THREADS))

/** What no worker holds and the main thread can spare. */
export const freeMegabytes = (ledger: HeapLedger): number =>
  ledger.reduce((free, held) => free - held, SHARED_MEGABYTES - MAIN_THREAD_MEGABYTES)

/** True while there is still room for what the workers allocate before they next look. */
export const hasRoom = (ledger: HeapLedger): boolean => freeMegabytes(ledger) >= LEAST_MEGABYTES

/** As many of the `wanted` workers as fit beside those that run already, and the heap limit of each. */
export function poolWithin(ledger: HeapLedger, wanted: number): { size: number; megabytes: number } {
  const free = Math.max(LEAST_MEGABYTES, freeMegabytes(ledger))
  const size = Math.min(wanted, Math.floor(free / LEAST_MEGABYTES))
  return { size, megabytes: Math.floor(free / size) }
}
