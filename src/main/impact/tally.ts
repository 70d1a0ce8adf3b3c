import type { Burden, Effect, Model, Movers, Totals } from '../../shared/impact'
import type { Outcomes } from './searches'

/** One side, row by row. A row with no journey has no trips. */
export interface Demand extends Outcomes {
  trips: Float64Array
}

/** The factor on trips, by the midpoint arc elasticity, which also holds where either side is free. */
function response(before: number, after: number, elasticity: number): number {
  const change = before + after > 0 ? (after - before) / (after + before) : 0
  return (1 + elasticity * change) / (1 - elasticity * change)
}

export function firstDemand(counted: Float64Array, outcomes: Outcomes): Demand {
  return { ...outcomes, trips: counted.map((trips, row) => (Number.isNaN(outcomes.fares[row]) ? 0 : trips)) }
}

export function secondDemand(first: Demand, outcomes: Outcomes, model: Model): Demand {
  const { fares, times } = outcomes
  const trips = first.trips.map((before, row) =>
    before === 0 || Number.isNaN(fares[row])
      ? 0
      : before *
        response(first.fares[row], fares[row], model.elasticity) *
        response(first.times[row], times[row], model.timeElasticity),
  )
  return { fares, times, trips }
}

const meanOf = (sum: number, trips: number): number | null => (trips > 0 ? sum / trips : null)

export class Sums {
  private trips = 0
  private revenue = 0
  private seconds = 0

  /** `share` is the part of the row's trips that counts. */
  add({ trips, fares, times }: Demand, row: number, share = 1): void {
    if (trips[row] === 0) return
    this.trips += share * trips[row]
    this.revenue += share * trips[row] * fares[row]
    this.seconds += share * trips[row] * times[row]
  }

  get totals(): Totals {
    const { trips, revenue, seconds } = this
    return { trips, revenue, meanFare: meanOf(revenue, trips), meanTime: meanOf(seconds, trips) }
  }
}

export function totalsOf(demand: Demand): Totals {
  const sums = new Sums()
  for (let row = 0; row < demand.trips.length; row++) sums.add(demand, row)
  return sums.totals
}

/** Fares or times, at the first side's trips. */
class Moves {
  private before = 0
  private after = 0
  /** For less, the same and more. */
  private readonly trips = [0, 0, 0]
  private readonly changes = [0, 0, 0]

  add(trips: number, before: number, after: number): void {
    const way = Math.sign(after - before) + 1
    this.before += trips * before
    this.after += trips * after
    this.trips[way] += trips
    this.changes[way] += trips * (after - before)
  }

  burden(lost: number): Burden {
    const kept = this.trips[0] + this.trips[1] + this.trips[2]
    const [less, same, more] = this.trips.map((trips, way): Movers => ({
      trips,
      share: trips && trips / (kept + lost),
      meanChange: trips && this.changes[way] / trips,
    }))
    return { before: meanOf(this.before, kept), after: meanOf(this.after, kept), more, same, less }
  }
}

/** Adds up what a proposal does to the rows that it is given. */
export class Tally {
  private readonly before = new Sums()
  private readonly after = new Sums()
  private readonly fare = new Moves()
  private readonly time = new Moves()
  private lost = 0

  constructor(
    private readonly first: Demand,
    private readonly second: Demand,
  ) {}

  add(row: number, share = 1): void {
    const { first, second } = this
    const trips = share * first.trips[row]
    if (trips === 0) return
    this.before.add(first, row, share)
    if (Number.isNaN(second.fares[row])) return void (this.lost += trips)
    this.after.add(second, row, share)
    this.fare.add(trips, first.fares[row], second.fares[row])
    this.time.add(trips, first.times[row], second.times[row])
  }

  get effect(): Effect {
    const { before, after, fare, time, lost } = this
    return {
      before: before.totals,
      after: after.totals,
      lost,
      fare: fare.burden(lost),
      time: time.burden(lost),
    }
  }
}
