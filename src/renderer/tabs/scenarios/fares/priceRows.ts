import type { RouteBadge } from '../../../../shared/answer'
import { MODE_NAMES } from '../../../../shared/describeChange'
import type { FareDesign } from '../../../../shared/fares'
import { routeTitle } from '../../../ui/routeTitle'
import type { RidePrice } from './design'

/** One of a design's prices. */
export interface PriceRow {
  /** `default`, `mode:MODE` or `route:KEY`. */
  id: string
  title: string
  price: RidePrice
}

export const DEFAULT_ROW = 'default'

export function priceRows({ price, byMode, byRoute }: FareDesign, routes: RouteBadge[]): PriceRow[] {
  const titles = new Map(routes.map((route) => [route.key, `Route ${routeTitle(route)}`]))
  return [
    { id: DEFAULT_ROW, title: 'Default price', price },
    ...byMode.map(({ mode, price }) => ({ id: `mode:${mode}`, title: MODE_NAMES[mode], price })),
    ...byRoute.map(({ route, price }) => ({
      id: `route:${route}`,
      title: titles.get(route) ?? 'A route with no service',
      price,
    })),
  ]
}

/** Null removes the row, unless it is the default. */
export function withPrice(design: FareDesign, id: string, price: RidePrice | null): FareDesign {
  const edited = <Own extends { price: RidePrice }>(own: Own, ownId: string): Own[] =>
    ownId !== id ? [own] : price ? [{ ...own, price }] : []
  return {
    ...design,
    price: (id === DEFAULT_ROW && price) || design.price,
    byMode: design.byMode.flatMap((own) => edited(own, `mode:${own.mode}`)),
    byRoute: design.byRoute.flatMap((own) => edited(own, `route:${own.route}`)),
  }
}
