import { createGunzip, type ZlibOptions } from 'node:zlib'
import type { FileEntry } from '@zip.js/zip.js/lib/zip-core-native.js'
import { Cancelled, InputError } from '../../core/errors'
import type { Task } from '../../core/task'
import { inFigures, LIMITS, pastLimit } from '../limits'
import { type InputFile, isStray } from './file'

const STORED = 0
const DEFLATE = 8
const DEFLATE64 = 9
const LOCAL_HEADER_BYTES = 30
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, DEFLATE, 0, 0, 0, 0, 0, 0, 0xff)
/** zlib unpacks the next chunks on its own thread while one is being parsed. */
const READ_AHEAD: ZlibOptions & { readableHighWaterMark: number } = {
  chunkSize: 1 << 19,
  readableHighWaterMark: 1 << 21,
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9 && bytes[3] < 9
}

/** The files of a zip, without strays. Nothing is unpacked until a file is read, and then it is checked. */
export async function listZip(label: string, bytes: Uint8Array, task: Task): Promise<InputFile[]> {
  const { Uint8ArrayReader, ZipReader } = await import('@zip.js/zip.js/lib/zip-core-native.js')
  // Names never reach the file system, so none is unsafe.
  const options = { useWebWorkers: false, filenameValidation: 'tolerant' } as const
  const files: InputFile[] = []
  let seen = 0
  try {
    for await (const entry of new ZipReader(new Uint8ArrayReader(bytes), options).getEntriesGenerator()) {
      task.checkpoint()
      if (++seen > LIMITS.files) throw pastLimit(label, `${inFigures(LIMITS.files)} files`)
      const path = entry.filename.replaceAll('\\', '/').replace(/^(\.?\/)+/, '')
      if (entry.directory || isStray(path)) continue
      const entryLabel = `${label}: ${path}`
      const chunks = (): AsyncIterable<Uint8Array> => unpack(entryLabel, entry, bytes)
      files.push({ path, label: entryLabel, size: entry.uncompressedSize, chunks })
    }
  } catch (error) {
    if (error instanceof InputError || error instanceof Cancelled) throw error
    throw new InputError(`${label} is a zip that is cut off or damaged. Download or copy it again.`)
  }
  return files
}

async function* unpack(label: string, entry: FileEntry, zip: Uint8Array): AsyncGenerator<Uint8Array> {
  if (entry.encrypted) throw new InputError(`${label} is locked with a password. Unpack the zip first.`)
  if (![STORED, DEFLATE, DEFLATE64].includes(entry.compressionMethod)) {
    throw new InputError(`${label} is packed by a method other than Deflate. Unpack the zip first.`)
  }
  let length = 0
  try {
    const isNative = entry.compressionMethod === DEFLATE && entry.compressedSize > 0
    for await (const chunk of isNative ? inflateNatively(entry, zip) : inflateByLibrary(entry)) {
      length += chunk.length
      if (length > entry.uncompressedSize) break
      yield chunk
    }
  } catch {
    length = NaN
  }
  if (length !== entry.uncompressedSize) {
    throw new InputError(`${label} is damaged inside the zip. Download or copy the zip again.`)
  }
}

/** The Deflate data is framed as gzip, so that zlib checks the CRC as it goes. */
function inflateNatively(entry: FileEntry, zip: Uint8Array): AsyncIterable<Uint8Array> {
  const header = new DataView(zip.buffer, zip.byteOffset + entry.offset, LOCAL_HEADER_BYTES)
  const start = entry.offset + LOCAL_HEADER_BYTES + header.getUint16(26, true) + header.getUint16(28, true)
  const trailer = Buffer.alloc(8)
  trailer.writeUInt32LE((entry.crc32 ?? 0) >>> 0, 0)
  trailer.writeUInt32LE(entry.uncompressedSize >>> 0, 4)
  const gunzip = createGunzip(READ_AHEAD)
  gunzip.write(GZIP_HEADER)
  gunzip.write(zip.subarray(start, start + entry.compressedSize))
  return gunzip.end(trailer)
}

async function* inflateByLibrary(entry: FileEntry): AsyncGenerator<Uint8Array> {
  let fail: (reason: unknown) => void = () => {}
  const pipe = new TransformStream<Uint8Array, Uint8Array>({
    start: (controller) => void (fail = (reason) => controller.error(reason)),
  })
  // A failure before the first byte leaves the pipe open, and its reader would wait for ever.
  const written = entry.getData(pipe.writable, { checkCrc32: true })
  written.catch(fail)
  yield* pipe.readable
  await written
}
