import { addTo, cached } from '../../core/arrays'
import { SECONDS_PER_DAY } from '../../core/days'
import { type FareDesign, type Period, priceKey } from '../../core/fares/design/design'
import { Price } from '../../core/fares/design/prices'
import { pricesByRoute } from '../../core/fares/design/tariff'
import { pricesFor } from '../../core/fares/design/variations'
import { type ZoneMap, zonesOf } from '../../core/fares/design/zones'
import { routesInWords } from '../../core/fares/names'
import { haversine } from '../../core/geo'
import { type Network, patternOf } from '../../core/transit/network'
import type { Row } from './draft'
import type { Amounts, TariffRows } from './tariff-rows'

/** Fares by distance take a rule for each two stops of a route. */
const MOST_PAIRS = 500_000

export interface Conversion {
  network: Network
  rows: TariffRows
  decimals: number
  lost: Set<string>
}

/** Routes that have the same price for every rider at all times. */
export interface PriceClass {
  id: string
  routes: number[]
  /** Outside all periods and then in each, for each category. */
  prices: Price[][]
  keys: string[][]
}

export interface Leg {
  /** Its row of fare_leg_rules.txt, which still lacks its leg group. */
  row: Row
  of: PriceClass
  amounts: Amounts
}

/** Writes the price of each single ride. A period's rules go before the usual ones, and a pair's before that for other pairs. */
export function designLegs(conversion: Conversion, design: FareDesign, routes: number[]): Leg[] {
  const { network, rows, decimals } = conversion
  const categories =
    rows.categories.length > 0
      ? rows.categories.map(({ name }) => design.categories?.find((each) => each.name === name))
      : [undefined]
  const periods = [undefined, ...(design.periods ?? [])]
  const lists = periods.map((period) =>
    categories.map((each) => pricesByRoute(network, pricesFor(design, each, period))),
  )
  const zoneMap = zonesOf(network, design.zones)
  const keys = new Map<(typeof lists)[0][0][0], string>()
  const keysOf = (route: number): string[][] =>
    lists.map((list) => list.map((prices) => cached(keys, prices[route], () => priceKey(prices[route]))))
  const alike = new Map<string, number[]>()
  for (const route of routes) addTo(alike, JSON.stringify(keysOf(route)), route)

  const timeframes = periods.map((period) => period && timeframeOf(rows, period))
  const areas = areasOf(conversion, zoneMap, network.routes[routes[0]].feed)
  return [...alike.values()].flatMap((own) => {
    const of: PriceClass = {
      id: rows.network(routesInWords(network, own, 3).replace(/^r/, 'R'), own),
      routes: own,
      prices: lists.map((list) =>
        list.map((prices) => new Price(0, 0, prices[own[0]], () => zoneMap, decimals)),
      ),
      keys: keysOf(own[0]),
    }
    return of.prices.flatMap((prices, period) => {
      const leg = (amounts: Amounts, from?: string, to?: string): Leg => {
        const row = {
          network_id: of.id,
          from_area_id: from,
          to_area_id: to,
          from_timeframe_group_id: timeframes[period],
          fare_product_id: rows.product('Ride', amounts),
          rule_priority: String((period > 0 ? 2 : 0) + (from ? 1 : 0)),
        }
        rows.legRules.push(row)
        return { row, of, amounts }
      }
      const amountsOf = (origin: number, zone: number, metres = 0): Amounts =>
        prices.map((price) => price.of({ origin: price.kind === 'zones' ? origin : 0, metres }, zone))
      if (prices.some((price) => price.dearest === Infinity)) {
        const pairs = stopPairs(conversion, own, (from, to, metres) =>
          amountsOf(zoneMap.ofStop[from], zoneMap.ofStop[to], metres),
        )
        return pairs.map(({ amounts, from, to }) => leg(amounts, areas.ofStop(from), areas.ofStop(to)))
      }
      const none = zoneMap.zones.length
      const otherwise = amountsOf(none, none)
      const zones = prices.some(({ kind }) => kind === 'zones') ? areas.zones : []
      const pairs = zones.flatMap((from) =>
        zones.flatMap((to) => {
          const amounts = amountsOf(from, to)
          return amounts.join() === otherwise.join() ? [] : leg(amounts, areas.ofZone(from), areas.ofZone(to))
        }),
      )
      return [leg(otherwise), ...pairs]
    })
  })
}

