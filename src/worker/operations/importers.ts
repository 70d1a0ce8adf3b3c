/** The importers are most of a worker's code, and a search needs none of them, so they load on first use. */
export function importers(): Promise<typeof import('../../import')> {
  return import('../../import')
}

export function streetImporter(): Promise<typeof import('../../import/osm')> {
  return import('../../import/osm')
}

export function compiler(): Promise<typeof import('../../import/compile')> {
  return import('../../import/compile')
}
