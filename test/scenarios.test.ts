import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { lines, tripTables } from '../src/import/testing/feeds'
import type { Files } from '../src/import/testing/zips'
import {
  browserHost,
  farefront,
  fileWith,
  frontierOf,
  json,
  refusal,
  scratch,
  succeeds,
  TOWN,
  townProject,
  townZip,
} from './support/program'

const A_TO_C = ['--from', 'A', '--to', 'C']
const TRIPS = {
  bus1: 'A 7:00, B 7:10/7:12, C 7:30',
  bus2: 'A 7:20, B 7:30, C 7:50',
  late: 'A 9:00, B 9:05, C 9:15',
  back: 'C 7:05, B 7:25, A 7:35',
  fast: 'A 7:15, C 7:25',
}

/** The town with these trips. Those whose names start with `fast` are on the express, and `new` on a third route. */
function town(trips: Record<string, string>, more: Files = {}): Files {
  const routeOf = (id: string) => (id.startsWith('fast') ? 'X' : id.startsWith('new') ? 'S' : 'R')
  return {
    ...tripTables(trips),
    'trips.txt': lines(
      'route_id,service_id,trip_id',
      ...Object.keys(trips).map((id) => `${routeOf(id)},week,${id}`),
    ),
    ...more,
  }
}

const scenarioFile = (name: string, ...changes: object[]) =>
  fileWith('scenario.json', JSON.stringify({ format: 'farefront-scenario', version: 1, name, changes }))

/** Every journey between every two stops, all morning, as its times and fare. */
function everyJourney(source: string, ...options: string[]) {
  const pairs = fileWith('pairs.csv', lines('from,to', 'A,B', 'A,C', 'B,C', 'B,A', 'C,A', 'C,B'))
  const answers = succeeds(
    'query',
    source,
    '--pairs',
    pairs,
    '--depart',
    '06:00',
    '--window',
    '300',
    '--ties',
    'all',
    '--limit',
    'all',
    '--json',
    ...options,
  )
  return answers
    .trim()
    .split('\n')
    .map((line) =>
      JSON.parse(line).points.map(({ time, cost, journeys }) => [
        time,
        cost,
        journeys.map(({ legs }) => legs.map((leg) => `${leg.departure}-${leg.arrival}`).join()).sort(),
      ]),
    )
}

const flat = (amount: string, rest = {}) => ({
  currency: 'EUR',
  routes: null,
  zones: { kind: 'feed' },
  price: { kind: 'flat', amount },
  byMode: [],
  byRoute: [],
  transfer: { discount: { kind: 'none' }, minutes: null, maxTransfers: null },
  cap: null,
  ...rest,
})
const fares = (...rows: string[]) => lines('fare_id,price,currency_type,payment_method,transfers', ...rows)
const hours = (from: number, until: number, minutes: number) => ({
  from: from * 3600,
  until: until * 3600,
  headway: minutes * 60,
})
const { fast: _fast, ...WITHOUT_EXPRESS } = TRIPS
const BY_FREQUENCY = 'trip_id,start_time,end_time,headway_secs'

