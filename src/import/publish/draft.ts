import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { stringify } from 'csv-stringify/sync'
import type { Task } from '../../core/task'
import { baseName, type InputFile } from '../bytes/file'
import { textChunks } from '../bytes/text'
import { tableName } from '../gtfs/tables'
import { LIMITS } from '../limits'
import { ProblemLog } from '../problems'
import type { Cell } from '../table/cell'
import { columnKey } from '../table/header'
import { readTable } from '../table/read'

/** The columns that publishing reads or writes. */
const COLUMNS = `agency_id stop_id stop_name stop_lat stop_lon zone_id stop_timezone route_id route_short_name
  route_long_name route_type route_color route_text_color network_id network_name service_id trip_id trip_headsign
  trip_short_name direction_id block_id shape_id arrival_time departure_time stop_sequence stop_headsign pickup_type
  drop_off_type shape_dist_traveled timepoint start_time end_time headway_secs exact_times monday tuesday wednesday
  thursday friday saturday sunday start_date end_date date exception_type shape_pt_lat shape_pt_lon shape_pt_sequence
  from_stop_id to_stop_id from_route_id to_route_id from_trip_id to_trip_id transfer_type min_transfer_time table_name
  record_id fare_id price currency_type payment_method transfers transfer_duration origin_id destination_id contains_id
  area_id area_name timeframe_group_id rider_category_id rider_category_name is_default_fare_category fare_product_id
  fare_product_name fare_media_id amount currency leg_group_id from_area_id to_area_id from_timeframe_group_id
  rule_priority from_network_id to_network_id from_leg_group_id to_leg_group_id transfer_count duration_limit
  duration_limit_type fare_transfer_type organization_name`.split(/\s+/)

const KNOWN = new Map(COLUMNS.map((column) => [columnKey(column), column]))
const ROWS_IN_CHUNK = 10_000

/** Cells by the reference's names. A column that publishing does not know goes by its position, as `#3`. */
export type Row = Partial<Record<string, string>>

/** The same object for a row that stays, and otherwise the rows that take its place. */
export type RowEdit = (row: Row) => Row | Row[]

/** The files of a feed on their way out. One that no edit changes keeps its bytes. */
export class FeedDraft {
  private readonly tables = new Map<string, InputFile>()
  private readonly others: InputFile[] = []

  constructor(
    files: InputFile[],
    private readonly task: Task,
  ) {
    const isCsv = (file: InputFile): number => Number(/\.csv$/i.test(file.path))
    for (const file of [...files].sort((a, b) => isCsv(a) - isCsv(b))) {
      const name = tableName(file)
      if (name === null || this.tables.has(name)) this.others.push(file)
      else this.tables.set(name, file)
    }
  }

  has(table: string): boolean {
    return this.tables.has(table)
  }

  /** Gives the names of the files that there were. */
  remove(tables: string[]): string[] {
    return tables.filter((table) => this.tables.delete(table)).map((table) => `${table}.txt`)
  }

  /** The values of a column, without the blank. */
  async values(
    table: string,
    column: string,
    where: (row: Row) => boolean = () => true,
  ): Promise<Set<string>> {
    const values = new Set<string>()
    await this.scan(table, (row) => void (where(row) && values.add(row[column] ?? '')))
    values.delete('')
    return values
  }

  /** `visit` also gets the header: each column's key in a `Row`, with its name. */
  async scan(table: string, visit: (row: Row, header: Map<string, string>) => void): Promise<void> {
    const file = this.tables.get(table)
    if (!file) return
    const header = new Map<string, string>()
    let cells: [string, Cell][] | undefined
    const layout = { required: [], optional: COLUMNS, maxRows: LIMITS.cutRows }
    await readTable(file, layout, { task: this.task, log: new ProblemLog() }, (_, source) => {
      cells ??= source.columnNames.map((name, index) => {
        const known = KNOWN.get(columnKey(name))
        const key = known && !header.has(known) ? known : `#${index}`
        header.set(key, key === known ? key : name)
        return [key, source.cellAt(index, name)]
      })
      const row: Row = {}
      for (const [key, cell] of cells) row[key] = cell.text()
      visit(row, header)
    })
  }

  /** Passes each row through `edit`, and adds those that `more` then gives. The table gains the `columns` that it lacks. */
  async edit(
    table: string,
    columns: string[],
    edit: RowEdit,
    more: () => Iterable<Row> = () => [],
  ): Promise<void> {
    // Kept packed, since stop_times.txt can be many times the size of its zip.
    const chunks: Uint8Array[] = []
    let header: Map<string, string> | undefined
    let keys: string[] = []
    let lines: string[][] = []
    let [size, changes] = [0, 0]
    const flush = (): void => {
      const bytes = Buffer.from(stringify(lines, { quoted_match: /[\r\n]/ }))
      size += bytes.length
      chunks.push(deflateRawSync(bytes, { level: 1 }))
      lines = []
      this.task.checkpoint()
    }
    const begin = (own: Map<string, string>): void => {
      if (header) return
      header = new Map([...own, ...columns.map((column): [string, string] => [column, column])])
      keys = [...header.keys()]
      lines.push([...header.values()])
    }
    const write = (row: Row): void => {
      if (lines.push(keys.map((key) => row[key] ?? '')) >= ROWS_IN_CHUNK) flush()
    }
    await this.scan(table, (row, own) => {
      begin(own)
      const edited = edit(row)
      if (Array.isArray(edited) ? edited.length !== 1 || edited[0] !== row : edited !== row) changes++
      if (Array.isArray(edited)) edited.forEach(write)
      else write(edited)
    })
    begin(new Map())
    for (const row of more()) {
      changes++
      write(row)
    }
    if (changes === 0) return
    flush()
    this.tables.set(table, {
      path: `${table}.txt`,
      label: `${table}.txt`,
      size,
      async *chunks() {
        for (const chunk of chunks) yield inflateRawSync(chunk)
      },
    })
  }

  async append(table: string, rows: Row[]): Promise<void> {
    if (rows.length > 0)
      await this.edit(
        table,
        columnsOf(rows),
        (row) => row,
        () => rows,
      )
  }

  drop(table: string, goes: (row: Row) => boolean): Promise<void> {
    return this.edit(table, [], (row) => (goes(row) ? [] : row))
  }

  /** GTFS is in UTF-8, so text in a code page or in UTF-16 is converted. */
  async files(): Promise<InputFile[]> {
    const files = [...this.others]
    for (const file of this.tables.values()) {
      // A byte of a code page takes at most three in UTF-8, and the size only has to be enough.
      const converted = { ...file, size: file.size * 3, codePage: undefined, chunks: () => textChunks(file) }
      files.push(file.codePage || (await isUtf16(file)) ? converted : file)
    }
    return [...new Map(files.map((file) => [baseName(file.path), file])).values()]
  }
}

async function isUtf16(file: InputFile): Promise<boolean> {
  for await (const chunk of file.chunks()) return chunk.subarray(0, 4).includes(0)
  return false
}

/** The known columns that some of the rows name, even as blank. */
export function columnsOf(rows: Iterable<Row>): string[] {
  const columns = new Set<string>()
  for (const row of rows)
    for (const key in row) if (row[key] !== undefined && key[0] !== '#') columns.add(key)
  return [...columns]
}

/** `wanted`, numbered if that is taken. It is then taken. */
export function freeId(taken: Set<string>, wanted: string): string {
  let id = wanted
  for (let copy = 2; taken.has(id); copy++) id = `${wanted}-${copy}`
  taken.add(id)
  return id
}
