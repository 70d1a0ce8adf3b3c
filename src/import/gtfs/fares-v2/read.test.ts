import { describe, expect, test } from 'vitest'
import { parseIsoDay } from '../../../core/days'
import { unpricedRoutes } from '../../../core/fares/coverage'
import { describeFares } from '../../../core/fares/describe'
import { designFrom } from '../../../core/fares/design/from'
import { type FareChoices, riderOptions } from '../../../core/fares/pricing'
import { OWN_FARES } from '../../../core/fares/setup'
import { pricedLike, scaledFares } from '../../../core/fares/transforms'
import { chargesOf, fareOf } from '../../../core/testing/journeys'
import { networkOf } from '../../../core/transit/network'
import { CALENDAR_HEADER, importTiny, lines, summaryOf } from '../../testing/feeds'
import type { Files } from '../../testing/zips'

const products = (...rows: string[]) => ({
  'fare_products.txt': lines('fare_product_id,amount,currency,rider_category_id,fare_media_id', ...rows),
})
const legs = (...rows: string[]) => ({ 'fare_leg_rules.txt': lines(...rows) })
const transfers = (...rows: string[]) => ({
  'fare_transfer_rules.txt': lines(
    'from_leg_group_id,to_leg_group_id,fare_transfer_type,fare_product_id,transfer_count,duration_limit,duration_limit_type',
    ...rows,
  ),
})
const BASE = {
  'routes.txt': lines('route_id,route_type,network_id', 'R,3,bus', 'M,1,metro'),
  'fare_attributes.txt': lines('fare_id,price,currency_type,transfers', 'old,99,USD,0'),
  ...products('low,2,EUR', 'high,3,EUR', 'fee,0.50,EUR', 'rebate,-0.50,EUR', 'both,4,EUR'),
  ...legs('leg_group_id,network_id,fare_product_id', 'b,bus,low', 'm,metro,high'),
}
const AREAS = {
  'areas.txt': lines('area_id,area_name', 'in,Centre', 'out,Suburbs'),
  'stop_areas.txt': lines('area_id,stop_id', 'in,A', 'in,B', 'out,C'),
}

async function town(changes: Files = {}) {
  return networkOf([{ ...(await importTiny({ ...BASE, ...changes })).feed, name: 'town' }])
}

test('Fares v2 goes before v1', async () => {
  const { feed, problems } = await importTiny(BASE)
  expect(problems).toEqual([])
  expect(describeFares(feed)).toBe('GTFS Fares v2: 5 products in EUR, by network, no transfers')
  expect(chargesOf(await town(), 'R A B 7:00, M B C 7:20')).toEqual(['200 Fare low', '300 Fare high'])
})

test.each([
  ['b,m,0,fee', '50 Transfer from b to m (fee)'],
  ['b,m,1,fee', '350 Fare high. Transfer from b to m (fee)'],
  ['b,m,1,rebate', '250 Fare high. Transfer from b to m (rebate)'],
  ['b,m,2,both', '200 Transfer from b to m (both), a price for both rides together'],
  ['m,b,0,', '300 Fare high'],
  [',,0,,-1', '0 Free transfer'],
  ['b,m,0,,,1740,0', '300 Fare high'],
  ['b,m,0,,,1200,1', '0 Free transfer from b to m within 20 minutes'],
  ['b,m,0,,,600,2', '0 Free transfer from b to m within 10 minutes'],
  ['b,m,0,,,1140,3', '300 Fare high'],
])('the transfer rule %s', async (rule, charge) => {
  expect(chargesOf(await town(transfers(rule)), 'R A B 7:00, M B C 7:20')[1]).toBe(charge)
})

test('repeated transfers take the lowest count that is left, and are timed from the first leg', async () => {
  const network = await town(transfers('b,b,0,,1,3600,1', 'b,b,0,fee,-1,3600,1'))
  const charges = chargesOf(network, 'R A B 7:00, R B C 7:20, R C B 7:40, R B A 8:10')
  expect(charges.map((charge) => parseInt(charge))).toEqual([200, 0, 50, 200])
})

