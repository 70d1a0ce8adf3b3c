import { describe, expect, test } from 'vitest'
import { isoDay } from '../src/core/days'
import { OWN_FARES } from '../src/core/fares/setup'
import { UNWATCHED } from '../src/core/task'
import { networkOf } from '../src/core/transit/network'
import { TimetableEngine } from '../src/engine/timetable'
import { CALENDAR_HEADER, CALLS_HEADER, importTiny, lines, TINY } from '../src/import/testing/feeds'

const STOPS = ['stop_id,stop_lat,stop_lon', 'A,38.7,-9.1', 'B,38.71,-9.1', 'C,38.74,-9.1', 'D,38.76,-9.1']
const CALLS = [
  'T,7:05,,A,1',
  'T,7:10,,B,2',
  'T,7:20,,C,3',
  'U,7:30,,C,1',
  'U,7:40,,D,2',
  'V,7:30,,A,1',
  'V,7:50,,D,2',
]

/** On weekdays route 1 runs A, B, C and route 2 runs C, D. Route 3 runs at weekends. */
const TOWN = {
  'stops.txt': lines(...STOPS),
  'routes.txt': lines('route_id,route_type', '1,3', '2,3', '3,3'),
  'calendar.txt': TINY['calendar.txt'] + lines('end,0,0,0,0,0,1,1,20260101,20261231'),
  'trips.txt': lines('route_id,service_id,trip_id', '1,week,T', '2,week,U', '3,end,V'),
  'stop_times.txt': lines(CALLS_HEADER, ...CALLS),
  'fare_attributes.txt': lines('fare_id,price,currency_type,payment_method,transfers', 'F,2,EUR,0,'),
}
const SATURDAY = '2026-03-07'

const withCalls = (columns: string, changed: Record<number, string>) => ({
  'stop_times.txt': lines(CALLS_HEADER + columns, ...CALLS.map((row, index) => changed[index] ?? row)),
})

async function townWith(changes) {
  const { feed, problems } = await importTiny({ ...TOWN, ...changes })
  const engine = new TimetableEngine(networkOf([{ ...feed, name: 'town' }]), OWN_FARES)
  const settings = { date: '2026-03-04', depart: 7 * 3600 }
  return {
    engine,
    summary: problems.map(({ file, what }) => `${file}: ${what}`),
    ask: (from = 'A', to = 'C', date = settings.date) =>
      engine.solve({ ...settings, from, to, date }, UNWATCHED).answer.warnings,
    survey: () => engine.surveyor({ settings, destinations: ['C'] }, UNWATCHED).analysis.warnings,
  }
}
const only = (pattern: RegExp) => [expect.stringMatching(pattern)]

describe('unused data', () => {
  test('is not named where it is harmless, blank or a default', async () => {
    const { summary, ask, survey } = await townWith({
      'routes.txt': lines('route_id,route_type,route_url,continuous_pickup,toll', '1,3,x,1.0,', '2,3', '3,3'),
      'translations.txt': lines('table_name,translation', 'stops,Moinho'),
      'fare_capping.txt': 'cap_id;amount\n;\n',
      'README.txt': lines('Fares', 'Ask the driver'),
    })
    expect([summary, ask(), survey()]).toEqual([[], [], []])
  })

  test('on fares is named in the summary, and in one warning', async () => {
    const { summary, ask, survey } = await townWith({
      'fare_attributes.txt': lines('fare_id,price,currency_type,transfers,night_price', 'F,2,EUR,,3'),
      'fare_capping.txt': lines('cap_id,amount', 'day,5'),
      'depots.txt': lines('Depots (2026):', 'depot_id,size', 'north,5'),
    })
    expect(summary).toEqual([
      'fare_attributes.txt: A column is not used: night_price.',
      'fare_capping.txt: This table is not used.',
      'depots.txt: This table is not used.',
    ])
    expect(ask()).toEqual(only(/not used: fare_attributes.txt \(night_price\), fare_capping.txt\.$/))
    expect(survey()).toEqual(ask())
  })

  test('is told from a missing limit on transfers, which warns too', async () => {
    const { summary, ask } = await townWith({
      'fare_attributes.txt': lines('fare_id,price,currency_type', 'F,2,EUR'),
    })
    expect(summary).toEqual(only(/column transfers, which GTFS requires, is missing/))
    expect(ask()).toEqual(only(/^Fares may be too low/))
  })

  test('of one route warns only while that route runs', async () => {
    const { ask } = await townWith(withCalls(',continuous_pickup', { 5: 'V,7:30,,A,1,0' }))
    expect([ask(), ask('A', 'D', SATURDAY)]).toEqual([[], only(/stop_times.txt \(continuous_pickup\)/)])
  })

  test('on booking warns those who get on or off there', async () => {
    const { ask, survey } = await townWith(withCalls(',pickup_type', { 1: 'T,7:10,,B,2,2' }))
    expect([ask(), ask('B'), survey()]).toEqual([[], only(/booked/), only(/booked/)])
  })
})

