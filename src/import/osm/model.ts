import { isClosed, joined } from '../../core/chains'
import { walkingGraphOf } from '../../core/streets/graph'
import {
  type Bounds,
  LANDMARK_KINDS,
  LINE_KINDS,
  type Points,
  type Streets,
  SURFACE_KINDS,
  type Texts,
  UNITS_PER_DEGREE,
  WAY_CLASSES,
} from '../../core/streets/model'
import type { Task } from '../../core/task'
import { ABSENT, Column, TextIndex } from './columns'
import type { Extract, TagMap } from './extract'
import { encloses, piecesOf } from './rings'
import {
  isMultipolygon,
  landmarkOf,
  lineFlagsOf,
  type LineKind,
  lineKindOf,
  type SurfaceKind,
  surfaceKindOf,
  wayClassOf,
  wayFlagsOf,
} from './tags'

const MAKING = 'Joining streets'

const bytes = (): Column<Uint8Array> => new Column<Uint8Array>(Uint8Array)
const integers = (...initial: number[]): Column<Int32Array> => new Column<Int32Array>(Int32Array, ...initial)
const points = (): Record<keyof Points, Column<Int32Array>> => ({ lats: integers(), lons: integers() })

type Columns = Record<string, Column<Uint8Array> | Column<Int32Array>>
type Finished<Table extends Columns> = { [Name in keyof Table]: Table[Name]['values'] }

const finished = <Table extends Columns>(table: Table): Finished<Table> =>
  Object.fromEntries(Object.entries(table).map(([name, column]) => [name, column.view()])) as Finished<Table>

function addRow<Table extends Columns>(table: Table, row: Partial<Record<keyof Table, number>>): void {
  for (const name in row) table[name].push(row[name] ?? 0)
}

/** `area` is that to which the extract was cut. */
export function streetsOf(extract: Extract, area: Int32Array | null, task: Task): Streets {
  return new Builder(extract).build(area, task)
}

class Builder {
  private readonly texts = new TextIndex()
  private readonly nodes = points()
  private readonly ways = {
    first: integers(0),
    nodes: integers(),
    kind: bytes(),
    flags: bytes(),
    name: integers(),
  }
  private readonly lines = {
    ...points(),
    first: integers(0),
    kind: bytes(),
    flags: bytes(),
    name: integers(),
  }
  private readonly surfaces = { first: integers(0), kind: bytes(), name: integers() }
  private readonly rings = { ...points(), first: integers(0), isHole: bytes() }
  private readonly landmarks = { ...points(), kind: bytes(), name: integers(), what: integers() }
  private readonly addresses = { ...points(), number: integers(), street: integers() }
  /** Of the extract's nodes. */
  private readonly positions: Points
  /** For each of those, its index among the nodes of streets. */
  private readonly streetNodes: Int32Array
  private brokenWays = 0

  constructor(private readonly extract: Extract) {
    this.positions = { lats: extract.lats.view(), lons: extract.lons.view() }
    this.streetNodes = new Int32Array(extract.nodes.size).fill(ABSENT)
  }

  build(area: Int32Array | null, task: Task): Streets {
    const { nodes: allNodes, ways: allWays, relations } = this.extract
    allNodes.rowsById().forEach((node, done) => {
      if (done % 4096 === 0) task.checkpoint()
      if (allNodes.hasTags(node)) this.addNames(allNodes.tagsOf(node), () => [node])
    })
    allWays.rowsById().forEach((way, done) => {
      if (done % 1024 === 0) task.progress(MAKING, (0.6 * done) / allWays.size)
      if (allWays.hasTags(way)) this.addWay(allWays.tagsOf(way), this.extract.nodesOf(way))
    })
    for (const relation of relations.rowsById()) {
      task.checkpoint()
      this.addRelation(relation)
    }
    task.progress(MAKING, 0.6)
    const [nodes, ways] = [finished(this.nodes), finished(this.ways)]
    const box = boxOf(nodes, nodes.lats.keys())
    return {
      area,
      bounds: box && (box.map((units) => units / UNITS_PER_DEGREE) as Bounds),
      nodes,
      ways,
      lines: finished(this.lines),
      surfaces: { ...finished(this.surfaces), rings: finished(this.rings) },
      landmarks: finished(this.landmarks),
      addresses: finished(this.addresses),
      texts: packed(this.texts.all),
      walking: walkingGraphOf(nodes, ways, task),
      tally: { nodes: allNodes.size, ways: allWays.size, brokenWays: this.brokenWays },
    }
  }

