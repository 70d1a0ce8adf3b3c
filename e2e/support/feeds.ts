import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'

/** Places of the sample city. */
export const ORCHARD_GATE = { lat: 31.49281, lon: -44.54641 }
export const UNIVERSITY = { lat: 31.49101, lon: -44.45465 }
export const AIRPORT = { lat: 31.54047, lon: -44.43355 }
export const OPEN_SEA = { lat: 31.455, lon: -44.495 }

/** A name that would do harm as HTML, as a chart's template or as its rich text. */
export const AWKWARD_NAME = '<b>{c}</b>{a|x}'

/** Two routes that meet at Middle, each every `headway` seconds, on weekdays of 2026. */
export function villageTables(headway = 1800) {
  return {
    'agency.txt': ['agency_name,agency_url,agency_timezone', 'Village Buses,https://example.org,UTC'],
    'stops.txt': [
      'stop_id,stop_name,stop_lat,stop_lon',
      'w,West End,10,20',
      'm,Middle,10,20.05',
      'e,East End,10.02,20.1',
    ],
    'routes.txt': ['route_id,route_short_name,route_type', `a,${AWKWARD_NAME},3`, 'b,B,3'],
    'calendar.txt': [
      'service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date',
      'weekday,1,1,1,1,1,0,0,20260601,20260630',
    ],
    'trips.txt': ['route_id,service_id,trip_id', 'a,weekday,a1', 'b,weekday,b1'],
    'stop_times.txt': [
      'trip_id,arrival_time,departure_time,stop_id,stop_sequence',
      'a1,06:00:00,06:00:00,w,1',
      'a1,06:10:00,06:10:00,m,2',
      'b1,06:00:00,06:00:00,m,1',
      'b1,06:10:00,06:10:00,e,2',
    ],
    'frequencies.txt': [
      'trip_id,start_time,end_time,headway_secs,exact_times',
      `a1,06:00:00,22:00:00,${headway},1`,
      `b1,06:00:00,22:00:00,${headway},1`,
    ],
  }
}

/** Writes an unzipped feed, and gives its path. */
export async function writeFeed(parent: string, name: string, tables: Record<string, string[]>) {
  const folder = join(parent, name)
  await mkdir(folder)
  for (const [file, rows] of Object.entries(tables)) await writeFile(join(folder, file), rows.join('\n'))
  return folder
}

/** Writes a table from its lines, and gives its path. */
export async function writeTable(parent: string, name: string, lines: string[]) {
  await writeFile(join(parent, name), lines.join('\n'))
  return join(parent, name)
}
