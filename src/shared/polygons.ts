import type { LonLat } from './answer'

/** Corners in order. The last may repeat the first. Edges are straight on the plane of degrees, as in GeoJSON. */
export type Ring = LonLat[]

/** A zone's polygons, each an outer ring and then its holes, as in a GeoJSON MultiPolygon. */
export type Outline = Ring[][]

/** West, south, east and north. */
export type Bounds = [number, number, number, number]

export function boundsOf(rings: Ring[]): Bounds {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const ring of rings) {
    for (const [lon, lat] of ring) {
      west = Math.min(west, lon)
      south = Math.min(south, lat)
      east = Math.max(east, lon)
      north = Math.max(north, lat)
    }
  }
  return [west, south, east, north]
}

/** The south-western and north-eastern corners of the box around a zone. */
export function extremesOf(outline: Outline): LonLat[] {
  const [west, south, east, north] = boundsOf(outline.flat())
  return [
    [west, south],
    [east, north],
  ]
}

/** Twice the area of a triangle, positive if it turns left. */
export const turn = (a: LonLat, b: LonLat, c: LonLat): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])

/** In the square of the ring's units, positive if it runs anticlockwise. */
export function signedArea(ring: Ring): number {
  let twice = 0
  for (let at = 2; at < ring.length; at++) twice += turn(ring[0], ring[at - 1], ring[at])
  return twice / 2
}

/** A point on a border belongs to the side east of it, or else north, so neighbours never both hold it. */
export function ringHolds(ring: Ring, [lon, lat]: LonLat): boolean {
  let isInside = false
  for (let at = 0, before = ring.length - 1; at < ring.length; before = at++) {
    const a = ring[before]
    const b = ring[at]
    if (a[1] > lat === b[1] > lat) continue
    // Always from south to north, so that two zones round their common edge alike.
    if ((a[1] < b[1] ? turn(a, b, [lon, lat]) : turn(b, a, [lon, lat])) > 0) isInside = !isInside
  }
  return isInside
}

/** An outline on the 180th meridian has longitudes that run on past it. */
export function holds(outline: Outline, [lon, lat]: LonLat): boolean {
  return outline.some(([outer, ...holes]) => {
    const point: LonLat = [lon + 360 * Math.round((outer[0][0] - lon) / 360), lat]
    return ringHolds(outer, point) && !holes.some((hole) => ringHolds(hole, point))
  })
}

/** Gives the index of the zone that holds a point, or null. Of zones that overlap, it is the first. */
export function zoneFinder(outlines: (Outline | undefined)[]): (point: LonLat) => number | null {
  const bounds = outlines.map((outline = []) => boundsOf(outline.flat()))
  return (point) => {
    const zone = bounds.findIndex(
      ([west, south, east, north], index) =>
        point[1] >= south &&
        point[1] <= north &&
        (point[0] - west + 720) % 360 <= east - west + 1e-9 &&
        holds(outlines[index] ?? [], point),
    )
    return zone < 0 ? null : zone
  }
}

const isSame = (a: LonLat, b: LonLat): boolean => a[0] === b[0] && a[1] === b[1]

/** A point at which the ring crosses itself, or null. A ring that only touches itself does not cross. */
export function selfCrossing(ring: Ring): LonLat | null {
  const corners = ring.filter((corner, at) => !isSame(corner, ring[(at + 1) % ring.length]))
  const corner = (at: number): LonLat => corners[(at + corners.length) % corners.length]

  /** Whether the ring, at the start of `edge`, passes from one side of `other` to the opposite one. */
  function passesThrough(edge: number, other: number): boolean {
    const [point, start, end] = [corner(edge), corner(other), corner(other + 1)]
    if (turn(start, end, point) !== 0 || isSame(point, end)) return false
    if ([0, 1].some((axis) => (point[axis] - start[axis]) * (point[axis] - end[axis]) > 0)) return false
    const [a, b, c, d] = [
      corner(edge - 1),
      corner(edge + 1),
      isSame(point, start) ? corner(other - 1) : start,
      end,
    ].map(([lon, lat]) => Math.atan2(lat - point[1], lon - point[0]))
    return (a - c) * (a - d) * (b - c) * (b - d) < 0
  }

  const edges = corners
    .map((_, at) => ({ at, box: boundsOf([[corner(at), corner(at + 1)]]) }))
    .sort((a, b) => a.box[0] - b.box[0])
  for (const [index, { at, box }] of edges.entries()) {
    for (let next = index + 1; next < edges.length && edges[next].box[0] <= box[2]; next++) {
      const other = edges[next]
      if (other.box[1] > box[3] || other.box[3] < box[1]) continue
      const [a, b, c, d] = [corner(at), corner(at + 1), corner(other.at), corner(other.at + 1)]
      const [fromA, fromB] = [turn(c, d, a), turn(c, d, b)]
      if (fromA * fromB < 0 && turn(a, b, c) * turn(a, b, d) < 0) {
        const share = fromA / (fromA - fromB)
        return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])]
      }
      if (passesThrough(at, other.at)) return a
      if (passesThrough(other.at, at)) return c
    }
  }
  return null
}

/** Into the range from −180 to 180, from at most one turn outside it. */
export function wrapped(lon: number): number {
  return Math.abs(lon) > 180 ? lon - Math.sign(lon) * 360 : lon
}

/** As RFC 7946 has it: rings are closed, outer ones run anticlockwise and holes clockwise. */
export function geometryOf(
  outline: Outline,
): { type: 'Polygon'; coordinates: Ring[] } | { type: 'MultiPolygon'; coordinates: Outline } {
  const coordinates = outline.map((rings) =>
    rings.map((ring, index) => {
      const closed = isSame(ring[0], ring[ring.length - 1]) ? ring : [...ring, ring[0]]
      const corners = closed.map(([lon, lat]): LonLat => [wrapped(lon), lat])
      return signedArea(ring) >= 0 === (index === 0) ? corners : corners.reverse()
    }),
  )
  return coordinates.length === 1
    ? { type: 'Polygon', coordinates: coordinates[0] }
    : { type: 'MultiPolygon', coordinates }
}
