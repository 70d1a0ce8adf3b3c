import { addTo } from '../arrays'
import { linkSeatedTrips, type SeatedTrips } from './blocks'
import {
  type Feed,
  type Frequency,
  NONE,
  type Pattern,
  type Route,
  type Service,
  type Stop,
  type TransferRule,
  type Trips,
} from './feed'

export interface NamedFeed extends Feed {
  name: string
}

type OfFeed<Row> = Row & { feed: number }

/**
 * A project's feeds as one set of tables. Indexes run through all feeds, but for a route's agency, a pattern's
 * shape and whatever `feeds` itself holds, which stay within their feed.
 */
export interface Network extends SeatedTrips {
  feeds: (NamedFeed & { firstStop: number; firstRoute: number; firstService: number })[]
  /** That of the first feed. Queries count time in it. */
  timeZone: string
  stops: OfFeed<Stop>[]
  /** The stops of each station. */
  platforms: Map<number, number[]>
  /** The stops at which a pattern calls. */
  served: Set<number>
  routes: OfFeed<Route>[]
  services: OfFeed<Service>[]
  patterns: Pattern[]
  trips: Trips
  /** By trip. */
  frequencies: Map<number, Frequency[]>
  transfers: TransferRule[]
}

export function networkOf(feeds: NamedFeed[]): Network {
  const network: Network = {
    feeds: [],
    timeZone: feeds[0]?.timeZone ?? 'UTC',
    stops: [],
    platforms: new Map(),
    served: new Set(),
    routes: [],
    services: [],
    patterns: [],
    trips: joinTrips(feeds),
    frequencies: new Map(),
    transfers: [],
    seatedLinks: new Map(),
    laterInBlock: new Map(),
  }
  let firstTrip = 0
  for (const feed of feeds) {
    append(network, feed, firstTrip)
    firstTrip += feed.trips.ids.length
  }
  network.stops.forEach(({ station }, stop) => station !== NONE && addTo(network.platforms, station, stop))
  // GTFS forbids a call at a station itself, but feeds have them. Such a station is one of its own stops.
  for (const stop of network.served) network.platforms.get(stop)?.push(stop)
  linkSeatedTrips(network)
  return network
}

/** The stops of a station, or the stop itself. */
export function stopsAt(network: Network, stop: number): number[] {
  return network.platforms.get(stop) ?? [stop]
}

export function patternOf(network: Network, trip: number): Pattern {
  return network.patterns[network.trips.pattern[trip]]
}

const shifted = (index: number, by: number): number => (index === NONE ? NONE : index + by)

function append(network: Network, source: NamedFeed, firstTrip: number): void {
  const [firstStop, firstRoute, firstService] = [
    network.stops.length,
    network.routes.length,
    network.services.length,
  ]
  const feed = network.feeds.push({ ...source, firstStop, firstRoute, firstService }) - 1
  for (const stop of source.stops)
    network.stops.push({ ...stop, feed, station: shifted(stop.station, firstStop) })
  for (const route of source.routes) network.routes.push({ ...route, feed })
  for (const service of source.services) network.services.push({ ...service, feed })
  for (const pattern of source.patterns) {
    const stops = firstStop === 0 ? pattern.stops : pattern.stops.map((stop) => stop + firstStop)
    network.patterns.push({ ...pattern, route: pattern.route + firstRoute, stops })
    stops.forEach((stop) => network.served.add(stop))
  }
  for (const row of source.frequencies)
    addTo(network.frequencies, row.trip + firstTrip, { ...row, trip: row.trip + firstTrip })
  for (const rule of source.transfers) {
    network.transfers.push({
      ...rule,
      fromStop: shifted(rule.fromStop, firstStop),
      toStop: shifted(rule.toStop, firstStop),
      fromRoute: shifted(rule.fromRoute, firstRoute),
      toRoute: shifted(rule.toRoute, firstRoute),
      fromTrip: shifted(rule.fromTrip, firstTrip),
      toTrip: shifted(rule.toTrip, firstTrip),
    })
  }
}

function joinTrips(feeds: Feed[]): Trips {
  if (feeds.length === 1) return feeds[0].trips
  /** Joins a column, moving each feed's values past what `sizeOf` gives for the feeds before it. */
  const join = (column: (feed: Feed) => Int32Array, sizeOf: (feed: Feed) => number = () => 0): Int32Array => {
    const joined = new Int32Array(feeds.reduce((sum, feed) => sum + column(feed).length, 0))
    let [at, shift] = [0, 0]
    for (const feed of feeds) {
      for (const value of column(feed)) joined[at++] = value + shift
      shift += sizeOf(feed)
    }
    return joined
  }
  return {
    ids: feeds.flatMap(({ trips }) => trips.ids),
    headsigns: feeds.flatMap(({ trips }) => trips.headsigns),
    blocks: feeds.flatMap(({ trips }) => trips.blocks),
    pattern: join(
      ({ trips }) => trips.pattern,
      (feed) => feed.patterns.length,
    ),
    service: join(
      ({ trips }) => trips.service,
      (feed) => feed.services.length,
    ),
    firstCall: join(
      ({ trips }) => trips.firstCall.subarray(0, trips.ids.length),
      ({ trips }) => trips.arrivals.length,
    ),
    arrivals: join(({ trips }) => trips.arrivals),
    departures: join(({ trips }) => trips.departures),
  }
}
