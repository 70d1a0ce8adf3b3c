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
  private readonly known = new Map<number, number>()

  /** The most by which using `a` can cost more than using `b` for the same rides; Infinity if `a` may not cover them. */
  excess(a: Ticket, b: Ticket): number {
    const clock =
      a.boarded === Infinity ? Clock.NeverRunsOut : a.boarded >= b.boarded ? Clock.NoEarlier : Clock.Earlier
    const key = (a.stretch.id * 2 ** 24 + b.stretch.id) * Clock.KINDS + clock
    let excess = this.known.get(key)
    if (excess === undefined) this.known.set(key, (excess = priceExcess(a.stretch, b.stretch, clock)))
    return a.base - b.base + excess
  }

  /** The tickets less those that another one, or one of `others`, always matches or undercuts. */
  useful(tickets: Ticket[], others: Ticket[] = []): Ticket[] {
    let kept: Ticket[] = []
    for (const ticket of tickets) {
      const replaces = (other: Ticket): boolean => this.excess(other, ticket) <= 0
      if (others.some(replaces) || kept.some(replaces)) continue
      kept = [...kept.filter((other) => this.excess(ticket, other) > 0), ticket]
    }
    return kept.sort((a, b) => a.base - b.base || a.stretch.id - b.stretch.id)
  }
}

function priceExcess(a: Stretch, b: Stretch, clock: number): number {
  let excess = -Infinity
  for (const [zone, fares] of b.endings) {
    const standIns = [...(a.endings.get(BLANK) ?? []), ...(zone === BLANK ? [] : (a.endings.get(zone) ?? []))]
    for (const fare of fares) {
      let cheapest = Infinity
      for (const standIn of standIns) {
        if (standIn.price < cheapest && allowsAllOf(standIn, a, fare, b, clock)) cheapest = standIn.price
      }
      excess = Math.max(excess, cheapest - fare.price)
    }
  }
  return excess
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
