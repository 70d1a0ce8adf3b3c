import { calendarOf } from '../../core/transit/calendar'
import { NONE } from '../../core/transit/feed'
import { type Network, networkOf } from '../../core/transit/network'
import { clock } from '../../shared/words'
import { addServices } from './calendar'
import { type FeedDraft, freeId, type Row } from './draft'
import type { Edition } from './edition'
import type { TariffRows } from './tariff-rows'

/** Runs of the last service day may be boarded some days later. */
const DAYS_AROUND = 7

/** By route id. GTFS forbids route_networks.txt beside a `network_id` in routes.txt, so the feed's own way is followed. */
async function assignNetworks(
  draft: FeedDraft,
  ofRoute: Map<string | undefined, string>,
  networks: Row[],
): Promise<void> {
  if (ofRoute.size === 0) return
  let hasColumn = false as boolean
  await draft.scan('routes', (row) => (hasColumn = row.network_id !== undefined))
  if (hasColumn && !draft.has('route_networks'))
    return draft.edit('routes', [], (row) => ({
      ...row,
      network_id: ofRoute.get(row.route_id) ?? row.network_id,
    }))
  await draft.append('networks', networks)
  await draft.drop('route_networks', (row) => ofRoute.has(row.route_id))
  await draft.append(
    'route_networks',
    [...ofRoute].map(([route, network]) => ({ network_id: network, route_id: route })),
  )
}

/** Gives added routes and stops their networks and areas in the feed's own Fares v2. */
export async function extendFaresV2({ draft, imported, changed }: Edition): Promise<void> {
  if (!changed.faresV2) return
  const { networks, routeNetworks, areas, stopAreas } = changed.faresV2
  const added = changed.routes.flatMap(({ id }, route): [string, string][] => {
    const network = route < imported.routes.length ? undefined : networks.at(routeNetworks[route] ?? Infinity)
    return network ? [[id, network.id]] : []
  })
  await assignNetworks(draft, new Map(added), [])
  const rows = changed.stops.flatMap(({ id }, stop) =>
    stop < imported.stops.length
      ? []
      : stopAreas[stop].map((area) => ({ area_id: areas[area].id, stop_id: id })),
  )
  await draft.append('stop_areas', rows)
}

/**
 * Readies the feed's own leg rules for a `rule_priority` column and for further networks and areas. Without that column a
 * blank means all that no rule names, so that is spelled out.
 */
export async function spellOutBlanks(
  { draft, changed, lost }: Edition,
  feed: Network['feeds'][number],
  rows: TariffRows,
): Promise<void> {
  const fares = changed.faresV2
  if (!fares || fares.hasPriorities) return
  const namedIn = (column: 'network' | 'fromArea' | 'toArea'): Set<number | null> | null => {
    const named = new Set(fares.legRules.map((rule) => rule[column]))
    return named.delete(null) && named.size > 0 ? named : null
  }
  const [from, to] = (['fromArea', 'toArea'] as const).map((column) => {
    const named = namedIn(column)
    if (!named) return ''
    const stops = [...changed.stops.keys()].filter(
      (stop) => !changed.stops[stop].isStation && !fares.stopAreas[stop].some((area) => named.has(area)),
    )
    return rows.area(
      'other-stops',
      'Other stops',
      stops.map((stop) => stop + feed.firstStop),
    )
  })
  let networks = ['']
  const named = namedIn('network')
  if (named) {
    const bare = [...changed.routes.keys()]
      .filter((route) => (fares.routeNetworks[route] ?? null) === null)
      .map((route) => route + feed.firstRoute)
      .filter((route) => !rows.networkOfRoute.has(route))
    networks = fares.networks.filter((_, network) => !named.has(network)).map(({ id }) => id)
    if (bare.length > 0) networks.push(rows.network('Other routes', bare))
    if (fares.joinRules.some((rule) => rule.fromNetwork !== rule.toNetwork))
      lost.add(
        "The feed's own rules for a blank network no longer price rides that are joined across two networks.",
      )
  }
  await draft.edit('fare_leg_rules', [], (row) =>
    (row.network_id ? [row.network_id] : networks).map((network) => ({
      ...row,
      network_id: network,
      from_area_id: row.from_area_id || from,
      to_area_id: row.to_area_id || to,
    })),
  )
}

