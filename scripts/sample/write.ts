import { writeFile } from 'node:fs/promises'
import { UNWATCHED } from '../../src/core/task'
import { fileInMemory } from '../../src/import/bytes/file'
import { zipFiles } from '../../src/import/bytes/zip'
import { INVENTED } from '../../src/import/osm'
import { writePbf } from '../../src/import/osm/write'
import { CITY_NAME, QUESTION } from './city'
import { sampleMap } from './map'
import { sampleTables } from './tables'
import { buildZones, ridershipFile, zonesFile } from './zones'

const resource = (name: string): URL => new URL(`../../resources/${name}`, import.meta.url)

const files = Object.entries(sampleTables()).map(([name, text]) => fileInMemory(name, Buffer.from(text)))
await writeFile(resource('sample.zip'), await zipFiles('sample.zip', files, UNWATCHED))
await writeFile(resource('sample-streets.osm.pbf'), writePbf(sampleMap(), INVENTED, UNWATCHED))
const zones = buildZones()
await writeFile(resource('sample-zones.geojson'), zonesFile(zones))
await writeFile(resource('sample-ridership.csv'), ridershipFile(zones))
await writeFile(
  resource('sample.json'),
  `${JSON.stringify({ name: CITY_NAME, question: QUESTION }, null, 2)}\n`,
)
