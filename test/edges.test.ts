import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { diamonds, FIGURES } from '../src/core/graph/figures'
import { lines } from '../src/import/testing/feeds'
import {
  browserHost,
  fileWith,
  frontierOf,
  json,
  LAUNCHER,
  refusal,
  scratch,
  succeeds,
  TOWN,
  townProject,
  townZip,
} from './support/program'

const S_TO_Z = ['--from', 's', '--to', 'z']
const edgeList = (edges: unknown[][]) =>
  fileWith('edges.csv', lines('from,to,time,duration,cost', ...edges.map(String)))
const pathOf = (journey) => journey.legs.map((leg) => leg.edge).join()

const CONNECTIONS = lines(
  'Origin;Destination;Departs;Arrives;Fare;Line',
  'Mill;Park;7:00;7:10;1,00;Bus',
  'Park;Quay;7:10;7:40;1,00;Bus',
  'Park;Quay;7:15;7:20;4,50;Rail',
  'Mill;Quay;9:00;9:05;9,00;Taxi',
)
const MILL_TO_QUAY = ['--from', 'Mill', '--to', 'Quay']

/** All pairs of the vertices, joined both ways by free edges of no duration. */
function freeClique(size: number) {
  const names = ['s', 'z', ...Array.from({ length: size - 2 }, (_, index) => `v${index}`)]
  return edgeList(names.flatMap((from) => names.filter((to) => to !== from).map((to) => [from, to, 0, 0, 0])))
}

describe('query', () => {
  it('reads a connection table with clock times, and groups journeys by line', () => {
    const table = fileWith('town.csv', CONNECTIONS)
    const answer = json('query', table, ...MILL_TO_QUAY)
    expect(answer.points.map(({ time, cost }) => [time, Number(cost)])).toEqual([
      [300, 9],
      [1200, 5.5],
      [2400, 2],
    ])
    expect(answer.points.map(({ options }) => options[0].routes.map((route) => route.name))).toEqual([
      ['Taxi'],
      ['Bus', 'Rail'],
      ['Bus'],
    ])
    expect(
      json('query', table, ...MILL_TO_QUAY, '--depart', '06:30', '--window', '30', '--max-duration', '20')
        .points,
    ).toMatchObject([{ time: 1200 }])
    expect(json('query', table, ...MILL_TO_QUAY, '--max-rides', '1').points).toMatchObject([{ time: 300 }])
  })

  it('keeps decimal times and long costs exact', () => {
    const file = edgeList([
      ['s', 'a', 0.1, 0.2, '0.10000000000000000001'],
      ['a', 'z', 0.3, 0.05, 0.2],
      ['s', 'z', 0.1, 0.25, '0.30000000000000000001'],
    ])
    expect(frontierOf(json('query', file, ...S_TO_Z, '--depart', '0.1'))).toEqual([
      '0.25 0.30000000000000000001 x2',
    ])
  })

  it('maps columns that it cannot tell, and keeps the mapping in the project', () => {
    const file = fileWith('odd.csv', lines('p,q,r,k,j', '5,z,s,2,3'))
    const project = join(scratch(), 'odd.farefront')
    expect(refusal('import', project, file)).toContain('--columns')
    succeeds('import', project, file, '--columns', 'cost=p,to=q,from=r,time=4,duration=j')
    expect(frontierOf(json('query', project, ...S_TO_Z))).toEqual(['3 5 x1'])
    expect(frontierOf(json('query', file, ...S_TO_Z, '--columns', 'cost,to,from,time,duration'))).toEqual([
      '3 5 x1',
    ])
  })

  it('never shows a bound as a count', () => {
    const file = freeClique(8)
    expect(succeeds('query', file, ...S_TO_Z, '--count-budget', '20', '--limit', '0')).toMatch(
      /at least \d+ journeys/,
    )
    expect(json('query', file, ...S_TO_Z, '--count-budget', '20')).toMatchObject({
      points: [{ exact: false }],
      warnings: [expect.stringContaining('lower bounds')],
    })
    expect(json('query', file, ...S_TO_Z)).toMatchObject({
      points: [{ exact: true, count: '1957' }],
      warnings: [],
    })
  })

  it('lists walks, which use no edge twice', () => {
    const file = edgeList([
      ['s', 'a', 1, 0, 1],
      ['a', 'b', 1, 0, 0],
      ['b', 'a', 1, 0, 0],
      ['a', 'z', 1, 1, 1],
    ])
    const [{ journeys }] = json('query', file, ...S_TO_Z, '--walks').points
    expect(journeys.map((journey) => [pathOf(journey), journey.revisits]).sort()).toEqual([
      ['0,1,2,3', true],
      ['0,3', false],
    ])
  })

  it(
    'counts 300 diamonds, finds the k-th path, and streams within a small heap',
    { tags: 'long' },
    async () => {
      const file = edgeList(diamonds(300))
      const [point] = json('query', file, ...S_TO_Z, '--offset', String(2n ** 300n - 1n)).points
      expect([point.count, point.journeys.length]).toEqual([String(2n ** 300n), 1])

      const env = {
        ...process.env,
        FAREFRONT_WORKER_MEMORY_MB: '64',
        NODE_OPTIONS: '--max-old-space-size=64',
      }
      const child = spawn(
        process.execPath,
        [LAUNCHER, 'query', file, ...S_TO_Z, '--limit', 'all', '--json'],
        {
          env,
        },
      )
      let bytes = 0
      for await (const chunk of child.stdout) if ((bytes += chunk.length) > 200e6) break
      expect(bytes).toBeGreaterThan(200e6)
      expect(await once(child, 'exit')).toEqual([0, null])
    },
  )

  it.each([
    [[['s', 'z', -1, 1, 1]], /line 2.*negative/],
    [
      [
        ['s', 'z', 1, 1, 1],
        ['s', 'z', 1, 1, -2],
      ],
      /line 3.*negative/,
    ],
    [
      [
        ['s', 'z', 1, 1, 1],
        ['a', 'a', 1, 1, 1],
      ],
      /line 3/,
    ],
    [[['s', 'z', 1, 'soon', 1]], /line 2.*soon/],
  ])('refuses %j with its row', (edges, message) => {
    expect(refusal('query', edgeList(edges), ...S_TO_Z)).toMatch(message)
  })

  it('refuses an origin equal to the destination, and a table beside GTFS', async () => {
    expect(refusal('query', edgeList(FIGURES['1']), '--from', 's', '--to', 's')).toContain('same place')
    expect(refusal('import', await townProject(), edgeList(FIGURES['1']))).toContain('only timetable')
  })
})

