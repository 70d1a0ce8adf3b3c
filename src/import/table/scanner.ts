import { inByteUnits, LIMITS, pastLimit } from '../limits'
import { cellsOnLine, closingQuote, CR, LF, lineEndsBetween, NOT_QUOTED, QUOTE, SPACE } from './quotes'

const TAB = 0x09
const HASH = 0x23
const PERCENT = 0x25
const WINDOW_BYTES = 1 << 20
/** A row is cut only with this much in view, so no row is ever seen in part. */
const LOOKAHEAD = 2 * LIMITS.rowBytes

/**
 * Cuts delimited text into rows, in a window of fixed size. A row is a list of byte ranges, trimmed and without
 * their quotes, and holds until the next call of `next` or `fill`. No string or object is made for it.
 */
export class RowScanner {
  readonly bytes: Buffer
  readonly starts: Int32Array
  readonly ends: Int32Array
  readonly quoted: Uint8Array
  /** Cells up to the last that is not blank. */
  count = 0
  /** The line on which the row starts, from 1. */
  line = 0
  /** `SPACE` stands for any run of spaces and tabs. */
  delimiter = 0x2c
  /** Whether lines that start with `#` or `%` may be comments. */
  hasComments = false
  /** The bytes of the last comment that was passed, without its mark. */
  readonly comment = { start: 0, end: 0 }
  /** The header's cells, once known. It tells a cell of several lines from two rows with a bare quote each. */
  width = Infinity
  /** Set once no more bytes will come. */
  isComplete = false

  private at = 0
  private end = 0
  private nextLine = 1

  /** `expectedBytes` only saves memory on small files. */
  constructor(
    private readonly label: string,
    expectedBytes: number,
  ) {
    // One byte of a code page takes at most three as UTF-8.
    const capacity = Math.min(WINDOW_BYTES, 3 * expectedBytes + 2)
    this.bytes = Buffer.allocUnsafe(capacity + 1)
    const cells = Math.min(capacity, LIMITS.rowBytes) + 2
    this.starts = new Int32Array(cells)
    this.ends = new Int32Array(cells)
    this.quoted = new Uint8Array(cells)
  }

  private get hasRowInView(): boolean {
    return this.isComplete ? this.at < this.end : this.end - this.at >= LOOKAHEAD
  }

  /** Takes as much of a chunk as fits, and returns how much that was. */
  fill(chunk: Uint8Array): number {
    if (this.at > 0) this.bytes.copyWithin(0, this.at, this.end)
    this.end -= this.at
    this.at = 0
    const taken = Math.min(chunk.length, this.bytes.length - 1 - this.end)
    this.bytes.set(chunk.subarray(0, taken), this.end)
    this.end += taken
    this.bytes[this.end] = LF
    return taken
  }

  /** Back to line 1. Valid until a `fill` follows a `next`. */
  rewind(): void {
    this.at = 0
    this.nextLine = 1
    this.comment.start = this.comment.end = 0
  }

  /** Moves to the next row that is not empty. False where more bytes are needed, or none are left. */
  next(): boolean {
    while (this.hasRowInView) {
      if (this.hasComments && this.passComment()) continue
      if (this.delimiter === SPACE) this.cutWords()
      else this.cutRow()
      if (this.count > 0) return true
    }
    return false
  }

  private cutRow(): void {
    const { bytes, starts, ends, quoted, delimiter } = this
    const limit = this.at + LIMITS.rowBytes
    let at = this.at
    let count = 0
    let byte: number
    this.line = this.nextLine++
    for (let cell = 0; ; cell++) {
      while ((byte = bytes[at]) === SPACE) at++
      let start = at
      const close = byte === QUOTE ? this.closeCell(at, Math.min(limit, this.end)) : NOT_QUOTED
      if (close !== NOT_QUOTED) byte = bytes[(at = close + 1)]
      while (byte !== delimiter && (byte > CR || (byte !== LF && byte !== CR))) byte = bytes[++at]
      if (at > limit) this.refuseLongRow()
      let end = at
      if (close !== NOT_QUOTED) {
        start++
        end = close
      }
      while (start < end && bytes[end - 1] <= SPACE) end--
      while (start < end && bytes[start] <= SPACE) start++
      starts[cell] = start
      ends[cell] = end
      quoted[cell] = close === NOT_QUOTED ? 0 : 1
      if (start < end) count = cell + 1
      at++
      if (byte !== delimiter) break
    }
    this.count = count
    this.leaveLine(at - 1)
  }

  /** A mark that stands alone starts a comment to the end of the line. */
  private cutWords(): void {
    const { bytes, starts, ends, quoted } = this
    const lineEnd = this.enterLine()
    this.count = 0
    for (let at = this.at; at < lineEnd; at++) {
      if (bytes[at] <= SPACE) continue
      if (isMark(bytes[at]) && bytes[at + 1] <= SPACE) break
      const start = at
      const close = bytes[at] === QUOTE ? bytes.subarray(0, lineEnd).indexOf(QUOTE, at + 1) : NOT_QUOTED
      const isQuoted = close !== NOT_QUOTED && bytes[close + 1] <= SPACE
      if (isQuoted) at = close
      while (bytes[at] > SPACE) at++
      starts[this.count] = isQuoted ? start + 1 : start
      ends[this.count] = isQuoted ? close : at
      quoted[this.count++] = 0
    }
    this.leaveLine(lineEnd)
  }

  /** Between delimiters, `#12` at the start of a row with further cells is a name. */
  private passComment(): boolean {
    const { bytes, delimiter } = this
    let mark = this.at
    while (bytes[mark] === SPACE || (bytes[mark] === TAB && delimiter !== TAB)) mark++
    if (!isMark(bytes[mark])) return false
    const lineEnd = this.enterLine()
    if (delimiter !== SPACE && bytes[mark + 1] !== SPACE && !isMark(bytes[mark + 1])) {
      let last = lineEnd - 1
      while (bytes[last] === delimiter || bytes[last] <= SPACE) last--
      if (this.width === 1 || bytes.subarray(mark, last).includes(delimiter)) {
        this.nextLine--
        return false
      }
    }
    this.comment.start = mark + 1
    this.comment.end = lineEnd
    this.leaveLine(lineEnd)
    return true
  }

  /** Counts the next line, and returns where it ends. */
  private enterLine(): number {
    const { bytes } = this
    this.line = this.nextLine++
    let at = this.at
    while (bytes[at] !== LF && bytes[at] !== CR) at++
    if (at - this.at > LIMITS.rowBytes) this.refuseLongRow()
    return at
  }

  private leaveLine(lineEnd: number): void {
    const { bytes } = this
    this.at = Math.min(this.end, lineEnd + (bytes[lineEnd] === CR && bytes[lineEnd + 1] === LF ? 2 : 1))
  }

  private refuseLongRow(): never {
    throw pastLimit(`${this.label}, line ${this.line}`, `${inByteUnits(LIMITS.rowBytes)} in one row`)
  }

  private closeCell(open: number, limit: number): number {
    const { bytes, delimiter, width } = this
    const close = closingQuote(bytes, open, limit, delimiter)
    const lineEnds = lineEndsBetween(bytes, open, close)
    if (lineEnds === 0) return close
    const joinsWholeRows =
      width > 1 &&
      cellsOnLine(bytes, open, delimiter) === width &&
      cellsOnLine(bytes, close, delimiter) === width
    if (joinsWholeRows) return NOT_QUOTED
    this.nextLine += lineEnds
    return close
  }
}

function isMark(byte: number): boolean {
  return byte === HASH || byte === PERCENT
}
