import { cpus, totalmem } from 'node:os'
import { bartAudit, hartAudit } from './audit'
import { largeCity, queryCities } from './cities'
import { designedFares } from './fares'
import { importHart, openHart, queryHart } from './hart'
import { bartImpact, cityImpact } from './impact'
import { bartLoads, hartLoads } from './loads'
import { baseMap, map } from './map'
import { bestMatrix, longWalkMatrix, manila, medianMatrix, streetMatrix } from './matrices'
import { national } from './national'
import { paper } from './paper'
import { importExtract, importLargeExtract, walking } from './streets'

const PARTS: Record<string, () => void | Promise<void>> = {
  import: importHart,
  open: openHart,
  hart: queryHart,
  cities: queryCities,
  fares: designedFares,
  large: largeCity,
  national,
  paper,
  map,
  'base-map': baseMap,
  matrix: bestMatrix,
  median: medianMatrix,
  'long-walks': longWalkMatrix,
  'street-matrix': streetMatrix,
  manila,
  impact: bartImpact,
  'city-impact': cityImpact,
  loads: bartLoads,
  'hart-loads': hartLoads,
  audit: bartAudit,
  'city-audit': hartAudit,
  extract: () => void importExtract(),
  'large-extract': importLargeExtract,
  walking,
}

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)
const unknown = wanted.find((name) => !(name in PARTS))
if (unknown)
  throw new Error(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(', ')}.`)

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}\n`,
)
console.log('| Work | Measured | Target |\n| --- | --- | --- |')
for (const name of wanted) await PARTS[name]()
