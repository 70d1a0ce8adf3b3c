import { Extract } from '../../import/osm/extract'
import { streetsOf } from '../../import/osm/model'
import type { Coordinate } from '../geo'
import { StreetWalker } from '../streets/walker'
import { UNWATCHED } from '../task'
import type { Dice } from './dice'
import type { PlainMap } from './plain-streets'

const [ROWS, COLUMNS] = [4, 7]

const ODD_TAGS: Record<string, string>[] = [
  { highway: 'motorway' },
  { highway: 'motorway_link', foot: 'yes' },
  { highway: 'construction', railway: 'platform' },
  { highway: 'primary', foot: 'no' },
  { highway: 'primary', foot: 'no', sidewalk: 'left' },
  { highway: 'trunk', foot: 'private', sidewalk: 'separate' },
  { highway: 'service', access: 'private' },
  { highway: 'service', access: 'no', foot: 'permissive' },
  { highway: 'footway', tunnel: 'building_passage' },
  { highway: 'footway', tunnel: 'no' },
  { highway: 'tertiary', oneway: 'yes' },
  { railway: 'platform' },
  { public_transport: 'platform' },
  { railway: 'rail' },
]

/** A crooked grid with gaps, over all or part of the stops of `randomCase`, or moved to `corner`. */
export function randomMap(dice: Dice, corner: Coordinate = { lat: 0, lon: 0 }): PlainMap {
  const [columns, odd, gaps] = [
    dice.pick([3, 4, COLUMNS, COLUMNS]),
    dice.pick([0.1, 0.5]),
    dice.pick([0, 0.1, 0.4]),
  ]
  const place = (from: number, step: number) =>
    Math.round(from * 1e7 + step * 18_000 + dice.between(-9000, 3000)) / 1e7
  const idOf = (row: number, column: number) => row * COLUMNS + column - 9
  const map: PlainMap = { nodes: new Map(), ways: [] }
  for (let row = 0; row < ROWS; row++) {
    for (let column = 0; column < columns; column++) {
      if (!dice.chance(0.03))
        map.nodes.set(idOf(row, column), { lat: place(corner.lat, row), lon: place(corner.lon, column) })
      for (const [north, east] of [
        [0, 1],
        [1, 0],
      ]) {
        if (dice.chance(gaps)) continue
        const steps = dice.list(2, 3, (step) => [row + step * north, column + step * east])
        const nodes = steps.filter(([y, x]) => y < ROWS && x < columns).map(([y, x]) => idOf(y, x))
        const tags = dice.chance(odd) ? dice.pick(ODD_TAGS) : { highway: 'residential' }
        map.ways.push({ nodes: dice.chance(0.5) ? nodes : nodes.reverse(), tags })
      }
    }
  }
  return map
}

export function modelOf({ nodes, ways }: PlainMap, area: Int32Array | null = null) {
  const extract = new Extract('town.osm')
  for (const [id, { lat, lon }] of nodes)
    extract.addNode(id, Math.round(lat * 1e7), Math.round(lon * 1e7), [])
  ways.forEach((way, id) => extract.addWay(id, way.nodes, Object.entries(way.tags).flat()))
  return streetsOf(extract, area, UNWATCHED)
}

export const walkerOf = (map: PlainMap) => new StreetWalker(modelOf(map))
