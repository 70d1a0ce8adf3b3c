import { join } from 'node:path'
import { expect, test } from 'vitest'
import { matchIds, withJoined } from '../../core/analysis/joined-table'
import { unpackOutlines } from '../../core/analysis/outlines'
import { InputError } from '../../core/errors'
import { haversine } from '../../core/geo'
import { UNWATCHED } from '../../core/task'
import { holds, type Ring } from '../../shared/polygons'
import { looksLikeRate } from '../../shared/zones'
import { layGrid, readJoined, readSources, rereadSource } from '..'
import type { ImportedSource } from '../source'
import { folderOf } from '../testing/feeds'
import { box, geoPackageOf, shapefileOf } from '../testing/layers'
import { importPlaces, pathOf, workbookOf } from '../testing/sources'
import { HexagonGrid } from './hexagons'
import { projectionOf } from './projection'

const geographic = (datum: string, axis: number, flattening: number) =>
  `GEOGCS["GCS",DATUM["D_${datum}",SPHEROID["S",${axis},${flattening}]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]`
const DEGREES = geographic('WGS_1984', 6378137, 298.257223563)

const placesOf = (source: ImportedSource) => (source.kind === 'places' ? source.table : expect.unreachable())
const zonesOf = (zones: [properties: object, ...rings: Ring[]][], rest = {}) =>
  importPlaces(
    JSON.stringify({
      type: 'FeatureCollection',
      features: zones.map(([properties, ...coordinates]) => ({
        type: 'Feature',
        properties,
        geometry: { type: 'Polygon', coordinates },
      })),
      ...rest,
    }),
  )

const parts = {
  // The hole comes first, and runs the same way as its outer ring.
  ...shapefileOf(
    [
      [box(1, 1, 3, 3), box(0, 0, 4, 4)],
      [box(5, 0, 6, 1), box(7, 0, 9, 2)],
    ],
    ['OBJECTID', 'STATEFP', 'GEOID20', 'NAME', 'jobs'],
    [
      ['1', '06', '06001', '\xcc\xe8\xf0', '5'],
      ['2', '06', '06002', 'B', '7'],
    ],
  ),
  'zones.prj': DEGREES,
  'zones.cpg': 'ANSI 1251',
}
const readShapes = (files: object) => readSources(join(folderOf({ ...files }), 'zones.shp'), UNWATCHED)

test('a shapefile keeps its ids, names, holes and parts, and reads the same from what is stored', async () => {
  const [source] = await readShapes(parts)
  const table = placesOf(source)
  expect(table.places.map(({ id, name }) => [id, name])).toEqual([
    ['06001', 'Мир'],
    ['06002', 'B'],
  ])
  expect(table.opportunities).toMatchObject([{ name: 'jobs', values: [5, 7] }])
  const outlines = unpackOutlines(table.outlines ?? expect.unreachable())
  expect(outlines).toEqual([[[box(0, 0, 4, 4), box(1, 1, 3, 3)]], [[box(7, 0, 9, 2)], [box(5, 0, 6, 1)]]])
  const [ringShaped, inTwo] = table.places.map(({ position }) => position ?? expect.unreachable())
  expect(holds(outlines[0], [ringShaped.lon, ringShaped.lat])).toBe(true)
  expect(inTwo).toEqual({ lon: expect.closeTo(7.5), lat: expect.closeTo(0.9) })
  expect(placesOf(await rereadSource(source.fileName, source.original, UNWATCHED))).toEqual(table)
})

test.each([
  ['lacks its .prj file', { 'zones.prj': '' }],
  ['lacks its .dbf file', { 'zones.dbf': '' }],
  ['"Mine", which is unknown', { 'zones.prj': 'LOCAL_CS["Mine"]' }],
  ['feature 2: the file is cut off', { 'zones.shp': parts['zones.shp'].subarray(0, -9) }],
  ['has 2 features, but its .dbf has 1', { 'zones.dbf': shapefileOf([], ['id'], [['1']])['zones.dbf'] }],
  ['feature 1: its coordinates do not fit "GCS"', shapefileOf([[box(5e5, 4e6, 6e5, 5e6)]], ['id'], [['1']])],
])('a shapefile that %s', async (message, changed) => {
  await expect(readShapes({ ...parts, ...changed })).rejects.toThrow(message)
})

