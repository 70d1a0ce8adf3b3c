import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished, vi } from 'vitest'
import { Cancelled } from '../../core/errors'
import { Job } from '../../system/job'
import { Searcher } from '../session/searcher'

/** A worker with no checkpoints. `spin` begins a draft, and loops until `gate` opens. Each reply names the thread. */
const WORKER = `
const { parentPort, threadId } = require('node:worker_threads')
parentPort.on('message', ({ id, operation, input, flag }) => {
  if (flag[0]) return parentPort.postMessage({ id, reply: { ok: false, failure: { kind: 'cancelled' } } })
  parentPort.postMessage({ id, begun: true })
  if (operation === 'spin') {
    parentPort.postMessage({ draft: input.draft })
    require('node:fs').writeFileSync(input.draft, 'half')
    while (!Atomics.load(input.gate, 0));
  }
  parentPort.postMessage({ id, reply: { ok: true, result: threadId } })
})`

async function spinning() {
  const folder = mkdtempSync(join(tmpdir(), 'farefront-test-'))
  writeFileSync(join(folder, 'worker.cjs'), WORKER)
  const searcher = new Searcher(join(folder, 'worker.cjs'))
  onTestFinished(() => searcher.stop().then(() => rmSync(folder, { recursive: true })))
  const project = { sources: () => [], scenarios: () => [] }
  const ask = (job = new Job()) => searcher.run(project, 'thread', null, job)
  const thread = await ask()
  const [job, gate] = [new Job(), new Int32Array(new SharedArrayBuffer(4))]
  const spin = searcher.run(project, 'spin', { draft: join(folder, 'draft'), gate }, job)
  await vi.waitUntil(() => readdirSync(folder).includes('draft'), { timeout: 60_000 })
  return { folder, ask, thread, job, gate, spin }
}

it(
  'ends a loop with no checkpoint, removes its draft, and answers the call behind it',
  { tags: 'long' },
  async () => {
    const { folder, ask, thread, job, spin } = await spinning()
    const behind = ask()
    job.cancel()
    await expect(spin).rejects.toThrow(Cancelled)
    expect(readdirSync(folder)).toEqual(['worker.cjs'])
    expect(await behind).toBeGreaterThan(thread)
  },
)

it('cancels a call that waits its turn, and lets the one before it finish', { tags: 'long' }, async () => {
  const { ask, thread, gate, spin } = await spinning()
  const job = new Job()
  const behind = ask(job)
  await new Promise(setImmediate)
  job.cancel()
  await expect(behind).rejects.toThrow(Cancelled)
  Atomics.store(gate, 0, 1)
  expect([await spin, await ask()]).toEqual([thread, thread])
})
