import { cached } from '../../arrays'
import { type FareMachine, type FareState, type Horizon, StateTable } from '../model'
import { Bounds, type OpenLeg, type Position } from './bounds'
import type { Setting } from './places'
import type { Tariff } from './tariff'
import { type Wallet, Wallets } from './wallets'

/** More than any time of a search, so that a time and an index make one key. */
const TIMES = 2 ** 22

interface State extends Position {
  /** Filled on first use: the next states, and the floors by rides. */
  next: Map<number, FareState>
  floors: number[]
  lacksAhead?: string
}

export class V2Machine implements FareMachine {
  readonly start: FareState
  readonly watchesCalls = false
  private readonly table = new StateTable<State>()
  private readonly states = this.table.states
  private readonly wallets: Wallets
  private readonly bounds: Bounds
  /** Whether any time limit can run out. */
  private readonly timed: boolean
  private readonly hasJoins: boolean

  constructor(
    private readonly tariff: Tariff,
    horizon: Horizon,
    /** Without it, no journey lacks anything. */
    notesLacks: boolean,
  ) {
    this.wallets = new Wallets(tariff, horizon, notesLacks)
    this.bounds = new Bounds(tariff, this.wallets, horizon)
    this.timed = tariff.shortestLimit < horizon.longest
    this.hasJoins = tariff.fares.joinRules.length > 0
    this.start = this.intern({ wallet: this.wallets.empty, leg: null, change: null })
  }

  board(state: FareState, route: number, stop: number, time: number): FareState {
    const { places, legs, pricedOnLeaving, fares } = this.tariff
    const { wallet, change, next } = this.states[state]
    const network = places.networkOf(route)
    const before = change?.riding.leg
    if (before && places.joins(change.rules, change.stop, network, stop)) {
      return cached(next, -1 - (network ?? 0), () => {
        const leg = { ...before, opening: legs.join(before.opening, network), network }
        return this.intern({ wallet: change.riding.wallet, leg, change: null })
      })
    }
    const opening = legs.open(network, places.settingAt('from', stop, time))
    const departure = this.timed ? time : 0
    return cached(next, opening.index * TIMES + departure, () => {
      const leg = { opening, departure, network: fares.joinRules.length > 0 ? network : null }
      if (pricedOnLeaving) return this.intern({ wallet, leg, change: null })
      const priced = this.priced(wallet, leg, places.settingAt('to', stop, time), departure)
      return this.intern({ wallet: priced, leg: null, change: null })
    })
  }

  call(state: FareState): FareState {
    return state
  }

  stay(state: FareState): FareState {
    return state
  }

  leave(state: FareState, stop: number, time: number): FareState {
    const riding = this.states[state]
    const { wallet, leg, next } = riding
    if (!leg) return state
    const { places } = this.tariff
    const to = places.settingAt('to', stop, time)
    const arrival = this.timed && this.tariff.timesArrivals ? time : 0
    const settled = cached(next, to.index * TIMES + arrival, () =>
      this.intern({ wallet: this.priced(wallet, leg, to, arrival), leg: null, change: null }),
    )
    if (!this.hasJoins) return settled
    return cached(next, -1 - (settled * TIMES + stop), () => {
      const rules = places.joinsFrom(leg.network, stop)
      if (rules.length === 0) return settled
      const named = rules.flatMap(({ stops }) => stops?.[0] ?? [])
      const key = `${leg.network} ${places.stationOf(stop)} ${named}`
      const change = { riding, stop, rules, key }
      return this.intern({ wallet: this.states[settled].wallet, leg: null, change }, `${state} ${key}`)
    })
  }

  /** The most that the medium lacked for a leg of a journey that ends in this state. */
  lack(state: FareState): number {
    return this.states[state].wallet.lack
  }

  /** Equal for states whose journeys will have lacked the same, if they go on alike. */
  lacksAhead(state: FareState): string {
    const position = this.states[state]
    return (position.lacksAhead ??= this.bounds.lacksOf(position))
  }

  fare(state: FareState): number {
    return this.states[state].wallet.paid
  }

  floor(state: FareState, rides: number): number {
    const position = this.states[state]
    return (position.floors[rides] ??= this.bounds.floor(position, rides))
  }

  excess(a: FareState, b: FareState, rides: number): number {
    return this.bounds.excess(this.states[a], this.states[b], rides)
  }

  private priced(wallet: Wallet, { opening, departure }: OpenLeg, to: Setting, arrival: number): Wallet {
    return this.wallets.after(wallet, this.tariff.legs.offersFor(opening, to), { departure, arrival })
  }

  /** Riders who would hold the same wherever they leave are alike, whenever they boarded. */
  private keyAboard(position: Position, leg: OpenLeg): string {
    if (this.bounds.triesEndings && !this.hasJoins && !this.tariff.timesArrivals)
      return this.bounds
        .outcomesOf(position, leg)
        .map(({ index }) => index)
        .join()
    return `${position.wallet.index} ${leg.opening.index} ${leg.departure} ${leg.network}`
  }

  private intern(position: Position, changeKey = ''): FareState {
    const { wallet, leg, change } = position
    const key = leg ? this.keyAboard(position, leg) : `${wallet.index} off ${changeKey}`
    return this.table.intern(key, () => ({
      wallet,
      leg,
      change,
      next: new Map(),
      floors: [],
      lacksAhead: undefined,
      outcomes: position.outcomes,
    }))
  }
}
