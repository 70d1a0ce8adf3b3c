import { setTimeout } from 'node:timers/promises'
import type { Worker } from 'node:worker_threads'
import { Cancelled, InputError } from '../../core/errors'
import { errorOf, OUT_OF_MEMORY } from '../../system/failure'
import type { Job } from '../../system/job'
import type { Order, Report } from '../../system/messages'
import type { Operations } from '../../worker/operations'
import { takeThread } from './threads'

export type Operation = keyof Operations
export type InputFor<Name extends Operation> = Parameters<Operations[Name]>[0]
export type ResultFor<Name extends Operation> = Awaited<ReturnType<Operations[Name]>>

interface Waiting {
  job: Job
  resolve(result: unknown): void
  reject(error: Error): void
}

/** Small arrays may share a pool, which has to stay. */
function ownBuffer({ buffer, byteLength }: Uint8Array): ArrayBuffer[] {
  return buffer instanceof ArrayBuffer && buffer.byteLength === byteLength ? [buffer] : []
}

/** One worker thread. If it dies, the calls under way fail with a message and `alive` turns false. */
export class WorkerClient {
  private death?: Error
  private readonly worker: Worker
  private readonly waiting = new Map<number, Waiting>()
  private orders = 0

  constructor(script: string) {
    this.worker = takeThread(script)
    this.worker.on('message', (report: Report) => this.receive(report))
    this.worker.on('error', (error: NodeJS.ErrnoException) => {
      this.fail(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new InputError(OUT_OF_MEMORY) : error)
    })
    this.worker.on('exit', () =>
      this.fail(new Error('The search stopped unexpectedly. Nothing is lost; try again.')),
    )
  }

  get alive(): boolean {
    return !this.death
  }

  /** `given` are bytes within the input that the caller has no more use for. They are moved, not copied. */
  run<Name extends Operation>(
    operation: Name,
    input: InputFor<Name>,
    job: Job,
    given: Uint8Array[] = [],
  ): Promise<ResultFor<Name>> {
    return new Promise((resolve, reject) => {
      if (this.death) throw this.death
      const order: Order = { id: this.orders++, operation, input, flag: job.flag }
      this.worker.postMessage(order, given.flatMap(ownBuffer))
      this.waiting.set(order.id, { job, resolve: resolve as Waiting['resolve'], reject })
    })
  }

  /** Calls under way are cancelled and given time to clear up, so that no half-written file stays behind. */
  async stop(): Promise<void> {
    for (const { job } of this.waiting.values()) job.cancel()
    for (let waited = 0; this.waiting.size > 0 && waited < 1000; waited += 10) await setTimeout(10)
    await this.terminate()
  }

  async terminate(reason: Error = new Cancelled()): Promise<void> {
    this.fail(reason)
    await this.worker.terminate()
  }

  private receive(report: Report): void {
    const waiting = this.waiting.get(report.id)
    if (!('reply' in report)) return waiting?.job.report(report.step, report.fraction)
    this.waiting.delete(report.id)
    if (report.reply.ok) return waiting?.resolve(report.reply.result)
    const error = errorOf(report.reply.failure)
    waiting?.reject(error)
    // What the thread keeps may fill its memory, so the next call gets a new one.
    if (error.message === OUT_OF_MEMORY) void this.terminate(error)
  }

  private fail(error: Error): void {
    this.death ??= error
    for (const { reject } of this.waiting.values()) reject(error)
    this.waiting.clear()
  }
}
