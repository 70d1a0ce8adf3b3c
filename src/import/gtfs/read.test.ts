import { describe, expect, test } from 'vitest'
import { parseIsoDay } from '../../core/days'
import { NONE, TransferType } from '../../core/transit/feed'
import { CALENDAR_HEADER, importTiny, lines, summaryOf, TINY, tripsOf, tripTables } from '../testing/feeds'

test('a clean feed is read whole, with no problems', async () => {
  const { feed, problems } = await importTiny()
  expect(problems).toEqual([])
  expect(tripsOf(feed)).toEqual({ T: 'A 7:05, B 7:10/7:11, C 7:20' })
  expect(feed).toMatchObject({
    timeZone: 'Europe/Lisbon',
    agencies: [{ id: 'bus', name: 'Town Bus' }],
    routes: [{ id: 'R', shortName: '1', longName: '', type: 3, color: null, agency: 0 }],
    services: [
      { id: 'week', weekdays: 0b11111, first: parseIsoDay('2026-01-01'), last: parseIsoDay('2026-12-31') },
    ],
  })
  expect(feed.stops[0]).toEqual({
    id: 'A',
    name: 'Praça',
    position: { lat: 10.5, lon: 20.5 },
    isStation: false,
    station: NONE,
    zone: '',
  })
})

test('a feed saved by a spreadsheet gives the same result', async () => {
  const saved = Object.entries(TINY).map(([name, text]) => {
    const cells = text.replaceAll(',', ';').replace(/(\d)\.(\d)/g, '$1,$2')
    const values = cells.replace(/0(\d:\d\d):00/g, '$1').replace(/(2026)(\d\d)(\d\d)/g, '$1-$2-$3')
    const header = values.replace(/^.*/, (names) => names.replaceAll('_', ' ').toUpperCase())
    return [name, Buffer.from(`Town timetable;;\n;;\n${header};;\n`.replaceAll('\n', '\r\n'), 'latin1')]
  })
  expect((await importTiny(Object.fromEntries(saved))).feed).toEqual((await importTiny()).feed)
})

describe('agencies and routes', () => {
  test('one agency needs no id, and route types may be extended', async () => {
    const { feed, problems } = await importTiny({
      'agency.txt': lines('agency_name,agency_timezone', 'Town Bus,america/new_york'),
      'routes.txt': lines('route_id,route_type,route_color', 'R,715,FFAA00', 'S,1200,8000'),
    })
    expect([feed.timeZone, problems]).toEqual(['America/New_York', []])
    expect(feed.routes).toMatchObject([
      { agency: 0, type: 715, color: '#ffaa00' },
      { agency: 0, type: 1200, color: '#008000' },
    ])
  })

  test('what cannot be told is reported', async () => {
    const { feed, problems } = await importTiny({
      'agency.txt': TINY['agency.txt'] + 'rail,Rail,Europe/Madrid',
      'routes.txt': lines('route_id,agency_id,route_type,route_color', 'R,rail,tram,red', 'S,,3,'),
    })
    expect(feed.timeZone).toBe('Europe/Lisbon')
    expect(feed.routes).toMatchObject([{ agency: 1, type: 3, color: null }, { agency: NONE }])
    expect(problems.map(({ file, examples }) => `${file}:${examples[0].line}`)).toEqual([
      'agency.txt:3',
      'routes.txt:2',
      'routes.txt:2',
      'routes.txt:3',
    ])
  })

  test('an unknown time zone is refused', async () => {
    await expect(importTiny({ 'agency.txt': lines('agency_timezone', 'Atlantis') })).rejects.toThrow(
      'town.zip: agency.txt, line 2: agency_timezone "Atlantis" is not a time zone.',
    )
  })
})

