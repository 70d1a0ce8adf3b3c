import { cached } from '../../arrays'
import { fromUnits } from '../../decimal'
import type { FareV1 } from '../../transit/feed'
import type { Network } from '../../transit/network'
import { admitsRoute, stopsOfRoutes } from '../coverage'
import type { FareModel } from '../model'
import { least, most } from '../money'
import { riderOptionsOf } from '../v2/riders'
import { type FaresV2, Replaces } from '../v2/tables'
import { type Discount, NO_TRANSFERS, priceKey, type RidePrice, type TransferOffer } from './design'
import { commonest, type Sketch } from './sketch'
import { zonesOf } from './zones'

const NOON = 12 * 3600

/** A feed's own fares on `routes`. Prices are found by asking `model` for a ride between each two zones. */
export function sketchOfFeed(
  network: Network,
  feed: number,
  routes: number[],
  model: FareModel,
  decimals: number,
): Sketch {
  const { name, faresV1, faresV2, firstRoute } = network.feeds[feed]
  const { zones, ofStop } = zonesOf(network, { kind: 'feed' })
  const served = stopsOfRoutes(network)
  const stops = [
    ...new Map(routes.flatMap((route) => [...served[route]]).map((stop) => [ofStop[stop], stop])).values(),
  ]
  stops.sort((a, b) => ofStop[a] - ofStop[b])
  const lost = new Set<string>()

  const probe = (route: number): RidePrice | null => {
    const rides = stops.flatMap((from) =>
      stops.map((to) => {
        const [charge] = model.explain([
          { parts: [{ route, stops: [from, to] }], departure: NOON, arrival: NOON },
        ])
        return { from: zones[ofStop[from]]?.key, to: zones[ofStop[to]]?.key, ...charge }
      }),
    )
    const priced = rides.filter((ride) => !ride.estimated)
    if (priced.length === 0) return null
    const amounts = priced.map(({ amount }) => amount)
    const text = (amount: number): string => fromUnits(Math.max(0, amount), decimals)
    const unzoned = priced.filter(({ from, to }) => !from || !to).map(({ amount }) => amount)
    const otherwise = most(unzoned.length > 0 ? unzoned : amounts)
    if (priced.length < rides.length)
      lost.add(`Rides of ${name} between zones that have no fare get the price of other pairs.`)
    if (least(unzoned) < otherwise)
      lost.add(`Rides of ${name} to or from stops in no zone all get the highest of their prices.`)
    if (least(amounts) === most(amounts)) return { kind: 'flat', amount: text(otherwise) }
    const pairs = priced.flatMap(({ from, to, amount }) =>
      from && to ? [{ from, to, amount: text(amount) }] : [],
    )
    return { kind: 'zones', pairs, otherwise: text(otherwise) }
  }

  const faresOn = (route: number): FareV1[] => faresV1.filter((fare) => admitsRoute(network, fare, route))
  const probed = new Map<string, RidePrice | null>()
  const prices = new Map<number, RidePrice>()
  for (const route of routes) {
    const rules = faresV2 ? faresV2.routeNetworks[route - firstRoute] : faresOn(route).map(({ id }) => id)
    const price = cached(probed, JSON.stringify(rules ?? null), () => probe(route))
    if (price) prices.set(route, price)
  }
  const terms = faresV2 ? termsOfV2(name, faresV2) : termsOfV1(name, prices, faresOn)
  return { prices, cap: null, transfer: terms.transfer, lost: [...lost, ...terms.lost] }
}

type Terms = Pick<Sketch, 'transfer' | 'lost'>

/** A ticket with transfers is a through ticket, if it holds on just the routes that share a price. */
function termsOfV1(
  name: string,
  prices: Map<number, RidePrice>,
  faresOn: (route: number) => FareV1[],
): Terms {
  const routes = [...prices.keys()]
  const fares = [...new Set(routes.flatMap(faresOn))]
  const lost = fares.some((fare) => fare.contains)
    ? [`Fares of ${name} that depend on the zones passed through go by the first and last zone alone.`]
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
      `The tickets of ${name} hold on particular routes. One kind of transfer stands in for them all.`,
    )
  if (fares.some((fare) => limitsOf(fare) !== limitsOf(usual)))
    lost.push(
      `The tickets of ${name} differ in their transfers or time limits. The most common terms are used.`,
    )
  const isOneFlatPrice = classes.length === 1 && [...keys.keys()][0].kind === 'flat'
  const transfer: TransferOffer = {
    discount: { kind: spansPrices ? 'difference' : isOneFlatPrice ? 'free' : 'through' },
    minutes: usual.transferDuration === null ? null : usual.transferDuration / 60,
    maxTransfers: usual.transfers,
  }
  return { transfer, lost }
}

function termsOfV2(name: string, fares: FaresV2): Terms {
  const { legRules, joinRules, transferRules, products, stopAreas } = fares
  const { categories, media } = riderOptionsOf([{ faresV2: fares }])
  const lost = [
    legRules.some((rule) => (rule.fromTimeframe ?? rule.toTimeframe) !== null) &&
      `The fares of ${name} depend on the time or the date. Those of noon on a typical day are used.`,
    categories.length > 1 && `Of the rider categories of ${name}, only the default one is used.`,
    media.length > 1 && `Each ride of ${name} has the price of its cheapest medium.`,
    stopAreas.some((areas) => areas.length > 1) &&
      `A stop of ${name} that lies in several areas counts as in the first.`,
    joinRules.length + transferRules.length > 0 &&
      `The transfer rules of ${name} hold between particular rides. One kind of transfer stands in for them all.`,
  ].filter((sentence) => sentence !== false)

  const rule = commonest(
    transferRules,
    ({ replaces, product, limit }) => `${replaces} ${product} ${limit?.seconds}`,
  )
  if (!rule)
    return {
      lost,
      transfer: { ...NO_TRANSFERS, discount: { kind: joinRules.length > 0 ? 'through' : 'none' } },
    }
  const amount = rule.product === null ? '0' : products[rule.product].prices[0].amount
  let discount: Discount = { kind: Number(amount) === 0 ? 'free' : 'difference' }
  if (rule.replaces === Replaces.Nothing)
    discount = Number(amount) < 0 ? { kind: 'amount', amount: amount.slice(1) } : { kind: 'none' }
  return {
    lost,
    transfer: { discount, minutes: rule.limit && rule.limit.seconds / 60, maxTransfers: rule.count },
  }
}
