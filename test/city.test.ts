import { parse } from 'csv-parse/sync'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, vi } from 'vitest'
import { lines } from '../src/import/testing/feeds'
import {
  browserHost,
  farefront,
  fileWith,
  json,
  LAUNCHER,
  refusal,
  ROOT,
  scratch,
  succeeds,
  townProject,
  townZip,
} from './support/program'

const SAMPLE = join(ROOT, 'resources/sample.zip')
const WHEN = ['--date', '2026-06-10', '--depart', '08:00']

let sampleStops

async function readSampleStops() {
  const { call, stop } = await browserHost()
  await call('project.openSample')
  const { stops } = await call('project.map')
  await stop()
  return stops
}

/** Places beside some of the sample's stops, with 1, 2, 4 … jobs. */
async function samplePlaces(step: number) {
  sampleStops ??= await readSampleStops()
  const places = sampleStops
    .filter((_, index) => index % step === 0)
    .map(({ lat, lon }, index) => ({
      id: `p${index}`,
      at: `${(lat + 0.001).toFixed(5)},${lon.toFixed(5)}`,
      jobs: 2 ** (index % 40),
    }))
  return {
    places,
    file: fileWith(
      'places.csv',
      lines('id,lat,lon,jobs', ...places.map(({ id, at, jobs }) => `${id},${at},${jobs}`)),
    ),
  }
}

function written(command: string, source: string, file: string, ...options: string[]) {
  const out = join(scratch(), 'out.csv')
  succeeds(command, source, '--origins', file, '--destinations', file, '--out', out, ...options)
  return readFileSync(out, 'utf8')
}

const rowsOf = (text: string) => parse(text, { bom: true }).slice(1).map(String)

describe('matrix', () => {
  it(
    'has a row for each point of each single query, and its shards make up the whole',
    { tags: 'long' },
    async () => {
      const { places, file } = await samplePlaces(25)
      const pairs = places.flatMap((from) => places.filter((to) => to !== from).map((to) => [from, to]))
      const pairsFile = fileWith(
        'pairs.csv',
        lines('from,to', ...pairs.map(([from, to]) => `"${from.at}","${to.at}"`)),
      )
      const answers = succeeds('query', SAMPLE, '--pairs', pairsFile, ...WHEN, '--json', '--limit', '0')
        .trim()
        .split('\n')
      const wanted = pairs.flatMap(([from, to], index) =>
        JSON.parse(answers[index]).points.map(
          ({ time, cost, count }) => `${from.id},${to.id},${time},${cost},${count}`,
        ),
      )
      const whole = written('matrix', SAMPLE, file, ...WHEN)
      expect(whole).toMatch(/^from_id,to_id,time,cost,count\r\n/)
      expect(wanted.length).toBeGreaterThan(pairs.length)
      expect(rowsOf(whole).sort()).toEqual(
        [...wanted, ...places.map(({ id }) => `${id},${id},0,0.00,1`)].sort(),
      )
      const shards = [1, 2, 3].flatMap((shard) =>
        rowsOf(written('matrix', SAMPLE, file, ...WHEN, '--shard', `${shard}/3`, '--workers', '1')),
      )
      expect(shards).toEqual(rowsOf(whole))
    },
  )

  it('goes on after a kill, to the same file', { tags: 'long' }, async () => {
    const { file } = await samplePlaces(5)
    const slow = [...WHEN, '--window', '90', '--workers', '1']
    const folder = scratch()
    const args = [
      'matrix',
      SAMPLE,
      '--origins',
      file,
      '--destinations',
      file,
      '--out',
      join(folder, 'out.csv'),
      ...slow,
    ]
    const child = spawn(process.execPath, [LAUNCHER, ...args])
    await vi.waitUntil(() => existsSync(join(folder, 'out.csv.progress')), { timeout: 60_000, interval: 5 })
    child.kill('SIGKILL')
    await once(child, 'exit')
    expect(existsSync(join(folder, 'out.csv'))).toBe(false)

    expect(farefront(...args).stderr).toMatch(/resumed after [1-9]/)
    expect(readdirSync(folder).filter((name) => !name.startsWith('.'))).toEqual(['out.csv'])
    expect(
      readFileSync(join(folder, 'out.csv'), 'utf8') ===
        written('matrix', SAMPLE, file, ...slow, '--workers', '2'),
    ).toBe(true)
  })

  it('counts its estimates, and marks them on request', { tags: 'long' }, async () => {
    const feed = await townZip({
      'fare_attributes.txt': lines('fare_id,price,currency_type,payment_method,transfers', 'f,2.00,EUR,0,0'),
      'fare_rules.txt': lines('fare_id,origin_id', 'f,nowhere'),
    })
    const [stops, out] = [fileWith('stops.csv', lines('id', 'A', 'C')), join(scratch(), 'out.csv')]
    const args = ['--origins', stops, '--destinations', stops, '--out', out, '--mark-estimates']
    expect(farefront('matrix', feed, ...args).stderr).toContain('1 row is an estimate')
    expect(readFileSync(out, 'utf8')).toBe(
      'from_id,to_id,time,cost,count,estimated\r\nA,A,0,0.00,1,0\r\nA,C,600,2.00,1,1\r\nC,C,0,0.00,1,0\r\n',
    )
  })

  it('takes stops by id, and an edge list', async () => {
    const stops = fileWith('stops.csv', lines('id', 'A', 'C'))
    expect(rowsOf(written('matrix', await townZip(), stops))).toEqual([
      'A,A,0,0.00,1',
      'A,C,600,5.00,1',
      'A,C,1800,2.00,3',
      'C,C,0,0.00,1',
    ])
    const edges = fileWith(
      'edges.csv',
      lines('from,to,time,duration,cost', 'A,B,1,1,1', 'B,C,2,1,1', 'A,C,1,1,3'),
    )
    expect(rowsOf(written('matrix', edges, stops))).toEqual([
      'A,A,0,0,1',
      'A,C,1,3,1',
      'A,C,2,2,1',
      'C,C,0,0,1',
    ])
  })

  it('refuses an unknown stop, a bad shard and a folder that is not there', async () => {
    const [town, stops] = [await townZip(), fileWith('stops.csv', lines('id', 'A', 'Nowhere'))]
    const args = ['matrix', town, '--origins', 'stops', '--out', join(scratch(), 'out.csv')]
    expect(refusal(...args, '--destinations', stops)).toContain('"Nowhere" is no known stop')
    expect(refusal(...args, '--destinations', 'stops', '--shard', '0/2')).toContain('from 1 to N')
    expect(refusal(...args, '--destinations', 'stops', '--out', join(scratch(), 'no', 'out.csv'))).toContain(
      'no folder',
    )
  })
})

