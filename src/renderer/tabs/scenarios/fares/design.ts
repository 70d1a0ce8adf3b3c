import type { ChangeContext } from '../../../../shared/api/scenario'
import type { FareDesign } from '../../../../shared/fares'
import { parseDecimal } from '../../../../shared/format'

export type RidePrice = FareDesign['price']
export type ZonePrice = Extract<RidePrice, { kind: 'zones' }>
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

export function pricesOf({ price, byMode, byRoute }: FareDesign): RidePrice[] {
  return [price, ...[...byMode, ...byRoute].map((each) => each.price)]
}

/** A price of another kind that starts from the same amount. */
export function converted(price: RidePrice, kind: RidePrice['kind']): RidePrice {
  const amount = price.kind === 'flat' ? price.amount : price.kind === 'zones' ? price.otherwise : price.base
  if (kind === 'flat') return { kind, amount }
  if (kind === 'zones') return { kind, pairs: [], otherwise: amount }
  return { kind, base: amount, step: 1000, perStep: '0.10' }
}

/** Without the pairs of zones that the design no longer has, which the editor keeps in case they come back. */
export function tidied(design: FareDesign, ofFeeds: Zone[]): FareDesign {
  const known = new Set(zonesOf(design, ofFeeds).map(({ key }) => key))
  const tidy = (price: RidePrice): RidePrice =>
    price.kind === 'zones'
      ? { ...price, pairs: price.pairs.filter(({ from, to }) => known.has(from) && known.has(to)) }
      : price
  return {
    ...design,
    zones: pricesOf(design).some(({ kind }) => kind === 'zones') ? design.zones : { kind: 'feed' },
    price: tidy(design.price),
    byMode: design.byMode.map((each) => ({ ...each, price: tidy(each.price) })),
    byRoute: design.byRoute.map((each) => ({ ...each, price: tidy(each.price) })),
  }
}
