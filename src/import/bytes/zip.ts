import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import { Uint8ArrayReader, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js'
import type { Task } from '../../core/task'
import { inByteUnits, LIMITS, pastLimit } from '../limits'
import { baseName, type InputFile } from './file'

const DEFLATE = 8
const GZIP_HEADER_BYTES = 10
const GZIP_TRAILER_BYTES = 8
const FAST_LEVEL = 2
/** 1980-01-01 00:00 as MS-DOS writes it, which no time zone changes. */
const FIXED_DATE = 0x0021_0000

/** More than a file's headers take. */
const HEADROOM = 1 << 17
/** Up to this size, a zip is copied out of the room that was set aside for it. */
const COPIED_BYTES = 100e6

/**
 * A flat zip whose bytes depend only on the files' names and contents. It is in memory only once: each file is packed
 * a little past the zip's end, and then moved up behind its header. Room that is never written takes no memory.
 */
export async function zipFiles(label: string, files: InputFile[], task: Task): Promise<Uint8Array> {
  const total = files.reduce((sum, file) => sum + file.size, 0)
  const room = new Uint8Array(
    Math.min(LIMITS.fileBytes, Math.ceil(total * 1.01)) + 2 * HEADROOM + 2000 * files.length,
  )
  let end = 0
  const sink = new WritableStream<Uint8Array>({
    write(chunk) {
      room.set(chunk, end)
      end += chunk.length
    },
  })
  const writer = new ZipWriter(sink, {
    useWebWorkers: false,
    extendedTimestamp: false,
    dataDescriptor: false,
    rawLastModDate: FIXED_DATE,
  })
  let read = 0
  for (const file of [...files].sort((a, b) => (baseName(a.path) < baseName(b.path) ? -1 : 1))) {
    const first = end + HEADROOM
    let last = first
    const start = read
    await pipeline(
      async function* () {
        for await (const chunk of file.chunks()) {
          read += chunk.length
          task.progress(`Copying ${baseName(file.path)}`, read / total)
          yield chunk
        }
      },
      createGzip({ level: FAST_LEVEL, chunkSize: 1 << 18 }),
      async (packed: AsyncIterable<Buffer>) => {
        for await (const part of packed) {
          if (last + part.length - HEADROOM > LIMITS.fileBytes)
            throw pastLimit(label, `${inByteUnits(LIMITS.fileBytes)} once zipped`)
          room.set(part, last)
          last += part.length
        }
      },
    )
    // gzip is Deflate data between a header and a trailer that starts with the CRC.
    const gzip = Buffer.from(room.buffer, first, last - first)
    const deflated = room.subarray(first + GZIP_HEADER_BYTES, last - GZIP_TRAILER_BYTES)
    await writer.add(baseName(file.path), new Uint8ArrayReader(deflated), {
      passThrough: true,
      compressionMethod: DEFLATE,
      uncompressedSize: read - start,
      crc32: gzip.readUInt32LE(gzip.length - GZIP_TRAILER_BYTES),
    })
  }
  await writer.close()
  return end > COPIED_BYTES ? room.subarray(0, end) : room.slice(0, end)
}
