import { describe, expect, it } from 'vitest'
import { Random } from '../../../core/random'
import { UNWATCHED } from '../../../core/task'
import { networkOf } from '../../../core/transit/network'
import { type Area, cutInWords, parseArea } from '../../../shared/area'
import { clock } from '../../../shared/words'
import { readSources, rereadSource } from '../..'
import { CALENDAR_HEADER, folderOf, lines, renamed, TINY, tripsOf, tripTables } from '../../testing/feeds'
import { type Files, zipOf } from '../../testing/zips'

const AREA: Area = [20, 10, 21, 11]

/** A and B lie in the area. The train goes on to X1, a platform of station X, and the bus from there is another town's. */
const COUNTRY = {
  ...TINY,
  ...tripTables({ town: 'A 7:00, B 7:10', train: 'B 7:20, X1 9:00', far: 'X2 9:10, Y 9:20' }),
  'stops.txt': lines(
    'stop_id,stop_lat,stop_lon,zone_id,location_type,parent_station',
    'A,10.5,20.5,in,,',
    'B,10.51,20.5,in,,',
    'X,12,20.5,,1,',
    'X1,12,20.5,x,,X',
    'X2,12,20.5,x,,X',
    'Y,12.01,20.5,y,,',
  ),
  'routes.txt': lines('route_id,route_type', 'R,3', 'T,2', 'F,3'),
  'calendar.txt': lines(
    CALENDAR_HEADER,
    'week,1,1,1,1,1,0,0,20260101,20261231',
    'other,1,1,1,1,1,1,1,20260101,20261231',
  ),
  'trips.txt': lines(
    'route_id,service_id,trip_id,shape_id,block_id',
    'R,week,town,s,',
    'T,week,train,,b',
    'F,other,far,f,b',
  ),
  'shapes.txt': lines(
    'shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence',
    's,10.5,20.5,1',
    'f,12,20.5,1',
    's,10.51,20.5,2',
    'f,12.01,20.5,2',
  ),
  'frequencies.txt': lines('trip_id,start_time,end_time,headway_secs'),
  'transfers.txt': lines(
    'from_stop_id,to_stop_id,transfer_type,min_transfer_time,to_route_id',
    'B,B,2,120,',
    'Y,Y,2,60,',
    'X1,X2,2,60,F',
  ),
  'fare_attributes.txt': lines(
    'fare_id,price,currency_type,transfers',
    'town,2,EUR',
    'far,1,EUR',
    'zones,9,EUR',
    'yonly,1,EUR',
    'mixed,3,EUR',
  ),
  'fare_rules.txt': lines(
    'fare_id,route_id,origin_id,destination_id',
    'town,R,,',
    'far,F,,',
    'zones,,in,x',
    'zones,,in,y',
    'yonly,,y,y',
    'mixed,R,,',
    'mixed,T,y,y',
  ),
}

async function read(files: Files, area?: Area) {
  const source = await rereadSource(
    'land.zip',
    await zipOf(files),
    UNWATCHED,
    undefined,
    'gtfs',
    undefined,
    area,
  )
  if (source.kind !== 'gtfs') throw new Error('Not a feed.')
  return source
}

const ids = (items: { id: string }[]) => items.map(({ id }) => id).join(' ')