  private addWay(tags: TagMap, nodes: number[]): void {
    const [street, line, surface] = [wayClassOf(tags), lineKindOf(tags), surfaceKindOf(tags)]
    if (street && nodes.includes(ABSENT)) this.brokenWays++
    if (street) {
      const [kind, flags] = [WAY_CLASSES.indexOf(street), wayFlagsOf(tags, street)]
      const name = this.text(tags.get('name') ?? (street === 'platform' ? '' : tags.get('ref')))
      for (const piece of piecesOf(nodes)) {
        for (const node of piece) {
          if (this.streetNodes[node] === ABSENT) {
            this.streetNodes[node] = this.nodes.lats.length
            this.addPoint(this.nodes, node)
          }
          this.ways.nodes.push(this.streetNodes[node])
        }
        addRow(this.ways, { first: this.ways.nodes.length, kind, flags, name })
      }
    }
    if (line) for (const piece of piecesOf(nodes)) this.addLine(line, tags, piece)
    if (surface) this.addSurface(surface, tags, piecesOf(nodes), [])
    this.addNames(tags, () => nodes)
  }

  private addRelation(relation: number): void {
    const { relations, ways, nodes, members } = this.extract
    const tags = relations.tagsOf(relation)
    if (!isMultipolygon(tags) && tags.get('type') !== 'boundary') return
    const outline = (isHole: boolean): number[][] => {
      const own = members[relation].filter(
        ({ type, role }) => type === 'way' && (role === 'inner') === isHole,
      )
      const rows = new Set(own.map(({ id }) => ways.rowOf(id)))
      return [...rows].flatMap((way) => (way === ABSENT ? [] : piecesOf(this.extract.nodesOf(way))))
    }
    const surface = isMultipolygon(tags) && surfaceKindOf(tags)
    if (surface) this.addSurface(surface, tags, outline(false), outline(true))
    // The middle of a part of an outline could lie anywhere, so such a thing needs a node that marks it.
    this.addNames(tags, () => {
      const label = members[relation].find(({ type, role }) => type === 'node' && role === 'label')
      return label ? [nodes.rowOf(label.id)] : joined(outline(false)).filter(isClosed).flat()
    })
  }

  private addLine(kind: LineKind, tags: TagMap, nodes: number[]): void {
    const { lines } = this
    for (const node of nodes) this.addPoint(lines, node)
    const name = this.text(tags.get('name'))
    addRow(lines, {
      first: lines.lats.length,
      kind: LINE_KINDS.indexOf(kind),
      flags: lineFlagsOf(tags),
      name,
    })
  }

  private addSurface(kind: SurfaceKind, tags: TagMap, outer: number[][], inner: number[][]): void {
    const [outlines, holes] = [joined(outer), joined(inner)]
    const closed = outlines.filter(isClosed)
    // A hole whose outline is missing would be filled in its place.
    const isWhole = closed.length > 0 && closed.length === outlines.length
    const isHeld = (hole: number[]): boolean =>
      isClosed(hole) && (isWhole || closed.some((ring) => encloses(this.positions, ring, hole[0])))
    const rings = new Set([...closed, ...holes.filter(isHeld)])
    if (kind === 'water')
      for (const chain of [...outlines, ...holes]) if (!rings.has(chain)) this.addLine('shore', tags, chain)
    if (closed.length === 0) return
    ;[...rings].forEach((ring, index) => {
      for (const node of ring) this.addPoint(this.rings, node)
      addRow(this.rings, { first: this.rings.lats.length, isHole: Number(index >= closed.length) })
    })
    const name = this.text(tags.get('name'))
    addRow(this.surfaces, { first: this.rings.isHole.length, kind: SURFACE_KINDS.indexOf(kind), name })
  }

  private addNames(tags: TagMap, nodesOf: () => number[]): void {
    const [name, number] = [tags.get('name'), tags.get('addr:housenumber')]
    const street = tags.get('addr:street') ?? tags.get('addr:place')
    const landmark = name ? landmarkOf(tags) : null
    const box = (landmark || (number && street)) && boxOf(this.positions, nodesOf())
    if (!box) return
    const middle = { lats: Math.round((box[1] + box[3]) / 2), lons: Math.round((box[0] + box[2]) / 2) }
    if (landmark) {
      const kind = LANDMARK_KINDS.indexOf(landmark.kind)
      addRow(this.landmarks, { ...middle, kind, name: this.text(name), what: this.text(landmark.what) })
    }
    if (number && street)
      addRow(this.addresses, { ...middle, number: this.text(number), street: this.text(street) })
  }

  private addPoint(table: ReturnType<typeof points>, node: number): void {
    table.lats.push(this.positions.lats[node])
    table.lons.push(this.positions.lons[node])
  }

  private text(text = ''): number {
    return this.texts.numberOf(text)
  }
}

/** In units, of those of `nodes` that are not `ABSENT`. */
function boxOf({ lats, lons }: Points, nodes: Iterable<number>): Bounds | null {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const node of nodes) {
    if (node === ABSENT) continue
    west = Math.min(west, lons[node])
    east = Math.max(east, lons[node])
    south = Math.min(south, lats[node])
    north = Math.max(north, lats[node])
  }
  return west <= east ? [west, south, east, north] : null
}

function packed(texts: string[]): Texts {
  const first = new Int32Array(texts.length + 1)
  texts.forEach((text, index) => (first[index + 1] = first[index] + Buffer.byteLength(text)))
  return { first, bytes: new TextEncoder().encode(texts.join('')) }
}
