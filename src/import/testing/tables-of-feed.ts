import { isoDay } from '../../core/days'
import type { Feed } from '../../core/transit/feed'
import { clock } from '../../shared/words'
import { CALENDAR_HEADER } from './feeds'
import type { Files } from './zips'

type Value = string | number | null | undefined

const date = (day: number) => isoDay(day).replaceAll('-', '')
const idIn = (items: { id: string }[], index: number | null | undefined) => items[index ?? -1]?.id

/** A test feed as GTFS files, each with a column `extra` that no reader knows. Calls for which `isBlank` holds have no times. */
export function tablesOfFeed(feed: Feed, isBlank: () => boolean): Files {
  const { agencies, stops, routes, services, patterns, trips, faresV2 } = feed
  const files: Files = {}
  const table = (name: string, header: string, rows: Value[][]) => {
    const lines = rows.map((row, at) => [...row, `${name} ${at}`].join())
    if (rows.length > 0) files[`${name}.txt`] = [`${header},extra`, ...lines, ''].join('\n')
  }
  table(
    'agency',
    'agency_id,agency_name,agency_timezone',
    agencies.map(({ id, name }) => [id, name, feed.timeZone]),
  )
  table(
    'stops',
    'stop_id,stop_name,stop_lat,stop_lon,zone_id,location_type,parent_station',
    stops.map(({ id, name, position, zone, isStation, station }) => [
      id,
      name,
      position && position.lat + 0.0001,
      position?.lon,
      zone,
      Number(isStation),
      idIn(stops, station),
    ]),
  )
  table(
    'routes',
    'route_id,agency_id,route_short_name,route_type',
    routes.map(({ id, agency, type }) => [id, agencies[agency].id, id, type]),
  )
  table(
    'calendar',
    CALENDAR_HEADER,
    services.map(({ id, weekdays, first, last }) => [
      id,
      ...[0, 1, 2, 3, 4, 5, 6].map((day) => (weekdays >> day) & 1),
      date(first),
      date(last),
    ]),
  )
  table(
    'calendar_dates',
    'service_id,date,exception_type',
    services.flatMap(({ id, added }) => added.map((day) => [id, date(day), 1])),
  )
  table(
    'trips',
    'trip_id,route_id,service_id,block_id',
    trips.ids.map((id, trip) => [
      id,
      routes[patterns[trips.pattern[trip]].route].id,
      services[trips.service[trip]].id,
      trips.blocks[trip],
    ]),
  )
  table(
    'stop_times',
    'trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type',
    trips.ids.flatMap((id, trip) => {
      const { stops: calls, bars } = patterns[trips.pattern[trip]]
      return calls.map((stop, call) => {
        const blank = call > 0 && call < calls.length - 1 && isBlank()
        const times = [trips.arrivals, trips.departures].map((column) =>
          blank ? '' : clock(column[trips.firstCall[trip] + call]),
        )
        return [id, ...times, stops[stop].id, call * 10, bars[call] & 1, bars[call] >> 1]
      })
    }),
  )
  table(
    'frequencies',
    'trip_id,start_time,end_time,headway_secs',
    feed.frequencies.map(({ trip, start, end, headway }) => [
      trips.ids[trip],
      clock(start),
      clock(end),
      headway,
    ]),
  )
  table(
    'transfers',
    'from_stop_id,to_stop_id,from_route_id,to_route_id,from_trip_id,to_trip_id,transfer_type,min_transfer_time',
    feed.transfers.map((rule) => [
      idIn(stops, rule.fromStop),
      idIn(stops, rule.toStop),
      idIn(routes, rule.fromRoute),
      idIn(routes, rule.toRoute),
      trips.ids[rule.fromTrip],
      trips.ids[rule.toTrip],
      rule.type,
      rule.seconds,
    ]),
  )
  table(
    'fare_attributes',
    'fare_id,price,currency_type,transfers,transfer_duration,agency_id',
    feed.faresV1.map((fare) => [
      fare.id,
      fare.price,
      fare.currency,
      fare.transfers,
      fare.transferDuration,
      idIn(agencies, fare.agency),
    ]),
  )
  table(
    'fare_rules',
    'fare_id,route_id,origin_id,destination_id,contains_id',
    feed.faresV1.flatMap(({ id, routes: named, zonePairs, contains }) => [
      ...(named ?? []).map((route) => [id, routes[route].id, '', '', '']),
      ...(zonePairs ?? []).map(([from, to, route]) => [id, idIn(routes, route), from, to, '']),
      ...(contains ?? []).map((zone) => [id, '', '', '', zone]),
    ]),
  )
  if (!faresV2) return files

  const { categories, media, products, networks, areas, timeframes, legGroups, hasPriorities } = faresV2
  table(
    'rider_categories',
    'rider_category_id,is_default_fare_category',
    categories.map(({ id, isDefault }) => [id, Number(isDefault)]),
  )
  table(
    'fare_products',
    'fare_product_id,rider_category_id,fare_media_id,amount,currency',
    products.flatMap(({ id, prices }) =>
      prices.map((row) => [
        id,
        idIn(categories, row.category),
        idIn(media, row.medium),
        row.amount,
        row.currency,
      ]),
    ),
  )
  table(
    'route_networks',
    'route_id,network_id',
    faresV2.routeNetworks.flatMap((network, route) =>
      network === null ? [] : [[routes[route].id, networks[network].id]],
    ),
  )
  table(
    'stop_areas',
    'stop_id,area_id',
    faresV2.stopAreas.flatMap((own, stop) => own.map((area) => [stops[stop].id, areas[area].id])),
  )
  table(
    'timeframes',
    'timeframe_group_id,start_time,end_time,service_id',
    timeframes.flatMap(({ id, periods }) =>
      periods.map(({ start, end, service }) => [id, clock(start), clock(end), services[service].id]),
    ),
  )
  table(
    'fare_leg_rules',
    `leg_group_id,network_id,from_area_id,to_area_id,from_timeframe_group_id,fare_product_id${hasPriorities ? ',rule_priority' : ''}`,
    faresV2.legRules.map((rule) => [
      legGroups[rule.group ?? -1],
      idIn(networks, rule.network),
      idIn(areas, rule.fromArea),
      idIn(areas, rule.toArea),
      idIn(timeframes, rule.fromTimeframe),
      products[rule.product].id,
      ...(hasPriorities ? [rule.priority] : []),
    ]),
  )
  table(
    'fare_transfer_rules',
    'from_leg_group_id,to_leg_group_id,transfer_count,duration_limit,duration_limit_type,fare_transfer_type,fare_product_id',
    faresV2.transferRules.map((rule) => [
      legGroups[rule.fromGroup ?? -1],
      legGroups[rule.toGroup ?? -1],
      rule.count,
      rule.limit?.seconds,
      rule.limit?.span,
      rule.replaces,
      idIn(products, rule.product),
    ]),
  )
  return files
}
