import { addTo } from '../../../core/arrays'
import { InputError } from '../../../core/errors'
import { TransferType } from '../../../core/transit/feed'
import { type Area, isInArea } from '../../../shared/area'
import { inFigures, LIMITS, pastLimit } from '../../limits'
import { Spellings } from '../../table/spellings'
import type { FeedTables } from '../tables'
import { type BlockTrip, mendBlocks } from './blocks'
import { readSpots, type Spot } from './places'
import { Selection } from './selection'

const CALLS = {
  required: ['trip_id', 'stop_sequence'],
  optional: ['stop_id', 'arrival_time', 'departure_time'],
} as const
const TRIPS = { required: ['trip_id', 'route_id', 'service_id'], optional: ['shape_id', 'block_id'] } as const
const TRANSFERS = { required: ['transfer_type'], optional: ['from_trip_id', 'to_trip_id'] } as const
const ROUTES = { required: ['route_id'], optional: ['network_id'] } as const
const TIMEFRAMES = { required: [], optional: ['service_id'] } as const

export class NoServiceInArea extends InputError {}

/**
 * Finds what a feed needs for the trips that call in an area. The tables may be in any order: stop_times.txt is
 * streamed for those trips, and again for their stops, so memory goes by what is kept and not by the feed.
 */
export async function selectArea(tables: FeedTables, area: Area): Promise<Selection> {
  const spots = await readSpots(tables, area)
  const trips = await tripsCallingIn(tables, area, spots)
  const calling = trips.size
  const seated = new Map<string, string[]>()
  await tables.scan('transfers', TRANSFERS, ({ transfer_type: type, from_trip_id: from, to_trip_id: to }) => {
    if (type.integer() === TransferType.Seated && !to.isBlank()) addTo(seated, from.text(), to.text())
  })

  const selection = new Selection(area, spots, trips)
  // A further round is rare: it is for the trips that blocks add.
  for (let known = 0; known < trips.size;) {
    known = trips.size
    const inBlocks = await readTrips(tables, selection)
    await readCalls(tables, selection, inBlocks)
    selection.endedEarly = mendBlocks(inBlocks.values(), seated, trips).size
  }
  selection.between = trips.size - calling

  await tables.scan('routes', ROUTES, ({ route_id: id, network_id: network }) => {
    if (selection.routes.has(id.text())) return
    selection.otherRoutes.add(id.text())
    if (!network.isBlank()) selection.otherNetworks.add(network.text())
  })
  await tables.scan('timeframes', TIMEFRAMES, (cells) => void selection.services.add(cells.service_id.text()))
  for (const { zone, top } of spots.values()) if (!top.isKept && zone) selection.otherZones.add(zone)
  for (const { zone, top } of spots.values()) if (top.isKept) selection.otherZones.delete(zone)
  return selection
}

/** A trip on demand with no stop cannot be placed. It is among these, so that answers still say that it is missing. */
async function tripsCallingIn(
  tables: FeedTables,
  area: Area,
  spots: Map<string, Spot>,
): Promise<Set<string>> {
  const trips = new Set<string>()
  const spellings = new Spellings()
  let isServed = false
  let isInside: (() => number) | undefined
  await tables.scan('stop_times', CALLS, ({ trip_id: trip, stop_id: stop }) => {
    isInside ??= () => Number(spots.get(stop.text())?.isInside ?? false)
    if (!stop.isBlank()) {
      if (stop.numberIn(spellings, isInside) === 0) return
      isServed = true
    }
    if (trips.add(trip.text()).size > LIMITS.rows)
      throw pastLimit(`The area of ${tables.feedName}`, `${inFigures(LIMITS.rows)} trips`)
  })
  if (!isServed) throw noService(tables.feedName, area, [...spots.values()])
  return trips
}

/** Notes what the kept trips name, and gives all trips of their blocks. */
async function readTrips(tables: FeedTables, selection: Selection): Promise<Map<string, BlockTrip>> {
  const blocks = new Set<string>()
  await tables.scan('trips', TRIPS, (cells) => {
    if (!selection.trips.has(cells.trip_id.text())) return
    selection.routes.add(cells.route_id.text())
    selection.services.add(cells.service_id.text())
    selection.shapes.add(cells.shape_id.text())
    if (!cells.block_id.isBlank()) blocks.add(cells.block_id.text())
  })
  const inBlocks = new Map<string, BlockTrip>()
  if (blocks.size === 0) return inBlocks
  await tables.scan('trips', TRIPS, (cells) => {
    const block = cells.block_id.text()
    if (!blocks.has(block)) return
    const id = cells.trip_id.text()
    inBlocks.set(id, { id, block, service: cells.service_id.text(), first: null, last: null })
  })
  return inBlocks
}

/** Marks the stops of the kept trips, and finds the ends of the trips in their blocks. */
async function readCalls(
  tables: FeedTables,
  { trips, spots }: Selection,
  inBlocks: Map<string, BlockTrip>,
): Promise<void> {
  let id = ''
  let isKept = false
  let trip: BlockTrip | undefined
  await tables.scan('stop_times', CALLS, (cells, row) => {
    const named = cells.trip_id.text()
    if (named !== id) {
      isKept = trips.has((id = named))
      trip = inBlocks.get(id)
    }
    const spot = (isKept || trip) && spots.get(cells.stop_id.text())
    if (!spot) return
    if (isKept) spot.top.isKept = true
    if (!trip) return
    const arrival = cells.arrival_time.clock()
    const departure = cells.departure_time.clock() ?? arrival
    if (departure === null) return
    const sequence = cells.stop_sequence.integer() ?? row.line
    if (!trip.first || sequence < trip.first.sequence) trip.first = { sequence, time: departure, spot }
    if (!trip.last || sequence > trip.last.sequence)
      trip.last = { sequence, time: arrival ?? departure, spot }
  })
}

function noService(feedName: string, area: Area, spots: Spot[]): NoServiceInArea {
  const start = `${feedName} has no service in the area ${area.join()} (west, south, east, north)`
  const inside = spots.filter(({ isInside }) => isInside).length
  if (inside > 0)
    return new NoServiceInArea(`${start}: it has ${inFigures(inside)} of the stops, but no trip calls there.`)
  const positions = spots.flatMap(({ position }) => position ?? [])
  if (positions.length === 0) return new NoServiceInArea(`${start}: none of its stops has a position.`)
  const [lons, lats] = (['lon', 'lat'] as const).map((axis) =>
    Float64Array.from(positions, (at) => at[axis]).sort(),
  )
  const extent = [lons[0], lats[0], lons[lons.length - 1], lats[lats.length - 1]].map((edge) =>
    edge.toFixed(3),
  )
  const hint = positions.some(({ lat, lon }) => isInArea(area, lat, lon))
    ? ' Latitudes and longitudes seem to be swapped: longitudes come first.'
    : ''
  return new NoServiceInArea(`${start}: no stop lies there. Its stops lie in ${extent.join()}.${hint}`)
}
