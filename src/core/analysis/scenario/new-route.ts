import type { Day } from '../../days'
import { InputError } from '../../errors'
import { haversine } from '../../geo'
import { daysOf } from '../../transit/calendar'
import { type Feed, NONE, type Route } from '../../transit/feed'
import { type Hours, serviceOn } from './headway'
import { type TripRow, tripRowsOf, withTripRows } from './trip-rows'

export interface NewRoute extends Hours {
  route: Route
  /** Indexes into the feed's stops. */
  stops: number[]
  /** Kilometres an hour along straight lines from stop to stop. */
  speed: number
  /** Seconds at each stop between the first and the last. */
  dwell: number
  /** It also runs from its last stop to its first, at the same times. */
  bothWays: boolean
}

/** The route comes last among the feed's, and runs on every day on which anything in the feed does. */
export function withNewRoute<Source extends Feed>(feed: Source, added: NewRoute): Source {
  const { from: start, until: end, headway } = added
  const days = new Set<Day>(
    [...new Set(feed.trips.service)].flatMap((service) => [...daysOf(feed.services[service])]),
  )
  const directions = added.bothWays ? [added.stops, [...added.stops].reverse()] : [added.stops]
  const rows = directions.map((stops, direction): TripRow => ({
    was: NONE,
    id: `${added.route.id}-${direction}`,
    headsign: feed.stops[stops[stops.length - 1]].name,
    block: '',
    pattern: feed.patterns.length + direction,
    service: feed.services.length,
    ...timesAlong(feed, stops, added),
    headways: [{ start, end, headway, exact: true }],
  }))
  const patterns = directions.map((stops) => ({
    route: feed.routes.length,
    shape: NONE,
    stops,
    bars: stops.map(() => 0),
  }))
  const extended = {
    ...feed,
    routes: [...feed.routes, added.route],
    services: [...feed.services, serviceOn(added.route.id, [...days])],
    patterns: [...feed.patterns, ...patterns],
  }
  return withTripRows(extended, [...tripRowsOf(feed), ...rows])
}

function timesAlong(
  feed: Feed,
  stops: number[],
  { speed, dwell }: NewRoute,
): Pick<TripRow, 'arrivals' | 'departures'> {
  const positions = stops.map((stop) => {
    const { position, name } = feed.stops[stop]
    if (!position)
      throw new InputError(`The stop ${name} has no position, so no running time can be worked out.`)
    return position
  })
  let metres = 0
  const arrivals = Int32Array.from(positions, (position, call) => {
    if (call === 0) return 0
    metres += haversine(positions[call - 1], position)
    return Math.round((metres * 3.6) / speed) + (call - 1) * dwell
  })
  return {
    arrivals,
    departures: arrivals.map((time, call) => (call === 0 || call === stops.length - 1 ? time : time + dwell)),
  }
}
