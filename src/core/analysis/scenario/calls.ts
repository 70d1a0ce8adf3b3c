import { cached } from '../../arrays'
import { InputError } from '../../errors'
import { type Feed, NO_DROP_OFF, NO_PICKUP, type Pattern, TransferType } from '../../transit/feed'
import { type Line, withShapes } from './lines'
import { mindingThroughRides } from './through-rides'
import { type TripRow, tripRowsOf, withTripRows } from './trip-rows'

export interface Call {
  stop: number
  bars: number
  arrival: number
  departure: number
  /** From the call before. It means nothing for the first. */
  line: Line
}

/** What becomes of the calls of a trip. The trips of one pattern must get the same stops and lines. */
export type CallEdit = (calls: Call[]) => Call[]

/** The line of each hop of a pattern. */
export type LinesOf = (pattern: Pattern) => Line[]

export const later = (calls: Call[], seconds: number): Call[] =>
  calls.map((call) => ({ ...call, arrival: call.arrival + seconds, departure: call.departure + seconds }))

/** Edits the trips of these patterns, which are all of one route. A trip that is left with under two calls goes. */
export function withCallsEdited<Source extends Feed>(
  feed: Source,
  edits: Map<Pattern, CallEdit>,
  linesOf: LinesOf,
): Source {
  const oldLines = new Map<Pattern, Line[]>()
  const added = new Map<Pattern, { index: number; calls: Call[] }>()
  const [newStart, newEnd] = [new Set<number>(), new Set<number>()]
  const rows = tripRowsOf(feed).flatMap((row): TripRow[] => {
    const pattern = feed.patterns[row.pattern]
    const edit = edits.get(pattern)
    if (!edit) return [row]
    const lines = cached(oldLines, pattern, () => linesOf(pattern))
    const calls = edit(
      pattern.stops.map((stop, call) => ({
        stop,
        bars: pattern.bars[call],
        arrival: row.arrivals[call],
        departure: row.departures[call],
        line: lines[call - 1] ?? [],
      })),
    )
    if (calls.length < 2) return []
    const last = calls[calls.length - 1]
    if (calls[0].stop !== pattern.stops[0]) newStart.add(row.was)
    if (last.stop !== pattern.stops.at(-1)) newEnd.add(row.was)
    const { index } = cached(added, pattern, () => ({ index: feed.patterns.length + added.size, calls }))
    const headsign = newEnd.has(row.was) ? feed.stops[last.stop].name : row.headsign
    return [{ ...timed(row, calls), pattern: index, headsign }]
  })

  const [{ route }] = edits.keys()
  const courses = [...added.values()].map(({ calls }) => calls)
  const { shapes, indexes } = withShapes(
    feed,
    courses.map((calls) => calls.slice(1).map(({ line }) => line)),
  )
  const patterns = courses.map((calls, at) => ({
    route,
    shape: indexes[at],
    stops: calls.map(({ stop }) => stop),
    bars: calls.map(({ bars }) => bars),
  }))
  // Nobody stays seated from a trip into one that no longer starts where it ends.
  const transfers = feed.transfers.filter(
    ({ type, fromTrip, toTrip }) =>
      type !== TransferType.Seated || !(newEnd.has(fromTrip) || newStart.has(toTrip)),
  )
  const edited = withTripRows({ ...feed, shapes, transfers, patterns: [...feed.patterns, ...patterns] }, rows)
  if (!edited.patterns.some((pattern) => pattern.route === route))
    throw new InputError('No trip of the route would have two stops left. Remove the route instead.')
  return mindingThroughRides(feed, edited, route)
}

/** A trip on headways has its runs start as much earlier or later as its first call does. */
function timed(row: TripRow, calls: Call[]): TripRow {
  const shift = calls[0].departure - row.departures[0]
  const headways = row.headways.map((each) => ({ ...each, start: each.start + shift, end: each.end + shift }))
  const own = headways.length > 0 ? later(calls, Math.max(0, -calls[0].arrival)) : calls
  if (own[0].arrival < 0 || headways.some(({ start }) => start < 0))
    throw new InputError(`The trip ${row.id} would have to start before 00:00 of its service day.`)
  return {
    ...row,
    headways,
    arrivals: Int32Array.from(own, ({ arrival }) => arrival),
    departures: Int32Array.from(own, ({ departure }) => departure),
  }
}

/** Feeds often bar boarding at a trip's last stop and leaving at its first. That ends when the trip goes on, but a closure stays. */
export const passedThrough = (call: Call): Call => ({
  ...call,
  bars: call.bars === (NO_PICKUP | NO_DROP_OFF) ? call.bars : 0,
})
