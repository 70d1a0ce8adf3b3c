import { type FareMachine, type FareModel, type FareState, type Seam, totalOf } from '../model'
import { Records } from '../records'
import { explainV2 } from './explain'
import { Lack } from './legs'
import { V2Machine } from './machine'
import type { Tariff } from './tariff'

/**
 * The rider pays for the whole journey on the cheapest medium, the first of equal ones. Where one sells every leg,
 * those that could skip a transfer rule by not selling one are out.
 */
export function onCheapestMedium(tariffs: Tariff[]): FareModel {
  const notesLacks = tariffs.length > 1 && tariffs.some(({ legs }) => legs.worstLack() === Lack.Transfer)
  return {
    machine(horizon) {
      const machines = tariffs.map((tariff) => new V2Machine(tariff, horizon, notesLacks))
      return machines.length === 1 ? machines[0] : new MediaMachine(machines, notesLacks)
    },
    explain(rides) {
      const all = tariffs.map((tariff) => explainV2(tariff, rides))
      const isSoldWhole = all.some(({ lack }) => lack === Lack.None)
      return all
        .flatMap(({ charges, lack }) => (isSoldWhole && lack === Lack.Transfer ? [] : [charges]))
        .reduce((best, charges) => (totalOf(charges) < totalOf(best) ? charges : best))
    },
  }
}

/** A state has a field for the state of each machine. */
class MediaMachine implements FareMachine {
  private readonly records: Records
  readonly start: FareState
  readonly watchesCalls: boolean

  constructor(
    private readonly machines: V2Machine[],
    private readonly notesLacks: boolean,
  ) {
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

  fare(state: FareState): number {
    const { machines } = this
    const isSoldWhole =
      this.notesLacks &&
      machines.some((machine, index) => machine.lack(this.innerOf(state, index)) === Lack.None)
    let fare = Infinity
    for (let index = 0; index < machines.length; index++) {
      const inner = this.innerOf(state, index)
      if (!isSoldWhole || machines[index].lack(inner) !== Lack.Transfer)
        fare = Math.min(fare, machines[index].fare(inner))
    }
    return fare
  }

  floor(state: FareState, rides: number): number {
    let floor = Infinity
    for (let index = 0; index < this.machines.length; index++)
      floor = Math.min(floor, this.machines[index].floor(this.innerOf(state, index), rides))
    return floor
  }

  /** Whichever medium the rider of `b` ends up with, that of `a` can take too, if their media lack the same. */
  excess(a: FareState, b: FareState, rides: number): number {
    let excess = -Infinity
    for (let index = 0; index < this.machines.length; index++) {
      const machine = this.machines[index]
      const ofA = this.innerOf(a, index)
      const ofB = this.innerOf(b, index)
      if (this.notesLacks && machine.lacksAhead(ofA) !== machine.lacksAhead(ofB)) return Infinity
      excess = Math.max(excess, machine.excess(ofA, ofB, rides))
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
