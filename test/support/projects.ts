import Database from 'better-sqlite3'
import { lines } from '../../src/import/testing/feeds'
import { fileWith } from './program'

export function withDatabase<T>(path: string, work: (database: Database.Database) => T) {
  const database = new Database(path)
  try {
    return work(database)
  } finally {
    database.close()
  }
}

/** What SQLite itself makes of a project: its soundness, version, and each source with the size of its chunks. */
export const inspect = (path: string) =>
  withDatabase(path, (database) => ({
    check: database.pragma('integrity_check', { simple: true }),
    version: database.pragma('user_version', { simple: true }),
    sources: database
      .prepare('SELECT name, sum(length(bytes)) FROM source JOIN source_chunk ON id = source GROUP BY id')
      .raw()
      .all()
      .map(String),
  }))

/** Some 6 MB in a project, so that storing it takes long enough to be hit. */
export const manyPlaces = () =>
  fileWith(
    'many.csv',
    lines(
      'id,name,lat,lon',
      Array.from({ length: 20_000 }, (_, at) => `p${at},${'n'.repeat(100)},10.${at},20`).join('\n'),
    ),
  )
