import { subtask, type Task } from '../core/task'
import { localizeDates } from '../shared/format'
import { LONGEST_PRINTED_LIST, usualPaper } from '../shared/reportFormats'
import type { Workspace } from '../engine/workspace'
import { writeWhole } from '../system/files'
import { basisOf } from './basis'
import { plainValue } from './cells'
import { csvLines, isLongCount, LONG_COUNT_WARNING } from '../system/csv'
import { htmlOf } from './formats/html'
import { geoJsonOf, jsonOf } from './formats/json'
import { basisText, pictureOf } from './formats/picture'
import { styleSheet } from './formats/style'
import { xlsxOf } from './formats/xlsx'
import { printable } from '../shared/markup'
import type { Material } from '../shared/material'
import type { Content, Context, Report, Table } from './model'
import { accessibilityContent } from './subjects/accessibility'
import { auditContent } from './subjects/audit'
import { comparisonContent } from './subjects/comparison'
import { impactContent } from './subjects/impact'
import { loadsContent } from './subjects/loads'
import { queryContent } from './subjects/query'
import { reachContent } from './subjects/reach'

function contentOf({ results }: Material, context: Context): Content {
  if (results.kind === 'query') return queryContent(results, context)
  if (results.kind === 'loads') return loadsContent(results, context)
  if (results.kind === 'audit') return auditContent(results, context)
  if (results.kind === 'comparison') return comparisonContent(results, context)
  if (results.kind === 'impact') return impactContent(results, context)
  return results.kind === 'reach' ? reachContent(results, context) : accessibilityContent(results, context)
}

function reportOf(material: Material, workspace: Workspace, task: Task): Report {
  const { format, locale, projectName } = material
  const limit = Math.min(material.limit ?? Infinity, format === 'pdf' ? LONGEST_PRINTED_LIST : Infinity)
  const content = contentOf(material, { workspace, limit, locale, task })
  const title = material.title?.trim()
  return {
    ...content,
    title: title || content.title,
    subtitle: [title && content.title, content.subtitle].filter(Boolean).join(' · '),
    warnings: [...new Set(content.warnings)].map((warning) => localizeDates(warning, locale)),
    shortfalls: content.shortfalls.map((each) => ({ ...each, message: localizeDates(each.message, locale) })),
    notes: material.notes?.trim() ?? '',
    projectName,
    locale,
    basis: basisOf(material, content, workspace),
  }
}

function* csvRows(
  { columns, rows }: Table,
  task: Task,
  onLongCount: () => void,
): Generator<(string | number)[]> {
  yield columns.map(({ key }) => key)
  for (const row of rows(task)) {
    if (
      row.some(
        (cell) => typeof cell === 'object' && cell?.kind === 'count' && cell.exact && isLongCount(cell.count),
      )
    )
      onLongCount()
    yield row.map(plainValue)
  }
}

function* checked<Part>(parts: Iterable<Part>, task: Task): Generator<Part> {
  for (const part of parts) {
    yield part
    task.checkpoint()
  }
}

/** What the host needs to know of a report that has been written. */
export type Written = Pick<Report, 'title' | 'warnings'>

/** Writes a report whole or not at all. For a PDF it writes the page to print. */
export async function writeReport(
  material: Material,
  path: string,
  workspace: Workspace,
  whole: Task,
): Promise<Written> {
  const report = reportOf(material, workspace, subtask(whole, 0, 0.2))
  const task = subtask(whole, 0.2, 1)
  const { format, figure, paper = usualPaper(material.locale) } = material
  const written = { title: printable(report.title), warnings: report.warnings }
  if (format === 'png') {
    const { pngOf } = await import('./formats/png')
    const { parts, warnings } = await pngOf(pictureOf(report, figure), printable(basisText(report)))
    writeWhole(path, checked(parts, task))
    return { ...written, warnings: [...written.warnings, ...warnings] }
  }
  let hasLongCount = false
  const page = (): Iterable<string> => htmlOf(report, styleSheet(paper, !material.numberedByPrinter), task)
  const formats: Record<typeof format, () => Iterable<string | Uint8Array>> = {
    pdf: page,
    html: page,
    xlsx: () => xlsxOf(report, task),
    csv: () => csvLines(csvRows(report.mainTable, task, () => (hasLongCount = true))),
    json: () => jsonOf(report, task),
    geojson: () => geoJsonOf(report, task),
    svg: () => [pictureOf(report, figure)],
  }
  writeWhole(path, checked(formats[format](), task))
  return hasLongCount ? { ...written, warnings: [...written.warnings, LONG_COUNT_WARNING] } : written
}
