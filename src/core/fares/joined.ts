import {
  type Charge,
  type FareMachine,
  type FareModel,
  type FareRide,
  type FareState,
  MOST_RIDES,
  type Seam,
} from './model'
import { Records } from './records'

/** The fields of a state: the rider is in one model, and has settled with those before it. */
const [SETTLED, MODEL, INNER] = [0, 1, 2]

/**
 * Joins models that each price some of the routes. Routes of two models are never alike, and a
 * model sees only consecutive rides of its own, so tickets, discounts and caps end with a ride of another.
 */
export function joined(models: FareModel[], modelOfRoute: Int32Array): FareModel {
  if (models.length === 1) return models[0]
  const ownersOf = (rides: FareRide[]): number[] => rides.map((ride) => modelOfRoute[ride.parts[0].route])
  return {
    machine: (horizon) =>
      new JoinedMachine(
        // A model's own rides may end anywhere, since another's can follow.
        models.map((model, index) => {
          const seams = horizon.seams.filter(
            ({ fromRoute, route }) => modelOfRoute[fromRoute] === index && modelOfRoute[route] === index,
          )
          return model.machine({ ...horizon, ends: undefined, seams })
        }),
        modelOfRoute,
      ),
    explain(rides: FareRide[]): Charge[] {
      const owners = ownersOf(rides)
      const charges: Charge[] = []
      for (let end = 1; end <= rides.length; end++) {
        if (owners[end] !== owners[end - 1])
          charges.push(...models[owners[end - 1]].explain(rides.slice(charges.length, end)))
      }
      return charges
    },
    throughFare(rides: FareRide[]): number | null {
      const [first, ...rest] = ownersOf(rides)
      return rest.every((owner) => owner === first) ? (models[first].throughFare?.(rides) ?? null) : null
    },
    alike: (fromRoute, route) =>
      modelOfRoute[fromRoute] === modelOfRoute[route] &&
      (models[modelOfRoute[route]].alike?.(fromRoute, route) ?? true),
    piecesOf: (ride) => models[modelOfRoute[ride.parts[0].route]].piecesOf?.(ride) ?? [ride],
  }
}

class JoinedMachine implements FareMachine {
  private readonly records = new Records(3)
  readonly start: FareState
  readonly watchesCalls: boolean
  readonly steady: FareMachine['steady']
  /** Whether the rides of some model can add up to less than nothing. */
  private readonly canRefund: boolean
  /** The least that so many rides cost, or more of them, with no ticket in hand. */
  private readonly afresh = [0]

  constructor(
    private readonly machines: FareMachine[],
    private readonly modelOfRoute: Int32Array,
  ) {
    this.start = this.intern(0, 0, machines[0].start)
    this.watchesCalls = machines.some((machine) => machine.watchesCalls)
    if (machines.some((machine) => machine.steady)) this.steady = this.steadyWithin
    this.canRefund = machines.some((machine) => machine.floor(machine.start, 0) < 0)
  }

  board(state: FareState, route: number, stop: number, time: number, deadline?: number): FareState {
    const { fields } = this.records
    const model = this.modelOfRoute[route]
    const machine = this.machines[model]
    return model === fields[state + MODEL]
      ? this.within(state, machine.board(this.innerOf(state), route, stop, time, deadline))
      : this.intern(this.fare(state), model, machine.board(machine.start, route, stop, time, deadline))
  }

  call(state: FareState, stop: number): FareState {
    return this.within(state, this.machineOf(state).call(this.innerOf(state), stop))
  }

  stay(state: FareState, seam: Seam, deadline?: number): FareState {
    return this.within(state, this.machineOf(state).stay(this.innerOf(state), seam, deadline))
  }

  leave(state: FareState, stop: number, time: number): FareState {
    return this.within(state, this.machineOf(state).leave(this.innerOf(state), stop, time))
  }

  wait(state: FareState, stop: number): FareState {
    return this.within(state, this.machineOf(state).wait?.(this.innerOf(state), stop) ?? this.innerOf(state))
  }

  ideal(state: FareState): FareState {
    return this.within(state, this.machineOf(state).ideal?.(this.innerOf(state)) ?? this.innerOf(state))
  }

  private steadyWithin(state: FareState, route: number, rides: number): FareState | null {
    const model = this.modelOfRoute[route]
    const machine = this.machines[model]
    const isOwn = model === this.records.fields[state + MODEL]
    const inner = machine.steady?.(isOwn ? this.innerOf(state) : machine.start, route, rides) ?? null
    if (inner === null) return null
    return isOwn ? this.within(state, inner) : this.intern(this.fare(state), model, inner)
  }

  fare(state: FareState): number {
    return this.records.fields[state + SETTLED] + this.machineOf(state).fare(this.innerOf(state))
  }

  floor(state: FareState, rides: number): number {
    if (this.canRefund) return -Infinity
    const machine = this.machineOf(state)
    const inner = this.innerOf(state)
    let floor = Infinity
    for (let own = 0; own <= rides; own++)
      floor = Math.min(floor, machine.floor(inner, own) + this.floorAfresh(rides - own))
    return this.records.fields[state + SETTLED] + floor
  }

  excess(a: FareState, b: FareState, rides: number): number {
    const { fields } = this.records
    const ofA = this.machineOf(a)
    const ofB = this.machineOf(b)
    if (fields[a + MODEL] === fields[b + MODEL])
      return fields[a + SETTLED] - fields[b + SETTLED] + ofA.excess(this.innerOf(a), this.innerOf(b), rides)
    // The next ride is in the model of one of them, where the other starts afresh, or in neither.
    return Math.max(
      fields[a + SETTLED] - this.fare(b) + ofA.excess(this.innerOf(a), ofA.start, rides),
      this.fare(a) - fields[b + SETTLED] + ofB.excess(ofB.start, this.innerOf(b), rides),
    )
  }

  private floorAfresh(rides: number): number {
    const { afresh } = this
    for (let count = afresh.length; count <= Math.min(rides, MOST_RIDES); count++) {
      let floor = Infinity
      for (const machine of this.machines) {
        for (let own = 1; own <= count; own++)
          floor = Math.min(floor, machine.floor(machine.start, own) + afresh[count - own])
      }
      afresh.push(floor)
    }
    return afresh[Math.min(rides, MOST_RIDES)]
  }

  private machineOf(state: FareState): FareMachine {
    return this.machines[this.records.fields[state + MODEL]]
  }

  private innerOf(state: FareState): FareState {
    return this.records.fields[state + INNER] | 0
  }

  private within(state: FareState, inner: FareState): FareState {
    const { fields } = this.records
    if (inner === fields[state + INNER]) return state
    return this.intern(fields[state + SETTLED], fields[state + MODEL], inner)
  }

  private intern(settled: number, model: number, inner: FareState): FareState {
    const { draft } = this.records
    draft[SETTLED] = settled
    draft[MODEL] = model
    draft[INNER] = inner
    return this.records.intern(3)
  }
}
