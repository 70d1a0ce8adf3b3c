import { InputError } from '../../core/errors'
import type { InputFile } from './file'

const SNIFFED_BYTES = 64
const TRANSCODED_BYTES = 1 << 20
const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true })
/** Windows-1252 is Latin-1 but for bytes 0x80 to 0x9f. Some versions of Node decode those wrongly. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ'

/**
 * A text file's bytes in a form where ASCII is ASCII: UTF-16 becomes UTF-8, a byte-order mark is dropped, and
 * the rest is left for `decodeUtf8` or `decodeWindows1252`. A character may be split across chunks.
 */
export async function* textChunks(file: InputFile): AsyncGenerator<Uint8Array> {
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
export async function readText(file: InputFile, onWindows1252: () => void): Promise<string> {
  const chunks: Uint8Array[] = []
  for await (const chunk of textChunks(file)) chunks.push(chunk)
  const bytes = Buffer.concat(chunks)
  const text = decodeUtf8(bytes)
  if (text === null) onWindows1252()
  return text ?? decodeWindows1252(bytes)
}

/** Null where the bytes are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | null {
  try {
    return STRICT_UTF8.decode(bytes)
  } catch {
    return null
  }
}

export function decodeWindows1252(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80])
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
