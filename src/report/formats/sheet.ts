import { EXACT_DIGITS } from '../../system/csv'
import { type Cell, plainValue } from '../cells'
import { escaped } from '../../shared/markup'
import { clock } from '../../shared/words'

export const XML_HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
export const SHEET_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main'

const LONGEST_TEXT = 32_767
const DAY = 86_400
/** Lower ids belong to the formats that a sheet has built in. */
const FIRST_FORMAT_ID = 164
const FIXED_STYLES = { plain: 0, heading: 1, wrapped: 2 }

export type TextStyle = keyof typeof FIXED_STYLES

function columnName(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26))
  return index < 26 ? letter : columnName(Math.floor(index / 26) - 1) + letter
}

/** An inline string is never read as a formula. A sheet reads `_x0041_` as a letter unless it is escaped so. */
function textOf(text: string): string {
  const note = `… (first ${LONGEST_TEXT - 100} of ${text.length} characters)`
  const kept = text.length > LONGEST_TEXT ? text.slice(0, LONGEST_TEXT - 100) + note : text
  return `<is><t xml:space="preserve">${escaped(kept).replace(/_(?=x[0-9a-f]{4}_)/gi, '_x005F_')}</t></is>`
}

/** Writes the rows of a workbook's sheets, and keeps the number formats that they use. */
export class SheetWriter {
  private readonly formats: string[] = []

  row(number: number, cells: Cell[], style: TextStyle = 'plain'): string {
    const written = cells.map((cell, column) => {
      if (cell === null || cell === '') return ''
      const start = `<c r="${columnName(column)}${number}"`
      const numeric = this.numberOf(cell)
      return numeric
        ? `${start} s="${numeric.style}"><v>${numeric.value}</v></c>`
        : `${start} s="${FIXED_STYLES[style]}" t="inlineStr">${textOf(typeof cell === 'object' && 'seconds' in cell ? clock(cell.seconds) : String(plainValue(cell)))}</c>`
    })
    return `<row r="${number}">${written.join('')}</row>`
  }

  /** For after the last row. */
  styles(): string {
    const { formats } = this
    const font = (extra: string): string => `<font>${extra}<sz val="11"/><name val="Calibri"/></font>`
    const style = (format: number, rest = 'fontId="0" fillId="0"/>'): string =>
      `<xf numFmtId="${format}" borderId="0" xfId="0" applyNumberFormat="1" ${rest}`
    const codes = formats.map(
      (code, index) => `<numFmt numFmtId="${FIRST_FORMAT_ID + index}" formatCode="${escaped(code)}"/>`,
    )
    const styles = [
      style(0),
      style(0, 'fontId="1" fillId="2" applyFont="1" applyFill="1"/>'),
      style(0, 'fontId="0" fillId="0" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>'),
      ...formats.map((_, index) => style(FIRST_FORMAT_ID + index)),
    ]
    return [
      `${XML_HEAD}<styleSheet xmlns="${SHEET_NAMESPACE}">`,
      codes.length > 0 ? `<numFmts count="${codes.length}">${codes.join('')}</numFmts>` : '',
      `<fonts count="2">${font('')}${font('<b/>')}</fonts>`,
      '<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>',
      '<fill><patternFill patternType="solid"><fgColor rgb="FFE6F3F4"/></patternFill></fill></fills>',
      '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
      '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
      `<cellXfs count="${styles.length}">${styles.join('')}</cellXfs>`,
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
    ].join('')
  }

  /** Null for text, and for a number that a sheet would round or would show as exact when it is not. */
  private numberOf(cell: NonNullable<Cell>): { value: number | string; style: number } | null {
    if (typeof cell === 'string') return null
    if (typeof cell === 'number') return { value: cell, style: FIXED_STYLES.plain }
    if (cell.kind === 'count')
      return cell.exact && cell.count.length <= EXACT_DIGITS
        ? { value: cell.count, style: this.styleOf('#,##0') }
        : null
    if (cell.kind !== 'money') {
      // A sheet shows a negative time as hashes.
      return cell.seconds < 0 ? null : { value: cell.seconds / DAY, style: this.styleOf('[h]:mm:ss') }
    }
    if (cell.amount.replace(/\D/g, '').length > EXACT_DIGITS) return null
    const decimals = cell.amount.replace(/^[^.]*/, '').replace(/\d/g, '0')
    const currency = cell.currency?.replace(/[^A-Za-z]/g, '')
    return {
      value: cell.amount,
      style: this.styleOf(`#,##0${decimals}${currency ? `\\ [$${currency}]` : ''}`),
    }
  }

  private styleOf(format: string): number {
    if (!this.formats.includes(format)) this.formats.push(format)
    return Object.keys(FIXED_STYLES).length + this.formats.indexOf(format)
  }
}
