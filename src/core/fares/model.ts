/** The most rides that a query may allow. */
export const MOST_RIDES = 100

/** All that the fare of a journey still depends on: what was paid, and the tickets held. Equal states are one number. */
export type FareState = number

/**
 * A fare model as the search sees it. It is deterministic: a list of rides leads to exactly one state, so a journey
 * that can be ticketed in several ways is still one path. Amounts are whole units, stops and routes are indexes
 * into the network, and times are seconds from the start of the query's date.
 */
export interface FareMachine {
  /** Before any ride. */
  readonly start: FareState
  /** Whether `call` can change a state. */
  readonly watchesCalls: boolean
  /** Nothing after `deadline` matters to this journey, so a clock that lasts until then may be taken never to run out. */
  board(state: FareState, route: number, stop: number, time: number, deadline?: number): FareState
  /** The run reaches a stop, whether or not the rider leaves there. */
  call(state: FareState, stop: number): FareState
  /** The rider stays seated while the vehicle goes on as another run. `deadline` is as for `board`. */
  stay(state: FareState, seam: Seam, deadline?: number): FareState
  leave(state: FareState, stop: number, time: number): FareState
  /** The next boarding will be at `stop`. A model may forget what cannot matter there, which makes more states equal. */
  wait?(state: FareState, stop: number): FareState
  /** The same tickets at their best, with no clock that runs out. It only saves time, as does `steady`. */
  ideal?(state: FareState): FareState
  /**
   * The state after boarding a route, where no stop and no time of that ride can make a difference to a journey with up
   * to `rides` boardings after it. Otherwise null.
   */
  steady?(state: FareState, route: number, rides: number): FareState | null
  /** The fare of a journey that ends in this state, off the vehicle. */
  fare(state: FareState): number
  /** No journey that goes on from this state with `rides` or more further boardings costs less. */
  floor(state: FareState, rides: number): number
  /**
   * An upper bound on how much more a journey from `a` can cost than the same journey from `b`, over all ways to go
   * on with up to `rides` further boardings. Both are at the same stop, or aboard the same run. A loose bound, even
   * Infinity, costs time and never a result.
   */
  excess(a: FareState, b: FareState, rides: number): number
  /**
   * Tells of journeys that were found, with `time` counted from their start. Until the next call, `excess` is asked only
   * where `a` started no earlier than `b`, and may leave out the ways to go on by which `b` is slower than one of these
   * and no cheaper.
   */
  competeWith?(found: readonly Rival[]): void
}

export interface Rival {
  time: number
  cost: number
}

/** Where a vehicle ends one run and starts the next. */
export interface Seam {
  fromRoute: number
  /** The last stop of the first run, and the arrival there. */
  fromStop: number
  arrival: number
  route: number
  /** The first stop of the next run, and the departure from there. */
  stop: number
  departure: number
}

/** A seam between two runs, under any numbering of the runs. */
export interface RunSeam extends Seam {
  fromRun: number
  run: number
}

/** What a search can reach; a clock that cannot run out within it is left out of the states. */
export interface Horizon {
  /** The longest journey, in seconds. */
  longest: number
  /** No ride is boarded before this. */
  earliest?: number
  /** The latest arrival. */
  latest: number
  /** The stops at which a journey's last ride can end, if not all. Floors then hold only for such journeys. */
  ends?: number[]
  /** Every seam at which a journey may stay seated. */
  seams: RunSeam[]
}

/** One ride. It has several parts where the rider stays seated from one run into the next. */
export interface FareRide {
  /** Each part but the first has the times of the seam before it. */
  parts: { route: number; stops: number[]; seam?: Pick<Seam, 'arrival' | 'departure'> }[]
  departure: number
  arrival: number
}

/** What a ride, or a part of one, adds to the fare of its journey, and why. */
export interface Charge {
  amount: number
  reason: string
  /** No rule prices the ride. */
  estimated: boolean
}

export interface FareModel {
  machine(horizon: Horizon): FareMachine
  /** A charge for each ride, or under `seatedFares` for each part. They add up to the fare that the machine gives. */
  explain(rides: FareRide[]): Charge[]
  /** The cheapest single ticket that covers all these rides, if any does. For models that leave the rider a choice. */
  throughFare?(rides: FareRide[]): number | null
  /** Whether fares depend on the routes ridden alone, and on no stop or time. */
  byRoutesAlone?: boolean
  /** Whether a seated ride from one route into the other can be priced as one. Left out where all can. */
  alike?(fromRoute: number, route: number): boolean
  /** The rides that a seated ride on alike routes is priced as, where that is not always one. The machine agrees. */
  piecesOf?(ride: FareRide): FareRide[]
}

/** What all models of a query share. */
export interface Money {
  /** Amounts are whole units of 10^-decimals. */
  decimals: number
  /** The price of a ride that no rule prices. */
  missingFare: number
}

export function totalOf(charges: Charge[]): number {
  return charges.reduce((sum, charge) => sum + charge.amount, 0)
}

/** Every stop of a ride, from boarding to leaving. */
export function stopsOf(ride: FareRide): number[] {
  // Many times quicker than `flatMap`.
  return ([] as number[]).concat(...ride.parts.map((part) => part.stops))
}

/** When a limit of `seconds` from `time` ends; Infinity where no journey can outlast it. */
export function expiryOf(time: number, seconds: number, horizon: Horizon, deadline = Infinity): number {
  return seconds < horizon.longest && time + seconds < Math.min(horizon.latest, deadline)
    ? time + seconds
    : Infinity
}

/** Numbers the distinct states of a machine. */
export class StateTable<State> {
  readonly states: State[] = []
  private readonly numbers = new Map<string, FareState>()

  intern(key: string, make: () => State): FareState {
    let state = this.numbers.get(key)
    if (state === undefined) this.numbers.set(key, (state = this.states.push(make()) - 1))
    return state
  }
}