describe('a change gives the answers of a feed edited to match', () => {
  it.each<[string, object, Files, Files?]>([
    [
      'other fares',
      { kind: 'fares', design: flat('1.25') },
      town(TRIPS, { 'fare_attributes.txt': fares('all,1.25,EUR,0,0'), 'fare_rules.txt': undefined }),
    ],
    [
      'all fares scaled',
      { kind: 'scale-fares', percent: 12.5 },
      town(TRIPS, { 'fare_attributes.txt': fares('bus,2.25,EUR,0,0', 'express,5.63,EUR,0,0') }),
    ],
    ['a route removed', { kind: 'remove-route', route: 'X' }, town(WITHOUT_EXPRESS)],
    [
      'a stop closed',
      { kind: 'close-stop', stop: 'town:B' },
      town({
        bus1: 'A 7:00, C 7:30',
        bus2: 'A 7:20, C 7:50',
        late: 'A 9:00, C 9:15',
        back: 'C 7:05, A 7:35',
        fast: TRIPS.fast,
      }),
    ],
    [
      'a speed',
      { kind: 'pace', route: 'R', percent: 100, dwell: null },
      town({
        bus1: 'A 7:00, B 7:05/7:07, C 7:16',
        bus2: 'A 7:20, B 7:25, C 7:35',
        late: 'A 9:00, B 9:02:30, C 9:07:30',
        back: 'C 7:05, B 7:15, A 7:20',
        fast: TRIPS.fast,
      }),
    ],
    [
      'a dwell',
      { kind: 'pace', route: 'R', percent: 0, dwell: 60 },
      town({
        bus1: 'A 7:00, B 7:10/7:11, C 7:29',
        bus2: 'A 7:20, B 7:30/7:31, C 7:51',
        late: 'A 9:00, B 9:05/9:06, C 9:16',
        back: 'C 7:05, B 7:25/7:26, A 7:36',
        fast: TRIPS.fast,
      }),
    ],
    [
      'a headway, in both directions, each run like the nearest old one',
      { kind: 'headway', route: 'R', ...hours(7, 7.5, 15) },
      town({
        bus1: TRIPS.bus1,
        bus2: 'A 7:15, B 7:25, C 7:45',
        late: TRIPS.late,
        back: 'C 7:00, B 7:20, A 7:30',
        back2: 'C 7:15, B 7:35, A 7:45',
        fast: TRIPS.fast,
      }),
    ],
    [
      'a headway within a frequency',
      { kind: 'headway', route: 'X', ...hours(7.25, 8.25, 30) },
      town(TRIPS, {
        'frequencies.txt': lines(
          BY_FREQUENCY,
          'fast,7:00,7:15,1200',
          'fast,7:15,8:15,1800',
          'fast,8:20,9:00,1200',
        ),
      }),
      town(TRIPS, { 'frequencies.txt': lines(BY_FREQUENCY, 'fast,7:00,9:00,1200') }),
    ],
    [
      'a new route',
      // A to B is 1,112 m and B to C 3,336 m, which take 111 s and 334 s.
      {
        kind: 'add-route',
        name: 'N',
        mode: 'bus',
        color: '#123456',
        stops: ['A', 'B', 'C'],
        speed: 36,
        dwell: 30,
        bothWays: true,
        pricedLike: 'X',
        ...hours(7, 8, 40),
      },
      town(
        {
          ...TRIPS,
          new1: 'A 7:00, B 7:01:51/7:02:21, C 7:07:55',
          new2: 'A 7:40, B 7:41:51/7:42:21, C 7:47:55',
          new3: 'C 7:00, B 7:05:34/7:06:04, A 7:07:55',
          new4: 'C 7:40, B 7:45:34/7:46:04, A 7:47:55',
        },
        { 'fare_rules.txt': `${TOWN['fare_rules.txt']}express,S\n` },
      ),
    ],
  ])('%s', async (_, change, edited, original = town(TRIPS)) => {
    const source = await townZip(original)
    const changed = everyJourney(source, '--scenario', scenarioFile('What if', change))
    expect(changed).toEqual(everyJourney(await townZip(edited)))
    expect(changed).not.toEqual(everyJourney(source))
  })

  it('a headway does not double where two services run on one day', async () => {
    const twoServices = {
      'calendar.txt': `${TOWN['calendar.txt']}extra,0,0,1,0,0,0,0,20260101,20261231\n`,
      'trips.txt': TOWN['trips.txt'].replace('R,week,bus2', 'R,extra,bus2'),
    }
    const query = [
      'query',
      await townZip(twoServices),
      ...A_TO_C,
      '--scenario',
      scenarioFile('Often', { kind: 'headway', route: 'R', ...hours(7, 8, 10) }),
    ]
    for (const date of ['2026-03-04', '2026-03-05'])
      expect(frontierOf(json(...query, '--date', date))[1]).toBe('1800 2.00 x6')
    expect(json(...query, '--date', '2026-03-07').points).toEqual([])
  })
})