describe("the paper's other results", () => {
  const figure4 = () => edgeList(FIGURES['4'])

  it('frontier gives one simple path for each point, where counting would be hopeless', () => {
    const [{ cost, journey }] = json('frontier', freeClique(40), ...S_TO_Z).points
    expect([cost, journey.revisits, journey.legs.at(-1).to.id]).toEqual(['0', false, 'z'])
  })

  it('within decides a budget, on GTFS too', async () => {
    expect(json('within', figure4(), ...S_TO_Z, '--time', '6', '--cost', '5')).toMatchObject({
      exists: true,
      point: { time: 6, cost: '5' },
    })
    expect(json('within', figure4(), ...S_TO_Z, '--time', '5', '--cost', '5.99')).toEqual({
      exists: false,
      point: null,
      warnings: [],
    })
    const town = ['within', await townZip(), '--from', 'A', '--to', 'C', '--cost', '2']
    expect(succeeds(...town, '--time', '30')).toMatch(/^Yes: 30 min/)
    expect(succeeds(...town, '--objective', 'earliest', '--time', '07:29')).toBe('No.\n')
  })

  it('check names the path that beats another', () => {
    expect(json('check', figure4(), ...S_TO_Z, '--path', '1,6')).toMatchObject({
      efficient: true,
      beatenBy: null,
    })
    const verdict = json('check', figure4(), ...S_TO_Z, '--path', '0,2,7')
    expect([verdict.efficient, verdict.time, verdict.cost, pathOf(verdict.beatenBy.journey)]).toEqual([
      false,
      7,
      '9',
      '4,7',
    ])
    expect(refusal('check', figure4(), ...S_TO_Z, '--path', '0,6')).toContain('edge 6 does not start')
  })

  it('sample draws the paths that query lists at those positions', () => {
    const file = edgeList(diamonds(4))
    const listed = json('query', file, ...S_TO_Z, '--limit', 'all').points[0].journeys.map(pathOf)
    const { draws } = json('sample', file, ...S_TO_Z, '--size', '200', '--seed', '7').points[0]
    expect(draws.map((draw) => pathOf(draw.journey))).toEqual(
      draws.map((draw) => listed[Number(draw.position)]),
    )
    expect(new Set(draws.map((draw) => draw.position)).size).toBe(16)
  })

  it('shares gives the use of stops and edges, on GTFS too', async () => {
    const { stops, edges } = json('shares', figure4(), ...S_TO_Z).points[1]
    expect(Object.fromEntries(stops.map(({ stop, share }) => [stop.id, share]))).toEqual({
      s: 1,
      u: 0.5,
      w: 1,
      z: 1,
    })
    expect(Object.fromEntries(edges.map(({ edge, count }) => [edge, count]))).toEqual({
      0: '1',
      1: '1',
      3: '1',
      6: '2',
    })

    const skipsMill = await townZip({ 'stop_times.txt': TOWN['stop_times.txt'].replace(/bus2,.*,B,2\n/, '') })
    const { links } = json('shares', skipsMill, '--from', 'A', '--to', 'C').points[1]
    expect(links.map(({ from, to, count }) => `${from.id}${to.id} ${count}`).sort()).toEqual([
      'AB 2',
      'AC 1',
      'BC 2',
    ])
  })

  it('reduce writes an edge list whose fastest paths arrive earliest', () => {
    const [file, out] = [edgeList(FIGURES['3a']), join(scratch(), 'reduced.csv')]
    const source = succeeds('reduce', file, '--from', 's', '--out', out).trim()
    expect(frontierOf(json('query', out, '--from', source, '--to', 'z'))).toEqual(['6 3 x2'])
    expect(frontierOf(json('query', file, ...S_TO_Z, '--objective', 'earliest'))).toEqual(['6 3 x2'])
    expect(refusal('reduce', file, '--from', 's', '--out', file)).toContain('would be overwritten')
  })

  it("count-static counts Figure 5's graph", () => {
    const file = fileWith('static.txt', lines('s u', 's w', 's t', 'u w', 'u t', 'w t'))
    expect(json('count-static', file, '--from', 's', '--to', 't')).toEqual({
      count: '4',
      exact: true,
      byLength: ['1', '2', '1'],
    })
  })
})

