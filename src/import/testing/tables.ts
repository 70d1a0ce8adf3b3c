import { UNWATCHED } from '../../core/task'
import type { InputFile } from '../bytes/file'
import { ProblemLog } from '../problems'
import { readTable } from '../table/read'
import { summaryOf } from './feeds'
import { bytesOf } from './zips'

export function chunkedFile(content: string | Uint8Array, chunkBytes = Infinity): InputFile {
  const bytes = bytesOf(content)
  return {
    path: 'table.txt',
    label: 'table.txt',
    size: bytes.length,
    async *chunks() {
      for (let at = 0; at < bytes.length; at += chunkBytes) yield bytes.subarray(at, at + chunkBytes)
    },
  }
}

/** Each row as its line and its `id`, `name` and `note`. */
export async function tableOf(content: string | Uint8Array, chunkBytes?: number) {
  const rows: [number, string, string, string][] = []
  const log = new ProblemLog()
  const layout = { required: ['id', 'name'], optional: ['note'] } as const
  await readTable(chunkedFile(content, chunkBytes), layout, { task: UNWATCHED, log }, (cells, row) => {
    rows.push([row.line, cells.id.text(), cells.name.text(), cells.note.text()])
  })
  return { rows, problems: summaryOf(log.list()) }
}