describe('scenarios of a project', () => {
  const noExpress = { kind: 'remove-route', route: 'town:X' }

  it('are imported, applied by name, exported, and leave the baseline alone', async () => {
    const [project, file] = [
      await townProject(),
      scenarioFile('No express', noExpress, { kind: 'scale-fares', percent: 50, off: true }),
    ]
    succeeds('import', project, file)
    expect(frontierOf(json('query', project, ...A_TO_C, '--scenario', 'no express'))).toEqual([
      '1800 2.00 x3',
    ])
    expect(frontierOf(json('query', project, ...A_TO_C))).toEqual(['600 5.00 x1', '1800 2.00 x3'])
    expect(refusal('query', project, ...A_TO_C, '--scenario', 'Other')).toContain(
      'It has: Baseline, No express',
    )
    const out = join(scratch(), 'out.json')
    succeeds('scenarios', project, '--scenario', 'No express', '--out', out)
    expect(JSON.parse(readFileSync(out, 'utf8'))).toEqual(JSON.parse(readFileSync(file, 'utf8')))
  })

  it('say what has no effect, over a price that the import stored', { tags: 'long' }, async () => {
    const [project, zip] = [join(scratch(), 'town.farefront'), await townZip()]
    expect(farefront('import', project, zip).stderr).toMatch(
      /route Shuttle.*usual fare of bus routes is €2\.00/,
    )
    const changes = [{ kind: 'scale-fares', percent: 10 }, noExpress, noExpress]
    succeeds('import', project, scenarioFile('Plan', ...changes), '--price-unpriced', 'usual')
    expect(succeeds('scenarios', project)).toBe(
      'Baseline: price-routes\nPlan: scale-fares, remove-route, remove-route (no effect; see change 2)\n',
    )
    const noon = json('query', project, ...A_TO_C, '--depart', '11:50', '--scenario', 'Plan')
    expect(frontierOf(noon)).toEqual(['300 2.20 x1'])
    expect(noon.warnings).toContainEqual(expect.stringMatching(/^Change 3 of "Plan".* has no effect/))
    const out = join(scratch(), 'report.json')
    succeeds('report', project, ...A_TO_C, '--against', 'Plan', '--locale', 'en', '--out', out)
    expect(JSON.parse(readFileSync(out, 'utf8')).report.sides.map(({ fareModel }) => fareModel)).toEqual([
      expect.stringMatching(/from €2\.00 to €5\.00.*€2\.00 a ride on route Shuttle/),
      expect.stringMatching(/from €2\.20 to .*€2\.20 a ride on route Shuttle/),
    ])
  })

  it('name a change that no longer applies, and a bad value', async () => {
    const query = ['query', await townZip(), ...A_TO_C, '--scenario']
    expect(refusal(...query, scenarioFile('Old', noExpress, { kind: 'close-stop', stop: 'town:Z' }))).toMatch(
      /Change 2 of the scenario "Old".*stop Z of the feed "town" is not in/,
    )
    expect(
      refusal(...query, scenarioFile('Old', { kind: 'headway', route: 'R', ...hours(9, 8, 10) })),
    ).toContain('must end after they start')
  })

  it("lie over the baseline's fares, which give an unpriced route a price", async () => {
    const { call, send } = await browserHost(await townProject())
    const { routes } = await call('scenario.context', { name: 'Baseline', changes: [] })
    const unpriced = routes.filter((route) => route.unpriced).map((route) => route.key)
    expect(unpriced).toEqual(['town:S'])
    const baseline = {
      name: 'Baseline',
      changes: [{ kind: 'fares', design: flat('0.80', { routes: unpriced }) }],
    }
    await call('scenario.save', { scenario: baseline, replaces: 'Baseline' })
    await call('scenario.save', {
      scenario: { name: 'Dearer', changes: [{ kind: 'scale-fares', percent: 100 }] },
    })
    const noon = { from: 'A', to: 'C', depart: 12 * 3600 }
    expect(await call('query.run', noon)).toMatchObject({ points: [{ cost: '0.80' }], warnings: [] })
    expect(frontierOf(await call('query.run', { ...noon, scenario: 'Dearer' }))).toEqual(['300 1.60 x1'])
    expect(
      (await send('scenario.save', { scenario: { name: 'dearer', changes: [] } })).failure.message,
    ).toContain('already a scenario')
    expect((await send('scenario.remove', { name: 'Baseline' })).failure.message).toContain(
      'cannot be removed',
    )
  })

  it("write their fares in r5r's format, which imports to the same answers", async () => {
    const [project, zip] = [await townProject(), join(scratch(), 'fares.zip')]
    const file = scenarioFile('Capped', {
      kind: 'fares',
      design: flat('1.10', {
        byRoute: [{ route: 'town:X', price: { kind: 'flat', amount: '9' } }],
        cap: '4',
      }),
    })
    succeeds('scenarios', project, '--scenario', file, '--out', zip)
    const wanted = frontierOf(json('query', project, ...A_TO_C, '--scenario', file))
    succeeds('import', project, zip)
    expect([wanted, frontierOf(json('query', project, ...A_TO_C))]).toEqual([
      ['600 4.00 x1', '1800 1.10 x3'],
      wanted,
    ])
  })
})