test('a damaged byte of a shapefile gives zones or a refusal', { tags: 'long' }, async () => {
  for (const name of ['zones.shp', 'zones.shx', 'zones.dbf'] as const) {
    for (let at = 0; at < Math.min(170, parts[name].length); at += 5) {
      const damaged = Buffer.from(parts[name]).fill(0xff, at, at + 1)
      const outcome = await readShapes({ ...parts, [name]: damaged }).catch((error: unknown) => error)
      expect(outcome instanceof InputError || Array.isArray(outcome), `${name} ${at}`).toBe(true)
    }
  }
})

test('each layer of a GeoPackage is a set, and one with no projection is reported', async () => {
  const bytes = geoPackageOf({
    north: { code: 32631, ring: box(499_900, -100, 500_100, 100) },
    plain: { code: 4326, ring: box(1, 1, 3, 3) },
    nowhere: { code: 0, ring: box(1, 1, 3, 3) },
  })
  const sources = await readSources(pathOf(bytes, 'city.gpkg'), UNWATCHED)
  expect(sources).toMatchObject([
    {
      layer: 'north',
      table: { places: [{ id: '007', position: { lon: expect.closeTo(3, 7), lat: expect.closeTo(0, 7) } }] },
    },
    { layer: 'plain', table: { opportunities: [{ name: 'jobs', values: [12] }] } },
  ])
  expect(sources[0].problems[0].examples[0].detail).toContain('nowhere has no projection')
  await expect(readSources(pathOf(bytes.subarray(0, 5000), 'city.gpkg'), UNWATCHED)).rejects.toThrow(
    'cut off',
  )
})

test('an Esri datum is shifted as its EPSG code is, and one that is not known is said to be', () => {
  const [lon, lat] = [4.35, 50.85]
  for (const [datum, code] of [
    ['Belge_1972', 4313],
    ['European_1950', 4230],
  ] as const) {
    const byName = projectionOf('', { text: geographic(datum, 6378388, 297) }).toDegrees([lon, lat])
    expect(byName).toEqual(
      projectionOf('', { code })
        .toDegrees([lon, lat])
        .map((each) => expect.closeTo(each, 6)),
    )
    expect(haversine({ lon, lat }, { lon: byName[0], lat: byName[1] })).toBeGreaterThan(80)
  }
  expect(projectionOf('', { text: geographic('Atlantis', 6378388, 297) }).lacksShift).toBe(true)
})

test('GeoJSON may be projected, and its broken polygons are kept and named', async () => {
  const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::31982' } }
  const projected = await zonesOf([[{ id: 'A' }, box(499_900, 9_999_900, 500_100, 10_000_100)]], { crs })
  expect(projected.places[0].position).toEqual({ lon: expect.closeTo(-51, 7), lat: expect.closeTo(0, 7) })

  const bowTie: Ring = [
    [1, 1],
    [3, 3],
    [3, 1],
    [1, 3],
  ]
  const broken = await zonesOf([
    [{ id: 'A' }, bowTie],
    [{ id: 'B' }, box(5, 6, 5, 6)],
  ])
  expect(broken.problems).toEqual([
    expect.stringContaining('crosses itself'),
    expect.stringContaining('no area'),
  ])
  expect(broken.places.map(({ id }) => id)).toEqual(['A', 'B'])
})

test('ids that differ in form match only one to one', () => {
  expect(matchIds(['04310002', '1001'], ['1.001', '4.310.002'])).toEqual([1, -1])
  expect(matchIds(['01', '1', '02', '002', '03', '04'], ['1', '2', '1400000US03', '4.0'])).toEqual([
    -1, 0, -1, -1, 2, 3,
  ])
})

