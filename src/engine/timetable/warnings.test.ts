import { describe, expect, it } from 'vitest'
import { OWN_FARES } from '../../core/fares/setup'
import { UNWATCHED } from '../../core/task'
import { networkOf } from '../../core/transit/network'
import { CALENDAR_HEADER, CALLS_HEADER, importTiny, lines, tripTables } from '../../import/testing/feeds'
import { TimetableEngine } from '.'

async function engineOf(files) {
  const { feed } = await importTiny(files)
  return new TimetableEngine(networkOf([{ ...feed, name: 'town' }]), OWN_FARES)
}
const WEDNESDAY = { from: 'A', to: 'C', date: '2026-03-04' }
const warningsOf = (engine, question) =>
  engine.solve({ ...WEDNESDAY, ...question }, UNWATCHED).answer.warnings
const ROUTES = {
  'routes.txt': lines('route_id,route_short_name,route_type,network_id', 'R,1,3,bus', 'S,2,3,feeder'),
}

describe('a ride that only a transfer prices', () => {
  const withFeeders = (count: number) => {
    const [buses, feeders] = ['bus', 'feeder'].map((name) =>
      Array.from({ length: count }, (_, at) => name + at),
    )
    return engineOf({
      ...ROUTES,
      ...tripTables(
        Object.fromEntries([
          ...buses.map((id) => [id, 'A 7:00, B 7:10']),
          ...feeders.map((id) => [id, 'B 7:15, C 7:30']),
        ]),
      ),
      'trips.txt': lines(
        'route_id,service_id,trip_id',
        ...buses.map((id) => `R,week,${id}`),
        ...feeders.map((id) => `S,week,${id}`),
      ),
      'fare_products.txt': lines('fare_product_id,amount,currency', 'single,2.00,EUR', 'onward,0.50,EUR'),
      'fare_leg_rules.txt': lines(
        'leg_group_id,network_id,fare_product_id,transfer_only',
        'b,bus,single,',
        'f,feeder,onward,1',
      ),
      'fare_transfer_rules.txt': lines('from_leg_group_id,to_leg_group_id,fare_transfer_type', 'b,f,1'),
    })
  }

  it('is an estimate only where no transfer leads to it', async () => {
    const engine = await withFeeders(2)
    expect(engine.solve(WEDNESDAY, UNWATCHED).answer).toMatchObject({
      points: [{ cost: '2.50', count: '4' }],
      warnings: [],
    })
    expect(warningsOf(engine, { from: 'B' })).toEqual([
      expect.stringContaining('No fare rule prices some rides on route 2.'),
    ])
  })

  it('is not called an estimate where the journeys are not all looked at', async () => {
    const engine = await withFeeders(50)
    const hedged = [expect.stringContaining('Some rides on route 2 have no fare of their own. Unless')]
    expect(warningsOf(engine, {})).toEqual(hedged)
    const { analysis } = engine.surveyor(
      { settings: { date: WEDNESDAY.date }, destinations: ['C'] },
      UNWATCHED,
    )
    expect(analysis.warnings).toEqual(hedged)
  })
})

/** The routes that an answer says are missing service: '' where it names none, and null where it says nothing. */
const missing = (engine, question) =>
  /Some service(?: on (.*))? is left out/.exec(warningsOf(engine, question).join())?.slice(1).join() ?? null

describe('a junk row of stop_times.txt', () => {
  const ROWS = ['T,7:00,7:00,A,1', 'T,7:20,7:20,C,3', 'U,17:00,17:00,A,1', 'U,17:20,17:20,C,3']
  it.each([
    ['within a trip', 1, ['?,7:10,7:10,B,2'], ['route 1', null]],
    ['at an unknown stop', 1, ['T,7:10,7:10,Z,2'], ['route 1', null]],
    ['that ends a trip', 2, ['?,7:30,7:30,B,4'], ['route 1', null]],
    ['that begins a trip', 2, ['?,16:50,16:50,B,0'], [null, 'route 2']],
    ['with other separators', 0, ['U;17:10;17:10;B;2'], ['route 2', 'route 2']],
    ['that is no call', 4, ['End of file'], [null, null]],
    ['that fits no neighbour', 4, ['?,9:00,9:00,B,2'], ['', '']],
    ['of a trip that is not listed', 2, ['V,8:00,8:00,A,4', 'V,8:20,8:20,C,5'], ['', '']],
  ])('%s warns the answers that it could change', async (_, at, junk, wanted) => {
    const engine = await engineOf({
      ...ROUTES,
      'trips.txt': lines('route_id,service_id,trip_id', 'R,week,T', 'S,week,U'),
      'stop_times.txt': lines(CALLS_HEADER, ...ROWS.toSpliced(at, 0, ...junk)),
    })
    expect([7, 17].map((hour) => missing(engine, { depart: hour * 3600 }))).toEqual(wanted)
    expect(engine.day(WEDNESDAY, UNWATCHED).warnings.length > 0).toBe(wanted.some((each) => each !== null))
  })
})

it('warns of missing service of any day whose runs are still under way', async () => {
  const engine = await engineOf({
    ...tripTables({ T: 'A 7:00, B 30:00, C 56:00', lost: 'A 7:00' }),
    'calendar.txt': lines(CALENDAR_HEADER, 'week,1,0,0,0,0,0,0,20260101,20261231'),
  })
  expect(missing(engine, {})).toBe('route 1')
  expect(missing(engine, { date: '2026-03-05' })).toBeNull()
  expect(missing(engine, { objective: 'latest', arrive: 9 * 3600 })).toBe('route 1')
  expect(missing(engine, { objective: 'latest', arrive: 11 * 3600 })).toBeNull()
})

