import { subtask, type Task } from '../../core/task'
import { type Cell, columnsOf, plainValue } from '../cells'
import { escaped } from '../../shared/markup'
import { otherWarnings } from '../../shared/shortfalls'
import type { Report, Table } from '../model'
import { SHEET_NAMESPACE, SheetWriter, XML_HEAD } from './sheet'
import { type ZipEntry, zipped } from './zip'

/** Excel's limit, the heading included. */
const MOST_ROWS = 1_048_576
/** The rows from which the widths of columns are judged. */
const SAMPLE_ROWS = 50

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006'
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'

/** `prose` is for reading: its cells wrap. */
type Sheet = Table & { prose?: boolean }

function sheetsOf(report: Report): Sheet[] {
  const { title, subtitle, notes, findings, headlines, shortfalls, basis, parts } = report
  const summary: Cell[][] = [
    ['Title', title],
    ['About', subtitle],
    ...shortfalls.map(({ message }) => ['Warning', message]),
    ...findings.map((finding) => ['Finding', finding]),
    ...headlines.map(({ label, value, note }) => [label, note ? `${value} (${note})` : value]),
    ...(notes ? [['Notes', notes]] : []),
    ...parts.flatMap(({ heading = '', points = [], footnote, isSummary }) => [
      ...points.map(({ lead, text }) => [heading, lead ? `${lead}. ${text}` : text]),
      ...(footnote && isSummary ? [[heading, footnote]] : []),
    ]),
    ...otherWarnings([report]).map((warning) => ['Warning', warning]),
  ]
  const settings: Cell[][] = [
    ...basis.groups.flatMap(({ heading, facts }) => facts.map((fact) => [heading, ...fact])),
    ['To make it again', 'Command', basis.command],
  ]
  const titled = (...titles: string[]): Table['columns'] =>
    columnsOf(...titles.map((each): [string, string] => [each, each]))
  return [
    { name: 'Summary', columns: titled(report.kind, report.projectName), rows: () => summary, prose: true },
    ...report.tables,
    { name: 'Settings', columns: titled('About', 'Name', 'Value'), rows: () => settings, prose: true },
  ]
}

/** Takes up to `most` rows, the first of which are already in `ahead`, and leaves there the one after its last. */
function* sheetXml(
  sheet: Sheet,
  ahead: Cell[][],
  rest: Iterator<Cell[]>,
  most: number,
  writer: SheetWriter,
): Generator<string> {
  const readAhead = (count: number): void => {
    for (let next; ahead.length < count && !(next = rest.next()).done;) ahead.push(next.value)
  }
  readAhead(SAMPLE_ROWS)
  const widths = sheet.columns.map(({ title }, column) => {
    const longest = Math.max(
      title.length,
      9,
      ...ahead.map((row) => String(plainValue(row[column] ?? null)).length),
    )
    return `<col min="${column + 1}" max="${column + 1}" width="${Math.min(longest + 3, sheet.prose ? 100 : 48)}" customWidth="1"/>`
  })
  yield `${XML_HEAD}<worksheet xmlns="${SHEET_NAMESPACE}"><sheetViews><sheetView workbookViewId="0">`
  yield '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
  yield `<cols>${widths.join('')}</cols><sheetData>`
  yield writer.row(
    1,
    sheet.columns.map(({ title }) => title),
    'heading',
  )
  for (let number = 2; number <= most && ahead.length > 0; number++) {
    yield writer.row(number, ahead.shift() ?? [], sheet.prose ? 'wrapped' : 'plain')
    readAhead(1)
  }
  yield '</sheetData></worksheet>'
}

function relationships(targets: [type: string, target: string][]): string {
  const each = targets.map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  )
  return `${XML_HEAD}<Relationships xmlns="${PACKAGE}/relationships">${each.join('')}</Relationships>`
}

/** The sheets come first, since only then is it known how many there are. */
function* entriesOf(sheets: Sheet[], task: Task, mostRows: number): Generator<ZipEntry> {
  const writer = new SheetWriter()
  const names: string[] = []
  for (const [index, sheet] of sheets.entries()) {
    const rest = sheet
      .rows(subtask(task, index / sheets.length, (index + 1) / sheets.length))
      [Symbol.iterator]()
    const ahead: Cell[][] = []
    for (let part = 1; part === 1 || ahead.length > 0; part++) {
      names.push(part === 1 ? sheet.name : `${sheet.name} ${part}`)
      yield [`xl/worksheets/sheet${names.length}.xml`, sheetXml(sheet, ahead, rest, mostRows, writer)]
    }
  }
  const parts: [type: string, path: string][] = [
    ...names.map((_, index): [string, string] => ['worksheet', `worksheets/sheet${index + 1}.xml`]),
    ['styles', 'styles.xml'],
  ]
  const listed = names.map(
    (name, index) => `<sheet name="${escaped(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  )
  const types = [['sheet.main', 'workbook.xml'], ...parts].map(
    ([type, path]) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  )
  yield ['xl/styles.xml', [writer.styles()]]
  yield [
    'xl/workbook.xml',
    [
      `${XML_HEAD}<workbook xmlns="${SHEET_NAMESPACE}" xmlns:r="${RELATIONS}">`,
      `<bookViews><workbookView/></bookViews><sheets>${listed.join('')}</sheets></workbook>`,
    ],
  ]
  yield ['xl/_rels/workbook.xml.rels', [relationships(parts)]]
  yield ['_rels/.rels', [relationships([['officeDocument', 'xl/workbook.xml']])]]
  yield [
    '[Content_Types].xml',
    [
      `${XML_HEAD}<Types xmlns="${PACKAGE}/content-types">`,
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      `<Default Extension="xml" ContentType="application/xml"/>${types.join('')}</Types>`,
    ],
  ]
}

/** A table with more rows than a sheet holds goes on in "Journeys 2", "Journeys 3" and so on. */
export function workbookOf(sheets: Sheet[], task: Task, mostRows = MOST_ROWS): Iterable<Uint8Array> {
  return zipped(entriesOf(sheets, task, mostRows))
}

export const xlsxOf = (report: Report, task: Task): Iterable<Uint8Array> => workbookOf(sheetsOf(report), task)
