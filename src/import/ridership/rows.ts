import type { TripSheet, WrittenEnd } from '../../core/analysis/ridership-table'
import { cached } from '../../core/arrays'
import type { Coordinate } from '../../core/geo'
import { PagedColumn } from '../table/columns'

export const TOTAL =
  /^((grand|row|column) )?(totals?|sum|entries|exits|gesamt|summe|soma|suma)( (trips|entries|exits))?:?$/i

/** Gathers the ends and lines of a table's rows, whatever its shape. */
export class PairRows {
  count = 0
  readonly ends: WrittenEnd[] = []
  private readonly indexes = new Map<string, number>()
  private readonly from = new PagedColumn(Int32Array)
  private readonly to = new PagedColumn(Int32Array)
  private readonly lines = new PagedColumn(Int32Array)

  end(id: string, position?: Coordinate): number {
    const key = position ? `${id}\n${position.lat},${position.lon}` : id
    return cached(this.indexes, key, () => this.ends.push({ id, ...(position && { position }) }) - 1)
  }

  add(from: number, to: number, line: number): void {
    this.from.set(this.count, from)
    this.to.set(this.count, to)
    this.lines.set(this.count++, line)
  }

  finish(): Pick<TripSheet, 'ends' | 'from' | 'to' | 'lines'> {
    const [from, to, lines] = [this.from, this.to, this.lines].map((column) =>
      column.moveInto(new Int32Array(this.count)),
    )
    return { ends: this.ends, from, to, lines }
  }
}
