import { cached } from '../arrays'
import { InputError } from '../errors'
import type { FareV1 } from '../transit/feed'
import { modeOf } from '../transit/modes'
import type { NamedFeed } from '../transit/network'
import type { FareDesign, RidePrice } from './design/design'
import { type Scale, scaledDesign, withPriceLists } from './design/variations'
import { minorDigits, percentOf } from './money'
import { type FareSetup, soleCurrency } from './setup'
import { type FareStructure, rowsOfRoutes } from './structure/structure'

/** All that fares come from. The transforms leave what they are given as it is. */
export interface FareData<Source extends NamedFeed> {
  feeds: Source[]
  setup: FareSetup
}

/** Every price, discount and cap at `percent` of itself, so 110 is a rise of a tenth. Each is rounded half up to the minor unit. */
export function scaledFares<Source extends NamedFeed>(
  feeds: Source[],
  setup: FareSetup,
  percent: number,
): FareData<Source> {
  if (!(percent >= 0 && percent < Infinity)) throw new InputError('Fares can only be scaled to 0% or more.')
  const digits = new Map<string | null, number>()
  return withAmounts(
    { feeds, setup },
    (currency) => (amount) =>
      percentOf(
        amount,
        percent,
        cached(digits, currency, () => minorDigits(currency)),
      ),
  )
}

/** Each amount that `scaledFares` changes, once. */
export function amountsIn(fares: FareData<NamedFeed>): { amount: string; currency: string | null }[] {
  const amounts = new Map<string, { amount: string; currency: string | null }>()
  withAmounts(fares, (currency) => (amount) => {
    amounts.set(`${amount} ${currency}`, { amount, currency })
    return amount
  })
  return [...amounts.values()]
}

function withAmounts<Source extends NamedFeed>(
  { feeds, setup }: FareData<Source>,
  scaleIn: (currency: string | null) => Scale,
): FareData<Source> {
  return {
    feeds: feeds.map((feed) => scaledFeed(feed, scaleIn)),
    setup: {
      structure: setup.structure && scaledStructure(setup.structure, scaleIn(soleCurrency(feeds))),
      designs: setup.designs.map((design) => scaledDesign(design, scaleIn(design.currency))),
    },
  }
}

function scaledFeed<Source extends NamedFeed>(feed: Source, scaleIn: (currency: string) => Scale): Source {
  const faresV1 = feed.faresV1.map((fare) => ({ ...fare, price: scaleIn(fare.currency)(fare.price) }))
  if (!feed.faresV2) return { ...feed, faresV1 }
  const products = feed.faresV2.products.map((product) => ({
    ...product,
    prices: product.prices.map((row) => ({ ...row, amount: scaleIn(row.currency)(row.amount) })),
  }))
  return { ...feed, faresV1, faresV2: { ...feed.faresV2, products } }
}

function scaledStructure(structure: FareStructure, scale: Scale): FareStructure {
  const scaled = <Row extends { fare: string }>(rows: Row[]): Row[] =>
    rows.map((row) => ({ ...row, fare: scale(row.fare) }))
  return {
    ...structure,
    fareCap: structure.fareCap && scale(structure.fareCap),
    types: scaled(structure.types),
    transfers: scaled(structure.transfers),
    routes: scaled(structure.routes),
  }
}

/**
 * Puts the route `added` of a feed under every fare rule of its route `model`, and gives it that route's agency. Both
 * are indexes within the feed.
 */
export function pricedLike<Source extends NamedFeed>(
  feeds: Source[],
  setup: FareSetup,
  feedName: string,
  added: number,
  model: number,
): FareData<Source> {
  const index = feeds.findIndex(({ name }) => name === feedName)
  const feed = feeds[index]
  const [route, like] = [feed.routes[added], feed.routes[model]]
  const routes = feed.routes.map((own) => (own === route ? { ...own, agency: like.agency } : own))
  const faresV1 = feed.faresV1.map((fare): FareV1 => {
    if (!fare.routes?.includes(model)) return fare
    const zonePairs = fare.zonePairs?.flatMap((pair): NonNullable<FareV1['zonePairs']> =>
      pair[2] === model ? [pair, [pair[0], pair[1], added]] : [pair],
    )
    return { ...fare, routes: [...fare.routes, added], zonePairs: zonePairs ?? null }
  })
  const networks = feed.faresV2?.routeNetworks ?? []
  const routeNetworks = routes.map((_, own) => networks[own === added ? model : own] ?? null)
  const priced = {
    ...feed,
    routes,
    faresV1,
    ...(feed.faresV2 && { faresV2: { ...feed.faresV2, routeNetworks } }),
  }

  let { structure } = setup
  const [row] = structure ? rowsOfRoutes({ feeds, routes: [{ ...like, feed: index }] }, structure) : []
  if (structure && row) {
    const copy = { ...row, routeId: route.id, shortName: route.shortName, longName: route.longName }
    structure = { ...structure, routes: [...structure.routes, copy] }
  }

  const [key, likeKey] = [route, like].map(({ id }) => `${feedName}:${id}`)
  const agency = feed.agencies[like.agency] && `${feedName}:${feed.agencies[like.agency].id}`
  const designs = setup.designs.map((design): FareDesign => {
    const listed = design.routes?.filter((other) => other !== key) ?? null
    const priced = withPriceLists(design, (list) => {
      const usual = (type: number): RidePrice =>
        list.byAgency?.find((override) => override.agency === agency)?.price ??
        list.byMode.find(({ mode }) => mode === modeOf(type))?.price ??
        list.price
      const price = list.byRoute.find((override) => override.route === likeKey)?.price ?? usual(like.type)
      const others = list.byRoute.filter((override) => override.route !== key)
      return { ...list, byRoute: price === usual(route.type) ? others : [...others, { route: key, price }] }
    })
    return { ...priced, routes: listed?.includes(likeKey) ? [...listed, key] : listed }
  })
  return { feeds: feeds.map((own) => (own === feed ? priced : own)), setup: { structure, designs } }
}
