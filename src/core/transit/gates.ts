import { cached } from '../arrays'
import { NONE, type TransferRule } from './feed'
import { type Network, patternOf, stopsAt } from './network'
import { type Gate, withStops } from './transfer-rules'

/**
 * One side of all changes: the arriving or the departing. Where rules name routes or trips, a stop has a gate for
 * each, so the time that a change takes depends on its two gates alone. A stop's first gate has the stop's index.
 */
export class Gates {
  readonly all: Gate[]
  /** By stop, for stops that have more than one gate. */
  private readonly named = new Map<number, { routes: Map<number, number>; trips: Map<number, number> }>()

  constructor(network: Network, sides: Gate[]) {
    this.all = network.stops.map((_, stop) => ({ stop, route: NONE, trip: NONE }))
    for (const side of sides) {
      if (side.trip === NONE && side.route === NONE) continue
      for (const stop of stopsAt(network, side.stop)) {
        const { routes, trips } = cached(this.named, stop, () => ({ routes: new Map(), trips: new Map() }))
        const route = side.trip === NONE ? side.route : patternOf(network, side.trip).route
        const add = (): number => this.all.push({ stop, route, trip: side.trip }) - 1
        if (side.trip === NONE) cached(routes, route, add)
        else cached(trips, side.trip, add)
      }
    }
  }

  of(stop: number, route: number, trip: number): number {
    if (this.named.size === 0) return stop
    const named = this.named.get(stop)
    return named?.trips.get(trip) ?? named?.routes.get(route) ?? stop
  }

  at(stop: number): number[] {
    const named = this.named.get(stop)
    return named ? [stop, ...named.routes.values(), ...named.trips.values()] : [stop]
  }
}

export interface GatePlan {
  /** The network's rules, each with both stops named. */
  rules: TransferRule[]
  arriving: Gates
  departing: Gates
}

export function gatePlanOf(network: Network): GatePlan {
  const rules = network.transfers.map((rule) => withStops(rule, network))
  const from = rules.map((rule) => ({ stop: rule.fromStop, route: rule.fromRoute, trip: rule.fromTrip }))
  const to = rules.map((rule) => ({ stop: rule.toStop, route: rule.toRoute, trip: rule.toTrip }))
  return { rules, arriving: new Gates(network, from), departing: new Gates(network, to) }
}
