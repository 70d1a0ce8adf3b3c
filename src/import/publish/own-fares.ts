import { priceKey, type FareDesign } from '../../core/fares/design/design'
import { pricesByRoute } from '../../core/fares/design/tariff'
import { decimalsFor, minorDigits, percentOf } from '../../core/fares/money'
import { fromUnits, toUnits } from '../../core/decimal'
import { addTo } from '../../core/arrays'
import { NONE } from '../../core/transit/feed'
import type { Network } from '../../core/transit/network'
import { freeId, type Row } from './draft'
import type { Edition } from './edition'

/** Scales the feed's own fares in their own tables. `percents` are the scalings, for fares outside a cut feed's area. */
export async function writePrices(
  { draft, imported, changed, lost }: Edition,
  percents: number[],
): Promise<void> {
  if (percents.length === 0) return
  const prices = new Map(changed.faresV1.map(({ id, price }) => [id, price]))
  const amounts = new Map<string, string>()
  const { products = [], categories = [], media = [] } = changed.faresV2 ?? {}
  for (const { id, prices: rows } of products)
    for (const { category, medium, amount } of rows)
      amounts.set(
        JSON.stringify([id, categories[category ?? NONE]?.id ?? '', media[medium ?? NONE]?.id ?? '']),
        amount,
      )
  const scaled = (row: Row, column: string, known: string | undefined, currency = ''): Row => {
    const old = row[column] ?? ''
    const digits = minorDigits(currency.toUpperCase())
    const isPlain = /^-?\d+(\.\d+)?$/.test(old) && currency.toUpperCase() !== 'XXX'
    if (known === undefined && !isPlain) {
      lost.add(
        `Some prices of "${imported.name}" cannot be read as money, and are written as they were, not scaled.`,
      )
      return row
    }
    const amount = known ?? percents.reduce((price, percent) => percentOf(price, 100 + percent, digits), old)
    return Number(amount) === Number(old) ? row : { ...row, [column]: amount }
  }
  await draft.edit('fare_attributes', [], (row) =>
    scaled(row, 'price', prices.get(row.fare_id ?? ''), row.currency_type),
  )
  await draft.edit('fare_products', [], (row) => {
    const key = JSON.stringify([row.fare_product_id, row.rider_category_id ?? '', row.fare_media_id ?? ''])
    return scaled(row, 'amount', amounts.get(key), row.currency)
  })
}

/** Puts added routes under the rules of Fares v1 that the scenario gives them. */
export function addFareRules({ draft, imported, changed }: Edition): Promise<void> {
  const rows = changed.faresV1.flatMap(({ id, routes, zonePairs }) =>
    (routes ?? [])
      .filter((route) => route >= imported.routes.length)
      .flatMap((route): Row[] => {
        const rule = { fare_id: id, route_id: changed.routes[route].id }
        const pairs = zonePairs?.filter((pair) => pair[2] === route) ?? []
        return pairs.length > 0
          ? pairs.map(([from, to]) => ({ ...rule, origin_id: from, destination_id: to }))
          : [rule]
      }),
  )
  return draft.append('fare_rules', rows)
}

/** Whether Fares v1 says the same: flat prices, with no transfers or one price with up to two or any number. */
export function fitsFaresV1(network: Network, design: FareDesign, routes: number[]): boolean {
  const all = pricesByRoute(network, design)
  const prices = routes.map((route) => all[route])
  const { discount, maxTransfers } = design.transfer
  return (
    prices.every((price) => price.kind === 'flat') &&
    !design.periods?.length &&
    !design.categories?.length &&
    (discount.kind === 'none' ||
      (discount.kind === 'free' && (maxTransfers ?? 0) <= 2 && new Set(prices.map(priceKey)).size === 1))
  )
}

/** Takes the designs' routes out of the feed's own Fares v1, and gives them fares of that version. */
export async function addFaresV1(
  { draft, changed }: Edition,
  network: Network,
  designs: { design: FareDesign; routes: number[] }[],
): Promise<void> {
  const designed = new Set(designs.flatMap(({ routes }) => routes.map((route) => network.routes[route].id)))
  const others = [
    ...new Set([...(await draft.values('routes', 'route_id')), ...(await draft.values('trips', 'route_id'))]),
  ].filter((id) => !designed.has(id))
  const taken = await draft.values('fare_attributes', 'fare_id')
  const bound = await draft.values('fare_rules', 'fare_id', (row) => Boolean(row.route_id))
  const left = await draft.values(
    'fare_rules',
    'fare_id',
    ({ route_id: id }) => Boolean(id) && !designed.has(id ?? ''),
  )
  const isVoid = (row: Row): boolean => bound.has(row.fare_id ?? '') && !left.has(row.fare_id ?? '')
  const unbound = new Set([...taken].filter((id) => !bound.has(id)))
  const unruled = new Set(unbound)
  await draft.drop('fare_attributes', isVoid)
  await draft.edit(
    'fare_rules',
    ['fare_id', 'route_id'],
    (row) => {
      if (isVoid(row)) return []
      if (designed.has(row.route_id ?? ''))
        return row.contains_id ? { fare_id: row.fare_id, contains_id: row.contains_id } : []
      if (!unbound.has(row.fare_id ?? '')) return row
      unruled.delete(row.fare_id ?? '')
      return others.map((id) => ({ ...row, route_id: id }))
    },
    () => [...unruled].flatMap((fare) => others.map((id) => ({ fare_id: fare, route_id: id }))),
  )

  const [fares, rules]: Row[][] = [[], []]
  for (const { design, routes } of designs) {
    const { currency, transfer } = design
    const prices = pricesByRoute(network, design)
    const byPrice = new Map<string, number[]>()
    for (const route of routes) addTo(byPrice, priceKey(prices[route]), route)
    for (const [price, priced] of byPrice) {
      const decimals = decimalsFor([price], currency)
      const amount = fromUnits(toUnits(price, decimals), decimals)
      const id = freeId(taken, `flat-${amount}`)
      const isFree = transfer.discount.kind === 'free'
      const agencies = new Set(priced.map((route) => Math.max(0, network.routes[route].agency)))
      fares.push({
        fare_id: id,
        price: amount,
        currency_type: currency,
        payment_method: '0',
        transfers: String(isFree ? (transfer.maxTransfers ?? '') : 0),
        transfer_duration:
          isFree && transfer.minutes !== null ? String(Math.round(transfer.minutes * 60)) : undefined,
        agency_id:
          changed.agencies.length > 1 && agencies.size === 1
            ? changed.agencies[[...agencies][0]].id
            : undefined,
      })
      for (const route of priced) rules.push({ fare_id: id, route_id: network.routes[route].id })
    }
  }
  await draft.append('fare_attributes', fares)
  await draft.append('fare_rules', rules)
}
