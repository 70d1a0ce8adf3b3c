import { cached } from '../../arrays'
import type { FareV1 } from '../../transit/feed'
import { riderOptionsOf } from '../v2/riders'
import { type FaresV2, Replaces } from '../v2/tables'
import { type Discount, NO_TRANSFERS, priceKey, type RidePrice, type TransferOffer } from './design'
import { commonest, type Sketch } from './sketch'

/** A feed's transfers in a design's terms, with what else of its fares a design cannot say. */
type Terms = Pick<Sketch, 'transfer' | 'lost' | 'varying'>

/** A ticket with transfers is a through ticket, if it holds on just the routes that share a price. */
export function termsOfV1(
  name: string,
  prices: Map<number, RidePrice>,
  faresOn: (route: number) => FareV1[],
): Terms {
  const routes = [...prices.keys()]
  const fares = [...new Set(routes.flatMap(faresOn))]
  const lost = fares.some((fare) => fare.contains)
    ? [
        `In the feed "${name}", some fares depend on the zones passed through. A design goes by the first and last zone alone.`,
      ]
    : []
  const limitsOf = (fare: FareV1): string => `${fare.transfers} ${fare.transferDuration}`
  const usual = commonest(
    fares.filter((fare) => fare.transfers !== 0),
    limitsOf,
  )
  if (!usual) return { transfer: NO_TRANSFERS, lost }

  const keys = new Map<RidePrice, string>()
  for (const price of prices.values()) cached(keys, price, () => priceKey(price))
  /** The ids of the fares on a route, each list once. */
  const classes = [
    ...new Map(
      routes.map((route) => faresOn(route).map(({ id }) => id)).map((own) => [own.join(), own]),
    ).values(),
  ]
  const ids = classes.flat()
  const spansPrices = new Set(ids).size < ids.length && new Set(keys.values()).size > 1
  const isExact = new Set(ids).size === ids.length && new Set(keys.values()).size === classes.length
  if (!isExact)
    lost.push(
      `In the feed "${name}", tickets hold on particular routes. One kind of transfer stands in for them all.`,
    )
  if (fares.some((fare) => limitsOf(fare) !== limitsOf(usual)))
    lost.push(
      `In the feed "${name}", tickets differ in their transfers or time limits. The most common terms are used.`,
    )
  if ([...keys.keys()].some(rewardsSplitting))
    lost.push(
      `In the feed "${name}", two tickets can cost less than one. A design uses one ticket for as long as it holds.`,
    )
  const isOneFlatPrice = classes.length === 1 && [...keys.keys()][0].kind === 'flat'
  const transfer: TransferOffer = {
    discount: { kind: spansPrices ? 'difference' : isOneFlatPrice ? 'free' : 'through' },
    minutes: usual.transferDuration === null ? null : usual.transferDuration / 60,
    maxTransfers: usual.transfers,
  }
  return { transfer, lost }
}

/** The amounts all have as many decimals. */
function rewardsSplitting(price: RidePrice): boolean {
  if (price.kind !== 'zones') return false
  const amounts = new Map<string, Map<string, number>>()
  for (const { from, to, amount } of price.pairs)
    cached(amounts, from, () => new Map<string, number>()).set(to, Number(amount.replace('.', '')))
  return [...amounts.values()].some((direct) =>
    [...direct].some(([via, first]) =>
      [...(amounts.get(via) ?? [])].some(([to, second]) => first + second < (direct.get(to) ?? 0)),
    ),
  )
}

export function termsOfV2(name: string, fares: FaresV2): Terms {
  const { legRules, joinRules, transferRules, products, stopAreas } = fares
  const { categories, media } = riderOptionsOf([{ faresV2: fares }])
  const varying = [
    legRules.some((rule) => (rule.fromTimeframe ?? rule.toTimeframe) !== null) &&
      `In the feed "${name}", fares depend on the time or the date. Those of noon on a typical day are used.`,
    categories.length > 1 && `The feed "${name}" has several rider categories. Only the default one is used.`,
  ].filter((sentence) => sentence !== false)
  const lost = [
    ...varying,
    media.length > 1 &&
      `The feed "${name}" has several ways to pay. Each ride gets the price of the cheapest.`,
    stopAreas.some((areas) => areas.length > 1) &&
      `In the feed "${name}", some stops lie in several areas. Each counts as in its first.`,
    joinRules.length + transferRules.length > 0 &&
      `In the feed "${name}", transfer rules hold between particular rides. One kind of transfer stands in for them all.`,
  ].filter((sentence) => sentence !== false)

  const rule = commonest(
    transferRules,
    ({ replaces, product, limit }) => `${replaces} ${product} ${limit?.seconds}`,
  )
  if (!rule)
    return {
      lost,
      varying,
      transfer: { ...NO_TRANSFERS, discount: { kind: joinRules.length > 0 ? 'through' : 'none' } },
    }
  const amount = rule.product === null ? '0' : products[rule.product].prices[0].amount
  let discount: Discount = { kind: Number(amount) === 0 ? 'free' : 'difference' }
  if (rule.replaces === Replaces.Nothing)
    discount = Number(amount) < 0 ? { kind: 'amount', amount: amount.slice(1) } : { kind: 'none' }
  return {
    lost,
    varying,
    transfer: { discount, minutes: rule.limit && rule.limit.seconds / 60, maxTransfers: rule.count },
  }
}
