import { writeFileSync } from 'node:fs'
import { Random } from '../src/core/random'
import { UNWATCHED } from '../src/core/task'
import { fileInMemory } from '../src/import/bytes/file'
import { zipFiles } from '../src/import/bytes/zip'
import { clock } from '../src/shared/words'

const ROUTES = 450
const STOPS_OF_ROUTE = 53
const TRIPS_A_DAY = 31
const SERVICES = { weekday: '1,1,1,1,1,0,0', saturday: '0,0,0,0,0,1,0', sunday: '0,0,0,0,0,0,1' }
/** In degrees at the equator: a city 55 km across, with 330 m between stops. */
const [WIDTH, SPACING] = [0.5, 0.003]

/** Writes a connected city with ten times HART's routes, stops and stop times, and fares like HART's. Gives its size in words. */
export async function writeLargeCity(path: string): Promise<string> {
  const random = new Random(1)
  const uniform = (): number => random.below(1e6) / 1e6
  const tables: Record<string, string[]> = {
    agency: ['agency_name,agency_timezone', 'Large City,UTC'],
    calendar: [
      'service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date',
      ...Object.entries(SERVICES).map((row) => `${row.join()},20260101,20261231`),
    ],
    fare_attributes: [
      'fare_id,price,currency_type,payment_method,transfers',
      'local,2.00,USD,0,0',
      'express,3.00,USD,0,0',
      'free,0.00,USD,0,0',
    ],
    fare_rules: ['fare_id,route_id'],
    routes: ['route_id,route_short_name,route_type'],
    stops: ['stop_id,stop_name,stop_lat,stop_lon'],
    trips: ['route_id,service_id,trip_id'],
    stop_times: ['trip_id,arrival_time,departure_time,stop_id,stop_sequence'],
  }
  for (let route = 0; route < ROUTES; route++) {
    const fare = route % 45 === 0 ? 'free' : route % 5 === 1 ? 'express' : 'local'
    tables.routes.push(`${route},${route},3`)
    tables.fare_rules.push(`${fare},${route}`)
    let [lat, lon, heading] = [
      (uniform() + uniform()) * (WIDTH / 2),
      (uniform() + uniform()) * (WIDTH / 2),
      uniform() * 2 * Math.PI,
    ]
    const stops = Array.from({ length: STOPS_OF_ROUTE }, (_, call) => {
      heading += (uniform() - 0.5) / 3
      const id = route * STOPS_OF_ROUTE + call
      tables.stops.push(
        `${id},Stop ${id},${(1 + (lat += SPACING * Math.sin(heading))).toFixed(6)},${(1 + (lon += SPACING * Math.cos(heading))).toFixed(6)}`,
      )
      return id
    })
    const hop = (fare === 'express' ? 30 : 50) + random.below(15)
    for (const service of Object.keys(SERVICES)) {
      for (const calls of [stops, stops.toReversed()]) {
        const first = 5.5 * 3600 + random.below(1800)
        for (let run = 0; run < TRIPS_A_DAY; run++) {
          const trip = tables.trips.push(`${route},${service},${tables.trips.length}`) - 1
          const timeAt = (call: number): string => clock(first + run * 1800 + call * hop)
          tables.stop_times.push(
            calls
              .map((stop, call) => `${trip},${timeAt(call)},${timeAt(call)},${stop},${call + 1}`)
              .join('\n'),
          )
        }
      }
    }
  }
  const files = Object.entries(tables).map(([name, rows]) =>
    fileInMemory(`${name}.txt`, Buffer.from(`${rows.join('\n')}\n`)),
  )
  writeFileSync(path, await zipFiles('large', files, UNWATCHED))
  const [stops, stopTimes] = [tables.stops.length - 1, (tables.trips.length - 1) * STOPS_OF_ROUTE].map(
    (count) => count.toLocaleString('en'),
  )
  return `${stops} stops and ${stopTimes} stop times`
}
