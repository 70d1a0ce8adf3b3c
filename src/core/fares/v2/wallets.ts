import { cached } from '../../arrays'
import { NONE } from '../../transit/feed'
import { expiryOf, type Horizon } from '../model'
import { least, most } from '../money'
import type { Offer } from './legs'
import { Replaces } from './tables'
import type { Tariff } from './tariff'
import { NO_TICKET, startOf, type Ticket, type Times, type Transfer, UNTIMED } from './transfers'

/** Every way to have paid for the legs so far that could still turn out cheapest. */
export interface Wallet {
  key: string
  tickets: Ticket[]
  /** The cheapest of them. */
  paid: number
  /** The least that is paid for good under a ticket that allows a transfer; Infinity with none. */
  committed: number
  /** Whether some ticket can run out. */
  timed: boolean
}

/** What the transfer rules from one cell can ask of a ticket. Limits are the shortest, by the event that starts them. */
interface Needs {
  refundable: boolean
  /** Whether there are rules to other cells. */
  leads: boolean
  last: Times
  first: Times
  /** The most repeats that some rule allows, and whether any counts them. */
  repeats: number
  counted: boolean
}

/** Makes and compares wallets, which keep only what can still matter within a horizon. */
export class Wallets {
  readonly empty = walletOf([NO_TICKET])
  private readonly needs = new Map<number, Needs>()

  constructor(
    private readonly tariff: Tariff,
    private readonly horizon: Horizon,
  ) {}

  after({ tickets }: Wallet, offers: Offer[], leg: Times): Wallet {
    const payments = tickets.flatMap((ticket) =>
      offers.flatMap((offer) => this.tariff.transfers.pay(ticket, offer, leg)),
    )
    const distinct = new Map(
      payments.map(({ ticket }) => this.trimmed(ticket)).map((ticket) => [keyOf(ticket), ticket]),
    )
    let kept = [...distinct].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, ticket]) => ticket)
    const paid = least(kept.map(({ total }) => total))
    for (const ticket of [...kept]) {
      // Past the last ticket that costs `paid`, no other would be left to buy anew on.
      const rest = kept.filter((other) => other !== ticket)
      if (
        rest.some((other) => other.total === paid) &&
        rest.some((other) => this.over(other, ticket, Infinity) <= 0)
      )
        kept = rest
    }
    return walletOf(kept)
  }

  /** The most by which up to `legs` further legs can end dearer from `a` than from `b`. */
  excess(a: Wallet, b: Wallet, legs: number): number {
    if (legs === 0) return a.paid - b.paid
    return most(b.tickets.map((ticket) => least(a.tickets.map((own) => this.over(own, ticket, legs)))))
  }

  /** How far apart transfers can put two riders over `legs` legs, whatever they hold. */
  slack(legs: number): number {
    const { mostSaved, mostAdded } = this.tariff
    return mostSaved + mostAdded === 0 ? 0 : legs * (mostSaved + mostAdded)
  }

  private over(a: Ticket, b: Ticket, legs: number): number {
    const lead = a.total - b.total
    const { newerIsBetter, mostSaved } = this.tariff
    const isNewer = a.from === b.from && isAsNew(a, b)
    if (!newerIsBetter)
      return lead + (isNewer && isAsNew(b, a) && a.refundable === b.refundable ? 0 : this.slack(legs))
    if (b.from === NONE) return lead
    // Without as good a ticket, the rider buys anew at the next leg and holds the newer one from then on.
    return lead + (isNewer ? Math.min(mostSaved, Math.max(0, b.refundable - a.refundable)) : mostSaved)
  }

  private trimmed(ticket: Ticket): Ticket {
    const { total, from } = ticket
    const needs = cached(this.needs, from, () =>
      needsOf(this.tariff.transfers.all.filter((rule) => rule.from === from)),
    )
    const canRepeat = ticket.repeats < needs.repeats
    if (!needs.leads && !canRepeat) return { ...NO_TICKET, total }
    const kept = (time: number, limit: number): number =>
      expiryOf(time, limit, this.horizon) < Infinity ? time : Infinity
    const keptTimes = (times: Times, limits: Times): Times => ({
      departure: kept(times.departure, limits.departure),
      arrival: kept(times.arrival, limits.arrival),
    })
    return {
      total,
      from,
      refundable: needs.refundable ? ticket.refundable : 0,
      last: keptTimes(ticket.last, needs.last),
      repeats: needs.counted ? ticket.repeats : 0,
      first: canRepeat ? keptTimes(ticket.first, needs.first) : UNTIMED,
    }
  }
}

function needsOf(transfers: Transfer[]): Needs {
  const repeating = transfers.filter(({ from, to }) => from === to)
  const leading = transfers.filter(({ from, to }) => from !== to)
  const shortest = (among: Transfer[]): Times => {
    const since = (event: keyof Times): number =>
      least(
        among.map(({ rule: { limit } }) =>
          limit && startOf(limit.span) === event ? limit.seconds : Infinity,
        ),
      )
    return { departure: since('departure'), arrival: since('arrival') }
  }
  return {
    refundable: transfers.some(({ rule }) => rule.replaces === Replaces.BothLegs),
    leads: leading.length > 0,
    last: shortest(leading),
    first: shortest(repeating),
    repeats: most(repeating.map(({ count }) => count)),
    counted: repeating.some(({ count }) => count < Infinity),
  }
}

function isAsNew(a: Ticket, b: Ticket): boolean {
  return a.repeats <= b.repeats && isAsLate(a.last, b.last) && isAsLate(a.first, b.first)
}

function isAsLate(a: Times, b: Times): boolean {
  return a.departure >= b.departure && a.arrival >= b.arrival
}

function keyOf({ total, from, refundable, last, repeats, first }: Ticket): string {
  return [
    total,
    from,
    refundable,
    repeats,
    last.departure,
    last.arrival,
    first.departure,
    first.arrival,
  ].join(' ')
}

function walletOf(tickets: Ticket[]): Wallet {
  return {
    key: tickets.map(keyOf).join(),
    tickets,
    paid: least(tickets.map(({ total }) => total)),
    committed: least(
      tickets.map(({ total, from, refundable }) =>
        from === NONE ? Infinity : total - Math.max(0, refundable),
      ),
    ),
    timed: tickets.some(({ last, first }) => !isAsLate(last, UNTIMED) || !isAsLate(first, UNTIMED)),
  }
}
