import { addTo, cached } from '../arrays'
import { haversine } from '../geo'
import { type Feed, NONE, type Stop, type TransferRule, TransferType } from './feed'
import { type Network, stopsAt } from './network'

/** The runs at a stop that every transfer rule treats alike. */
export interface Gate {
  stop: number
  /** `NONE` for all the routes that no rule names here. */
  route: number
  /** `NONE` for all the trips that no rule names here. */
  trip: number
}

/** A row is implausible if it joins stops farther apart than this, */
const FARTHEST_METRES = 2000
/** or if it needs more than this speed between stops that are not near each other. */
const FASTEST_KILOMETRES_AN_HOUR = 15
const NEAR_METRES = 300

/** The rules by their two stops, in order of precedence. */
export type RuleIndex = Map<number, Map<number, TransferRule[]>>

/** The rule with both stops named. One about staying seated leads from the end of one trip to the start of the other. */
export function withStops(
  rule: TransferRule,
  { patterns, trips }: Pick<Feed, 'patterns' | 'trips'>,
): TransferRule {
  const stopOf = (named: number, trip: number, call: number): number =>
    named !== NONE && rule.type !== TransferType.Seated
      ? named
      : (patterns[trips.pattern[trip]].stops.at(call) ?? NONE)
  return {
    ...rule,
    fromStop: stopOf(rule.fromStop, rule.fromTrip, -1),
    toStop: stopOf(rule.toStop, rule.toTrip, 0),
  }
}

/** Rules that name trips come first, then those that name routes, then stops. Each must name both stops. */
export function indexRules(network: Network, rules: TransferRule[]): RuleIndex {
  const weight = (trip: number, route: number, stop: number): number =>
    (trip !== NONE ? 9 : route !== NONE ? 3 : 0) + (network.stops[stop].isStation ? 0 : 1)
  const precedence = (rule: TransferRule): number =>
    weight(rule.fromTrip, rule.fromRoute, rule.fromStop) + weight(rule.toTrip, rule.toRoute, rule.toStop)
  const index: RuleIndex = new Map()
  for (const rule of [...rules].sort((a, b) => precedence(b) - precedence(a))) {
    for (const from of stopsAt(network, rule.fromStop)) {
      const byStop = cached(index, from, () => new Map<number, TransferRule[]>())
      for (const to of stopsAt(network, rule.toStop)) addTo(byStop, to, rule)
    }
  }
  return index
}

const indexes = new WeakMap<Network, RuleIndex>()

/** All of a network's rules, indexed once. */
export function rulesOf(network: Network): RuleIndex {
  let index = indexes.get(network)
  if (index) return index
  const rules = network.transfers.map((rule) => withStops(rule, network))
  indexes.set(network, (index = indexRules(network, rules)))
  return index
}

/** The rule that decides a change, among those of its two stops. */
export function ruleFor(rules: TransferRule[] | undefined, from: Gate, to: Gate): TransferRule | undefined {
  const matches = (trip: number, route: number, gate: Gate): boolean =>
    trip === NONE ? route === NONE || route === gate.route : trip === gate.trip
  return rules?.find(
    (rule) => matches(rule.fromTrip, rule.fromRoute, from) && matches(rule.toTrip, rule.toRoute, to),
  )
}

/** As `Mill to Quay, 52.3 km in 180 s`, where no rider could make the change that the rule gives. Otherwise null. */
export function implausibleChange(
  { type, seconds }: Pick<TransferRule, 'type' | 'seconds'>,
  from: Stop,
  to: Stop,
): string | null {
  if (type === TransferType.Barred || !from.position || !to.position) return null
  const metres = haversine(from.position, to.position)
  const allowed = type === TransferType.MinimumTime ? seconds : type === TransferType.Timed ? 0 : null
  const isTooFast =
    allowed !== null && metres > NEAR_METRES && metres * 3.6 > allowed * FASTEST_KILOMETRES_AN_HOUR
  if (metres <= FARTHEST_METRES && !isTooFast) return null
  const time = allowed === null ? '' : allowed === 0 ? ' in no time' : ` in ${allowed} s`
  return `${from.name} to ${to.name}, ${(metres / 1000).toFixed(1)} km${time}`
}
