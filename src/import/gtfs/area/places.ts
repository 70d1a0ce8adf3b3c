import type { Coordinate } from '../../../core/geo'
import { type Area, isInArea } from '../../../shared/area'
import { readPosition } from '../stops'
import type { FeedTables } from '../tables'

const STATION = 1

const LAYOUT = {
  required: ['stop_id'],
  optional: ['stop_lat', 'stop_lon', 'parent_station', 'zone_id', 'location_type'],
} as const

/** A row of stops.txt, as far as cutting needs it. */
export interface Spot {
  position: Coordinate | null
  zone: string
  /** Its station, or else itself. A station is kept or left out with all that belongs to it. */
  top: Spot
  /** One with no position is where its station is. */
  isInside: boolean
  /** Read on `top`. */
  isKept: boolean
}

/** By id. All that lies in the area is marked as kept, and so are nodes of pathways that have no place. */
export async function readSpots(tables: FeedTables, area: Area): Promise<Map<string, Spot>> {
  const spots = new Map<string, Spot>()
  const parents = new Map<Spot, string>()
  await tables.scan('stops', LAYOUT, (cells) => {
    if (spots.has(cells.stop_id.text())) return
    const position = readPosition(cells.stop_lat, cells.stop_lon)
    const isInside = position !== null && isInArea(area, position.lon, position.lat)
    const isKept = !position && (cells.location_type.integer() ?? 0) > STATION
    const spot = { position, zone: cells.zone_id.text(), isInside, isKept } as Spot
    spots.set(cells.stop_id.text(), (spot.top = spot))
    if (!cells.parent_station.isBlank()) parents.set(spot, cells.parent_station.text())
  })
  const above = (spot: Spot): Spot => spots.get(parents.get(spot) ?? '') ?? spot
  for (const spot of spots.values()) {
    // A boarding area lies two levels below its station.
    spot.top = above(above(spot))
    if (!spot.position) spot.isInside = above(spot).isInside || spot.top.isInside
    if (spot.isInside) spot.top.isKept = true
  }
  return spots
}
