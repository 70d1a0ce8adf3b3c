import { InputError } from '../../core/errors'
import type { Task } from '../../core/task'
import { fileInMemory, type InputFile, readWhole } from '../bytes/file'
import { inByteUnits, inFigures, LIMITS, pastLimit } from '../limits'

const WORKBOOK = 'xl/workbook.xml'
/** Day 0 of a spreadsheet's calendar. A time cell is a date this long after it. */
const DAY_ZERO = Date.UTC(1899, 11, 30)
const LATEST_CLOCK = 1000 * 3600
/** What a spreadsheet shows of a double. The digits past these are the noise of its arithmetic. */
const SHOWN_DIGITS = 15

export function isWorkbook(files: InputFile[]): boolean {
  return files.some((file) => file.path === WORKBOOK)
}

/** Each sheet as CSV text with a line for each row, so that it is read as any other table is. */
export async function readSheets(label: string, files: InputFile[], task: Task): Promise<InputFile[]> {
  task.progress(`Opening ${label}`, 0)
  const checked = await checkedCopy(label, files, task)
  const { default: readXlsxFile } = await import('read-excel-file/universal')
  const sheets = await readXlsxFile(checked).catch(() => {
    throw new InputError(
      `${label} is a workbook that is damaged. Open it in a spreadsheet and save it again.`,
    )
  })
  return sheets.map(({ sheet, data }) => {
    const lines = data.map((cells) => {
      task.checkpoint()
      return Buffer.from(cells.map((cell) => asCsv(cellText(cell))).join(',') + '\n')
    })
    return fileInMemory(`${label}: ${sheet}`, Buffer.concat(lines))
  })
}

/**
 * The parser trusts sizes and cell addresses, so it gets an uncompressed copy of parts that were checked. In the
 * copy, error cells are text, which it would read as blanks, and time cells count from one calendar.
 */
async function checkedCopy(label: string, files: InputFile[], task: Task): Promise<ArrayBuffer> {
  const parts = new Map(
    files.filter(({ path }) => /^xl\/.*\.(xml|rels)$/.test(path)).map((file) => [file.path, file]),
  )
  const size = [...parts.values()].reduce((sum, file) => sum + file.size, 0)
  if (size > LIMITS.documentBytes)
    throw pastLimit(label, `${inByteUnits(LIMITS.documentBytes)} once unpacked`)

  const { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } =
    await import('@zip.js/zip.js/lib/zip-core-native.js')
  const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, level: 0, zip64: false })
  let cells = 0
  for (const [index, [path, file]] of [...parts].entries()) {
    const bytes = await readWhole(file, task)
    const xml = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1')
    cells += extentOf(xml)
    if (cells > LIMITS.workbookCells) throw pastLimit(label, `${inFigures(LIMITS.workbookCells)} cells`)
    const mended =
      path === WORKBOOK
        ? xml.replace(/ date1904=["']\w+["']/, '')
        : xml.replace(/ t="e"(?=[^<>]{0,200}>)/g, ' t="str"')
    await writer.add(path, new Uint8ArrayReader(new Uint8Array(Buffer.from(mended, 'latin1')))).catch(() => {
      throw new InputError(`${label} is a workbook whose part ${index + 1} has an unusable name.`)
    })
  }
  return (await writer.close()).buffer as ArrayBuffer
}

/** The cells of the rectangle that the parser fills: every row, as far as the last column with a value. */
function extentOf(xml: string): number {
  let rows = 0
  let columns = 1
  for (const [tag] of xml.matchAll(/<(?:\w{1,20}:)?(?:row|c)\s[^<>]*>/g)) {
    const address = /\sr\s*=\s*["']([^"']*)/.exec(tag)?.[1]
    if (address === undefined) continue
    const parts = /^([A-Z]{0,3})(\d{1,7})$/.exec(address)
    if (!parts) return Infinity
    rows = Math.max(rows, Number(parts[2]))
    if (!tag.endsWith('/>')) columns = Math.max(columns, columnNumber(parts[1]))
  }
  return rows * columns
}

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0)
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return dateText(cell)
  if (typeof cell !== 'number') return String(cell ?? '')
  return String(Number.isSafeInteger(cell) ? cell : Number(cell.toPrecision(SHOWN_DIGITS)))
}

function dateText(date: Date): string {
  const seconds = Math.round((date.getTime() - DAY_ZERO) / 1000)
  if (Math.abs(seconds) >= LATEST_CLOCK || Number.isNaN(seconds)) {
    return new Date(DAY_ZERO + seconds * 1000).toJSON()?.slice(0, 19).replace('T', ' ') ?? '#VALUE!'
  }
  const length = Math.abs(seconds)
  const two = (value: number): string => String(Math.floor(value) % 60).padStart(2, '0')
  return `${seconds < 0 ? '-' : ''}${Math.floor(length / 3600)}:${two(length / 60)}:${two(length)}`
}

function asCsv(text: string): string {
  const line = text.replace(/\p{Cc}+/gu, ' ')
  return /[",]/.test(line) ? `"${line.replaceAll('"', '""')}"` : line
}
