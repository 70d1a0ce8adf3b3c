import { cached } from '../../src/core/arrays'
import { UNITS_PER_DEGREE } from '../../src/core/streets/model'
import { Extract } from '../../src/import/osm/extract'
import { DISTRICTS, LANDMARKS, type Point } from './city'
import { between, degreesOf, distance } from './geometry'
import { buildLand, isDry } from './land'
import { buildNetwork } from './network'
import { buildStreets, keyOf } from './streets'

type Tags = Record<string, string | undefined>

/** In kilometres: how far the sea is drawn, how far a house stands from its street, and the shortest block with one. */
const [HORIZON, SETBACK, SHORTEST_BLOCK] = [150, 0.015, 0.12]

const listed = (tags: Tags): string[] =>
  Object.entries(tags).flatMap(([key, value]) => (value === undefined ? [] : [key, value]))

/** The sample's streets, water, parks and names, as the objects of a file of streets. */
export function sampleMap(): Extract {
  const network = buildNetwork()
  const land = buildLand(network)
  const extract = new Extract('sample-streets.osm.pbf')
  const shared = new Map<string, number>()

  function addNode(point: Point, tags: Tags = {}): number {
    const [lat, lon] = degreesOf(point).map((degrees) => Math.round(Number(degrees) * UNITS_PER_DEGREE))
    extract.addNode(extract.nodes.size + 1, lat, lon, listed(tags))
    return extract.nodes.size
  }
  function addWay(path: Point[], tags: Tags = {}): number {
    const nodes = path.map((point) => cached(shared, keyOf(point), () => addNode(point)))
    extract.addWay(extract.ways.size + 1, nodes, listed(tags))
    return extract.ways.size
  }

  const streets = buildStreets(network, land)
  for (const { path, ...tags } of streets) addWay(path, tags)
  for (const { ring, tags } of [land.river, ...land.patches]) addWay(ring, tags)
  const horizon = [0, 1, 2, 3, 0].map((corner): Point => [
    corner === 1 || corner === 2 ? HORIZON : -HORIZON,
    corner < 2 ? -HORIZON : HORIZON,
  ])
  extract.addRelation(
    1,
    [
      { type: 'way', id: addWay(horizon), role: 'outer' },
      { type: 'way', id: addWay(land.coast), role: 'inner' },
    ],
    listed({ type: 'multipolygon', natural: 'water' }),
  )

  for (const [name, at] of Object.entries(DISTRICTS)) addNode(at, { name, place: 'suburb' })
  for (const { at, ...tags } of LANDMARKS) addNode(at, tags)
  // A house to a block, with odd numbers on the left.
  const numbers = new Map<string | undefined, number>()
  for (const { name, path } of streets) {
    path.slice(1).forEach((to, index) => {
      if (!name || distance(path[index], to) < SHORTEST_BLOCK) return
      const number = (numbers.get(name) ?? -4) + 5
      numbers.set(name, number)
      const at = between(path[index], to, 0.4, number % 2 === 1 ? SETBACK : -SETBACK)
      if (isDry(land, at)) addNode(at, { 'addr:street': name, 'addr:housenumber': String(number) })
    })
  }
  return extract
}
