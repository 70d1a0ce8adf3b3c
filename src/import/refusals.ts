import { InputError } from '../core/errors'
import type { Container } from './find'
import { REQUIRED_TABLES, tableName } from './gtfs/tables'

const WHAT_IS_READ =
  'Import a GTFS feed as a zip or a folder, connections, places or ridership as CSV or XLSX, zones as GeoJSON, a shapefile or a GeoPackage, or streets as .osm.pbf.'

/** What a file is, by how it starts, read as Latin-1. */
const KINDS: [RegExp, string][] = [
  [/^$/, 'is empty'],
  [/^%PDF/, 'is a PDF document'],
  [/^SQLite format 3/, 'is a database or a project file'],
  [
    /^(Rar!|7z\xbc\xaf|[^ -\xff]\x8b|BZh|\xfd7zXZ)/s,
    'is an archive other than a zip, and must be unpacked first',
  ],
  [/^(\xef\xbb\xbf)?\s*<(!doctype html|html)/i, 'is a web page, as a failed download often is'],
  [/^(\xef\xbb\xbf)?\s*<\?xml/, 'is an XML document'],
  [/^\xd0\xcf.\xe0/, 'is an old or password-locked Office file, and must be saved as XLSX or CSV first'],
]

/** `kind` follows the name, as in "is empty". */
export function refuseFile(name: string, kind: string): never {
  throw new InputError(`${name} ${kind}. ${WHAT_IS_READ}`)
}

/** Returns only for a file that does not start like a kind that cannot be read. */
export function refuseForeignFile(name: string, bytes: Uint8Array): void {
  const start = Buffer.from(bytes.subarray(0, 512)).toString('latin1')
  const kind = KINDS.find(([pattern]) => pattern.test(start))?.[1]
  if (kind) refuseFile(name, kind)
}

/** For a zip or folder in which no feed was found. */
export function refuseContainer({ label, files }: Container): never {
  const tables = new Set(files.map(tableName))
  const missing = REQUIRED_TABLES.filter((name) => !tables.has(name)).map((name) => `${name}.txt`)
  let kind = `is not a GTFS feed: ${missing.length > 0 ? `it lacks ${missing.join(', ')}` : 'its tables are in different folders'}`
  if (files.some((file) => file.path === 'content.xml' || file.path === 'xl/workbook.bin'))
    kind = 'is a spreadsheet or document that must be saved as XLSX or CSV first'
  if (files.some((file) => /\.(osm|pbf)$/i.test(file.path)))
    kind = 'holds a file of OpenStreetMap, which must be imported by itself, unpacked'
  refuseFile(label, kind)
}
