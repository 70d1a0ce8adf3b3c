import { DateTime } from 'luxon'
import { type Coordinate, haversine } from '../../core/geo'
import { type Feed, NONE } from '../../core/transit/feed'
import { type Mode, modeOf } from '../../core/transit/modes'
import { inFigures } from '../limits'
import { excerpt, noted } from '../problems'
import type { FeedTables } from './tables'
import type { Doubt } from './trip-cautions'

const KEPT = 'It was kept where it is, so walks to and from it may be wrong.'
const FAR_OFF = noted('A stop lies implausibly far from the stops that it belongs with.', KEPT)
const SWAPPED = noted('A stop seems to have its latitude and longitude swapped.', KEPT)
const ALL_SWAPPED = noted(
  'All stops seem to have their latitude and longitude swapped.',
  'They were kept where they are, so the map and all walks may be wrong.',
)
const TOO_FAST = noted(
  'A trip moves between two stops at an impossible speed.',
  'It was kept. A time or a position is likely to be wrong.',
)
const IMPOSSIBLE_SPEED: Doubt = {
  bearsOn: 'rides',
  text: 'A ride of this result may move at an impossible speed: a time in stop_times.txt or a position in stops.txt is likely to be wrong.',
}

/** In km/h, well above what each mode does. `other` includes flights. */
const TOP_SPEEDS: Record<Mode, number> = {
  bus: 200,
  tram: 200,
  metro: 200,
  ferry: 200,
  cable: 200,
  rail: 500,
  other: 1200,
}
/** Seconds added to each hop, since timetables round to the minute and give neighbouring stops one time. */
const ROUNDING = 120
/** A stop is remote past this many metres from the middle of the feed, and this many times the median distance. */
const REMOTE = { metres: 50_000, times: 10 }
const WIDEST_STATION = 10_000
const MOST_NAMED = 3

const swapped = ({ lat, lon }: Coordinate): Coordinate => ({ lat: lon, lon: lat })
const median = (values: number[]): number => Float64Array.from(values).sort()[values.length >> 1]
const kilometres = (metres: number): string => `${inFigures(Math.round(metres / 1000))} km`

/** The quickest that any trip makes one hop of a pattern. */
interface Hop {
  route: number
  from: number
  to: number
  trip: number
  metres: number
  seconds: number
  isTooFast: boolean
}

/** Reports stops and speeds that cannot be right. `lines` has the line of each stop. Nothing is changed. */
export function checkGeography(tables: FeedTables, feed: Feed, lines: number[]): void {
  const { stops, trips } = feed
  const hops = hopsOf(feed)
  const reported = new Set<string>()
  for (const { route, from, to, trip, metres, seconds, isTooFast } of hops) {
    if (!isTooFast || reported.has(`${route} ${from} ${to}`)) continue
    reported.add(`${route} ${from} ${to}`)
    const detail = `${trips.ids[trip]}: ${kilometres(metres)} from ${stops[from].id} to ${stops[to].id} in ${seconds} s`
    tables.report(TOO_FAST, 'stop_times', null, detail)
    tables.trips.doubt(IMPOSSIBLE_SPEED, route, to)
  }

  const doubtful = [...stops.keys()].filter((stop) => !stops[stop].position)
  const positions = stops.flatMap(({ position }) => position ?? [])
  if (positions.length > 0) {
    const middle = {
      lat: median(positions.map(({ lat }) => lat)),
      lon: median(positions.map(({ lon }) => lon)),
    }
    if (isAllSwapped(feed, middle)) {
      tables.report(
        ALL_SWAPPED,
        'stops',
        null,
        `they lie around ${middle.lat}, ${middle.lon}, in ${feed.timeZone}`,
      )
      const text = 'Latitudes and longitudes in stops.txt seem to be swapped, so walks may be wrong.'
      tables.caution({ bearsOn: 'service', text })
    }
    const reach = Math.max(REMOTE.metres, REMOTE.times * median(positions.map((at) => haversine(at, middle))))
    for (const [stop, position] of misplacedStops(feed, hops, (at) => haversine(at, middle) > reach)) {
      const detail = `${stops[stop].id}: ${position.lat}, ${position.lon}, ${kilometres(haversine(position, middle))} from the middle of the feed`
      const isSwapped =
        haversine(swapped(position), middle) < Math.min(reach, haversine(position, middle) / 10)
      tables.report(isSwapped ? SWAPPED : FAR_OFF, 'stops', lines[stop], detail)
      doubtful.push(stop)
    }
  }
  cautionOfWalks(tables, feed, doubtful)
}

