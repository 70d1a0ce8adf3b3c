import { cached } from '../../arrays'
import { NONE } from '../../transit/feed'
import type { Horizon } from '../model'
import { least, most } from '../money'
import type { Tariff } from './tariff'
import { addedBy, heldAfter, type Product, type Ticket, type Transfer } from './transfers'

/** A ticket without its total and its clocks. Equal ones are one object. */
export interface Standing extends Pick<Ticket, 'from' | 'held' | 'refundable' | 'repeats'> {
  index: number
  /** Filled on first use: of other standings over this one, by legs and gap. */
  excesses: number[][]
}

/** Which of two tickets may run out while the other holds. */
export const Gap = { FirstIsOlder: 1, SecondIsOlder: 2, Either: 3, KINDS: 4 }

/** A leg as transfer rules see it. */
interface NextLeg extends Product {
  to: number
  from: number
  price: number
  transferOnly: boolean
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
  /** Filled on first use, by standing. */
  private readonly outcomes: Map<NextLeg, Outcome[]>[] = []
  /** Of legs that differ only in price, the cheapest and the dearest bound the rest. */
  private readonly nextLegs: NextLeg[]
  /** A leg that no rule prices, or that is paid on another medium: the cheapest and the dearest. */
  private readonly lastResorts: NextLeg[]

  constructor(
    private readonly tariff: Tariff,
    private readonly horizon: Horizon,
  ) {
    const { fares, list, transfers } = tariff
    const kinds = new Map<string, { leg: Omit<NextLeg, 'price'>; prices: number[] }>()
    const resorts = [tariff.missingFare]
    for (const rule of fares.legRules) {
      const { group, product, transferOnly = false } = rule
      const cells = { to: transfers.cellInto(group), from: transfers.cellAfter(group) }
      const leg = { ...cells, ...transfers.productOf(rule), transferOnly }
      const price = list.prices[product]
      if (price !== null)
        cached(kinds, Object.values(leg).join(), () => ({ leg, prices: [] })).prices.push(price)
      else if (list.eligible[product]) resorts.push(list.elsewhere[product] ?? tariff.missingFare)
    }
    const extremes = (leg: Omit<NextLeg, 'price'>, prices: number[]): NextLeg[] =>
      [...new Set([least(prices), most(prices)])].map((price) => ({ ...leg, price }))
    this.nextLegs = [...kinds.values()].flatMap(({ leg, prices }) => extremes(leg, prices))
    this.lastResorts = extremes(
      { to: NONE, from: NONE, ...transfers.productOf(null), transferOnly: false },
      resorts,
    )
  }

  standingOf({ from, held, refundable, repeats }: Omit<Standing, 'index' | 'excesses'>): Standing {
    const { standings, tariff } = this
    const isCounted = tariff.transfers.between(from, from).some(({ count }) => count < Infinity)
    const kept = {
      from,
      held: from === NONE ? NONE : held,
      refundable: tariff.hasRefunds ? refundable : 0,
      repeats: isCounted ? repeats : 0,
    }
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
    const compare = (first: Outcome, second: Outcome): void => {
      const later = this.excess(first.next, second.next, gapAfter(first, second, gap), legs - 1)
      excess = Math.max(excess, first.amount - second.amount + later)
    }
    /** What the rider of `b` may do that the rider of `a` may not. */
    const unmatched: Outcome[] = []
    for (const leg of this.nextLegs) {
      const [ofA, ofB] = [this.outcomesOf(a, leg), this.outcomesOf(b, leg)]
      const hasChoice = this.tariff.transfers.between(a.from, leg.to).length > 1
      const anyPair =
        a.from !== b.from || a.held !== b.held || (hasChoice && (gap !== 0 || a.repeats !== b.repeats))
      for (const first of ofA) {
        for (const second of ofB) {
          const isPossible =
            anyPair ||
            first.transfer === second.transfer ||
            (!first.transfer && ((gap & Gap.FirstIsOlder) !== 0 || ofA.length === 1)) ||
            (!second.transfer && ((gap & Gap.SecondIsOlder) !== 0 || ofB.length === 1))
          if (!isPossible) continue
          if (!leg.transferOnly || (first.transfer && second.transfer)) compare(first, second)
          else if (second.transfer) unmatched.push(second)
          // A transfer-only rule takes the last resort away from the one whom it fits.
          else if (first.transfer) compare(first, this.outcomesOf(b, this.lastResorts[0])[0])
        }
      }
    }
    if (unmatched.length > 0) {
      const others = dearestEach(
        [...this.nextLegs, ...this.lastResorts].flatMap((leg) => this.outcomesOf(a, leg)),
      )
      for (const second of unmatched) for (const first of others) compare(first, second)
    }
    return excess
  }

  private outcomesOf(before: Standing, leg: NextLeg): Outcome[] {
    return cached((this.outcomes[before.index] ??= new Map()), leg, () => this.newOutcomes(before, leg))
  }

  private newOutcomes(before: Standing, leg: NextLeg): Outcome[] {
    const { to, from, price, product } = leg
    const open = this.tariff.transfers.fitting(before, to, product)
    const goesOn = before.from === to && to === from
    const repeats = goesOn ? before.repeats + 1 : 0
    const outcomes = open.map((transfer): Outcome => ({
      transfer,
      amount: addedBy(transfer, before, price),
      next: this.standingOf({ from, held: heldAfter(before.held, leg, transfer), refundable: 0, repeats }),
      goesOn,
    }))
    if (open.some(({ rule: { limit } }) => !limit || limit.seconds >= this.horizon.longest)) return outcomes
    const fresh = this.standingOf({ from, held: product, refundable: price, repeats: 0 })
    return [...outcomes, { transfer: null, amount: price, next: fresh, goesOn: false }]
  }
}

/** Of outcomes that differ only in their amount, the dearest. */
function dearestEach(outcomes: Outcome[]): Outcome[] {
  const rising = [...outcomes].sort((a, b) => a.amount - b.amount)
  return [...new Map(rising.map((each) => [each.next.index * 2 + Number(each.goesOn), each])).values()]
}

function gapAfter(first: Outcome, second: Outcome, gap: number): number {
  if (first.goesOn) return second.goesOn ? gap : Gap.FirstIsOlder
  return second.goesOn ? Gap.SecondIsOlder : 0
}
