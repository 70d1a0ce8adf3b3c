import { NONE } from '../../transit/feed'
import { cappedExcess } from '../cap'
import { expiryOf, type FareMachine, type FareState, type Horizon } from '../model'
import { Records } from '../records'
import { Comparison } from './comparison'
import type { Tariff } from './tariff'
import {
  FIRST_EXPIRY,
  HEAD_FIELDS,
  MOST_FIELDS,
  MOST_TRANSFERS,
  PAID,
  STOP,
  TICKET_FLOOR,
  Wallet,
} from './wallet'

export class DesignMachine implements FareMachine {
  private readonly records = new Records(MOST_FIELDS)
  private readonly wallet = new Wallet(this.records)
  private readonly other = new Wallet(this.records)
  private readonly comparison: Comparison
  readonly start: FareState
  readonly watchesCalls: boolean
  /** The last hop measured: all riders of a run take it in turn. */
  private readonly hop = { from: NONE, to: NONE, metres: 0 }

  constructor(
    private readonly tariff: Tariff,
    private readonly horizon: Horizon,
  ) {
    this.comparison = new Comparison(tariff)
    this.watchesCalls = tariff.prices.some((price) => price.kind === 'distance')
    this.start = this.store()
  }

  board(state: FareState, route: number, stop: number, time: number): FareState {
    const { tariff } = this
    const wallet = this.wallet.load(state)
    const price = tariff.priceOfRoute[route]
    const zone = tariff.zoneOf(price, stop)
    const isThrough = tariff.discount === 'through'
    for (let index = wallet.count - 1; index >= 0; index--) {
      const ticket = wallet.tickets[index]
      if (ticket.expires < time || (isThrough && wallet.price !== price.index)) wallet.remove(index)
      if (--ticket.transfersLeft === 0) ticket.expires = Infinity
      ticket.isTransfer = !isThrough && tariff.discount !== 'difference'
      if (!isThrough && tariff.discount !== 'free') ticket.origin = zone
    }
    const bought = wallet.add()
    bought.base = wallet.paid
    bought.expires = this.expiryFor(state, time)
    bought.transfersLeft = tariff.maxTransfers
    bought.isTransfer = false
    bought.origin = zone
    bought.credit = bought.metres = 0
    wallet.paid = Infinity
    wallet.price = price.index
    if (price.kind === 'distance') wallet.stop = stop
    if (price.kind === 'flat') this.settle(stop)
    this.comparison.prune(wallet)
    return this.store()
  }

  call(state: FareState, stop: number): FareState {
    if (this.records.fields[state + STOP] === NONE) return state
    const { hop } = this
    const wallet = this.wallet.load(state)
    if (hop.from !== wallet.stop || hop.to !== stop)
      hop.metres = this.tariff.metresBetween((hop.from = wallet.stop), (hop.to = stop))
    wallet.stop = stop
    for (let index = 0; index < wallet.count; index++) {
      const ticket = wallet.tickets[index]
      if (!ticket.isTransfer || this.tariff.discount !== 'free') ticket.metres += hop.metres
    }
    return this.store()
  }

  stay(state: FareState, _route: number, stop: number): FareState {
    return this.call(state, stop)
  }

  leave(state: FareState, stop: number, time: number): FareState {
    if (!this.isPricing(state) && time <= this.records.fields[state + FIRST_EXPIRY]) return state
    const wallet = this.wallet.load(state)
    if (wallet.paid === Infinity) this.settle(stop)
    for (let index = wallet.count - 1; index >= 0; index--)
      if (wallet.tickets[index].expires < time) wallet.remove(index)
    this.comparison.prune(wallet)
    return this.store()
  }

  isPricing(state: FareState): boolean {
    return this.records.fields[state + PAID] === Infinity
  }

  fare(state: FareState): number {
    return Math.min(this.tariff.cap, this.records.fields[state + PAID])
  }

  floor(state: FareState, rides: number): number {
    const { tariff } = this
    const { fields } = this.records
    return Math.min(
      tariff.cap,
      fields[state + PAID] + tariff.furtherFloor(rides, 0),
      fields[state + TICKET_FLOOR] + tariff.furtherFloor(rides, fields[state + MOST_TRANSFERS]),
    )
  }

  excess(a: FareState, b: FareState, rides: number): number {
    const { cap, dearest } = this.tariff
    const { fields } = this.records
    const excess =
      this.records.lengthOf(b) === HEAD_FIELDS
        ? fields[a + PAID] - fields[b + PAID]
        : this.comparison.excess(this.wallet.load(a), this.other.load(b), rides)
    if (cap === Infinity) return excess
    return cappedExcess(excess, cap, fields[a + PAID] + (rides === 0 ? 0 : rides * dearest), this.floor(b, 0))
  }

  /** The oldest ticket in hand tells how long the journey can still last. */
  private expiryFor(state: FareState, time: number): number {
    const { timeLimit, maxTransfers } = this.tariff
    const expires = maxTransfers === 0 ? Infinity : expiryOf(time, timeLimit, this.horizon)
    const journeyEnds = this.records.fields[state + FIRST_EXPIRY] - timeLimit + this.horizon.longest
    return expires >= journeyEnds ? Infinity : expires
  }

  /** Prices the wallet's ride, which ends at `stop`. */
  private settle(stop: number): void {
    const { tariff, wallet } = this
    const price = tariff.prices[wallet.price]
    const isThrough = tariff.discount === 'through'
    for (let index = wallet.count - 1; index >= 0; index--) {
      const ticket = wallet.tickets[index]
      const amount = price.of(ticket, tariff.zoneOf(price, stop))
      if (tariff.discount === 'difference') ticket.credit = Math.max(ticket.credit, amount)
      else if (!isThrough) ticket.base += ticket.isTransfer ? tariff.discounted(amount) : amount
      wallet.paid = Math.min(wallet.paid, ticket.base + (isThrough ? amount : ticket.credit))
      ticket.isTransfer = false
      if (!isThrough) ticket.origin = ticket.metres = 0
      if (ticket.transfersLeft === 0) wallet.remove(index)
    }
    wallet.stop = NONE
    if (!isThrough) wallet.price = NONE
  }

  /** All journeys that are sure to end at the cap share one state. */
  private store(): FareState {
    const { tariff, wallet } = this
    let floor = Infinity
    for (let index = 0; index < wallet.count; index++) {
      const ticket = wallet.tickets[index]
      const open = wallet.price === NONE ? 0 : tariff.prices[wallet.price].floor(ticket)
      const due = ticket.isTransfer ? tariff.discounted(open) : Math.max(ticket.credit, open)
      floor = Math.min(floor, ticket.base + due)
    }
    if (Math.min(floor, wallet.paid) < tariff.cap) return wallet.store(floor)
    wallet.paid = tariff.cap
    wallet.stop = NONE
    wallet.count = 0
    return wallet.store(Infinity)
  }
}
