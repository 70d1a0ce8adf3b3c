import { type Feed, NONE, type TransferRule, TransferType } from '../../core/transit/feed'
import type { Row } from './draft'
import type { Edition } from './edition'
import { type TripIds, writeTrips } from './trips'

const ENDS = ['from_stop_id', 'to_stop_id', 'from_route_id', 'to_route_id', 'from_trip_id', 'to_trip_id']

export const servedRoutes = ({ patterns }: Feed): Set<number> => new Set(patterns.map(({ route }) => route))

/** Writes where the changed feed's service differs from the imported one's, whichever changes made it so. */
export async function writeService(edition: Edition): Promise<Set<string>> {
  const { draft, imported, changed } = edition
  await writeStops(edition)
  await addRoutes(edition)
  const served = servedRoutes(changed)
  const removed = new Set(
    [...servedRoutes(imported), ...[...changed.routes.keys()].slice(imported.routes.length)]
      .filter((route) => !served.has(route))
      .map((route) => changed.routes[route].id),
  )
  const trips = await writeTrips(edition, removed)
  await writeTransfers(edition, trips)
  if (trips.gone.size > 0) {
    await draft.drop('attributions', (row) => trips.gone.has(row.trip_id ?? ''))
    await draft.drop(
      'translations',
      (row) => /^(trips|stop_times)$/.test(row.table_name ?? '') && trips.gone.has(row.record_id ?? ''),
    )
  }
  return removed
}

/** Every digit, so that walks take as long as in the scenario, and never with an exponent. */
const degrees = (value: number): string => (Math.abs(value) < 1e-6 ? value.toFixed(20) : String(value))

async function writeStops({ draft, imported, changed }: Edition): Promise<void> {
  const zones = new Map(changed.faresV2?.stopTimeZones)
  const [moved, added] = [new Map<string | undefined, Row>(), [] as Row[]]
  changed.stops.forEach(({ id, name, position, zone }, stop) => {
    const place = position && { stop_lat: degrees(position.lat), stop_lon: degrees(position.lon) }
    if (stop >= imported.stops.length)
      added.push({
        stop_id: id,
        stop_name: name,
        ...place,
        zone_id: zone || undefined,
        stop_timezone: zones.get(stop),
      })
    else if (place && position !== imported.stops[stop].position) moved.set(id, place)
  })
  if (moved.size > 0)
    await draft.edit('stops', ['stop_lat', 'stop_lon'], (row) => ({ ...row, ...moved.get(row.stop_id) }))
  await draft.append('stops', added)
}

/** Black or white, whichever can be read on the colour. */
function textColorOn(color: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16))
  return red * 0.299 + green * 0.587 + blue * 0.114 > 140 ? '000000' : 'FFFFFF'
}

function addRoutes({ draft, imported, changed, notes }: Edition): Promise<void> {
  const rows = changed.routes
    .slice(imported.routes.length)
    .map(({ id, shortName, longName, type, color, agency }): Row => {
      const operator = changed.agencies[agency === NONE ? 0 : agency]
      if (agency === NONE && changed.agencies.length > 1)
        notes.add(`A route needs an agency, so ${shortName} is written as one of ${operator.name}.`)
      return {
        route_id: id,
        agency_id: operator.id || undefined,
        route_short_name: shortName,
        route_long_name: longName || undefined,
        route_type: String(type),
        ...(color && { route_color: color.slice(1).toUpperCase(), route_text_color: textColorOn(color) }),
      }
    })
  return draft.append('routes', rows)
}

/** A route that fares name stays, since a fare with no rule left would cover every ride. */
export async function dropRoutes({ draft, notes }: Edition, removed: Set<string>): Promise<void> {
  if (removed.size === 0) return
  const named = await draft.values('fare_rules', 'route_id')
  const networks = await draft.values('routes', 'network_id', (row) => !removed.has(row.route_id ?? ''))
  await draft.scan('routes', ({ route_id: id = '', network_id: network }) => {
    if (network && !networks.has(network)) named.add(id)
  })
  const kept = [...removed].filter((id) => named.has(id))
  if (kept.length > 0)
    notes.add(`Removed routes that fare rules name stay in routes.txt, with no trips: ${kept.join(', ')}.`)
  const goes = (id = ''): boolean => removed.has(id) && !named.has(id)
  for (const table of ['routes', 'route_networks', 'attributions', 'transfers'])
    await draft.drop(table, (row) =>
      [row.route_id, row.from_route_id, row.to_route_id].some((id) => goes(id)),
    )
  await draft.drop('translations', (row) => row.table_name === 'routes' && goes(row.record_id))
}

async function writeTransfers({ draft, imported, changed }: Edition, { ids, gone }: TripIds): Promise<void> {
  const endsOf = (row: Row): string => JSON.stringify(ENDS.map((column) => row[column] ?? ''))
  const rowsOf = ({ transfers, stops, routes }: Feed, trips: string[]): Map<string, Row> => {
    const rowOf = (rule: TransferRule): Row => ({
      from_stop_id: stops[rule.fromStop]?.id,
      to_stop_id: stops[rule.toStop]?.id,
      from_route_id: routes[rule.fromRoute]?.id,
      to_route_id: routes[rule.toRoute]?.id,
      from_trip_id: trips[rule.fromTrip],
      to_trip_id: trips[rule.toTrip],
      transfer_type: String(rule.type),
      min_transfer_time: rule.type === TransferType.MinimumTime ? String(rule.seconds) : undefined,
    })
    return new Map(transfers.map(rowOf).map((row) => [JSON.stringify(row), row]))
  }
  const [was, is] = [rowsOf(imported, imported.trips.ids), rowsOf(changed, ids)]
  const dropped = new Set([...was].filter(([key]) => !is.has(key)).map(([, row]) => endsOf(row)))
  if (dropped.size + gone.size > 0)
    await draft.drop(
      'transfers',
      (row) => dropped.has(endsOf(row)) || gone.has(row.from_trip_id ?? '') || gone.has(row.to_trip_id ?? ''),
    )
  await draft.append(
    'transfers',
    [...is].filter(([key]) => !was.has(key)).map(([, row]) => row),
  )
}
