import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, existsSync, readdirSync, watch } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { describe, expect, it } from 'vitest'
import { Dice } from '../src/core/testing/dice'
import {
  browserHost,
  frontierOf,
  json,
  LAUNCHER,
  ROOT,
  scratch,
  succeeds,
  townProject,
} from './support/program'
import { inspect, manyPlaces } from './support/projects'

/** For each of the four kinds of work. `KILLS=50` makes 200 in all. */
const ROUNDS = Array.from({ length: Number(process.env.KILLS ?? 3) }, (_, round) => round)

function copyOf(project: string) {
  const copy = join(scratch(), basename(project))
  copyFileSync(project, copy)
  return copy
}

/** Kills at a random moment after the first write in `folder`, which is when a kill can do harm. Tells whether it hit. */
async function killWhileWriting(child: ChildProcess, folder: string, delay: number) {
  const watcher = watch(folder)
  const exit = once(child, 'exit')
  await Promise.race([once(watcher, 'change').then(() => setTimeout(delay)), exit])
  watcher.close()
  child.kill('SIGKILL')
  return (await exit)[1] === 'SIGKILL'
}

/** One kill at once and the others at random. On a busy machine all may come too late, so more follow until one hits. */
function* delays(longest: number, hasHit = () => true) {
  for (const round of ROUNDS) yield round === 0 ? 0 : new Dice(round).below(longest)
  for (let tries = 0; tries < 20 && !hasHit(); tries++) yield 0
}

describe(
  'a kill leaves the project as it was or as it should be',
  { tags: 'long', timeout: 60_000 * ROUNDS.length },
  () => {
    it('in an import', async () => {
      const [original, places] = [await townProject(), manyPlaces()]
      const finished = copyOf(original)
      succeeds('import', finished, places)
      let undone = 0
      for (const delay of delays(50, () => undone > 0)) {
        const project = copyOf(original)
        await killWhileWriting(
          spawn(process.execPath, [LAUNCHER, 'import', project, places]),
          dirname(project),
          delay,
        )
        expect(frontierOf(json('query', project, '--from', 'A', '--to', 'C'))).toEqual([
          '600 5.00 x1',
          '1800 2.00 x3',
        ])
        expect([inspect(original), inspect(finished)]).toContainEqual(inspect(project))
        undone += Number(inspect(project).sources.length === 1)
      }
      expect(undone).toBeGreaterThan(0)
    })

    it('in the import that makes it', async () => {
      const places = manyPlaces()
      let unborn = 0
      for (const delay of delays(80, () => unborn > 0)) {
        const project = join(scratch(), 'new.farefront')
        await killWhileWriting(
          spawn(process.execPath, [LAUNCHER, 'import', project, places]),
          dirname(project),
          delay,
        )
        const left = existsSync(project) && inspect(project)
        unborn += Number(!left)
        succeeds('import', project, places)
        expect([false, inspect(project)]).toContainEqual(left)
        expect(readdirSync(dirname(project))).toEqual(['new.farefront'])
      }
      expect(unborn).toBeGreaterThan(0)
    })

    it('in a run of edits, and loses none that was confirmed', async () => {
      const original = await townProject()
      for (const delay of delays(200)) {
        const project = copyOf(original)
        const { send, stop } = await browserHost(project)
        const save = (edit: number) =>
          send('scenario.save', {
            scenario: { name: `S${edit}`, changes: Array(50).fill({ kind: 'scale-fares', percent: edit }) },
          })
        await save(0)
        let confirmed = 1
        const editing = (async () => {
          while ((await save(confirmed)).ok) confirmed++
        })().catch(() => 'killed')
        await setTimeout(delay)
        await stop('SIGKILL')
        expect(await editing).toBe('killed')
        const saved = succeeds('scenarios', project).trim().split('\n').slice(1)
        expect([confirmed, confirmed + 1]).toContain(saved.length)
        expect(saved.map((line) => line.split('scale-fares').length - 1)).toEqual(saved.map(() => 50))
        expect(inspect(project)).toEqual(inspect(original))
      }
    })

    it('in a migration, which backs it up first', async () => {
      const original = await townProject()
      const migrate = (project: string) =>
        spawn(process.execPath, ['--import', 'tsx', 'test/support/migrate.ts', project], { cwd: ROOT })
      const backupOf = (project: string) => join(dirname(project), 'town (format 1 backup).farefront')
      const finished = copyOf(original)
      await once(migrate(finished), 'exit')
      expect(inspect(finished)).toMatchObject({
        version: 2,
        sources: [expect.stringContaining('town-migrated')],
      })
      expect(inspect(backupOf(finished))).toEqual(inspect(original))
      let hits = 0
      for (const delay of delays(250, () => hits > 0)) {
        const project = copyOf(original)
        hits += Number(await killWhileWriting(migrate(project), dirname(project), delay))
        expect([inspect(original), inspect(finished)]).toContainEqual(inspect(project))
        if (inspect(project).version === 2 || existsSync(backupOf(project)))
          expect(inspect(backupOf(project))).toEqual(inspect(original))
      }
      expect(hits).toBeGreaterThan(0)
    })
  },
)