describe('a feed cut to an area', () => {
  it('has whole trips with what they need, and no fault comes of the cut', async () => {
    const { feed, cut, problems } = await read(COUNTRY, AREA)
    expect(tripsOf(feed)).toEqual({ town: 'A 7:00, B 7:10', train: 'B 7:20, X1 9:00' })
    expect([feed.stops, feed.routes, feed.services].map(ids)).toEqual(['A B X X1 X2', 'R T', 'week'])
    expect(feed.transfers.map(({ seconds }) => seconds)).toEqual([120])
    expect(feed.faresV1.map(({ id, routes, zonePairs }) => [id, routes, zonePairs])).toEqual([
      ['town', [0], null],
      ['zones', null, [['in', 'x']]],
      ['mixed', [0, 1], [['y', 'y', 1]]],
    ])
    expect(problems).toEqual([])
    expect(cutInWords(cut).slice(1)).toEqual([
      'Kept: 2 trips, 4 stop times, 5 stops, 2 routes, 2 shape points, 1 transfer, 3 fares.',
      'Left out: 1 trip, 2 stop times, 1 stop, 1 route, 2 shape points, 2 transfers, 2 fares.',
      'After 1 kept trip, riders could stay seated into a trip that was left out.',
    ])
  })

  it('is the whole feed where the area holds it all', async () => {
    expect((await read(COUNTRY, [0, 0, 30, 30])).feed).toEqual((await read(COUNTRY)).feed)
  })

  it('keeps the networks and areas of Fares v2', async () => {
    const { feed, problems } = await read(
      {
        ...COUNTRY,
        'fare_attributes.txt': undefined,
        'fare_rules.txt': undefined,
        'routes.txt': lines('route_id,route_type,network_id', 'R,3,here', 'T,2,here', 'F,3,there'),
        'areas.txt': lines('area_id', 'a', 'y'),
        'stop_areas.txt': lines('area_id,stop_id', 'y,Y', 'a,B'),
        'fare_products.txt': lines('fare_product_id,amount,currency', 'p,2,EUR'),
        'fare_leg_rules.txt': lines('network_id,from_area_id,fare_product_id', 'here,a,p', 'there,y,p'),
      },
      AREA,
    )
    expect(feed.faresV2.stopAreas).toEqual([[], [0], [], [], []])
    expect(feed.faresV2.legRules).toHaveLength(2)
    expect(problems).toEqual([])
  })

  it('reports the faults of what is kept, at their lines, and no others', async () => {
    const calls = COUNTRY['stop_times.txt'] + lines('far,x,x,Y,3', 'town,7:20,7:20,ghost,3')
    const { problems } = await read({ ...COUNTRY, 'stop_times.txt': calls }, AREA)
    expect(problems.map(({ examples }) => examples)).toEqual([[{ line: 9, detail: 'town: stop_id "ghost"' }]])
  })

  it.each([
    [[0, 0, 1, 1], 'no stop lies there. Its stops lie in 20.500,10.500,20.500,12.010.'],
    [[10, 20, 11, 21], 'seem to be swapped'],
    [[30, 30, 31, 31], 'it has 1 of the stops, but no trip calls there'],
  ] as [Area, string][])('is refused where %j has no service', async (area, message) => {
    const stops = COUNTRY['stops.txt'] + (area[0] === 30 ? 'Z,30.5,30.5\n' : '')
    await expect(read({ ...COUNTRY, 'stops.txt': stops }, area)).rejects.toThrow(message)
  })

  it('passes over feeds that lie elsewhere, and is read again from its original', async () => {
    const folder = folderOf({
      ...renamed(TINY, (name) => `town/${name}`),
      ...renamed(COUNTRY, (name) => `land/${name}`),
    })
    const area: Area = [20, 11.5, 21, 13]
    const [source, ...others] = await readSources(folder, UNWATCHED, undefined, undefined, area)
    expect(others).toEqual([])
    expect(source.problems).toMatchObject([{ examples: [{ detail: 'town' }] }])
    const again = await rereadSource('land', source.original, UNWATCHED, undefined, 'gtfs', undefined, area)
    expect(again).toEqual({ ...source, problems: [] })
  })

  it('lets riders stay seated between its trips just as the whole feed does, in any order of rows', async () => {
    const random = new Random(7)
    const pick = <Item>(items: Item[]) => items[random.below(items.length)]
    let between = 0
    for (let round = 0; round < 16; round++) {
      const names = Array.from({ length: 14 }, (_, trip) => `t${trip}`)
      const tables = tripTables(
        Object.fromEntries(
          names.map((name, trip) => {
            const start = 25_200 + trip * 420 + random.below(5) * 60
            const [from, to] = pick([
              ['A', 'X1'],
              ['X1', 'A'],
              ['X2', 'Y'],
              ['Y', 'X1'],
              ['X1', 'X2'],
            ])
            return [name, `${from} ${clock(start)}, ${to} ${clock(start + 240)}`]
          }),
        ),
      )
      const [header, ...calls] = tables['stop_times.txt'].trim().split('\n')
      const shuffled = calls.map((row) => [random.below(1000), row] as const).sort(([a], [b]) => a - b)
      const files = {
        ...COUNTRY,
        'stop_times.txt': lines(header, ...shuffled.map(([, row]) => row)),
        'trips.txt': lines(
          'route_id,service_id,trip_id,block_id',
          ...names.map((name) => `R,${pick(['week', 'other'])},${name},${pick(['1', '1', '2'])}`),
        ),
        'transfers.txt': lines(
          'transfer_type,from_trip_id,to_trip_id',
          `4,t${round % 10},t${(round % 10) + 2}`,
        ),
      }
      const [whole, part] = [await read(files), await read(files, AREA)]
      const kept = part.feed.trips.ids
      const all = tripsOf(whole.feed)
      expect(tripsOf(part.feed)).toEqual(Object.fromEntries(kept.map((id) => [id, all[id]])))
      const calling = names.filter((name) => all[name].includes('A '))
      expect(kept).toEqual(expect.arrayContaining(calling))
      expect(kept).toHaveLength(calling.length + part.cut.between)
      between += part.cut.between

      /** On a weekday both services run, and on a Sunday only the other. */
      const linksOf = ({ feed }: typeof whole) => {
        const { seatedLinks, laterInBlock, trips, services } = networkOf([{ ...feed, name: '' }])
        return ['weekday', 'sunday'].flatMap((day) => {
          const runs = (trip: number) => day === 'weekday' || services[trips.service[trip]].id === 'other'
          return [...seatedLinks].flatMap(([from, linked]) =>
            linked
              .filter((to) => runs(from) && runs(to) && (laterInBlock.get(from)?.find(runs) ?? to) === to)
              .filter((to) => kept.includes(trips.ids[from]) && kept.includes(trips.ids[to]))
              .map((to) => `${day} ${trips.ids[from]} ${trips.ids[to]}`),
          )
        })
      }
      expect(linksOf(part).sort()).toEqual(linksOf(whole).sort())
    }
    expect(between).toBeGreaterThan(3)
  })
})

it.each([
  ['-82.6, 27.9,-82.4 28', [-82.6, 27.9, -82.4, 28]],
  ['1,2,3', null],
  ['3,2,1,4', null],
  ['-1,2,,4', null],
  ['1,2,3,91', null],
  ['1,5,2,5,3,5,4,5', null],
])('reads the area %s', (text, area) => expect(parseArea(text)).toEqual(area))