describe('pathways over kilometres', () => {
  const farApart = (files = {}) =>
    engineOf({
      ...tripTables({ T: 'A 7:00, B 7:10', U: 'D 7:15, C 7:30' }),
      'stops.txt': lines(
        'stop_id,stop_name,stop_lat,stop_lon,location_type',
        'A,A,10.5,20.5,',
        'B,B,10.51,20.5,',
        'D,D,10.6,20.5,',
        'C,C,10.63,20.5,',
        'hall,,,,3',
      ),
      'pathways.txt': lines(
        'from_stop_id,to_stop_id,is_bidirectional,traversal_time',
        'B,hall,0,30',
        'hall,D,0,60',
      ),
      ...files,
    })
  const told = [expect.stringContaining('an implausible change in pathways.txt: B to D, 10.0 km in 90 s.')]

  it('are named on the answers that walk them, even through a node with no position', async () => {
    const engine = await farApart()
    expect(warningsOf(engine, {})).toEqual(told)
    expect(warningsOf(engine, { to: 'B' })).toEqual([])
  })

  it('are not blamed where a transfer gives the time', async () => {
    const transfers = lines('from_stop_id,to_stop_id,transfer_type', 'B,D,1')
    expect(warningsOf(await farApart({ 'transfers.txt': transfers }), {})).toEqual([
      expect.stringContaining('transfers.txt'),
    ])
  })
})

describe('an id that two tables write differently', () => {
  const stops = (...ids: string[]) => ({
    'stops.txt': lines(
      'stop_id,stop_name,stop_lat,stop_lon',
      'A,A,10.5,20.5',
      'C,C,10.54,20.5',
      ...ids.map((id) => `${id},Mill ${id},10.52,20.5`),
    ),
  })
  const told = [expect.stringContaining('two tables write differently')]

  it.each([
    ['service', { 'trips.txt': lines('route_id,service_id,trip_id', 'R,WEEK,T') }, '1'],
    ['route', { 'trips.txt': lines('route_id,service_id,trip_id', 'r,week,T') }, '1'],
    ['stop', tripTables({ T: 'A 7:05, c 7:20' }), '1'],
    [
      'trip on frequencies',
      {
        'frequencies.txt': lines('trip_id,start_time,end_time,headway_secs,exact_times', 't,7:00,7:30,600,1'),
      },
      '3',
    ],
  ])('keeps the service of a %s, with a warning', async (_, files, count) => {
    expect((await engineOf(files)).solve(WEDNESDAY, UNWATCHED).answer).toMatchObject({
      points: [{ time: 900, count }],
      warnings: told,
    })
  })

  it.each(['007', '7.0'])('takes %s for the stop 7, and warns only those who use it', async (id) => {
    const engine = await engineOf({ ...stops('7'), ...tripTables({ T: `A 7:00, ${id} 7:10, C 7:20` }) })
    expect(engine.solve({ ...WEDNESDAY, to: '7' }, UNWATCHED).answer).toMatchObject({
      points: [{ time: 600 }],
      warnings: told,
    })
    expect(warningsOf(engine, {})).toEqual([])
  })

  it('is not guessed where two ids match', async () => {
    const engine = await engineOf({ ...stops('7', '07'), ...tripTables({ T: 'A 7:00, 007 7:10, C 7:20' }) })
    expect(engine.solve({ ...WEDNESDAY, to: '7' }, UNWATCHED).answer).toMatchObject({
      points: [],
      warnings: [expect.stringContaining('is left out')],
    })
  })
})

describe('data that is not followed is named on the answer', () => {
  const transfer = (row: string) => ({
    'transfers.txt': lines('from_stop_id,to_stop_id,transfer_type,min_transfer_time,from_route_id', row),
  })
  const fares = (...rows: string[]) => ({
    'fare_attributes.txt': lines('fare_id,price,currency_type,transfers,agency_id', 'f,2,EUR,0,', ...rows),
  })
  const CHANGING = tripTables({ T: 'A 7:00, B 7:10', U: 'B 7:15, C 7:30' })

  it.each([
    ['transfers.txt (min_transfer_time)', transfer('B,B,0,900,')],
    ['transfers.txt (min_transfer_time)', transfer('B,B,1,900,')],
    ['rows of transfers.txt', transfer('B,B,2,soon,')],
    ['rows of transfers.txt', transfer('B,B,9,900,')],
    ['rows of transfers.txt', transfer(',,3,,R')],
    ['rows of pathways.txt', { 'pathways.txt': lines('from_stop_id,to_stop_id', 'B,gone') }],
    [
      'pickup_type',
      { 'stop_times.txt': lines(`${CALLS_HEADER},pickup_type`, 'T,7:00,,A,1,no', 'T,7:20,,C,2,') },
    ],
    ['fare_rules.txt', { ...fares(), 'fare_rules.txt': lines('fare_id,route_id', 'gone,R') }],
    ['fare_attributes.txt', fares('f,3,EUR,0,')],
    ['fare_attributes.txt', fares('g,1,EUR,0,gone')],
  ])('%s, case %#', async (named, files) => {
    expect(warningsOf(await engineOf({ ...CHANGING, ...files }), {})).toContainEqual(
      expect.stringContaining(named),
    )
  })

  it.each([
    transfer('B,B,0,0,'),
    transfer('B,B,2,120,'),
    transfer('C,C,3,900,'),
    { 'pathways.txt': lines('from_stop_id,to_stop_id', 'lost,gone') },
    fares('f,2,EUR,0,'),
  ])('but not where it cannot matter, case %#', async (files) => {
    expect(warningsOf(await engineOf({ ...CHANGING, ...files }), {})).toEqual([])
  })
})
