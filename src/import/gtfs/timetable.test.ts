import { describe, expect, test } from 'vitest'
import { NO_DROP_OFF, NO_PICKUP, NONE } from '../../core/transit/feed'
import {
  CALENDAR_HEADER,
  CALLS_HEADER,
  importTiny,
  lines,
  summaryOf,
  tripsOf,
  tripTables,
} from '../testing/feeds'

const GOOD = 'A 7:00, C 7:20'
const calls = (columns: string, ...rows: string[]) => ({
  'stop_times.txt': lines(CALLS_HEADER + columns, ...rows),
})

describe('calls', () => {
  test('are sorted as numbers, from any order and with gaps', async () => {
    const { feed, problems } = await importTiny({
      ...tripTables({ T: '', U: '' }),
      ...calls(
        '',
        'T,7:20,7:20,C,100',
        'U,8:05,8:05,A,1',
        'T,7:00,7:00,A,9',
        'U,8:00,8:00,B,0',
        'T,7:10,7:10,B,10',
      ),
    })
    expect([tripsOf(feed), problems]).toEqual([{ T: 'A 7:00, B 7:10, C 7:20', U: 'B 8:00, A 8:05' }, []])
  })

  test('take one time for both, and may be past 24:00', async () => {
    const { feed, problems } = await importTiny(tripTables({ T: 'A /23:50, B 24:10/24:12, C 49:00/' }))
    expect([tripsOf(feed), problems]).toEqual([{ T: 'A 23:50, B 24:10/24:12, C 49:00' }, []])
  })

  test('are barred by type 1 alone', async () => {
    const { feed } = await importTiny(
      calls(',pickup_type,drop_off_type', 'T,7:00,,A,1,2,1', 'T,7:10,,B,2,3,', 'T,7:20,,C,3,1,3'),
    )
    expect(feed.patterns[0].bars).toEqual([NO_DROP_OFF, 0, NO_PICKUP])
  })

  test('keep the first of a repeated stop_sequence', async () => {
    const { feed, problems } = await importTiny(
      calls('', 'T,7:00,,A,1', 'T,7:20,,C,2', 'T,7:00,,A,1', 'T,7:10,,C,2', 'X,7:00,,A,1'),
    )
    expect(tripsOf(feed)).toEqual({ T: GOOD })
    expect(summaryOf(problems)).toEqual([
      'skipped stop_times.txt:6 A stop time names a trip that trips.txt lacks.',
      'skipped stop_times.txt:4 A row repeats an earlier one.',
      'skipped stop_times.txt:5 A row has the same id as an earlier one, but says something else.',
    ])
  })

  test('that wrap at midnight are repaired', async () => {
    const { feed, problems } = await importTiny(
      tripTables({ T: 'A 23:50, B 23:59/0:01, C 0:10', U: 'A 23:40, B 0:00, C 24:20' }),
    )
    expect(tripsOf(feed)).toEqual({ T: 'A 23:50, B 23:59/24:01, C 24:10', U: 'A 23:40, B 24:00, C 24:20' })
    expect(summaryOf(problems)).toEqual([
      "repaired stop_times.txt:3,6 A trip's times start again from 00:00 at midnight.",
    ])
  })
})

describe('blank times', () => {
  const middleOf = async (distances: string, changes = {}) => {
    const [a, b, c] = distances.split(',')
    const rows = calls(',shape_dist_traveled', `T,6:50,7:00,A,1,${a}`, `T,,,B,2,${b}`, `T,7:20,7:30,C,3,${c}`)
    return tripsOf((await importTiny({ ...rows, ...changes })).feed).T.split(', ')[1]
  }

  test('follow shape_dist_traveled, to the nearest second', async () => {
    expect(await middleOf('0,3,4')).toBe('B 7:15')
    expect(await middleOf('10,11,17')).toBe('B 7:02:51')
    expect(await middleOf('0,1,2400')).toBe('B 7:00:01')
  })

  test.each([',,', ',3,4', '0,5,4', '2,2,2'])(
    'follow straight lines where the distances are "%s"',
    async (distances) => {
      expect(await middleOf(distances)).toBe('B 7:05')
    },
  )

  test('are spread evenly where a stop has no position', async () => {
    expect(
      await middleOf(',,', { 'stops.txt': lines('stop_id,stop_lat,stop_lon', 'A,1,1', 'B,,', 'C,2,2') }),
    ).toBe('B 7:10')
  })

  test('are filled stretch by stretch, and reported once for a trip', async () => {
    const { feed, problems } = await importTiny(tripTables({ T: 'A 7:00, B, C 7:20, B, A 8:00' }))
    expect(tripsOf(feed).T).toBe('A 7:00, B 7:05, C 7:20, B 7:50, A 8:00')
    expect(summaryOf(problems)).toEqual(['repaired stop_times.txt:3 A trip has calls with no times.'])
  })
})

