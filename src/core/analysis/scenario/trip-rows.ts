import { addTo } from '../../arrays'
import { type Feed, type Frequency, NONE } from '../../transit/feed'

export type Headway = Omit<Frequency, 'trip'>

/** A trip as an object, which is easier to change than the feed's columns. */
export interface TripRow {
  /** Its index in the feed, by which transfer rules follow it; `NONE` for a new trip. */
  was: number
  id: string
  headsign: string
  block: string
  pattern: number
  service: number
  /** Views of the feed's own times: replace them, never write to them. */
  arrivals: Int32Array
  departures: Int32Array
  /** Empty for a trip that runs once, at its own times. */
  headways: Headway[]
}

export function tripRowsOf({ trips, patterns, frequencies }: Feed): TripRow[] {
  const headways = new Map<number, Headway[]>()
  for (const { trip, ...headway } of frequencies) addTo(headways, trip, headway)
  return trips.ids.map((id, trip) => {
    const [first, pattern] = [trips.firstCall[trip], trips.pattern[trip]]
    const end = first + patterns[pattern].stops.length
    return {
      was: trip,
      id,
      headsign: trips.headsigns[trip],
      block: trips.blocks[trip],
      pattern,
      service: trips.service[trip],
      arrivals: trips.arrivals.subarray(first, end),
      departures: trips.departures.subarray(first, end),
      headways: headways.get(trip) ?? [],
    }
  })
}

/** The feed with these trips in place of its own. Patterns and transfer rules that lose their trips go too. */
export function withTripRows<Source extends Feed>(feed: Source, rows: TripRow[]): Source {
  const calls = rows.reduce((sum, row) => sum + row.arrivals.length, 0)
  const [firstCall, arrivals, departures] = [
    new Int32Array(rows.length),
    new Int32Array(calls),
    new Int32Array(calls),
  ]
  let at = 0
  rows.forEach((row, trip) => {
    firstCall[trip] = at
    arrivals.set(row.arrivals, at)
    departures.set(row.departures, at)
    at += row.arrivals.length
  })
  const patterns = new Map(
    [...new Set(rows.map((row) => row.pattern))].map((pattern, index) => [pattern, index]),
  )
  // A trip that is split by day or by hour keeps its rules in each part.
  const renumbered = new Map([[NONE, [NONE]]])
  rows.forEach(({ was }, trip) => was !== NONE && addTo(renumbered, was, trip))
  return {
    ...feed,
    patterns: [...patterns.keys()].map((pattern) => feed.patterns[pattern]),
    trips: {
      ids: rows.map((row) => row.id),
      headsigns: rows.map((row) => row.headsign),
      blocks: rows.map((row) => row.block),
      pattern: Int32Array.from(rows, (row) => patterns.get(row.pattern) ?? NONE),
      service: Int32Array.from(rows, (row) => row.service),
      firstCall,
      arrivals,
      departures,
    },
    frequencies: rows.flatMap((row, trip) => row.headways.map((headway) => ({ ...headway, trip }))),
    transfers: feed.transfers.flatMap((rule) => {
      const [from = [], to = []] = [renumbered.get(rule.fromTrip), renumbered.get(rule.toTrip)]
      return from.flatMap((fromTrip) => to.map((toTrip) => ({ ...rule, fromTrip, toTrip })))
    }),
  }
}
