import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { lines, tripTables } from '../src/import/testing/feeds'
import { COMPILER_VERSION } from '../src/shared/content'
import { browserHost, frontierOf, ROOT, scratch, townProject } from './support/program'
import { withDatabase } from './support/projects'

const WEDNESDAY = '2026-03-04'

it('a project of the first release is compiled anew', { tags: 'long' }, async () => {
  const project = join(scratch(), 'old.farefront')
  copyFileSync(join(ROOT, 'test/projects/format-1.farefront'), project)
  const versions = () =>
    withDatabase(project, (database) =>
      database.prepare('SELECT DISTINCT compiler_version FROM source').pluck().all(),
    )
  expect(versions()).not.toContain(COMPILER_VERSION)
  const { call } = await browserHost(project)
  await call('project.overview')
  expect(versions()).toEqual([COMPILER_VERSION])
})

it('a stored feed gains blocks, pathways and warnings from its original', { tags: 'long' }, async () => {
  const trips = {
    p: 'A 7:00, B 7:10',
    q: 'B 7:10, C 7:20',
    r: 'A 9:00, B 9:10',
    s: 'D 9:14, C 9:20',
    t: 'D 9:20, C 9:30',
    u: 'E 11:15, C 11:30',
    v: 'A 11:00, B 11:10',
    w: 'A 30:00, B 55:10, C 56:00',
  }
  const project = await townProject({
    ...tripTables(trips),
    'trips.txt': lines(
      'route_id,service_id,trip_id,block_id',
      ...Object.keys(trips).map((id) => `R,week,${id},${'pq'.includes(id) ? 'b' : ''}`),
    ),
    'stops.txt': lines(
      'stop_id,stop_name,stop_lat,stop_lon',
      'A,A,10.5,20.5',
      'B,B,10.51,20.5',
      'C,C,10.54,20.5',
      'D,D,10.5101,20.5',
      'E,E,10.58,20.5',
    ),
    'pathways.txt': lines(
      'pathway_id,from_stop_id,to_stop_id,pathway_mode,is_bidirectional,traversal_time',
      'w,B,D,2,1,360',
    ),
    'transfers.txt': lines('from_stop_id,to_stop_id,transfer_type,min_transfer_time', 'B,E,2,180'),
  })
  withDatabase(project, (database) =>
    database.exec(`UPDATE source SET compiler_version = 2, summary = json_set(summary, '$.problems', json('[]'));
      DELETE FROM source_chunk WHERE role = 'compiled'`),
  )
  const { call } = await browserHost(project)
  const ask = (hour: number, more = {}) =>
    call('query.run', {
      from: 'A',
      to: 'C',
      date: WEDNESDAY,
      depart: hour * 3600,
      window: 0,
      maxDuration: 40,
      ...more,
    })
  const implausible = expect.stringContaining('transfers.txt: B to E, 7.8 km in 180 s')

  expect(frontierOf(await ask(7))).toEqual(['1200 2.00 x1'])
  expect(frontierOf(await ask(7, { staySeated: 'rows' }))).toEqual([])
  const overStairs = await ask(9)
  expect(frontierOf(overStairs)).toEqual(['1800 4.00 x1'])
  expect(overStairs.warnings).not.toContainEqual(implausible)
  expect((await ask(11)).warnings).toContainEqual(implausible)
  expect(JSON.stringify((await call('project.current')).sources[0].problems)).toContain('B to E, 7.8 km')

  const onSunday = (hour: number) => ask(hour, { from: 'B', date: '2026-03-08', window: 60, maxDuration: 60 })
  const thirdDay = await onSunday(7)
  expect(frontierOf(thirdDay)).toEqual(['3000 2.00 x1'])
  expect(thirdDay.warnings.join()).not.toMatch(/Nothing runs|no service/i)
  expect(thirdDay.warnings.join()).toContain(
    'starts no run on 2026-03-08, and those of earlier days end at 08:00',
  )
  expect((await onSunday(9)).noResult.message).toContain('Nothing runs on 2026-03-08 after 08:00.')
})
