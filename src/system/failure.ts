import { Cancelled, InputError } from '../core/errors'
import type { TablePreview } from '../shared/columns'
import type { Failure } from '../shared/transport'

/** An error as it crosses to another thread or process. */
export function failureOf(error: unknown): Failure {
  if (error instanceof InputError) {
    return {
      kind: 'input',
      message: error.message,
      ...('preview' in error && { preview: error.preview as TablePreview }),
    }
  }
  if (error instanceof Cancelled) return { kind: 'cancelled', message: error.message }
  if (
    error instanceof RangeError &&
    /allocation failed|Invalid (typed )?array (buffer )?length|maximum size exceeded/i.test(error.message)
  ) {
    return { kind: 'input', message: OUT_OF_MEMORY }
  }
  if (process.env.FAREFRONT_DEBUG) console.error(error)
  return { kind: 'internal', message: error instanceof Error ? error.message : String(error) }
}

export function errorOf({ kind, message, preview }: Failure): Error {
  if (preview) return Object.assign(new InputError(message), { preview })
  return kind === 'input'
    ? new InputError(message)
    : kind === 'cancelled'
      ? new Cancelled()
      : new Error(message)
}

export const OUT_OF_MEMORY =
  'This needed more memory than there is, and was stopped. Nothing is lost; try narrower limits or a smaller file.'
