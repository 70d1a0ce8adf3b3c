import { closeSync, fsyncSync, openSync, rmSync, writeFileSync } from 'node:fs'
import { BYTE_ORDER_MARK, LINE_END } from '../../system/csv'
import { draftOf, explainFileError } from '../../system/files'
import { renameDurably } from '../../system/rename'

const HEADER = 'side,from_id,from_name,to_id,to_name,journeys,options,points,hangs_on_ids,hangs_on'

export interface PairsFile {
  hasLongCount: boolean
  add(lines: string, hasLongCount: boolean): void
}

/** Lets `work` add the lines of a CSV file of pairs as they come. The file appears whole or not at all. */
export async function withPairsFile<Result>(
  path: string,
  work: (file: PairsFile) => Promise<Result>,
): Promise<Result> {
  const draft = draftOf(path)
  try {
    const handle = openSync(draft, 'wx')
    let result: Result
    try {
      writeFileSync(handle, BYTE_ORDER_MARK + HEADER + LINE_END)
      result = await work({
        hasLongCount: false,
        add(lines, hasLongCount) {
          writeFileSync(handle, lines)
          this.hasLongCount ||= hasLongCount
        },
      })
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
