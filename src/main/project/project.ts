import { createHash } from 'node:crypto'
import { basename, extname, resolve } from 'node:path'
import { Cancelled, InputError } from '../../core/errors'
import type { Pair } from '../../shared/api/scenario'
import { BASELINE } from '../../shared/baseline'
import type { SourceSummary } from '../../shared/overview'
import type { Scenario } from '../../shared/scenario'
import { createWhole } from '../../system/files'
import { type CompiledSource, COMPILER_VERSION } from '../../shared/content'
import { type Connection, createDatabase, damaged, explained, openDatabase } from './database'

export const PROJECT_EXTENSION = '.farefront'

/** Well below the largest value that SQLite stores. */
const CHUNK_BYTES = 32 * 2 ** 20

type Role = 'original' | 'compiled'

/** The kinds of JSON document in a project. */
export type DocumentKind = 'view' | 'scenarios' | 'pairs' | 'cost' | 'accessibility' | 'impact' | 'audit'

export interface StoredSource {
  summary: SourceSummary
  /** It was compiled by another version of the importers. */
  stale: boolean
}

const checksumOf = (bytes: Uint8Array): string => createHash('sha1').update(bytes).digest('hex')

/** One `.farefront` file. Each change is one transaction, so it happens whole or not at all. */
export class Project {
  /** Scenarios that count for this run alone, and are never stored. */
  readonly guestScenarios: Scenario[] = []

  private constructor(
    readonly path: string,
    private readonly database: Connection,
  ) {}

  static open(path: string): Project {
    return new Project(
      resolve(path),
      explained(path, () => openDatabase(path)),
    )
  }

  /** The file appears only once `fill` has finished, and never in place of another. */
  static create(path: string, fill: (project: Project) => void): Project {
    createWhole(path, (draft) => {
      const project = new Project(
        path,
        explained(path, () => createDatabase(draft)),
      )
      try {
        fill(project)
      } finally {
        project.close()
      }
    })
    return Project.open(path)
  }

  /** A project that is never stored, for a timetable that is read directly. */
  static inMemory(name: string): Project {
    return new Project(name, createDatabase(':memory:'))
  }

  get name(): string {
    return basename(this.path, extname(this.path))
  }

  get readOnly(): boolean {
    return this.database.readonly || this.connection.pragma('query_only', { simple: true }) === 1
  }

  close(): void {
    this.database.close()
  }

  /** Runs `change` as one transaction. */
  change<Result>(change: () => Result): Result {
    return explained(this.path, () => this.connection.transaction(change).immediate())
  }

  /** Runs `read` on one state of the file, whatever other windows and commands do meanwhile. */
  read<Result>(read: () => Result): Result {
    return explained(this.path, () => this.connection.transaction(read)())
  }

  /** Reads the whole file, so it is for before a large change, which could spread any damage. */
  checkIntact(): void {
    if (this.read(() => this.database.pragma('quick_check(1)', { simple: true })) !== 'ok')
      throw damaged(this.path)
  }

  sources(): StoredSource[] {
    const query = 'SELECT name, summary, compiler_version AS version FROM source ORDER BY id'
    return this.read(() =>
      this.database
        .prepare<[], { name: string; summary: string; version: number }>(query)
        .all()
        .map(({ name, summary, version }) => ({
          summary: { ...this.parsed<CompiledSource['summary']>(summary), name },
          stale: version !== COMPILER_VERSION,
        })),
    )
  }

  bytesOf(name: string, role: Role): Uint8Array {
    const chunks = 'FROM source_chunk JOIN source ON id = source WHERE name = ? AND role = ?'
    return this.read(() => {
      const size = this.database.prepare(`SELECT total(length(bytes)) ${chunks}`).pluck().get(name, role)
      const whole = new Uint8Array(Number(size))
      const query = `SELECT checksum, bytes ${chunks} ORDER BY position`
      let at = 0
      // One chunk at a time, so that a large source is in memory only once.
      for (const { checksum, bytes } of this.database
        .prepare<[string, Role], { checksum: string; bytes: Buffer }>(query)
        .iterate(name, role)) {
        if (checksumOf(bytes) !== checksum || at + bytes.length > whole.length) throw damaged(this.path)
        whole.set(bytes, at)
        at += bytes.length
      }
      if (at === 0) throw damaged(this.path)
      return whole
    })
  }

  /** Adds a source, or replaces the one of that name. */
  putSource(name: string, { summary, original, compiled }: CompiledSource): void {
    this.change(() => {
      const id = this.database
        .prepare(
          `INSERT INTO source (name, compiler_version, summary) VALUES (?, ?, ?)
           ON CONFLICT (name) DO UPDATE SET compiler_version = excluded.compiler_version, summary = excluded.summary
           RETURNING id`,
        )
        .pluck()
        .get(name, COMPILER_VERSION, JSON.stringify(summary))
      this.database.prepare('DELETE FROM source_chunk WHERE source = ?').run(id)
      const insert = this.database.prepare('INSERT INTO source_chunk VALUES (?, ?, ?, ?, ?)')
      for (const [role, bytes] of Object.entries({ original, compiled })) {
        for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
          const chunk = bytes.subarray(at, at + CHUNK_BYTES)
          insert.run(id, role, at / CHUNK_BYTES, checksumOf(chunk), chunk)
        }
      }
    })
  }

  putSummary({ name, ...summary }: SourceSummary): void {
    const query = 'UPDATE source SET summary = ? WHERE name = ?'
    this.change(() => this.database.prepare(query).run(JSON.stringify(summary), name))
  }

  removeSource(name: string): void {
    const { changes } = this.change(() =>
      this.database.prepare('DELETE FROM source WHERE name = ?').run(name),
    )
    if (changes === 0) throw new InputError(`The project has no file named "${name}".`)
  }

  /** By name, in the order in which they were first stored. */
  documents<Value>(kind: DocumentKind): Map<string, Value> {
    const query = 'SELECT name, json FROM document WHERE kind = ? ORDER BY rowid'
    const rows = this.read(() =>
      this.database.prepare<[string], { name: string; json: string }>(query).all(kind),
    )
    return new Map(rows.map(({ name, json }) => [name, this.parsed<Value>(json)]))
  }

  putDocument(kind: DocumentKind, name: string, value: unknown): void {
    const query = 'INSERT INTO document VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET json = excluded.json'
    this.change(() => this.database.prepare(query).run(kind, name, JSON.stringify(value)))
  }

  removeDocument(kind: DocumentKind, name: string): void {
    this.change(() =>
      this.database.prepare('DELETE FROM document WHERE kind = ? AND name = ?').run(kind, name),
    )
  }

  /** The baseline first. */
  scenarios(): Scenario[] {
    const stored = this.documents<Scenario[]>('scenarios').get('all') ?? [{ name: BASELINE, changes: [] }]
    return [...stored, ...this.guestScenarios]
  }

  changeScenarios(change: (scenarios: Scenario[]) => Scenario[]): Scenario[] {
    this.change(() => this.putDocument('scenarios', 'all', change(this.scenarios())))
    return this.scenarios()
  }

  pairs(): Pair[] {
    return this.documents<Pair[]>('pairs').get('saved') ?? []
  }

  /** Work that outlasts its project ends as cancelled. */
  private get connection(): Connection {
    if (!this.database.open) throw new Cancelled()
    return this.database
  }

  private parsed<Value>(json: string): Value {
    try {
      return JSON.parse(json) as Value
    } catch {
      throw damaged(this.path)
    }
  }
}
