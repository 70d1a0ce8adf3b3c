import { NONE } from '../../transit/feed'
import { cappedExcess } from '../cap'
import { expiryOf, type FareMachine, type FareState, type Horizon, type Rival, type Seam } from '../model'
import { Records } from '../records'
import { Comparison } from './comparison'
import type { Tariff } from './tariff'
import { EXPIRES, FIELDS, FLOOR, FLOOR_AT_END, PAID, RAN_OUT, STOP, Ticket, TRANSFERS_LEFT } from './ticket'

export class DesignMachine implements FareMachine {
  private readonly records = new Records(FIELDS)
  private readonly ticket = new Ticket(this.records)
  private readonly other = new Ticket(this.records)
  private readonly comparison: Comparison
  private readonly throughFloors: number[][]
  readonly start: FareState
  readonly watchesCalls: boolean
  readonly wait: FareMachine['wait']
  /** A rider who leaves a run tries all the stops nearby in turn. */
  private readonly lastWait = { state: NONE, waiting: NONE }
  /** The last hop measured: all riders of a run take it in turn. */
  private readonly hop = { from: NONE, to: NONE, metres: 0 }

  constructor(
    private readonly tariff: Tariff,
    private readonly horizon: Horizon,
  ) {
    this.comparison = new Comparison(tariff)
    this.throughFloors = horizon.ends ? tariff.throughFloors(horizon.ends) : []
    this.watchesCalls = tariff.prices.some((price) => price.kind === 'distance')
    this.start = this.store()
    const savesMost = tariff.savesMostAt()
    if (savesMost) this.wait = (state, stop) => (savesMost[stop] ? this.beforeFullSaving(state) : state)
  }

  board(state: FareState, route: number, stop: number, time: number, deadline?: number): FareState {
    const { tariff } = this
    const { discount } = tariff
    const ticket = this.ticket.load(state)
    ticket.nextSavesMost = false
    // The tariff knows no period past the horizon, where no journey counts.
    let price = tariff.priceAt(route, Math.min(time, this.horizon.latest))
    const holds =
      ticket.transfersLeft > 0 &&
      time <= ticket.expires &&
      (discount !== 'through' || tariff.prices[ticket.price].family === price.family)
    if (holds) {
      if (discount === 'through') price = tariff.prices[ticket.price]
      ticket.transfersLeft--
      ticket.isTransfer = discount !== 'through' && discount !== 'difference'
    } else {
      ticket.close(ticket.paid)
      ticket.transfersLeft = tariff.maxTransfers
      ticket.expires = expiryOf(time, tariff.timeLimit, this.horizon, deadline)
    }
    if (ticket.transfersLeft === 0) ticket.expires = Infinity
    if (!holds || discount !== 'through') ticket.origin = tariff.zoneOf(price, stop)
    ticket.paid = Infinity
    ticket.price = price.index
    if (price.kind === 'flat' || (holds && discount === 'free')) this.settle(stop)
    else if (price.kind === 'distance') ticket.stop = stop
    return this.store()
  }

  call(state: FareState, stop: number): FareState {
    if (this.records.fields[state + STOP] === NONE) return state
    const { hop } = this
    const ticket = this.ticket.load(state)
    if (hop.from !== ticket.stop || hop.to !== stop)
      hop.metres = this.tariff.metresBetween((hop.from = ticket.stop), (hop.to = stop))
    ticket.stop = stop
    ticket.metres += hop.metres
    return this.store()
  }

  stay(state: FareState, { stop }: Seam): FareState {
    return this.call(state, stop)
  }

  leave(state: FareState, stop: number, time: number): FareState {
    if (!this.isPricing(state) && time <= this.records.fields[state + EXPIRES]) return state
    const ticket = this.ticket.load(state)
    if (ticket.paid === Infinity) this.settle(stop)
    if (time > ticket.expires) {
      ticket.close(ticket.paid)
      ticket.expires = RAN_OUT
    }
    return this.store()
  }

  private beforeFullSaving(state: FareState): FareState {
    const { lastWait } = this
    if (state !== lastWait.state) {
      this.ticket.load(state).nextSavesMost = true
      lastWait.state = state
      lastWait.waiting = this.store()
    }
    return lastWait.waiting
  }

  private isPricing(state: FareState): boolean {
    return this.records.fields[state + PAID] === Infinity
  }

  fare(state: FareState): number {
    return Math.min(this.tariff.cap, this.records.fields[state + PAID])
  }

  floor(state: FareState, rides: number): number {
    const { fields } = this.records
    const further = this.tariff.furtherFloor(rides, fields[state + TRANSFERS_LEFT])
    return Math.min(this.tariff.cap, Math.max(fields[state + FLOOR] + further, fields[state + FLOOR_AT_END]))
  }

  excess(a: FareState, b: FareState, rides: number): number {
    const { cap, dearest } = this.tariff
    const { fields } = this.records
    const excess = this.comparison.excess(this.ticket.load(a), this.other.load(b), rides)
    if (cap === Infinity) return excess
    return cappedExcess(excess, cap, fields[a + PAID] + (rides === 0 ? 0 : rides * dearest), this.floor(b, 0))
  }

  competeWith(found: readonly Rival[]): void {
    const inTime = found.filter(({ time }) => time <= this.tariff.timeLimit)
    this.comparison.rivalFare = Math.min(...inTime.map(({ cost }) => cost))
  }

  /** Prices the ticket's ride, which ends at `stop`. */
  private settle(stop: number): void {
    const { tariff, ticket } = this
    const price = tariff.prices[ticket.price]
    const amount = price.of(ticket, tariff.zoneOf(price, stop))
    if (tariff.discount === 'through') {
      ticket.paid = ticket.base + amount
      ticket.base += price.kind === 'distance' ? amount - price.cheapest : 0
      ticket.metres = 0
    } else {
      if (tariff.discount === 'difference') ticket.credit = Math.max(ticket.credit, amount)
      else ticket.base += ticket.isTransfer ? tariff.discounted(amount) : amount
      ticket.paid = ticket.base + ticket.credit
      ticket.origin = ticket.metres = 0
      ticket.price = NONE
      ticket.isTransfer = false
    }
    ticket.stop = NONE
    if (ticket.transfersLeft === 0) ticket.close(ticket.paid)
  }

  /** All journeys that are sure to end at the cap share one state. */
  private store(): FareState {
    const { tariff, ticket } = this
    const open = ticket.price === NONE ? 0 : tariff.prices[ticket.price].floor(ticket)
    ticket.floor = ticket.base + (ticket.isTransfer ? tariff.discounted(open) : Math.max(ticket.credit, open))
    if (ticket.floor >= tariff.cap) {
      ticket.close(tariff.cap)
      ticket.expires = Infinity
    }
    const toEnd = ticket.price === NONE ? 0 : this.throughFloors[ticket.price]?.[ticket.origin]
    ticket.floorAtEnd = ticket.base + (toEnd ?? 0)
    return ticket.store()
  }
}
