import { addTo, cached } from '../../arrays'
import { haversine } from '../../geo'
import { type Feed, NONE } from '../../transit/feed'
import type { TripRow } from '../scenario/trip-rows'

/** A vehicle that waits longer than this is out of service meanwhile. */
export const LONGEST_WAIT = 3600
/** A vehicle takes a next run that starts this near to where it is. */
export const TERMINAL_METRES = 500

export interface VehicleRun {
  route: number
  pattern: number
  start: number
  end: number
  /** When its vehicle starts its next run, or else `end`. */
  until: number
  /** It runs in a block as the feed publishes it. */
  inBlock: boolean
  /** Its vehicle comes from an earlier run, and goes on to a later one. */
  follows: boolean
  leads: boolean
}

const startOf = (row: TripRow): number => row.departures[0]
const endOf = (row: TripRow): number => row.arrivals[row.arrivals.length - 1]
const byTime = (a: VehicleRun, b: VehicleRun): number => a.start - b.start || a.end - b.end
const isBlocked = (row: TripRow): boolean => row.block !== '' && row.headways.length === 0

/**
 * The runs of one day's `trips`, each with its layover. Blocks are those of the `published` trips of that day, as far
 * as their times still hold. `layover` is the least wait after any other run, as a share of its time.
 */
export function vehicleRuns(
  feed: Feed,
  trips: TripRow[],
  published: TripRow[],
  layover: number,
): VehicleRun[] {
  const blocked = new Map(published.filter(isBlocked).map((row) => [row.id, row]))
  const kept = new Map<TripRow, VehicleRun>()
  const byRoute = new Map<number, VehicleRun[]>()
  for (const row of trips) {
    const { route } = feed.patterns[row.pattern]
    const add = (start: number, inBlock: boolean): VehicleRun => {
      const end = start + endOf(row) - startOf(row)
      const run = {
        route,
        pattern: row.pattern,
        start,
        end,
        until: end,
        inBlock,
        follows: false,
        leads: false,
      }
      addTo(byRoute, route, run)
      return run
    }
    for (const { start, end, headway } of row.headways)
      for (let time = start; time < end; time += headway) add(time, false)
    if (row.headways.length > 0) continue
    const old = isBlocked(row) ? blocked.get(row.id) : undefined
    if (old && startOf(old) === startOf(row) && endOf(old) === endOf(row))
      kept.set(old, add(startOf(row), true))
    else add(startOf(row), false)
  }

  const blocks = new Map<string, TripRow[]>()
  for (const row of blocked.values()) addTo(blocks, row.block, row)
  for (const block of blocks.values()) {
    const runs = block
      .sort((a, b) => startOf(a) - startOf(b) || endOf(a) - endOf(b))
      .map((row) => kept.get(row))
    runs.forEach((run, at) => {
      const next = runs[at + 1]
      if (run && next && next.start >= run.end && next.start - run.end <= LONGEST_WAIT) link(run, next)
    })
  }
  const meets = terminalsOf(feed)
  for (const runs of byRoute.values()) chain(runs.sort(byTime), meets, layover)
  return [...byRoute.values()].flat()
}

function link(run: VehicleRun, next: VehicleRun): void {
  run.until = next.start
  run.leads = next.follows = true
}

/** Gives each run of a route that has no vehicle the one that has waited least at its first stop. */
function chain(runs: VehicleRun[], meets: (from: number, to: number) => boolean, layover: number): void {
  if (runs.every((run) => run.inBlock)) return
  const readyAt = (run: VehicleRun): number => run.end + Math.round((run.end - run.start) * layover)
  const coming = runs.filter((run) => !run.leads).sort((a, b) => readyAt(b) - readyAt(a))
  let waiting: VehicleRun[] = []
  for (const next of runs) {
    if (next.follows) continue
    while (coming.length > 0 && readyAt(coming[coming.length - 1]) <= next.start)
      waiting.push(...coming.splice(-1))
    if (waiting.length > 0 && next.start - readyAt(waiting[0]) > LONGEST_WAIT)
      waiting = waiting.filter((run) => next.start - readyAt(run) <= LONGEST_WAIT)
    const at = waiting.findLastIndex(
      (run) => run.start < next.start && !(run.inBlock && next.inBlock) && meets(run.pattern, next.pattern),
    )
    if (at >= 0) link(waiting.splice(at, 1)[0], next)
  }
}

/** Tells whether a pattern starts where another ends. */
function terminalsOf({ patterns, stops }: Feed): (from: number, to: number) => boolean {
  const known = new Map<number, boolean>()
  return (from, to) =>
    cached(known, from * patterns.length + to, () => {
      const [a, b] = [
        stops[patterns[from].stops[patterns[from].stops.length - 1]],
        stops[patterns[to].stops[0]],
      ]
      if (a === b || (a.station !== NONE && a.station === b.station)) return true
      return (
        a.position !== null && b.position !== null && haversine(a.position, b.position) <= TERMINAL_METRES
      )
    })
}

/** The most vehicles that are on these runs or their layovers at once. */
export function peakOf(runs: VehicleRun[]): number {
  const starts = Int32Array.from(runs, (run) => run.start).sort()
  const ends = Int32Array.from(runs, (run) => run.until).sort()
  let [ended, peak] = [0, 0]
  starts.forEach((start, begun) => {
    while (ended < ends.length && ends[ended] <= start) ended++
    peak = Math.max(peak, begun + 1 - ended)
  })
  return peak
}
