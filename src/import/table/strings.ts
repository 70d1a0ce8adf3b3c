import { decodeAs } from '../bytes/code-pages'
import { decodeUtf8 } from '../bytes/text'
import { QUOTE } from './quotes'
import type { RowScanner } from './scanner'

const POOL_SIZE = 1 << 14

/**
 * Turns the cells of a scanner's row into text. Ids and names recur from row to row, so recent strings are pooled
 * and found again by their bytes. A stray cell that the choice of a code page did not see is read as Windows-1252.
 */
export class CellDecoder {
  private readonly pool = new Array<string>(POOL_SIZE).fill('')

  constructor(
    private readonly rows: RowScanner,
    private readonly onWindows1252: (text: string) => void,
  ) {}

  text(cell: number): string {
    if (cell >= this.rows.count) return ''
    const { bytes } = this.rows
    const start = this.rows.starts[cell]
    const end = this.rows.ends[cell]
    let hash = 0
    for (let at = start; at < end; at++) {
      const byte = bytes[at]
      if (byte > 0x7f || byte === QUOTE)
        return this.decode(bytes.subarray(start, end), this.rows.quoted[cell] === 1)
      hash = (Math.imul(hash, 31) + byte) | 0
    }
    const slot = hash & (POOL_SIZE - 1)
    const pooled = this.pool[slot]
    return spells(bytes, start, end, pooled)
      ? pooled
      : (this.pool[slot] = bytes.toString('latin1', start, end))
  }

  private decode(bytes: Buffer, isQuoted: boolean): string {
    let text = decodeUtf8(bytes)
    if (text === null) this.onWindows1252((text = decodeAs(bytes, 'Windows-1252')))
    return (isQuoted ? text.replaceAll('""', '"') : text).trim().normalize()
  }
}

function spells(bytes: Uint8Array, start: number, end: number, ascii: string): boolean {
  if (ascii.length !== end - start) return false
  for (let at = start; at < end; at++) if (bytes[at] !== ascii.charCodeAt(at - start)) return false
  return true
}
