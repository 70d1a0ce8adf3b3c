import { InputError } from '../core/errors'
import type { RidershipChoices, RidershipSheet } from './ridership'

type Sheet = Pick<RidershipSheet, 'name' | 'shape' | 'origins'>

/** The index of a name as it is written, or else whatever its case, spaces and underscores. -1 if there is none. */
export function findNamed(names: string[], wanted: string): number {
  const bare = (name: string): string => name.toLowerCase().replace(/[\s_]/g, '')
  return names.includes(wanted) ? names.indexOf(wanted) : names.map(bare).indexOf(bare(wanted))
}

const listed = (sheets: Sheet[]): string => sheets.map(({ name }) => `"${name}"`).join(', ')

/** The chosen sheet, or the first where none is chosen. */
export function sheetAmong<Each extends Sheet>(table: string, sheets: Each[], chosen?: string): Each {
  const names = sheets.map(({ name }) => name)
  const sheet = sheets[chosen === undefined ? 0 : findNamed(names, chosen)]
  if (sheet) return sheet
  const others = names[0] === '' ? 'It is no workbook.' : `It has ${listed(sheets)}.`
  throw new InputError(`${table} has no sheet of ridership named "${chosen}". ${others}`)
}

/** Where a square table's origins are, by the user's word or its own. A mere guess is neither. */
export function directionOf(
  { origins: told }: Sheet,
  { origins }: Pick<RidershipChoices, 'origins'>,
): RidershipChoices['origins'] {
  return origins ?? (told?.isSure ? told.guess : undefined)
}

/** What the user must still say before a table can be used, with how the command line says it, and the window's request. */
export function wantedChoice(
  table: string,
  sheets: Sheet[],
  { sheet, origins }: Pick<RidershipChoices, 'sheet' | 'origins'>,
): { what: string; how: string; ask: string } | null {
  if (sheet === undefined && sheets.length > 1)
    return {
      what: `${table} has ridership on several sheets: ${listed(sheets)}.`,
      how: 'Choose one with --sheet.',
      ask: 'The workbook has several sheets of ridership. Choose one.',
    }
  const chosen = sheetAmong(table, sheets, sheet)
  if (chosen.shape === 'pairs' || directionOf(chosen, { origins })) return null
  const told = chosen.origins
  const guess = told ? ` As ${told.words}, its origins seem to be its ${told.guess}.` : ''
  return {
    what: `${table} is a square table, which may run either way.${guess}`,
    how: 'Say where its origins are, with --origins-in rows or --origins-in columns.',
    ask: 'A square table may run either way. Say where its origins are.',
  }
}