test('a rule_priority column, even an empty one, changes what a blank matches', async () => {
  const rules = ['bus,high', ',low']
  expect(fareOf(await town(legs('network_id,fare_product_id', ...rules)), 'R A B 7:00')).toBe(300)
  expect(fareOf(await town(legs('network_id,fare_product_id,rule_priority', ...rules)), 'R A B 7:00')).toBe(
    200,
  )
  expect(
    fareOf(await town(legs('network_id,fare_product_id,rule_priority', 'bus,high,1', ',low')), 'R A B 7:00'),
  ).toBe(300)
})

test('join rules make one leg of two rides', async () => {
  const network = await town({
    ...AREAS,
    ...legs('from_area_id,to_area_id,fare_product_id', 'in,in,low', 'in,out,high'),
    'fare_leg_join_rules.txt': lines('from_network_id,to_network_id', 'metro,metro'),
  })
  expect(chargesOf(network, 'M A B 7:00, M B C 7:20')).toEqual([
    '300 Fare high from Centre to Suburbs, for this and the next ride',
    '0 Priced as one with the ride before',
  ])
  expect(fareOf(network, 'R A B 7:00, M B C 7:20')).toBe(500)
  expect(designFrom(network).design.price).toMatchObject({ kind: 'zones', pairs: { length: 2 } })
})

test("a station's areas cover its stops, but for those with their own", async () => {
  const { feed } = await importTiny({
    ...BASE,
    ...AREAS,
    'stops.txt': lines(
      'stop_id,stop_lat,stop_lon,location_type,parent_station',
      'A,1,1,,S',
      'B,1,2,,S',
      'C,1,3',
      'S,1,1,1',
    ),
    'stop_areas.txt': lines('area_id,stop_id', 'in,S', 'out,B'),
    'networks.txt': lines('network_id', 'rapid'),
    'route_networks.txt': lines('network_id,route_id', 'rapid,R'),
  })
  expect(feed.faresV2).toMatchObject({ stopAreas: [[0], [1], [], [0]], routeNetworks: [0, 2] })
  expect(unpricedRoutes(networkOf([{ ...feed, name: 'town' }]))).toEqual([0])
})

test('timeframes go by the local clock and the local date', async () => {
  const network = await town({
    'stops.txt': lines('stop_id,stop_lat,stop_lon,stop_timezone', 'A,1,1', 'B,1,2,Europe/Madrid', 'C,1,3'),
    'calendar.txt': lines(
      CALENDAR_HEADER,
      'week,1,1,1,1,1,0,0,20260101,20261231',
      'sun,0,0,0,0,0,0,1,20260101,20261231',
    ),
    'timeframes.txt': lines(
      'timeframe_group_id,start_time,end_time,service_id',
      'peak,0:00,8:00,week',
      'peak,0:00,0:30,sun',
    ),
    ...legs('from_timeframe_group_id,fare_product_id,rule_priority', 'peak,high,1', ',low'),
  })
  const on = (date: string, ride: string) =>
    fareOf(network, ride, OWN_FARES, { date: parseIsoDay(date) ?? 0 })
  expect(
    ['R A B 7:59', 'R A B 8:00', 'R B C 7:30', 'R A B 24:10'].map((ride) => on('2026-03-06', ride)),
  ).toEqual([300, 200, 200, 200])
  // Clocks go forward on this Sunday, so its times count from 23:00 the day before.
  expect(['R A B 0:10', 'R A B 1:10'].map((ride) => on('2026-03-29', ride))).toEqual([200, 300])
})

