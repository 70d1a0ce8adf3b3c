import { rmSync } from 'node:fs'
import type { Worker } from 'node:worker_threads'
import { Cancelled, InputError } from '../../core/errors'
import { errorOf, OUT_OF_MEMORY } from '../../system/failure'
import type { Job } from '../../system/job'
import type { Order, Report } from '../../system/messages'
import { ownBuffers } from '../../system/sharing'
import { MS_BETWEEN_CHECKS } from '../../system/waiting'
import type { Operations } from '../../worker/operations'
import { takeThread, writeOff } from './threads'

export type Operation = keyof Operations
export type InputFor<Name extends Operation> = Parameters<Operations[Name]>[0]
export type ResultFor<Name extends Operation> = Awaited<ReturnType<Operations[Name]>>

/** How long a cancelled call has to reach a checkpoint, before its thread is ended. */
const GRACE_MS = 400

/** The thread was ended through no fault of this call, which can be made again in another. */
export class Interrupted extends Error {
  constructor() {
    super('The search was interrupted. Nothing is lost; try again.')
  }
}

interface Waiting {
  job: Job
  begun?: boolean
  /** When its cancel was first seen. */
  cancelledAt?: number
  resolve(result: unknown): void
  reject(error: Error): void
}

/** One worker thread. If it dies, the calls under way fail with a message and `alive` turns false. */
export class WorkerClient {
  private death?: Error
  private readonly worker: Worker
  private readonly waiting = new Map<number, Waiting>()
  private readonly drafts: string[] = []
  private watch?: NodeJS.Timeout
  private orders = 0

  constructor(script: string, megabytes?: number) {
    this.worker = takeThread(script, megabytes)
    this.worker.on('message', (report: Report) => this.receive(report))
    this.worker.on('error', (error: NodeJS.ErrnoException) => {
      this.death ??= error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new InputError(OUT_OF_MEMORY) : error
    })
    this.worker.on('exit', () => this.clearUp())
  }

  get alive(): boolean {
    return !this.death
  }

  get idle(): boolean {
    return this.waiting.size === 0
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
      this.worker.postMessage(order, ownBuffers(given))
      this.waiting.set(order.id, { job, resolve: resolve as Waiting['resolve'], reject })
      this.watch ??= setInterval(() => this.enforceCancels(), MS_BETWEEN_CHECKS).unref()
    })
  }

  /** Cancels the calls under way, and ends the thread. */
  async stop(): Promise<void> {
    for (const { job } of this.waiting.values()) job.cancel()
    await this.terminate()
  }

  /** The calls under way fail once the thread has ended and its drafts are gone. */
  async terminate(reason: Error = new Cancelled()): Promise<void> {
    this.death ??= reason
    writeOff(this.worker)
    await this.worker.terminate()
  }

  private enforceCancels(): void {
    if (this.idle) this.watch = void clearInterval(this.watch)
    const now = performance.now()
    for (const waiting of this.waiting.values()) {
      if (!waiting.job.cancelled || now - (waiting.cancelledAt ??= now) < GRACE_MS) continue
      // One that waits its turn must not cost another call its work. The thread will skip it.
      if (waiting.begun) void this.terminate(new Interrupted())
      else waiting.reject(new Cancelled())
    }
  }

  private receive(report: Report): void {
    if ('draft' in report) return void this.drafts.push(report.draft)
    const waiting = this.waiting.get(report.id)
    if (!waiting) return
    if ('begun' in report) return void (waiting.begun = true)
    if (!('reply' in report)) return waiting.job.report(report.step, report.fraction)
    this.waiting.delete(report.id)
    if (this.idle) this.drafts.length = 0
    if (report.reply.ok) return waiting.resolve(report.reply.result)
    const error = errorOf(report.reply.failure)
    waiting.reject(error)
    // What the thread keeps may fill its memory, so the next call gets a new one.
    if (error.message === OUT_OF_MEMORY) void this.terminate(error)
  }

  /** By now Node has delivered the thread's last reports, and closed its files. */
  private clearUp(): void {
    const death = (this.death ??= new Error('The search stopped unexpectedly. Nothing is lost; try again.'))
    clearInterval(this.watch)
    for (const draft of this.drafts) {
      try {
        rmSync(draft, { force: true })
      } catch {
        // A later run that writes the same file clears it away.
      }
    }
    for (const { job, reject } of this.waiting.values()) reject(job.cancelled ? new Cancelled() : death)
    this.waiting.clear()
  }
}