describe('compare', () => {
  it('says what moves between two scenarios, and between two dates', async () => {
    const compare = ['compare', await townZip(), ...A_TO_C]
    const { moved } = json(
      ...compare,
      '--against',
      scenarioFile('No express', { kind: 'remove-route', route: 'X' }),
    )
    expect(moved).toMatchObject({
      verdict: 'worse',
      fastest: { before: 600, after: 1800 },
      lost: [0],
      kept: [{ before: 1, after: 0 }],
    })
    expect(succeeds(...compare, '--against-date', '2026-03-07')).toContain(
      'Praça to Quay: worse, 4 > 0 journeys',
    )
  })

  it('follows a stop from one version of a feed to the next', async () => {
    const project = await townProject()
    const moved = TOWN['stops.txt'].replace('10.5,20.5', '10.5005,20.5')
    succeeds(
      'import',
      project,
      await townZip({ ...town({ bus1: 'A 7:00, C 7:20' }), 'stops.txt': moved }, 'next.zip'),
    )
    const row = json(
      'compare',
      project,
      '--from',
      'town:A',
      '--to',
      'town:C',
      '--feeds',
      'town',
      '--against-feeds',
      'next',
    )
    expect([frontierOf(row.before), frontierOf(row.after)]).toEqual([
      ['600 5.00 x1', '1800 2.00 x3'],
      ['1200 2.00 x1'],
    ])
  })
})

it('says where getting off and on again is cheaper than riding through', async () => {
  const zoned = await townZip({
    ...town({ bus1: 'A 7:00, B 7:10/7:12, C 7:30' }),
    'stops.txt': lines(
      'stop_id,stop_name,stop_lat,stop_lon,zone_id',
      'A,Praça,10.5,20.5,a',
      'B,Mill,10.51,20.5,b',
      'C,Quay,10.54,20.5,c',
    ),
    'fare_attributes.txt': fares('near,1.00,EUR,0,0', 'far,3.00,EUR,0,0'),
    'fare_rules.txt': lines('fare_id,origin_id,destination_id', 'near,a,b', 'near,b,c', 'far,a,c'),
  })
  expect(json('query', zoned, ...A_TO_C).points[0].journeys[0].findings).toEqual([
    'Getting off and on again at Mill saves 1.00 EUR: riding through costs 3.00 EUR.',
  ])
})

it('an import and the list name a change that cannot be applied', async () => {
  const project = await townProject()
  const file = scenarioFile('Plan', { kind: 'remove-route', route: 'gone' })
  expect(farefront('import', project, file).stderr).toContain(
    'Change 1 of the scenario "Plan" cannot be applied.',
  )
  expect(succeeds('scenarios', project)).toContain('Plan: remove-route (cannot be applied)')
})
