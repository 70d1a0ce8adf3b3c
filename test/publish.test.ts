import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { flatDesign } from '../src/core/fares/design/design'
import { NO_DEBUGGING } from '../src/core/fares/structure/structure'
import { CALLS_HEADER, lines, TINY } from '../src/import/testing/feeds'
import { type Files, zipOf } from '../src/import/testing/zips'
import type { Area } from '../src/shared/area'
import type { Change } from '../src/shared/scenario'
import { projectOf, rowsOf, textsOf } from './support/publishing'

const TOWN = {
  ...TINY,
  'routes.txt': lines('route_id,route_short_name,route_type', 'R,1,3', 'S,2,3'),
  'trips.txt': lines('route_id,service_id,trip_id,Depot Code', 'R,week,T,"north, 2"', 'S,week,U,south'),
  'stop_times.txt': lines(
    `${CALLS_HEADER},note`,
    ...['T,7:05:00,7:05:00,A,10,=a', 'T,,,B,20,b', 'T,7:25:00,7:25:00,C,30,c'],
    ...['U,8:00:00,8:00:00,B,1,d', 'U,8:10:00,8:10:00,C,2,e'],
  ),
  'fare_attributes.txt': lines('fare_id,price,currency_type,payment_method,transfers', 'one,1.25,EUR,1,0'),
  'fare_rules.txt': lines('fare_id,route_id', 'one,R'),
  'depots.txt': '\ufeffdepot ; size\r\nnorth ; 3\r\n',
  'locations.geojson': '{"type":"FeatureCollection","features":[]}',
}

async function exported(changes: Change[], files: Files = {}, area?: Area, currency?: string) {
  const { publish } = await projectOf({ town: await zipOf({ ...TOWN, ...files }) }, area)
  const { zip, lost, notes } = await publish(changes, [], currency)
  const texts = textsOf(zip)
  const changed = Object.keys(texts).filter(
    (name) =>
      texts[name].replace('\ufeff', '') !==
      (TOWN as Record<string, string | undefined>)[name]?.replace('\ufeff', ''),
  )
  return { texts, changed, lost, notes }
}

test('with no change, every file is as it was', async () => {
  const { texts, changed, lost, notes } = await exported([])
  expect(Object.keys(texts).sort()).toEqual(Object.keys(TOWN).sort())
  expect([changed, lost, notes]).toEqual([[], [], []])
})

test('a closed stop changes its own cells alone', async () => {
  const { texts, changed } = await exported([{ kind: 'close-stop', stop: 'B' }])
  expect(changed).toEqual(['stop_times.txt'])
  expect(texts['stop_times.txt'].split('\n').slice(0, 3)).toEqual([
    `${CALLS_HEADER},note,pickup_type,drop_off_type`,
    'T,7:05:00,7:05:00,A,10,=a,,',
    'T,,,B,20,b,1,1',
  ])
})

test('a new headway is one row, on a trip with the unknown columns of its model', async () => {
  const { texts } = await exported([
    { kind: 'headway', route: 'R', from: 8 * 3600, until: 9 * 3600, headway: 600 },
  ])
  expect(rowsOf(texts['frequencies.txt'])).toEqual([
    { trip_id: 'T-2', start_time: '08:00:00', end_time: '08:50:01', headway_secs: '600', exact_times: '1' },
  ])
  expect(rowsOf(texts['trips.txt']).map((row) => [row.trip_id, row['Depot Code']])).toEqual([
    ['T', 'north, 2'],
    ['U', 'south'],
    ['T-2', 'north, 2'],
  ])
  expect(rowsOf(texts['calendar.txt'])[1]).toMatchObject({ friday: '1', saturday: '0', end_date: '20261231' })
  expect(texts['calendar_dates.txt']).toBeUndefined()
})

test('a removed route goes with what names it, unless a fare does', async () => {
  const translations = lines('table_name,record_id,translation', 'trips,U,x', 'routes,S,y', 'routes,R,z')
  const { texts } = await exported([{ kind: 'remove-route', route: 'S' }], {
    'translations.txt': translations,
  })
  expect(rowsOf(texts['routes.txt'])).toMatchObject([{ route_id: 'R' }])
  expect(rowsOf(texts['translations.txt'])).toMatchObject([{ translation: 'z' }])
  expect((await exported([{ kind: 'remove-route', route: 'R' }])).changed).toEqual([
    'stop_times.txt',
    'trips.txt',
  ])
})

test('scaled fares stay in their version, and designed ones become Fares v2', async () => {
  const scaled = await exported([{ kind: 'scale-fares', percent: 10 }])
  expect(scaled.changed).toEqual(['fare_attributes.txt'])
  expect(scaled.texts['fare_attributes.txt']).toContain('one,1.38,EUR,1,0')
  const { texts, lost } = await exported([{ kind: 'fares', design: { ...flatDesign('EUR', '2'), cap: '5' } }])
  expect(texts['fare_attributes.txt']).toBeUndefined()
  expect(rowsOf(texts['fare_products.txt'])).toMatchObject([{ amount: '2.00', currency: 'EUR' }])
  expect(lost).toEqual([expect.stringContaining('the cap of 5 is left out')])
})

test('a fare structure asks for a currency where no feed has one', async () => {
  const structure = {
    maxDiscountedTransfers: 0,
    transferTimeAllowance: 0,
    fareCap: null,
    types: [],
    transfers: [],
    routes: [],
    debug: NO_DEBUGGING,
  }
  const files = { 'fare_attributes.txt': undefined, 'fare_rules.txt': undefined }
  await expect(exported([{ kind: 'fare-structure', name: 'r5r', structure }], files)).rejects.toThrow(
    'names no currency',
  )
})

test('a code page becomes UTF-8', async () => {
  const stops = TOWN['stops.txt'].replace('Praça', 'Центральный вокзал').replace('Mill', 'Улица Ленина')
  const { texts, notes } = await exported([], { 'stops.txt': iconv.encode(stops, 'windows-1251') })
  expect(texts['stops.txt']).toBe(stops)
  expect(notes.join()).toContain('UTF-8')
})

test('a cut feed is written whole, and names the trips that a change did not reach', async () => {
  const files = { 'trips.txt': lines('route_id,service_id,trip_id', 'R,week,T', 'R,week,U') }
  const slower: Change = { kind: 'pace', route: 'R', percent: -50, dwell: null }
  const { texts, lost } = await exported([slower], files, [20.499, 10.499, 20.501, 10.501])
  expect(rowsOf(texts['stop_times.txt']).map((row) => row.arrival_time)).toEqual([
    '8:00:00',
    '8:10:00',
    '07:05:00',
    '07:15:00',
    '07:45:00',
  ])
  expect(lost).toEqual([expect.stringContaining('not imported (1)')])
})
