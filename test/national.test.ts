import Database from 'better-sqlite3'
import { parse } from 'csv-parse/sync'
import { parquetReadObjects } from 'hyparquet'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { lines, tripTables } from '../src/import/testing/feeds'
import { browserHost, json, refusal, scratch, succeeds, townZip } from './support/program'

const DATE = ['--date', '2026-06-10']
/** Around A and B, with C 2 km beyond its edge. */
const AREA = [20.48, 10.49, 20.52, 10.52]

it('keeps the area with the source, and says where service is missing', { tags: 'long' }, async () => {
  const project = join(scratch(), 'town.farefront')
  const feed = await townZip({
    ...tripTables({ near: 'A 7:00, B 7:10, C 7:30', far: 'C 7:40, D 7:50' }),
    'stops.txt': lines(
      'stop_id,stop_lat,stop_lon',
      'A,10.5,20.5',
      'B,10.51,20.5',
      'C,10.54,20.5',
      'D,10.6,20.5',
    ),
  })
  expect(refusal('import', project, feed, '--area', '-1,-1,1,1')).toContain(
    'has no service in the area -1,-1,1,1',
  )
  expect(succeeds('import', project, feed, '--area', AREA.join())).toContain(
    'Left out: 1 trip, 2 stop times, 1 stop',
  )
  // As if another release had compiled it.
  new Database(project).exec('UPDATE source SET compiler_version = 0').close()

  const { call, send } = await browserHost(project)
  const ask = (to: string, more = {}) => call('query.run', { from: 'A', to, date: DATE[1], ...more })
  expect((await ask('B')).warnings).toEqual([expect.stringContaining('changes outside the area')])
  expect((await ask('B', { maxAccess: 1500 })).warnings[0]).toContain('within a walk of the edge')
  expect((await ask('C')).warnings).toEqual([
    'The destination lies outside the area to which "town" was cut. Service is missing there, so journeys may be missing.',
  ])
  const reach = await call('reach.run', { from: 'A', places: null, settings: {} })
  expect(reach.warnings).toEqual([expect.stringContaining('1 of the places lies outside')])
  expect((await ask('10.6,20.5')).points).toEqual([])

  expect((await call('project.outline', { name: 'town' })).stops).toHaveLength(4)
  expect((await send('project.setArea', { name: 'town', area: [0, 0, 1, 1] })).failure.kind).toBe('input')
  expect((await call('project.setArea', { name: 'town', area: null })).sources[0].cut).toBeUndefined()
  expect(await ask('10.6,20.5')).toMatchObject({ points: [{ time: 3000 }], warnings: [] })
  expect(json('import', project, feed, '--area', AREA.join()).notes).toEqual([
    `"town" was read again, cut to ${AREA}.`,
  ])
  expect(json('import', project, feed).notes).toEqual([expect.stringContaining(`It stays cut to ${AREA}.`)])
  expect(json('import', project, feed, '--area', 'none').notes).toEqual(['"town" was read again, whole.'])
})

it('writes several percentiles as it writes each, in CSV and in Parquet', async () => {
  const [feed, folder] = [await townZip(), scratch()]
  const write = (name: string, percentile: string) => {
    const sets = ['--origins', 'stops', '--destinations', 'stops', '--workers', '1', '--mark-estimates']
    succeeds(
      'matrix',
      feed,
      ...sets,
      ...DATE,
      '--window',
      '40',
      '--percentile',
      percentile,
      '--out',
      join(folder, name),
    )
    return readFileSync(join(folder, name))
  }
  const several: Record<string, string>[] = parse(write('several.csv', '75,25'), { columns: true })
  for (const percentile of ['25', '75']) {
    const [header, ...rows] = parse(write('one.csv', percentile))
    expect(header.join()).toBe('from_id,to_id,time,cost,count,estimated')
    const own = several.filter((row) => row.percentile === percentile)
    expect(own.map((row) => header.map((column) => row[column]))).toEqual(rows)
  }
  expect(
    new Set(several.filter((row) => row.from_id + row.to_id === 'AB').map(({ time }) => time)).size,
  ).toBe(2)

  expect(await parquetReadObjects({ file: new Uint8Array(write('m.parquet', '25,75')).buffer })).toEqual(
    several.map(({ percentile, time, cost, estimated, ...ids }) => ({
      ...ids,
      percentile: Number(percentile),
      time: Number(time),
      cost: expect.closeTo(Number(cost), 9),
      count: null,
      exact: null,
      estimated: estimated === '1',
    })),
  )
  expect(readdirSync(folder).sort()).toEqual(['m.parquet', 'one.csv', 'several.csv'])
})
