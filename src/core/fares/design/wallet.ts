import { NONE } from '../../transit/feed'
import { type FareState, MOST_RIDES } from '../model'
import type { Records } from '../records'

/** One way in which the latest rides may yet be paid for. */
export class Ticket {
  /** What is paid for good. For `difference` and `through`, that is the rides before the ticket. */
  base = 0
  /** For `difference`: the ticket's dearest ride so far. */
  credit = 0
  /** The last boarding that is in time. */
  expires = Infinity
  transfersLeft = 0
  /** Whether the ride under way is discounted. */
  isTransfer = false
  /** Of the ride under way, or for `through` of the whole ticket. */
  origin = 0
  metres = 0
}

/** The fields of a state. The last three sum up its tickets, which follow. */
export const [PAID, PRICE, STOP, TICKET_FLOOR, MOST_TRANSFERS, FIRST_EXPIRY] = [0, 1, 2, 3, 4, 5]
export const HEAD_FIELDS = 6
const TICKET_FIELDS = 7
export const MOST_FIELDS = HEAD_FIELDS + TICKET_FIELDS * (MOST_RIDES + 1)

/** A state unpacked: every way to pay that could still turn out cheapest. One wallet serves for state after state. */
export class Wallet {
  /** The cheapest cover of the rides so far; Infinity while a ride is still to be priced. */
  paid = 0
  /** That of the ride still to be priced, or of the `through` tickets. */
  price = NONE
  /** The last stop of a ride that is priced by distance. */
  stop = NONE
  count = 0
  /** Those from `count` on are spare. */
  readonly tickets: Ticket[] = []

  constructor(private readonly records: Records) {}

  load(state: FareState): this {
    const { fields } = this.records
    this.paid = fields[state + PAID]
    this.price = fields[state + PRICE] | 0
    this.stop = fields[state + STOP] | 0
    this.count = 0
    const end = state + fields[state - 1]
    for (let at = state + HEAD_FIELDS; at < end;) {
      const ticket = this.add()
      ticket.base = fields[at++]
      ticket.credit = fields[at++]
      ticket.expires = fields[at++]
      ticket.transfersLeft = fields[at++]
      ticket.isTransfer = fields[at++] === 1
      ticket.origin = fields[at++] | 0
      ticket.metres = fields[at++] | 0
    }
    return this
  }

  /** `ticketFloor` is the least that any of the tickets can come to. */
  store(ticketFloor: number): FareState {
    const { draft } = this.records
    draft[PAID] = this.paid
    draft[PRICE] = this.count > 0 ? this.price : NONE
    draft[STOP] = this.stop
    draft[TICKET_FLOOR] = ticketFloor
    draft[MOST_TRANSFERS] = 0
    draft[FIRST_EXPIRY] = Infinity
    let at = HEAD_FIELDS
    for (let index = 0; index < this.count; index++) {
      const ticket = this.tickets[index]
      draft[MOST_TRANSFERS] = Math.max(draft[MOST_TRANSFERS], ticket.transfersLeft)
      draft[FIRST_EXPIRY] = Math.min(draft[FIRST_EXPIRY], ticket.expires)
      draft[at++] = ticket.base
      draft[at++] = ticket.credit
      draft[at++] = ticket.expires
      draft[at++] = ticket.transfersLeft
      draft[at++] = ticket.isTransfer ? 1 : 0
      draft[at++] = ticket.origin
      draft[at++] = ticket.metres
    }
    return this.records.intern(at)
  }

  /** A ticket whose fields are all to be set. */
  add(): Ticket {
    if (this.count === this.tickets.length) this.tickets.push(new Ticket())
    return this.tickets[this.count++]
  }

  remove(index: number): void {
    const { tickets } = this
    const removed = tickets[index]
    for (this.count--; index < this.count; index++) tickets[index] = tickets[index + 1]
    tickets[this.count] = removed
  }
}
