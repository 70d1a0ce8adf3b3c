import { cached } from '../../core/arrays'
import { daysOf } from '../../core/transit/calendar'
import { type Feed, NONE } from '../../core/transit/feed'
import { type Fault, repaired, skipped } from '../problems'
import { FirstRows } from '../table/keys'
import { RESPELLED, RESPELLED_TRIP, respellingsIn } from './respellings'
import { standInRoute } from './routes'
import { withDays } from './services'
import { type FeedTables, indexById } from './tables'
import { faultsIn } from './trip-cautions'

export const leavesTripOut = (what: string): Fault => skipped(what, 'The trip was left out.')

const NO_ROUTE = leavesTripOut('A trip names no route.')
const UNKNOWN_ROUTE = repaired(
  'A trip names a route that routes.txt lacks.',
  'It was kept, on a bus route named by that id.',
)
const UNKNOWN_SERVICE = leavesTripOut('A trip names a service that no calendar has.')
const SEVERAL_SERVICES = repaired(
  'A trip is listed again under another service.',
  'It runs on the days of each.',
)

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

/** Adds to `routes` those that only trips name, and to `services` one for each set of services that share a trip. */
export async function readTripList(
  tables: FeedTables,
  { agencies, routes, services }: Pick<Feed, 'agencies' | 'routes' | 'services'>,
): Promise<ListedTrip[]> {
  const [routeIndex, serviceIndex] = [indexById(routes), indexById(services)]
  const [respelledRoute, respelledService] = [routeIndex, serviceIndex].map(respellingsIn)
  const listedRoutes = routes.length
  const trips = new Map<string, ListedTrip>()
  const servicesOf = new Map<ListedTrip, Set<number>>()
  const firstRows = new FirstRows()
  await tables.read('trips', LAYOUT, (cells, row) => {
    const [id, routeId] = [cells.trip_id.text(), cells.route_id.text()]
    const serviceId = cells.service_id.text()
    const service = serviceIndex.get(serviceId) ?? respelledService(serviceId) ?? NONE
    const known = routeIndex.get(routeId) ?? respelledRoute(routeId)
    const respelled = [
      ...(known === undefined || routeIndex.has(routeId) ? [] : [cells.route_id]),
      ...(service === NONE || serviceIndex.has(serviceId) ? [] : [cells.service_id]),
    ]
    const noteRespelled = (route: number): void => {
      for (const cell of respelled) {
        row.report(RESPELLED, `${id}: ${cell.describe()}`)
        tables.trips.doubt(RESPELLED_TRIP, route)
      }
    }
    const first = trips.get(id)
    const isOnSameRoute = first !== undefined && first.route === known
    if (isOnSameRoute && service !== NONE && service !== first.service) {
      cached(servicesOf, first, () => new Set([first.service])).add(service)
      noteRespelled(first.route)
      return row.report(SEVERAL_SERVICES, `${id}: ${cells.service_id.describe()}`)
    }
    if (!firstRows.admitId('trip_id', row)) {
      if (!isOnSameRoute || service !== first.service)
        tables.trips.miss(faultsIn('trips'), { route: known ?? NONE, service })
      return
    }

    const route =
      routeId === ''
        ? NONE
        : (known ?? cached(routeIndex, routeId, () => routes.push(standInRoute(routeId, agencies)) - 1))
    if (route === NONE) row.report(NO_ROUTE, id)
    else if (service === NONE) row.report(UNKNOWN_SERVICE, `${id}: ${cells.service_id.describe()}`)
    else if (route >= listedRoutes) row.report(UNKNOWN_ROUTE, `${id}: ${cells.route_id.describe()}`)
    const isLeftOut = route === NONE || service === NONE
    if (isLeftOut) tables.trips.miss(faultsIn('trips'), { route, service })
    else noteRespelled(route)
    trips.set(id, {
      id,
      line: row.line,
      route,
      service,
      headsign: cells.trip_headsign.text(),
      shapeId: cells.shape_id.text(),
      blockId: cells.block_id.text(),
      isLeftOut,
    })
  })

  const unions = new Map<string, number>()
  for (const [trip, listed] of servicesOf) {
    tables.task.checkpoint()
    const parts = [...listed].filter((service) => service !== NONE).sort((a, b) => a - b)
    trip.isLeftOut = false
    trip.service = cached(unions, parts.join(), () => {
      const [first, ...others] = parts.map((service) => services[service])
      const days = others.flatMap((other) => [...daysOf(other)])
      return (
        services.push({ ...withDays(first, days), id: [first, ...others].map(({ id }) => id).join(' + ') }) -
        1
      )
    })
  }
  if (routes.length > listedRoutes) {
    const text = 'A route of this result is not in routes.txt, so its mode and fare may be wrong.'
    tables.caution({ bearsOn: 'rides', text, routes: [...routes.keys()].slice(listedRoutes) })
  }
  return [...trips.values()]
}
