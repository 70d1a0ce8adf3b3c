import { inFigures, LIMITS, pastLimit } from '../limits'
import { ABSENT, Column, IdIndex, TextIndex } from './columns'
import { damaged, history, type Member } from './objects'

export type TagMap = ReadonlyMap<string, string>

const NO_TAGS: TagMap = new Map()

/** Objects of one kind, by row: their ids, and their tags as numbers of texts. */
class Objects extends IdIndex {
  private readonly firstTag = new Column(Int32Array, 0)
  private readonly tags = new Column(Int32Array)
  /** For the rare object that comes first with no tags, and then again with them. */
  private readonly lateTags = new Map<number, Int32Array>()

  constructor(
    private readonly kind: Member['type'],
    private readonly label: string,
    private readonly texts: TextIndex,
  ) {
    super()
  }

  /**
   * Whether the object is new. Overpass and joined extracts repeat objects, at times with no tags. A repeat that
   * differs is another version, and one cannot tell which is meant.
   */
  admit(id: number, tags: string[], isAlike: (row: number) => boolean): boolean {
    if (!Number.isSafeInteger(id)) throw damaged(this.label, `a ${this.kind} has no valid id`)
    const row = this.rowOf(id)
    if (row === ABSENT) {
      this.add(id)
      for (const text of tags) this.tags.push(this.texts.numberOf(text))
      this.firstTag.push(this.tags.length)
      if (this.size > LIMITS.streetObjects) this.refuse(LIMITS.streetObjects, `${this.kind}s`)
      if (this.tags.length > 2 * LIMITS.streetParts) this.refuse(LIMITS.streetParts, 'tags')
      if (this.texts.all.length > LIMITS.streetTexts) this.refuse(LIMITS.streetTexts, 'different texts')
      return true
    }
    const held = this.tagsOf(row)
    const differs = (text: string, at: number): boolean => at % 2 === 0 && held.get(text) !== tags[at + 1]
    if (!isAlike(row) || (held.size > 0 && tags.some(differs)))
      throw history(this.label, `it holds several versions of ${this.kind} ${id}`)
    if (held.size === 0 && tags.length > 0)
      this.lateTags.set(
        row,
        Int32Array.from(tags, (text) => this.texts.numberOf(text)),
      )
    return false
  }

  hasTags(row: number): boolean {
    return this.firstTag.values[row] < this.firstTag.values[row + 1] || this.lateTags.has(row)
  }

  /** Keys and values in turn. */
  tagNumbersOf(row: number): Int32Array {
    return this.lateTags.get(row) ?? this.tags.view(this.firstTag.values[row], this.firstTag.values[row + 1])
  }

  tagsOf(row: number): TagMap {
    if (!this.hasTags(row)) return NO_TAGS
    const [numbers, tags] = [this.tagNumbersOf(row), new Map<string, string>()]
    for (let at = 0; at < numbers.length; at += 2)
      tags.set(this.texts.all[numbers[at]], this.texts.all[numbers[at + 1]])
    return tags
  }

  /** So that nothing depends on the order of the file. */
  rowsById(): Int32Array {
    const ids = this.ids.view()
    const rows = new Int32Array(this.size).map((_, row) => row)
    const isSorted = ids.every((id, row) => row === 0 || ids[row - 1] < id)
    return isSorted ? rows : rows.sort((a, b) => ids[a] - ids[b])
  }

  refuse(limit: number, what: string): never {
    throw pastLimit(`The area to keep of ${this.label}`, `${inFigures(limit)} ${what}`)
  }
}

/** The objects that are kept of a file, with all their tags. */
export class Extract {
  readonly texts = new TextIndex()
  readonly nodes: Objects
  readonly lats = new Column(Int32Array)
  readonly lons = new Column(Int32Array)
  readonly ways: Objects
  readonly relations: Objects
  /** By relation. */
  readonly members: Member[][] = []
  private readonly firstNode = new Column(Int32Array, 0)
  private readonly wayNodes = new Column(Float64Array)
  private memberCount = 0

  constructor(readonly label: string) {
    this.nodes = new Objects('node', label, this.texts)
    this.ways = new Objects('way', label, this.texts)
    this.relations = new Objects('relation', label, this.texts)
  }

  addNode(id: number, lat: number, lon: number, tags: string[]): void {
    if (!this.nodes.admit(id, tags, (row) => this.lats.values[row] === lat && this.lons.values[row] === lon))
      return
    this.lats.push(lat)
    this.lons.push(lon)
  }

  addWay(id: number, nodes: number[], tags: string[]): void {
    if (!nodes.every(Number.isSafeInteger)) throw damaged(this.label, `way ${id} names a node by no valid id`)
    if (!this.ways.admit(id, tags, (row) => this.nodeIdsOf(row).join() === nodes.join())) return
    for (const node of nodes) this.wayNodes.push(node)
    this.firstNode.push(this.wayNodes.length)
    if (this.wayNodes.length > LIMITS.streetParts) this.ways.refuse(LIMITS.streetParts, 'nodes along ways')
  }

  addRelation(id: number, members: Member[], tags: string[]): void {
    if (!members.every((member) => Number.isSafeInteger(member.id)))
      throw damaged(this.label, `relation ${id} names a member by no valid id`)
    if (
      !this.relations.admit(id, tags, (row) => JSON.stringify(this.members[row]) === JSON.stringify(members))
    )
      return
    const { texts } = this
    this.members.push(members.map((member) => ({ ...member, role: texts.all[texts.numberOf(member.role)] })))
    if ((this.memberCount += members.length) > LIMITS.streetTexts)
      this.relations.refuse(LIMITS.streetTexts, 'members of relations')
  }

  nodeIdsOf(way: number): Float64Array {
    return this.wayNodes.view(this.firstNode.values[way], this.firstNode.values[way + 1])
  }

  /** Rows of `nodes`, and `ABSENT` for each that the file lacks. */
  nodesOf(way: number): number[] {
    const rows: number[] = []
    for (let at = this.firstNode.values[way]; at < this.firstNode.values[way + 1]; at++)
      rows.push(this.nodes.rowOf(this.wayNodes.values[at]))
    return rows
  }
}
