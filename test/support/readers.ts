// Each format is read back by a library that had no part in writing it.
import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom'
import { parse as parseCsv } from 'csv-parse/sync'
import { readFileSync } from 'node:fs'
import { parse as parseHtml } from 'parse5'
import readExcel from 'read-excel-file/node'
import { getDocumentProxy } from 'unpdf'

export const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'))

export const readCsv = (path: string): Record<string, string>[] =>
  parseCsv(readFileSync(path), { bom: true, columns: true })

export const parseXml = (text: string) =>
  new DOMParser({
    onError: (level, message) => level !== 'warning' && onWarningStopParsing(message),
  }).parseFromString(text, 'text/xml')

export function readSvg(path: string) {
  const document = parseXml(readFileSync(path, 'utf8'))
  const all = (name: string) => [...document.getElementsByTagName(name)]
  return { all, texts: all('text').map((text) => text.textContent) }
}

const textOf = (node): string => node.value ?? (node.childNodes ?? []).map(textOf).join('')
const within = (node) =>
  (node.childNodes ?? []).flatMap((child) => (child.tagName ? [child, ...within(child)] : []))
const named = (node, ...names: string[]) => within(node).filter(({ tagName }) => names.includes(tagName))
const hasClass = (node, name: string) =>
  node.attrs.some((each) => each.name === 'class' && each.value === name)

export function readHtml(path: string) {
  const faults = []
  const page = parseHtml(readFileSync(path, 'utf8'), { onParseError: ({ code }) => faults.push(code) })
  const cellsOf = (row) => named(row, 'td').map(textOf)
  const texts = (...names: string[]) => named(page, ...names).map(textOf)
  const values = texts('dd')
  return {
    faults,
    elements: within(page),
    texts,
    text: texts('body')[0],
    findings: textOf(within(page).find((node) => hasClass(node, 'findings'))),
    /** The rows of each table, without its headings. */
    tables: named(page, 'tbody').map((body) => named(body, 'tr').map(cellsOf)),
    marked: named(page, 'tr')
      .filter((row) => hasClass(row, 'marked'))
      .map(cellsOf),
    values,
    command: texts('code')[0],
  }
}

/** By the name of each sheet, its rows by their headings. */
export async function readWorkbook(input: string | Buffer) {
  const sheets = await readExcel(input, { trim: false })
  return Object.fromEntries(
    sheets.map(({ sheet, data: [headings, ...rows] }) => [
      sheet,
      rows.map((row) => Object.fromEntries(headings.map((heading, column) => [heading, row[column]]))),
    ]),
  )
}

/** The reader gives a time as a date, or as the number of days that the sheet holds. */
export const secondsOf = (cell: Date | number) =>
  Math.round(cell instanceof Date ? (cell.getTime() - Date.UTC(1899, 11, 30)) / 1000 : cell * 86_400)

/** Each page's size in points, and its lines of text from the top. */
export async function readPdf(path: string) {
  const pdf = await getDocumentProxy(new Uint8Array(readFileSync(path)))
  const pages = []
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number)
    const lines = new Map<number, string>()
    for (const { str, transform } of (await page.getTextContent()).items) {
      const height = Math.round(transform[5])
      lines.set(height, (lines.get(height) ?? '') + str)
    }
    pages.push({
      size: page.view.slice(2).map(Math.round),
      lines: [...lines].sort(([a], [b]) => b - a).map(([, line]) => line),
    })
  }
  return pages
}
