import { type Feed, NO_DROP_OFF, NO_PICKUP } from '../../transit/feed'
import { mindingThroughRides } from './through-rides'
import { type TripRow, tripRowsOf, withTripRows } from './trip-rows'

export function withoutRoute<Source extends Feed>(feed: Source, route: number): Source {
  return withTripRows(
    feed,
    tripRowsOf(feed).filter((row) => feed.patterns[row.pattern].route !== route),
  )
}

/** Runs still pass the stop at their usual times, but nobody boards or leaves. A station closes with all its stops. */
export function withStopClosed<Source extends Feed>(feed: Source, closed: number): Source {
  const isClosed = (stop: number): boolean => stop === closed || feed.stops[stop].station === closed
  const patterns = feed.patterns.map((pattern) => ({
    ...pattern,
    bars: pattern.bars.map((bars, call) => (isClosed(pattern.stops[call]) ? NO_PICKUP | NO_DROP_OFF : bars)),
  }))
  return { ...feed, patterns }
}

export interface Pace {
  /** How much faster the route moves; negative for slower. */
  percent: number
  /** Seconds at each stop between the first and the last; null keeps those of the timetable. */
  dwell: number | null
}

/** Each trip keeps its first departure. Time in motion is rounded as a running total, so that rounding does not add up. */
export function withPace<Source extends Feed>(feed: Source, route: number, { percent, dwell }: Pace): Source {
  const retimed = (row: TripRow): TripRow => {
    const [arrivals, departures] = [row.arrivals.slice(), row.departures.slice()]
    let [moving, standing] = [0, 0]
    for (let call = 1; call < arrivals.length; call++) {
      moving += row.arrivals[call] - row.departures[call - 1]
      arrivals[call] = row.departures[0] + Math.round((moving * 100) / (100 + percent)) + standing
      const stands =
        dwell === null || call === arrivals.length - 1 ? row.departures[call] - row.arrivals[call] : dwell
      departures[call] = arrivals[call] + stands
      standing += stands
    }
    return { ...row, arrivals, departures }
  }
  const rows = tripRowsOf(feed).map((row) =>
    feed.patterns[row.pattern].route === route ? retimed(row) : row,
  )
  return mindingThroughRides(feed, withTripRows(feed, rows), route)
}
