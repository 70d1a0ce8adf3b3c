import type { Charge } from './model'

/**
 * Turns a bound on the excess before a cap into one after it. A lead lasts only while the leader, who pays at most
 * `ceiling`, stays under the cap, and the other pays at least `floor`.
 */
export function cappedExcess(excess: number, cap: number, ceiling: number, floor: number): number {
  if (excess >= 0) return Math.min(excess, Math.max(0, cap - floor))
  return Math.max(excess, Math.min(0, ceiling - cap))
}

/** Lowers the charges so that no running total is over the cap. */
export function cappedCharges(charges: Charge[], cap: number): Charge[] {
  let total = 0
  return charges.map((charge) => {
    const before = Math.min(cap, total)
    const amount = Math.min(cap, (total += charge.amount)) - before
    if (amount === charge.amount) return charge
    return { ...charge, amount, reason: `${charge.reason}; the fare cap is reached` }
  })
}
