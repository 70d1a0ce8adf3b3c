import type { Task } from '../../state/host/client'

/** How long edits must pause before their effect is worked out. */
export const PAUSE_MS = 300
const GRACE_MS = 4000

type Ask<Input, Result> = (input: Input, task: Task) => Promise<Result>

/**
 * Asks one thing at a time, and lets what is no longer wanted run on for a while. Applying changes has no checkpoints,
 * so cancelling at each click of a drawing would end the worker's thread, and have the project loaded again.
 */
export function patiently<Input, Result>(ask: Ask<Input, Result>): Ask<Input, Result> {
  let last: Promise<unknown> = Promise.resolve()
  return (input, { signal }) => {
    const late = new AbortController()
    signal?.addEventListener('abort', () => setTimeout(() => late.abort(), GRACE_MS))
    const result = last.then(() => {
      signal?.throwIfAborted()
      return ask(input, { signal: late.signal })
    })
    last = result.catch(() => {})
    return result
  }
}
