import {
  expiryOf,
  type FareMachine,
  type FareState,
  type Horizon,
  MOST_RIDES,
  type Seam,
  StateTable,
} from '../model'
import type { Stretch, Stretches } from './stretches'
import type { Tariff } from './tariff'
import type { Ticket, TicketComparison } from './tickets'

/**
 * The cheapest cover is a choice among many ways to cut the rides into tickets. A wallet holds every way that could
 * still turn out cheapest, which makes the machine deterministic.
 */
interface Wallet {
  /** The cheapest cover of the rides that are priced. Infinity during a ride that some ticket is sure to cover. */
  paid: number
  /** Whether a ride is under way and still to be priced. */
  riding: boolean
  /** A ticket for that ride and those after it, while the ride may yet turn out to have no price. */
  own: Ticket | null
  /** All other tickets. */
  carried: Ticket[]
}

interface State extends Wallet {
  /** `own` and `carried`. */
  tickets: Ticket[]
  timed: boolean
  floor: number
  /** The most that the rides so far can come to, the one under way included. */
  ceiling: number
  /** The next states, by route and zone of boarding, by zone of leaving, and by zone of calling. */
  boardings: Map<number, FareState>
  leavings: Map<number, FareState>
  calls: Map<number, FareState>
  /** Of other states over this one, by state and rides. */
  excesses: Map<number, number>
}

export class V1Machine implements FareMachine {
  readonly start: FareState
  readonly watchesCalls: boolean
  private readonly table = new StateTable<State>()
  private readonly states = this.table.states
  private readonly dearestRide: number
  private readonly cheapestFurtherRide: number
  private readonly cheapestLastRide: number

  constructor(
    private readonly tariff: Tariff,
    private readonly stretches: Stretches,
    private readonly comparison: TicketComparison,
    private readonly horizon: Horizon,
    /** Whether staying seated can cost a ticket its cover. The caller then stays only while one covers the ride. */
    private readonly seamsMatter: boolean,
  ) {
    const { fares, missingFare } = tariff
    this.watchesCalls = fares.some((fare) => fare.contains)
    this.dearestRide = Math.max(missingFare, fares.at(-1)?.price ?? 0)
    const anyTransfer = fares.some((fare) => fare.transfers > 0)
    this.cheapestFurtherRide = anyTransfer ? 0 : Math.min(missingFare, fares[0]?.price ?? Infinity)
    this.cheapestLastRide =
      horizon.ends?.reduce((least, stop) => Math.min(least, tariff.cheapestTo[stop]), missingFare) ??
      this.cheapestFurtherRide
    this.start = this.intern({ paid: 0, riding: false, own: null, carried: [] })
  }

  board(state: FareState, route: number, stop: number, time: number, deadline?: number): FareState {
    const { paid, carried, timed, boardings } = this.states[state]
    const zone = this.tariff.zones[stop]
    const key = route * this.tariff.zoneCount + zone
    const known = boardings.get(key)
    if (known !== undefined) return known

    const stretch = this.stretches.open(route, zone)
    const lasts = stretch?.shortestDuration ?? Infinity
    const canRunOut = lasts < this.horizon.longest
    const boarded = expiryOf(time, lasts, this.horizon, deadline) < Infinity ? time : Infinity
    const wallet: Wallet = {
      paid,
      riding: true,
      own: stretch && { base: paid, stretch, boarded },
      carried: extended(carried, (ticket) =>
        this.stretches.ride(this.stretches.after(ticket.stretch, time - ticket.boarded), route, zone),
      ),
    }
    const next = this.intern(
      this.tariff.pricedOnLeaving || this.seamsMatter ? wallet : this.priced(wallet, zone),
    )
    if (!timed && !canRunOut) boardings.set(key, next)
    return next
  }

  call(state: FareState, stop: number): FareState {
    if (!this.watchesCalls) return state
    const zone = this.tariff.zones[stop]
    const { calls } = this.states[state]
    let next = calls.get(zone)
    if (next === undefined)
      calls.set(zone, (next = this.ridingOn(state, (stretch) => this.stretches.visit(stretch, zone))))
    return next
  }

  stay(state: FareState, { route, stop }: Seam): FareState {
    if (!this.states[state].riding) return state
    return this.ridingOn(state, (stretch) => this.stretches.ride(stretch, route, this.tariff.zones[stop]))
  }

  leave(state: FareState, stop: number): FareState {
    const wallet = this.states[state]
    if (!wallet.riding) return state
    const zone = this.tariff.zones[stop]
    let next = wallet.leavings.get(zone)
    if (next === undefined) wallet.leavings.set(zone, (next = this.intern(this.priced(wallet, zone))))
    return next
  }

  fare(state: FareState): number {
    return this.states[state].paid
  }

  floor(state: FareState, rides: number): number {
    const { floor } = this.states[state]
    return rides === 0 ? floor : floor + (rides - 1) * this.cheapestFurtherRide + this.cheapestLastRide
  }

