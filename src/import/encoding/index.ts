import { isAscii, isUtf8 } from 'node:buffer'
import { InputError } from '../../core/errors'
import type { Task } from '../../core/task'
import { type Encoding, ENCODINGS, type EncodingUsed, NOT_UTF8_TEXT } from '../../shared/encodings'
import type { Problem } from '../../shared/problem'
import { decodeAs, PAST_ASCII, UTF8_CHARACTER, wholeCells } from '../bytes/code-pages'
import { baseName, type InputFile } from '../bytes/file'
import { textChunks } from '../bytes/text'
import { excerpt, ProblemLog, repaired } from '../problems'
import { readTable } from '../table/read'
import { detectEncoding, type Hints } from './detect'
import { WRITINGS } from './writing'

const CELLS_KEPT = 300
const CELL_BYTES = 200
const SAMPLES = 5
/** The two large tables of a feed hold only ids that others hold too, so their start is enough. */
const LARGE_TABLE = /^(stop_times|shapes)\./i
const LARGE_TABLE_BYTES = 1 << 20
/** A cell in a code page is now and then valid UTF-8 by chance, but not this share of a file's cells. */
const MIXED_SHARE = 0.1

/** How a source's text was read. Both are empty for Unicode. */
export interface Decoding {
  encoding?: EncodingUsed
  problems: Problem[]
}

/** A file's cells that go past ASCII. */
interface Census {
  /** The first different ones, each with its line. */
  valid: Map<string, number>
  invalid: Map<string, number>
  cells: number
  invalidCells: number
  /** Valid cells with a character of three bytes or more, as East Asian text in UTF-8 has. */
  wideCells: number
}

/** Decides on one encoding for all the text files of a source, and gives files that read as UTF-8. */
export async function decodeFiles(
  files: InputFile[],
  task: Task,
  chosen?: Encoding,
): Promise<Decoding & { files: InputFile[] }> {
  const scriptOf = (page?: Encoding): string | undefined =>
    WRITINGS.find(({ pages }) => pages.some((each) => each === page))?.script
  if (scriptOf(chosen) !== 'wide' && (await areUtf8(files, task))) return { files, problems: [] }
  const censuses: Census[] = []
  for (const file of files) censuses.push(await censusOf(file, task))
  const invalid = censuses.flatMap((census) => [...census.invalid.keys()].map(bytesOf))
  const name =
    chosen ?? (isDamagedUtf8(censuses) ? 'UTF-8' : detectEncoding(invalid, await hintsOf(files, task)))

  const script = scriptOf(name)
  const action = `It was read as ${name} (${name === 'UTF-8' ? 'with stray bytes as Windows-1252' : ENCODINGS[name]})${chosen ? ', as chosen.' : '. If names look wrong, choose another encoding.'}`
  const problems: Problem[] = []
  const decoded = files.map((file, index) => {
    const { cells, invalidCells, wideCells, ...kept } = censuses[index]
    const surelyUtf8 = script === 'wide' ? wideCells : cells - invalidCells
    const keepsUtf8 =
      script === 'latin' ||
      (cells > 2 * invalidCells && invalidCells > 0) ||
      surelyUtf8 >= cells * MIXED_SHARE
    const count = keepsUtf8 ? invalidCells : cells
    const examples = [...(invalidCells > 0 ? kept.invalid : kept.valid)]
      .slice(0, SAMPLES)
      .map(([cell, line]) => ({
        line,
        detail: excerpt(decodeAs(bytesOf(cell), name).trim().normalize(), 60),
      }))
    if (count > 0)
      problems.push({ ...repaired(NOT_UTF8_TEXT, action), file: baseName(file.path), count, examples })
    return { ...file, codePage: { name, keepsUtf8 } }
  })
  if (problems.length === 0) return { files, problems }
  const stopsFirst = [...problems].sort(
    (a, b) => Number(/^stops\./i.test(b.file)) - Number(/^stops\./i.test(a.file)),
  )
  const samples = stopsFirst.flatMap(({ examples }) => examples.map(({ detail }) => detail)).slice(0, SAMPLES)
  return { files: decoded, problems, encoding: { name, chosen: chosen !== undefined, samples } }
}

