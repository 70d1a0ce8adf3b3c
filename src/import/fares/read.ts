import { InputError } from '../../core/errors'
import {
  type FareStructure,
  type FareType,
  NO_DEBUGGING,
  NO_LIMIT,
} from '../../core/fares/structure/structure'
import { subtask, type Task } from '../../core/task'
import { baseName, type InputFile, isStray } from '../bytes/file'
import { tableName } from '../gtfs/tables'
import { noted, type ProblemLog, repaired, skipped } from '../problems'
import type { Cell } from '../table/cell'
import { columnKey } from '../table/header'
import { FirstRows } from '../table/keys'
import { type Layout, readTable, type RowVisitor } from '../table/read'

const UNKNOWN_SETTING = skipped('A setting is not one of a fare structure.', 'It was passed over.')
const NO_TRANSFER_FARE = skipped(
  'A transfer has no fare.',
  'The row was left out, so the transfer gets no discount.',
)
const NO_TRANSFERS = noted('The table has no transfer fares.', 'No transfer gets a discount.')
const NO_ROUTE_FARE = repaired(
  'A route has no route_fare, which its type does not use.',
  "It was given its type's fare.",
)

const TABLES = ['global_settings', 'fares_per_type', 'fares_per_transfer', 'fares_per_route']
const SETTINGS = { required: ['setting', 'value'] } as const
const TYPES = {
  required: ['type', 'unlimited_transfers', 'allow_same_route_transfer', 'use_route_fare', 'fare'],
} as const
const TRANSFERS = { required: ['first_leg', 'second_leg', 'fare'] } as const
const ROUTES = {
  required: ['route_id', 'fare_type'],
  optional: ['agency_id', 'agency_name', 'route_short_name', 'route_long_name', 'mode', 'route_fare'],
} as const

type Read = <Column extends string>(
  table: string,
  layout: Layout<Column>,
  visit: RowVisitor<Column>,
) => Promise<void>

/** Whether the files are meant as r5r's fare structure, even if they lack some of its tables. */
export function isFareStructure(files: InputFile[]): boolean {
  return TABLES.filter((table) => filesOf(files, table).length > 0).length >= 2
}

/** A value that cannot be read is refused, since any guess would change what journeys cost. */
export async function readFareStructure(
  label: string,
  files: InputFile[],
  task: Task,
  log: ProblemLog,
): Promise<FareStructure> {
  const missing = TABLES.filter((table) => filesOf(files, table).length === 0).map((table) => `${table}.csv`)
  if (missing.length > 0)
    throw new InputError(`${label} lacks ${missing.join(', ')}, which a fare structure needs.`)
  let done = 0
  const read: Read = async (table, layout, visit) => {
    const [file, second] = filesOf(files, table)
    if (second)
      throw new InputError(
        `${label} holds both ${file.path} and ${second.path}. Keep one fare structure in it.`,
      )
    const part = subtask(task, done / (TABLES.length + 1), ++done / (TABLES.length + 1))
    if (file) await readTable(file, layout, { task: part, log }, visit)
  }
  const named = (table: string): string => `${label}: ${baseName(filesOf(files, table)[0].path)}`

  const settings = await readSettings(read, named('global_settings'))
  const types = await readTypes(read)
  if (types.length === 0) throw new InputError(`${named('fares_per_type')} has no rows.`)
  const typeIn = (cell: Cell): FareType =>
    types.find(({ name }) => name === cell.text()) ?? cell.refuse('is not a type in fares_per_type.csv')
  const transfers = await readTransfers(read, typeIn)
  if (transfers.length === 0) log.add(NO_TRANSFERS, 'fares_per_transfer.csv', null, 'the whole table')
  const routes = await readRoutes(read, typeIn)
  if (routes.length === 0) throw new InputError(`${named('fares_per_route')} has no rows.`)
  const debug = { ...NO_DEBUGGING }
  await read('debug_settings', SETTINGS, ({ setting, value }) => {
    if (columnKey(setting.text()) === 'outputfile') debug.outputFile = value.text()
    if (columnKey(setting.text()) === 'tripinfo') debug.tripInfo = value.text()
  })
  return { ...settings, types, transfers, routes, debug }
}

function filesOf(files: InputFile[], table: string): InputFile[] {
  return files.filter((file) => tableName(file) === table && !isStray(file.path))
}

type Settings = Pick<FareStructure, 'maxDiscountedTransfers' | 'transferTimeAllowance' | 'fareCap'>

