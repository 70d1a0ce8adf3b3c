import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { haversine } from '../../core/geo'
import { sampled } from '../../core/testing/dice'
import { importStreets, node, stopAt, way, xmlOf } from '../../import/testing/streets'
import type { LonLat } from '../../shared/answer'
import { lineOf } from '../../shared/baseMap'
import { StreetMaps } from '.'
import { sampleOf } from './sample'
import { seaOf } from './sea'

/** By the even-odd rule. */
function holds(rings: LonLat[][], [x, y]: LonLat) {
  const crossed = rings.flatMap((ring) =>
    ring.slice(1).filter(([bx, by], at) => {
      const [ax, ay] = ring[at]
      return ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax)
    }),
  )
  return crossed.length % 2 === 1
}

const isWet = (sea: LonLat[][][], position: LonLat) => sea.some((rings) => holds(rings, position))
const nearTown = ([lon, lat]: LonLat) => Math.abs(lon - 20) < 0.1 && Math.abs(lat - 10) < 0.1

/** Anticlockwise, so with the land inside. */
function island(radii: number[], [lon, lat]: LonLat = [20, 10]) {
  const ring = radii.map((radius, at): LonLat => {
    const angle = (2 * Math.PI * at) / radii.length
    return [lon + radius * Math.cos(angle), lat + radius * Math.sin(angle)]
  })
  return [...ring, ring[0]]
}

describe('the sea', () => {
  const probes = Array.from({ length: 400 }, (_, at): LonLat => [
    19.90371 + (at % 20) * 0.0099,
    9.90413 + Math.floor(at / 20) * 0.0099,
  ])
  const degrees = (least: number, most: number) =>
    fc.integer({ min: least * 1000, max: most * 1000 }).map((thousandths) => thousandths / 1000)

  test('is all that lies outside an island, or inside a coast that runs the other way', () => {
    fc.assert(
      fc.property(
        fc.array(degrees(0.002, 0.09), { minLength: 3, maxLength: 30 }),
        fc.boolean(),
        (radii, isLagoon) => {
          const ring = island(radii)
          const sea = seaOf([isLagoon ? [...ring].reverse() : ring], nearTown)
          expect(probes.filter((probe) => isWet(sea, probe) !== (holds([ring], probe) === isLagoon))).toEqual(
            [],
          )
        },
      ),
      { seed: 13, numRuns: sampled(100) },
    )
  })

  test('lies to the right of a coast that crosses the area, and spares an islet', () => {
    fc.assert(
      fc.property(fc.array(degrees(-0.05, 0.05), { minLength: 2, maxLength: 20 }), (bends) => {
        const bays = bends.map((bend, at): LonLat => [20 + bend, 9.85 + (0.3 * at) / (bends.length - 1)])
        const coast: LonLat[] = [[20, 9.5], ...bays, [20, 10.5]]
        const mainland: LonLat[] = [...coast, [19, 10.5], [19, 9.5], coast[0]]
        const islet = island([0.008, 0.008, 0.008, 0.008], [20.071, 10.01])
        const sea = seaOf([coast, islet], nearTown)
        expect(probes.filter((probe) => isWet(sea, probe) === holds([mainland, islet], probe))).toEqual([])
      }),
      { seed: 13, numRuns: sampled(100) },
    )
  })

  test('stops where the file does not tell it from land', () => {
    const sea = seaOf(
      [
        [
          [20.005, 9.97],
          [20.005, 10.03],
        ],
      ],
      nearTown,
    )
    expect(isWet(sea, [20.05, 10])).toBe(true)
    expect(isWet(sea, [19.95, 10])).toBe(false)
    expect(isWet(sea, [20.05, 10.09])).toBe(false)
    expect(isWet(sea, [20.15, 10])).toBe(false)
  })
})

