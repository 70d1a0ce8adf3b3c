import { expect, test } from 'vitest'
import { fareOf } from '../../core/testing/journeys'
import { networkOf } from '../../core/transit/network'
import { importTiny, lines, summaryOf } from '../testing/feeds'

const fares = (...rows: string[]) => ({
  'fare_attributes.txt': lines('fare_id,price,currency_type,transfers,transfer_duration,agency_id', ...rows),
})
const rules = (...rows: string[]) => ({
  'fare_rules.txt': lines('fare_id,route_id,origin_id,destination_id,contains_id', ...rows),
  'stops.txt': lines('stop_id,stop_lat,stop_lon,zone_id', 'A,1,1,in', 'B,1,1.01,in', 'C,1,1.02,out'),
})

test("a fare's rules are read together", async () => {
  const { feed, problems } = await importTiny({
    ...fares('F,2.50,usd,1,5400,bus', 'G,3,USD'),
    ...rules('F,R', 'F,R,in,out', 'F,,in,out,in', 'F,,,in,out'),
  })
  expect(problems).toEqual([])
  expect(feed.faresV1).toEqual([
    {
      id: 'F',
      price: '2.50',
      currency: 'USD',
      transfers: 1,
      transferDuration: 5400,
      agency: 0,
      routes: [0],
      zonePairs: [
        ['in', 'out', 0],
        ['in', 'out'],
        ['', 'in'],
      ],
      contains: ['in', 'out'],
    },
    {
      id: 'G',
      price: '3',
      currency: 'USD',
      transfers: null,
      transferDuration: null,
      agency: null,
      routes: null,
      zonePairs: null,
      contains: null,
    },
  ])
})

test('a rule that names what the feed lacks never widens its fare', async () => {
  const { feed, problems } = await importTiny({
    ...fares('F,1,USD', 'G,1,USD', 'H,1,USD,,,tram'),
    ...rules('F,gone', 'G,,far', 'X,R', 'H,R'),
  })
  expect(feed.faresV1).toMatchObject([{ routes: [] }, { zonePairs: [['far', '']] }, { routes: [] }])
  expect(summaryOf(problems)).toEqual([
    'noted fare_attributes.txt:4 A fare names an agency that the feed lacks.',
    'noted fare_rules.txt:2 A fare rule names a route that routes.txt lacks.',
    'noted fare_rules.txt:3 A fare rule names a zone that no stop has.',
    'skipped fare_rules.txt:4 A fare rule names a fare that fare_attributes.txt lacks.',
  ])
})

test('any agency_id means the one agency that has none', async () => {
  const { feed, problems } = await importTiny({
    ...fares('F,1,USD,,,1'),
    'agency.txt': lines('agency_timezone', 'UTC'),
  })
  expect([feed.faresV1, problems]).toMatchObject([[{ agency: 0, routes: null }], []])
})

test('a free fare with no rules is kept, with a warning', async () => {
  const { feed, problems } = await importTiny({ ...fares('F,0,USD', 'G,0.00,USD'), ...rules('F,R') })
  expect(feed.faresV1).toHaveLength(2)
  expect(summaryOf(problems)).toEqual([
    'noted fare_attributes.txt:3 A free fare has no rules, which makes every ride free.',
  ])
})

test('a decimal comma is read', async () => {
  const { feed } = await importTiny({
    'fare_attributes.txt': lines('fare_id;price;currency_type', 'F;4,80;BRL', 'G;1,250;TND', 'H;２１０;JPY'),
  })
  expect(feed.faresV1.map((fare) => fare.price)).toEqual(['4.80', '1.250', '210'])
})

test.each([
  ['F,"1,250",JPY', 'price "1,250" may have decimals or thousands'],
  ['F,-1,USD', 'price "-1" is not an amount'],
  ['F,,USD', 'a blank price is not an amount'],
  ['F,2,50,USD', 'currency_type "50" is not a currency code'],
  ['F,14,XXX', 'currency_type "XXX" stands for no currency'],
  ['F,2,USD,some', 'transfers "some" is not a whole number'],
])('%s costs that fare and a warning', async (row, message) => {
  const { feed, problems } = await importTiny({ ...fares(row, 'G,3,EUR'), ...rules('F,R') })
  expect(feed.faresV1.map(({ id }) => id)).toEqual(['G'])
  expect(problems).toMatchObject([{ examples: [{ line: 2, detail: expect.stringContaining(message) }] }])
  expect(feed.cautions).toEqual([{ bearsOn: 'fares', text: expect.stringContaining('fare_attributes.txt') }])
})

test('fares whose rules cannot be read are left out, not widened', async () => {
  const { feed } = await importTiny({
    ...fares('F,1,USD'),
    'fare_rules.txt': lines('ticket,route_id', 'F,R'),
  })
  expect(feed).toMatchObject({ faresV1: [], cautions: [{ text: expect.stringContaining('fare_rules.txt') }] })
})

test('zones in a row with a route hold on that route alone', async () => {
  const { feed } = await importTiny({
    'routes.txt': lines('route_id,route_type', 'R,3', 'S,3', 'T,3'),
    ...fares('low,1,USD', 'high,5,USD,0'),
    ...rules('low,R,in,in', 'low,R', 'low,S,in,out', 'low,T', 'low,gone,in,out'),
  })
  const network = networkOf([{ ...feed, name: 'town' }])
  const journeys = [
    'R A B 7:00',
    'R A C 7:00',
    'S A C 7:00',
    'T C A 7:00',
    'R A B 7:00, S B C 7:20',
    'T A B 7:00, S B C 7:20',
  ]
  expect(journeys.map((rides) => fareOf(network, rides))).toEqual([100, 500, 100, 100, 200, 100])
})
