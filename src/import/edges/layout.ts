import { InputError } from '../../core/errors'
import { COLUMN_ROLES, type ColumnRole, type Columns, type TablePreview } from '../../shared/columns'
import { excerpt } from '../problems'
import { columnKey } from '../table/header'
import { matchColumns } from '../table/names'
import { isNumberOrClock, listColumns, type Plan, planByHeader, planByShape } from '../table/plan'
import { SPACE } from '../table/quotes'
import type { SampledTable } from '../table/sample'
import { parseClock } from '../table/values'
import { countRoles, EDGE_SYNONYMS, missingRoles, type Roles } from './roles'

const TAB = 0x09
const PREVIEW = { rows: 10, columns: 100 }

/** The columns of a connection table could not be told. The user can map them, and import it again. */
export class UnknownColumns extends InputError {
  constructor(
    message: string,
    readonly preview: TablePreview,
  ) {
    super(message)
  }
}

export interface EdgeLayout {
  plan: Plan
  roles: Roles
  /** Why the table cannot be read by these roles, as a sentence. Null where it can. */
  doubt: string | null
}

/** Roles in `columns` override the guess, and the others are still guessed. A role given as '' has no column. */
export function layOutEdges(table: SampledTable, columns: Columns = { roles: {} }): EdgeLayout {
  const plan = planEdges(table, columns)
  const given: Roles = {}
  const doubts: string[] = []
  for (const role of COLUMN_ROLES) {
    const wanted = columns.roles[role]
    if (wanted === undefined) continue
    const index = wanted === '' ? undefined : findColumn(plan.names, wanted)
    const other = COLUMN_ROLES.find((earlier) => index !== undefined && given[earlier] === index)
    if (other) doubts.push(`One column is given for both ${other} and ${role}.`)
    if (index === undefined && wanted !== '')
      doubts.push(`There is no column "${excerpt(String(wanted), 60)}" for ${role}.`)
    given[role] = index
  }
  // Either of the two settles how long an edge takes.
  if (given.duration !== undefined) given.arrival ??= undefined

  const isNamed = plan.names.some((name) => name !== '')
  const match = matchColumns(isNamed ? plan.names : namesByPosition(plan), EDGE_SYNONYMS, given)
  const roles: Roles = Object.fromEntries(
    Object.entries(match.columns).filter(([, index]) => index !== undefined),
  )
  const missing = missingRoles(roles)
  if (missing.length > 0) doubts.push(`No column was found for ${missing.join(', ')}.`)
  for (const role of match.doubtful) if (role !== 'line') doubts.push(`Two columns may hold ${role}.`)
  if (!isNamed && !isEdgeList(plan) && missingRoles(given).length > 0) doubts.push('The table has no header.')
  return { plan, roles, doubt: doubts[0] ?? null }
}

export function refuseLayout(fileName: string, label: string, { plan, roles, doubt }: EdgeLayout): never {
  const header = plan.headerLine > 0
  const rows = (header ? [plan.names, ...plan.body] : plan.body).slice(0, PREVIEW.rows)
  throw new UnknownColumns(
    `The columns of ${label} cannot be told. ${doubt} Its columns are ${listColumns(plan)}.`,
    { fileName, rows: rows.map((cells) => cells.slice(0, PREVIEW.columns)), guess: { roles, header } },
  )
}

function planEdges({ samples }: SampledTable, { roles, header }: Columns): Plan {
  const given = Object.values(roles).filter(
    (name): name is string => typeof name === 'string' && !/^\d*$/.test(name),
  )
  const countKnown = (names: string[]): number =>
    countRoles(names, EDGE_SYNONYMS) + given.filter((name) => findColumn(names, name) !== undefined).length
  const named = planByHeader(samples, countKnown)
  if (named && (header ?? named.headerLine > 0) === named.headerLine > 0) return named
  const isData = (cells: string[], width: number): boolean =>
    cells.slice(2, 4).some(isNumberOrClock) || (cells.length >= width && cells.some(isNumberOrClock))
  return planByShape(samples, isData, header)
}

/** A name wins over a position that is spelled the same. */
function findColumn(names: string[], wanted: string | number): number | undefined {
  if (typeof wanted === 'number') return wanted < names.length ? wanted : undefined
  const key = columnKey(wanted)
  const alike = key === '' ? -1 : names.findIndex((name) => columnKey(name) === key)
  const index = names.includes(wanted) ? names.indexOf(wanted) : alike
  if (index >= 0) return index
  return /^\d+$/.test(wanted) ? findColumn(names, Number(wanted)) : undefined
}

function namesByPosition(plan: Plan): ColumnRole[] {
  const roles: ColumnRole[] = [
    'from',
    'to',
    'departure',
    hasClockTimes(plan) ? 'arrival' : 'duration',
    'cost',
  ]
  return roles.slice(0, plan.names.length > roles.length ? 4 : plan.names.length)
}

/** `u v t λ [c]`, the one layout that needs no header. */
function isEdgeList(plan: Plan): boolean {
  return [SPACE, TAB].includes(plan.delimiter) && plan.names.length <= 5 && !hasClockTimes(plan)
}

function hasClockTimes({ body }: Plan): boolean {
  return parseClock(body[0]?.[3] ?? '') !== null
}
