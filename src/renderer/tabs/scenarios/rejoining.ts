import type { Place } from '../../../shared/answer'
import type { RouteCourse } from '../../../shared/api/scenario'
import { metresOf } from './lines'

/** Metres, as for the way back of a change. */
const OPPOSITE = 300

function apart(a: Place, b: Place): number {
  if (a.key === b.key) return 0
  if (a.lat === null || a.lon === null || b.lat === null || b.lon === null) return Infinity
  // Distinct stops are never quite that near, so that the very stop wins over its twin.
  return Math.max(
    metresOf([
      [a.lon, a.lat],
      [b.lon, b.lat],
    ]),
    0.001,
  )
}

/**
 * The stops at which a rerouting from `from` to `to` leaves the route and rejoins it. The two directions' stops are hard to
 * tell apart, so these are the nearest two at which one trip calls in that order. Null unless both are the route's, and one does.
 */
export function rejoining(
  { stops, orders }: Pick<RouteCourse, 'stops' | 'orders'>,
  from: string,
  to: string,
): [string, string] | null {
  const [start, end] = [from, to].map((key) => stops.find((stop) => stop.key === key))
  if (!start || !end) return null
  const away = (stop: Place, own: Place, other: Place): number => {
    const metres = apart(stop, own)
    return metres <= OPPOSITE && metres < apart(stop, other) ? metres : Infinity
  }
  let best: { metres: number; ends: [string, string] | null } = { metres: Infinity, ends: null }
  for (const order of orders) {
    let first = { metres: Infinity, key: '' }
    for (const stop of order.map((index) => stops[index])) {
      const metres = first.metres + away(stop, end, start)
      if (metres < best.metres) best = { metres, ends: [first.key, stop.key] }
      if (away(stop, start, end) < first.metres) first = { metres: away(stop, start, end), key: stop.key }
    }
  }
  return best.ends
}
