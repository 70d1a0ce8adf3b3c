import { DISTRICTS, type Junction, JUNCTIONS, type Point } from './city'
import { between, degreesOf, distance, noise } from './geometry'
import { buildLand } from './land'
import { buildNetwork } from './network'

/** In kilometres: how close the middles of two zones may lie, and how far a zone reaches from its middle. */
const [LEAST_APART, FARTHEST] = [0.85, 1.15]
const SIDES_OF_A_RIM = 10

/** Where work is, with the jobs there besides those that any zone has. */
const WORKPLACES: Partial<Record<Junction, number>> = {
  central: 19_000,
  cathedral: 9000,
  customs: 7000,
  university: 8000,
  hospital: 6500,
  airport: 5000,
  shipyard: 3500,
  fishMarket: 3000,
  tannery: 2500,
  glassworks: 2500,
}
const POOR_QUARTERS = ['Skinners', 'Stonecutters', 'Millbrook', 'Kilnside', 'Saltmarsh']
const MINORITY_QUARTERS = ['Las Viñas', 'Millbrook', 'Skinners', 'Riverside']

export interface Zone {
  middle: Point
  /** Closed, and anticlockwise. */
  ring: Point[]
  properties: {
    id: string
    name: string
    population: number
    jobs: number
    low_income: number
    minority: number
    seniors: number
    median_income: number
  }
}

/** The part of a closed ring that lies nearer to `own` than to `other`. */
function nearerTo(ring: Point[], own: Point, other: Point): Point[] {
  const lead = (at: Point): number => distance(at, other) ** 2 - distance(at, own) ** 2
  const kept = ring.slice(1).flatMap((to, index): Point[] => {
    const from = ring[index]
    const edge = lead(from) * lead(to) < 0 ? [between(from, to, lead(from) / (lead(from) - lead(to)), 0)] : []
    return lead(to) >= 0 ? [...edge, to] : edge
  })
  return [...kept, kept[0]]
}

/** 1 at any of the places, and next to 0 beyond about twice `reach` kilometres. */
const nearness = (at: Point, places: Point[], reach: number): number =>
  Math.max(...places.map((place) => Math.exp(-((distance(at, place) / reach) ** 2))))

/** Each junction, and each district that is not next to one, has the land that is nearest to it, as far as the city is built. */
export function buildZones(): Zone[] {
  const { coast } = buildLand(buildNetwork())
  const names = new Map<Point, string>()
  const districts = Object.entries(DISTRICTS).map(([name, at]) => ({ name, at }))
  for (const { name, at } of [...Object.values(JUNCTIONS), ...districts])
    if ([...names.keys()].every((other) => distance(at, other) >= LEAST_APART)) names.set(at, name)
  const middles = [...names.keys()]
  const nearestTo = (at: Point): Point => middles.toSorted((a, b) => distance(at, a) - distance(at, b))[0]

  return [...names].map(([middle, name], index) => {
    const rim = Array.from({ length: SIDES_OF_A_RIM }, (_, side): Point => {
      const angle = (2 * Math.PI * side) / SIDES_OF_A_RIM
      return [middle[0] + 2 * FARTHEST * Math.cos(angle), middle[1] + 2 * FARTHEST * Math.sin(angle)]
    })
    const others = [...middles.filter((other) => other !== middle), ...rim]
    const random = noise(`${name} ${index}`)
    const near = (quarters: string[]): number =>
      nearness(
        middle,
        quarters.map((each) => DISTRICTS[each]),
        1.3,
      )
    const population = Math.round(
      (2600 + 4200 * nearness(middle, [JUNCTIONS.central.at], 5)) * (1 + 0.3 * random()),
    )
    const part = (share: number): number => Math.round(population * share * (1 + 0.15 * random()))
    const workplaces = Object.entries(WORKPLACES).filter(
      ([id]) => nearestTo(JUNCTIONS[id as Junction].at) === middle,
    )
    return {
      middle,
      ring: others.reduce((ring, other) => nearerTo(ring, middle, other), coast),
      properties: {
        id: `Z${String(index + 1).padStart(2, '0')}`,
        name,
        population,
        jobs: workplaces.reduce((sum, [, jobs]) => sum + jobs, part(0.12)),
        low_income: part(0.06 + 0.48 * near(POOR_QUARTERS)),
        minority: part(0.1 + 0.5 * near(MINORITY_QUARTERS)),
        seniors: part(0.26 - 0.16 * nearness(middle, [JUNCTIONS.central.at, JUNCTIONS.university.at], 3)),
        median_income: 100 * Math.round((820 - 490 * near(POOR_QUARTERS)) * (1 + 0.1 * random())),
      },
    }
  })
}

/** As GeoJSON, with a zone on each line. */
export function zonesFile(zones: Zone[]): string {
  const features = zones.map(({ ring, properties }) => {
    const coordinates = [ring.map((at) => degreesOf(at).map(Number).reverse())]
    return JSON.stringify({ type: 'Feature', properties, geometry: { type: 'Polygon', coordinates } })
  })
  return `{"type":"FeatureCollection","features":[\n${features.join(',\n')}\n]}\n`
}

/** A weekday's trips: to work and back, the poor riding more, and fewer the farther it is. */
export function ridershipFile(zones: Zone[]): string {
  const random = noise('ridership')
  const outward = zones.map(({ middle, properties: { population, low_income } }) => {
    const pulls = zones.map(
      (other) =>
        other.properties.jobs * (other.middle === middle ? 0.1 : 0.5 ** (distance(middle, other.middle) / 4)),
    )
    const whole = pulls.reduce((sum, pull) => sum + pull)
    return pulls.map((pull) => ((0.07 * population + 0.2 * low_income) * pull) / whole)
  })
  const rows = zones.flatMap((origin, from) =>
    zones.flatMap((destination, to) => {
      const trips = Math.round((outward[from][to] + outward[to][from]) * (1 + 0.25 * random()))
      return trips > 0 ? [`${origin.properties.id},${destination.properties.id},${trips}\n`] : []
    }),
  )
  return `from,to,weekday_trips\n${rows.join('')}`
}