/** Adds the rows to the feed's tables. With `keepsOwn` they go before the feed's own rules, and stops keep their areas. */
export async function addFaresV2(
  edition: Edition,
  network: Network,
  rows: TariffRows,
  keepsOwn: boolean,
): Promise<void> {
  const { draft, changed } = edition
  const own = keepsOwn ? changed.faresV2 : undefined
  const above = own?.legRules.reduce((most, { priority }) => Math.max(most, priority + 1), 0) ?? 0
  const ofRoute = new Map([...rows.networkOfRoute].map(([route, id]) => [network.routes[route].id, id]))
  await assignNetworks(draft, ofRoute, rows.networks)
  await draft.append('areas', rows.areas)
  const placed = await draft.values('stop_areas', 'stop_id')
  const members = [...rows.areasOfStop].flatMap(([stop, ids]) => {
    const { id, feed } = network.stops[stop]
    // A row of its own ends what a stop inherits from its station.
    const inherited =
      own && !placed.has(id)
        ? own.stopAreas[stop - network.feeds[feed].firstStop].map((area) => own.areas[area].id)
        : []
    return [...inherited, ...ids].map((area) => ({ area_id: area, stop_id: id }))
  })
  await draft.append('stop_areas', members)
  await addTimeframes(edition, rows)
  await draft.append('fare_products', rows.products)
  await draft.append(
    'fare_leg_rules',
    rows.legRules.map((row) => ({ ...row, rule_priority: String(above + Number(row.rule_priority)) })),
  )
  await draft.append('fare_leg_join_rules', rows.joinRules)
  await draft.append('fare_transfer_rules', rows.transferRules)
}

async function addTimeframes({ draft, changed, lost }: Edition, { timeframes }: TariffRows): Promise<void> {
  const calendar = timeframes.length > 0 ? calendarOf(networkOf([changed])) : null
  if (!calendar) return
  const [first, last] = [calendar.first - DAYS_AROUND, calendar.first + calendar.runs.length + DAYS_AROUND]
  const weeks = [...new Set(timeframes.map(({ weekdays }) => weekdays))]
  const ids = await addServices(
    draft,
    weeks.map((weekdays) => ({ id: 'fare-days', weekdays, first, last, added: [], removed: [] })),
  )
  await draft.append(
    'timeframes',
    timeframes.map(({ id, start, end, weekdays }) => ({
      timeframe_group_id: id,
      start_time: clock(start),
      end_time: clock(end),
      service_id: ids[weeks.indexOf(weekdays)],
    })),
  )
  if ([...(await draft.values('stops', 'stop_timezone'))].some((zone) => zone !== changed.timeZone))
    lost.add(
      "In GTFS the hours of a fare go by each stop's own time zone, and some stops have another than the feed's.",
    )
}

/** The default category first, then each of `names`, with the ids that stand for it. Those that the feed lacks are written. */
export async function addCategories(
  { draft, changed, lost }: Edition,
  names: string[],
  keepsOwn: boolean,
): Promise<TariffRows['categories']> {
  if (names.length === 0) return []
  const own = (keepsOwn ? changed.faresV2?.categories : undefined) ?? []
  const match = (each: (typeof own)[number]): number =>
    each.isDefault
      ? NONE
      : names.findIndex((name) =>
          [each.id, each.name].some((text) => text.toLowerCase() === name.toLowerCase()),
        )
  const taken = new Set([...own.map(({ id }) => id), ...names])
  const added: Row[] = []
  const categories = [null, ...names].map((name, at) => {
    const ids = own.filter((each) => match(each) === at - 1).map(({ id }) => id)
    if (name === null ? own.some(({ isDefault }) => isDefault) : ids.length > 0) return { name, ids }
    const id =
      name !== null && own.every((each) => each.id !== name) ? name : freeId(taken, name ?? 'standard')
    added.push({
      rider_category_id: id,
      rider_category_name: name ?? 'Standard fare',
      is_default_fare_category: name === null ? '1' : '0',
    })
    if (name !== null && own.length > 0)
      lost.add(
        `The feed's own fares have no rider category ${name}. Where they are sold by category, such riders have no fare, in place of the default one.`,
      )
    return { name, ids: [...ids, id] }
  })
  await draft.append('rider_categories', added)
  return categories
}