/** What was read, with the account of its encoding. */
export function withDecoding<Read extends { problems: Problem[] }>(
  read: Read,
  { encoding, problems }: Decoding,
): Read & Decoding {
  return { ...read, ...(encoding && { encoding }), problems: [...problems, ...read.problems] }
}

/** Whether the files with faults are UTF-8 in most cells, and also in most of the cells at fault. */
function isDamagedUtf8(censuses: Census[]): boolean {
  const faulty = censuses.filter(({ invalidCells }) => invalidCells > 0)
  const text = faulty.flatMap(({ invalid }) => [...invalid.keys()]).join()
  const pastAscii = (bytes: string): number => bytes.replace(/[^\x80-\xff]/g, '').length
  return (
    faulty.every(({ cells, invalidCells }) => cells >= 2 * invalidCells) &&
    2 * pastAscii(text.replace(UTF8_CHARACTER, '')) < pastAscii(text)
  )
}

const bytesOf = (cell: string): Buffer => Buffer.from(cell, 'latin1')

/** A file that cannot be read is left for its reader to refuse, if it has one. */
async function* blocksOf(file: InputFile, task: Task): AsyncGenerator<Buffer> {
  let left = LARGE_TABLE.test(baseName(file.path)) ? LARGE_TABLE_BYTES : Infinity
  try {
    for await (const block of wholeCells(textChunks(file))) {
      task.checkpoint()
      yield block
      if ((left -= block.length) <= 0) return
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
  }
}

async function areUtf8(files: InputFile[], task: Task): Promise<boolean> {
  for (const file of files) for await (const block of blocksOf(file, task)) if (!isUtf8(block)) return false
  return true
}

async function censusOf(file: InputFile, task: Task): Promise<Census> {
  const census: Census = { valid: new Map(), invalid: new Map(), cells: 0, invalidCells: 0, wideCells: 0 }
  let line = 1
  for await (const block of blocksOf(file, task)) {
    const text = block.toString('latin1')
    let counted = 0
    const countLinesTo = (end: number): void => {
      line += text.slice(counted, end).match(/\r\n?|\n/g)?.length ?? 0
      counted = end
    }
    for (const { 0: rest, index } of isAscii(block) ? [] : text.matchAll(PAST_ASCII)) {
      const isValid = isUtf8(block.subarray(index, index + rest.length))
      census.cells++
      if (!isValid) census.invalidCells++
      else if (/[\xe0-\xf4]/.test(rest)) census.wideCells++
      const kept = isValid ? census.valid : census.invalid
      if (kept.size >= CELLS_KEPT) continue
      const start = text.slice(Math.max(0, index - 40), index).replace(/^.*[,;\t\r\n"|]/s, '')
      const cell = start + rest.slice(0, CELL_BYTES)
      countLinesTo(index)
      if (!kept.has(cell)) kept.set(cell, line)
    }
    countLinesTo(text.length)
  }
  return census
}

async function hintsOf(files: InputFile[], task: Task): Promise<Hints> {
  const hints: Hints = {}
  const context = { task: { checkpoint: () => task.checkpoint(), progress() {} }, log: new ProblemLog() }
  const layout = { required: [], optional: ['agency_lang', 'feed_lang', 'agency_timezone'] } as const
  for (const file of files.filter(({ path }) => /^(agency|feed_info)\./i.test(baseName(path)))) {
    await readTable(file, layout, context, (cells) => {
      hints.language ||= cells.agency_lang.text() || cells.feed_lang.text()
      hints.timeZone ||= cells.agency_timezone.text()
    }).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error
    })
  }
  return hints
}