  excess(a: FareState, b: FareState, rides: number): number {
    const first = this.states[a]
    const second = this.states[b]
    if (!second.riding && second.tickets.length === 0) return first.paid - second.paid
    const key = a * (MOST_RIDES + 1) + rides
    let excess = second.excesses.get(key)
    if (excess === undefined) second.excesses.set(key, (excess = this.excessOver(first, second, rides)))
    return excess
  }

  private excessOver(first: State, second: State, rides: number): number {
    let excess = first.paid - second.paid
    if (second.paid === Infinity) {
      excess = -Infinity
    } else if (second.riding && (first.paid === Infinity || first.own?.stretch !== second.own?.stretch)) {
      // The rider of `b` may pay the missing fare for this ride, where that of `a` has to buy a ticket.
      excess = first.ceiling - second.paid - this.tariff.missingFare
    } else if (!second.riding && rides === 0) {
      return excess
    }
    for (const ticket of second.tickets) {
      const anew = first.ceiling - ticket.base + this.excessWithout(ticket.stretch, second.riding, rides)
      if (anew > excess) excess = Math.min(anew, this.comparison.excess(first.tickets, ticket, excess, anew))
    }
    return excess
  }

  /** The most by which buying anew for each further ride can cost more than the fare that covers `stretch`. */
  private excessWithout(stretch: Stretch, riding: boolean, rides: number): number {
    if (riding) return rides * this.dearestRide - stretch.fares[0].price
    // A fare with no rule on zones can be bought again at the next boarding.
    return Math.max(0, rides * this.dearestRide - stretch.cheapestZoned)
  }

  private ridingOn(state: FareState, extend: (stretch: Stretch) => Stretch | null): FareState {
    const { paid, own, carried } = this.states[state]
    const extendTicket = (ticket: Ticket): Stretch | null => extend(ticket.stretch)
    const [ownNow = null] = extended(own ? [own] : [], extendTicket)
    return this.intern({ paid, riding: true, own: ownNow, carried: extended(carried, extendTicket) })
  }

  /** The wallet once the ride under way has ended in `zone`. */
  private priced({ paid, own, carried }: Wallet, zone: number): Wallet {
    const total = carried.reduce(
      (least, { base, stretch }) => Math.min(least, base + (stretch.coverTo(zone)?.price ?? Infinity)),
      paid + (own?.stretch.coverTo(zone)?.price ?? this.tariff.missingFare),
    )
    const open = extended(own ? [...carried, own] : carried, (ticket) =>
      this.stretches.change(ticket.stretch),
    )
    const betterThanBuyingAnew = ({ base, stretch }: Ticket): boolean =>
      base < total || stretch.cheapestZoned < Infinity
    return { paid: total, riding: false, own: null, carried: open.filter(betterThanBuyingAnew) }
  }

  /** The most that is paid before the ticket that ends up covering the ride under way. */
  private dearestBase(paid: number, tickets: Ticket[]): number {
    if (this.seamsMatter) return paid < Infinity ? paid : Math.max(...tickets.map(({ base }) => base))
    return Math.min(paid, ...tickets.map(({ base, stretch }) => (stretch.sure ? base : Infinity)))
  }

  private intern({ paid, riding, own, carried: held }: Wallet): FareState {
    // Forgetting what cannot matter makes more journeys equivalent.
    if (own?.stretch.sure) return this.intern({ paid: Infinity, riding, own: null, carried: [...held, own] })
    const carried = held.length === 0 ? held : this.comparison.useful(held, own ? [own] : [])
    const tickets = own ? [own, ...carried] : carried
    let key = `${paid} ${riding} ${own !== null}`
    for (const { base, stretch, boarded } of tickets) key += `,${base} ${stretch.id} ${boarded}`
    return this.table.intern(key, () => ({
      paid,
      riding,
      own,
      carried,
      tickets,
      timed: carried.some((ticket) => ticket.boarded < Infinity),
      floor: Math.min(
        riding ? paid + this.tariff.missingFare : paid,
        ...tickets.map(({ base, stretch }) => base + stretch.fares[0].price),
      ),
      ceiling: riding ? this.dearestRide + this.dearestBase(paid, tickets) : paid,
      boardings: new Map(),
      leavings: new Map(),
      calls: new Map(),
      excesses: new Map(),
    }))
  }
}

/** The tickets that some fare can still cover after a further step. */
function extended(tickets: Ticket[], extend: (ticket: Ticket) => Stretch | null): Ticket[] {
  const kept: Ticket[] = []
  for (const ticket of tickets) {
    const stretch = extend(ticket)
    if (stretch)
      kept.push({
        base: ticket.base,
        stretch,
        boarded: stretch.shortestDuration < Infinity ? ticket.boarded : Infinity,
      })
  }
  return kept
}