test('a table joins by whichever key the zones have, and what does not match is counted', async () => {
  const zones = await zonesOf(
    [1, 2, 3].map((at) => [{ OBJECTID: at, GEOID20: `0600${at}` }, box(at, 1, at + 1, 2)]),
  )
  const original = await workbookOf({
    Notes: [['Source'], ['Invented']],
    Data: [
      ['People by tract'],
      ['row', 'tract', 'people', 'median_age'],
      [1, 6003, 30, -666666666],
      [2, 6001, 10, 41],
      [3, 7000, 5, 20],
    ],
  })
  const origin = { fileName: 'census.xlsx', original }
  const source = await readJoined(origin, { zones: 'tracts' }, zones, UNWATCHED)
  if (source.kind !== 'joined') expect.unreachable()
  expect(source.join).toEqual({ zones: 'tracts', key: 'GEOID20', column: 'tract', sheet: 1 })
  expect(source.counts.slice(0, 3).map(({ count }) => count)).toEqual([2, 1, 1])
  const joined = withJoined(zones, [{ name: 'census', model: source.table }])
  expect(joined.opportunities.slice(-2)).toEqual([
    { name: 'people', values: [10, 0, 30], blanks: [1] },
    { name: 'median_age', values: [41, 0, 0], blanks: [1, 2] },
  ])
  expect(joined.notes).toEqual([expect.stringContaining('no row for 1 of the 3 zones')])
  expect(await readJoined(origin, source.join ?? expect.unreachable(), null, UNWATCHED)).toMatchObject({
    table: source.table,
  })
  await expect(readJoined(origin, { zones: 'tracts', column: 'people' }, zones, UNWATCHED)).rejects.toThrow(
    'No id in',
  )
})

test('the overlap of a zone and a hexagon is what a count of points gives', () => {
  const grid = new HexagonGrid([{ lon: 10.01, lat: 50.01 }], 600, 1500, UNWATCHED)
  const outline = [
    [
      [
        [10, 50],
        [10.02, 50.002],
        [10.008, 50.009],
        [10.02, 50.02],
        [10, 50.018],
      ] as Ring,
      box(10.002, 50.004, 10.005, 50.012),
    ],
  ]
  const { area, parts } = grid.overlaps(outline)
  const points = Array.from({ length: 150 ** 2 }, (_, at): [number, number] => [
    10 + ((at % 150) + 0.5) / 7500,
    50 + (Math.floor(at / 150) + 0.5) / 7500,
  ]).filter((point) => holds(outline, point))
  grid.cells.forEach(({ ring }, cell) => {
    const share = points.filter((point) => holds([[ring]], point)).length / points.length
    expect(Math.abs((parts.get(cell) ?? 0) / area - share)).toBeLessThan(0.003)
  })
  expect(grid.overlaps([[grid.cells[0].ring]]).area / ((Math.sqrt(3) / 2) * 600 ** 2)).toBeCloseTo(1, 3)
})

test('a grid shares out counts, averages rates by people, and says what falls outside', async () => {
  const zones = await zonesOf([
    [{ id: 'west', population: 300, median_income: 10, density: 10 }, box(0.999, 1, 1, 1.001)],
    [{ id: 'east', population: 100, median_income: 50, density: 50 }, box(1, 1, 1.001, 1.001)],
    [{ id: 'blank', population: 100, median_income: null, density: null }, box(1, 0.999, 1.001, 1)],
    [{ id: 'far', population: 125, median_income: 99, density: 99 }, box(2, 2, 2.1, 2.1)],
  ])
  const request = { size: 1000, margin: 0, zones: 'tracts' }
  const source = await layGrid(request, [{ lon: 1, lat: 1 }], zones, UNWATCHED)
  const { opportunities, notes } = placesOf(source)
  expect(opportunities.map(({ values }) => values)).toEqual(
    [500, 20, 30].map((each) => [expect.closeTo(each, 6)]),
  )
  expect(notes?.[0]).toContain('left out: 125 of population (20.0%)')
  expect(placesOf(await rereadSource(source.fileName, source.original, UNWATCHED))).toEqual(placesOf(source))
})

test('rates and medians are told from counts by their names', () => {
  const rates = [
    'median_income',
    'pctPoor',
    'Poverty rate',
    '% minority',
    'income',
    'cars_per_home',
    'renda_média',
  ]
  expect([...rates, 'low_income', 'persons', 'generated', 'medical', 'jobs'].filter(looksLikeRate)).toEqual(
    rates,
  )
})
