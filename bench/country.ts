import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Random } from '../src/core/random'
import type { Area } from '../src/shared/area'
import { clock } from '../src/shared/words'

const CALLS = 20
const ROUTES_OF_CITY = 200
const TRIPS_OF_ROUTE = 150
const TRIPS_OF_BLOCK = 10
/** Each of these routes of a city goes on to the next city. */
const REGIONAL = 10
const POINTS_OF_HOP = 10
/** In degrees: cities lie on a grid, ten to a row, and each keeps within `RADIUS` of its centre. */
const [GRID, RADIUS, SPACING] = [0.8, 0.2, 0.004]
/** It shares no factor with the number of rows, so stepping by it visits each row once. */
const STRIDE = 7_368_787

const centreOf = (city: number): [number, number] => [
  6 + (city % 10) * GRID,
  47 + Math.floor(city / 10) * GRID,
]

/** The box around one city. */
export function areaOf(city: number): Area {
  const [lon, lat] = centreOf(city)
  return [lon - RADIUS, lat - RADIUS, lon + RADIUS, lat + RADIUS].map((edge) =>
    Number(edge.toFixed(2)),
  ) as Area
}

/**
 * Writes a feed of cities with 600,000 stop times each into a folder, with shapes, blocks and fares. Where it is
 * `scattered`, no two rows of a trip lie together in stop_times.txt. Gives the number of stop times.
 */
export function writeCountry(folder: string, cities: number, scattered: boolean): number {
  mkdirSync(folder, { recursive: true })
  const write = (table: string, header: string, count: number, rowAt: (row: number) => string): void => {
    const file = openSync(join(folder, `${table}.txt`), 'w')
    let text = `${header}\n`
    for (let row = 0; row < count; row++) {
      if ((text += `${rowAt(row)}\n`).length < 1 << 16) continue
      writeFileSync(file, text)
      text = ''
    }
    writeFileSync(file, text)
    closeSync(file)
  }

  const random = new Random(1)
  const uniform = (): number => random.below(1e6) / 1e6
  const routes = cities * ROUTES_OF_CITY
  const cityOf = (route: number): number => Math.floor(route / ROUTES_OF_CITY)
  const isRegional = (route: number): boolean => route % ROUTES_OF_CITY < REGIONAL
  const positions = Array.from({ length: routes }, (_, route) => {
    const city = cityOf(route)
    let [lon, lat] = centreOf(city).map((degrees) => degrees + (uniform() - uniform()) * 0.1)
    const next = centreOf(city % 10 === 9 || city === cities - 1 ? Math.max(0, city - 1) : city + 1)
    const heading = uniform() * 2 * Math.PI
    const [east, north] = isRegional(route)
      ? [(next[0] - lon) / (CALLS - 1), (next[1] - lat) / (CALLS - 1)]
      : [SPACING * Math.cos(heading), SPACING * Math.sin(heading)]
    return Array.from({ length: CALLS }, () => [(lat += north) - north, (lon += east) - east])
  })
  const at = (route: number, call: number, share = 0): string =>
    positions[route][call]
      .map((from, axis) => (from + share * ((positions[route][call + 1]?.[axis] ?? from) - from)).toFixed(6))
      .join()

  write(
    'agency',
    'agency_id,agency_name,agency_timezone',
    cities,
    (city) => `${city},City ${city} Transit,Europe/Berlin`,
  )
  write(
    'calendar',
    'service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date',
    cities,
    (city) => `${city},1,1,1,1,1,1,1,20260101,20261231`,
  )
  write(
    'fare_attributes',
    'fare_id,price,currency_type,payment_method,transfers',
    cities,
    (city) => `${city},${2 + (city % 3)}.00,EUR,0,0`,
  )
  write('fare_rules', 'fare_id,route_id', routes, (route) => `${cityOf(route)},${route}`)
  write(
    'routes',
    'route_id,agency_id,route_short_name,route_type',
    routes,
    (route) => `${route},${cityOf(route)},${route},${isRegional(route) ? 2 : 3}`,
  )
  write('stops', 'stop_id,stop_name,stop_lat,stop_lon', routes * CALLS, (stop) => {
    const route = Math.floor(stop / CALLS)
    return `${stop},City ${cityOf(route)} stop ${stop},${at(route, stop % CALLS)}`
  })
  const points = CALLS * POINTS_OF_HOP
  write('shapes', 'shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence', routes * points, (row) => {
    const [route, point] = [Math.floor(row / points), row % points]
    return `${route},${at(route, Math.floor(point / POINTS_OF_HOP), (point % POINTS_OF_HOP) / POINTS_OF_HOP)},${point}`
  })
  const trips = routes * TRIPS_OF_ROUTE
  write('trips', 'route_id,service_id,trip_id,shape_id,block_id', trips, (trip) => {
    const route = Math.floor(trip / TRIPS_OF_ROUTE)
    const block = `${route}-${(trip % TRIPS_OF_ROUTE) % (TRIPS_OF_ROUTE / TRIPS_OF_BLOCK)}`
    return `${route},${cityOf(route)},trip-${trip},${trip % 2 === 0 ? route : ''},${block}`
  })
  const rows = trips * CALLS
  const clocks = Array.from({ length: 26 * 60 }, (_, minute) => clock(minute * 60))
  write('stop_times', 'trip_id,arrival_time,departure_time,stop_id,stop_sequence', rows, (line) => {
    const row = scattered ? (line * STRIDE) % rows : line
    const [trip, call] = [Math.floor(row / CALLS), row % CALLS]
    const route = Math.floor(trip / TRIPS_OF_ROUTE)
    const time = clocks[300 + (route % 7) + (trip % TRIPS_OF_ROUTE) * 7 + call * (isRegional(route) ? 3 : 1)]
    return `trip-${trip},${time},${time},${route * CALLS + (trip % 2 === 0 ? call : CALLS - 1 - call)},${call + 1}`
  })
  return rows
}
