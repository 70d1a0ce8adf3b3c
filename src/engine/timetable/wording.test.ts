import { expect, it } from 'vitest'
import { OWN_FARES } from '../../core/fares/setup'
import { UNWATCHED } from '../../core/task'
import { networkOf } from '../../core/transit/network'
import { importTiny, lines, tripTables } from '../../import/testing/feeds'
import { formatRoutes } from '../../shared/formatUnits'
import { stopNamer } from '../../shared/places'
import { TimetableEngine } from '.'

async function engineOf(files) {
  const { feed } = await importTiny(files)
  return new TimetableEngine(networkOf([{ ...feed, name: 'town' }]), OWN_FARES)
}
const QUESTION = { from: 'A', to: 'C', date: '2026-03-04' }
const TRIPS = 'route_id,service_id,trip_id,block_id,trip_headsign'

it('writes a seated ride as one and a change as two', async () => {
  const engine = await engineOf({
    ...tripTables({ first: 'A 7:00, B 7:10', then: 'B 7:15, C 7:30' }),
    'trips.txt': lines(TRIPS, 'R,week,first,b,', 'R,week,then,b,'),
  })
  const written = (more) =>
    engine
      .solve({ ...QUESTION, ...more }, UNWATCHED)
      .answer.points[0].options.map(({ routes }) => [routes.length, formatRoutes(routes)])
  expect(written({})).toEqual([[2, '1']])
  expect(written({ staySeated: 'rows' })).toEqual([[2, '1 › 1']])
})

it('tells stops of one name apart', async () => {
  const engine = await engineOf({
    ...tripTables({ up: 'A 7:00, B 7:10, D 7:20', down: 'C 7:00, E 7:10' }),
    'trips.txt': lines(TRIPS, 'R,week,up,,Harbour', 'R,week,down,,'),
    'stops.txt': lines(
      'stop_id,stop_name,stop_lat,stop_lon',
      ...['Main', 'Main', 'Main', 'Main', 'Mill'].map((name, at) => `${'ABCDE'[at]},${name},10.5${at},20.5`),
    ),
  })
  const { stops } = engine.map()
  expect(stops.map(({ direction }) => direction)).toEqual([
    'To Harbour, next stop Main',
    'To Harbour, next stop Main',
    'To Mill',
    'End of the line',
    undefined,
  ])
  const some = [stops[0], stops[1], stops[4], stops[4]]
  expect(some.map(stopNamer(some))).toEqual(['Main (A)', 'Main (B)', 'Mill', 'Mill'])
})

it('warns in the day profile of headways outside the window', async () => {
  const engine = await engineOf({
    ...tripTables({ late: 'A 20:00, C 20:30' }),
    'frequencies.txt': lines('trip_id,start_time,end_time,headway_secs', 'late,20:00:00,21:00:00,600'),
  })
  expect(engine.day(QUESTION, UNWATCHED).warnings).toContainEqual(expect.stringContaining('are assumed'))
})
