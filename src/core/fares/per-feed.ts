import {
  type Charge,
  type FareMachine,
  type FareModel,
  type FareRide,
  type FareState,
  StateTable,
} from './model'

/** The rider is in one feed's model, and has settled with those before it. */
interface Position {
  settled: number
  feed: number
  inner: FareState
}

/** Joins the models of several feeds. Tickets cover consecutive rides of their own feed, so they end with a ride of another. */
export function perFeed(models: FareModel[], feedOfRoute: (route: number) => number): FareModel {
  if (models.length === 1) return models[0]
  return {
    machine: (horizon) =>
      new PerFeedMachine(
        models.map((model) => model.machine(horizon)),
        feedOfRoute,
      ),
    explain(rides: FareRide[]): Charge[] {
      const feeds = rides.map((ride) => feedOfRoute(ride.parts[0].route))
      const charges: Charge[] = []
      for (let end = 1; end <= rides.length; end++) {
        if (feeds[end] !== feeds[end - 1])
          charges.push(...models[feeds[end - 1]].explain(rides.slice(charges.length, end)))
      }
      return charges
    },
  }
}

class PerFeedMachine implements FareMachine {
  private readonly table = new StateTable<Position>()
  readonly start: FareState
  readonly watchesCalls: boolean
  /** Whether the rides of some feed can add up to less than nothing. */
  private readonly canRefund: boolean

  constructor(
    private readonly machines: FareMachine[],
    private readonly feedOfRoute: (route: number) => number,
  ) {
    this.start = this.intern(0, 0, machines[0].start)
    this.watchesCalls = machines.some((machine) => machine.watchesCalls)
    this.canRefund = machines.some((machine) => machine.floor(machine.start, 0) < 0)
  }

  board(state: FareState, route: number, stop: number, time: number): FareState {
    const { settled, feed, inner } = this.table.states[state]
    const next = this.feedOfRoute(route)
    const machine = this.machines[next]
    return next === feed
      ? this.intern(settled, feed, machine.board(inner, route, stop, time))
      : this.intern(this.fare(state), next, machine.board(machine.start, route, stop, time))
  }

  call(state: FareState, stop: number): FareState {
    const { settled, feed, inner } = this.table.states[state]
    const next = this.machines[feed].call(inner, stop)
    return next === inner ? state : this.intern(settled, feed, next)
  }

  stay(state: FareState, route: number, stop: number): FareState {
    const { settled, feed, inner } = this.table.states[state]
    return this.intern(settled, feed, this.machines[feed].stay(inner, route, stop))
  }

  leave(state: FareState, stop: number, time: number): FareState {
    const { settled, feed, inner } = this.table.states[state]
    return this.intern(settled, feed, this.machines[feed].leave(inner, stop, time))
  }

  fare(state: FareState): number {
    const { settled, feed, inner } = this.table.states[state]
    return settled + this.machines[feed].fare(inner)
  }

  floor(state: FareState): number {
    const { settled, feed, inner } = this.table.states[state]
    return this.canRefund ? -Infinity : settled + this.machines[feed].floor(inner, 0)
  }

  excess(a: FareState, b: FareState, rides: number): number {
    const [first, second] = [this.table.states[a], this.table.states[b]]
    const [ofFirst, ofSecond] = [this.machines[first.feed], this.machines[second.feed]]
    if (first.feed === second.feed) {
      return first.settled - second.settled + ofFirst.excess(first.inner, second.inner, rides)
    }
    // The next ride is in the feed of one of them, where the other starts afresh, or in neither.
    return Math.max(
      first.settled - this.fare(b) + ofFirst.excess(first.inner, ofFirst.start, rides),
      this.fare(a) - second.settled + ofSecond.excess(ofSecond.start, second.inner, rides),
    )
  }

  private intern(settled: number, feed: number, inner: FareState): FareState {
    return this.table.intern(`${settled} ${feed} ${inner}`, () => ({ settled, feed, inner }))
  }
}
