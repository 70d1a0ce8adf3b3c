import type { Coordinate } from '../../core/geo'
import { NONE, type Stop } from '../../core/transit/feed'
import { noted, repaired } from '../problems'
import type { Cell } from '../table/cell'
import { FirstRows } from '../table/keys'
import { type FeedTables, indexById } from './tables'

const NO_POSITION = noted(
  'A stop has no coordinates, impossible ones (they may be swapped), or lies at 0,0.',
  'It is kept off the map and out of walks.',
)
const UNKNOWN_KIND = repaired('A stop has an unknown location_type.', 'It was taken for an ordinary stop.')
const UNKNOWN_STATION = repaired(
  "A stop's parent_station is not a station of the feed.",
  'The stop belongs to no station.',
)

const STOP = 0
const STATION = 1
const BOARDING_AREA = 4

const LAYOUT = {
  required: ['stop_id'],
  optional: [
    'stop_name',
    'stop_lat',
    'stop_lon',
    'zone_id',
    'location_type',
    'parent_station',
    'stop_timezone',
  ],
} as const

/** An entrance, a generic node or a boarding area. Only pathways use them. */
export interface Waypoint {
  id: string
  position: Coordinate | null
  /** The id of its `parent_station`. */
  parent: string
  /** For a boarding area, the id of its stop. */
  platform: string | null
}

/** `timeZones` has the `stop_timezone` of each stop, and `lines` its line. */
export async function readStops(
  tables: FeedTables,
): Promise<{ stops: Stop[]; timeZones: string[]; waypoints: Waypoint[]; lines: number[] }> {
  const lines: number[] = []
  const waypoints: Waypoint[] = []
  const timeZones: string[] = []
  const stops: Stop[] = []
  const children: { stop: Stop; parent: string; line: number }[] = []
  const firstRows = new FirstRows()
  await tables.read('stops', LAYOUT, (cells, row) => {
    if (!firstRows.admitId('stop_id', row)) return
    const id = cells.stop_id.text()
    const kind = cells.location_type.isBlank() ? STOP : cells.location_type.integer()
    if (kind === null || kind > BOARDING_AREA)
      row.report(UNKNOWN_KIND, `${id}: ${cells.location_type.describe()}`)
    else if (kind > STATION) {
      const parent = cells.parent_station.text()
      const platform = kind === BOARDING_AREA ? parent : null
      waypoints.push({ id, position: readPosition(cells.stop_lat, cells.stop_lon), parent, platform })
      return
    }

    const position = readPosition(cells.stop_lat, cells.stop_lon)
    if (!position)
      row.report(NO_POSITION, `${id}: ${cells.stop_lat.describe()}, ${cells.stop_lon.describe()}`)
    const name = cells.stop_name.text() || id
    const stop = {
      id,
      name,
      position,
      isStation: kind === STATION,
      station: NONE,
      zone: cells.zone_id.text(),
    }
    stops.push(stop)
    lines.push(row.line)
    timeZones.push(cells.stop_timezone.text())
    if (!stop.isStation && !cells.parent_station.isBlank()) {
      children.push({ stop, parent: cells.parent_station.text(), line: row.line })
    }
  })

  const index = indexById(stops)
  for (const { stop, parent, line } of children) {
    const station = index.get(parent)
    if (station !== undefined && stops[station].isStation) stop.station = station
    else tables.report(UNKNOWN_STATION, 'stops', line, `${stop.id}: parent_station "${parent}"`)
  }
  return { stops, timeZones, waypoints, lines }
}

/** Null for 0,0, which stands for an unknown position in many feeds. */
export function readPosition(latitude: Cell, longitude: Cell): Coordinate | null {
  const lat = latitude.number()
  const lon = longitude.number()
  if (lat === null || lon === null || Math.abs(lat) > 90 || Math.abs(lon) > 180) return null
  return lat === 0 && lon === 0 ? null : { lat, lon }
}
