import { join } from 'node:path'
import { Worker } from 'node:worker_threads'

/** Small, so that what one collection promotes cannot overshoot a full heap by enough to end the process. */
const YOUNG_MEGABYTES = 24

let spare: Worker | undefined

/** `root` is the folder of the package. */
export const workerScriptIn = (root: string): string => join(root, 'out', 'main', 'worker.cjs')

function startThread(script: string): Worker {
  const megabytes = Number(process.env.FAREFRONT_WORKER_MEMORY_MB) || 4096
  return new Worker(script, {
    resourceLimits: { maxOldGenerationSizeMb: megabytes, maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
  })
}

/** Starts a thread for whoever next asks for one. Until then it does not keep the process alive. */
export function startSpareThread(script: string): void {
  const thread = (spare = startThread(script))
  const forget = (): void => void (spare === thread && (spare = undefined))
  thread.on('error', forget).on('exit', forget).unref()
}

export function takeThread(script: string): Worker {
  const thread = spare ?? startThread(script)
  spare = undefined
  thread.ref()
  return thread
}
