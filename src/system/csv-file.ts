import { closeSync, fsyncSync, openSync, rmSync, writeFileSync } from 'node:fs'
import { BYTE_ORDER_MARK, LINE_END } from './csv'
import { draftOf, explainFileError } from './files'
import { renameDurably } from './rename'

const FLUSH_AT = 1 << 16

export interface CsvFile {
  /** Drops the lines so far. */
  begin(): void
  /** Whole lines, each with its end. */
  add(lines: string): void
}

/** Lets `work` add the lines of a CSV file as they come. The file appears whole or not at all. */
export async function withCsvFile<Result>(
  path: string,
  header: string,
  work: (file: CsvFile) => Promise<Result>,
): Promise<Result> {
  const draft = draftOf(path)
  const top = BYTE_ORDER_MARK + header + LINE_END
  try {
    let handle = openSync(draft, 'wx')
    let text = top
    let result: Result
    try {
      result = await work({
        begin() {
          const earlier = handle
          handle = openSync(draft, 'w')
          closeSync(earlier)
          text = top
        },
        add(lines) {
          if ((text += lines).length < FLUSH_AT) return
          writeFileSync(handle, text)
          text = ''
        },
      })
      writeFileSync(handle, text)
      fsyncSync(handle)
    } finally {
      closeSync(handle)
    }
    renameDurably(draft, path)
    return result
  } catch (error) {
    rmSync(draft, { force: true })
    throw explainFileError(error, path)
  }
}