describe('trips', () => {
  test.each([
    ['', 'trips.txt:2 A trip has no stop times.'],
    ['A 7:00', 'stop_times.txt:2 A trip has only one call.'],
    ['A, B', 'stop_times.txt:2 A trip has no times.'],
    ['A 7:00, B 6:59', "stop_times.txt:3 A trip's times go backwards."],
    ['A 7:20, B 7:10, C 7:00', "stop_times.txt:3 A trip's times go backwards."],
  ])('"%s" is left out', async (bad, problem) => {
    const { feed, problems } = await importTiny(tripTables({ bad, T: GOOD }))
    expect([tripsOf(feed), summaryOf(problems)]).toEqual([{ T: GOOD }, [`skipped ${problem}`]])
  })

  test('of no route or an unknown service are left out', async () => {
    const { feed, problems } = await importTiny({
      'trips.txt': lines('route_id,service_id,trip_id', ',week,U', 'R,never,V', 'R,week,T'),
    })
    expect(feed.trips.ids).toEqual(['T'])
    expect(summaryOf(problems)).toEqual([
      'skipped trips.txt:2 A trip names no route.',
      'skipped trips.txt:3 A trip names a service that no calendar has.',
    ])
  })

  test('on demand are left out, and a feed of nothing else says so', async () => {
    const { feed, problems } = await importTiny({
      'stop_times.txt': lines('trip_id,stop_sequence,location_id', 'T,1,north', 'T,2,north'),
    })
    expect([feed.trips.ids, feed.stops.length]).toEqual([[], 3])
    expect(summaryOf(problems)).toEqual([
      'skipped stop_times.txt:2 A trip runs on demand (GTFS-Flex), so it has no timetable to route on.',
      'noted trips.txt: No trip can be routed.',
    ])
  })

  test('that are identical are both kept, with a warning if they share a day', async () => {
    const { feed, problems } = await importTiny({
      ...tripTables({ T: GOOD, U: GOOD, V: GOOD, W: GOOD }),
      'trips.txt': lines('route_id,service_id,trip_id', 'R,week,T', 'R,weekend,U', 'R,week,V', 'R,fair,W'),
      'calendar.txt': lines(
        CALENDAR_HEADER,
        'week,1,1,1,1,1,0,0,20260101,20261231',
        'weekend,0,0,0,0,0,1,1,20260101,20261231',
      ),
      'calendar_dates.txt': lines('service_id,date,exception_type', 'fair,20260606,1'),
    })
    expect([feed.trips.ids.length, feed.patterns.length]).toEqual([4, 1])
    expect(problems).toMatchObject([
      { outcome: 'noted', examples: [{ detail: 'V is the same as T' }, { detail: 'W is the same as U' }] },
    ])
  })

  test('have their shapes in order, and none where the shape is missing', async () => {
    const { feed, problems } = await importTiny({
      ...tripTables({ T: GOOD, U: 'A 8:00, C 8:20' }),
      'trips.txt': lines('route_id,service_id,trip_id,shape_id', 'R,week,T,S', 'R,week,U,gone'),
      'shapes.txt': lines(
        'shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence',
        'S,3,4,10',
        'S,x,1,5',
        'S,1,-2.5,2',
      ),
    })
    expect(Object.values(feed.shapes).map((column) => [...column])).toEqual([
      [0, 2],
      [1, 3],
      [-2.5, 4],
    ])
    expect(feed.patterns.map((pattern) => pattern.shape)).toEqual([0, NONE])
    expect(problems.map(({ file, examples }) => `${file}:${examples[0].line}`)).toEqual([
      'shapes.txt:3',
      'trips.txt:3',
    ])
  })

  test('are kept where the table of shapes lacks a column', async () => {
    const { feed, problems } = await importTiny({ 'shapes.txt': lines('shape_id,x,y', 'S,3,4') })
    expect(feed.trips.ids).toHaveLength(1)
    expect(problems).toMatchObject([
      {
        file: 'shapes.txt',
        examples: [{ detail: expect.stringContaining('lacks the columns shape_pt_lat') }],
      },
    ])
  })

  test('of too many calls are refused', async () => {
    const importing = importTiny(tripTables({ T: Array(10_001).fill('A 7:00').join(', ') }))
    await expect(importing).rejects.toThrow('trips.txt, line 2 has more than 10,000 calls in one trip')
  })
})

describe('frequencies', () => {
  const frequencies = (...rows: string[]) => ({
    'frequencies.txt': lines('trip_id,start_time,end_time,headway_secs,exact_times', ...rows),
  })

  test('belong to the trips that were kept', async () => {
    const { feed, problems } = await importTiny({
      ...tripTables({ U: GOOD, T: GOOD }),
      ...frequencies('T,7:00,8:00,600,1', 'T,6:00,7:30,900,', 'T,7:00,8:00,600,1', 'U,6:00,7:00,0,'),
    })
    expect(feed.trips.ids).toEqual(['T'])
    expect(feed.frequencies).toEqual([
      { trip: 0, start: 21_600, end: 27_000, headway: 900, exact: false },
      { trip: 0, start: 25_200, end: 28_800, headway: 600, exact: true },
    ])
    expect(summaryOf(problems).map((problem) => problem.split(' ', 2).join(' '))).toEqual([
      'skipped frequencies.txt:4',
      'skipped frequencies.txt:5',
      'noted frequencies.txt:2',
      'skipped trips.txt:2',
    ])
  })

  test('that make too many runs or calls are refused', async () => {
    await expect(importTiny(frequencies('T,0:00,999:00,1', 'T,1:00,999:00,1'))).rejects.toThrow(
      'frequencies.txt, by line 3, has more than 5,000,000 runs',
    )
    const longTrip = tripTables({ T: Array(100).fill('A 7:00').join(', ') })
    await expect(importTiny({ ...longTrip, ...frequencies('T,0:00,999:00,1') })).rejects.toThrow(
      '200,000,000 calls',
    )
  })
})
