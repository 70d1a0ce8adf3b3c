import { addTo, cached } from '../arrays'
import { InputError } from '../errors'
import type { Task } from '../task'
import { NONE, type TransferRule, TransferType } from './feed'
import type { Gate, GatePlan } from './gates'
import { type Network, stopsAt } from './network'
import { type StopFinder, walkSeconds } from './walking'

const MOST_CHANGES = 30_000_000

export interface ChangeLimits {
  /** Metres. */
  maxTransferWalk: number
  /** Seconds. */
  minChange: number
  /** Kilometres an hour. */
  walkSpeed: number
}

/** Every possible change. Those from arriving gate `g` lie from `first[g]` up to `first[g + 1]`. */
export interface Changes {
  first: Int32Array
  /** The departing gate. */
  to: Int32Array
  seconds: Int32Array
}

export function changesOf(
  network: Network,
  finder: StopFinder,
  plan: GatePlan,
  limits: ChangeLimits,
  task: Task,
): Changes {
  const { arriving, departing } = plan
  const rulesByStops = indexRules(network, plan.rules)
  const { served } = network
  const first = new Int32Array(arriving.all.length + 1)
  const to: number[] = []
  const seconds: number[] = []

  arriving.all.forEach((from, gate) => {
    task.checkpoint()
    const rulesByStop = rulesByStops.get(from.stop)
    const near = served.has(from.stop)
      ? neighboursOf(network, finder, from.stop, limits.maxTransferWalk)
      : new Map<number, number>()
    const addChangesTo = (metres: number, stop: number): void => {
      if (!served.has(stop)) return
      const walk = walkSeconds(metres, limits.walkSpeed)
      const rules = rulesByStop?.get(stop)
      departing.at(stop).forEach((target) => {
        const rule = rules?.find((candidate) => applies(candidate, from, departing.all[target]))
        const takes = rule || near.has(stop) ? changeSeconds(rule, walk, limits.minChange) : null
        if (takes === null) return
        to.push(target)
        seconds.push(takes)
      })
    }
    near.forEach(addChangesTo)
    for (const stop of rulesByStop?.keys() ?? [])
      if (!near.has(stop)) addChangesTo(finder.metresBetween(from.stop, stop) ?? 0, stop)
    if (to.length > MOST_CHANGES) {
      throw new InputError(
        `Walks of up to ${limits.maxTransferWalk} m give more than ${MOST_CHANGES.toLocaleString('en')} changes. Allow a shorter walk.`,
      )
    }
    first[gate + 1] = to.length
  })
  return { first, to: new Int32Array(to), seconds: new Int32Array(seconds) }
}

/** The stops to which one can change with no rule, and how far they are. */
function neighboursOf(
  network: Network,
  finder: StopFinder,
  stop: number,
  maxWalk: number,
): Map<number, number> {
  const { station, position } = network.stops[stop]
  const near = new Map<number, number>()
  for (const other of stopsAt(network, station === NONE ? stop : station))
    near.set(other, finder.metresBetween(stop, other) ?? 0)
  if (position) finder.around(position, maxWalk, (other, metres) => near.set(other, metres))
  return near
}

/** Null where there is no such change. Staying seated is no change: the search carries the rider across instead. */
function changeSeconds(rule: TransferRule | undefined, walk: number, minChange: number): number | null {
  switch (rule?.type) {
    case TransferType.Timed:
      return walk
    case TransferType.MinimumTime:
      return rule.seconds
    case TransferType.Barred:
    case TransferType.Seated:
      return null
    default:
      return Math.max(walk, minChange)
  }
}

function applies(rule: TransferRule, from: Gate, to: Gate): boolean {
  const matches = (trip: number, route: number, gate: Gate): boolean =>
    trip === NONE ? route === NONE || route === gate.route : trip === gate.trip
  return matches(rule.fromTrip, rule.fromRoute, from) && matches(rule.toTrip, rule.toRoute, to)
}

/** The rules by their two stops, in order of precedence: those that name trips, then routes, then stops. */
function indexRules(network: Network, rules: TransferRule[]): Map<number, Map<number, TransferRule[]>> {
  const weight = (trip: number, route: number, stop: number): number =>
    (trip !== NONE ? 9 : route !== NONE ? 3 : 0) + (network.stops[stop].isStation ? 0 : 1)
  const precedence = (rule: TransferRule): number =>
    weight(rule.fromTrip, rule.fromRoute, rule.fromStop) + weight(rule.toTrip, rule.toRoute, rule.toStop)
  const index = new Map<number, Map<number, TransferRule[]>>()
  for (const rule of [...rules].sort((a, b) => precedence(b) - precedence(a))) {
    for (const from of stopsAt(network, rule.fromStop)) {
      const byStop = cached(index, from, () => new Map<number, TransferRule[]>())
      for (const to of stopsAt(network, rule.toStop)) addTo(byStop, to, rule)
    }
  }
  return index
}
