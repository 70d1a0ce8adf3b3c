import { addTo, cached } from '../../arrays'
import type { Day } from '../../days'
import { daysOf } from '../../transit/calendar'
import { type Feed, NONE, type Service, TransferType } from '../../transit/feed'
import { mindingThroughRides } from './through-rides'
import { type Headway, type TripRow, tripRowsOf, withTripRows } from './trip-rows'

/** Runs leave their first stop every `headway` seconds from `from` on, and before `until`. */
export interface Hours {
  from: number
  until: number
  headway: number
}

/**
 * Replaces the route's runs in those hours, in each direction and on each day that it runs. A new run copies the old
 * one that left nearest in time, which keeps branches, and the slower running times of the peak.
 */
export function withHeadway<Source extends Feed>(feed: Source, route: number, hours: Hours): Source {
  const rows = tripRowsOf(feed)
  const own = new Set(rows.filter((row) => feed.patterns[row.pattern].route === route))
  const directionOf = directionsOf(feed, [...own])
  const services = [...feed.services]
  const added: TripRow[] = []
  // Rows of transfers.txt do not carry over, so a block must not come back where one of them overruled it.
  const overruled = new Set(
    feed.transfers.flatMap(({ type, fromTrip, toTrip }) =>
      type === TransferType.Seated || type === TransferType.NotSeated ? [fromTrip, toTrip] : [],
    ),
  )
  const keepsBlock = (row: TripRow): boolean =>
    row.block !== '' && row.headways.length === 0 && !overruled.has(row.was)
  for (const { running, days } of kindsOfDay(feed, [...own])) {
    const service = services.push(serviceOn(`${feed.routes[route].id} headway ${services.length}`, days)) - 1
    const directions = new Map<number | undefined, TripRow[]>()
    for (const row of own)
      if (running.includes(row.service)) addTo(directions, directionOf.get(row.pattern), row)
    for (const models of directions.values())
      added.push(...newRuns(models, hours, keepsBlock).map((row) => ({ ...row, service })))
  }
  const kept = rows.flatMap((row) => (own.has(row) ? outside(row, hours) : [row]))
  return mindingThroughRides(feed, withTripRows({ ...feed, services }, [...kept, ...added]), route)
}

export function serviceOn(id: string, days: Day[]): Service {
  return { id, weekdays: 0, first: 0, last: 0, added: days, removed: [] }
}

/** What is left of a trip once its runs within the hours are gone. */
function outside(row: TripRow, { from, until }: Hours): TripRow[] {
  if (row.headways.length === 0) return row.departures[0] >= from && row.departures[0] < until ? [] : [row]
  const headways = row.headways
    .flatMap((each) => [
      { ...each, end: Math.min(each.end, from) },
      {
        ...each,
        start: each.start + Math.max(0, Math.ceil((until - each.start) / each.headway)) * each.headway,
      },
    ])
    .filter(({ start, end }) => start < end)
  return headways.length > 0 ? [{ ...row, headways }] : []
}

/** A new run at the very time of an old one stays in its block. The others are on headways, which have none. */
function newRuns(
  models: TripRow[],
  { from, until, headway }: Hours,
  keepsBlock: (row: TripRow) => boolean,
): TripRow[] {
  const departures = models.flatMap((row) => {
    const spans =
      row.headways.length > 0
        ? row.headways
        : [{ start: row.departures[0], end: row.departures[0] + 1, exact: true }]
    return spans.map(({ start, end, exact }) => ({ row, start, end, exact }))
  })
  const replaced = departures.filter(({ start, end }) => start < until && end > from)
  const headways = new Map<TripRow, Headway[]>()
  const unmoved: TripRow[] = []
  for (let time = from; time < until; time += headway) {
    const gap = ({ start, end }: { start: number; end: number }): number =>
      Math.max(start - time, time - end + 1, 0)
    const { row, exact } = (replaced.length > 0 ? replaced : departures).reduce((best, each) =>
      gap(each) < gap(best) ? each : best,
    )
    if (time === row.departures[0] && keepsBlock(row)) unmoved.push({ ...row, was: NONE })
    else addTo(headways, row, { start: time, end: time + 1, headway, exact })
  }
  return [...unmoved, ...[...headways].map(([row, own]) => ({ ...row, was: NONE, headways: own }))]
}

/** The days on which the trips run, grouped by which of their services do. */
function kindsOfDay(feed: Feed, rows: TripRow[]): { running: number[]; days: Day[] }[] {
  const servicesByDay = new Map<Day, number[]>()
  for (const service of new Set(rows.map((row) => row.service))) {
    for (const day of daysOf(feed.services[service])) addTo(servicesByDay, day, service)
  }
  const kinds = new Map<string, { running: number[]; days: Day[] }>()
  for (const [day, running] of servicesByDay)
    cached(kinds, running.join(), () => ({ running, days: [] as Day[] })).days.push(day)
  return [...kinds.values()]
}

/**
 * For each pattern, the pattern that leads its direction. Feeds often leave `direction_id` blank, so it is read off the
 * stops: a pattern joins the longer one with which it has the most stops in the same order, if that is over half of them.
 */
function directionsOf({ patterns, stops }: Feed, rows: TripRow[]): Map<number, number> {
  const placesOf = (pattern: number): number[] =>
    patterns[pattern].stops.map((stop) => (stops[stop].station === NONE ? stop : stops[stop].station))
  const longestFirst = [...new Set(rows.map((row) => row.pattern))].sort(
    (a, b) => patterns[b].stops.length - patterns[a].stops.length,
  )
  const directions = new Map<number, number>()
  for (const pattern of longestFirst) {
    const own = placesOf(pattern)
    let [leader, most] = [pattern, own.length / 2]
    for (const [other, itsLeader] of directions) {
      const shared = inSameOrder(own, placesOf(other))
      if (shared > most) [leader, most] = [itsLeader, shared]
    }
    directions.set(pattern, leader)
  }
  return directions
}

/** The length of the longest common subsequence. */
function inSameOrder(a: number[], b: number[]): number {
  let row = new Array<number>(b.length + 1).fill(0)
  for (const item of a) {
    const next = [0]
    b.forEach((other, at) => next.push(item === other ? row[at] + 1 : Math.max(row[at + 1], next[at])))
    row = next
  }
  return row[b.length]
}