test('the rider is of the default category and takes the cheapest medium, unless told', async () => {
  const network = await town({
    'rider_categories.txt': lines(
      'rider_category_id,rider_category_name,is_default_fare_category',
      'a,Adult,1',
      'y,Youth,0',
    ),
    'fare_media.txt': lines('fare_media_id,fare_media_name,fare_media_type', 'cash,,0', 'card,Go Card,2'),
    ...products(
      'low,2,EUR,a,cash',
      'low,2.20,EUR,a,card',
      'low,1,EUR,y',
      'swap,0,EUR,,card',
      'high,3,EUR,,card',
    ),
    ...transfers('b,b,0,swap,-1'),
  })
  const charges = (rides: string, choices: FareChoices = {}) => chargesOf(network, rides, OWN_FARES, choices)
  expect(charges('R A B 7:00')).toEqual(['200 Fare low (Cash)'])
  expect(charges('R A B 7:00, R B C 7:20')).toEqual(['220 Fare low (Go Card)', '0 Free transfer on b (swap)'])
  expect(charges('R A B 7:00', { riderCategory: 'youth', medium: 'card' })).toEqual([
    '100 Fare low (Youth, Go Card)',
  ])
  expect(charges('M A B 7:00', { medium: 'Cash' })).toEqual([expect.stringContaining('estimated')])
  expect(riderOptions(network).media.map(({ name }) => name)).toEqual(['Cash', 'Go Card'])
  expect(() => charges('R A B 7:00', { riderCategory: 'dog' })).toThrow(
    'There is no rider category "dog". Choose one of: Adult (a), Youth (y).',
  )
})

test('scenarios scale products, and put a route into the network of another', async () => {
  const { feeds } = await town()
  const scaled = scaledFares(feeds, OWN_FARES, 150)
  expect(fareOf(networkOf(pricedLike(scaled.feeds, OWN_FARES, 'town', 0, 1).feeds), 'R A B 7:00')).toBe(450)
})

test('a rule that names what the feed lacks is never widened', async () => {
  const changes = legs('network_id,from_area_id,fare_product_id', 'bus,far,fee', 'bus,,gone', 'bus,,high')
  expect(summaryOf((await importTiny({ ...BASE, ...changes })).problems)).toEqual([
    'noted fare_leg_rules.txt:2 A fare rule names a network, area, timeframe or leg group that the feed lacks.',
    'skipped fare_leg_rules.txt:3 A fare rule names no product of fare_products.txt.',
  ])
  expect(fareOf(await town(changes), 'R A B 7:00')).toBe(300)
})

test('with no usable leg rule, v1 stays in force', async () => {
  expect(fareOf(await town(legs('network_id,amount', 'bus,2')), 'R A B 7:00')).toBe(9900)
})

test.each([
  [products('low,two,EUR'), 'amount "two" is not an amount'],
  [products('low,"-1,250",EUR'), 'may have decimals or thousands'],
  [products('low,2,XXX'), 'stands for no currency'],
  [{ 'fare_transfer_rules.txt': lines('from_leg_group_id,to_leg_group_id', 'b,b') }, 'fare_transfer_type'],
  [{ 'fare_transfer_rules.txt': lines('fare_transfer_type,amount', '0,1') }, 'is from a draft'],
  [{ 'stop_areas.txt': lines('zone,stop', 'in,A') }, 'area_id'],
  [transfers('b,m,3'), 'fare_transfer_type "3" is none of 0, 1, 2'],
  [transfers('b,b,0,,0'), 'transfer_count "0" is neither -1 nor 1 or more'],
])('what cannot be read costs a warning (%#)', async (changes, message) => {
  const { feed, problems } = await importTiny({ ...BASE, ...changes })
  expect(problems.flatMap(({ examples }) => examples.map(({ detail }) => detail)).join()).toContain(message)
  expect(feed.cautions).toContainEqual({
    bearsOn: 'fares',
    text: expect.stringContaining(Object.keys(changes)[0]),
  })
  expect(feed.faresV2?.transferRules ?? []).toEqual([])
})

