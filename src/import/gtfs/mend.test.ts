import { describe, expect, test } from 'vitest'
import { parseIsoDay } from '../../core/days'
import { runsOn } from '../../core/transit/calendar'
import { CALENDAR_HEADER, CALLS_HEADER, importTiny, lines, TINY, tripsOf, tripTables } from '../testing/feeds'
import { brokenPromises } from '../testing/soundness'

const calls = (columns: string, ...rows: string[]) => ({
  'stop_times.txt': lines(CALLS_HEADER + columns, ...rows),
})
const frequencies = (row: string) => ({
  'frequencies.txt': lines('trip_id,start_time,end_time,headway_secs', row),
})

describe('a trip is kept', () => {
  test.each([
    ['A 7:00, B 7:05, C', 'A 7:00, B 7:05, C 7:20'],
    ['A, B 7:05, C 7:20', 'A 7:00, B 7:05, C 7:20'],
    ['A, B 0:01, C 0:16', 'B 0:01, C 0:16'],
    ['A 7:00, Z 7:10, C 7:20', 'A 7:00, C 7:20'],
    ['A 7:00, B 7:75, C 7:20', 'A 7:00, B 7:05, C 7:20'],
    ['A 15:00, B 0:00, C 15:20', 'A 15:00, B 15:05, C 15:20'],
    ['A 7:00, B 7:10/7:09, C 7:20', 'A 7:00, B 7:10, C 7:20'],
    ['A 7:00, B 7:21, C 7:20, A 7:40', 'A 7:00, B 7:05, C 7:20, A 7:40'],
  ])('"%s" as "%s"', async (given, kept) => {
    const { feed, problems } = await importTiny(tripTables({ T: given }))
    expect([tripsOf(feed), brokenPromises(feed)]).toEqual([{ T: kept }, []])
    expect(problems).not.toEqual([])
    expect(feed.cautions).toHaveLength(1)
  })

  test('with one time, at the pace of its route, and not where none is known', async () => {
    const paced = await importTiny(tripTables({ T: 'A 8:00, B, C', U: 'A 7:00, C 7:40' }))
    expect(tripsOf(paced.feed).T).toBe('A 8:00, B 8:10, C 8:40')
    expect(tripsOf((await importTiny(tripTables({ T: 'A 8:00, B, C' }))).feed)).toEqual({})
  })

  test.each([
    [
      'an on-demand stretch',
      calls(',location_id', 'T,7:00,,A,1,', 'T,,,,2,north', 'T,7:20,,C,3,'),
      'A 7:00, C 7:20',
    ],
    [
      'odd sequence numbers',
      calls('', 'T,7:00,,A,1', 'T,7:10,,B,1.5', 'T,7:20,,C,'),
      'A 7:00, B 7:10, C 7:20',
    ],
    [
      'a shared sequence number',
      calls('', 'T,7:00,,A,1', 'T,7:20,,C,2', 'T,7:10,,B,2'),
      'A 7:00, B 7:10, C 7:20',
    ],
    [
      'an unknown route',
      { 'routes.txt': lines('route_id,route_type', 'S,3') },
      'A 7:05, B 7:10/7:11, C 7:20',
    ],
    [
      'a call at a boarding area',
      {
        'stops.txt': lines(
          'stop_id,stop_lat,stop_lon,location_type,parent_station',
          'A,1,1',
          'C,1,1',
          'door,1,1,4,C',
        ),
        ...tripTables({ T: 'A 7:00, door 7:20' }),
      },
      'A 7:00, C 7:20',
    ],
  ])('with %s', async (_, changes, kept) => {
    const { feed } = await importTiny(changes)
    expect([tripsOf(feed), brokenPromises(feed)]).toEqual([{ T: kept }, []])
  })
})

test.each([
  ['5:00,1:00', [[5, 25]]],
  ['22:00,8:00', [[22, 32]]],
  ['23:00,0:00', [[23, 24]]],
  ['9:00,8:00', []],
])('a frequency %s runs in the hours %j', async (span, hours) => {
  const { feed } = await importTiny(frequencies(`T,${span},600`))
  expect(feed.frequencies.map(({ start, end }) => [start / 3600, end / 3600])).toEqual(hours)
})

test('frequencies still count from a first call that is left out', async () => {
  const { feed } = await importTiny({
    ...tripTables({ T: 'Z 0:00, A 0:10, C 0:30' }),
    ...frequencies('T,7:00,7:00,0'),
  })
  expect(feed.frequencies).toMatchObject([{ start: 25_800, end: 25_801 }])
})

test.each([
  ['trips.txt', 'late', { 'trips.txt': TINY['trips.txt'] + lines('R,late,T') }],
  ['calendar.txt', 'week', {}],
])('a trip runs in each season that %s lists', async (_, second, changes) => {
  const { feed } = await importTiny({
    'calendar.txt': lines(
      CALENDAR_HEADER,
      'week,1,1,1,1,1,0,0,20260101,20260228',
      `${second},1,1,1,1,1,0,0,20260201,20260331`,
    ),
    'calendar_dates.txt': lines('service_id,date,exception_type', `${second},20260305,2`),
    ...changes,
  })
  const days = ['2026-01-07', '2026-02-11', '2026-03-04', '2026-03-05', '2026-03-07', '2026-04-01']
  expect(feed.trips.ids).toEqual(['T'])
  expect(days.filter((day) => runsOn(feed.services[feed.trips.service[0]], parseIsoDay(day)))).toEqual(
    days.slice(0, 3),
  )
})