it.each([[[]], [['--percentile', '50']]])(
  'accessibility %j sums what the matrix has within the budget',
  async (options) => {
    const { places, file } = await samplePlaces(12)
    const matrix = parse(written('matrix', SAMPLE, file, ...WHEN, ...options), { columns: true })
    const wanted = places.map(({ id }) => {
      const reached = places.filter((to) =>
        matrix.some(
          (row) => row.from_id === id && row.to_id === to.id && row.time <= 2400 && row.cost <= 3.25,
        ),
      )
      return `${id},${reached.reduce((sum, { jobs }) => sum + jobs, 0)},${reached.length}`
    })
    expect(new Set(wanted.map((row) => row.split(',')[2])).size).toBeGreaterThan(3)
    expect(
      rowsOf(written('accessibility', SAMPLE, file, ...WHEN, ...options, '--time', '40', '--cost', '3.25')),
    ).toEqual(wanted)
  },
)

describe('over the minutes of a day', () => {
  const A_TO_C = ['--from', 'A', '--to', 'C']

  it('typical includes the first wait, and names the fare paid', async () => {
    // From 7:00 to 7:20 the bus takes 30, 49, 48 … 30 minutes, and the express 25, 24 … 10 until 7:15.
    const { minutes, fares } = json(
      'typical',
      await townZip(),
      ...A_TO_C,
      '--window',
      '20',
      '--percentiles',
      '50,100',
    )
    expect(minutes).toBe(21)
    expect(fares).toEqual([
      { cost: '2.00', served: 21, best: 1800, times: [39 * 60, 49 * 60] },
      { cost: '5.00', served: 21, best: 600, times: [20 * 60, 34 * 60] },
    ])
  })

  it('day runs from the first minute that has a journey to the last', async () => {
    const rows = rowsOf(succeeds('day', await townZip(), ...A_TO_C))
    expect(rows).toEqual(
      expect.arrayContaining(['07:01:00,2.00,2940', '07:01:00,5.00,1440', '11:59:00,5.00,360']),
    )
    expect([rows.toSorted()[0], rows.toSorted().at(-1)]).toEqual(['05:25:00,5.00,7200', '12:00:00,5.00,300'])
  })
})

it('reach gives travel times for each stop, and the project keeps an accessibility run', async () => {
  const project = await townProject()
  const first = await browserHost(project)
  const { frontiers } = await first.call('reach.run', {
    from: 'A',
    places: null,
    settings: { objective: 'earliest' },
  })
  expect(frontiers.map((points) => points.map(({ time, cost }) => `${time} ${cost}`))).toEqual([
    ['0 0.00'],
    ['600 2.00'],
    ['1500 5.00', '1800 2.00'],
  ])

  const question = { origins: null, destinations: null, settings: {}, maxTime: 20, maxFare: '2' }
  expect(await first.call('accessibility.saved', question)).toBeNull()
  const result = await first.call('accessibility.run', question)
  expect(result.reached).toEqual([{ name: 'places', total: 3, values: [2, 2, 1] }])
  await first.stop()
  const { call } = await browserHost(project)
  expect(await call('accessibility.saved', question)).toEqual(result)
  expect(await call('accessibility.saved', { ...question, maxTime: 21 })).toBeNull()
})
