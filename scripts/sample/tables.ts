import { stringify } from 'csv-stringify/sync'
import { CITY_NAME, type Line, LINES, MODES } from './city'
import { type Cells, fareAttributes, fareRules } from './fares'
import { degreesOf } from './geometry'
import { buildNetwork, type Course, reversed, type SampleStop } from './network'

const WEEK = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday']

/** `sparseness` multiplies the time between runs. Runs start from the first hour up to the last. */
const SERVICES = [
  { id: 'weekday', days: WEEK.slice(0, 5), firstHour: 5, lastHour: 24, sparseness: 1 },
  { id: 'weekend', days: WEEK.slice(5), firstHour: 7, lastHour: 23, sparseness: 2 },
]

/** The text of each table of the sample feed, by file name. */
export function sampleTables(): Record<string, string> {
  const { stops, courses } = buildNetwork()
  const timetable: Timetable = { trips: [], stop_times: [], shapes: [] }
  for (const [line, course] of courses) {
    addDirection(timetable, line, course, 0)
    addDirection(timetable, line, reversed(course), 1)
  }
  const tables: Record<string, Cells[]> = {
    agency: [
      {
        agency_id: 'PAT',
        agency_name: `${CITY_NAME} Transit`,
        agency_url: 'https://example.org',
        agency_timezone: 'Etc/UTC',
      },
    ],
    stops: stops.map(stopRow),
    routes: LINES.map(routeRow),
    calendar: SERVICES.map(({ id, days }) => ({
      service_id: id,
      ...Object.fromEntries(WEEK.map((day) => [day, Number(days.includes(day))])),
      start_date: '20260101',
      end_date: '20301231',
    })),
    ...timetable,
    fare_attributes: fareAttributes(),
    fare_rules: fareRules(),
  }
  return Object.fromEntries(
    Object.entries(tables).map(([name, rows]) => [`${name}.txt`, stringify(rows, { header: true })]),
  )
}

type Timetable = Record<'trips' | 'stop_times' | 'shapes', Cells[]>

function addDirection(timetable: Timetable, line: Line, { stops, hops }: Course, direction: number): void {
  const shape = `${line.id}-${direction}`
  const points = [hops[0].path[0], ...hops.flatMap((hop) => hop.path.slice(1))]
  points.map(degreesOf).forEach(([lat, lon], index) => {
    timetable.shapes.push({
      shape_id: shape,
      shape_pt_lat: lat,
      shape_pt_lon: lon,
      shape_pt_sequence: index + 1,
    })
  })

  for (const { id: service, firstHour, lastHour, sparseness } of SERVICES) {
    for (
      let minute = firstHour * 60 + line.offset;
      minute < lastHour * 60;
      minute += line.every * sparseness
    ) {
      const trip = `${shape}-${service}-${clock(minute * 60)
        .slice(0, 5)
        .replace(':', '')}`
      timetable.trips.push({
        route_id: line.id,
        service_id: service,
        trip_id: trip,
        trip_headsign: stops[hops.length].name,
        direction_id: direction,
        shape_id: shape,
      })
      let arrival = minute * 60
      stops.forEach((stop, call) => {
        const departure = arrival + (call > 0 && call < hops.length ? MODES[line.mode].dwellSeconds : 0)
        timetable.stop_times.push({
          trip_id: trip,
          arrival_time: clock(arrival),
          departure_time: clock(departure),
          stop_id: stop.id,
          stop_sequence: call + 1,
        })
        if (call < hops.length) arrival = departure + hops[call].seconds
      })
    }
  }
}

function stopRow({ id, name, at, isStation, station = '', zone = '' }: SampleStop): Cells {
  const [lat, lon] = degreesOf(at)
  return {
    stop_id: id,
    stop_name: name,
    stop_lat: lat,
    stop_lon: lon,
    zone_id: zone,
    location_type: isStation ? 1 : 0,
    parent_station: station,
  }
}

function routeRow({ id, name, mode, color }: Line): Cells {
  return {
    route_id: id,
    agency_id: 'PAT',
    route_short_name: id,
    route_long_name: name,
    route_type: MODES[mode].routeType,
    route_color: color,
  }
}

function clock(seconds: number): string {
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60]
  return parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':')
}
