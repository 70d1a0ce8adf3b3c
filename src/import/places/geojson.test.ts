import { expect, test } from 'vitest'
import { importPlaces } from '../testing/sources'

const point = (lon: number, lat: number) => ({ type: 'Point', coordinates: [lon, lat] })
const box = (west: number, south: number, east: number, north: number) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
]
const collection = (features: object[], rest = {}) =>
  JSON.stringify({
    type: 'FeatureCollection',
    features: features.map((each) => ({ type: 'Feature', ...each })),
    ...rest,
  })
const crs = (name: string) => ({ crs: { type: 'name', properties: { name } } })

test('ids, names and opportunities come from the features', async () => {
  const features = [
    { id: 1, properties: { id: 'A', name: 'Praça', jobs: 5, kind: 'square' }, geometry: point(2, 1) },
    { id: 2, properties: { jobs: '7', schools: 1 }, geometry: point(4, 3) },
    { id: 2, properties: null, geometry: null },
  ]
  expect(await importPlaces('\ufeff' + collection(features, crs('urn:ogc:def:crs:OGC:1.3:CRS84')))).toEqual({
    places: [
      { id: 'A', name: 'Praça', position: { lat: 1, lon: 2 } },
      { id: '2', name: '2', position: { lat: 3, lon: 4 } },
    ],
    opportunities: [
      { name: 'jobs', values: [5, 7] },
      { name: 'schools', values: [0, 1] },
    ],
    problems: ['skipped table.csv: A place has the same id as an earlier one.'],
  })
})

test.each([
  ['a square', 'Polygon', [box(10, 20, 12, 22)], 11, 21],
  [
    'uneven corners',
    'Polygon',
    [
      [
        [0, 0],
        [1, 0],
        [2, 0],
        [3, 0],
        [0, 6],
        [0, 0],
      ].reverse(),
    ],
    1,
    2,
  ],
  ['a hole', 'Polygon', [box(0, 0, 4, 2), box(0, 0, 2, 2)], 3, 1],
  ['two parts', 'MultiPolygon', [[box(0, 0, 1, 1)], [box(3, 0, 6, 1)]], 3.5, 0.5],
  ['the 180th meridian', 'Polygon', [box(179, 0, -177, 2)], -179, 1],
  ['no area', 'Polygon', [box(5, 6, 5, 6)], 5, 6],
  [
    'two points',
    'MultiPoint',
    [
      [1, 1],
      [3, 5],
    ],
    2,
    3,
  ],
])('the centroid with %s', async (_, type, coordinates, lon, lat) => {
  const { places } = await importPlaces(collection([{ geometry: { type, coordinates } }]))
  expect(places).toEqual([
    { id: '1', name: '1', position: { lat: expect.closeTo(lat, 9), lon: expect.closeTo(lon, 9) } },
  ])
})

test.each([
  [
    '"EPSG:99999", which is unknown',
    collection([{ geometry: point(1, 1) }], crs('urn:ogc:def:crs:EPSG::99999')),
  ],
  [
    'feature 1: latitude 6000 and longitude 5000 are out of range',
    collection([{ geometry: point(5000, 6000) }]),
  ],
  [
    'feature 1: the LineString is not a point',
    collection([{ geometry: { type: 'LineString', coordinates: box(0, 0, 1, 1) } }]),
  ],
  [
    'feature 1: the Point has unreadable coordinates',
    collection([{ geometry: { type: 'Point', coordinates: ['1'] } }]),
  ],
  ['is JSON that is cut off', collection([{ geometry: point(1, 1) }]).slice(0, -5)],
  ['is JSON, but has no GeoJSON features', '[{"lat": 1}]'],
  ['is an answer from Overpass in JSON', '{"generator": "Overpass API 0.7", "elements": []}'],
  ['has no places', collection([])],
])('%s', async (message, text) => {
  await expect(importPlaces(text)).rejects.toThrow(message)
})
