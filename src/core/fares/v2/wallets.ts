import { cached } from '../../arrays'
import { NONE } from '../../transit/feed'
import { expiryOf, type Horizon } from '../model'
import { least, most } from '../money'
import { Lack, type Offer } from './legs'
import { Gap, Outlook, type Standing } from './outlook'
import { Replaces } from './tables'
import type { Tariff } from './tariff'
import { NO_TICKET, startOf, type Ticket, type Times, type Transfer, UNTIMED } from './transfers'

/** Every way to have paid for the legs so far, the cheapest for each ticket that it leaves in hand. */
export interface Wallet {
  /** Equal wallets are one object. */
  index: number
  tickets: Ticket[]
  /** One for each ticket. */
  standings: Standing[]
  /** The cheapest of them. */
  paid: number
  /** The least that is paid for good under a ticket that allows a transfer; Infinity with none. */
  committed: number
  /** Whether some ticket can run out. */
  timed: boolean
  /** The most that the medium lacked for one of the legs. */
  lack: number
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
  readonly empty: Wallet
  private readonly needs = new Map<number, Needs>()
  private readonly known = new Map<string, Wallet>()
  private readonly outlook: Outlook

  constructor(
    private readonly tariff: Tariff,
    private readonly horizon: Horizon,
    private readonly notesLacks: boolean,
  ) {
    this.outlook = new Outlook(tariff, horizon)
    this.empty = this.walletOf([NO_TICKET], Lack.None)
  }

  after({ tickets, lack }: Wallet, offers: Offer[], leg: Times): Wallet {
    const best = new Map<string, Ticket>()
    for (const before of tickets) {
      for (const payment of this.tariff.transfers.payments(before, offers, leg)) {
        const ticket = this.trimmed(payment.ticket)
        const key = keyOf(ticket)
        if (ticket.total < (best.get(key)?.total ?? Infinity)) best.set(key, ticket)
      }
    }
    const kept = [...best].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, ticket]) => ticket)
    return this.walletOf(kept, this.notesLacks ? Math.max(lack, offers[0].lack) : Lack.None)
  }

  /** The most by which up to `legs` further legs can end dearer from `a` than from `b`. */
  excess(a: Wallet, b: Wallet, legs: number): number {
    if (legs === 0) return a.paid - b.paid
    let excess = -Infinity
    for (let index = 0; index < b.tickets.length; index++) {
      const ticket = b.tickets[index]
      let best = Infinity
      for (let own = 0; own < a.tickets.length; own++) {
        const later = this.outlook.excess(
          a.standings[own],
          b.standings[index],
          gapOf(a.tickets[own], ticket),
          legs,
        )
        best = Math.min(best, a.tickets[own].total - ticket.total + later)
      }
      excess = Math.max(excess, best)
    }
    return excess
  }

  /** How far apart transfers can put two riders over `legs` legs, whatever they hold. */
  slack(legs: number): number {
    const { mostSaved, mostAdded, hasTransferOnly } = this.tariff
    if (hasTransferOnly) return Infinity
    return mostSaved + mostAdded === 0 ? 0 : legs * (mostSaved + mostAdded)
  }

  private walletOf(tickets: Ticket[], lack: number): Wallet {
    const key = [lack, ...tickets.map((ticket) => `${ticket.total} ${keyOf(ticket)}`)].join()
    return cached(this.known, key, () => {
      const open = tickets.filter(({ from }) => from !== NONE)
      return {
        index: this.known.size,
        tickets,
        lack,
        standings: tickets.map((ticket) => this.outlook.standingOf(ticket)),
        paid: least(tickets.map(({ total }) => total)),
        committed: least(open.map(({ total, refundable }) => total - Math.max(0, refundable))),
        timed: open.some(({ last, first }) => isEarlier(last, UNTIMED) || isEarlier(first, UNTIMED)),
      }
    })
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
      held: ticket.held,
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

function gapOf(a: Ticket, b: Ticket): number {
  if (a.from !== b.from) return Gap.Either
  return (
    (isEarlier(a.last, b.last) || isEarlier(a.first, b.first) ? Gap.FirstIsOlder : 0) |
    (isEarlier(b.last, a.last) || isEarlier(b.first, a.first) ? Gap.SecondIsOlder : 0)
  )
}

function isEarlier(a: Times, b: Times): boolean {
  return a.departure < b.departure || a.arrival < b.arrival
}

/** Leaves out the total. */
function keyOf({ from, held, refundable, last, repeats, first }: Ticket): string {
  return `${from} ${held} ${refundable} ${repeats} ${last.departure} ${last.arrival} ${first.departure} ${first.arrival}`
}
