import polylabel from 'polylabel'
import { z } from 'zod'
import { type Coordinate, RADIANS } from '../../core/geo'
import type { LonLat } from '../../shared/answer'
import { boundsOf, holds, type Outline, signedArea, wrapped } from '../../shared/polygons'

const position = z.array(z.number()).min(2)
const polygon = z.array(z.array(position).min(3)).min(1)

export const geometrySchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('Point'), coordinates: position }),
  z.object({ type: z.literal('MultiPoint'), coordinates: z.array(position).min(1) }),
  z.object({ type: z.literal('Polygon'), coordinates: polygon }),
  z.object({ type: z.literal('MultiPolygon'), coordinates: z.array(polygon).min(1) }),
])

export type Geometry = z.infer<typeof geometrySchema>

export function cornersOf(geometry: Geometry): Coordinate[] {
  const numbers =
    geometry.type === 'Point'
      ? [geometry.coordinates]
      : geometry.type === 'MultiPoint'
        ? geometry.coordinates
        : polygonsOf(geometry).flat(2)
  return numbers.map(([lon, lat]) => ({ lat, lon }))
}

/** The centre of area, less holes, on the plane of degrees. With no area, the mean of the corners. */
export function centroidOf(geometry: Geometry): Coordinate {
  const corners = cornersOf(geometry)
  const [origin] = corners
  // Offsets from a corner keep the digits of a small cell, and keep a cell on the 180th meridian whole.
  const offset = (lon: number, lat: number): [number, number] => [wrapped(lon - origin.lon), lat - origin.lat]
  let [weight, east, north] = [0, 0, 0]
  for (const rings of polygonsOf(geometry)) {
    rings.forEach((ring, index) => {
      const [area, x, y] = momentsOf(ring.map(([lon, lat]) => offset(lon, lat)))
      const sign = Math.sign(area) * (index === 0 ? 1 : -1)
      weight += sign * area
      east += sign * x
      north += sign * y
    })
  }
  if (weight < SMALLEST_AREA) {
    const offsets = corners.map(({ lon, lat }) => offset(lon, lat))
    weight = offsets.length
    east = offsets.reduce((sum, [x]) => sum + x, 0)
    north = offsets.reduce((sum, [, y]) => sum + y, 0)
  }
  return { lat: origin.lat + north / weight, lon: wrapped(origin.lon + east / weight) }
}

/** In square degrees: about a square centimetre. */
const SMALLEST_AREA = 1e-14

function polygonsOf(geometry: Geometry): number[][][][] {
  if (geometry.type === 'Polygon') return [geometry.coordinates]
  return geometry.type === 'MultiPolygon' ? geometry.coordinates : []
}

/** A ring's signed area, and that area times each coordinate of its centroid. */
function momentsOf(ring: [number, number][]): [number, number, number] {
  let [area, x, y] = [0, 0, 0]
  ring.forEach(([x0, y0], index) => {
    const [x1, y1] = ring[(index + 1) % ring.length]
    const triangle = (x0 * y1 - x1 * y0) / 2
    area += triangle
    x += (triangle * (x0 + x1)) / 3
    y += (triangle * (y0 + y1)) / 3
  })
  return [area, x, y]
}

export function inDegrees(geometry: Geometry, convert: (position: number[]) => LonLat): Geometry {
  if (geometry.type === 'Point') return { type: 'Point', coordinates: convert(geometry.coordinates) }
  if (geometry.type === 'MultiPoint')
    return { type: 'MultiPoint', coordinates: geometry.coordinates.map(convert) }
  const coordinates = polygonsOf(geometry).map((rings) => rings.map((ring) => ring.map(convert)))
  return { type: 'MultiPolygon', coordinates }
}

/** Empty for points. The longitudes of a polygon on the 180th meridian run on past it. */
export function outlineOf(geometry: Geometry): Outline {
  return polygonsOf(geometry).map((rings) => {
    const [[[first]]] = rings
    return rings.map((ring) =>
      ring.map(([lon, lat]): LonLat => [lon + 360 * Math.round((first - lon) / 360), lat]),
    )
  })
}

export const hasArea = (outline: Outline): boolean =>
  outline.some(([outer]) => Math.abs(signedArea(outer)) >= SMALLEST_AREA)

/** The centroid if the zone holds it, and else the point of the zone that is furthest from its border. */
export function pointOfZone(outline: Outline, centroid: Coordinate): Coordinate {
  if (holds(outline, [centroid.lon, centroid.lat])) return centroid
  const shrink = Math.cos(outline[0][0][0][1] * RADIANS)
  const poles = outline.map((rings) => {
    const flat = rings.map((ring) => ring.map(([lon, lat]): LonLat => [lon * shrink, lat]))
    const [west, south, east, north] = boundsOf(flat)
    const precision = Math.max(east - west, north - south) / 1000
    const pole = polylabel(flat, precision)
    // A sliver may be thinner than the precision.
    return pole.distance > 0 ? pole : polylabel(flat, precision / 50)
  })
  const [x, lat] = poles.reduce((best, pole) => (pole.distance > best.distance ? pole : best))
  return { lat, lon: wrapped(x / shrink) }
}