/** Hours past midnight belong to the next weekday. */
function timeframeOf(rows: TariffRows, { name, days, hours }: Period): string {
  const id = rows.id(name)
  for (const { from, until } of hours) {
    for (let day = Math.floor(from / SECONDS_PER_DAY); day * SECONDS_PER_DAY < until; day++) {
      const [start, end] = [from, until].map((time) =>
        Math.min(SECONDS_PER_DAY, Math.max(0, time - day * SECONDS_PER_DAY)),
      )
      rows.timeframes.push({
        id,
        start,
        end,
        weekdays: days.reduce((bits, own) => bits | (1 << ((own + day) % 7)), 0),
      })
    }
  }
  return id
}

/** The zones that a feed has stops in, and areas for them and for single stops, which are written on first use. */
function areasOf(
  { network, rows }: Conversion,
  { zones, ofStop }: ZoneMap,
  feed: number,
): { zones: number[]; ofZone(zone: number): string; ofStop(stop: number): string } {
  const members = new Map<number, number[]>()
  network.stops.forEach((stop, index) => {
    if (stop.feed === feed && ofStop[index] < zones.length && (!stop.isStation || network.served.has(index)))
      addTo(members, ofStop[index], index)
  })
  const [zoneIds, stopIds] = [new Map<number, string>(), new Map<number, string>()]
  return {
    zones: [...members.keys()].sort((a, b) => a - b),
    ofZone: (zone) =>
      cached(zoneIds, zone, () =>
        rows.area(`zone-${zones[zone].name}`, zones[zone].name, members.get(zone) ?? []),
      ),
    ofStop: (stop) =>
      cached(stopIds, stop, () =>
        rows.area(`stop-${network.stops[stop].id}`, network.stops[stop].name, [stop]),
      ),
  }
}

/** The price between each two stops of the routes' patterns, and the lowest where there are several. */
function stopPairs(
  { network, lost }: Conversion,
  routes: number[],
  priceOf: (from: number, to: number, metres: number) => Amounts,
): { from: number; to: number; amounts: Amounts }[] {
  const pairs = new Map<number, { from: number; to: number; amounts: Amounts }>()
  const own = new Set(routes)
  const named = routesInWords(network, routes)
  let differs = false
  for (const { stops } of network.patterns.filter(({ route }) => own.has(route))) {
    const hops = stops.map((stop, call) => {
      const [from, to] = [network.stops[stops[Math.max(0, call - 1)]].position, network.stops[stop].position]
      return from && to ? Math.round(haversine(from, to)) : 0
    })
    stops.forEach((from, first) => {
      for (let last = first + 1, metres = 0; last < stops.length; last++) {
        const amounts = priceOf(from, stops[last], (metres += hops[last]))
        const pair = cached(pairs, from * network.stops.length + stops[last], () => ({
          from,
          to: stops[last],
          amounts,
        }))
        differs ||= amounts.some((amount, at) => amount !== pair.amounts[at])
        pair.amounts = amounts.map((amount, at) => Math.min(amount, pair.amounts[at]))
      }
    })
    if (pairs.size > MOST_PAIRS) {
      lost.add(
        `GTFS has no fares by distance, and ${named} would take over ${MOST_PAIRS.toLocaleString('en')} rules for pairs of stops. They are written with no fare.`,
      )
      return []
    }
  }
  if (differs)
    lost.add(
      `GTFS has no fares by distance, so each pair of stops has one price. Where ${named} can take a longer way between two stops, the lowest price is written.`,
    )
  if (staysSeated(network, (from, to) => own.has(from) && own.has(to)))
    lost.add(
      `GTFS has no fares by distance, so the stops of each single run are priced in pairs. A ride that stays seated into the next run of ${named} has no fare, or that of a direct run.`,
    )
  return [...pairs.values()]
}

/** Whether a rider can stay seated between two routes that pass the test. */
export function staysSeated(network: Network, test: (from: number, to: number) => boolean): boolean {
  const routeOf = (trip: number): number => patternOf(network, trip).route
  return [...network.seatedLinks].some(([trip, next]) =>
    next.some((other) => test(routeOf(trip), routeOf(other))),
  )
}
