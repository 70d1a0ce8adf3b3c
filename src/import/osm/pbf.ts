import type { PbfReader } from 'pbf'
import { InputError } from '../../core/errors'
import type { Task } from '../../core/task'
import type { InputFile } from '../bytes/file'
import { excerpt } from '../problems'
import {
  damaged,
  history,
  MEMBER_TYPES,
  NODES,
  type OsmFile,
  READING,
  RELATIONS,
  type Tags,
  type Visitor,
  WAYS,
} from './objects'
import { blocksOf, bytesOf, decodeText, eachField, Malformed } from './pbf-blocks'

const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes', 'LocationsOnWays']

/** By their field in a group. */
const KINDS: Record<number, number> = { 1: NODES, 2: NODES, 3: WAYS, 4: RELATIONS }

/** Field numbers are those of OpenStreetMap's `osmformat.proto`. */
export class PbfFile implements OsmFile {
  readonly label: string
  source = ''
  /** The kinds of object in each block, by where it starts. Later passes unpack only the blocks that they need. */
  private readonly contents = new Map<number, number>()

  constructor(private readonly file: InputFile) {
    this.label = file.label
  }

  async pass(visitor: Visitor, task: Task): Promise<void> {
    const wanted = (visitor.node ? NODES : 0) | (visitor.way ? WAYS : 0) | (visitor.relation ? RELATIONS : 0)
    for await (const { type, at, read } of blocksOf(this.file)) {
      task.progress(READING, at / this.file.size)
      if (type === 'OSMHeader') read((bytes) => this.readHeader(bytes))
      else if (at === 0) throw damaged(this.label, 'it has no header')
      else if ((this.contents.get(at) ?? wanted) & wanted)
        this.contents.set(
          at,
          read((bytes) => new DataBlock(bytes, visitor).read()),
        )
    }
  }

  private readHeader(bytes: Uint8Array): void {
    eachField(bytes, (tag, reader) => {
      if (tag === 17) this.source = decodeText(bytesOf(reader))
      if (tag !== 4) return
      const feature = decodeText(bytesOf(reader))
      if (feature === 'HistoricalInformation') throw history(this.label, 'it holds past versions of the map')
      if (!KNOWN_FEATURES.includes(feature))
        throw new InputError(
          `${this.label} needs the feature "${excerpt(feature, 60)}", which cannot be read.`,
        )
    })
  }
}

class DataBlock {
  private readonly encoded: Uint8Array[] = []
  private decoded: (string | undefined)[] = []
  /** In billionths of a degree. */
  private granularity = 100
  private latOffset = 0
  private lonOffset = 0

  constructor(
    private readonly bytes: Uint8Array,
    private readonly visitor: Visitor,
  ) {}

  /** Gives the kinds of object that it holds. */
  read(): number {
    const groups: Uint8Array[] = []
    eachField(this.bytes, (tag, reader) => {
      if (tag === 1) eachField(bytesOf(reader), (_, table) => this.encoded.push(bytesOf(table)))
      else if (tag === 2) groups.push(bytesOf(reader))
      else if (tag === 17) this.granularity = reader.readVarint()
      else if (tag === 19) this.latOffset = reader.readVarint(true)
      else if (tag === 20) this.lonOffset = reader.readVarint(true)
    })
    this.decoded = this.encoded.map(() => undefined)
    const { node, way, relation } = this.visitor
    let kinds = 0
    for (const group of groups) {
      eachField(group, (tag, reader) => {
        kinds |= KINDS[tag] ?? 0
        if (tag === 1 && node) this.node(bytesOf(reader))
        else if (tag === 2 && node) this.denseNodes(bytesOf(reader))
        else if (tag === 3 && way) this.way(bytesOf(reader))
        else if (tag === 4 && relation) this.relation(bytesOf(reader))
      })
    }
    return kinds
  }