/** Two banks of a river, 55 m apart, and a bridge at their east end. The sea lies further east. */
const TOWN = [
  node(1, 10, 20),
  node(2, 10, 20.01),
  node(3, 10, 20.02),
  node(4, 10.0005, 20.02),
  node(5, 10.0005, 20),
  node(6, 10.0003, 20.005, 'place=suburb, name=Old Town'),
  ...[9.9, 10, 10.05, 10.1].map((lat, at) => node(10 + at, lat, 20.03)),
  way(1, [1, 2], 'highway=primary, name=South Bank'),
  way(2, [3, 2], 'highway=primary, name=South Bank'),
  way(3, [3, 4], 'highway=footway'),
  way(4, [4, 5], 'highway=residential, name=North Bank'),
]
const COAST = [
  [10, 11],
  [11, 12],
  [12, 13],
].map((ends, at) => way(10 + at, ends, 'natural=coastline'))

describe("a town's map", () => {
  const mapsOf = async (objects = [...TOWN, ...COAST], anchors = []) =>
    new StreetMaps('town', (await importStreets(xmlOf(objects))).streets, () => anchors)

  test('joins the pieces of a street, and has its districts', async () => {
    const named = (await mapsOf()).features().filter(({ name }) => name)
    expect(named.map(({ kind, name, parts }) => [kind, name, lineOf(parts[0]).length])).toEqual([
      ['primary', 'South Bank', 3],
      ['residential', 'North Bank', 2],
      ['district', 'Old Town', 1],
    ])
  })

  test.each([
    [0, 1, 2],
    [1, 0, 2],
    [2, 1, 0],
    [2, 0, 1],
  ])('has the sea offshore, from pieces of coast in the order %i %i %i', async (...order) => {
    const features = (await mapsOf([...TOWN, ...order.map((at) => COAST[at])])).features()
    const sea = features.filter(({ kind }) => kind === 'water').map(({ parts }) => parts.map(lineOf))
    expect([20.01, 20.029, 20.031, 20.045].map((lon) => isWet(sea, [lon, 10.001]))).toEqual([
      false,
      false,
      true,
      true,
    ])
  })

  test('tells stops that are off the streets from those that are far from them', async () => {
    const maps = await mapsOf(TOWN, [stopAt(10, 20.001), stopAt(9.998, 20.001), stopAt(9.99, 20.001)])
    expect(maps.strays()).toMatchObject([
      { position: [20.001, 9.99], metres: null },
      { position: [20.001, 9.998], metres: 222 },
    ])
  })

  test('names a point on a nameless way after the nearest street', async () => {
    const track = [node(7, 10.01, 20), way(5, [5, 7], 'highway=track')]
    const { places } = (await mapsOf([...TOWN, ...track])).sample
    const names = places.filter(({ lat }) => lat > 10.001).map(({ name }) => name)
    expect(new Set(names)).toEqual(new Set(['Off North Bank', 'Unnamed street']))
  })

  test.each([8000, 12])(
    'colours every street from a point on its own bank, with at most %i points',
    async (most) => {
      const { streets } = await importStreets(xmlOf(TOWN))
      const { places, opportunities, streets: sample } = sampleOf(streets, most)
      expect(places.length).toBeLessThanOrEqual(most)
      const kilometres = opportunities[0].values.reduce((sum, value) => sum + value)
      expect(kilometres).toBeCloseTo(streets.walking.totalMetres / 1000, 1)
      const fromBridge = (lat: number, lon: number) =>
        Math.sign(lat - 10.00025) *
        (haversine({ lat, lon }, { lat, lon: 20.02 }) + haversine({ lat, lon }, { lat: 10.00025, lon }))
      const walks = places.flatMap((place, at) =>
        sample.stretches[at]
          .flatMap(lineOf)
          .map(([lon, lat]) => Math.abs(fromBridge(lat, lon) - fromBridge(place.lat, place.lon))),
      )
      expect(Math.max(...walks)).toBeLessThanOrEqual(sample.within)
    },
  )
})
