import Database from 'better-sqlite3'
import { spawnSync } from 'node:child_process'
import {
  chmodSync,
  copyFileSync,
  readdirSync,
  readFileSync,
  renameSync,
  truncateSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { lines } from '../src/import/testing/feeds'
import { openDatabase } from '../src/main/project/database'
import { MIGRATIONS } from '../src/main/project/migrations'
import {
  browserHost,
  fileWith,
  frontierOf,
  json,
  refusal,
  ROOT,
  scratch,
  succeeds,
  townProject,
  townZip,
} from './support/program'
import { inspect, manyPlaces, withDatabase } from './support/projects'

const A_TO_C = ['--from', 'A', '--to', 'C']
const TOWN_FRONTIER = ['600 5.00 x1', '1800 2.00 x3']
const somePlaces = () => fileWith('places.csv', lines('id,lat,lon', 'p,10,20'))

/** Both commands refuse with the message, and the file stays as it was. */
function expectRefused(project: string, message: string) {
  const before = readFileSync(project)
  expect(refusal('query', project, ...A_TO_C)).toContain(message)
  expect(refusal('import', project, somePlaces())).toContain(message)
  expect(readFileSync(project).equals(before)).toBe(true)
}

describe('a file', () => {
  it('that is no project is refused', () => {
    expectRefused(fileWith('notes.farefront', 'My notes'), 'notes.farefront is not a Farefront project')
    expectRefused(fileWith('empty.farefront', ''), 'empty.farefront is not a Farefront project')
    const other = join(scratch(), 'other.farefront')
    withDatabase(other, (database) => database.exec('CREATE TABLE source (x)'))
    expectRefused(other, 'a database, but not a Farefront project')
  })

  it('from a newer version is refused', async () => {
    const project = await townProject()
    withDatabase(project, (database) => database.pragma('user_version = 99'))
    expectRefused(project, 'saved by a newer Farefront')
  })

  it('that is cut short is refused', async () => {
    const project = await townProject()
    truncateSync(project, 9000)
    expectRefused(project, 'town.farefront is damaged')
  })

  it('with one changed byte in its timetable gives no answer', async () => {
    const project = await townProject()
    const bytes = readFileSync(project)
    bytes[bytes.indexOf('"price":"5.00"') + 9] = 0x34
    writeFileSync(project, bytes)
    expect(refusal('query', project, ...A_TO_C)).toContain('town.farefront is damaged')
  })

  it('that is read-only can be explored and not changed', async () => {
    const project = await townProject()
    chmodSync(project, 0o444)
    const before = readFileSync(project)
    const { call, send } = await browserHost(project)
    expect(await call('project.current')).toMatchObject({ readOnly: true })
    expect(frontierOf(await call('query.run', { from: 'A', to: 'C' }))).toEqual(TOWN_FRONTIER)
    await call('project.saveView', { question: { from: 'A' } })
    expect((await send('scenario.save', { scenario: { name: 'S', changes: [] } })).failure.message).toContain(
      'is read-only',
    )
    expect(refusal('import', project, somePlaces())).toContain('is read-only')
    expect(readFileSync(project).equals(before)).toBe(true)
  })

  it(
    'that another program is changing can be read, and says why it cannot be changed',
    { tags: 'long' },
    async () => {
      const project = await townProject()
      const other = new Database(project)
      onTestFinished(() => void other.close())
      other.exec('BEGIN IMMEDIATE')
      expect(frontierOf(json('query', project, ...A_TO_C))).toEqual(TOWN_FRONTIER)
      expect(refusal('import', project, somePlaces())).toContain(
        'being changed by another Farefront window or command',
      )
    },
  )

  it("that two windows have open keeps both windows' scenarios", async () => {
    const project = await townProject()
    const [first, second] = [await browserHost(project), await browserHost(project)]
    await Promise.all([first, second].map(({ call }) => call('query.run', { from: 'A', to: 'C' })))
    await first.call('scenario.save', {
      scenario: { name: 'Free', changes: [{ kind: 'scale-fares', percent: -100 }] },
    })
    const all = await second.call('scenario.save', { scenario: { name: 'Other', changes: [] } })
    expect(all.map(({ name }) => name)).toEqual(['Baseline', 'Free', 'Other'])
    expect(frontierOf(await second.call('query.run', { from: 'A', to: 'C', scenario: 'Free' }))).toEqual([
      '600 0.00 x1',
    ])
  })

  it('that is closed is one file, which opens anywhere', async () => {
    const project = await townProject()
    const { call, stop } = await browserHost(project)
    await call('project.saveView', { question: { from: 'A' } })
    await stop()
    expect(readdirSync(dirname(project))).toEqual(['town.farefront'])
    const mailed = join(scratch(), 'as mailed é.farefront')
    renameSync(project, mailed)
    expect(frontierOf(json('query', mailed, ...A_TO_C))).toEqual(TOWN_FRONTIER)
  })
})

it('a full disk leaves the project as it was', async ({ skip }) => {
  const disk = scratch()
  skip(
    spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=1m', 'tmpfs', disk]).status !== 0,
    'mounting a small disk needs root on Linux',
  )
  onTestFinished(() => void spawnSync('umount', [disk]))
  const [project, places] = [join(disk, 'town.farefront'), manyPlaces()]
  succeeds('import', project, await townZip())
  const before = readFileSync(project)
  expect(refusal('import', project, places)).toContain('The disk is full')
  expect(refusal('import', join(disk, 'new.farefront'), places)).toContain('The disk is full')
  expect(readFileSync(project).equals(before)).toBe(true)
  expect(readdirSync(disk)).toEqual(['town.farefront'])
})

describe('versions', () => {
  it.each(MIGRATIONS.map((_, index) => index + 1))('a project of format %i opens whole', async (version) => {
    const project = join(scratch(), 'old.farefront')
    copyFileSync(join(ROOT, `test/projects/format-${version}.farefront`), project)
    const { call } = await browserHost(project)
    const { sources, scenarios, pairs, view } = await call('project.current')
    expect(sources.map(({ kind }) => kind)).toEqual(['gtfs', 'fares', 'places'])
    expect(scenarios[1].changes).toHaveLength(8)
    expect(await call('scenario.check', scenarios[1])).toEqual(Array(8).fill(null))
    expect(pairs).toEqual([{ from: 'town:A', to: 'town:C' }])
    expect((await call('places.get', { places: 'places' })).opportunities).toEqual([
      { name: 'jobs', values: [10, 32] },
    ])
    expect(frontierOf(await call('query.run', view.question))).toEqual(['600 4.00 x1', '1800 1.10 x3'])
    expect(frontierOf(await call('query.run', { ...view.question, scenario: 'Everything' }))).toEqual([
      '445 1.65 x2',
    ])
  })

  it('a source that another version compiled is read again from its original', async () => {
    const project = await townProject()
    const fresh = inspect(project)
    withDatabase(project, (database) =>
      database.exec(
        "UPDATE source SET compiler_version = 0; DELETE FROM source_chunk WHERE role = 'compiled'",
      ),
    )
    expect(frontierOf(json('query', project, ...A_TO_C))).toEqual(TOWN_FRONTIER)
    expect(inspect(project)).toEqual(fresh)
  })

  it('a migration that fails changes nothing, and a read-only project is migrated in memory', async () => {
    const project = await townProject()
    const before = inspect(project)
    expect(() => openDatabase(project, [...MIGRATIONS, 'DELETE FROM source; SELECT nothing'])).toThrow()
    chmodSync(project, 0o444)
    const copy = openDatabase(project, [...MIGRATIONS, "UPDATE source SET name = 'renamed'"])
    expect(copy.prepare('SELECT name FROM source').pluck().all()).toEqual(['renamed'])
    expect(inspect(project)).toEqual(before)
  })
})

it.each(['40', '160'])('a worker that runs out of its %s MB costs one query', async (megabytes) => {
  const project = await townProject({
    'frequencies.txt': lines(
      'trip_id,start_time,end_time,headway_secs',
      ...['bus1', 'bus2', 'bus3', 'fast'].map((trip) => `${trip},0:00,48:00,1`),
    ),
  })
  const { send, call } = await browserHost(project, { FAREFRONT_WORKER_MEMORY_MB: megabytes })
  const question = { from: 'A', to: 'C', window: 0, maxDuration: 10 }
  expect((await send('query.run', { ...question, depart: 0, window: 2880 })).failure).toMatchObject({
    kind: 'input',
    message: expect.stringContaining('more memory'),
  })
  expect(frontierOf(await call('query.run', question))).toEqual([expect.stringMatching(/^600 5.00/)])
})