describe('stops', () => {
  test('belong to stations but take no zone from them, and entrances are not kept', async () => {
    const { feed, problems } = await importTiny({
      'stops.txt': lines(
        'stop_id,stop_lat,stop_lon,location_type,parent_station,zone_id',
        'A,1,1,0,S,',
        'E,,,2,S,',
        'B,1,1,,A,2',
        'C,1,1',
        'S,1,1,1,,1',
      ),
    })
    expect(feed.stops.map(({ id, station, isStation, zone }) => [id, station, isStation, zone])).toEqual([
      ['A', 3, false, ''],
      ['B', NONE, false, '2'],
      ['C', NONE, false, ''],
      ['S', NONE, true, '1'],
    ])
    expect(summaryOf(problems)).toEqual([
      "repaired stops.txt:4 A stop's parent_station is not a station of the feed.",
    ])
  })

  test('with no position are kept and reported', async () => {
    const { feed, problems } = await importTiny({
      'stops.txt': lines('stop_id,stop_lat,stop_lon', 'A,0,0.0', 'B,,', 'C,91,5', 'D,0,5'),
    })
    expect(feed.stops.map((stop) => stop.position)).toEqual([null, null, null, { lat: 0, lon: 5 }])
    expect(problems).toMatchObject([
      { outcome: 'noted', count: 3, examples: [{ line: 2 }, { line: 3 }, { line: 4 }] },
    ])
    expect(feed.trips.ids).toEqual(['T'])
  })

  test('keep the first row of a repeated id', async () => {
    const { feed, problems } = await importTiny({
      'stops.txt': TINY['stops.txt'] + lines('B,Mill,10.51,20.5', 'B,Forge,1,1', ',Well,1,1'),
    })
    expect(feed.stops.map((stop) => stop.name)).toEqual(['Praça', 'Mill', 'Quay'])
    expect(summaryOf(problems)).toEqual([
      'skipped stops.txt:5 A row repeats an earlier one.',
      'skipped stops.txt:6 A row has the same id as an earlier one, but says something else.',
      'skipped stops.txt:7 A row has no id.',
    ])
  })
})

describe('services', () => {
  const dates = (...rows: string[]) => ({
    'calendar_dates.txt': lines('service_id,date,exception_type', ...rows),
  })

  test('may come from calendar_dates.txt alone, and be long past', async () => {
    const { feed, problems } = await importTiny({
      'calendar.txt': undefined,
      ...dates('week,19990305,1', 'week,19990301,1', 'week,19990302,2'),
    })
    const [first, removed, last] = ['1999-03-01', '1999-03-02', '1999-03-05'].map(parseIsoDay)
    expect(feed.services).toEqual([
      { id: 'week', weekdays: 0, first, last, added: [first, last], removed: [removed] },
    ])
    expect([feed.trips.ids, problems]).toEqual([['T'], []])
  })

  test.each([
    [
      dates('week,01/02/2026,1'),
      'calendar_dates.txt, line 2: date "01/02/2026" may have the day or the month first.',
    ],
    [
      dates('week,20260101,1', 'week,20260230,1'),
      'calendar_dates.txt, line 3: date "20260230" is not a date.',
    ],
    [dates('week,20260101,3'), 'calendar_dates.txt, line 2: exception_type "3" is neither 1 nor 2.'],
    [
      { 'calendar.txt': lines(CALENDAR_HEADER, 'week,x,1,1,1,1,0,0,20260101,20261231') },
      'line 2: monday "x" is neither',
    ],
  ])('refuse what cannot be read: %#', async (changes, message) => {
    await expect(importTiny(changes)).rejects.toThrow(message)
  })
})

test('transfers are kept by stop, route and trip', async () => {
  const { feed, problems } = await importTiny({
    ...tripTables({ bad: 'A 6:00', T: 'A 7:00, B 7:10', U: 'B 7:15, C 7:30' }),
    'transfers.txt': lines(
      'transfer_type,from_stop_id,to_stop_id,min_transfer_time,from_route_id,to_route_id,from_trip_id,to_trip_id',
      ',A,B',
      '2,B,B,90,R,R',
      '3,B,B,,,,T',
      '5,,,,,,U,T',
      '4,,,,,,T,U',
      '2,B,C',
      '1,A,B',
      '1,A,A,,,,bad',
      '4,B,B,,,,T',
      '1,A',
      '9,C,C',
    ),
  })
  const any = {
    fromStop: NONE,
    toStop: NONE,
    fromRoute: NONE,
    toRoute: NONE,
    fromTrip: NONE,
    toTrip: NONE,
    seconds: 0,
  }
  expect(feed.transfers).toEqual([
    { ...any, type: TransferType.Usual, fromStop: 0, toStop: 1 },
    { ...any, type: TransferType.MinimumTime, fromStop: 1, toStop: 1, fromRoute: 0, toRoute: 0, seconds: 90 },
    { ...any, type: TransferType.Barred, fromStop: 1, toStop: 1, fromTrip: 0 },
    { ...any, type: TransferType.NotSeated, fromTrip: 1, toTrip: 0 },
    { ...any, type: TransferType.Seated, fromTrip: 0, toTrip: 1 },
    { ...any, type: TransferType.Usual, fromStop: 1, toStop: 2 },
  ])
  const reported = problems.filter(({ file }) => file === 'transfers.txt')
  expect(reported.map(({ outcome, examples }) => `${outcome} ${examples[0].line}`).join(', ')).toBe(
    'noted 5, repaired 7, skipped 8, skipped 9, skipped 10, skipped 11, skipped 12',
  )
})
