import type { Stretch } from './stretches'
import { BLANK, type Fare } from './tariff'

/** A stretch that is still open: one of the ways in which the latest rides may yet be paid for. */
export interface Ticket {
  /** The cheapest cover of the rides before the stretch. */
  base: number
  stretch: Stretch
  /** The first boarding; Infinity where the ticket cannot run out. */
  boarded: number
}

const Clock = { NeverRunsOut: 0, NoEarlier: 1, Earlier: 2, KINDS: 3 }

/** Where a row of extra prices has the highest of them. They follow it. */
const MOST = 0

/** Compares tickets over every way to go on. */
export class TicketComparison {
  /** By the stretch of a ticket, and then by the stretch and clock of its stand-in. Small keys are quick to look up. */
  private readonly known: Map<number, Float64Array>[] = []
  private readonly rows: Float64Array[] = []

  /**
   * The most by which the best of `standIns` can cost more than `ticket` for the same rides; Infinity if none of them
   * may cover those. Each ending takes its own best stand-in, since different tickets win at different stations. The
   * result is no less than `least`, and any result from `enough` up stands for all of them.
   */
  excess(standIns: Ticket[], ticket: Ticket, least: number, enough: number): number {
    if (standIns.length === 0) return Infinity
    const { rows } = this
    let bound = Infinity
    for (let index = 0; index < standIns.length; index++) {
      rows[index] = this.pricesFor(standIns[index], ticket)
      bound = Math.min(bound, standIns[index].base + rows[index][MOST] - ticket.base)
    }
    if (standIns.length === 1 || bound <= least) return Math.max(least, bound)
    const stopAt = Math.min(bound, enough)
    let excess = least
    for (let ending = MOST + 1; ending < rows[0].length && excess < stopAt; ending++) {
      let best = Infinity
      for (let index = 0; index < standIns.length && best > excess; index++) {
        const extra = standIns[index].base + rows[index][ending] - ticket.base
        if (extra < best) best = extra
      }
      if (best > excess) excess = best
    }
    return excess
  }

  /** The tickets, in a fixed order, less those that the rest and `others` always match or undercut. */
  useful(tickets: Ticket[], others: Ticket[]): Ticket[] {
    const kept = [...tickets].sort((a, b) => a.base - b.base || a.stretch.id - b.stretch.id)
    for (let index = kept.length - 1; index >= 0; index--) {
      const standIns = kept.concat(others)
      standIns.splice(index, 1)
      if (this.excess(standIns, kept[index], 0, Number.MIN_VALUE) === 0) kept.splice(index, 1)
    }
    return kept
  }

  private pricesFor(a: Ticket, b: Ticket): Float64Array {
    const clock =
      a.boarded === Infinity ? Clock.NeverRunsOut : a.boarded >= b.boarded ? Clock.NoEarlier : Clock.Earlier
    const known = (this.known[b.stretch.id] ??= new Map<number, Float64Array>())
    const key = a.stretch.id * Clock.KINDS + clock
    let prices = known.get(key)
    if (!prices) known.set(key, (prices = extraPrices(a.stretch, b.stretch, clock)))
    return prices
  }
}

/** For each fare and zone in which `b` may end, how much more the cheapest fare of `a` costs that allows as much. */
function extraPrices(a: Stretch, b: Stretch, clock: number): Float64Array {
  const extras = [-Infinity]
  const anywhere = a.endings.get(BLANK) ?? []
  for (const [zone, fares] of b.endings) {
    const there = (zone !== BLANK && a.endings.get(zone)) || []
    for (const fare of fares) {
      let least = Infinity
      for (const standIns of [anywhere, there])
        for (const standIn of standIns)
          if (standIn.price < least && allowsAllOf(standIn, a, fare, b, clock)) least = standIn.price
      extras.push(least - fare.price)
      extras[MOST] = Math.max(extras[MOST], least - fare.price)
    }
  }
  return new Float64Array(extras)
}

/** Whether fare `wide` on stretch `a` allows all further rides that fare `narrow` allows on stretch `b`. */
function allowsAllOf(wide: Fare, a: Stretch, narrow: Fare, b: Stretch, clock: number): boolean {
  const { routes, contains } = wide
  const lasts =
    wide.duration === Infinity ||
    clock === Clock.NeverRunsOut ||
    (clock === Clock.NoEarlier && wide.duration >= narrow.duration)
  return (
    lasts &&
    wide.transfers - a.changes >= narrow.transfers - b.changes &&
    (!routes ||
      routes === narrow.routes ||
      (!!narrow.routes && [...narrow.routes].every((route) => routes.has(route)))) &&
    (!contains ||
      (contains.join() === narrow.contains?.join() && b.visited.every((zone) => a.visited.includes(zone))))
  )
}
