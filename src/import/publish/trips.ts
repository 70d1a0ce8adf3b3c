import { type TripRow, tripRowsOf } from '../../core/analysis/scenario/trip-rows'
import { addTo } from '../../core/arrays'
import { NONE } from '../../core/transit/feed'
import { sameNumbers } from '../gtfs/patterns'
import { addServices, serviceIdsIn } from './calendar'
import { keepsTimes, writeCalls, type WrittenTrip } from './calls'
import { columnsOf, freeId, type Row } from './draft'
import type { Edition } from './edition'

export interface TripIds {
  /** For each trip of the changed feed. */
  ids: string[]
  gone: Set<string>
}

function isSame(edition: Edition, trip: TripRow, old: TripRow): boolean {
  const [now, was] = [edition.changed.patterns[trip.pattern], edition.imported.patterns[old.pattern]]
  return (
    trip.service === old.service &&
    trip.headsign === old.headsign &&
    trip.block === old.block &&
    now.route === was.route &&
    now.shape === was.shape &&
    sameNumbers(now.bars, was.bars) &&
    keepsTimes(edition, trip, old) &&
    JSON.stringify(trip.headways) === JSON.stringify(old.headways)
  )
}

/**
 * Writes the trips that differ from the imported ones, with their calls, days and shapes. A scenario's copies of a trip
 * share its id: one keeps it, and the others are numbered. All trips of `removedRoutes` go, imported or not.
 */
export async function writeTrips(edition: Edition, removedRoutes: Set<string>): Promise<TripIds> {
  const { draft, imported, changed } = edition
  const old = new Map(tripRowsOf(imported).map((row) => [row.id, row]))
  const trips = tripRowsOf(changed)
  const heirs = new Map<string, TripRow>()
  for (const trip of trips)
    if (!heirs.has(trip.id) || trip.service === old.get(trip.id)?.service) heirs.set(trip.id, trip)

  const listed = new Map<string, Row[]>()
  await draft.scan('trips', (row) => addTo(listed, row.trip_id ?? '', row))
  const taken = new Set(listed.keys())
  const written: WrittenTrip[] = []
  const ids = trips.map((trip) => {
    const model = old.get(trip.id)
    const id = model && heirs.get(trip.id) === trip ? trip.id : freeId(taken, trip.id)
    if (!model || id !== trip.id || !isSame(edition, trip, model)) written.push({ id, trip, model })
    return id
  })
  const gone = new Set([...old.keys()].filter((id) => !heirs.has(id)))
  const routeOf = (trip: TripRow): string => changed.routes[changed.patterns[trip.pattern].route].id
  const touched = new Set([
    ...written.map(({ trip }) => routeOf(trip)),
    ...[...gone].map((id) => listed.get(id)?.[0].route_id),
  ])
  let passedOver = 0
  for (const [id, [{ route_id: route = '' }]] of listed) {
    if (removedRoutes.has(route)) gone.add(id)
    else if (!old.has(id) && touched.has(route)) passedOver++
  }
  if (passedOver > 0)
    edition.lost.add(
      `The changed routes have trips that were not imported (${passedOver}), ${imported.area ? 'as they lie outside the area or have faults' : 'as they have faults or run on demand'}. They are written as they were, without the scenario's changes.`,
    )
  if (written.length + gone.size === 0) return { ids, gone }

  const keepsService = ({ id, trip, model }: WrittenTrip): boolean =>
    id === model?.id && trip.service === model.service
  const services = await serviceIdsFor(
    edition,
    written.filter((each) => !keepsService(each)),
  )
  const shapes = await shapeIdsFor(edition, written, listed)
  const firstStops = new Map(changed.patterns.toReversed().map(({ route, stops }) => [route, stops[0]]))
  const rows = new Map(
    written.map((each): [string, Row[]] => {
      const { id, trip, model } = each
      const { route, shape, stops } = changed.patterns[trip.pattern]
      const sources = (model && listed.get(model.id)) ?? [
        { direction_id: firstStops.get(route) === stops[0] ? '0' : '1' },
      ]
      // Runs by headway follow no block, and a number that riders know names one trip.
      const isNewHeadway = trip.headways.length > 0 && model?.headways.length === 0
      const cells: Row = {
        route_id: routeOf(trip),
        ...(!keepsService(each) && { service_id: services.get(trip.service) }),
        trip_id: id,
        ...(trip.headsign !== model?.headsign && { trip_headsign: trip.headsign }),
        ...(shape !== (model ? imported.patterns[model.pattern].shape : NONE) && {
          shape_id: shapes.get(shape) ?? '',
        }),
        ...(trip.block !== (model?.block ?? '') && { block_id: trip.block }),
        ...(isNewHeadway && sources[0].block_id && { block_id: '' }),
        ...(isNewHeadway && sources[0].trip_short_name && { trip_short_name: '' }),
      }
      return [id, sources.slice(0, keepsService(each) ? undefined : 1).map((row) => ({ ...row, ...cells }))]
    }),
  )
  const replaced = new Set([...gone, ...rows.keys()])
  await draft.edit(
    'trips',
    columnsOf([...rows.values()].flat()),
    (row) => (replaced.has(row.trip_id ?? '') ? (rows.get(row.trip_id ?? '')?.splice(0) ?? []) : row),
    () => [...rows.values()].flat(),
  )
  await writeCalls(edition, replaced, written)
  return { ids, gone }
}

/** By index. Those that no calendar has are written. */
async function serviceIdsFor(
  { draft, imported, changed }: Edition,
  written: WrittenTrip[],
): Promise<Map<number, string>> {
  const known = await serviceIdsIn(draft)
  const used = [...new Set(written.map(({ trip }) => trip.service))]
  const added = used.filter(
    (service) => service >= imported.services.length || !known.has(changed.services[service].id),
  )
  const ids = await addServices(
    draft,
    added.map((service) => changed.services[service]),
  )
  return new Map(
    used.map((service) => [service, ids[added.indexOf(service)] ?? changed.services[service].id]),
  )
}

/** By index. Those that the scenario draws are written. */
async function shapeIdsFor(
  { draft, imported, changed }: Edition,
  written: WrittenTrip[],
  listed: Map<string, Row[]>,
): Promise<Map<number, string>> {
  const ids = new Map(
    imported.trips.ids.map((id, trip) => [
      imported.patterns[imported.trips.pattern[trip]].shape,
      listed.get(id)?.[0].shape_id ?? '',
    ]),
  ).set(NONE, '')
  const drawn = written
    .map(({ trip }) => changed.patterns[trip.pattern])
    .filter(({ shape }) => !ids.has(shape))
  if (drawn.length === 0) return ids
  const taken = await draft.values('shapes', 'shape_id')
  for (const [{ shape_id: id = '' }] of listed.values()) taken.add(id)
  const { firstPoint, lats, lons } = changed.shapes
  const rows: Row[] = []
  for (const { shape, route } of drawn) {
    if (ids.has(shape)) continue
    const id = freeId(taken, `${changed.routes[route].id}-shape`)
    ids.set(shape, id)
    for (let point = firstPoint[shape]; point < firstPoint[shape + 1]; point++)
      rows.push({
        shape_id: id,
        shape_pt_lat: lats[point].toFixed(6),
        shape_pt_lon: lons[point].toFixed(6),
        shape_pt_sequence: String(point - firstPoint[shape] + 1),
      })
  }
  await draft.append('shapes', rows)
  return ids
}
