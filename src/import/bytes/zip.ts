import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js'
import type { Task } from '../../core/task'
import { inByteUnits, LIMITS, pastLimit } from '../limits'
import { baseName, type InputFile } from './file'

const DEFLATE = 8
const GZIP_HEADER_BYTES = 10
const GZIP_TRAILER_BYTES = 8
const FAST_LEVEL = 2
/** 1980-01-01 00:00 as MS-DOS writes it, which no time zone changes. */
const FIXED_DATE = 0x0021_0000

/** A flat zip whose bytes depend only on the files' names and contents. */
export async function zipFiles(label: string, files: InputFile[], task: Task): Promise<Uint8Array> {
  const writer = new ZipWriter(new Uint8ArrayWriter(), {
    useWebWorkers: false,
    extendedTimestamp: false,
    dataDescriptor: false,
    rawLastModDate: FIXED_DATE,
  })
  const total = files.reduce((sum, file) => sum + file.size, 0)
  let read = 0
  let written = 0
  for (const file of [...files].sort((a, b) => (baseName(a.path) < baseName(b.path) ? -1 : 1))) {
    const parts: Buffer[] = []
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
          written += part.length
          if (written > LIMITS.fileBytes)
            throw pastLimit(label, `${inByteUnits(LIMITS.fileBytes)} once zipped`)
          parts.push(part)
        }
      },
    )
    // gzip is Deflate data between a header and a trailer that starts with the CRC.
    const gzip = Buffer.concat(parts)
    const deflated = new Uint8Array(gzip.subarray(GZIP_HEADER_BYTES, -GZIP_TRAILER_BYTES))
    await writer.add(baseName(file.path), new Uint8ArrayReader(deflated), {
      passThrough: true,
      compressionMethod: DEFLATE,
      uncompressedSize: read - start,
      crc32: gzip.readUInt32LE(gzip.length - GZIP_TRAILER_BYTES),
    })
  }
  return writer.close()
}
