import { parentPort } from 'node:worker_threads'
import { minorDigits } from '../core/fares/money'
import type { Task } from '../core/task'
import { offsetAt } from '../core/time-zone'
import { failureOf } from '../system/failure'
import { announceDraftsTo } from '../system/files'
import { GuardedJob, noteHeap } from './guarded-job'
import type { Order, Report } from '../system/messages'
import { movedWith } from '../system/sharing'
import { operations } from './operations'

const send = (report: Report, moved?: ArrayBuffer[]): void => parentPort?.postMessage(report, moved)

async function carryOut({ id, operation, input, flag }: Order): Promise<void> {
  try {
    const job = new GuardedJob((step, fraction) => send({ id, step, fraction }), flag)
    job.checkpoint()
    send({ id, begun: true })
    const run = operations[operation as keyof typeof operations] as (input: unknown, task: Task) => unknown
    const result = await run(input, job)
    send({ id, reply: { ok: true, result } }, movedWith(result))
  } catch (error) {
    send({ id, reply: { ok: false, failure: failureOf(error) } })
  }
  noteHeap()
}

announceDraftsTo((draft) => send({ draft }))
// The first use of `Intl` loads its data, which is best done while the main thread still reads the project.
offsetAt(0, 'UTC')
minorDigits('USD')
parentPort?.on('message', (order: Order) => void carryOut(order))
