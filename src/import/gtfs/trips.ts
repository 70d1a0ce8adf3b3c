import { NONE } from '../../core/transit/feed'
import { type Fault, skipped } from '../problems'
import { FirstRows } from '../table/keys'
import type { FeedTables, IdIndex } from './tables'

export const leavesTripOut = (what: string): Fault => skipped(what, 'The trip was left out.')

const UNKNOWN_ROUTE = leavesTripOut('A trip names a route that routes.txt lacks.')
const UNKNOWN_SERVICE = leavesTripOut('A trip names a service that no calendar has.')

const LAYOUT = {
  required: ['trip_id', 'route_id', 'service_id'],
  optional: ['trip_headsign', 'shape_id', 'block_id'],
} as const

/** A row of trips.txt, before its calls are known. */
export interface ListedTrip {
  id: string
  line: number
  route: number
  service: number
  headsign: string
  shapeId: string
  blockId: string
  /** Set with the report of its first fault, so that a trip is reported once. */
  isLeftOut: boolean
}

export async function readTripList(
  tables: FeedTables,
  routes: IdIndex,
  services: IdIndex,
): Promise<ListedTrip[]> {
  const trips: ListedTrip[] = []
  const firstRows = new FirstRows()
  await tables.read('trips', LAYOUT, (cells, row) => {
    if (!firstRows.admitId('trip_id', row)) return
    const id = cells.trip_id.text()
    const route = routes.get(cells.route_id.text()) ?? NONE
    const service = services.get(cells.service_id.text()) ?? NONE
    if (route === NONE) row.report(UNKNOWN_ROUTE, `${id}: ${cells.route_id.describe()}`)
    else if (service === NONE) row.report(UNKNOWN_SERVICE, `${id}: ${cells.service_id.describe()}`)
    const headsign = cells.trip_headsign.text()
    const shapeId = cells.shape_id.text()
    trips.push({
      id,
      line: row.line,
      route,
      service,
      headsign,
      shapeId,
      blockId: cells.block_id.text(),
      isLeftOut: route === NONE || service === NONE,
    })
  })
  return trips
}