async function readSettings(read: Read, label: string): Promise<Settings> {
  let [maxDiscountedTransfers, transferTimeAllowance]: (number | undefined)[] = []
  let fareCap: string | null = null
  const firstRows = new FirstRows()
  await read('global_settings', SETTINGS, ({ setting, value }, row) => {
    const key = columnKey(setting.text())
    if (!firstRows.admit(key, row, setting.text())) return
    // A stray comma would cut an amount short.
    if (row.isTooLong) row.refuse('the row has more cells than the header')
    const isInfinite = /^(\+?inf(inity)?|∞)$/i.test(value.text())
    const limit = (): number =>
      isInfinite
        ? NO_LIMIT
        : Math.min(NO_LIMIT, value.integer() ?? value.refuse('is not a whole number or Inf'))
    if (key === 'maxdiscountedtransfers') maxDiscountedTransfers = limit()
    else if (key === 'transfertimeallowance') transferTimeAllowance = limit()
    else if (key !== 'farecap') row.report(UNKNOWN_SETTING, setting.describe())
    else if (!isInfinite && !isMissing(value) && (value.number() ?? 1) > 0) fareCap = amountIn(value)
  })
  if (maxDiscountedTransfers === undefined)
    throw new InputError(`${label} lacks the setting max_discounted_transfers.`)
  if (transferTimeAllowance === undefined)
    throw new InputError(`${label} lacks the setting transfer_time_allowance.`)
  return { maxDiscountedTransfers, transferTimeAllowance, fareCap }
}

async function readTypes(read: Read): Promise<FareType[]> {
  const types: FareType[] = []
  const firstRows = new FirstRows()
  await read('fares_per_type', TYPES, (cells, row) => {
    if (!firstRows.admitId('type', row)) return
    if (row.isTooLong) row.refuse('the row has more cells than the header')
    types.push({
      name: cells.type.text(),
      unlimitedTransfers: flagIn(cells.unlimited_transfers),
      allowSameRouteTransfer: flagIn(cells.allow_same_route_transfer),
      useRouteFare: flagIn(cells.use_route_fare),
      fare: amountIn(cells.fare),
    })
  })
  return types
}

async function readTransfers(
  read: Read,
  typeIn: (cell: Cell) => FareType,
): Promise<FareStructure['transfers']> {
  const transfers: FareStructure['transfers'] = []
  const firstRows = new FirstRows()
  await read('fares_per_transfer', TRANSFERS, (cells, row) => {
    const [first, second] = [typeIn(cells.first_leg).name, typeIn(cells.second_leg).name]
    if (row.isTooLong) row.refuse('the row has more cells than the header')
    if (isMissing(cells.fare)) row.report(NO_TRANSFER_FARE, `${first} to ${second}`)
    else if (firstRows.admit(`${first}\n${second}`, row, `${first} to ${second}`))
      transfers.push({ first, second, fare: amountIn(cells.fare) })
  })
  return transfers
}

async function readRoutes(read: Read, typeIn: (cell: Cell) => FareType): Promise<FareStructure['routes']> {
  const routes: FareStructure['routes'] = []
  const firstRows = new FirstRows()
  await read('fares_per_route', ROUTES, (cells, row) => {
    const routeId = cells.route_id.text() || cells.route_id.refuse('names no route')
    const [agencyId, agencyName] = [cells.agency_id.text(), cells.agency_name.text()]
    if (!firstRows.admit([agencyId, agencyName, routeId].join('\n'), row, routeId)) return
    const type = typeIn(cells.fare_type)
    const needsNone = !type.useRouteFare && isMissing(cells.route_fare)
    if (needsNone) row.report(NO_ROUTE_FARE, routeId)
    routes.push({
      agencyId,
      agencyName,
      routeId,
      shortName: cells.route_short_name.text(),
      longName: cells.route_long_name.text(),
      mode: cells.mode.text(),
      fare: needsNone ? type.fare : amountIn(cells.route_fare),
      type: type.name,
    })
  })
  return routes
}

/** R writes a missing value as nothing or as `NA`. */
function isMissing(cell: Cell): boolean {
  return cell.isBlank() || cell.text() === 'NA'
}

function amountIn(cell: Cell): string {
  return cell.decimal() ?? cell.refuse('is not an amount such as 2.50')
}

function flagIn(cell: Cell): boolean {
  if (/^[TF]$/.test(cell.text())) return cell.text() === 'T'
  return cell.flag() ?? cell.refuse('is neither TRUE nor FALSE')
}
