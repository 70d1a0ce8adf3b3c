import { zoneFinder } from '../../../shared/polygons'
import { cached } from '../../arrays'
import { haversine } from '../../geo'
import type { Network } from '../../transit/network'
import type { Zoning } from './design'

export interface Zone {
  key: string
  name: string
}

export interface ZoneMap {
  zones: Zone[]
  /** For each stop, an index into `zones`, or their number where it has none. */
  ofStop: Int32Array
}

/** A feed's zones are its Fares v2 areas, if it has any, and else its `zone_id`s. A stop in several areas takes the first. */
export function zonesOf(network: Network, zoning: Zoning): ZoneMap {
  if (zoning.kind === 'rings') return ringsOf(network, zoning)
  if (zoning.kind === 'polygons') return polygonsOf(network, zoning)
  const known = new Map<string, Zone>()
  const usesAreas = network.feeds.map(({ faresV2 }) => faresV2?.stopAreas.some((areas) => areas.length > 0))
  const ofStop = network.stops.map(({ feed, zone }, stop) => {
    const { name: feedName, faresV2, firstStop } = network.feeds[feed]
    const own =
      faresV2 && usesAreas[feed]
        ? faresV2.areas[faresV2.stopAreas[stop - firstStop]?.[0]]
        : { id: zone, name: zone }
    if (!own?.id) return null
    const key = `${feedName}:${own.id}`
    return cached(known, key, () => ({ key, name: own.name }))
  })
  const zones = [...known.values()].sort((a, b) => a.key.localeCompare(b.key, 'en', { numeric: true }))
  const indexes = new Map<Zone | null, number>(zones.map((zone, index) => [zone, index]))
  return { zones, ofStop: Int32Array.from(ofStop, (zone) => indexes.get(zone) ?? zones.length) }
}

/** A stop on a ring's edge is inside it. */
function ringsOf(network: Network, { centre, radii }: Extract<Zoning, { kind: 'rings' }>): ZoneMap {
  const zones = [...radii, Infinity].map((_, index) => ({ key: `${index + 1}`, name: `${index + 1}` }))
  const ofStop = Int32Array.from(network.stops, ({ position }) => {
    if (!position) return zones.length
    const metres = haversine(centre, position)
    return radii.filter((radius) => metres > radius).length
  })
  return { zones, ofStop }
}

function polygonsOf(network: Network, { zones }: Extract<Zoning, { kind: 'polygons' }>): ZoneMap {
  const zoneAt = zoneFinder(zones.map(({ outline }) => outline))
  const ofStop = Int32Array.from(
    network.stops,
    ({ position }) => (position && zoneAt([position.lon, position.lat])) ?? zones.length,
  )
  return { zones: zones.map(({ key, name }) => ({ key, name })), ofStop }
}
