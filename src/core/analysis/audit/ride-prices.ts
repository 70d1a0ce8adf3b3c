import { addTo, cached } from '../../arrays'
import type { FareMachine, FareModel, FareState } from '../../fares/model'
import type { Task } from '../../task'
import { NONE } from '../../transit/feed'
import type { Network } from '../../transit/network'
import { LAST_SECOND } from '../../transit/router'
import type { Run } from '../../transit/runs'
import type { Calls } from '../../transit/sweep/calls'
import type { CallIndex, Column, RunIndex } from '../../transit/sweep/indexes'

/** A ride that costs more than a longer one on the same run. */
export interface Overshoot {
  /** Where it ends, counted from the run's first call. */
  leaving: number
  instead: number
  /** Where the longer ride ends, or else begins. */
  stop: number
}

export interface RidePrices {
  /** By run, then by the call of boarding, counted from the run's first. */
  overshoots: (Map<number, Overshoot[]> | undefined)[]
  /** By route: whether some ride on it costs less in two parts. */
  splittable: Uint8Array
  /** Those of them where that is so for two tickets bought apart, with no estimate among the three prices. */
  twoTickets: Set<number>
}

export interface RouteFares {
  /** By route: whether a ride on it may have no price. */
  mayLackPrice: Uint8Array
  /** Whether its prices depend on the time of day. */
  isTimed(route: number): boolean
}

/** A machine keeps every state that it has made. */
const RUNS_FOR_MACHINE = 64

const along = ({ firstCall, lastCall }: Calls, run: RunIndex, values: Column<CallIndex>): number[] =>
  Array.from(
    { length: lastCall[run] - firstCall[run] + 1 },
    (_, at) => values[(firstCall[run] + at) as CallIndex],
  )

/** Prices every ride of the runs under way between two times, whole and in two parts. */
export function ridePricesOf(
  network: Network,
  model: FareModel,
  calls: Calls,
  { runs, from, until }: { runs: Run[]; from: number; until: number },
  { mayLackPrice, isTimed }: RouteFares,
  task: Task,
): RidePrices {
  const splittable = new Uint8Array(network.routes.length)
  const twoTickets = new Set<number>()
  const known = new Map<string, Map<number, Overshoot[]>>()
  let machine: FareMachine
  const overshoots = runs.map(({ trip, route, shift, departure, arrival }, index) => {
    if (arrival < from || departure > until) return undefined
    task.checkpoint()
    const run = index as RunIndex
    const times = along(calls, run, calls.departure)
    const key = isTimed(route)
      ? `${trip}@${shift}`
      : `${network.trips.pattern[trip]}:${model.byRoutesAlone ? '' : times.map((time) => time - times[0]).join()}`
    return cached(known, key, () => {
      if (known.size % RUNS_FOR_MACHINE === 0)
        machine = model.machine({ longest: LAST_SECOND, latest: 2 * LAST_SECOND, seams: [] })
      const prices = pricesAlong(calls, run, machine, splittable)
      if (mayLackPrice[route] && !model.byRoutesAlone) dropEstimates(prices, calls, run, model)
      if (splittable[route] && !twoTickets.has(route) && hasCheaperParts(prices)) twoTickets.add(route)
      return overshootsAmong(prices, along(calls, run, calls.stop))
    })
  })
  return { overshoots, splittable, twoTickets }
}

/** By boarding, then by leaving. NaN where there is no such ride. Notes in `splittable` if two parts cost less. */
function pricesAlong(
  calls: Calls,
  run: RunIndex,
  machine: FareMachine,
  splittable: Uint8Array,
): Float64Array[] {
  const [first, last, route, shift] = [
    calls.firstCall[run],
    calls.lastCall[run],
    calls.route[run],
    calls.shift[run],
  ]
  const { stop: stops, arrival, departure, arrivingGate, departingGate } = calls
  const prices: Float64Array[] = []
  for (let on = first; on < last; on++) {
    const row = new Float64Array(last - first + 1).fill(NaN)
    prices.push(row)
    if (departingGate[on] === NONE) continue
    let whole = machine.board(machine.start, route, stops[on], departure[on] + shift)
    let parted: FareState[] = []
    for (let call = (on + 1) as CallIndex; call <= last; call++) {
      const [stop, time] = [stops[call], arrival[call] + shift]
      if (machine.watchesCalls) {
        whole = machine.call(whole, stop)
        parted = parted.map((state) => machine.call(state, stop))
      }
      if (arrivingGate[call] === NONE) continue
      const left = machine.leave(whole, stop, time)
      const fare = (row[call - first] = machine.fare(left))
      if (splittable[route]) continue
      if (parted.some((state) => machine.fare(machine.leave(state, stop, time)) < fare)) splittable[route] = 1
      if (departingGate[call] === NONE) continue
      const again = machine.board(left, route, stop, departure[call] + shift)
      if (!parted.includes(again)) parted.push(again)
    }
  }
  return prices
}

function dropEstimates(prices: Float64Array[], calls: Calls, run: RunIndex, model: FareModel): void {
  const [first, route, shift] = [calls.firstCall[run], calls.route[run], calls.shift[run]]
  const stops = along(calls, run, calls.stop)
  prices.forEach((row, on) =>
    row.forEach((fare, off) => {
      if (Number.isNaN(fare)) return
      const ride = {
        parts: [{ route, stops: stops.slice(on, off + 1) }],
        departure: calls.departure[(first + on) as CallIndex] + shift,
        arrival: calls.arrival[(first + off) as CallIndex] + shift,
      }
      if (model.explain([ride])[0].estimated) row[off] = NaN
    }),
  )
}

const hasCheaperParts = (prices: Float64Array[]): boolean =>
  prices.some((row) =>
    prices.some((onward, at) => row[at] >= 0 && onward.some((fare, off) => row[at] + fare < row[off])),
  )

/** Of equally cheap longer rides, one to a stop beyond comes first, and then the shortest. */
function overshootsAmong(prices: Float64Array[], stops: number[]): Map<number, Overshoot[]> {
  const overshoots = new Map<number, Overshoot[]>()
  const before = Array.from(prices[0] ?? [], () => ({ instead: Infinity, stop: NONE }))
  prices.forEach((row, boarding) => {
    let beyond = { instead: Infinity, stop: NONE }
    for (let leaving = row.length - 1; leaving > boarding; leaving--) {
      const fare = row[leaving]
      const longer = beyond.instead <= before[leaving].instead ? beyond : before[leaving]
      if (longer.instead < fare) addTo(overshoots, boarding, { leaving, ...longer })
      if (fare <= beyond.instead) beyond = { instead: fare, stop: stops[leaving] }
      if (fare <= before[leaving].instead) before[leaving] = { instead: fare, stop: stops[boarding] }
    }
  })
  return overshoots
}
