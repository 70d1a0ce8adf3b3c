import type { Format } from '../../../shared/reportFormats'

/** `pages` are read, `data` is worked with, and a `picture` is one figure. */
export type FormatKind = 'pages' | 'data' | 'picture'

export const FORMAT_CHOICES: Record<Format, { label: string; kind: FormatKind }> = {
  pdf: { label: 'PDF, to print and hand out', kind: 'pages' },
  html: { label: 'HTML, one page that needs no network', kind: 'pages' },
  xlsx: { label: 'XLSX, a workbook for Excel', kind: 'data' },
  csv: { label: 'CSV, one table', kind: 'data' },
  json: { label: 'JSON, for programs', kind: 'data' },
  geojson: { label: 'GeoJSON, for QGIS and other maps', kind: 'data' },
  png: { label: 'PNG, the chart or the map as an image', kind: 'picture' },
  svg: { label: 'SVG, the chart or the map as a drawing', kind: 'picture' },
}
