import { NONE } from '../../transit/feed'
import type { FareState } from '../model'
import type { Records } from '../records'

/** The fields of a state that are read without unpacking it. */
export const [PAID, FLOOR, FLOOR_AT_END, TRANSFERS_LEFT, EXPIRES, STOP] = [0, 1, 2, 3, 4, 5]
const [BASE, CREDIT, PRICE, IS_TRANSFER, ORIGIN, METRES, NEXT_SAVES_MOST] = [6, 7, 8, 9, 10, 11, 12]
export const FIELDS = 13

/** The expiry of a ticket whose time is over. */
export const RAN_OUT = -Infinity

/** A state unpacked: the rider's latest ticket. One object serves for state after state. */
export class Ticket {
  /** The total before the cap; Infinity while a ride is still to be priced. */
  paid = 0
  /** The least that the rides so far can come to. */
  floor = 0
  /** The least that the journey can come to, given where it has to end. Worked out anew for each state. */
  floorAtEnd = 0
  transfersLeft = 0
  /** The last boarding that is in time. */
  expires = Infinity
  /** The last stop of a ride that is priced by distance. */
  stop = NONE
  /** What is paid for good. For `difference` and `through`, that is the rides before the ticket. */
  base = 0
  /** For `difference`: the ticket's dearest ride so far. */
  credit = 0
  /** That of the ride still to be priced, or of a `through` ticket. */
  price = NONE
  /** Whether the ride under way is discounted. */
  isTransfer = false
  /** Of the ride under way, or for `through` of the whole ticket. */
  origin = 0
  metres = 0
  /** Whether a transfer saves as much on the next ride as on any, whichever route is boarded where the rider waits. */
  nextSavesMost = false

  constructor(private readonly records: Records) {}

  load(state: FareState): this {
    const { fields } = this.records
    this.paid = fields[state + PAID]
    this.floor = fields[state + FLOOR]
    this.transfersLeft = fields[state + TRANSFERS_LEFT]
    this.expires = fields[state + EXPIRES]
    this.stop = fields[state + STOP] | 0
    this.base = fields[state + BASE]
    this.credit = fields[state + CREDIT]
    this.price = fields[state + PRICE] | 0
    this.isTransfer = fields[state + IS_TRANSFER] === 1
    this.origin = fields[state + ORIGIN] | 0
    this.metres = fields[state + METRES] | 0
    this.nextSavesMost = fields[state + NEXT_SAVES_MOST] === 1
    return this
  }

  store(): FareState {
    const { draft } = this.records
    draft[PAID] = this.paid
    draft[FLOOR] = this.floor
    draft[FLOOR_AT_END] = this.floorAtEnd
    draft[TRANSFERS_LEFT] = this.transfersLeft
    draft[EXPIRES] = this.expires
    draft[STOP] = this.stop
    draft[BASE] = this.base
    draft[CREDIT] = this.credit
    draft[PRICE] = this.price
    draft[IS_TRANSFER] = this.isTransfer ? 1 : 0
    draft[ORIGIN] = this.origin
    draft[METRES] = this.metres
    draft[NEXT_SAVES_MOST] = this.nextSavesMost ? 1 : 0
    return this.records.intern(FIELDS)
  }

  /** Leaves a rider who has paid `total` and gets no transfer. */
  close(total: number): void {
    this.paid = this.floor = this.base = total
    this.transfersLeft = this.credit = this.origin = this.metres = 0
    this.stop = this.price = NONE
    this.isTransfer = false
  }
}
