import { isAscii, isUtf8 } from 'node:buffer'
import iconv from 'iconv-lite'
import type { Encoding } from '../../shared/encodings'

const BLOCK_BYTES = 1 << 20
/** Bytes that end a cell, and are part of no character in any page. A bar or a backslash may be. */
const BREAKS = [...Buffer.from(',;\t\n"')]

/** In bytes read as Latin-1: the rest of a cell, from its first byte past ASCII. */
export const PAST_ASCII = /[\x80-\xff][^,;\t\r\n"]*/g

/** In bytes read as Latin-1: one character of UTF-8. */
export const UTF8_CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g
const CHARACTER_OR_STRAY = new RegExp(`${UTF8_CHARACTER.source}|[\\x80-\\xff]`, 'g')

/** How to read a file that is not in Unicode. */
export interface CodePage {
  name: Encoding
  /** Cells that are valid UTF-8 are read as that, as in a file that two programs wrote. */
  keepsUtf8: boolean
}

/** Not by `TextDecoder`, whose pages differ from one runtime to the next. GB 18030 holds all of GBK. */
export function decodeAs(bytes: Buffer, name: Encoding): string {
  if (name === 'UTF-8') {
    return bytes
      .toString('latin1')
      .replace(CHARACTER_OR_STRAY, (code) => decodeStray(Buffer.from(code, 'latin1')))
  }
  return iconv.decode(bytes, name === 'GBK' ? 'gb18030' : name, { stripBOM: false })
}

const decodeStray = (code: Buffer): string =>
  isUtf8(code) ? code.toString() : decodeAs(code, 'Windows-1252')

export function toUtf8(block: Buffer, { name, keepsUtf8 }: CodePage): Buffer {
  if (keepsUtf8 ? isUtf8(block) : isAscii(block)) return block
  if (!keepsUtf8) return Buffer.from(decodeAs(block, name))
  const text = block.toString('latin1').replace(PAST_ASCII, (cell) => {
    const bytes = Buffer.from(cell, 'latin1')
    return isUtf8(bytes) ? bytes.toString() : decodeAs(bytes, name)
  })
  return Buffer.from(text)
}

/** The same bytes, in blocks that cut no character in two. */
export async function* wholeCells(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  let rest = Buffer.alloc(0)
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += BLOCK_BYTES) {
      const block = Buffer.concat([rest, chunk.subarray(at, at + BLOCK_BYTES)])
      let end = block.length
      while (end > 0 && !BREAKS.includes(block[end - 1])) end--
      if (end === 0 && block.length > BLOCK_BYTES) end = block.length
      rest = block.subarray(end)
      if (end > 0) yield block.subarray(0, end)
    }
  }
  if (rest.length > 0) yield rest
}
