import type { PairCounts } from '../../core/analysis/loads/census'
import type { Users } from '../../core/analysis/loads/users'
import type { PlaceTable } from '../../core/analysis/place-table'
import type { Task } from '../../core/task'
import type { Board } from '../../core/transit/sweep/board'
import type { CensusEnds, CensusTaker, PartNames } from '../../engine/timetable/census'
import type { Analysis, PlaceSet } from '../../shared/analysis'
import type { LonLat } from '../../shared/answer'
import type { Figures, Named, PairTotals } from '../../shared/loads'
import type { Settings } from '../../shared/question'
import { csvCell, isLongCount, LINE_END } from '../../system/csv'
import { shared } from '../../system/sharing'
import { type RiderPlan, withRiders } from './impact'
import { workspace } from './loaded'

export interface OriginCounts {
  totals: PairTotals
  /** By route, the pairs that hang on it. */
  hanging: Float64Array
  users: Users
  /** By destination, on request. */
  pairs: Figures[]
  /** The same as lines of CSV, on request. */
  text: string
  hasLongCount: boolean
}

let current: { taker: CensusTaker; cells: string[] } | undefined

function begun(): NonNullable<typeof current> {
  if (!current) throw new Error('No census has begun.')
  return current
}

const figuresOf = ({ points, journeys, options, routes }: PairCounts, names: Named[]): Figures => ({
  points,
  journeys: String(journeys),
  options: String(options),
  hangsOn: routes.toSorted((a, b) => a - b).map((route) => names[route]),
})

function linesOf(pairs: PairCounts[], origin: number, side: string): string {
  const { taker, cells } = begun()
  const [lead, routeCells] = [`${csvCell(side)},${cells[origin]}`, new Map<string, string>()]
  let text = ''
  pairs.forEach((pair, destination) => {
    if (destination === origin) return
    const key = pair.routes.join()
    if (!routeCells.has(key)) {
      const { hangsOn = [] } = figuresOf(pair, taker.routes)
      const lists = (['id', 'name'] as const).map((field) => hangsOn.map((route) => route[field]).join(' | '))
      routeCells.set(key, lists.map(csvCell).join())
    }
    text += `${lead},${cells[destination]},${pair.journeys},${pair.options},${pair.points},${routeCells.get(key)}${LINE_END}`
  })
  return text
}

/** What each worker of a pool does for loads: it begins a census, then takes origins one by one. */
export const censusOperations = {
  /** The stops are those of the side's own network, with any that its scenario adds. */
  censusPlaces: ({
    places,
    settings,
  }: {
    places: string | PlaceTable | null
    settings: Settings
  }): PlaceSet =>
    places === null
      ? { places: workspace().timetable(settings).servedPlaces(), opportunities: [] }
      : workspace().placeSet(places),

  /** The first worker makes the board, and the others are given it. `named` are the destinations, for lines of CSV. */
  beginCensus(
    plan: RiderPlan & CensusEnds & { named?: Named[] },
    task: Task,
  ): { analysis: Analysis; board: Board } {
    current = undefined
    const { settings, warnings } = withRiders(plan)
    const taker = workspace().timetable(settings).census(settings, plan, task)
    current = { taker, cells: plan.named?.map(({ id, name }) => `${csvCell(id)},${csvCell(name)}`) ?? [] }
    const board = taker.board(task, plan.board ?? shared(taker.board(task)))
    return { analysis: { ...taker.analysis, warnings: [...taker.analysis.warnings, ...warnings] }, board }
  },

  /** With `side`, it writes lines of CSV that begin with that name. */
  countOrigin(
    { origin, keepsPairs, side }: { origin: number; keepsPairs: boolean; side?: string },
    task: Task,
  ): OriginCounts {
    const { taker } = begun()
    const { pairs, users } = taker.count(origin, task)
    const hanging = new Float64Array(taker.routes.length)
    const totals = { pairs: 0, journeys: 0n, options: 0n, oneOption: 0, hanging: 0 }
    for (const { points, journeys, options, routes } of pairs) {
      if (points === 0) continue
      totals.pairs++
      totals.journeys += journeys
      totals.options += options
      if (options === 1n) totals.oneOption++
      if (routes.length > 0) totals.hanging++
      for (const route of routes) hanging[route]++
    }
    const [journeys, options] = [String(totals.journeys), String(totals.options)]
    return {
      totals: { ...totals, journeys, options, unserved: pairs.length - 1 - totals.pairs },
      hanging,
      users,
      pairs: keepsPairs ? pairs.map((pair) => figuresOf(pair, taker.routes)) : [],
      text: side === undefined ? '' : linesOf(pairs, origin, side),
      hasLongCount: isLongCount(journeys) && pairs.some((pair) => isLongCount(String(pair.journeys))),
    }
  },

  loadOrigin: (
    { origin, trips, valueOfTime }: { origin: string; trips: Float64Array; valueOfTime: number },
    task: Task,
  ): ReturnType<CensusTaker['load']> => begun().taker.load(origin, trips, valueOfTime, task),

  /** The pairs of one origin, with no pool. */
  countPairs(
    { settings, places, origin }: { settings: Settings; places: string[]; origin: number },
    task: Task,
  ): Figures[] {
    const ends: CensusEnds = { origins: [], destinations: places, journeys: 'any' }
    const taker = workspace().timetable(settings).census(settings, ends, task)
    return taker.count(origin, task).pairs.map((pair) => figuresOf(pair, taker.routes))
  },

  partNames: (settings: Settings): PartNames => workspace().timetable(settings).partNames(),

  segmentLines: ({ settings, segments }: { settings: Settings; segments: number[] }): LonLat[][] =>
    workspace().timetable(settings).segmentLines(segments),
}