test('distance columns are named as unused', async () => {
  const { feed } = await importTiny({ ...BASE, ...legs('fare_product_id,max_distance', 'low,5000') })
  expect(feed.cautions).toMatchObject([{ bearsOn: 'fares', unused: { column: 'max_distance' } }])
})

test('a transfer-only rule prices only a leg that a transfer leads to, whatever its priority', async () => {
  const network = await town({
    ...legs(
      'leg_group_id,network_id,fare_product_id,transfer_only,rule_priority',
      'b,bus,low',
      'm,metro,high',
      'on,bus,fee,1,5',
    ),
    ...transfers('m,on,1,,,1800,1'),
  })
  const journeys = [
    'R A B 7:00',
    'R A B 7:00, R B C 7:20',
    'M A B 7:00, R B C 7:20',
    'M A B 7:00, R B C 7:40',
  ]
  expect(journeys.map((rides) => fareOf(network, rides))).toEqual([200, 400, 350, 500])
})

describe('a transfer that asks for a product', () => {
  const HEADER =
    'from_leg_group_id,to_leg_group_id,fare_transfer_type,transfer_count,filter_fare_product_id,fare_product_behavior'
  const withPass = (...rows: string[]) =>
    town({
      ...legs('leg_group_id,network_id,fare_product_id', 'b,bus,low', 'b,bus,high', 'm,metro,both'),
      'fare_transfer_rules.txt': lines(HEADER, ...rows),
    })

  test('needs it bought, not picked up on a free transfer', async () => {
    const network = await withPass('b,b,0,1', 'b,b,0,-1,high')
    expect(fareOf(network, 'R A B 7:00, R B C 7:20')).toBe(200)
    expect(fareOf(network, 'R A B 7:00, R B C 7:20, R C A 7:40')).toBe(300)
  })

  test('needs it on the second leg too under fare_product_behavior 1', async () => {
    expect(fareOf(await withPass('b,m,0,,high'), 'R A B 7:00, M B C 7:20')).toBe(300)
    expect(fareOf(await withPass('b,m,0,,high,1'), 'R A B 7:00, M B C 7:20')).toBe(600)
  })
})

describe('media', () => {
  const RIDES = 'R A B 7:00, M B C 7:20'
  const BUS_CARD = products('low,2,EUR,,cash', 'low,1.80,EUR,,card', 'high,3,EUR,,cash', 'fee,0.50,EUR')

  test('are mixed only where that skips no transfer rule', async () => {
    expect(fareOf(await town(BUS_CARD), RIDES)).toBe(480)
    expect(fareOf(await town({ ...BUS_CARD, ...transfers('b,m,1,fee') }), RIDES)).toBe(550)
  })

  test('do not escape a fee by not selling it', async () => {
    const sold = products('low,2,EUR,,card', 'low,2,EUR,,cash', 'high,3,EUR', 'fee,0.50,EUR,,cash')
    expect(fareOf(await town({ ...sold, ...transfers('b,m,1,fee') }), RIDES)).toBe(550)
  })

  test('have their own price before one that names no medium', async () => {
    const network = await town(products('low,2,EUR', 'low,2.20,EUR,,card', 'high,3,EUR'))
    expect(chargesOf(network, 'R A B 7:00', OWN_FARES, { medium: 'card' })).toEqual(['220 Fare low (card)'])
    expect(chargesOf(network, 'R A B 7:00')).toEqual(['200 Fare low'])
  })
})

test('a seated ride is priced as a change where it enters another network', async () => {
  const network = await town(transfers('b,m,0,fee,,1200,1'))
  expect(fareOf(network, 'R A B 7:00 = R B C 7:20')).toBe(200)
  expect(fareOf(network, 'R A B 7:00 = M B C 7:20')).toBe(250)
  expect(fareOf(network, 'R A B 7:00 = M B C 7:21')).toBe(500)
})
