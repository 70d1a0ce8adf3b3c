import type { ChangeContext } from '../../../../shared/api/scenario'
import type { FareDesign, PriceList, Variation } from '../../../../shared/fares'
import { parseDecimal } from '../../../../shared/format'

export type RidePrice = FareDesign['price']
export type ZonePrice = Extract<RidePrice, { kind: 'zones' }>
export type Polygon = Extract<FareDesign['zones'], { kind: 'polygons' }>['zones'][number]
export type Zone = ChangeContext['zones'][number]

/** Reads kilometres such as "3, 6.5, 10" as rising metres. */
export function parseRadii(text: string): number[] | null {
  const parts = text.split(/[\s,;]+/).filter(Boolean)
  const radii = parts.map((part) => Math.round(Number(parseDecimal(part) ?? NaN) * 1000))
  const rising = radii.every((radius, index) => radius > (radii[index - 1] ?? 0))
  return rising && radii.length > 0 && radii.length <= 50 ? radii : null
}

export function zonesOf({ zones }: FareDesign, ofFeeds: Zone[]): Zone[] {
  if (zones.kind === 'feed') return ofFeeds
  if (zones.kind === 'polygons') return zones.zones
  return [...zones.radii, Infinity].map((_, index) => ({ key: `${index + 1}`, name: `Ring ${index + 1}` }))
}

/** The design with `change` made to its own prices, and to those of each period and category that has some. */
export function withEachList(
  design: FareDesign,
  change: (list: PriceList) => Partial<PriceList>,
): FareDesign {
  const changed = <Owner extends { fare: Variation }>(owner: Owner): Owner =>
    owner.fare.kind === 'prices' ? { ...owner, fare: { ...owner.fare, ...change(owner.fare) } } : owner
  const { periods, categories } = design
  return {
    ...design,
    ...change(design),
    ...(periods && { periods: periods.map(changed) }),
    ...(categories && {
      categories: categories.map((each) => ({
        ...changed(each),
        ...(each.byPeriod && { byPeriod: each.byPeriod.map(changed) }),
      })),
    }),
  }
}

/** Without the empty lists among `keys`, so that a design that uses none of them is stored as it always was. */
function withoutEmpty<Owner extends object>(owner: Owner, keys: (keyof Owner)[]): Owner {
  const copy = { ...owner }
  for (const key of keys)
    if (Array.isArray(copy[key]) && copy[key].length === 0) Reflect.deleteProperty(copy, key)
  return copy
}

/** The one amount that best stands for a price. */
export function amountOf(price: RidePrice): string {
  if (price.kind !== 'zones') return price.kind === 'flat' ? price.amount : price.base
  const amounts = price.pairs.map(({ amount }) => amount).sort((a, b) => Number(a) - Number(b))
  return amounts.at(Math.floor(amounts.length / 2)) ?? price.otherwise
}

/** A price of another kind that starts from the same amount. */
export function converted(price: RidePrice, kind: RidePrice['kind']): RidePrice {
  const amount = amountOf(price)
  if (kind === 'flat') return { kind, amount }
  if (kind === 'zones') return { kind, pairs: [], otherwise: amount }
  return { kind, base: amount, step: 1000, perStep: '0.10' }
}

/** Without the pairs of zones that the design no longer has, which the editor keeps in case they come back. */
export function tidied(design: FareDesign, ofFeeds: Zone[]): FareDesign {
  const known = new Set(zonesOf(design, ofFeeds).map(({ key }) => key))
  let usesZones = false
  function tidy<Own extends { price: RidePrice }>(own: Own): Own {
    const { price } = own
    if (price.kind !== 'zones') return own
    usesZones = true
    return {
      ...own,
      price: { ...price, pairs: price.pairs.filter(({ from, to }) => known.has(from) && known.has(to)) },
    }
  }
  const priced = withEachList(design, ({ price, byMode, byAgency, byRoute }) => ({
    ...tidy({ price }),
    byMode: byMode.map(tidy),
    ...(byAgency && { byAgency: byAgency.map(tidy) }),
    byRoute: byRoute.map(tidy),
  }))
  const zones = usesZones ? design.zones : { kind: 'feed' as const }
  return withoutEmpty({ ...priced, zones }, ['byAgency', 'periods', 'categories', 'passes'])
}
