import { addTo } from '../../core/arrays'
import { haversine } from '../../core/geo'
import type { Stop } from '../../core/transit/feed'
import { BLANK, type Calls, type CallTable } from './calls'
import type { ListedTrip } from './trips'

/** Metres from the first of some calls to each, in straight lines. NaN from the first stop with no position on. */
export function alongStraightLines(calledAt: number[], stops: Stop[]): number[] {
  const covered = [0]
  for (let step = 1; step < calledAt.length; step++) {
    const [from, to] = [stops[calledAt[step - 1]]?.position, stops[calledAt[step]]?.position]
    covered.push(from && to ? covered[step - 1] + haversine(from, to) : NaN)
  }
  return covered
}

/** Seconds a metre from a trip's first timed call to its last. Null where it does not move or takes no time. */
export function paceOf({ stops: calledAt, arrivals, departures }: Calls, stops: Stop[]): number | null {
  const first = arrivals.findIndex((time) => time !== BLANK)
  const last = arrivals.findLastIndex((time) => time !== BLANK)
  const metres = alongStraightLines(calledAt.slice(first, last + 1), stops)[last - first]
  const pace = (arrivals[last] - departures[first]) / metres
  return pace > 0 && pace < Infinity ? pace : null
}

/** Gives the median pace of a route's trips, or else of the feed's. They are measured when first asked for. */
export function usualPaces(
  trips: ListedTrip[],
  table: CallTable,
  stops: Stop[],
): (route: number) => number | null {
  const ALL = Infinity
  let medians: Map<number, number> | undefined
  const measure = (): Map<number, number> => {
    const paces = new Map<number, number[]>()
    trips.forEach(({ route }, trip) => {
      const pace = paceOf(table.peek(trip), stops)
      if (pace !== null) for (const key of [route, ALL]) addTo(paces, key, pace)
    })
    return new Map([...paces].map(([key, own]) => [key, own.sort((a, b) => a - b)[own.length >> 1]]))
  }
  return (route) => (medians ??= measure()).get(route) ?? medians.get(ALL) ?? null
}
