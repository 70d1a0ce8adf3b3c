import { inFigures, LIMITS, pastLimit } from '../limits'
import { excerpt } from '../problems'
import type { Cell } from '../table/cell'
import { PagedColumn } from '../table/columns'
import type { Row } from '../table/row'
import { Spellings } from '../table/spellings'

const FORMULA_ERROR = /^#(N\/A|(REF|VALUE|NUM|NULL|DIV\/0)!|NAME\?)$/

/** Numbers names in order of first appearance. */
export class Names {
  readonly list: string[] = []
  private readonly numbers = new Map<string, number>()
  private readonly spellings = new Spellings()

  /** `what` is their plural, for a message. */
  constructor(
    private readonly label: string,
    private readonly what: string,
  ) {}

  /** -1 for a blank. */
  numberOf(cell: Cell): number {
    return cell.numberIn(this.spellings, () => {
      const name = cell.text()
      return name === '' ? -1 : (this.numbers.get(name) ?? this.add(name, cell))
    })
  }

  private add(name: string, cell: Cell): number {
    if (FORMULA_ERROR.test(name)) cell.refuse('is the error of a formula')
    if (this.list.length >= LIMITS.vertices)
      throw pastLimit(this.label, `${inFigures(LIMITS.vertices)} ${this.what}`)
    this.numbers.set(name, this.list.length)
    return this.list.push(name) - 1
  }
}

export interface StaticGraph {
  /** In order of first appearance. */
  vertices: string[]
  from: Int32Array
  to: Int32Array
}

/** The two ends of each edge. */
export class Ends {
  count = 0
  private readonly vertices: Names
  private readonly from = new PagedColumn(Int32Array)
  private readonly to = new PagedColumn(Int32Array)

  constructor(private readonly label: string) {
    this.vertices = new Names(label, 'vertices')
  }

  /** Returns the edge's index. */
  add(row: Row, from: Cell, to: Cell): number {
    const tail = this.vertexOf(row, from)
    const head = this.vertexOf(row, to)
    if (tail === head) row.refuse(`the edge is a loop, from "${excerpt(from.text(), 60)}" to itself`)
    this.from.set(this.count, tail)
    this.to.set(this.count, head)
    return this.count++
  }

  finish(): StaticGraph {
    return {
      vertices: this.vertices.list,
      from: this.from.moveInto(new Int32Array(this.count)),
      to: this.to.moveInto(new Int32Array(this.count)),
    }
  }

  private vertexOf(row: Row, cell: Cell): number {
    const vertex = this.vertices.numberOf(cell)
    if (vertex < 0) row.refuse(`${cell.column} is blank, and an edge needs both its ends`)
    return vertex
  }
}
