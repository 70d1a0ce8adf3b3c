import type { CallName, InputOf, ResultOf } from '../../../shared/api'
import type { Failure, HostEvent, Transport } from '../../../shared/transport'
import type { Progress } from '../../ui/workState'
import { browserTransport } from './browserTransport'

declare global {
  interface Window {
    farefront?: Transport
  }
}

/** Lets the caller follow and cancel long work. */
export interface Task {
  signal: AbortSignal
  onProgress?: (progress: Progress) => void
}

export class CallError extends Error {
  readonly kind: Failure['kind']
  readonly preview: Failure['preview']

  constructor(failure: Failure) {
    super(failure.message)
    this.kind = failure.kind
    this.preview = failure.preview
  }
}

export const isDesktop = window.farefront !== undefined

const transport = window.farefront ?? browserTransport()
const listeners = new Set<(event: HostEvent) => void>()
transport.listen((event) => listeners.forEach((listener) => listener(event)))

/** Returns a function that stops the listening. */
export function onHostEvent(listener: (event: HostEvent) => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

export function isCancellation(error: unknown): boolean {
  return error instanceof CallError && error.kind === 'cancelled'
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export function throwIfCancelled(signal: AbortSignal): void {
  if (signal.aborted) throw new CallError({ kind: 'cancelled', message: 'Cancelled.' })
}

/** Fails with a `CallError`. A call that finishes before its cancellation arrives still succeeds. */
export async function call<Name extends CallName>(
  name: Name,
  input: InputOf<Name>,
  task?: Task,
): Promise<ResultOf<Name>> {
  if (task) throwIfCancelled(task.signal)
  const id = crypto.randomUUID()
  const cancel = (): void => void transport.send({ name: 'task.cancel', input: { task: id } })
  task?.signal.addEventListener('abort', cancel)
  const stopListening = onHostEvent((event) => {
    if (event.kind === 'progress' && event.task === id) task?.onProgress?.(event)
  })
  try {
    // Through JSON in both hosts: Electron cannot clone Vue's proxies, and would keep `undefined`.
    const reply = await transport.send({ name, input: JSON.parse(JSON.stringify(input)), task: id })
    if (!reply.ok) throw new CallError(reply.failure)
    return reply.result as ResultOf<Name>
  } finally {
    task?.signal.removeEventListener('abort', cancel)
    stopListening()
  }
}
