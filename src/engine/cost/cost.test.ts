import { describe, expect, test } from 'vitest'
import { pack } from '../../core/packing'
import { UNWATCHED } from '../../core/task'
import { CALENDAR_HEADER, importTiny, lines, tripTables } from '../../import/testing/feeds'
import type { Files } from '../../import/testing/zips'
import { BASELINE } from '../../shared/baseline'
import { type CostTerms, NO_COST_TERMS } from '../../shared/cost'
import { costTable, routeCostTable } from '../../shared/costTables'
import type { Change } from '../../shared/scenario'
import { Workspace } from '../workspace'
import { costOf } from '.'

/** 2026 has 261 weekdays, and A lies 0.04° south of C. */
const [WEEKDAYS, KM] = [261, 4.4478]
const RATES = { currency: 'EUR', rates: [{ mode: null, hour: '100', km: '2', vehicle: '36500' }] }

async function cost(files: Files, changes: Change[] = [], terms: Partial<CostTerms> = {}) {
  const source = await importTiny(files)
  if (source.kind !== 'gtfs') throw new Error('No feed.')
  const workspace = new Workspace({
    sources: [{ name: 'town', kind: 'gtfs', compiled: pack(source.feed) }],
    scenarios: [
      { name: BASELINE, changes: [] },
      { name: 'Plan', changes },
    ],
  })
  return costOf(workspace, [{}, { scenario: 'Plan' }], { ...NO_COST_TERMS, ...terms }, UNWATCHED)
}

const shuttle = (headway: number) => ({
  ...tripTables({ out: 'A 6:00, C 6:25', back: 'C 6:00, A 6:25' }),
  'frequencies.txt': lines(
    'trip_id,start_time,end_time,headway_secs',
    `out,6:00:00,18:00:00,${headway}`,
    `back,6:00:00,18:00:00,${headway}`,
  ),
})

const BLOCK = {
  ...tripTables({ a: 'A 7:00, C 7:20', b: 'C 7:20, A 7:40', c: 'A 7:50, C 8:10', d: 'C 16:00, A 16:20' }),
  'routes.txt': lines('route_id,route_short_name,route_type', 'R,1,3', 'S,2,3'),
  'trips.txt': lines(
    'route_id,service_id,trip_id,block_id',
    'R,week,a,x',
    'S,week,b,x',
    'R,week,c,x',
    'S,week,d,x',
  ),
}

