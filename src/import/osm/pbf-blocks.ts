import { inflateSync } from 'node:zlib'
import { PbfReader } from 'pbf'
import { InputError } from '../../core/errors'
import type { InputFile } from '../bytes/file'
import { inFigures } from '../limits'
import { cutOff, damaged } from './objects'

/** The format's own limits. */
const [LARGEST_HEADER, LARGEST_BLOCK] = [64 * 2 ** 10, 32 * 2 ** 20]

/** By their field in a blob. */
const OTHER_COMPRESSIONS: Record<number, string> = { 4: 'LZMA', 5: 'bzip2', 6: 'LZ4', 7: 'Zstandard' }

export interface Block {
  type: string
  /** Where it starts in the file. */
  at: number
  /** Unpacks it, and runs `decode` on its content. What that trips over is damage. */
  read<Result>(decode: (bytes: Uint8Array) => Result): Result
}

/** Bytes that do not follow the format. */
export class Malformed extends Error {}

/** Visits the fields of a message, and checks that they end with it. `field` may leave a value unread. */
export function eachField(bytes: Uint8Array, field: (tag: number, reader: PbfReader) => void): void {
  const reader = new PbfReader(bytes)
  for (let tag; (tag = reader.nextField());) {
    if (![0, 1, 2, 5].includes(reader.type)) throw new Malformed()
    const start = reader.pos
    // A length must be checked first: the library would read on past the end of the bytes.
    if (reader.type === 2 && reader.readVarint() + reader.pos > bytes.length) throw new Malformed()
    reader.pos = start
    field(tag, reader)
    if (reader.pos < start) throw new Malformed()
  }
  if (reader.pos !== bytes.length) throw new Malformed()
}

/** The value of a field that must have a length. */
export function bytesOf(reader: PbfReader): Uint8Array {
  if (reader.type !== 2) throw new Malformed()
  return reader.readBytes()
}

const UTF8 = new TextDecoder()

export const decodeText = (bytes: Uint8Array): string => UTF8.decode(bytes)

/** The blocks of a PBF file, with no more than one of them in memory. */
export async function* blocksOf(file: InputFile): AsyncGenerator<Block> {
  const chunks = file.chunks()[Symbol.asyncIterator]()
  let held: Uint8Array = new Uint8Array(0)
  let position = 0
  const take = async (length: number): Promise<Uint8Array> => {
    const parts = [held]
    for (let size = held.length; size < length;) {
      const next = await chunks.next()
      if (next.done) throw cutOff(file.label)
      size += parts[parts.push(next.value) - 1].length
    }
    const bytes = parts.length > 1 ? Buffer.concat(parts) : held
    held = bytes.subarray(length)
    position += length
    return bytes.subarray(0, length)
  }

  try {
    while (position < file.size) {
      const at = position
      const fault = (): InputError => damaged(file.label, `the block at byte ${inFigures(at)} cannot be read`)
      const checked = <Result>(work: () => Result): Result => {
        try {
          return work()
        } catch (error) {
          // The library throws plain errors at bytes that are no protocol buffer.
          throw error instanceof Malformed || (error as Error).constructor === Error ? fault() : error
        }
      }
      const headerSize = Buffer.from(await take(4)).readUInt32BE()
      if (headerSize > LARGEST_HEADER) throw fault()
      const header = await take(headerSize)
      let [type, size] = ['', -1]
      checked(() =>
        eachField(header, (tag, reader) => {
          if (tag === 1) type = decodeText(bytesOf(reader))
          else if (tag === 3) size = reader.readVarint()
        }),
      )
      if (!(size >= 0 && size <= LARGEST_BLOCK) || !/^OSM(Header|Data)$/.test(type)) throw fault()
      const blob = await take(size)
      yield { type, at, read: (decode) => checked(() => decode(unpacked(file.label, blob))) }
    }
  } finally {
    await chunks.return?.()
  }
}

function unpacked(label: string, blob: Uint8Array): Uint8Array {
  let content: Uint8Array | undefined
  let size: number | undefined
  eachField(blob, (tag, reader) => {
    if (tag === 1) content = bytesOf(reader)
    else if (tag === 2) size = reader.readVarint()
    else if (tag === 3) content = inflated(bytesOf(reader))
    else if (tag in OTHER_COMPRESSIONS) {
      throw new InputError(
        `${label} is compressed with ${OTHER_COMPRESSIONS[tag]}, and only zlib can be read. Convert it with "osmium cat", whose default that is.`,
      )
    }
  })
  if (!content || (size !== undefined && size !== content.length)) throw new Malformed()
  return content
}

function inflated(bytes: Uint8Array): Uint8Array {
  try {
    return inflateSync(bytes, { maxOutputLength: LARGEST_BLOCK, chunkSize: 2 ** 18 })
  } catch {
    throw new Malformed()
  }
}
