import type { FaresV2 } from '../../../core/fares/v2/tables'
import type { Feed } from '../../../core/transit/feed'
import { noted } from '../../problems'
import { unlessLost } from '../fare-rows'
import type { FeedTables } from '../tables'
import { readAreas, readNetworks, readTimeframes, stopTimeZonesOf } from './places'
import { ensureDefaultCategory, readProducts } from './products'
import { Register } from './register'
import { readJoinRules, readLegRules, readTransferRules } from './rules'

const NO_RULES = noted(
  'The feed has Fares v2 tables, but no leg rule that can be used.',
  'Only fares in fare_attributes.txt price its rides.',
)

/** The cells of routes.txt and stops.txt that only Fares v2 needs, by route and by stop. */
export interface FareCells {
  networkIds: string[]
  timeZones: string[]
}

type FeedSoFar = Pick<Feed, 'timeZone' | 'routes' | 'stops' | 'services'>

/** Null for a feed with no leg rules that can be used. */
export async function readFaresV2(
  tables: FeedTables,
  feed: FeedSoFar,
  cells: FareCells,
): Promise<FaresV2 | null> {
  return tables.has('fare_leg_rules') ? unlessLost(readFares(tables, feed, cells)) : null
}

async function readFares(tables: FeedTables, feed: FeedSoFar, cells: FareCells): Promise<FaresV2 | null> {
  const { categories, media, products } = await readProducts(tables)
  const { networks, routeNetworks } = await readNetworks(tables, feed, cells.networkIds)
  const { areas, stopAreas } = await readAreas(tables, feed)
  const timeframes = await readTimeframes(tables, feed)
  const registers = { products, networks, areas, timeframes, groups: new Register((id) => ({ id })) }
  const legRules = await readLegRules(tables, registers)
  if (legRules.length === 0) {
    tables.report(NO_RULES, 'fare_leg_rules', null, 'the whole table')
    return null
  }
  const joinRules = await readJoinRules(tables, registers, feed.stops)
  const transferRules = await readTransferRules(tables, registers)
  const fares: FaresV2 = {
    categories,
    media,
    products: products.items,
    networks: networks.items,
    routeNetworks,
    areas: areas.items,
    stopAreas,
    timeframes: timeframes.items,
    stopTimeZones: timeframes.items.length > 0 ? stopTimeZonesOf(tables, feed, cells.timeZones) : [],
    legGroups: registers.groups.items.map(({ id }) => id),
    hasPriorities: await tables.hasColumn('fare_leg_rules', 'rule_priority'),
    legRules,
    joinRules,
    transferRules,
  }
  ensureDefaultCategory(tables, fares)
  return fares
}
