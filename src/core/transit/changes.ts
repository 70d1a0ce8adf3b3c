import { InputError } from '../errors'
import type { Task } from '../task'
import { type TransferRule, TransferType } from './feed'
import type { GatePlan } from './gates'
import type { Network } from './network'
import { indexRules, ruleFor } from './transfer-rules'
import type { StopFinder } from './walking'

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
    first[gate + 1] = to.length
    if (!served.has(from.stop)) return
    const rulesByStop = rulesByStops.get(from.stop)
    const walks = finder.changeWalksFrom(from.stop, limits.walkSpeed, limits.maxTransferWalk)
    const needsNoRule = new Set(walks.near)
    for (const stop of new Set([...needsNoRule, ...(rulesByStop?.keys() ?? [])])) {
      if (!served.has(stop)) continue
      const rules = rulesByStop?.get(stop)
      for (const target of departing.at(stop)) {
        const rule = ruleFor(rules, from, departing.all[target])
        if (!rule && !needsNoRule.has(stop)) continue
        const takes = changeSeconds(rule, walks.to(stop, rule !== undefined).seconds, limits.minChange)
        if (takes === null) continue
        to.push(target)
        seconds.push(takes)
      }
    }
    if (to.length > MOST_CHANGES) {
      throw new InputError(
        `Walks of up to ${limits.maxTransferWalk} m give more than ${MOST_CHANGES.toLocaleString('en')} changes. Allow a shorter walk.`,
      )
    }
    first[gate + 1] = to.length
  })
  return { first, to: new Int32Array(to), seconds: new Int32Array(seconds) }
}

/** Null where there is no such change. Staying seated is no change: the search carries the rider across instead. */
function changeSeconds(rule: TransferRule | undefined, walk: number, minChange: number): number | null {
  switch (rule?.type) {
    case TransferType.Timed:
      return 0
    case TransferType.MinimumTime:
      return rule.seconds
    case TransferType.Barred:
    case TransferType.Seated:
      return null
    default:
      return Math.max(walk, minChange)
  }
}
