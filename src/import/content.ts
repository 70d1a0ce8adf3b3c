import { InputError } from '../core/errors'
import type { Task } from '../core/task'
import type { Encoding } from '../shared/encodings'
import { openPath } from './bytes/disk'
import { fileInMemory, type InputFile, readWhole } from './bytes/file'
import { textChunks } from './bytes/text'
import { isZip, listZip } from './bytes/unzip'
import { decodeFiles, type Decoding } from './encoding'
import { inByteUnits, LIMITS, pastLimit } from './limits'
import { refuseFile, refuseForeignFile } from './refusals'
import { type SampledTable, sampleTable } from './table/sample'
import { isWorkbook, readSheets } from './table/workbook'

/** A file's format. A text file is one table and a workbook has one for each sheet; none of them is empty. */
export type Content =
  | { kind: 'zip'; files: InputFile[] }
  | { kind: 'json'; file: InputFile; decoding: Decoding }
  | { kind: 'tables'; tables: SampledTable[]; decoding: Decoding }

const SNIFFED_BYTES = 512
const JSON_START = /^\s*(\{\s*["}]|\[\s*[[\]{])/
/** Control characters other than white space and the end-of-file mark of DOS. */
const CONTROLS = /[^\t-\r\cZ -\xff]/g
/** Text may have a stray control character. Packed or binary data has a tenth or more. */
const CONTROLS_IN_TEXT = 1 / 25

export async function readWithinLimit(file: InputFile, task: Task): Promise<Uint8Array> {
  if (file.size > LIMITS.fileBytes) throw pastLimit(file.label, inByteUnits(LIMITS.fileBytes))
  return readWhole(file, task)
}

export async function openContent(
  name: string,
  bytes: Uint8Array,
  task: Task,
  encoding?: Encoding,
): Promise<Content> {
  if (isZip(bytes)) {
    const files = await listZip(name, bytes, task)
    return isWorkbook(files)
      ? asTables(name, await readSheets(name, files, task), { problems: [] })
      : { kind: 'zip', files }
  }
  refuseForeignFile(name, bytes)
  const file = fileInMemory(name, bytes)
  const start = await startOfText(file)
  if ((start.match(CONTROLS)?.length ?? 0) > start.length * CONTROLS_IN_TEXT)
    refuseFile(name, 'is not a zip, a workbook or text')
  const { files, ...decoding } = await decodeFiles([file], task, encoding)
  return JSON_START.test(start) ? { kind: 'json', file: files[0], decoding } : asTables(name, files, decoding)
}

/** For a path that must be one file. `wanted` completes "… is a folder, not", as in "a table of pairs". */
export async function openFile(
  path: string,
  wanted: string,
  task: Task,
  encoding?: Encoding,
): Promise<Content> {
  const opened = await openPath(path, task)
  if (opened.kind === 'folder') throw new InputError(`${path} is a folder, not ${wanted}.`)
  return openContent(opened.file.label, await readWithinLimit(opened.file, task), task, encoding)
}

export function tablesOf(content: Content, path: string, wanted: string): Content & { kind: 'tables' } {
  if (content.kind === 'tables') return content
  throw new InputError(`${path} is ${content.kind === 'zip' ? 'a zip' : 'JSON'}, not ${wanted}.`)
}

async function asTables(name: string, files: InputFile[], decoding: Decoding): Promise<Content> {
  const tables: SampledTable[] = []
  for (const file of files) {
    const table = await sampleTable(file)
    if (table.samples.every(({ rows }) => rows.length > 0)) tables.push(table)
  }
  if (tables.length === 0) throw new InputError(`${name} has no rows.`)
  return { kind: 'tables', tables, decoding }
}

async function startOfText(file: InputFile): Promise<string> {
  for await (const chunk of textChunks(file))
    return Buffer.from(chunk.subarray(0, SNIFFED_BYTES)).toString('latin1')
  return ''
}
