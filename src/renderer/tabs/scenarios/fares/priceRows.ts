import type { ChangeContext } from '../../../../shared/api/scenario'
import { MODE_NAMES } from '../../../../shared/describeChange'
import type { PriceList } from '../../../../shared/fares'
import { routeTitle } from '../../../ui/routeTitle'
import type { RidePrice } from './design'

/** One of a design's prices. */
export interface PriceRow {
  /** `default`, `mode:MODE`, `agency:KEY` or `route:KEY`. */
  id: string
  title: string
  price: RidePrice
}

export const DEFAULT_ROW = 'default'

export function priceRows(
  { price, byMode, byAgency = [], byRoute }: PriceList,
  { routes, agencies }: ChangeContext,
): PriceRow[] {
  const titles = new Map(routes.map((route) => [route.key, `Route ${routeTitle(route)}`]))
  return [
    { id: DEFAULT_ROW, title: 'Default price', price },
    ...byMode.map(({ mode, price }) => ({ id: `mode:${mode}`, title: MODE_NAMES[mode], price })),
    ...byAgency.map(({ agency, price }) => ({
      id: `agency:${agency}`,
      title: agencies.find(({ key }) => key === agency)?.name ?? 'An agency with no service',
      price,
    })),
    ...byRoute.map(({ route, price }) => ({
      id: `route:${route}`,
      title: titles.get(route) ?? 'A route with no service',
      price,
    })),
  ]
}

/** Null removes the row, unless it is the default. */
export function withPrice(list: PriceList, id: string, price: RidePrice | null): PriceList {
  const edited = <Own extends { price: RidePrice }>(own: Own, ownId: string): Own[] =>
    ownId !== id ? [own] : price ? [{ ...own, price }] : []
  return {
    price: (id === DEFAULT_ROW && price) || list.price,
    byMode: list.byMode.flatMap((own) => edited(own, `mode:${own.mode}`)),
    ...(list.byAgency && { byAgency: list.byAgency.flatMap((own) => edited(own, `agency:${own.agency}`)) }),
    byRoute: list.byRoute.flatMap((own) => edited(own, `route:${own.route}`)),
  }
}