test('feed_info.txt holds the default date, and warns outside its dates', async () => {
  const { engine, ask } = await townWith({
    'feed_info.txt': lines('feed_start_date,feed_end_date', '20260601,20260630'),
  })
  expect(isoDay(engine.typicalDay)).toMatch(/^2026-06/)
  expect(ask()).toEqual(only(/feed_info.txt.*from 2026-06-01 until 2026-06-30/))
  expect([ask('A', 'C', '2026-06-01'), ask('A', 'C', '2026-06-30')]).toEqual([[], []])
})

describe('answers say', () => {
  test('that the dates of feed_info.txt cannot be read, unless another row gives them', async () => {
    const info = (...rows: string[]) => ({ 'feed_info.txt': lines('feed_lang,feed_end_date', ...rows) })
    expect((await townWith(info('en,soon'))).ask()).toEqual(only(/feed_info.txt cannot be read/))
    expect((await townWith(info(',date', 'en,20260201', 'end'))).ask()).toEqual(only(/until 2026-02-01/))
  })

  test('that service is left out, on its days', async () => {
    const { ask } = await townWith(withCalls(',location_id', { 6: 'V,,,,2,north' }))
    expect(ask()).toEqual([])
    expect(ask('A', 'D', SATURDAY)).toContainEqual(expect.stringMatching(/route 3 is left out.*on demand/))
  })

  test('that a calendar is faulty', async () => {
    const calendar = lines(
      CALENDAR_HEADER,
      'week,1,1,1,1,1,0,0,20260101,20261231',
      'end,1,1,1,1,1,1,1,20261231,20260101',
    )
    expect((await townWith({ 'calendar.txt': calendar })).ask()).toEqual(only(/left out.*calendar.txt/))
  })

  test('that a time which they use is an estimate', async () => {
    const { ask } = await townWith(withCalls('', { 2: 'T,,,C,3' }))
    expect([ask('A', 'B'), ask()]).toEqual([[], only(/estimates/)])
  })
})

describe('geography', () => {
  const withD = (row: string) => ({ 'stops.txt': lines(...STOPS.slice(0, -1), row) })

  test.each([
    ['D,-9.1,38.76', /stops.txt: A stop seems to have its latitude and longitude swapped/],
    ['D,38.76,9.1', /stops.txt: A stop lies implausibly far/],
    ['D,0,0', /stops.txt: .* lies at 0,0/],
  ])('names the stop %s', async (row, told) => {
    const { summary, ask } = await townWith(withD(row))
    expect(summary).toContainEqual(expect.stringMatching(told))
    expect(ask()).toEqual(only(/the position of D /))
  })

  test('accepts a far stop that takes its time to reach', async () => {
    const slow = withCalls('', { 4: 'U,12:00,,D,2', 6: 'V,12:00,,D,2' })
    expect((await townWith({ ...withD('D,41.1,-8.6'), ...slow })).summary).toEqual([])
  })

  test('names an impossible speed to those who ride at it', async () => {
    const { summary, ask } = await townWith({ ...withD('D,39,-9.1'), ...withCalls('', { 4: 'U,7:31,,D,2' }) })
    expect([summary, ask(), ask('C', 'D')]).toEqual([only(/impossible speed/), [], only(/impossible speed/)])
  })

  test('names a feed that is swapped throughout', async () => {
    const rows = STOPS.slice(1).map((row) => row.replace(/,(.*),(.*)/, ',$2,$1'))
    const { summary, ask } = await townWith({ 'stops.txt': lines(STOPS[0], ...rows) })
    expect([summary, ask()]).toEqual([only(/All stops.*swapped/), only(/swapped/)])
  })
})
