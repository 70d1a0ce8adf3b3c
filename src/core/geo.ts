export interface Coordinate {
  lat: number
  lon: number
}

export const EARTH_RADIUS = 6_371_000
export const RADIANS = Math.PI / 180

/** Great-circle distance in metres. */
export function haversine(a: Coordinate, b: Coordinate): number {
  const northing = Math.sin(((b.lat - a.lat) * RADIANS) / 2)
  const easting = Math.sin(((b.lon - a.lon) * RADIANS) / 2)
  const h = northing * northing + Math.cos(a.lat * RADIANS) * Math.cos(b.lat * RADIANS) * easting * easting
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(h)))
}

/** The degrees of latitude and of longitude within which lies all that is `metres` from `centre`. */
export function degreesAround({ lat }: Coordinate, metres: number): { north: number; east: number } {
  const north = metres / EARTH_RADIUS / RADIANS
  return { north, east: Math.min(180, north / Math.cos(Math.min(90, Math.abs(lat) + north) * RADIANS)) }
}