function hopsOf({ patterns, routes, stops, trips }: Feed): Hop[] {
  const byPattern = patterns.map(({ route, stops: calledAt }) =>
    calledAt.slice(1).map((to, call): Hop => {
      const from = calledAt[call]
      const [start, end] = [stops[from].position, stops[to].position]
      const metres = start && end ? haversine(start, end) : NaN
      return { route, from, to, trip: NONE, metres, seconds: Infinity, isTooFast: false }
    }),
  )
  trips.pattern.forEach((pattern, trip) => {
    let at = trips.firstCall[trip]
    for (const hop of byPattern[pattern]) {
      const seconds = trips.arrivals[at + 1] - trips.departures[at++]
      if (seconds >= hop.seconds) continue
      hop.seconds = seconds
      hop.trip = trip
    }
  })
  const hops = byPattern.flat().filter(({ metres }) => !Number.isNaN(metres))
  for (const hop of hops)
    hop.isTooFast = (hop.metres / (hop.seconds + ROUNDING)) * 3.6 > TOP_SPEEDS[modeOf(routes[hop.route].type)]
  return hops
}

/**
 * Remote stops that the timetable puts near the others, and stations that are far from all their stops. Distance
 * alone proves nothing, since a city's feed may have a night train.
 */
function misplacedStops(
  { stops }: Feed,
  hops: Hop[],
  isRemote: (at: Coordinate) => boolean,
): [number, Coordinate][] {
  const remote = stops.map(({ position }) => position !== null && isRemote(position))
  const found = new Set<number>()
  for (const { from, to, isTooFast } of hops)
    if (isTooFast && remote[from] !== remote[to]) found.add(remote[from] ? from : to)
  for (const { from, to, isTooFast } of hops)
    if (!isTooFast && remote[from] !== remote[to]) found.delete(remote[from] ? from : to)

  const nearStations = new Set<number>()
  const farStations = new Set<number>()
  for (const { position, station } of stops) {
    const above = stops[station]?.position
    if (position && above)
      (haversine(position, above) > WIDEST_STATION ? farStations : nearStations).add(station)
  }
  for (const stop of found) farStations.delete(stops[stop].station)
  for (const station of farStations) if (!nearStations.has(station)) found.add(station)

  return stops.flatMap(({ position }, stop): [number, Coordinate][] =>
    position &&
    (found.has(stop) || (remote[stop] && !isRemote(swapped(position)) && isFarFromItsSwap(position)))
      ? [[stop, position]]
      : [],
  )
}

/** Where latitude and longitude are nearly equal, a swap is no explanation. */
const isFarFromItsSwap = (position: Coordinate): boolean => Math.abs(position.lat - position.lon) > 10

/** By the shapes, or by the meridian of the time zone. */
function isAllSwapped({ shapes, timeZone }: Feed, middle: Coordinate): boolean {
  if (shapes.lats.length > 0) {
    const drawn = { lat: shapes.lats[0], lon: shapes.lons[0] }
    return haversine(drawn, middle) > Math.max(REMOTE.metres, 10 * haversine(drawn, swapped(middle)))
  }
  if (!/^(?!Etc)\w+\//.test(timeZone) || Math.abs(middle.lon) > 90) return false
  const offsets = [1, 7].map((month) => DateTime.fromObject({ year: 2020, month }, { zone: timeZone }).offset)
  const meridian = Math.min(...offsets) / 4
  return Math.abs(middle.lon - meridian) > 30 && Math.abs(middle.lat - meridian) < 20
}

/** A walk to where such a stop really is would be missed, whatever the answer rides. */
function cautionOfWalks(tables: FeedTables, { stops, patterns }: Feed, doubtful: number[]): void {
  const served = new Set(patterns.flatMap((pattern) => pattern.stops))
  const isDoubtful = new Set(doubtful)
  const affected = [...served].filter(
    (stop) =>
      isDoubtful.has(stop) || (isDoubtful.has(stops[stop].station) && stops[stops[stop].station].position),
  )
  if (affected.length === 0) return
  const names = affected.slice(0, MOST_NAMED).map((stop) => excerpt(stops[stop].name, 60))
  const rest = affected.length > MOST_NAMED ? ` and ${inFigures(affected.length - MOST_NAMED)} more` : ''
  const text = `In stops.txt, the position of ${names.join(', ')}${rest} is missing, swapped or implausibly far off, so walks there may be missed.`
  tables.caution({ bearsOn: 'service', text, stops: affected })
}
