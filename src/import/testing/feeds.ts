import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { UNWATCHED } from '../../core/task'
import type { Feed } from '../../core/transit/feed'
import type { Problem } from '../../shared/problem'
import { rereadSource } from '..'
import { type Files, zipOf } from './zips'

export const lines = (...rows: string[]) => rows.join('\n') + '\n'

export const CALENDAR_HEADER =
  'service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date'
export const CALLS_HEADER = 'trip_id,arrival_time,departure_time,stop_id,stop_sequence'

/** One trip over three stops on a meridian. B lies a quarter of the way from A to C. */
export const TINY = {
  'agency.txt': lines('agency_id,agency_name,agency_timezone', 'bus,Town Bus,Europe/Lisbon'),
  'stops.txt': lines(
    'stop_id,stop_name,stop_lat,stop_lon',
    'A,Praça,10.5,20.5',
    'B,Mill,10.51,20.5',
    'C,Quay,10.54,20.5',
  ),
  'routes.txt': lines('route_id,route_short_name,route_type', 'R,1,3'),
  'calendar.txt': lines(CALENDAR_HEADER, 'week,1,1,1,1,1,0,0,20260101,20261231'),
  'trips.txt': lines('route_id,service_id,trip_id', 'R,week,T'),
  'stop_times.txt': lines(
    CALLS_HEADER,
    'T,07:05:00,07:05:00,A,1',
    'T,07:10:00,07:11:00,B,2',
    'T,07:20:00,07:20:00,C,3',
  ),
}

/** Imports the tiny feed with some tables replaced, or dropped by `undefined`. */
export async function importTiny(changes: Files = {}) {
  return rereadSource('town.zip', await zipOf({ ...TINY, ...changes }), UNWATCHED)
}

/** The two tables for trips written as `A 7:00, B, C 7:10/7:11`. */
export function tripTables(trips: Record<string, string>) {
  const calls = Object.entries(trips).flatMap(([id, text]) =>
    (text ? text.split(', ') : []).map((call, index) => {
      const [stop, times = ''] = call.split(' ')
      const [arrival, departure = arrival] = times.split('/')
      return `${id},${arrival},${departure},${stop},${index + 1}`
    }),
  )
  return {
    'trips.txt': lines('route_id,service_id,trip_id', ...Object.keys(trips).map((id) => `R,week,${id}`)),
    'stop_times.txt': lines(CALLS_HEADER, ...calls),
  }
}

/** Each trip in the notation of `tripTables`. */
export function tripsOf({ trips, patterns, stops }: Feed) {
  const two = (value: number) => String(Math.floor(value)).padStart(2, '0')
  const clock = (time: number) =>
    `${Math.floor(time / 3600)}:${two((time / 60) % 60)}${time % 60 ? `:${two(time % 60)}` : ''}`
  const callsOf = (trip: number) =>
    patterns[trips.pattern[trip]].stops.map((stop, call) => {
      const times = [trips.arrivals, trips.departures].map((column) =>
        clock(column[trips.firstCall[trip] + call]),
      )
      return `${stops[stop].id} ${[...new Set(times)].join('/')}`
    })
  return Object.fromEntries(trips.ids.map((id, trip) => [id, callsOf(trip).join(', ')]))
}

/** Each problem as `skipped stops.txt:3,4 What was wrong.` */
export const summaryOf = (problems: Problem[]) =>
  problems.map(
    ({ outcome, file, examples, what }) => `${outcome} ${file}:${examples.map(({ line }) => line)} ${what}`,
  )

/** A folder of these files, which lasts until the test ends. */
export function folderOf(files: Files) {
  const root = mkdtempSync(join(tmpdir(), 'farefront-import-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    if (content === undefined) continue
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), content)
  }
  return root
}

export const renamed = (files: Files, rename: (name: string) => string): Files =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [rename(name), content]))
