import { InputError } from '../../core/errors'
import type { Container } from './find'
import { REQUIRED_TABLES, tableName } from './gtfs/tables'

const WHAT_IS_READ = 'Import a GTFS feed, as a zip or a folder.'

/** What a file is, by how it starts, read as Latin-1. */
const KINDS: [RegExp, string][] = [
  [/^$/, 'is empty'],
  [/^%PDF/, 'is a PDF document'],
  [/^SQLite format 3/, 'is a database or a project file'],
  [/^(Rar!|7z\xbc\xaf|.\x8b|BZh|\xfd7zXZ)/s, 'is an archive other than a zip, and must be unpacked first'],
  [/^(\xef\xbb\xbf)?\s*<(!doctype html|html)/i, 'is a web page, as a failed download often is'],
  [
    /^[^\n]*\b(stop_id|trip_id|route_id|agency_name|service_id)\b/,
    'is one table of a feed, not the whole feed',
  ],
]

export function refuseFile(name: string, bytes: Uint8Array): never {
  const start = Buffer.from(bytes.subarray(0, 512)).toString('latin1')
  const kind = KINDS.find(([pattern]) => pattern.test(start))?.[1] ?? 'is not a zip'
  throw new InputError(`${name} ${kind}. ${WHAT_IS_READ}`)
}

/** For a zip or folder in which no feed was found. */
export function refuseContainer({ label, files }: Container): never {
  const tables = new Set(files.map(tableName))
  const missing = REQUIRED_TABLES.filter((name) => !tables.has(name)).map((name) => `${name}.txt`)
  let kind = `is not a GTFS feed: ${missing.length > 0 ? `it lacks ${missing.join(', ')}` : 'its tables are in different folders'}`
  if (tables.has('fares_per_type')) kind = 'is an r5r fare structure, which cannot be imported'
  if (files.some((file) => file.path === 'xl/workbook.xml'))
    kind = 'is an Excel workbook, which cannot be imported'
  throw new InputError(`${label} ${kind}. ${WHAT_IS_READ}`)
}
