import type { Fault } from '../../problems'
import type { Cell } from '../../table/cell'
import type { Row } from '../../table/row'

/** The items of one table by id. An id that only other tables name gets an item too, so that no rule is widened. */
export class Register<Item extends { id: string }> {
  readonly items: Item[] = []
  private readonly indexes = new Map<string, number>()

  constructor(private readonly make: (id: string) => Item) {}

  find(id: string): number | undefined {
    return this.indexes.get(id)
  }

  add(id: string): number {
    const index = this.find(id) ?? this.items.push(this.make(id)) - 1
    this.indexes.set(id, index)
    return index
  }

  item(id: string): Item {
    return this.items[this.add(id)]
  }

  /** Null for a blank cell. An unknown id is reported once. */
  named(cell: Cell, row: Row, unknown: Fault): number | null {
    if (cell.isBlank()) return null
    if (this.find(cell.text()) === undefined) row.report(unknown, cell.describe())
    return this.add(cell.text())
  }
}
