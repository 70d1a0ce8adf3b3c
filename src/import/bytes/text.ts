import { InputError } from '../../core/errors'
import { toUtf8, wholeCells } from './code-pages'
import type { InputFile } from './file'

const SNIFFED_BYTES = 64
const TRANSCODED_BYTES = 1 << 20
const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true })

/**
 * A text file's bytes as UTF-8 with no byte-order mark, whether it is in UTF-16 or has a `codePage`. Other bytes
 * are left as they are. A character may be split across chunks.
 */
export async function* textChunks(file: InputFile): AsyncGenerator<Uint8Array> {
  if (!file.codePage) return yield* unicodeChunks(file)
  for await (const block of wholeCells(unicodeChunks(file))) yield toUtf8(block, file.codePage)
}

async function* unicodeChunks(file: InputFile): AsyncGenerator<Uint8Array> {
  let utf16: InstanceType<typeof TextDecoder> | null | undefined
  for await (let chunk of withFullHead(file.chunks())) {
    if (utf16 === undefined) {
      const encoding = sniffUtf16(file.label, chunk)
      utf16 = encoding && new TextDecoder(encoding)
      if (chunk[0] === 0xef && chunk[1] === 0xbb && chunk[2] === 0xbf) chunk = chunk.subarray(3)
    }
    if (!utf16) yield chunk
    for (let at = 0; utf16 && at < chunk.length; at += TRANSCODED_BYTES) {
      yield Buffer.from(utf16.decode(chunk.subarray(at, at + TRANSCODED_BYTES), { stream: true }))
    }
  }
}

/** A whole file's text. The caller has checked `file.size` against a limit. */
export async function readText(file: InputFile): Promise<string> {
  const chunks: Uint8Array[] = []
  for await (const chunk of textChunks(file)) chunks.push(chunk)
  return Buffer.concat(chunks).toString()
}

/** Null where the bytes are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | null {
  try {
    return STRICT_UTF8.decode(bytes)
  } catch {
    return null
  }
}

/** The same bytes, with a first chunk long enough to tell the encoding from. */
async function* withFullHead(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let head: Uint8Array | null = new Uint8Array(0)
  for await (const chunk of chunks) {
    const joined: Uint8Array = head?.length ? Buffer.concat([head, chunk]) : chunk
    head = head && joined.length < SNIFFED_BYTES ? joined : null
    if (!head) yield joined
  }
  if (head) yield head
}

/** Without a byte-order mark, UTF-16 shows by the zero byte beside each ASCII letter. */
function sniffUtf16(label: string, [a, b, c, d]: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff)) {
    throw new InputError(`${label} is in UTF-32. Save it as UTF-8.`)
  }
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le'
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be'
  return null
}
