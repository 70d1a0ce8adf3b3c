import type { PlaceSet } from '../../../../shared/analysis'
import type { LonLat } from '../../../../shared/answer'
import { formatAmountOf } from '../../../../shared/format'
import type { NetworkMap } from '../../../../shared/overview'
import { type Ring, zoneFinder } from '../../../../shared/polygons'
import type { Polygon } from './design'
import { unusedName } from './sheets'

/** A ring of an outline by its part, and its place there: 0 is the outer one. */
export interface RingAt {
  part: number
  ring: number
}

/** How many of the map's stops lie in each zone, and last in none. */
export function stopCounts(zones: Polygon[], { stops }: NetworkMap): number[] {
  const zoneAt = zoneFinder(zones.map(({ outline }) => outline.filter(([outer]) => outer.length > 2)))
  const counts = [...zones, null].map(() => 0)
  for (const { lat, lon, routes } of stops)
    if (routes.length > 0)
      counts[(lat === null || lon === null ? null : zoneAt([lon, lat])) ?? zones.length]++
  return counts
}

export function outsideInWords(counts: number[]): string {
  const outside = counts[counts.length - 1]
  return outside === 0 ? 'Every stop lies in a zone.' : `${formatAmountOf(outside, 'stop')} in no zone.`
}

/** Those of a set of places. A ring's last corner does not repeat its first, so that each can be moved. */
export function polygonsOf({ places }: PlaceSet): Polygon[] {
  const open = (ring: Ring): Ring => (String(ring[0]) === String(ring.at(-1)) ? ring.slice(0, -1) : ring)
  const zones: Polygon[] = []
  for (const { name, outline } of places) {
    if (!outline) continue
    const own = unusedName(zones, name.trim().slice(0, 190) || 'Zone')
    zones.push({ key: own, name: own, outline: outline.map((rings) => rings.map(open)) })
  }
  return zones
}

/** Its key is new even to a table that still holds the prices of a zone that was removed. */
export function newPolygon(zones: Polygon[]): Polygon {
  return {
    key: crypto.randomUUID().slice(0, 8),
    name: unusedName(zones, `Zone ${zones.length + 1}`),
    outline: [[[]]],
  }
}

/** With `removed` corners from `corner` on replaced by `added`. */
export function spliced(
  zone: Polygon,
  { part, ring }: RingAt,
  corner: number,
  removed: number,
  ...added: LonLat[]
): Polygon {
  const rings = zone.outline[part]
  const changed = rings.with(ring, rings[ring].toSpliced(corner, removed, ...added))
  return { ...zone, outline: zone.outline.with(part, changed) }
}
