import { isUtf8 } from 'node:buffer'
import { InputError } from '../../core/errors'
import { type Encoding, encodingNamed, NOT_UTF8_TEXT } from '../../shared/encodings'
import { decodeAs } from '../bytes/code-pages'
import type { InputFile } from '../bytes/file'
import type { Decoding } from '../encoding'
import { detectEncoding } from '../encoding/detect'
import { repaired } from '../problems'

const BLOCK = 32
const END_OF_FIELDS = 0x0d
const DELETED = 0x2a
const CELLS_FOR_DETECTION = 300
const SAMPLES = 5

/** The code pages of the commoner "language drivers", which byte 29 names. "ANSI" (0x57) says nothing. */
const DRIVERS: Record<number, Encoding> = {
  0x02: 'CP850',
  0x13: 'Shift-JIS',
  0x4d: 'GBK',
  0x4e: 'EUC-KR',
  0x4f: 'Big5',
  0x64: 'CP852',
  0x65: 'CP866',
  0xc8: 'Windows-1250',
  0xc9: 'Windows-1251',
  0xca: 'Windows-1254',
  0xcb: 'Windows-1253',
}

export interface Attributes extends Decoding {
  /** Null for a record that is marked as deleted. */
  records: (Record<string, string | number> | null)[]
}

/** The table of a shapefile. `codePage` is the text of its .cpg, which yields to a `chosen` encoding. */
export function readDbf(file: InputFile, bytes: Buffer, codePage: string, chosen?: Encoding): Attributes {
  const damaged = new InputError(`${file.label} is cut off or damaged.`)
  if (bytes.length < BLOCK) throw damaged
  const [count, start, width] = [bytes.readUInt32LE(4), bytes.readUInt16LE(8), bytes.readUInt16LE(10)]
  if (width === 0 || start + count * width > bytes.length) throw damaged

  // Text is held as Latin-1, byte for byte, until its encoding is known.
  const raw = (at: number, length: number): string =>
    bytes
      .toString('latin1', at, at + length)
      .replace(/\0.*/s, '')
      .replace(/^ +| +$/g, '')
  const fields: { name: string; type: string; offset: number; length: number }[] = []
  let offset = 1
  for (let at = BLOCK; at + BLOCK <= start && bytes[at] !== END_OF_FIELDS; at += BLOCK) {
    fields.push({ name: raw(at, 11), type: raw(at + 11, 1), offset, length: bytes[at + 16] })
    offset += bytes[at + 16]
  }
  if (offset > width) throw damaged
  const rows = Array.from({ length: count }, (_, row) => {
    const at = start + row * width
    return bytes[at] === DELETED ? null : fields.map((field) => raw(at + field.offset, field.length))
  })

  const texts = [fields.map(({ name }) => name), ...rows].flatMap((cells) => cells?.filter(isPastAscii) ?? [])
  const cells = [...new Set(texts)].slice(0, CELLS_FOR_DETECTION).map((text) => Buffer.from(text, 'latin1'))
  const declared = encodingNamed(codePage.replace(/^\s*(ansi|oem)/i, '').replace(/^\s*8859/, 'iso8859'))
  // A field may cut its last character in two.
  const looksUtf8 = cells.filter((cell) => isUtf8(cell)).length >= 0.9 * cells.length
  const name =
    chosen ??
    (declared === 'UTF-8' ? undefined : declared) ??
    (looksUtf8 ? 'UTF-8' : (DRIVERS[bytes[29]] ?? detectEncoding(cells, {})))
  const decoded = (text: string): string =>
    isPastAscii(text) ? decodeAs(Buffer.from(text, 'latin1'), name) : text

  const names = fields.map((field) => decoded(field.name))
  const records = rows.map(
    (row) =>
      row && Object.fromEntries(row.map((text, at) => [names[at], valueOf(fields[at].type, decoded(text))])),
  )
  if (cells.length === 0 || (name === 'UTF-8' && !chosen)) return { records, problems: [] }
  const samples = cells.slice(0, SAMPLES).map((cell) => decodeAs(cell, name))
  const guess = {
    ...repaired(NOT_UTF8_TEXT, `It was read as ${name}. If names look wrong, choose another encoding.`),
    file: file.path,
    count: texts.length,
    examples: samples.map((detail) => ({ line: null, detail })),
  }
  return {
    records,
    encoding: { name, chosen: chosen !== undefined, samples },
    problems: chosen || name === declared ? [] : [guess],
  }
}

const isPastAscii = (text: string): boolean => /[\x80-\xff]/.test(text)

/** Stars stand for no number. A whole number that a double would round stays text, since it may be an id. */
function valueOf(type: string, text: string): string | number {
  if (type === 'D') return text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
  if (type !== 'N' && type !== 'F') return text
  if (/^\**$/.test(text)) return ''
  const value = Number(text)
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : text.replace(/\.0*$/, '')
}
