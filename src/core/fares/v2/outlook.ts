import { cached } from '../../arrays'
import type { Horizon } from '../model'
import { least, most } from '../money'
import type { Tariff } from './tariff'
import { addedBy, type Ticket, type Transfer } from './transfers'

/** A ticket without its total and its clocks. Equal ones are one object. */
export interface Standing extends Pick<Ticket, 'from' | 'refundable' | 'repeats'> {
  index: number
  /** Filled on first use: of other standings over this one, by legs and gap. */
  excesses: number[][]
}

/** Which of two tickets may run out while the other holds. */
export const Gap = { FirstIsOlder: 1, SecondIsOlder: 2, Either: 3, KINDS: 4 }

/** A leg as transfer rules see it. */
interface NextLeg {
  to: number
  from: number
  price: number
}

interface Outcome {
  transfer: Transfer | null
  amount: number
  next: Standing
  /** The clock of a series of transfers runs on. */
  goesOn: boolean
}

/** Bounds what tickets are worth over all legs that may follow, whenever they are ridden. */
export class Outlook {
  private readonly standings = new Map<string, Standing>()
  /** Of legs that differ only in price, the cheapest and the dearest bound the rest. */
  private readonly nextLegs: NextLeg[]

  constructor(
    private readonly tariff: Tariff,
    private readonly horizon: Horizon,
  ) {
    const { fares, list, transfers } = tariff
    const byCells = new Map<string, { to: number; from: number; prices: number[] }>()
    for (const { group, product } of fares.legRules) {
      const [to, from, price] = [transfers.cellInto(group), transfers.cellAfter(group), list.prices[product]]
      if (price !== null)
        cached(byCells, `${to} ${from}`, () => ({ to, from, prices: [] })).prices.push(price)
    }
    this.nextLegs = [...byCells.values()].flatMap(({ to, from, prices }) =>
      [...new Set([least(prices), most(prices)])].map((price) => ({ to, from, price })),
    )
  }

  standingOf({ from, refundable, repeats }: Omit<Standing, 'index' | 'excesses'>): Standing {
    const { standings, tariff } = this
    const isCounted = tariff.transfers.between(from, from).some(({ count }) => count < Infinity)
    const kept = { from, refundable: tariff.hasRefunds ? refundable : 0, repeats: isCounted ? repeats : 0 }
    return cached(standings, Object.values(kept).join(), () => ({
      ...kept,
      index: standings.size,
      excesses: [],
    }))
  }

  /** The most by which up to `legs` further legs can add more after `a` than after `b`. */
  excess(a: Standing, b: Standing, gap: number, legs: number): number {
    if (legs === 0 || (a === b && gap === 0)) return 0
    return ((b.excesses[a.index] ??= [])[legs * Gap.KINDS + gap] ??= this.newExcess(a, b, gap, legs))
  }

  private newExcess(a: Standing, b: Standing, gap: number, legs: number): number {
    let excess = 0
    for (const leg of this.nextLegs) {
      const [ofA, ofB] = [this.outcomesOf(a, leg), this.outcomesOf(b, leg)]
      const hasChoice = this.tariff.transfers.between(a.from, leg.to).length > 1
      const anyPair = a.from !== b.from || (hasChoice && (gap !== 0 || a.repeats !== b.repeats))
      for (const first of ofA) {
        for (const second of ofB) {
          const isPossible =
            anyPair ||
            first.transfer === second.transfer ||
            (!first.transfer && ((gap & Gap.FirstIsOlder) !== 0 || ofA.length === 1)) ||
            (!second.transfer && ((gap & Gap.SecondIsOlder) !== 0 || ofB.length === 1))
          if (!isPossible) continue
          const later = this.excess(first.next, second.next, gapAfter(first, second, gap), legs - 1)
          excess = Math.max(excess, first.amount - second.amount + later)
        }
      }
    }
    return excess
  }

  private outcomesOf(before: Standing, { to, from, price }: NextLeg): Outcome[] {
    const open = this.tariff.transfers.between(before.from, to).filter(({ count }) => count > before.repeats)
    const goesOn = before.from === to && to === from
    const next = this.standingOf({ from, refundable: 0, repeats: goesOn ? before.repeats + 1 : 0 })
    const outcomes = open.map((transfer): Outcome => ({
      transfer,
      amount: addedBy(transfer, before, price),
      next,
      goesOn,
    }))
    if (open.some(({ rule: { limit } }) => !limit || limit.seconds >= this.horizon.longest)) return outcomes
    const fresh = this.standingOf({ from, refundable: price, repeats: 0 })
    return [...outcomes, { transfer: null, amount: price, next: fresh, goesOn: false }]
  }
}

function gapAfter(first: Outcome, second: Outcome, gap: number): number {
  if (first.goesOn) return second.goesOn ? gap : Gap.FirstIsOlder
  return second.goesOn ? Gap.SecondIsOlder : 0
}
