import { placeOfStop } from '../../core/analysis/scenario/stops'
import { type TripRow, tripRowsOf } from '../../core/analysis/scenario/trip-rows'
import { addTo } from '../../core/arrays'
import { InputError } from '../../core/errors'
import { zonesOf } from '../../core/fares/design/zones'
import { type NamedFeed, networkOf } from '../../core/transit/network'
import type { RouteCourse } from '../../shared/api/scenario'
import { formatAmountOf, formatDuration } from '../../shared/format'
import { newStopId, newStopsOf } from '../../shared/newStops'
import type { Change } from '../../shared/scenario'
import { Geometry } from '../timetable/geometry'
import { placeOf } from '../timetable/naming'
import { find, type World } from './find'

/** Null for a route that is gone, or has no trips. */
export function courseOf({ feeds }: World, key: string): RouteCourse | null {
  try {
    const { feed, index } = find(feeds, 'route', key)
    const network = networkOf([feed])
    const geometry = new Geometry(network)
    const patterns = feed.patterns
      .filter(({ route }) => route === index)
      .sort((a, b) => b.stops.length - a.stops.length)
    const places = (stops: number[]): RouteCourse['stops'] =>
      [...new Set(stops.map((stop) => placeOfStop(feed, stop)))].map((stop) => placeOf(network, stop))
    if (patterns.length === 0) return null
    const called = [...new Set(patterns.flatMap(({ stops }) => stops.map((stop) => placeOfStop(feed, stop))))]
    return {
      stops: places(called),
      orders: patterns.map(({ stops }) => stops.map((stop) => called.indexOf(placeOfStop(feed, stop)))),
      ends: places(patterns.flatMap(({ stops }) => [stops[0], stops[stops.length - 1]])),
      lines: patterns.map((pattern) => geometry.hops(pattern).flatMap(({ line }) => line)),
    }
  } catch (error) {
    if (error instanceof InputError) return null
    throw error
  }
}

/** The fare zone that each new stop of the change has in `after`, where there are such zones. */
export function zonesInWords(change: Change, after: World): string[] {
  const ids = newStopsOf(change).map(newStopId)
  if (ids.length === 0) return []
  const network = networkOf(after.feeds)
  const { zones, ofStop } = zonesOf(network, { kind: 'feed' })
  const byZone = new Map<string, string[]>()
  network.stops.forEach(({ id, name }, stop) => {
    if (ids.includes(id) && zones[ofStop[stop]]) addTo(byZone, zones[ofStop[stop]].name, name)
  })
  return [...byZone].map(([zone, names]) => `In the fare zone ${zone}: ${names.join(', ')}.`)
}

/** What a change of a route's course does to its trips and stops. It keeps the order of the trips that it leaves. */
export function courseChangeInWords(before: World, after: World, key: string): string[] {
  const [was, is] = [before, after].map(({ feeds }) => {
    const { feed, index } = find(feeds, 'route', key)
    return { feed, rows: tripRowsOf(feed).filter(({ pattern }) => feed.patterns[pattern].route === index) }
  })
  const takes = ({ arrivals, departures }: TripRow): number => arrivals[arrivals.length - 1] - departures[0]
  const stopsOf = (feed: NamedFeed, rows: TripRow[]): Set<number> =>
    new Set(rows.flatMap(({ pattern }) => feed.patterns[pattern].stops))
  const olds = new Map<string, TripRow[]>()
  for (const row of was.rows) addTo(olds, `${row.id} ${row.service}`, row)
  const gains = is.rows.flatMap((row) => {
    const old = olds.get(`${row.id} ${row.service}`)?.shift()
    return old && was.feed.patterns[old.pattern] !== is.feed.patterns[row.pattern]
      ? [takes(row) - takes(old)]
      : []
  })
  const signed = (seconds: number): string => `${seconds < 0 ? '−' : '+'}${formatDuration(Math.abs(seconds))}`
  gains.sort((a, b) => a - b)
  const span = [...new Set([gains[0], gains[gains.length - 1]])].map(signed).join(' to ')
  const dropped = was.rows.length - is.rows.length
  const kept = stopsOf(is.feed, is.rows)
  const lost = [...stopsOf(was.feed, was.rows)].filter((stop) => !kept.has(stop))
  const served = new Set(is.feed.patterns.flatMap(({ stops }) => stops))
  const bare = lost.filter((stop) => !served.has(stop)).length
  return [
    gains.length > 0 &&
      `It changes ${gains.length} of the route’s ${formatAmountOf(was.rows.length, 'trip', 'en')}, by ${span} from end to end.`,
    dropped > 0 && `It drops ${formatAmountOf(dropped, 'trip', 'en')}.`,
    lost.length > 0 &&
      `The route leaves ${formatAmountOf(lost.length, 'stop', 'en')}${bare > 0 ? `, and at ${bare} no other route of its feed calls` : ''}.`,
  ].filter((line) => line !== false)
}
