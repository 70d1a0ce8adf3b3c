import { InputError } from '../core/errors'

/** Each is well above what the largest cities publish, or for a cut, countries. docs/input.md lists them. */
export const LIMITS = {
  /** A file as given, a folder's tables once zipped, or all the zips inside a zip. The project stores them. */
  fileBytes: 2e9,
  /** The tables of one import, unpacked. */
  unpackedBytes: 4e9,
  /** The same where feeds are cut to an area, and the rows of any one table then. Those that are kept have the limits below. */
  cutBytes: 40e9,
  cutRows: 500e6,
  /** What is kept of a file of streets. */
  streetBytes: 500e6,
  /** A GeoJSON file, or a workbook's sheets once unpacked. Each is parsed whole. */
  documentBytes: 300e6,
  /** Rows times columns of a workbook's sheets, blank cells included. */
  workbookCells: 20e6,
  /** Files in one zip or folder. */
  files: 10_000,
  /** Zips around a table: a zip of feed zips is two. */
  zipDepth: 3,
  rowBytes: 100_000,
  /** Rows of a table that is kept as objects. */
  rows: 3e6,
  /** Rows of a table that is kept in typed columns: stop times, shape points and edges. */
  compactRows: 40e6,
  /** The vertices of an edge list, and likewise its lines. */
  vertices: 10e6,
  /** Places times further columns. */
  placeCells: 50e6,
  callsInTrip: 10_000,
  /** Runs that frequencies.txt makes, and the calls of those runs. */
  frequencyRuns: 5e6,
  frequencyCalls: 200e6,
  /** In the area that is kept of a file of streets: nodes, and likewise ways and relations. */
  streetObjects: 40e6,
  /** Tags, and likewise nodes along ways. */
  streetParts: 100e6,
  /** Different keys and values, and likewise members of relations. */
  streetTexts: 10e6,
} as const

export function inFigures(count: number): string {
  return count.toLocaleString('en-US')
}

export function inByteUnits(bytes: number): string {
  if (bytes >= 1e9) return `${bytes / 1e9} GB`
  return bytes >= 1e6 ? `${bytes / 1e6} MB` : `${bytes / 1e3} kB`
}

export const CUT_ADVICE = ' Cut the feed to an area: draw one in the window, or use import --area.'

/** `excess` completes "… has more than", as in "10,000 files". */
export function pastLimit(subject: string, excess: string, advice = ''): InputError {
  return new InputError(
    `${subject} has more than ${excess}, which is the most that can be imported.${advice}`,
  )
}