describe('vehicles', () => {
  test.each([
    [600, 10, 6],
    [300, 10, 12],
    [600, 25, 8],
  ])(
    'every %i s with a layover of %i%% takes the round trip over the headway',
    async (headway, layover, vehicles) => {
      const { sides } = await cost(shuttle(headway), [], { layover })
      expect(sides[0].day.vehicles).toBe(vehicles)
    },
  )

  test('hours, kilometres and cost of runs by headway', async () => {
    const [{ day, year, routes }] = (await cost(shuttle(600), [], RATES)).sides
    // 144 runs of 25 minutes, and 5 minutes after each but the last of the 6 vehicles.
    expect(day).toMatchObject({ hours: 71.5, layoverHours: 11.5 })
    expect(day.kilometres).toBeCloseTo(144 * KM, 1)
    expect(day.cost).toBeCloseTo(7150 + 2 * day.kilometres + 600)
    expect(year.cost).toBeCloseTo((7150 + 2 * day.kilometres) * WEEKDAYS + 6 * 36500)
    expect(routes).toMatchObject([{ basis: 'estimate', year }])
  })

  test('a block shares its vehicle between routes, and a long wait is not service', async () => {
    const [{ day, routes }] = (await cost(BLOCK)).sides
    expect(day).toMatchObject({ hours: 1.5, vehicles: 1, cost: null })
    expect(routes.map(({ basis, year }) => [basis, Math.round((year.hours / WEEKDAYS) * 60)])).toEqual([
      ['blocks', 40],
      ['blocks', 50],
    ])
  })

  test('the gap that a removed route leaves in a block is no layover', async () => {
    const result = await cost(BLOCK, [{ kind: 'remove-route', route: 'S' }])
    expect(result.sides[1].day.hours).toBeCloseTo(40 / 60)
    expect(routeCostTable(result, 1, 'en').rows).toEqual([['2', '−218', '−2,322', '−1']])
    expect(costTable(result, 'year', 'en').rows[0]).toEqual([
      'Vehicle-hours a year',
      '392',
      '174',
      '−218 (−55.6%)',
    ])
  })

  test('says where a change ends the blocks of a route, unless both sides are estimated', async () => {
    const faster: Change[] = [{ kind: 'pace', route: 'R', percent: 10, dwell: null }]
    expect((await cost(BLOCK, faster)).warnings.join()).toContain('estimated on another for route 1')
    expect((await cost(BLOCK, faster, { blocks: false })).warnings.join()).not.toContain('estimated')
  })

  test('kilometres follow the shape between the first stop and the last', async () => {
    const points = ['10.4,20.5', '10.5,20.5', '10.5,20.51', '10.54,20.51', '10.54,20.5']
    const { sides, warnings } = await cost({
      ...tripTables({ T: 'A 7:00, C 7:20' }),
      'trips.txt': lines('route_id,service_id,trip_id,shape_id', 'R,week,T,s'),
      'shapes.txt': lines(
        'shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence',
        ...points.map((point, at) => `s,${point},${at}`),
      ),
    })
    expect(sides[0].day.kilometres).toBeCloseTo(KM + 2 * 1.093, 2)
    expect(warnings.join()).not.toContain('straight')
  })

  test.each([
    [
      'runs a little past the ends',
      ['10.4994,20.5', '10.5,20.5', '10.505,20.51', '10.51,20.5', '10.5406,20.5'],
      5.9,
    ],
    ['stops short of the last stop', ['10.5,20.5', '10.505,20.51', '10.51,20.5'], 5.8],
  ])('skipping a stop keeps the kilometres where the shape %s', async (_, points, kilometres) => {
    const { sides } = await cost(
      {
        'trips.txt': lines('route_id,service_id,trip_id,shape_id', 'R,week,T,s'),
        'shapes.txt': lines(
          'shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence',
          ...points.map((point, at) => `s,${point},${at}`),
        ),
      },
      [{ kind: 'skip-stops', route: 'R', stops: ['B'], saves: 30 }],
    )
    expect(sides[0].day.kilometres).toBeCloseTo(kilometres, 1)
    expect(sides[1].day.kilometres).toBeCloseTo(sides[0].day.kilometres, 3)
  })

  test('a mode with no rates leaves no total', async () => {
    const { sides, warnings } = await cost({}, [], { rates: [{ ...RATES.rates[0], mode: 'rail' }] })
    expect(sides[0].year.cost).toBeNull()
    expect(warnings[0]).toContain('no rates: bus')
  })
})

test('says on which of its days a change gives no runs', async () => {
  const hours = { from: 8 * 3600, until: 9 * 3600, headway: 600 }
  const route = { name: 'N', mode: 'bus', color: '#123456', pricedLike: null } as const
  const { warnings } = await cost({}, [
    { kind: 'add-route', ...route, stops: ['A', 'C'], speed: 20, dwell: 0, bothWays: true, ...hours },
    { kind: 'headway', route: 'R', ...hours, days: ['fri', 'sat'] },
    { kind: 'headway', route: 'R', ...hours, from: 10 * 3600, until: 11 * 3600 },
  ])
  expect(warnings.filter((warning) => warning.startsWith('Change'))).toEqual([
    'Change 1 of "Plan" (a new route) has effect only in part: its feed has no service on Saturday and Sunday, so the route has none then either.',
    'Change 2 of "Plan" (a headway) has effect only in part: the route does not run on Saturday, and a headway adds no days.',
  ])
})

test('a short feed counts its holiday once, and not its thin end', async () => {
  const { sides, method } = await cost({
    ...tripTables({ a: 'A 7:00, C 8:00', b: 'A 9:00, C 10:00', c: 'A 11:00, C 12:00' }),
    'trips.txt': lines('route_id,service_id,trip_id', 'R,week,a', 'R,week,b', 'R,tail,c'),
    'calendar.txt': lines(
      CALENDAR_HEADER,
      'week,1,1,1,1,1,0,0,20260101,20260130',
      'tail,1,1,1,1,1,0,0,20260101,20261231',
    ),
    'calendar_dates.txt': lines('service_id,date,exception_type', 'week,20260119,2'),
  })
  expect(sides[0].year.hours).toBe(3 * WEEKDAYS - 2)
  expect(method.join()).toContain('from 2026-01-01 to 2026-01-30. Each of the other 335 days')
})
