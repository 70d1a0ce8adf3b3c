import type { InputFile } from '../bytes/file'
import { textChunks } from '../bytes/text'
import { DELIMITERS } from './header'
import { SPACE } from './quotes'
import { RowScanner } from './scanner'
import { CellDecoder } from './strings'

const SAMPLED_ROWS = 60

/** The first rows of a table, as one delimiter cuts them, without comments and empty rows. */
export interface Sample {
  delimiter: number
  rows: { line: number; cells: string[] }[]
  /** The cells of the last comment above the first row, which may be a header. */
  comment: string[]
}

export interface SampledTable {
  file: InputFile
  /** One for each delimiter, with spaces last. */
  samples: Sample[]
}

/** The start of a table whose columns are not known in advance. */
export async function sampleTable(file: InputFile): Promise<SampledTable> {
  const scanner = await scanHead(file)
  const decoder = new CellDecoder(scanner, () => {})
  scanner.hasComments = true
  const samples = [...DELIMITERS, SPACE].map((delimiter) => {
    const sample: Sample = { delimiter, rows: [], comment: [] }
    scanner.delimiter = delimiter
    scanner.rewind()
    while (sample.rows.length < SAMPLED_ROWS && scanner.next()) {
      if (sample.rows.length === 0) sample.comment = commentCells(scanner)
      const cells = Array.from({ length: scanner.count }, (_, cell) => decoder.text(cell))
      sample.rows.push({ line: scanner.line, cells })
    }
    return sample
  })
  return { file, samples }
}

async function scanHead(file: InputFile): Promise<RowScanner> {
  const scanner = new RowScanner(file.label, file.size)
  for await (const chunk of textChunks(file)) if (scanner.fill(chunk) < chunk.length) return scanner
  scanner.isComplete = true
  return scanner
}

function commentCells({ bytes, comment, delimiter }: RowScanner): string[] {
  const text = bytes.toString('utf8', comment.start, comment.end).trim()
  return text.split(delimiter === SPACE ? /\s+/ : String.fromCharCode(delimiter)).map((cell) => cell.trim())
}
