import { addTo } from '../../arrays'
import type { Day } from '../../days'
import { InputError } from '../../errors'
import { daysOf } from '../../transit/calendar'
import { type Feed, NONE, type Route } from '../../transit/feed'
import type { Course } from './course'
import { EVERY_DAY, fallsOn, type Hours, serviceOn } from './headway'
import { metresOfEach, withShapes } from './lines'
import { type TripRow, tripRowsOf, withTripRows } from './trip-rows'

export interface NewRoute {
  route: Route
  /** One for each direction. All leave their first stops at the same times. */
  courses: Course[]
  /** False for straight lines from stop to stop, which need no shape. */
  isDrawn: boolean
  /** Kilometres an hour along the lines. */
  speed: number
  /** Seconds at each stop between the first and the last. */
  dwell: number
  periods: Hours[]
}

/** The route comes last among the feed's. A period holds on those of its days on which anything in the feed runs. */
export function withNewRoute<Source extends Feed>(feed: Source, added: NewRoute): Source {
  const { route, courses } = added
  const days = new Set<Day>(
    [...new Set(feed.trips.service)].flatMap((service) => [...daysOf(feed.services[service])]),
  )
  const byDays = new Map<number, Hours[]>()
  for (const period of added.periods) addTo(byDays, period.weekdays ?? EVERY_DAY, period)
  const services = [...feed.services]
  const rows = [...byDays].flatMap(([weekdays, periods], kind) => {
    const id = kind === 0 ? route.id : `${route.id}-days${kind + 1}`
    const own = [...days].filter((day) => fallsOn(weekdays, day))
    if (own.length === 0 && weekdays !== EVERY_DAY)
      throw new InputError(
        `Nothing in the route's feed runs on the days of period ${added.periods.indexOf(periods[0]) + 1}, so it has no such dates.`,
      )
    const service = services.push(serviceOn(id, own)) - 1
    return courses.map((course, direction): TripRow => ({
      was: NONE,
      id: `${id}-${direction}`,
      headsign: feed.stops[course.stops[course.stops.length - 1]].name,
      block: '',
      pattern: feed.patterns.length + direction,
      service,
      ...timesAlong(course, added),
      headways: periods
        .map(({ from: start, until: end, headway }) => ({ start, end, headway, exact: true }))
        .sort((a, b) => a.start - b.start),
    }))
  })
  const { shapes, indexes } = withShapes(
    feed,
    courses.map(({ lines }) => (added.isDrawn ? lines : [])),
  )
  const patterns = courses.map(({ stops }, direction) => ({
    route: feed.routes.length,
    shape: indexes[direction],
    stops,
    bars: stops.map(() => 0),
  }))
  const extended = {
    ...feed,
    shapes,
    services,
    routes: [...feed.routes, route],
    patterns: [...feed.patterns, ...patterns],
  }
  return withTripRows(extended, [...tripRowsOf(feed), ...rows])
}

function timesAlong(
  { stops, lines }: Course,
  { speed, dwell }: NewRoute,
): Pick<TripRow, 'arrivals' | 'departures'> {
  const lengths = metresOfEach(lines)
  let metres = 0
  const arrivals = Int32Array.from(stops, (_, call) => {
    if (call === 0) return 0
    metres += lengths[call - 1]
    return Math.round((metres * 3.6) / speed) + (call - 1) * dwell
  })
  return {
    arrivals,
    departures: arrivals.map((time, call) => (call === 0 || call === stops.length - 1 ? time : time + dwell)),
  }
}
