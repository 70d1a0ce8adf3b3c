import { IANAZone } from 'luxon'
import { SECONDS_PER_DAY } from '../../../core/days'
import type { FaresV2, Named, Timeframe } from '../../../core/fares/v2/tables'
import type { Feed } from '../../../core/transit/feed'
import { noted, repaired, skipped } from '../../problems'
import type { Cell } from '../../table/cell'
import { FirstRows } from '../../table/keys'
import { dropFares, readFareRows, readNeededRows } from '../fare-rows'
import { type FeedTables, indexById } from '../tables'
import { Register } from './register'

const UNDEFINED = noted(
  'A row names a network or an area that its own table lacks.',
  'The id serves as its name.',
)
const UNKNOWN_ROUTE = skipped('A network names a route that routes.txt lacks.', 'The row was left out.')
const UNKNOWN_STOP = skipped('An area names a stop or station that stops.txt lacks.', 'The row was left out.')
const UNKNOWN_SERVICE = skipped('A timeframe names a service that no calendar has.', 'The row was left out.')
const PAST_MIDNIGHT = repaired(
  'A timeframe ends after 24:00 or before it starts.',
  'What lies past midnight counts for the early hours of the same days.',
)
const UNKNOWN_TIME_ZONE = repaired('A stop_timezone is not a time zone.', "The feed's time zone was used.")

const NETWORKS = { required: ['network_id'], optional: ['network_name'] } as const
const ROUTE_NETWORKS = { required: ['network_id', 'route_id'] } as const
const AREAS = { required: ['area_id'], optional: ['area_name'] } as const
const STOP_AREAS = { required: ['area_id', 'stop_id'] } as const
const TIMEFRAMES = {
  required: ['timeframe_group_id', 'service_id'],
  optional: ['start_time', 'end_time'],
} as const

/** `networkIds` has the `network_id` of routes.txt for each route. route_networks.txt goes before it. */
export async function readNetworks(
  tables: FeedTables,
  { routes }: Pick<Feed, 'routes'>,
  networkIds: string[],
): Promise<Pick<FaresV2, 'routeNetworks'> & { networks: Register<Named> }> {
  const networks = new Register((id) => ({ id, name: id }))
  const firstNetworks = new FirstRows()
  await readFareRows(tables, 'networks', NETWORKS, ({ network_id: id, network_name: name }, row) => {
    if (firstNetworks.admitId('network_id', row)) networks.item(id.text()).name = name.text() || id.text()
  })
  const routeNetworks = networkIds.map((id) => (id === '' ? null : networks.add(id)))
  for (const id of tables.part?.otherNetworks ?? []) networks.add(id)
  const routeIndex = indexById(routes)
  const firstRoutes = new FirstRows()
  await readNeededRows(tables, 'route_networks', ROUTE_NETWORKS, (cells, row) => {
    const route = routeIndex.get(cells.route_id.text())
    if (route === undefined) row.report(UNKNOWN_ROUTE, cells.route_id.describe())
    else if (firstRoutes.admitId('route_id', row))
      routeNetworks[route] = networks.named(cells.network_id, row, UNDEFINED)
  })
  return { networks, routeNetworks }
}

export async function readAreas(
  tables: FeedTables,
  { stops }: Pick<Feed, 'stops'>,
): Promise<Pick<FaresV2, 'stopAreas'> & { areas: Register<Named> }> {
  const areas = new Register((id) => ({ id, name: id }))
  const firstAreas = new FirstRows()
  await readFareRows(tables, 'areas', AREAS, ({ area_id: id, area_name: name }, row) => {
    if (firstAreas.admitId('area_id', row)) areas.item(id.text()).name = name.text() || id.text()
  })
  const stopIndex = indexById(stops)
  const own = stops.map((): number[] => [])
  await readNeededRows(tables, 'stop_areas', STOP_AREAS, (cells, row) => {
    const stop = stopIndex.get(cells.stop_id.text())
    if (stop === undefined) return row.report(UNKNOWN_STOP, cells.stop_id.describe())
    const area = areas.named(cells.area_id, row, UNDEFINED)
    if (area !== null && !own[stop].includes(area)) own[stop].push(area)
  })
  for (const list of own) list.sort((a, b) => a - b)
  return {
    areas,
    stopAreas: stops.map(({ station }, stop) => (own[stop].length > 0 ? own[stop] : (own[station] ?? []))),
  }
}

export async function readTimeframes(
  tables: FeedTables,
  { services }: Pick<Feed, 'services'>,
): Promise<Register<Timeframe>> {
  const timeframes = new Register<Timeframe>((id) => ({ id, periods: [] }))
  const serviceIndex = indexById(services)
  const clockIn = (cell: Cell, blank: number): number =>
    cell.isBlank() ? blank : (cell.clock() ?? cell.refuse('is not a time such as 07:30:00'))
  await readNeededRows(tables, 'timeframes', TIMEFRAMES, (cells, row) => {
    const { id, periods } = timeframes.item(
      cells.timeframe_group_id.text() || cells.timeframe_group_id.refuse('names no timeframe'),
    )
    const service = serviceIndex.get(cells.service_id.text())
    if (service === undefined)
      return dropFares(tables, UNKNOWN_SERVICE, 'timeframes', row.line, cells.service_id.describe())
    const [start, given] = [clockIn(cells.start_time, 0), clockIn(cells.end_time, SECONDS_PER_DAY)]
    const end = given < start ? given + SECONDS_PER_DAY : given
    if (start < SECONDS_PER_DAY) periods.push({ start, end: Math.min(end, SECONDS_PER_DAY), service })
    if (end <= SECONDS_PER_DAY) return
    row.report(PAST_MIDNIGHT, id)
    periods.push({
      start: Math.max(0, start - SECONDS_PER_DAY),
      end: Math.min(end - SECONDS_PER_DAY, SECONDS_PER_DAY),
      service,
    })
  })
  return timeframes
}

/** `given` has the `stop_timezone` of each stop. A stop of a station keeps the station's time. */
export function stopTimeZonesOf(
  tables: FeedTables,
  { stops, timeZone }: Pick<Feed, 'stops' | 'timeZone'>,
  given: string[],
): FaresV2['stopTimeZones'] {
  const unknown = new Set([...new Set(given)].filter((zone) => zone !== '' && !IANAZone.isValidZone(zone)))
  for (const zone of unknown) tables.report(UNKNOWN_TIME_ZONE, 'stops', null, zone)
  return stops.flatMap(({ station }, stop): FaresV2['stopTimeZones'] => {
    const zone = given[station] || given[stop]
    return zone === '' || zone === timeZone || unknown.has(zone) ? [] : [[stop, zone]]
  })
}
