import module from 'node:module'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { type HeapAccount, type HeapLedger, newLedger } from '../../system/heap'

/** Small, so that what one collection promotes cannot overshoot a full heap by enough to end the process. */
const YOUNG_MEGABYTES = 24

/** Null in Node, where each thread has a heap of its own. */
export const sharedHeap: HeapLedger | null = process.versions.electron ? newLedger() : null

const accounts = new WeakMap<Worker, HeapAccount>()
let spare: Worker | undefined
let codeCache: string | undefined

/** `root` is the folder of the package. */
export const workerScriptIn = (root: string): string => join(root, 'out', 'main', 'worker.cjs')

/**
 * Lets Node keep the code that it compiles, for this thread and those started later, if the package's folder can be
 * written. An installed app is left as it was signed.
 */
export function keepCompiledCodeIn(root: string): void {
  if (process.versions.electron) return
  codeCache = join(root, 'node_modules', '.cache', 'farefront')
  module.enableCompileCache?.(codeCache)
}

function startThread(script: string, share = Infinity): Worker {
  const megabytes = Math.min(share, Number(process.env.FAREFRONT_WORKER_MEMORY_MB) || 4096)
  const account: HeapAccount | null = sharedHeap && { ledger: sharedHeap, slot: sharedHeap.indexOf(0) }
  const thread = new Worker(script, {
    workerData: account,
    env: codeCache ? { NODE_COMPILE_CACHE: codeCache, ...process.env } : undefined,
    resourceLimits: { maxOldGenerationSizeMb: megabytes, maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
  })
  if (account) {
    accounts.set(thread, account)
    account.ledger[account.slot] = YOUNG_MEGABYTES
    thread.on('exit', () => {
      accounts.delete(thread)
      account.ledger[account.slot] = 0
    })
  }
  return thread
}

/** Counts the heap of a thread that is being ended as free. Its slot stays taken until it has ended. */
export function writeOff(thread: Worker): void {
  const account = accounts.get(thread)
  if (account) account.ledger[account.slot] = 1
}

/** Starts a thread for whoever next asks for one. Until then it does not keep the process alive. */
export function startSpareThread(script: string): void {
  const thread = (spare = startThread(script))
  const forget = (): void => void (spare === thread && (spare = undefined))
  thread.on('error', forget).on('exit', forget).unref()
}

/** `megabytes` limits the thread's heap to less than the usual. */
export function takeThread(script: string, megabytes?: number): Worker {
  if (megabytes !== undefined) return startThread(script, megabytes)
  const thread = spare ?? startThread(script)
  spare = undefined
  thread.ref()
  return thread
}
