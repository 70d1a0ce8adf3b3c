import { addTo, cached } from '../../arrays'
import type { Day } from '../../days'
import type { Task } from '../../task'
import { runsOn } from '../../transit/calendar'
import type { Feed, Pattern } from '../../transit/feed'
import { type Mode, modeOf } from '../../transit/modes'
import { tripRowsOf } from '../scenario/trip-rows'
import { peakOf, type VehicleRun, vehicleRuns } from './vehicles'

/** What some service takes over some days. */
export interface Supply {
  runs: number
  /** Those of them in no block of the feed, whose vehicles are estimated. */
  estimatedRuns: number
  /** In service, with layovers. */
  seconds: number
  layoverSeconds: number
  metres: number
  /** Those of them that are measured straight from stop to stop. */
  straightMetres: number
  /** At the peak of the busiest day. */
  vehicles: number
}

export interface FeedSupply {
  routes: Map<number, Supply>
  /** The routes of a mode share their vehicles, so their peaks do not add up. */
  fleets: Map<Mode, Supply>
}

export interface Scheduling {
  /** Whether the feed's blocks are followed. */
  blocks: boolean
  /** The least wait after a run in no block, as a share of its time. */
  layover: number
  lengthOf(pattern: Pattern): { metres: number; straightMetres: number }
}

export const noSupply = (): Supply => ({
  runs: 0,
  estimatedRuns: 0,
  seconds: 0,
  layoverSeconds: 0,
  metres: 0,
  straightMetres: 0,
  vehicles: 0,
})

/** For `feed`, which is `published` with a scenario's changes, over dates that each count so many times. */
export function supplyOf(
  feed: Feed,
  published: Feed,
  dates: Map<Day, number>,
  scheduling: Scheduling,
  task: Task,
): FeedSupply {
  const kinds = new Map<string, { own: boolean[]; old: boolean[]; count: number }>()
  for (const [day, count] of dates) {
    const [own, old] = [feed, published].map(({ services }) => services.map((each) => runsOn(each, day)))
    cached(kinds, [...own, ...old].map(Number).join(''), () => ({ own, old, count: 0 })).count += count
  }
  const [rows, oldRows] = [tripRowsOf(feed), scheduling.blocks ? tripRowsOf(published) : []]
  const lengths = feed.patterns.map((pattern) => scheduling.lengthOf(pattern))
  const supply: FeedSupply = { routes: new Map(), fleets: new Map() }

  function add<Key>(
    totals: Map<Key, Supply>,
    runs: VehicleRun[],
    count: number,
    keyOf: (route: number) => Key,
  ): void {
    const groups = new Map<Key, VehicleRun[]>()
    for (const run of runs) addTo(groups, keyOf(run.route), run)
    for (const [key, group] of groups) {
      const total = cached(totals, key, noSupply)
      for (const { start, end, until, pattern, inBlock } of group) {
        const { metres, straightMetres } = lengths[pattern]
        total.runs += count
        total.seconds += (until - start) * count
        total.layoverSeconds += (until - end) * count
        total.metres += metres * count
        total.straightMetres += straightMetres * count
        if (!inBlock) total.estimatedRuns += count
      }
      total.vehicles = Math.max(total.vehicles, peakOf(group))
    }
  }

  for (const [index, { own, old, count }] of [...kinds.values()].entries()) {
    task.progress('Counting vehicles', index / kinds.size)
    const runs = vehicleRuns(
      feed,
      rows.filter((row) => own[row.service]),
      oldRows.filter((row) => old[row.service]),
      scheduling.layover,
    )
    add(supply.routes, runs, count, (route) => route)
    add(supply.fleets, runs, count, (route) => modeOf(feed.routes[route].type))
  }
  return supply
}
