import { addTo } from '../core/arrays'
import { type Coordinate, EARTH_RADIUS, haversine, RADIANS } from '../core/geo'
import type { Place } from '../shared/answer'

/** Past any walk, and past the usual fringe of a grid that is laid over a city. */
const FAR_METRES = 10_000
const FAR = `over ${FAR_METRES / 1000} km from every stop`
const MOST_NAMED = 3
const STEPS = [0, -1, 1]

/** The usual slips in writing a position, each with the position that was meant. */
const SLIPS: { what: string; mend(position: Coordinate): Coordinate }[] = [
  { what: 'Latitude and longitude look swapped', mend: ({ lat, lon }) => ({ lat: lon, lon: lat }) },
  { what: 'The longitude seems to have the wrong sign', mend: ({ lat, lon }) => ({ lat, lon: -lon }) },
  { what: 'The latitude seems to have the wrong sign', mend: ({ lat, lon }) => ({ lat: -lat, lon }) },
]

/** The cube of space that holds a position. Cubes have no seam at the poles or the 180th meridian. */
function cubeOf({ lat, lon }: Coordinate): number[] {
  const ring = Math.cos(lat * RADIANS)
  return [ring * Math.cos(lon * RADIANS), ring * Math.sin(lon * RADIANS), Math.sin(lat * RADIANS)].map(
    (axis) => Math.floor((axis * EARTH_RADIUS) / FAR_METRES),
  )
}

/** The land around a network's stops. It tells of positions that cannot be meant. */
export class Vicinity {
  private indexed?: Map<string, Coordinate[]>

  /** `stops` is asked only once a position needs checking. */
  constructor(private readonly stops: () => Place[]) {}

  private get cubes(): Map<string, Coordinate[]> {
    if (this.indexed) return this.indexed
    const cubes = new Map<string, Coordinate[]>()
    for (const { lat, lon } of this.stops())
      if (lat !== null && lon !== null) addTo(cubes, cubeOf({ lat, lon }).join(), { lat, lon })
    return (this.indexed = cubes)
  }

  /** For an origin or a destination that is given as a coordinate. */
  warningsOfEnd({ id, lat, lon }: Place, role: string): string[] {
    if (id !== null || lat === null || lon === null) return []
    const position = { lat, lon }
    if (this.holds(position)) return []
    const slip = this.slipOf(position)
    const meant = slip?.mend(position)
    const advice = slip && meant ? ` ${slip.what}: ${meant.lat},${meant.lon} is near the stops.` : ''
    return [`The ${role} ${position.lat},${position.lon} lies ${FAR}.${advice}`]
  }

  /** For a file of places, which messages call `name`. */
  warningsOfPlaces(places: { id: string; position: Coordinate | null }[], name: string): string[] {
    const bySlip = new Map<string | undefined, string[]>()
    for (const { id, position } of places)
      if (position && !this.holds(position)) addTo(bySlip, this.slipOf(position)?.what, id)
    return [...bySlip].map(([slip, ids]) => {
      const named = ids.slice(0, MOST_NAMED).join(', ') + (ids.length > MOST_NAMED ? ', …' : '')
      const cause =
        slip ??
        (ids.length === places.length
          ? 'They may be of another region, or in projected coordinates and not in degrees'
          : 'Transit serves no place so far out')
      const [count, total] = [ids.length, places.length].map((figure) => figure.toLocaleString('en'))
      return `In ${name}, ${count} of ${total} places ${ids.length === 1 ? 'lies' : 'lie'} ${FAR} (${named}). ${cause}.`
    })
  }

  private slipOf(position: Coordinate): (typeof SLIPS)[number] | undefined {
    return SLIPS.find(({ mend }) => Math.abs(mend(position).lat) <= 90 && this.holds(mend(position)))
  }

  /** With no stop on the map, nothing can be told. */
  private holds(position: Coordinate): boolean {
    const [x, y, z] = cubeOf(position)
    const isNear = (stop: Coordinate): boolean => haversine(stop, position) <= FAR_METRES
    return (
      this.cubes.size === 0 ||
      STEPS.some((a) =>
        STEPS.some((b) => STEPS.some((c) => this.cubes.get(`${x + a},${y + b},${z + c}`)?.some(isNear))),
      )
    )
  }
}
