import { type Charge, type FareMachine, type FareModel, type FareState, type Seam, totalOf } from './model'
import { Records } from './records'

/** The rider pays for the whole journey by whichever model is cheapest. Of equal ones, the first explains it. */
export function cheapestOf(models: FareModel[]): FareModel {
  if (models.length === 1) return models[0]
  return {
    machine: (horizon) => new CheapestMachine(models.map((model) => model.machine(horizon))),
    explain: (rides): Charge[] =>
      models
        .map((model) => model.explain(rides))
        .reduce((best, charges) => (totalOf(charges) < totalOf(best) ? charges : best)),
  }
}

/** A state has a field for the state of each machine. */
class CheapestMachine implements FareMachine {
  private readonly records: Records
  readonly start: FareState
  readonly watchesCalls: boolean

  constructor(private readonly machines: FareMachine[]) {
    this.records = new Records(machines.length)
    this.records.draft.set(machines.map((machine) => machine.start))
    this.start = this.records.intern(machines.length)
    this.watchesCalls = machines.some((machine) => machine.watchesCalls)
  }

  board(state: FareState, route: number, stop: number, time: number, deadline?: number): FareState {
    return this.step(state, (machine, inner) => machine.board(inner, route, stop, time, deadline))
  }

  call(state: FareState, stop: number): FareState {
    return this.step(state, (machine, inner) => machine.call(inner, stop))
  }

  stay(state: FareState, seam: Seam, deadline?: number): FareState {
    return this.step(state, (machine, inner) => machine.stay(inner, seam, deadline))
  }

  leave(state: FareState, stop: number, time: number): FareState {
    return this.step(state, (machine, inner) => machine.leave(inner, stop, time))
  }

  isPricing(state: FareState): boolean {
    return this.machines.some((machine, index) => machine.isPricing?.(this.innerOf(state, index)))
  }

  fare(state: FareState): number {
    let fare = Infinity
    for (let index = 0; index < this.machines.length; index++)
      fare = Math.min(fare, this.machines[index].fare(this.innerOf(state, index)))
    return fare
  }

  floor(state: FareState, rides: number): number {
    let floor = Infinity
    for (let index = 0; index < this.machines.length; index++)
      floor = Math.min(floor, this.machines[index].floor(this.innerOf(state, index), rides))
    return floor
  }

  /** Whichever model the rider of `b` ends up with, that of `a` can take too. */
  excess(a: FareState, b: FareState, rides: number): number {
    let excess = -Infinity
    for (let index = 0; index < this.machines.length; index++) {
      const own = this.machines[index].excess(this.innerOf(a, index), this.innerOf(b, index), rides)
      excess = Math.max(excess, own)
    }
    return excess
  }

  private innerOf(state: FareState, index: number): FareState {
    return this.records.fields[state + index] | 0
  }

  private step(state: FareState, next: (machine: FareMachine, inner: FareState) => FareState): FareState {
    const { machines, records } = this
    for (let index = 0; index < machines.length; index++)
      records.draft[index] = next(machines[index], this.innerOf(state, index))
    return records.intern(machines.length)
  }
}
