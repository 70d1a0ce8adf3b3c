import { InputError } from '../../core/errors'
import { baseName, type InputFile } from '../bytes/file'
import { type Fault, NOT_UTF8, type ProblemLog, repaired, skipped } from '../problems'
import { ABSENT, Cell } from './cell'
import { columnKey, type Header } from './header'
import type { RowScanner } from './scanner'
import { CellDecoder } from './strings'

const TITLE = skipped('There is text above the header.', 'It was passed over.')
const REPEATED_HEADER = skipped('The header comes again among the rows.', 'It was passed over.')
const REPEATED_COLUMN = skipped('The header names a column twice.', 'The first of the two was read.')
const EXTRA_CELLS = repaired(
  'A row has more cells than the header, as when a value with a comma is not in quotes.',
  'The cells past the last column were dropped. Check that the others are in their columns.',
)

/** The current row of a table. The same object stands for each row in turn. */
export class Row<Column extends string = string> {
  readonly cells: Record<Column, Cell>
  /** The named columns that were not asked for, as the header spells them. */
  readonly otherCells: Cell[]
  private readonly decoder: CellDecoder
  private readonly headerBytes: Buffer

  /** The scanner is on the header, if there is one. */
  constructor(
    private readonly file: InputFile,
    private readonly rows: RowScanner,
    private readonly header: Header,
    columns: readonly Column[],
    private readonly log: ProblemLog,
  ) {
    let lastReported = 0
    this.decoder = new CellDecoder(rows, (text) => {
      if (lastReported !== rows.line) this.report(NOT_UTF8, text)
      lastReported = rows.line
    })
    this.headerBytes = Buffer.from(
      header.line ? rows.bytes.subarray(rows.starts[0], rows.ends[rows.count - 1]) : [],
    )
    for (const { line, text } of header.titles) log.add(TITLE, baseName(file.path), line, text)
    const cells = columns.map((column) => {
      const index = header.keys.indexOf(columnKey(column))
      if (index !== header.keys.lastIndexOf(columnKey(column))) this.report(REPEATED_COLUMN, column)
      return [column, this.cellAt(index < 0 ? undefined : index, column)]
    })
    this.cells = Object.fromEntries(cells) as Record<Column, Cell>
    const asked = new Set(['', ...columns.map(columnKey)])
    this.otherCells = header.keys.flatMap((key, index) =>
      asked.has(key) ? [] : this.cellAt(index, header.names?.[index] ?? key),
    )
  }

  /** Where the row starts in the file, from 1. */
  get line(): number {
    return this.rows.line
  }

  /** As the header spells them. */
  get columnNames(): string[] {
    return this.header.names ?? this.header.keys
  }

  /** Whether the row has cells past the header's last column. */
  get isTooLong(): boolean {
    return this.rows.count > this.header.keys.length
  }

  /** A view of a column by its position, or of blanks where there is none. Messages call it `name`. */
  cellAt(index: number | undefined, name: string): Cell {
    return new Cell(name, index ?? ABSENT, this.file.label, this.rows, this.decoder)
  }

  report(fault: Fault, detail: string): void {
    this.log.add(fault, baseName(this.file.path), this.line, detail)
  }

  /** Stops the import with a message about this row. */
  refuse(fault: string): never {
    throw new InputError(`${this.file.label}, line ${this.line}: ${fault}.`)
  }

  /** A hash of every cell: equal for rows that say the same. */
  fingerprint(): number {
    const { bytes, starts, ends, count } = this.rows
    let hash = 0
    for (let cell = 0; cell < count; cell++) {
      for (let at = starts[cell]; at < ends[cell]; at++) hash = Math.imul(hash ^ bytes[at], 0x0100_0193)
      hash = Math.imul(hash ^ 0x100, 0x0100_0193)
    }
    return hash
  }

  /** Reports what is wrong with the row's shape. False where it holds no data. */
  check(): boolean {
    const { bytes, starts, ends, count } = this.rows
    if (this.isTooLong) this.report(EXTRA_CELLS, `"${this.decoder.text(count - 1)}" is in no column`)
    const { headerBytes } = this
    const isHeader =
      ends[count - 1] - starts[0] === headerBytes.length &&
      bytes[starts[0]] === headerBytes[0] &&
      headerBytes.equals(bytes.subarray(starts[0], ends[count - 1]))
    if (isHeader) this.report(REPEATED_HEADER, headerBytes.toString())
    return !isHeader
  }
}