  private node(bytes: Uint8Array): void {
    let [id, lat, lon] = [NaN, NaN, NaN]
    const tags = this.readObject(bytes, (tag, reader) => {
      if (tag === 1) id = reader.readSVarint()
      else if (tag === 8) lat = reader.readSVarint()
      else if (tag === 9) lon = reader.readSVarint()
    })
    this.visitor.node?.(id, this.lat(lat), this.lon(lon), tags)
  }

  private denseNodes(bytes: Uint8Array): void {
    const [ids, lats, lons, pairs]: number[][] = [[], [], [], []]
    eachField(bytes, (tag, reader) => {
      if (tag === 1) readDeltas(reader, ids)
      else if (tag === 8) readDeltas(reader, lats)
      else if (tag === 9) readDeltas(reader, lons)
      else if (tag === 10) reader.readPackedVarint(pairs)
    })
    if (lats.length !== ids.length || lons.length !== ids.length) throw new Malformed()
    // Each node's keys and values end with a zero.
    let [start, end] = [0, 0]
    const tags = (): string[] => (start === end ? [] : pairs.slice(start, end).map((text) => this.text(text)))
    for (let node = 0; node < ids.length; node++, start = ++end) {
      while (end < pairs.length && pairs[end] !== 0) end += 2
      if (pairs.length > 0 && end >= pairs.length) throw new Malformed()
      this.visitor.node?.(ids[node], this.lat(lats[node]), this.lon(lons[node]), tags)
    }
  }

  private way(bytes: Uint8Array): void {
    let id = NaN
    const [ids, lats, lons]: number[][] = [[], [], []]
    const tags = this.readObject(bytes, (tag, reader) => {
      if (tag === 1) id = reader.readVarint(true)
      else if (tag === 8) readDeltas(reader, ids)
      else if (tag === 9) readDeltas(reader, lats)
      else if (tag === 10) readDeltas(reader, lons)
    })
    if (lats.length !== lons.length || (lats.length > 0 && lats.length !== ids.length)) throw new Malformed()
    const nodes = { ids, lats: lats.map((lat) => this.lat(lat)), lons: lons.map((lon) => this.lon(lon)) }
    this.visitor.way?.(id, nodes, tags)
  }

  private relation(bytes: Uint8Array): void {
    let id = NaN
    const [roles, ids, types]: number[][] = [[], [], []]
    const tags = this.readObject(bytes, (tag, reader) => {
      if (tag === 1) id = reader.readVarint(true)
      else if (tag === 8) reader.readPackedVarint(roles)
      else if (tag === 9) readDeltas(reader, ids)
      else if (tag === 10) reader.readPackedVarint(types)
    })
    const members = ids.map((member, index) => {
      const type = MEMBER_TYPES[types[index]]
      if (!type) throw new Malformed()
      return { type, id: member, role: this.text(roles[index]) }
    })
    this.visitor.relation?.(id, members, tags)
  }

  /** Gives an object's tags, and visits its other fields. */
  private readObject(bytes: Uint8Array, field: (tag: number, reader: PbfReader) => void): Tags {
    const keys: number[] = []
    const values: number[] = []
    eachField(bytes, (tag, reader) => {
      if (tag === 2) reader.readPackedVarint(keys)
      else if (tag === 3) reader.readPackedVarint(values)
      else field(tag, reader)
    })
    return () => {
      const tags: string[] = []
      keys.forEach((key, index) => tags.push(this.text(key), this.text(values[index])))
      return tags
    }
  }

  private text(index: number): string {
    if (!(index >= 0 && index < this.encoded.length)) throw new Malformed()
    return (this.decoded[index] ??= decodeText(this.encoded[index]))
  }

  private lat(value: number): number {
    return Math.round((this.latOffset + this.granularity * value) / 100)
  }

  private lon(value: number): number {
    return Math.round((this.lonOffset + this.granularity * value) / 100)
  }
}

/** Each value is stored as its difference from the one before. */
function readDeltas(reader: PbfReader, values: number[]): void {
  const start = values.length
  reader.readPackedSVarint(values)
  for (let at = Math.max(1, start); at < values.length; at++) values[at] += values[at - 1]
}
