import { cached } from '../../core/arrays'
import type { FareDesign } from '../../core/fares/design/design'
import { Tariff } from '../../core/fares/design/tariff'
import { MOST_RIDES } from '../../core/fares/model'
import { type Conversion, type Leg, type PriceClass, staysSeated } from './design-legs'
import type { Amounts } from './tariff-rows'

type Limits = { count: number | null; seconds: number | null }

export const hasTransfers = ({ transfer }: FareDesign): boolean =>
  transfer.discount.kind !== 'none' && transfer.maxTransfers !== 0

const isConstant = (all: Amounts[]): boolean => all.every((amounts) => amounts.join() === all[0].join())

/**
 * Gives the legs their groups, and writes the rules between those. GTFS counts transfers and their time from a ticket's
 * first ride only within one group, so all legs share one wherever a single rule can say the discount.
 */
export function designTransfers(conversion: Conversion, design: FareDesign, legs: Leg[]): void {
  const { network, rows, decimals, lost } = conversion
  const { discount, minutes, maxTransfers } = design.transfer
  const classes = [...new Set(legs.map(({ of }) => of))]
  const isThrough = hasTransfers(design) && discount.kind === 'through'
  const classOf = new Map(
    classes.flatMap((each) => each.routes.map((route): [number, PriceClass] => [route, each])),
  )
  const arePartlyAlike = (a?: PriceClass, b?: PriceClass): boolean =>
    a !== undefined &&
    b !== undefined &&
    a !== b &&
    a.keys[0].some((_, category) =>
      a.keys.every((keys, period) => keys[category] === b.keys[period][category]),
    )
  if (
    isThrough
      ? classes.some((a) => classes.some((b) => arePartlyAlike(a, b)))
      : staysSeated(network, (a, b) => arePartlyAlike(classOf.get(a), classOf.get(b)))
  )
    lost.add(
      'Some routes have the same price for one rider category and not for another. In GTFS they differ for all riders, so riding through from one to the other counts as two rides.',
    )
  if (!hasTransfers(design) || legs.length === 0) return

  if (minutes === 0) lost.add('GTFS has no time limit of zero on transfers, so it is written as one second.')
  const limits: Limits = {
    count: maxTransfers !== null && maxTransfers < MOST_RIDES ? maxTransfers : null,
    seconds: minutes === null ? null : Math.max(1, Math.round(minutes * 60)),
  }
  if (isThrough) {
    for (const each of classes)
      throughTicket(
        conversion,
        each,
        legs.filter(({ of }) => of === each),
        limits,
      )
    return
  }

  const tariffs = legs[0].amounts.map((_, at) => {
    const category = design.categories?.find(({ name }) => name === rows.categories[at]?.name)
    return new Tariff(network, design, [], decimals, { category })
  })
  const prices = [...new Map(legs.map(({ amounts }) => [amounts.join(), amounts])).values()]
  const feeOf = (first: Amounts, second: Amounts): Amounts =>
    second.map((amount, at) =>
      discount.kind === 'difference' ? Math.max(0, amount - first[at]) : tariffs[at].discounted(amount),
    )
  const fees = prices.map((amounts) => feeOf(prices[0], amounts))
  const savings = fees.map((fee, price) => fee.map((amount, at) => amount - prices[price][at]))
  if (discount.kind === 'difference' ? prices.length === 1 : isConstant(fees) || isConstant(savings)) {
    const group = rows.id('rides')
    for (const { row } of legs) row.leg_group_id = group
    rows.transfer(group, group, isConstant(fees) ? fees[0] : savings[0], limits, !isConstant(fees))
    return
  }

  const groups = new Map<string, string>()
  const groupOf = (amounts: Amounts): string =>
    cached(groups, amounts.join(), () => rows.id(`${rows.product('Ride', amounts)}-legs`))
  for (const { row, amounts } of legs) row.leg_group_id = groupOf(amounts)
  for (const first of prices)
    for (const second of prices) rows.transfer(groupOf(first), groupOf(second), feeOf(first, second), limits)
  if (discount.kind === 'difference')
    lost.add(
      "GTFS compares a ride only with the one before it, not with the ticket's dearest. Journeys of two rides are priced as designed, and longer ones may not be.",
    )
  if (limits.count !== null || limits.seconds !== null)
    lost.add(
      'Between rides of different prices, GTFS has no limit on the number of transfers, and counts their time from the ride before. Journeys of two rides are priced as designed, and longer ones may get a discount that the design does not give.',
    )
}

function throughTicket(
  { rows, lost }: Conversion,
  { id, prices }: PriceClass,
  legs: Leg[],
  limits: Limits,
): void {
  if (prices.flat().some(({ kind, cheapest, dearest }) => kind === 'zones' && cheapest !== dearest)) {
    rows.joinRules.push({ from_network_id: id, to_network_id: id })
    lost.add(
      'GTFS joins the rides of a through ticket by zones only where the rider changes at one stop or station, and then with no limit on time or transfers. A change with a walk pays for both rides.',
    )
    return
  }
  const group = rows.id('rides')
  for (const { row } of legs) row.leg_group_id = group
  const bases = prices.map((own) => own.map((price) => -price.cheapest))
  const isFlat = prices.flat().every(({ cheapest, dearest }) => cheapest === dearest)
  if (!isFlat && prices.length > 1)
    lost.add(
      'A through ticket by distance has the prices of one period. In GTFS each of its rides has those of its own.',
    )
  rows.transfer(group, group, isFlat ? [0] : bases[0], limits, !isFlat)
}
