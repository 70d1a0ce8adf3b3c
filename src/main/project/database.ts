import Database from 'better-sqlite3'
import { accessSync, closeSync, constants, openSync, readSync, statSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { InputError } from '../../core/errors'
import { createWhole, explainFileError, freePath } from '../../system/files'
import { APPLICATION_ID, MIGRATIONS } from './migrations'

export type Connection = Database.Database

const SQLITE_MAGIC = 'SQLite format 3\0'
const BUSY_WAIT_MS = 5000

/** Whether a file starts as every SQLite file does. */
export function isDatabase(path: string): boolean {
  try {
    if (!statSync(path).isFile()) return false
    const [file, head] = [openSync(path, 'r'), Buffer.alloc(SQLITE_MAGIC.length)]
    readSync(file, head)
    closeSync(file)
    return head.toString('latin1') === SQLITE_MAGIC
  } catch (error) {
    throw explainFileError(error, path)
  }
}

/** A new, empty project, in a file that does not exist yet or in `:memory:`. */
export function createDatabase(path: string, migrations = MIGRATIONS): Connection {
  const database = configured(new Database(path))
  database.pragma(`application_id = ${APPLICATION_ID}`)
  migrate(database, migrations)
  return database
}

/** Opens a project at the current version. An older one is first copied to a backup beside it. */
export function openDatabase(path: string, migrations = MIGRATIONS): Connection {
  const name = basename(path)
  if (!isDatabase(path)) throw new InputError(`${name} is not a Farefront project.`)
  const readonly = !isWritable(path)
  const database = new Database(path, { readonly, fileMustExist: true, timeout: BUSY_WAIT_MS })
  try {
    if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
      throw new InputError(`${name} is a database, but not a Farefront project.`)
    }
    const version = versionOf(database)
    if (version > migrations.length) {
      throw new InputError(
        `${name} was saved by a newer Farefront (format ${version}; this one reads up to ${migrations.length}). Update Farefront to open it.`,
      )
    }
    if (version === migrations.length) return configured(database)
    if (readonly) {
      const copy = configured(new Database(database.serialize()))
      database.close()
      migrate(copy, migrations)
      copy.pragma('query_only = ON')
      return copy
    }
    const backup = freePath(`${path.replace(/\.farefront$/i, '')} (format ${version} backup)`, '.farefront')
    createWhole(backup, (draft) => database.prepare('VACUUM INTO ?').run(draft))
    migrate(configured(database), migrations)
    return database
  } catch (error) {
    database.close()
    throw error
  }
}

export function explained<Result>(path: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw explainDatabaseError(error, path)
  }
}

/** A message for the faults of a project file that are not ours. */
export function explainDatabaseError(error: unknown, path: string): unknown {
  if (!(error instanceof Database.SqliteError)) return error
  const name = basename(path)
  const causes: Record<string, string> = {
    CORRUPT: damaged(path).message,
    NOTADB: damaged(path).message,
    FULL: `The disk is full, so ${name} was left as it was.`,
    READONLY: `${name} is read-only, so it was left as it was. Copy it to a folder that you can write to.`,
    BUSY: `${name} is being changed by another Farefront window or command. Try again when that has finished.`,
    CANTOPEN: `${name} cannot be opened in ${dirname(path)}.`,
    IOERR: `The disk failed to read or write ${name} (${error.code}); it may be full. The project was left as it was.`,
  }
  if (error.code === 'SQLITE_READONLY_DBMOVED')
    return new InputError(`${name} was moved or deleted while it was open. Open it again.`)
  const cause: string | undefined = causes[error.code.split('_')[1]]
  return cause ? new InputError(cause) : error
}

export function damaged(path: string): InputError {
  return new InputError(
    `${basename(path)} is damaged and was left as it is. Restore a copy, or import its timetables into a new project.`,
  )
}

/** SQLite's default rollback journal is kept: a commit survives a kill, and a closed project is one file. */
function configured(database: Connection): Connection {
  database.pragma('foreign_keys = ON')
  return database
}

function migrate(database: Connection, migrations: readonly string[]): void {
  database
    .transaction(() => {
      for (const migration of migrations.slice(versionOf(database))) database.exec(migration)
      database.pragma(`user_version = ${migrations.length}`)
    })
    .immediate()
}

function versionOf(database: Connection): number {
  return Number(database.pragma('user_version', { simple: true }))
}

/** A change needs the folder too, for the journal. */
function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK)
    accessSync(dirname(path), constants.W_OK)
    return (statSync(path).mode & 0o222) !== 0
  } catch {
    return false
  }
}