describe('the map of an edge list', () => {
  it('is laid out where there are no coordinates', async () => {
    const { call } = await browserHost()
    const { view } = await call('project.openFigure', { figure: '4' })
    const { schematic, stops } = await call('project.map')
    expect([
      schematic,
      new Set(stops.map(({ lat, lon }) => `${lat.toFixed(3)} ${lon.toFixed(3)}`)).size,
    ]).toEqual([true, 5])
    const answer = await call('query.run', view.question)
    expect([frontierOf(answer), answer.from.lat]).toEqual([['3 6 x1', '6 5 x2'], null])
  })

  it('takes names and positions from a stops table', async () => {
    const { call, upload } = await browserHost()
    const stops = fileWith(
      'stops.csv',
      lines('id,name,lat,lon', 'Mill,Old Mill,10,20', 'Park,City Park,10.1,20', 'Quay,The Quay,10.2,20'),
    )
    const tokens = [
      await upload('town.csv', Buffer.from(CONNECTIONS)),
      await upload('stops.csv', readFileSync(stops)),
    ]
    await call('project.import', { tokens, into: 'new' })
    expect((await call('project.map')).schematic).toBe(false)
    expect(await call('query.run', { from: 'old mill', to: '10.19,20' })).toMatchObject({
      from: { lat: 10 },
      to: { name: 'The Quay' },
    })
  })
})
