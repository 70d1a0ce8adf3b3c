import { once } from 'node:events'
import type { ProgressListener } from '../system/job'

/** Writes a result, and waits while the reader is behind, so that a list of any length takes flat memory. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain')
}

export function printResult({ json }: { json?: boolean }, value: object, text: string): Promise<void> {
  return print(json ? `${JSON.stringify(value)}\n` : text)
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K')
}

export function tell(message: string): void {
  clearProgress()
  process.stderr.write(`${message}\n`)
}

const MS_BETWEEN_LOG_LINES = 10_000
let loggedAt = performance.now()

/** One line that is written over on a terminal; in a log, a line now and then. */
export const showProgress: ProgressListener = (step, fraction) => {
  const text = `${step} (${Math.floor(fraction * 100)}%)`
  if (process.stderr.isTTY) return void process.stderr.write(`\r\x1b[K${text}`)
  if (performance.now() - loggedAt < MS_BETWEEN_LOG_LINES) return
  loggedAt = performance.now()
  tell(text)
}
