import { addTo, cached } from '../../arrays'
import { type Day, weekdayOf } from '../../days'
import { daysOf } from '../../transit/calendar'
import { type Feed, NONE, type Service, TransferType } from '../../transit/feed'
import { mindingThroughRides } from './through-rides'
import { type Headway, type TripRow, tripRowsOf, withTripRows } from './trip-rows'

/** Runs leave their first stop every `headway` seconds from `from` on, and before `until`. */
export interface Hours {
  from: number
  until: number
  headway: number
  /** The service days on which that holds. Bit 0 is Monday. */
  weekdays?: number
}

export const EVERY_DAY = 0b111_1111

export const fallsOn = (weekdays: number, day: Day): boolean => (weekdays & (1 << weekdayOf(day))) !== 0

/**
 * Replaces the route's runs in those hours, in each direction and on each of their days that it runs. A new run copies the old
 * one that left nearest in time, which keeps branches, and the slower running times of the peak.
 */
export function withHeadway<Source extends Feed>(feed: Source, route: number, ...periods: Hours[]): Source {
  const changed = periods.reduce((before, hours) => withPeriod(before, route, hours), feed)
  return mindingThroughRides(feed, changed, route)
}

function withPeriod<Source extends Feed>(feed: Source, route: number, hours: Hours): Source {
  const { weekdays = EVERY_DAY } = hours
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
  for (const { running, days } of kindsOfDay(feed, [...own], weekdays)) {
    const service = services.push(serviceOn(`${feed.routes[route].id} headway ${services.length}`, days)) - 1
    const directions = new Map<number | undefined, TripRow[]>()
    for (const row of own)
      if (running.includes(row.service)) addTo(directions, directionOf.get(row.pattern), row)
    for (const models of directions.values())
      added.push(...newRuns(models, hours, keepsBlock).map((row) => ({ ...row, service })))
  }
  const rests = new Map<number, number>()
  const onOtherDays = (row: TripRow): TripRow[] => {
    const service = cached(rests, row.service, () => {
      const rest = without(feed.services[row.service], weekdays, services.length)
      return daysOf(rest).size === 0 ? NONE : services.push(rest) - 1
    })
    return service === NONE ? [] : inside(row, hours).map((part) => ({ ...part, service }))
  }
  const kept = rows.flatMap((row) => {
    if (!own.has(row)) return [row]
    return inside(row, hours).length === 0 || weekdays === EVERY_DAY
      ? outside(row, hours)
      : [...outside(row, hours), ...onOtherDays(row)]
  })
  return withTripRows({ ...feed, services }, [...kept, ...added])
}

function without(service: Service, weekdays: number, serial: number): Service {
  return {
    ...service,
    id: `${service.id} other days ${serial}`,
    weekdays: service.weekdays & ~weekdays,
    added: service.added.filter((day) => !fallsOn(weekdays, day)),
  }
}

/** The runs of a trip that start within the hours. */
function inside(row: TripRow, { from, until }: Hours): TripRow[] {
  if (row.headways.length === 0) return row.departures[0] >= from && row.departures[0] < until ? [row] : []
  const headways = row.headways
    .map((each) => ({ ...each, start: firstFrom(each, from), end: Math.min(each.end, until) }))
    .filter(({ start, end }) => start < end)
  return headways.length > 0 ? [{ ...row, headways }] : []
}

const firstFrom = ({ start, headway }: Headway, time: number): number =>
  start + Math.max(0, Math.ceil((time - start) / headway)) * headway

export function serviceOn(id: string, days: Day[]): Service {
  return { id, weekdays: 0, first: 0, last: 0, added: days, removed: [] }
}

/** What is left of a trip once its runs within the hours are gone. */
function outside(row: TripRow, { from, until }: Hours): TripRow[] {
  if (row.headways.length === 0) return row.departures[0] >= from && row.departures[0] < until ? [] : [row]
  const headways = row.headways
    .flatMap((each) => [
      { ...each, end: Math.min(each.end, from) },
      { ...each, start: firstFrom(each, until) },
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
function kindsOfDay(feed: Feed, rows: TripRow[], weekdays: number): { running: number[]; days: Day[] }[] {
  const servicesByDay = new Map<Day, number[]>()
  for (const service of new Set(rows.map((row) => row.service))) {
    for (const day of daysOf(feed.services[service]))
      if (fallsOn(weekdays, day)) addTo(servicesByDay, day, service)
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
