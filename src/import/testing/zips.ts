import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js'
import type { ZipWriterAddDataOptions } from '@zip.js/zip.js'
import { crc32, deflateRawSync } from 'node:zlib'

export type Files = Record<string, string | Uint8Array | undefined>

export const bytesOf = (content: string | Uint8Array) =>
  new Uint8Array(typeof content === 'string' ? Buffer.from(content) : content)

/** `options` overrides how each file is packed, and `packed` gives its packed bytes. */
export async function zipOf(
  files: Files,
  options: (name: string) => ZipWriterAddDataOptions & { packed?: Uint8Array } = () => ({}),
) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), {
    useWebWorkers: false,
    lastModDate: new Date(2026, 0, 1),
  })
  for (const [name, content] of Object.entries(files)) {
    if (content === undefined) continue
    const bytes = bytesOf(content)
    const { packed = deflateRawSync(bytes), ...overrides } = options(name)
    await writer.add(name, new Uint8ArrayReader(bytesOf(packed)), {
      passThrough: true,
      compressionMethod: 8,
      uncompressedSize: bytes.length,
      crc32: crc32(bytes),
      ...overrides,
    })
  }
  return writer.close()
}

/** ASCII text and `repeats` more of its last byte, by a length code that plain Deflate reads differently. */
export function deflate64(text: string, repeats: number) {
  const bits: number[] = []
  const lowFirst = (value: number, count: number) => {
    for (let bit = 0; bit < count; bit++) bits.push((value >> bit) & 1)
  }
  const highFirst = (value: number, count: number) => {
    for (let bit = count - 1; bit >= 0; bit--) bits.push((value >> bit) & 1)
  }
  lowFirst(0b011, 3) // the last block, with fixed codes
  for (const byte of Buffer.from(text)) highFirst(0x30 + byte, 8)
  highFirst(0xc5, 8) // length code 285
  lowFirst(repeats - 3, 16)
  highFirst(0, 5) // distance 1
  highFirst(0, 7) // end of block
  const bytes = new Uint8Array(Math.ceil(bits.length / 8))
  bits.forEach((bit, at) => (bytes[at >> 3] |= bit << (at & 7)))
  return bytes
}
