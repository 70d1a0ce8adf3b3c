import type { Feed } from '../transit/feed'
import { pricesOfFeed } from './setup'
import type { FareStructure } from './structure/structure'
import { riderOptionsOf } from './v2/riders'

const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`

/** A feed's own fares in one line, for the import summary. */
export function describeFares(feed: Feed): string {
  const { faresV1, faresV2 } = feed
  if (!faresV2 && faresV1.length === 0) return 'No fare data'
  const currencies = [...new Set(pricesOfFeed(feed).map(({ currency }) => currency))].join(' and ')
  if (!faresV2) {
    const traits = [
      faresV1.some((fare) => fare.routes) && 'by route',
      faresV1.some((fare) => fare.zonePairs ?? fare.contains) && 'by zone',
      faresV1.some((fare) => fare.transfers !== 0) ? 'with transfers' : 'no transfers',
    ]
    return `GTFS Fares v1: ${counted(faresV1.length, 'fare')} in ${currencies}, ${traits.filter(Boolean).join(', ')}`
  }
  const { legRules, products, joinRules, transferRules } = faresV2
  const { categories, media } = riderOptionsOf([feed])
  const traits = [
    new Set(legRules.map((rule) => rule.network)).size > 1 && 'by network',
    legRules.some((rule) => (rule.fromArea ?? rule.toArea) !== null) && 'by area',
    legRules.some((rule) => (rule.fromTimeframe ?? rule.toTimeframe) !== null) && 'by timeframe',
    joinRules.length + transferRules.length > 0 ? 'with transfers' : 'no transfers',
    categories.length > 1 && `${categories.length} rider categories`,
    media.length > 1 && `${media.length} media`,
  ]
  return `GTFS Fares v2: ${counted(products.length, 'product')} in ${currencies}, ${traits.filter(Boolean).join(', ')}`
}

export function describeStructure({ types, routes, transfers, fareCap }: FareStructure): string {
  const parts = [
    counted(types.length, 'type'),
    counted(routes.length, 'route'),
    counted(transfers.length, 'transfer price'),
    fareCap !== null && `a cap of ${fareCap}`,
  ]
  return `Fare structure: ${parts.filter(Boolean).join(', ')}`
}
