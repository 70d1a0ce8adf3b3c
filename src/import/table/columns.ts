const PAGE_BITS = 14
const PAGE_SIZE = 1 << PAGE_BITS
const END = -1

/** A column of numbers that grows a page at a time, so it is never copied and wastes at most one page. */
export class PagedColumn {
  private readonly pages: (Int32Array | Float64Array)[] = []

  constructor(private readonly Page: Int32ArrayConstructor | Float64ArrayConstructor) {}

  /** Rows that were never set hold zero, and take no memory where a whole page is such. */
  get(row: number): number {
    const page = this.pages[row >>> PAGE_BITS]
    return page === undefined ? 0 : page[row & (PAGE_SIZE - 1)]
  }

  set(row: number, value: number): void {
    const page = (this.pages[row >>> PAGE_BITS] ??= new this.Page(PAGE_SIZE))
    page[row & (PAGE_SIZE - 1)] = value
  }

  /** Fills `target`, which holds zeros, with the first rows, and leaves the column empty. */
  moveInto<Target extends Int32Array | Float64Array>(target: Target): Target {
    this.pages.splice(0).forEach((page, index) => {
      target.set(page.subarray(0, target.length - index * PAGE_SIZE), index * PAGE_SIZE)
    })
    return target
  }
}

export const MAX_SEQUENCE = 0x7fff_ffff

/**
 * Numbers the rows of a table that come in groups, in any order, each with a sequence number: the calls of trips,
 * the points of shapes. A group is a chain through the rows, so the table as a whole is never sorted.
 */
export class SequencedRows {
  count = 0
  readonly lines = new PagedColumn(Int32Array)
  readonly sequences = new PagedColumn(Int32Array)
  private readonly previous = new PagedColumn(Int32Array)
  /** One more than each group's last row, so that zero means none. */
  private readonly tails = new PagedColumn(Int32Array)

  /** Returns the row's number, under which the caller stores its other values. */
  add(group: number, sequence: number, line: number): number {
    const row = this.count++
    this.lines.set(row, line)
    this.sequences.set(row, sequence)
    this.previous.set(row, this.tails.get(group) - 1)
    this.tails.set(group, row + 1)
    return row
  }

  /** A group's rows by sequence number. Of rows that share one, the first in the file is kept. */
  inOrder(group: number, onRepeat: (row: number, kept: number) => void): number[] {
    const { sequences } = this
    const rows: number[] = []
    let rises = true
    let later = Infinity
    for (let row = this.tails.get(group) - 1; row !== END; row = this.previous.get(row)) {
      const sequence = sequences.get(row)
      if (sequence >= later) rises = false
      later = sequence
      rows.push(row)
    }
    rows.reverse()
    if (rises) return rows

    const distinct: number[] = []
    for (const row of rows.sort((a, b) => sequences.get(a) - sequences.get(b))) {
      const kept = distinct.at(-1)
      if (kept !== undefined && sequences.get(kept) === sequences.get(row)) onRepeat(row, kept)
      else distinct.push(row)
    }
    return distinct
  }
}
