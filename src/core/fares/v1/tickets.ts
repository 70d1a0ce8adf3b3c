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

/** Compares tickets over every way to go on. */
export class TicketComparison {
  /** By the stretch of a ticket, and then by the stretch and clock of its stand-in. Small keys are quick to look up. */
  private readonly known: Map<number, Float64Array>[] = []

  /**
   * The most by which the best of `standIns` can cost more than `ticket` for the same rides; Infinity if none of them
   * may cover those. Each ending takes its own best stand-in, since different tickets win at different stations.
   */
  excess(standIns: Ticket[], ticket: Ticket): number {
    if (standIns.length === 0) return Infinity
    const rows = standIns.map((standIn) => this.pricesFor(standIn, ticket))
    let excess = -Infinity
    for (let ending = 0; ending < rows[0].length; ending++) {
      let least = Infinity
      for (let index = 0; index < rows.length; index++)
        least = Math.min(least, standIns[index].base + rows[index][ending])
      excess = Math.max(excess, least)
    }
    return excess - ticket.base
  }

  /** The tickets, in a fixed order, less those that the rest and `others` always match or undercut. */
  useful(tickets: Ticket[], others: Ticket[]): Ticket[] {
    let kept = [...tickets].sort((a, b) => a.base - b.base || a.stretch.id - b.stretch.id)
    for (const ticket of [...kept].reverse()) {
      const rest = kept.filter((other) => other !== ticket)
      if (this.excess([...rest, ...others], ticket) <= 0) kept = rest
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
  const extras: number[] = []
  const anywhere = a.endings.get(BLANK) ?? []
  for (const [zone, fares] of b.endings) {
    const there = (zone !== BLANK && a.endings.get(zone)) || []
    for (const fare of fares) {
      let least = Infinity
      for (const standIns of [anywhere, there])
        for (const standIn of standIns)
          if (standIn.price < least && allowsAllOf(standIn, a, fare, b, clock)) least = standIn.price
      extras.push(least - fare.price)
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
