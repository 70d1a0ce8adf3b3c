import { InputError } from '../../core/errors'
import { subtask, type Task, UNWATCHED } from '../../core/task'
import type { Caution, Feed } from '../../core/transit/feed'
import { baseName, type InputFile } from '../bytes/file'
import { CUT_ADVICE, inFigures, LIMITS, pastLimit } from '../limits'
import { type Fault, ProblemLog, skipped } from '../problems'
import type { Cell } from '../table/cell'
import { type Layout, readTable, type RowVisitor } from '../table/read'
import { TripCautions } from './trip-cautions'
import { UnusedData } from './unused'

export const REQUIRED_TABLES = ['agency', 'stops', 'routes', 'trips', 'stop_times']

/** What is kept of a feed that is cut to an area. */
export interface Part {
  /** Gives what tells whether the current row of a table is kept. */
  filter(table: string, cells: Record<string, Cell>): () => boolean
  otherRoutes: ReadonlySet<string>
  otherZones: ReadonlySet<string>
  otherNetworks: ReadonlySet<string>
}

/** How often finding such a part streams the largest tables, for the sake of progress. */
const SCANS = 2

const SECOND_FILE = skipped('Two files hold the same table.', 'Only one was read.')

/** `stops` for `feed/Stops.CSV`. Null for a file that is no table. */
export function tableName(file: InputFile): string | null {
  return /^(.+?)(\.txt|\.csv){1,2}$/.exec(baseName(file.path).toLowerCase())?.[1] ?? null
}

/** The tables of one feed, by name, with the log and the progress of reading them. */
export class FeedTables {
  /** For service that is left out, and calls that are in doubt. */
  readonly trips = new TripCautions()
  private readonly files = new Map<string, InputFile>()
  private readonly totalBytes: number
  private bytesRead = 0
  private readonly opened = new Set<string>()
  private readonly unused = new UnusedData()
  private readonly cautions: Caution[] = []

  constructor(
    readonly feedName: string,
    files: InputFile[],
    readonly task: Task,
    readonly log: ProblemLog,
    readonly part: Part | null = null,
  ) {
    const isCsv = (file: InputFile): number => Number(/\.csv$/i.test(file.path))
    for (const file of [...files].sort((a, b) => isCsv(a) - isCsv(b))) {
      const name = tableName(file)
      if (name === null) continue
      if (this.has(name)) log.add(SECOND_FILE, baseName(file.path), null, `${this.fileName(name)} was read`)
      else this.files.set(name, file)
    }
    this.totalBytes = [...this.files.values()].reduce((sum, file) => sum + file.size, 1)

    const missing = REQUIRED_TABLES.filter((name) => !this.has(name)).map((name) => `${name}.txt`)
    if (!this.has('calendar') && !this.has('calendar_dates'))
      missing.push('calendar.txt (or calendar_dates.txt)')
    if (missing.length > 0)
      throw new InputError(`${feedName} lacks ${missing.join(', ')}, which a GTFS feed needs.`)
  }

  has(table: string): boolean {
    return this.files.has(table)
  }

  /** As the feed spells it. */
  fileName(table: string): string {
    return baseName(this.files.get(table)?.path ?? `${table}.txt`)
  }

  label(table: string): string {
    return this.files.get(table)?.label ?? this.feedName
  }

  /** A table that the feed lacks has no rows. A required one with nothing in it is refused. */
  async read<Column extends string>(
    table: string,
    layout: Layout<Column>,
    visit: RowVisitor<Column>,
  ): Promise<void> {
    const file = this.files.get(table)
    if (!file) return
    const from = this.bytesRead / this.totalBytes
    this.bytesRead += file.size
    const task = subtask(this.task, from, this.bytesRead / this.totalBytes)
    const isFirstReading = !this.opened.has(table)
    this.opened.add(table)
    let watch: (() => void) | undefined
    const { part } = this
    const { maxRows = LIMITS.rows } = layout
    const limits = part ? { maxRows: LIMITS.cutRows } : { advice: table.startsWith('fare') ? '' : CUT_ADVICE }
    let isKept: (() => boolean) | undefined
    let kept = 0
    const rows = await readTable(file, { ...layout, ...limits }, { task, log: this.log }, (cells, row) => {
      if (part && !(isKept ??= part.filter(table, cells))()) return
      if (part && ++kept > maxRows) throw pastLimit(file.label, `${inFigures(maxRows)} rows to keep`)
      if (isFirstReading) (watch ??= this.unused.watch(table, file, row))()
      visit(cells, row)
    })
    // On-demand service can do without stops.
    if (rows === 0 && REQUIRED_TABLES.includes(table) && table !== 'stops') {
      throw new InputError(`${file.label} has no rows.`)
    }
  }

  /** Streams a table to find a part of the feed. Its faults are left for `read` to report. */
  async scan<Column extends string>(
    table: string,
    layout: Layout<Column>,
    visit: RowVisitor<Column>,
  ): Promise<void> {
    const file = this.files.get(table)
    if (!file) return
    const share = (): number => Math.min(1, this.bytesRead / this.totalBytes / SCANS)
    const from = share()
    this.bytesRead += file.size
    const context = { task: subtask(this.task, from, share()), log: new ProblemLog() }
    await readTable(
      file,
      { ...layout, maxRows: table === 'stops' ? LIMITS.rows : LIMITS.cutRows },
      context,
      visit,
    )
  }

  /** Whether the header names a column, even one that is blank throughout. For a table that was read without fault. */
  async hasColumn(table: string, column: string): Promise<boolean> {
    const file = this.files.get(table)
    if (!file) return false
    try {
      await readTable(file, { required: [column] }, { task: UNWATCHED, log: new ProblemLog() }, () => {})
      return true
    } catch (error) {
      if (error instanceof InputError) return false
      throw error
    }
  }

  /** Has the answers that it could change say something. The summary needs a `report` besides. */
  caution(caution: Caution): void {
    const isRepeated = (known: Caution): boolean => JSON.stringify(known) === JSON.stringify(caution)
    if (!this.cautions.slice(-1).some(isRepeated)) this.cautions.push(caution)
  }

  /** Once all is read: reports the data that was not, and gives every caution. */
  async finish(feed: Feed): Promise<Caution[]> {
    const quiet = { checkpoint: () => this.task.checkpoint(), progress: () => this.task.checkpoint() }
    for (const [table, file] of this.files)
      if (!this.opened.has(table)) await this.unused.addTable(table, file, quiet)
    return [...this.cautions, ...this.trips.list(feed.services), ...this.unused.report(feed, this.log)]
  }

  /** For a fault that shows only after its table was read. */
  report(fault: Fault, table: string, line: number | null, detail: string): void {
    this.log.add(fault, this.fileName(table), line, detail)
  }
}

export type IdIndex = ReadonlyMap<string, number>

export function indexById(items: readonly { id: string }[]): Map<string, number> {
  return new Map(items.map(({ id }, index) => [id, index]))
}
