import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { unpack } from '../../src/core/packing'
import { anchorsOf } from '../../src/core/streets/coverage'
import { UNWATCHED } from '../../src/core/task'
import { NONE } from '../../src/core/transit/feed'
import { readSources } from '../../src/import'
import { readWhole } from '../../src/import/bytes/file'
import { listZip } from '../../src/import/bytes/unzip'
import { INVENTED, readStreets, rereadStreets } from '../../src/import/osm'
import { writePbf } from '../../src/import/osm/write'
import { importStreets } from '../../src/import/testing/streets'
import { CITY_NAME, QUESTION } from './city'
import { buildLand, isDry } from './land'
import { sampleMap } from './map'
import { buildNetwork } from './network'
import { sampleTables } from './tables'
import { buildZones, ridershipFile, zonesFile } from './zones'

const resource = (name: string) => join(import.meta.dirname, '../../resources', name)

// Tables are compared, not the zip's bytes, which differ from one build of zlib to another.
test('the committed sample is what `npm run sample` writes', async () => {
  const files = await listZip('sample.zip', new Uint8Array(readFileSync(resource('sample.zip'))), UNWATCHED)
  const tables = sampleTables()
  expect(files.map((file) => file.path)).toEqual(Object.keys(tables).sort())
  for (const file of files) {
    expect(Buffer.from(tables[file.path]).equals(await readWhole(file, UNWATCHED)), file.path).toBe(true)
  }
  expect(JSON.parse(readFileSync(resource('sample.json'), 'utf8'))).toEqual({
    name: CITY_NAME,
    question: QUESTION,
  })
})

test('the sample imports with no problems, and its places and routes can be told apart', async () => {
  const [{ feed, problems }] = await readSources(resource('sample.zip'), UNWATCHED)
  const places = feed.stops.filter((stop) => stop.station === NONE)
  expect(problems).toEqual([])
  expect(places.map((place) => place.id)).toEqual(expect.arrayContaining([QUESTION.from, QUESTION.to]))
  expect(new Set(places.map((place) => place.name)).size).toBe(places.length)
  expect(new Set(feed.routes.map((route) => route.color)).size).toBe(feed.routes.length)
})

test('the committed streets are what the script writes, reach every stop, and are credited as invented', async () => {
  const [{ feed }] = await readSources(resource('sample.zip'), UNWATCHED)
  const anchors = anchorsOf([feed], [])
  const committed = await readStreets(resource('sample-streets.osm.pbf'), anchors, UNWATCHED)
  const written = await importStreets(writePbf(sampleMap(), INVENTED, UNWATCHED), anchors, 'new.osm.pbf')
  expect(Buffer.from(written.original).equals(committed.original)).toBe(true)
  expect(committed.summary).toMatchObject({ publishers: ['Invented streets'], problems: [] })
  const { compiled } = await rereadStreets({ name: '', ...committed.summary }, committed.original, UNWATCHED)
  expect(unpack(compiled)).toMatchObject({ isInvented: true, area: written.streets.area })
})

test('the committed zones and trips are what the script writes, and import with no problems', async () => {
  const zones = buildZones()
  expect(new Set(zones.map(({ properties }) => properties.name)).size).toBe(zones.length)
  for (const [name, text, kind] of [
    ['sample-zones.geojson', zonesFile(zones), 'places'],
    ['sample-ridership.csv', ridershipFile(zones), 'ridership'],
  ]) {
    expect(readFileSync(resource(name), 'utf8').replaceAll('\r', '')).toBe(text)
    expect(await readSources(resource(name), UNWATCHED)).toMatchObject([{ kind, problems: [] }])
  }
})

test('no stop lies in the water', () => {
  const network = buildNetwork()
  const land = buildLand(network)
  expect(network.stops.filter(({ at }) => !isDry(land, at))).toEqual([])
})
