import { join } from 'node:path'
import writeXlsxFile, { type SheetData } from 'write-excel-file/node'
import type { EdgeTable } from '../../core/graph/edge-table'
import { UNWATCHED } from '../../core/task'
import type { Columns } from '../../shared/columns'
import { readWhole } from '../bytes/file'
import { listZip } from '../bytes/unzip'
import { rereadSource } from '..'
import { folderOf, summaryOf } from './feeds'
import { bytesOf } from './zips'

type Content = string | Uint8Array

/** A file that lasts until the test ends. */
export const pathOf = (content: Content, name = 'table.csv') => join(folderOf({ [name]: content }), name)

/** Each edge as `from to time duration cost line`, in the table's own units. */
export const edgesOf = ({ vertices, from, to, time, duration, cost, lines, line }: EdgeTable) =>
  Array.from(from, (_, edge) =>
    [vertices[from[edge]], vertices[to[edge]], time[edge], duration[edge], cost[edge], lines[line[edge]]]
      .join(' ')
      .trim(),
  )

export async function importEdges(content: Content, columns?: Columns) {
  const source = await rereadSource('table.csv', bytesOf(content), UNWATCHED, columns)
  if (source.kind !== 'edges') throw new Error(`It was read as ${source.kind}.`)
  return { ...source.table, edges: edgesOf(source.table), problems: summaryOf(source.problems) }
}

export async function importPlaces(content: Content) {
  const source = await rereadSource('table.csv', bytesOf(content), UNWATCHED)
  if (source.kind !== 'places') throw new Error(`It was read as ${source.kind}.`)
  return { ...source.table, problems: summaryOf(source.problems) }
}

export async function workbookOf(sheets: Record<string, SheetData>) {
  const all = Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))
  return bytesOf(await writeXlsxFile(all).toBuffer())
}

/** A spreadsheet's time cell, which holds a fraction of a day. */
export const timeCell = (hours: number, minutes: number, format = 'h:mm') => ({
  type: Number,
  value: (hours * 60 + minutes) / 1440,
  format,
})

/** The text of each file in a workbook. */
export async function partsOf(workbook: Uint8Array) {
  const parts: Record<string, string> = {}
  for (const file of await listZip('workbook', workbook, UNWATCHED)) {
    parts[file.path] = Buffer.from(await readWhole(file, UNWATCHED)).toString()
  }
  return parts
}
