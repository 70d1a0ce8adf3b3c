import { deflateSync } from 'node:zlib'
import { PbfWriter } from 'pbf'
import type { Task } from '../../core/task'
import type { Extract } from './extract'
import { MEMBER_TYPES } from './objects'

const OBJECTS_IN_BLOCK = 8000
/** Well below the largest block that the format allows. */
const BYTES_IN_BLOCK = 4e6

type Write = (writer: PbfWriter) => void

const message = (writer: PbfWriter, tag: number, write: Write): void =>
  writer.writeMessage(tag, () => write(writer), null)

function encoded(write: Write): Uint8Array {
  const writer = new PbfWriter()
  write(writer)
  return writer.finish()
}

/** Each value as its difference from the one before. */
function writeDeltas(writer: PbfWriter, tag: number, values: ArrayLike<number>): void {
  message(writer, tag, () => {
    for (let at = 0; at < values.length; at++) writer.writeSVarint(values[at] - (at > 0 ? values[at - 1] : 0))
  })
}

/** An ordinary PBF file, with dense nodes and zlib. `source` goes in its header. */
export function writePbf(extract: Extract, source: string, task: Task): Uint8Array {
  const { nodes, ways, relations, texts } = extract
  const parts = block('OSMHeader', (header) => {
    for (const feature of ['OsmSchema-V0.6', 'DenseNodes']) header.writeStringField(4, feature)
    header.writeStringField(16, 'Farefront')
    header.writeStringField(17, source)
  })

  // Each block has a table of the texts that it uses. Entry 0 is not to be used, even for an empty text.
  const table = new Map<number, number>()
  let size = 0
  const entryOf = (text: number): number => {
    let entry = table.get(text)
    if (entry === undefined) {
      table.set(text, (entry = table.size + 1))
      size += texts.all[text].length
    }
    return entry
  }
  let done = 0
  const writeBlocks = (
    rows: Int32Array,
    writeGroup: (group: PbfWriter, next: () => number | null) => void,
  ): void => {
    for (let at = 0; at < rows.length;) {
      task.progress('Storing streets', (done + at) / (nodes.size + ways.size + relations.size))
      const end = Math.min(rows.length, at + OBJECTS_IN_BLOCK)
      table.clear()
      size = 0
      const group = encoded((writer) =>
        writeGroup(writer, () => (at < end && size + writer.pos < BYTES_IN_BLOCK ? rows[at++] : null)),
      )
      const data = block('OSMData', (writer) => {
        message(writer, 1, () =>
          [0, ...table.keys()].forEach((text) => writer.writeStringField(1, texts.all[text])),
        )
        writer.writeBytesField(2, group)
      })
      parts.push(...data)
    }
    done += rows.length
  }
  const writeObjects = (
    objects: Extract['ways'],
    tag: number,
    rest: (writer: PbfWriter, row: number) => void,
  ): void =>
    writeBlocks(objects.rowsById(), (group, next) => {
      const write = (row: number): void => {
        const [keys, values]: number[][] = [[], []]
        objects.tagNumbersOf(row).forEach((text, at) => (at % 2 === 0 ? keys : values).push(entryOf(text)))
        group.writeVarintField(1, objects.ids.values[row])
        group.writePackedVarint(2, keys)
        group.writePackedVarint(3, values)
        rest(group, row)
      }
      for (let row; (row = next()) !== null;) group.writeMessage(tag, write, row)
    })

  writeBlocks(nodes.rowsById(), (group, next) => {
    const [ids, lats, lons, pairs]: number[][] = [[], [], [], []]
    for (let row; (row = next()) !== null; pairs.push(0)) {
      ids.push(nodes.ids.values[row])
      lats.push(extract.lats.values[row])
      lons.push(extract.lons.values[row])
      if (nodes.hasTags(row)) for (const text of nodes.tagNumbersOf(row)) pairs.push(entryOf(text))
    }
    message(group, 2, (dense) => {
      writeDeltas(dense, 1, ids)
      writeDeltas(dense, 8, lats)
      writeDeltas(dense, 9, lons)
      dense.writePackedVarint(10, pairs)
    })
  })
  writeObjects(ways, 3, (writer, row) => writeDeltas(writer, 8, extract.nodeIdsOf(row)))
  writeObjects(relations, 4, (writer, row) => {
    const members = extract.members[row]
    const roles = members.map(({ role }) => entryOf(texts.numberOf(role)))
    const types = members.map(({ type }) => MEMBER_TYPES.indexOf(type))
    writer.writePackedVarint(8, roles)
    writeDeltas(
      writer,
      9,
      members.map(({ id }) => id),
    )
    writer.writePackedVarint(10, types)
  })
  return Buffer.concat(parts)
}

function block(type: string, write: Write): Uint8Array[] {
  const content = encoded(write)
  const blob = encoded((writer) => {
    writer.writeVarintField(2, content.length)
    writer.writeBytesField(3, deflateSync(content, { level: 1 }))
  })
  const header = encoded((writer) => {
    writer.writeStringField(1, type)
    writer.writeVarintField(3, blob.length)
  })
  const length = Buffer.alloc(4)
  length.writeUInt32BE(header.length)
  return [length, header, blob]
}
