import type { Units } from '../shared/answer'
import type { Counted } from '../shared/format'
import { clock, countOf } from '../shared/words'
import { EXACT_DIGITS } from '../system/csv'

/** A value of a table. Both `time` and `clock` are seconds, which CSV gives as a number and as `HH:MM:SS`. */
export type Cell =
  | null
  | string
  | number
  | { kind: 'time' | 'clock'; seconds: number }
  | { kind: 'money'; amount: string; currency: string | null }
  | ({ kind: 'count' } & Counted)

/** `key` heads a CSV column or names a property, and `title` heads a sheet's column. */
export interface Column {
  key: string
  title: string
}

export type Properties = Record<string, string | number | null>

export function timeCell(
  time: number | null | undefined,
  { timeUnit }: Units,
  kind: 'time' | 'clock' = 'time',
): Cell {
  if (time === null || time === undefined) return null
  return timeUnit === 'seconds' ? { kind, seconds: time } : time
}

export function costCell(amount: string | null | undefined, { costUnit, currency }: Units): Cell {
  if (amount === null || amount === undefined) return null
  if (costUnit === 'money') return { kind: 'money', amount, currency }
  return amount.replace(/\D/g, '').length > EXACT_DIGITS ? amount : Number(amount)
}

export const countCell = ({ count, exact }: Counted): Cell => ({ kind: 'count', count, exact })

export const yesOrNo = (holds: boolean): string => (holds ? 'yes' : 'no')

/** What fares are counted in. */
export function unitOf({ currency, costUnit }: Units): string {
  return currency ?? (costUnit === 'boardings' ? 'boardings' : '')
}

/** `name`, or `name_seconds` where times are seconds. */
export function timeKey(name: string, { timeUnit }: Units): string {
  return timeUnit === 'seconds' ? `${name}_seconds` : name
}

export function columnsOf(...columns: [key: string, title: string][]): Column[] {
  const keys = new Set<string>()
  return columns.map(([wanted, title]) => {
    // A column of the user's may be named like one of ours.
    let key = wanted
    for (let copy = 2; keys.has(key); copy++) key = `${wanted}_${copy}`
    keys.add(key)
    return { key, title }
  })
}

/** With every digit, as CSV holds it. */
export function plainValue(cell: Cell): string | number {
  if (cell === null || typeof cell !== 'object') return cell ?? ''
  if (cell.kind === 'money') return cell.amount
  if (cell.kind === 'count') return countOf(cell)
  return cell.kind === 'clock' ? clock(cell.seconds) : cell.seconds
}

/** A row by its keys. Fares are numbers, so that a map can be coloured by them; counts stay text, as they may be huge. */
export function propertiesOf(columns: Column[], cells: Cell[]): Properties {
  const valueOf = (cell: Cell): string | number | null =>
    cell === null
      ? null
      : typeof cell === 'object' && cell.kind === 'money'
        ? Number(cell.amount)
        : plainValue(cell)
  return Object.fromEntries(columns.map(({ key }, index) => [key, valueOf(cells[index])]))
}
